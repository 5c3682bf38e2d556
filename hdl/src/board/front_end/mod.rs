//! Front ends: what carries samples between a PHY's cores and the radio's pins.
//!
//! Each has the same ports on the cores' clock. `m_axis` gives the samples that are heard, and
//! `s_axis` takes a burst that ends in `tlast`. `ready` is high while it listens, and `health` holds
//! the bits of [`protocol::health`](chipwright_golden::board::protocol::health). A sample is 13 bits of I,
//! with 13 bits of Q above them.

pub mod at86rf215;
mod bridge;
mod meter;
mod parallel;

pub use at86rf215::At86rf215;
pub use bridge::Clocks;
pub(crate) use meter::Meter;
pub use parallel::{Parallel, ParallelPins};

/// The width of I and of Q.
pub const PART_BITS: usize = 13;
const SAMPLE_BITS: usize = 2 * PART_BITS;
