//! The encoder and the iterative decoder of Maunder et al.
//!
//! # Interface
//! The encoder takes bytes and gives chips. The decoder takes soft chips and gives four bits to a
//! beat. `tlast` sets each frame's length; zeros make up one that is too short.
//!
//! # Names
//! A *ratio* is a log-likelihood ratio, as a sign above five bits of magnitude. A pass over a frame
//! counts *ticks* from 0, and takes a chip on each. A net's comment gives its *lag*: it holds chip
//! `n`'s value at tick `n` + lag.

mod addresses;
mod arithmetic;
mod decoder;
mod encoder;
mod inner;
mod intake;
mod outer;

pub use decoder::IterativeDecoder;
pub use encoder::IterativeEncoder;

/// Holds the ticks of the longest pass.
const TICK_BITS: usize = 14;
/// Holds the number of a chip.
const CHIP_BITS: usize = 13;
const RATIO_BITS: usize = 6;
