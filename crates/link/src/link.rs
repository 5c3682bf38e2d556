//! What a simulation runs.

use crate::{Curve, OnAir};
use chipwright_base::Result;
use chipwright_golden::{Rng, codes::spectrum::Term};

/// A transmitter, a channel and a receiver.
pub trait Link: Send + Sync {
    /// What its results are filed under.
    fn curve(&self) -> &Curve;

    /// The working state of one thread.
    fn trial(&self) -> Result<Box<dyn Trial>>;

    /// Its offsets and its header, if it has a radio's modem.
    fn on_air(&self) -> Option<OnAir> {
        None
    }

    /// The union bound on frame and bit error rates at `esn0_db`, if one is known.
    fn union_bound(&self, _spectrum: &[Term], _esn0_db: f64) -> Option<(f64, f64)> {
        None
    }

    /// The distance spectrum that [`union_bound`](Self::union_bound) takes.
    fn spectrum(&self) -> Option<Vec<Term>> {
        None
    }

    /// The Es/N0 in dB at which the channel's capacity equals this link's rate, if it is known.
    fn capacity_limit(&self) -> Option<f64> {
        None
    }
}

/// Sends frames over a link.
pub trait Trial: Send {
    /// Sends `frames` frames, at most 64, and returns the wrong payload bits of each. A frame that
    /// is lost must count at least one.
    ///
    /// A frame's result may depend on `esn0_db`, `rng` and its place in the batch, and on nothing
    /// else: not on earlier calls, nor on how many frames follow it.
    fn run(&mut self, esn0_db: f64, rng: Rng, frames: usize) -> Result<Vec<u32>>;
}
