//! The rules of the search, a sign at a time.

use super::{Proof, Spec};

/// The most frames in a row that the flywheel places.
pub const FLYWHEEL_FRAMES: usize = 2;
/// How many values late a marker may come, and still get the whole tolerance of the search.
pub const SLIP_VALUES: usize = 8;
/// A blind frame is cut once so many of its values in a row have the sign of the eighth before.
pub const IDLE_VALUES: usize = 64;

/// How a frame began.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Start {
    pub position: u64,
    pub inverted: bool,
    pub errors: usize,
    pub blind: bool,
}

/// The place of a value that belongs to a frame.
#[derive(Clone, Copy, Debug)]
pub(super) struct Place {
    pub start: Start,
    pub ends: bool,
    pub cut: bool,
}

#[derive(Clone, Debug)]
pub(super) struct Framer {
    spec: Spec,
    /// The latest signs, with the newest lowest, and how many the stream has had.
    signs: u128,
    seen: u64,
    /// The latest frame, until the marker after it has been due.
    latest: Option<Start>,
    /// Values since its marker.
    age: usize,
    /// A marker with fewer wrong bits than this cuts it.
    bar: usize,
    /// Frames that the flywheel may still place. The search is locked while there are any.
    credit: usize,
    repeats: usize,
}

impl Framer {
    pub fn new(spec: Spec) -> Self {
        Self { spec, signs: 0, seen: 0, latest: None, age: 0, bar: 0, credit: 0, repeats: 0 }
    }

    /// Takes the next value's sign. After the `last`, another stream begins.
    #[inline]
    pub fn step(&mut self, negative: bool, last: bool) -> Option<Place> {
        let spec = &self.spec;
        self.signs = self.signs << 1 | u128::from(negative);
        self.seen += 1;
        self.age = self.age.saturating_add(1);
        let (errors, inverted) = spec.compare(self.signs as u64);
        let good = errors <= spec.tolerance() && self.seen >= spec.word_bits() as u64;
        let open = self.latest.filter(|_| self.age <= spec.span());
        let due = self.latest.filter(|_| self.age == spec.period() && !spec.is_variable());
        let found = good && open.is_none_or(|start| self.yields(start, errors));

        let blind = open.is_some_and(|start| start.blind);
        let idle = blind && self.repeats == IDLE_VALUES;
        let repeated = (self.signs ^ self.signs >> 8) & 1 == 0;
        self.repeats = if blind && repeated { self.repeats + 1 } else { 0 };
        let place = open.map(|start| {
            let (whole, stops) = (self.age == spec.span(), found || idle || last);
            Place { start, ends: whole || stops, cut: stops && !whole && !spec.is_variable() }
        });

        let position = self.seen.wrapping_sub(spec.word_bits() as u64);
        let start = Start { position, inverted, errors, blind: false };
        let weak_bar = spec.tolerance() / 2 + 1;
        match due {
            _ if last => *self = Self::new(self.spec),
            Some(_) if good => self.begin(start, errors / 2, FLYWHEEL_FRAMES),
            Some(_) if errors <= spec.due_tolerance() => self.begin(start, weak_bar, self.credit),
            Some(Start { inverted, .. }) if self.credit > 0 => {
                self.begin(Start { inverted, blind: true, ..start }, weak_bar, self.credit - 1);
            }
            Some(_) => self.latest = None,
            None if found => self.begin(start, errors, 0),
            None if idle => self.latest = None,
            None => {}
        }
        place
    }

    /// Whether the open frame gives way to a marker that is within the tolerance.
    fn yields(&self, open: Start, errors: usize) -> bool {
        let weak = open.errors > self.spec.tolerance();
        let doubted = match self.spec.proof() {
            Some(Proof::Preamble { values, wrong }) => {
                let before = (self.signs >> self.spec.word_bits()) as u32;
                let differing = ((before ^ 0xAAAA_AAAA) << (32 - values)).count_ones() as usize;
                differing.min(values - differing) <= wrong
            }
            Some(Proof::Clean(wrong)) => errors <= wrong && self.age > self.spec.word_bits(),
            None => weak && (self.age <= SLIP_VALUES || self.credit == 0),
        };
        doubted || errors < self.bar
    }

    fn begin(&mut self, start: Start, bar: usize, credit: usize) {
        (self.latest, self.age, self.bar, self.credit) = (Some(start), 0, bar, credit);
    }
}
