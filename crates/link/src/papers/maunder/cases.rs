//! The paper's code and payloads, which all its measurements share.

use crate::{snr, theory};

pub const CODE: &str = "oqpsk-iterative";
/// The paper's payloads, in bytes.
pub const LENGTHS: [usize; 5] = [10, 19, 36, 67, 127];

/// The chance of taking a codeword for one that is `distance` chips away.
pub fn pairwise(distance: usize, esn0_db: f64) -> f64 {
    theory::q((2.0 * distance as f64 * snr::ratio(esn0_db)).sqrt())
}
