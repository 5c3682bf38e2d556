//! The distance spectrum of a codebook.

use super::Codebook;
use crate::codes::spectrum::{self, Term};

/// The spectrum of a frame of `symbols` words. An event is one word taken for another.
pub(super) fn of(codebook: &Codebook, symbols: usize) -> Vec<Term> {
    let words = codebook.words();
    let mut by_distance = vec![(0.0, 0.0); codebook.chips() + 1];
    for (sent, word) in words.iter().enumerate() {
        for (taken, other) in words.iter().enumerate().filter(|&(taken, _)| taken != sent) {
            let (events, bit_errors) = &mut by_distance[(word ^ other).count_ones() as usize];
            *events += 1.0;
            *bit_errors += f64::from((sent ^ taken).count_ones());
        }
    }
    spectrum::terms(&by_distance, symbols as f64 / words.len() as f64)
}
