//! An LDPC code before it is validated.

use super::Matrix;
use crate::params::Arch;

/// What a [`Spec`](super::Spec) is made from.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Config {
    /// The parity checks.
    pub matrix: Matrix,
    /// How many parity bits at the codeword's end are not sent.
    pub punctured: usize,
    /// The most iterations, 1 to 255.
    pub iterations: usize,
    /// Whether the decoder stops once it has a codeword.
    pub early_stop: bool,
    /// The width of a soft value, 1 to 8.
    pub soft_bits: usize,
    /// Which side of the trade the usual number of lanes takes.
    pub arch: Arch,
    /// Checks that the core works on at once: a divisor of the circulant's size. Without it, the usual
    /// for `arch`.
    pub lanes: Option<usize>,
}

impl Config {
    /// The code of `matrix`, with a small decoder that takes soft values of 5 bits and stops early,
    /// or after 20 iterations.
    pub fn new(matrix: Matrix) -> Self {
        Self {
            matrix,
            punctured: 0,
            iterations: 20,
            early_stop: true,
            soft_bits: 5,
            arch: Arch::Small,
            lanes: None,
        }
    }
}
