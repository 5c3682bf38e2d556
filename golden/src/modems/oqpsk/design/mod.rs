//! The numbers and tables that the cores and their models share.
//!
//! The receiver works in log-polar form. A sample becomes a phase and a logarithm, so gain control
//! and derotation are subtractions, and nothing needs a multiplier. Where a constant differs by band,
//! it is that of 2.4 GHz, and [`Design`] has it for each.

mod lengths;
mod numbers;
mod receiver;
mod tables;
mod transmitter;

pub use crate::compat::oqpsk_design::AGILE_GEAR;
pub use crate::modems::iq::{BAD_FCS, ENVELOPE, REPORT_BYTES, SAMPLE_BITS};
pub use lengths::PayloadLengths;
pub use numbers::*;
pub use receiver::*;
pub use tables::{polars, projections};
pub use transmitter::*;
