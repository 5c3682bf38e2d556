//! Cores that append and check a CRC.

mod fcs;
mod general;

pub use fcs::{Appender, ByteStep, Checker};
pub use general::{CrcAppender, CrcChecker};

/// Which bits of an `item`'s feedback reach bit `row` of the remainder, for a `reflected` polynomial.
fn taps(reflected: u64, item: usize, row: usize) -> u64 {
    let shift = |sum: u64| sum >> 1 ^ ((sum & 1) * reflected);
    let response = |bit: usize| (0..item).fold(1 << bit, |sum, _| shift(sum));
    (0..item).map(|bit| (response(bit) >> row & 1) << bit).sum()
}
