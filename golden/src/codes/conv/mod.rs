//! Convolutional codes of rate 1/n, punctured or not, with Viterbi decoding.
//!
//! # Conventions
//! Generators are octal, and the top bit taps the newest input; [`Trellis`] numbers the states.
//! [`model`] defines the fixed-point decoder. Its result depends on the frame alone, and is the same
//! for both architectures. A [`Wide`] decoder applies it to overlapping blocks.

mod best;
mod config;
mod cycle;
mod distance;
mod doubts;
mod flags;
mod float;
mod frame;
pub mod interleaver;
mod join;
mod lanes;
mod layout;
#[cfg(test)]
mod loss;
pub mod model;
mod notation;
mod path;
mod presets;
mod puncture;
mod run;
pub mod search;
mod searching;
mod single;
mod spectrum;
mod stream;
mod survivors;
#[cfg(test)]
mod tests;
mod trellis;
mod wide;

pub use config::{Config, Variant};
pub use cycle::Timing;
pub use flags::FLAGS;
pub use layout::Layout;
pub use model::{Readout, Viterbi};
pub use notation::octal;
pub use presets::PRESETS;
pub use puncture::Puncture;
pub use run::Run;
pub use search::Search;
pub use trellis::Trellis;
pub use wide::{Ending, Wide};

use crate::{Quantiser, bits, params::Arch};

const MAX_DEPTH: usize = 2048;

/// How a frame ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Termination {
    /// K-1 tail steps drive the encoder to state zero.
    Zero,
    /// The encoder starts in the state in which it will end.
    TailBiting,
    /// The encoder starts in state zero, and stops anywhere or never.
    Stream,
}

/// One of the codes that a core switches between. All share their generators.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mode {
    /// The encoder.
    pub trellis: Trellis,
    /// Which of its bits are sent.
    pub puncture: Puncture,
}

impl Mode {
    /// The fewest channel bits in which two long codewords differ.
    pub fn free_distance(&self) -> usize {
        distance::free_distance(&self.trellis, &self.puncture)
    }

    /// What no frame's length may be a multiple of.
    fn idle_cycles(&self, termination: Termination) -> Vec<usize> {
        if termination == Termination::TailBiting { self.trellis.idle_cycles() } else { Vec::new() }
    }

    /// Steps in which a path from a wrong state has all but surely joined the best one:
    /// 5(K-1)/(1-R), twice what a trace-back from the best state needs. A code whose distance grows
    /// slowly gets as many as its paths need to lie twice the free distance apart.
    fn merging_steps(&self) -> usize {
        let (message, channel) = self.puncture.rate();
        let usual = (5 * self.trellis.memory() * channel).div_ceil(channel - message);
        let apart = 2 * self.free_distance();
        let grown = distance::steps_to_reach(&self.trellis, &self.puncture, apart, MAX_DEPTH);
        usual.max(grown).min(MAX_DEPTH)
    }
}

/// A convolutional code, and the shape of its cores.
#[derive(Clone, Debug)]
pub struct Spec {
    modes: Vec<Mode>,
    mode: usize,
    termination: Termination,
    /// What no frame's length may be a multiple of.
    idle_cycles: Vec<usize>,
    interleave: bool,
    pad_bits: Option<usize>,
    max_frame_bits: usize,
    depth: usize,
    wrap: usize,
    quantiser: Quantiser,
    butterflies: Option<usize>,
    search: Option<search::Plan>,
    wide: Option<Wide>,
}

impl Spec {
    /// The codes that a core switches between; most specs have one.
    pub fn modes(&self) -> &[Mode] {
        &self.modes
    }

    /// Which of the modes the methods of [`Code`](crate::Code) use.
    pub fn mode(&self) -> usize {
        self.mode
    }

    /// The present mode's encoder.
    pub fn trellis(&self) -> &Trellis {
        &self.modes[self.mode].trellis
    }

    /// The present mode's pattern.
    pub fn puncture(&self) -> &Puncture {
        &self.modes[self.mode].puncture
    }

    /// How a frame ends.
    pub fn termination(&self) -> Termination {
        self.termination
    }

    /// Whether frames are padded and interleaved.
    pub fn interleave(&self) -> bool {
        self.interleave
    }

    /// The longest message.
    pub fn max_frame_bits(&self) -> usize {
        self.max_frame_bits
    }

    /// Steps that a trace-back skips, and steps that it then settles.
    pub fn depth(&self) -> usize {
        self.depth
    }

    /// Steps repeated before a tail-biting frame, and again after it.
    pub fn wrap(&self) -> usize {
        self.wrap
    }

    /// Whether the decoder updates all states at once.
    pub fn arch(&self) -> Arch {
        if self.butterflies.is_some() { Arch::Small } else { Arch::Fast }
    }

    /// Butterflies in the decoder. Each updates two states in a clock.
    pub fn butterflies(&self) -> usize {
        self.butterflies.unwrap_or(self.trellis().states() / 2)
    }

    /// The most by which the two candidates for a state can differ, once decisions are free.
    ///
    /// Flip the oldest register bit of the cheaper candidate's path. That gives a path through the
    /// other predecessor, so the other candidate costs no more than it; and the two paths differ in
    /// [`Trellis::impulse_weight`] coded bits, each worth at most the largest soft value.
    pub fn metric_spread(&self) -> usize {
        self.trellis().impulse_weight() * usize::from(self.quantiser.range().start().unsigned_abs())
    }

    /// The width at which metrics may wrap: the sign of a difference still orders two candidates.
    pub fn metric_bits(&self) -> usize {
        bits::width_of(self.metric_spread()) + 1
    }
}
