//! The encoder and the Viterbi decoder of convolutional codes.
//!
//! # Stages
//! Both cores are chains of stages before one [`Slice`](crate::stream::Slice). A stage changes only
//! on clocks with `advance` high, and a handshake between stages counts only on those.
//!
//! ```text
//! Encoder: Settings, [Closer], [Replay], Shifter, [Interleaver or Puncturer]
//! Decoder: Settings, [Interleaver or Depuncturer], Tail or Replay, Viterbi
//! SearchingDecoder: Line, Decoder, each with a slice of its own
//! Viterbi: Parallel or Folded, Readout
//! ```
//!
//! [`WideDecoder`] has a shape of its own.
//!
//! # Marks
//! After `Tail` or `Replay` a beat is a trellis step, `tlast` ends a run of steps, and `tuser` has
//! three marks below the frame's settings: see [`FREE`], [`EMITS`] and [`CLOSES`].

mod butterflies;
mod closer;
mod decoder;
mod encoder;
mod folded;
mod interleaver;
mod openofdm;
mod parallel;
mod parts;
mod puncture;
mod readout;
mod replay;
mod search;
mod survivors;
mod tracer;
mod viterbi;
mod wide;

pub use decoder::Decoder;
pub use encoder::Encoder;
pub use openofdm::OpenOfdm;
pub use search::SearchingDecoder;
pub use wide::WideDecoder;

use crate::prelude::*;
use crate::stream::Axis;
use chipwright_golden::codes::conv::{Mode, Spec};

/// Bit 0 of a step's marks: it is past the first K-1 of its run, so its decisions are free.
const FREE: usize = 1;
/// Bit 1: the step gives an output beat.
const EMITS: usize = 2;
/// Bit 2: that beat is the frame's last.
const CLOSES: usize = 4;
/// How many marks there are.
const MARKS: usize = 3;

/// A stream between two stages.
type Between = Axis<Local, Local>;

/// The mode of each value of the mode field.
fn modes(spec: &Spec) -> impl Iterator<Item = &Mode> {
    let modes = spec.modes();
    (0..modes.len().next_power_of_two()).map(|number| modes.get(number).unwrap_or(&modes[0]))
}
