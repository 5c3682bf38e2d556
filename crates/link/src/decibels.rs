//! Power ratios in decibels.

/// The largest size of an SNR, in dB.
pub const LIMIT_DB: f64 = 100.0;

/// The power ratio of `db` decibels, the same on every platform.
pub fn ratio(db: f64) -> f64 {
    libm::exp10(db / 10.0)
}
