//! Brings soft values to the level at which ±1 is a clean symbol.

use crate::Scale;

/// Far above any sure value, and far enough below infinity to be summed.
const LARGEST: f32 = 1e30;

/// The soft value of a number from 0, a sure 0, to 255.
pub fn from_unsigned(value: f32) -> f32 {
    127.5 - value
}

/// Divides `values` by their level.
pub fn normalise(values: &mut [f32], scale: Scale) {
    let level = match scale {
        Scale::Level(1.0) => return,
        Scale::Level(level) => level,
        Scale::Auto => median_size(values),
    };
    values.iter_mut().for_each(|value| *value = (*value / level).clamp(-LARGEST, LARGEST));
}

/// Erasures do not count, and a few huge values, as of known bits, do not move a median.
fn median_size(values: &[f32]) -> f32 {
    let mut sizes: Vec<f32> = values.iter().map(|it| it.abs()).filter(|&it| it > 0.0).collect();
    let middle = sizes.len() / 2;
    if sizes.is_empty() { 1.0 } else { *sizes.select_nth_unstable_by(middle, f32::total_cmp).1 }
}
