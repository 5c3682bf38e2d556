//! A polar code before it is validated.

use super::Crc;
use crate::params::Arch;

/// How the `float` engine combines two soft values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FloatRule {
    /// As the cores do.
    MinSum,
    /// By their likelihoods.
    Exact,
}

/// What a [`Spec`](super::Spec) is made from.
///
/// The frozen positions follow 5G's order, unless `frozen` or `design_snr` chooses them.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Config {
    /// The length of a codeword: a power of two from 32 to 4,096. [`MatchedConfig`](super::MatchedConfig) takes any.
    pub n: usize,
    /// The length of a message, without its CRC. With `frozen`, it may be left out.
    pub info: Option<usize>,
    /// The frozen positions, counted from 0, in any order.
    pub frozen: Option<Vec<usize>>,
    /// Freezes by Gaussian approximation at this Eb/N0, from -10 to 30 dB.
    pub design_snr: Option<f64>,
    /// Whether the message stands in the codeword's free positions.
    pub systematic: bool,
    /// Paths that the decoder keeps: a power of two up to 32, or up to 8 in a core.
    pub list: usize,
    /// The check after the message: one of [`Crc::ALL`], or from [`Crc::of_polynomial`].
    pub crc: Crc,
    /// The width of a soft value, 1 to 8.
    pub soft_bits: usize,
    /// The width of a soft value inside the decoder, up to 16. Without it, what the code needs.
    pub internal_bits: Option<usize>,
    /// The width of a path's metric in the small list decoder, from 4. Without it, one that never saturates.
    pub metric_bits: Option<usize>,
    /// How the `float` engine combines two soft values.
    pub float_rule: FloatRule,
    /// Which decoder core to build.
    pub arch: Arch,
    /// Soft values that the decoder works out in a clock. Without it, the usual for `arch`.
    pub lanes: Option<usize>,
    /// Builds the unrolled decoder, whatever `arch` is, which takes a frame in this many clocks: a
    /// power of two up to 32.
    pub clocks_per_frame: Option<usize>,
}

impl Config {
    /// The code with `info` message bits in `n`, with a small decoder of one path and soft values of
    /// 5 bits.
    pub fn new(n: usize, info: usize) -> Self {
        Self {
            n,
            info: Some(info),
            frozen: None,
            design_snr: None,
            systematic: false,
            list: 1,
            crc: Crc::NONE,
            soft_bits: 5,
            internal_bits: None,
            metric_bits: None,
            float_rule: FloatRule::MinSum,
            arch: Arch::Small,
            lanes: None,
            clocks_per_frame: None,
        }
    }

    /// The same for the code of length `n` that freezes `positions`.
    pub fn freezing(n: usize, positions: impl Into<Vec<usize>>) -> Self {
        Self { info: None, frozen: Some(positions.into()), ..Self::new(n, 0) }
    }
}
