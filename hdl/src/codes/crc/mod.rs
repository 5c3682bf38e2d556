//! Cores that append and check a CRC.

mod fcs;
mod general;

pub use fcs::{Appender, ByteStep, Checker};
pub use general::{CrcAppender, CrcChecker};
