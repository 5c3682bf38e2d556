//! The numbers of release 0.1's receiver, a discriminator. Their paths stay valid, but no core uses them.

/// The width of a tick's sum of samples.
pub const SUM_BITS: usize = 18;
/// The mixer's table had 2^6 angles.
pub const MIXER_BITS: usize = 6;
/// The lags of the channel filter's stages.
pub const FILTER_LAGS: [usize; 4] = [1, 2, 1, 2];
/// The most that a change of level counted.
pub const MOST_CHANGE: i32 = 15;
/// What silence counted as.
pub const SILENT_CHANGE: i32 = 8;
/// A change that hinted at noise.
pub const ROUGH_CHANGE: i32 = 8;
/// 256 times the mean change from which there was no signal.
pub const NOISY_RIPPLE: i32 = 1760;
/// The most that alternating symbols could score.
pub const MOST_SCORE: i32 = 31;
/// The score from which they were a preamble.
pub const LOCKED_SCORE: i32 = 8;
/// The summed timing errors that moved the strobe.
pub const DRIFT_LIMITS: [i32; 3] = [96, 384, 1024];
/// The symbols of the preamble that had to come before an SFD.
pub const PREAMBLE_SYMBOLS: usize = 24;
/// How many of them could be wrong.
pub const PREAMBLE_ERRORS: u32 = 3;
/// How many symbols of an uncoded and of a coded SFD could be wrong.
pub const SFD_ERRORS: [u32; 2] = [1, 2];
