//! What joins two stages whose beats differ.

use crate::stream::{Beat, CycleModel, Machine, Port, Sliced};
use std::collections::VecDeque;

/// Regroups a frame's items, and brings the frame to its length.
///
/// It moves a [part](Self::part) on each clock, from the clock after it took the beat. It takes the next
/// beat on the clock of the last part, or later. Zeros fill a frame that is short, and a last beat, a
/// part per clock; the rest of a long frame is dropped at the same pace.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Gearbox {
    /// Its input.
    pub from: Port,
    /// Its output. Items are as wide as before, or bits become soft values.
    pub to: Port,
    /// The items in every frame out, if that is fixed.
    pub length: Option<usize>,
    /// What a 0 and a 1 become, where bits become soft values.
    pub clean: [u64; 2],
    /// The width of `m_axis_tuser`.
    pub user_bits: usize,
    /// What that holds on a frame's other beats, and on its last.
    pub users: [u64; 2],
}

fn gcd(a: usize, b: usize) -> usize {
    if b == 0 { a } else { gcd(b, a % b) }
}

impl Gearbox {
    /// One that gives no `tuser`.
    pub fn new(from: Port, to: Port, length: Option<usize>) -> Self {
        Self { from, to, length, clean: [0, 1], user_bits: 0, users: [0; 2] }
    }

    /// The items that move on a clock.
    pub fn part(&self) -> usize {
        gcd(gcd(self.from.lanes, self.to.lanes), self.length.unwrap_or(0))
    }

    /// Whether frames that already have their length would pass unchanged.
    pub fn is_idle(&self) -> bool {
        self.from == self.to && self.part() == self.to.lanes && self.user_bits == 0
    }

    /// The cycle model.
    pub fn model(&self) -> Box<dyn CycleModel> {
        Box::new(Sliced::new(Model {
            gearbox: *self,
            moves: VecDeque::new(),
            waiting: 0,
            gathered: Vec::new(),
            sent: 0,
        }))
    }
}

struct Model {
    gearbox: Gearbox,
    /// For each clock to come: whether it uses up a part of the input, and what it gives.
    moves: VecDeque<(bool, Option<Beat>)>,
    /// The parts of the input among them.
    waiting: usize,
    gathered: Vec<u64>,
    /// The items of the present frame so far.
    sent: usize,
}

impl Model {
    fn is_whole(&self) -> bool {
        self.gearbox.length.is_some_and(|length| self.sent >= length)
    }

    /// Plans the move of one part. `ended` says that no input follows in this frame.
    fn gather(&mut self, part: &[u64], is_input: bool, ended: bool) {
        let Gearbox { to, length, users, .. } = self.gearbox;
        self.gathered.extend(part);
        self.sent += part.len();
        let last = if length.is_some() { self.is_whole() } else { ended };
        let beat = (self.gathered.len() == to.lanes).then(|| {
            let data = to.pack(&std::mem::take(&mut self.gathered));
            Beat { data, user: users[usize::from(last)], last }
        });
        self.moves.push_back((is_input, beat));
    }

    fn accept(&mut self, beat: Beat) {
        let Gearbox { from, to, length, clean, .. } = self.gearbox;
        let widen =
            |item: u64| if from.item_bits == to.item_bits { item } else { clean[item as usize] };
        let items: Vec<u64> = from.unpack(beat.data).map(widen).collect();
        let zeros = vec![0; self.gearbox.part()];
        for (number, part) in (1..).zip(items.chunks(zeros.len())) {
            let ended = beat.last && number * part.len() == items.len();
            self.waiting += 1;
            if self.is_whole() {
                self.moves.push_back((true, None));
            } else {
                self.gather(part, true, ended);
            }
            while (ended || self.is_whole())
                && (!self.gathered.is_empty() || (length.is_some() && !self.is_whole()))
            {
                self.gather(&zeros, false, true);
            }
            if ended {
                self.sent = 0;
            }
        }
    }
}

impl Machine for Model {
    fn ready(&self) -> bool {
        self.waiting == 0 || (self.waiting == 1 && self.moves[0].0)
    }

    fn advance(&mut self, accepted: Option<Beat>) -> Option<Beat> {
        let (is_input, given) = self.moves.pop_front().unwrap_or_default();
        self.waiting -= usize::from(is_input);
        accepted.into_iter().for_each(|beat| self.accept(beat));
        given
    }
}
