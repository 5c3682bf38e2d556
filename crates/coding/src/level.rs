//! Brings soft values to the level at which ±1 is a clean symbol.

use crate::Scale;
use chipwright_golden::codes::lanes::Simd;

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
    Simd::best().vectorise(
        #[inline(always)]
        || {
            for value in values {
                *value = (*value / level).clamp(-LARGEST, LARGEST);
            }
        },
    );
}

/// Erasures do not count, and a few huge values, as of known bits, do not move a median.
///
/// Sizes are in the order of their bits, so the median is built from its top bit down, by counting.
fn median_size(values: &[f32]) -> f32 {
    Simd::best().vectorise(
        #[inline(always)]
        || {
            let mut used = 0;
            for value in values {
                used |= value.abs().to_bits();
            }
            let erased = count_below(values, 1);
            let (middle, mut median) = (erased + (values.len() - erased) / 2, 0);
            for bit in (0..31).rev().map(|place| 1 << place).filter(|bit| used & bit != 0) {
                median |= if count_below(values, median | bit) <= middle { bit } else { 0 };
            }
            if median == 0 { 1.0 } else { f32::from_bits(median) }
        },
    )
}

/// How many of `values` have a size whose bits are below `limit`. There are fewer than 2^32.
#[inline(always)]
pub fn count_below(values: &[f32], limit: u32) -> usize {
    let mut count = 0_u32;
    for value in values {
        count = count.wrapping_add(u32::from(value.abs().to_bits() < limit));
    }
    count as usize
}

#[cfg(test)]
mod tests {
    use super::*;
    use chipwright_golden::Rng;
    use rand::{Rng as _, SeedableRng};

    #[test]
    fn the_median_is_that_of_the_sorted_sizes() {
        let rng = &mut Rng::seed_from_u64(1);
        for (count, unit) in (0..200).zip([1.0, 0.37, 1e-41, 1e30].into_iter().cycle()) {
            let values = Vec::from_iter((0..count).map(|_| unit * rng.random_range(-9..9) as f32));
            let mut sizes = Vec::from_iter(values.iter().map(|it| it.abs()).filter(|&it| it > 0.0));
            sizes.sort_by(f32::total_cmp);
            assert_eq!(median_size(&values), sizes.get(sizes.len() / 2).copied().unwrap_or(1.0));
        }
    }
}
