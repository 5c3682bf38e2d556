//! What a simulation runs.

use crate::OnAir;
use chipwright_base::{Result, cache};
use chipwright_golden::{Rng, codes::spectrum::Term, engine::Engine};
use serde::{Deserialize, Serialize};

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

/// What the points of one curve share.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Curve {
    /// The code's name, with any flags.
    pub code: String,
    /// What decodes.
    pub engine: Engine,
    /// The channel, with its parameters.
    pub channel: String,
    /// Payload bits in a frame.
    pub frame_bits: usize,
    /// Chips in a frame, tail and padding included. Es is the energy of one.
    pub chips: usize,
    /// A digest of everything else that decides the counts.
    pub id: String,
}

impl Curve {
    /// Makes an [`id`](Self::id) from the modem's name, and its and the code's parameters.
    pub fn identify<T: AsRef<[u8]>>(parameters: impl IntoIterator<Item = T>) -> String {
        // The letter keeps a spreadsheet from reading it as a number.
        format!("x{}", &cache::key(parameters)[..12])
    }

    /// Es/N0 less Eb/N0, in dB.
    pub fn rate_db(&self) -> f64 {
        10.0 * (self.frame_bits as f64 / self.chips as f64).log10()
    }

    /// Whether both simulate the same thing, whatever their codes are called.
    pub fn same_as(&self, other: &Self) -> bool {
        self.identity() == other.identity()
    }

    pub(crate) fn identity(&self) -> impl Ord + '_ {
        (&self.id, self.engine as u8, &self.channel, self.frame_bits, self.chips)
    }

    /// A name for tables and legends.
    pub fn label(&self) -> String {
        format!("{} ({})", self.code, self.engine)
    }
}
