//! Frames cut into blocks of one length.

use super::{Beat, Machine};

/// Gives a machine whole blocks, with `last` on the final beat of each. A frame that ends within a
/// block is filled with zeros, as fast as the machine takes them.
pub struct Blocks<M> {
    machine: M,
    length: usize,
    position: usize,
    filling: bool,
}

impl<M: Machine> Blocks<M> {
    /// Puts blocks of `length` beats into `machine`.
    pub fn new(length: usize, machine: M) -> Self {
        Self { machine, length, position: 0, filling: false }
    }
}

impl<M: Machine> Machine for Blocks<M> {
    fn ready(&self) -> bool {
        !self.filling && self.machine.ready()
    }

    fn advance(&mut self, accepted: Option<Beat>) -> Option<Beat> {
        let filler = (self.filling && self.machine.ready()).then(|| Beat::new(0, true));
        let beat = accepted.or(filler).map(|beat| {
            self.position = (self.position + 1) % self.length;
            self.filling = beat.last && self.position > 0;
            Beat { last: self.position == 0, ..beat }
        });
        self.machine.advance(beat)
    }
}
