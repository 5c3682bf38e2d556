//! The cycle model of a core behind bus ports.

use super::Packing;
use crate::stream::{Beat, CycleModel};

/// Some cells of a frame.
struct Piece {
    cells: Vec<u8>,
    user: u64,
    last: bool,
}

/// Takes pieces of any size, and gives pieces of `size`. It gives one only once it knows whether that
/// ends the frame, and takes one whenever no more than `size` cells would stay.
struct Regrouper {
    size: usize,
    held: Piece,
}

impl Regrouper {
    fn new(size: usize) -> Self {
        Self { size, held: Piece { cells: Vec::new(), user: 0, last: false } }
    }

    fn is_offering(&self) -> bool {
        self.held.cells.len() > self.size || self.held.last
    }

    /// The cells on offer, and whether they end the frame.
    fn offer(&self) -> Option<(&[u8], bool)> {
        let cells = &self.held.cells;
        self.is_offering().then(|| (&cells[..self.size.min(cells.len())], cells.len() <= self.size))
    }

    fn has_room(&self, sink_ready: bool) -> bool {
        let pieces = if self.held.last { 1 } else { 2 };
        !self.is_offering() || (sink_ready && self.held.cells.len() <= pieces * self.size)
    }

    fn clock(&mut self, taken: Option<Piece>, sink_ready: bool) {
        if let Some((count, last)) =
            self.offer().map(|it| (it.0.len(), it.1)).filter(|_| sink_ready)
        {
            self.held.cells.drain(..count);
            self.held.last &= !last;
        }
        if let Some(Piece { cells, user, last }) = taken {
            self.held.cells.extend(cells);
            (self.held.user, self.held.last) = (user, last && !self.held.cells.is_empty());
        }
    }
}

/// A core between the ports of a bus.
pub struct OnBus {
    core: Box<dyn CycleModel>,
    takes: Packing,
    gives: Packing,
    /// What is left of the input beat, with the next piece at the end.
    pieces: Vec<Piece>,
    inlet: Regrouper,
    outlet: Regrouper,
    is_awake: bool,
}

impl OnBus {
    /// Puts `core` between an input and an output.
    pub fn new(core: Box<dyn CycleModel>, [takes, gives]: [Packing; 2]) -> Self {
        let inlet = Regrouper::new(takes.core_cells());
        let outlet = Regrouper::new(gives.bytes * gives.cells_per_byte());
        Self { core, takes, gives, pieces: Vec::new(), inlet, outlet, is_awake: false }
    }

    /// What leaves `beat` on each clock: a part, or one byte of a part that has a hole.
    fn pieces_of(&self, beat: Beat) -> Vec<Piece> {
        let (takes, bytes) = (&self.takes, self.takes.bytes_in(&beat));
        let mut rest = &bytes[..bytes.iter().rposition(Option::is_some).map_or(0, |end| end + 1)];
        let mut pieces = Vec::new();
        while pieces.is_empty() || !rest.is_empty() {
            let part = &rest[..rest.len().min(takes.part_bytes())];
            let has_hole = part.windows(2).any(|pair| pair[0].is_none() && pair[1].is_some());
            let used;
            (used, rest) = rest.split_at(if has_hole { 1 } else { part.len() });
            let mut cells =
                Vec::from_iter(used.iter().flatten().flat_map(|&it| takes.cells_of_byte(it)));
            let last = beat.last && rest.is_empty();
            if last {
                let filling = takes.unused_bits().get(beat.user) as usize + takes.fixed_filling();
                cells.truncate(cells.len().saturating_sub(filling));
            }
            pieces.push(Piece { cells, user: beat.user, last });
        }
        pieces.into_iter().rev().collect()
    }
}

impl CycleModel for OnBus {
    fn ready(&self) -> bool {
        let empties = self.pieces.len() == 1 && self.inlet.has_room(self.core.ready());
        self.is_awake && (self.pieces.is_empty() || empties)
    }

    fn output(&self) -> Option<Beat> {
        let (gives, (cells, last)) = (&self.gives, self.outlet.offer()?);
        let bytes = Vec::from_iter(gives.bytes_of_cells(cells).into_iter().map(Some));
        let filling = gives.unused_bits().put(cells.len().wrapping_neg() as u64);
        Some(gives.beat(&bytes, self.outlet.held.user | filling, last))
    }

    fn clock(&mut self, accepted: Option<Beat>, sink_ready: bool) {
        let (core_ready, has_room) = (self.core.ready(), self.outlet.has_room(sink_ready));
        let result = self.core.output().filter(|_| has_room).map(|beat| Piece {
            cells: self.gives.cells_of_core(&beat),
            user: self.gives.passed(beat.user),
            last: beat.last,
        });
        self.outlet.clock(result, sink_ready);
        let offer = self.inlet.offer().filter(|_| core_ready);
        let beat =
            offer.map(|(cells, last)| self.takes.core_beat(cells, self.inlet.held.user, last));
        self.core.clock(beat, has_room);
        let piece = if self.inlet.has_room(core_ready) { self.pieces.pop() } else { None };
        self.inlet.clock(piece, core_ready);
        if let Some(beat) = accepted {
            self.pieces = self.pieces_of(beat);
        }
        self.is_awake = true;
    }
}
