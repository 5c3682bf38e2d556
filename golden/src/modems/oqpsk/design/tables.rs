//! The receiver's tables, to log-polar form and back.

use super::numbers::USUAL_ROW;
use std::f64::consts::FRAC_PI_2;

/// For each `16 * q + i` in the first quadrant: the angle in 16ths of it, and `4 * log2(size / 8)`.
pub fn polars() -> [(u8, u8); 256] {
    std::array::from_fn(|index| {
        let (i, q) = ((index % 16) as f64 + 0.5, (index / 16) as f64 + 0.5);
        let log = (4.0 * (i.hypot(q) / 8.0).log2()).round().max(0.0);
        ((q.atan2(i) / FRAC_PI_2 * 16.0 + 1e-9) as u8, log as u8)
    })
}

/// For each `16 * row + angle`: the cosine and sine, scaled by the row's size. Each stands for
/// itself plus a half, so that inverting its bits negates it.
pub fn projections() -> [(u8, u8); 256] {
    std::array::from_fn(|index| {
        let size = 6.5 * (f64::from(index as i32 / 16 - USUAL_ROW) / 4.0).exp2();
        let (sin, cos) = (((index % 16) as f64 + 0.5) * FRAC_PI_2 / 16.0).sin_cos();
        ((size * cos).min(15.0) as u8, (size * sin).min(15.0) as u8)
    })
}
