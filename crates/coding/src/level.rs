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

/// Makes `values` those of `bytes` in the form `s8`, or else `u8`, at the level that [`normalise`] would find.
/// Bytes are counted four times as fast as floats, and a product is quicker than a quotient.
pub fn found_in_bytes(bytes: &[u8], signed: bool, values: &mut Vec<f32>) {
    values.resize(bytes.len(), 0.0);
    Simd::best().vectorise(
        #[inline(always)]
        || {
            // The sizes borrow the values' memory. An unsigned value's size is a half more than this, and so is never zero.
            let sizes = &mut bytemuck::cast_slice_mut::<f32, u8>(values)[..bytes.len()];
            for (size, &byte) in sizes.iter_mut().zip(bytes) {
                *size =
                    if signed { (byte as i8).unsigned_abs() } else { (byte ^ 128).min(byte ^ 127) };
            }
            let erased = if signed { bytes_below(sizes, 1) } else { 0 };
            let (middle, mut median) = ((sizes.len() + erased) / 2, 0);
            for bit in [128, 64, 32, 16, 8, 4, 2, 1] {
                median |= if bytes_below(sizes, median | bit) <= middle { bit } else { 0 };
            }
            let gain = (f32::from(median) + if signed { 0.0 } else { 0.5 }).recip();
            for (value, &byte) in values.iter_mut().zip(bytes) {
                *value =
                    gain * if signed { f32::from(byte as i8) } else { from_unsigned(byte.into()) };
            }
        },
    );
}

#[inline(always)]
fn bytes_below(sizes: &[u8], limit: u8) -> usize {
    let mut total = 0;
    for sizes in sizes.chunks(1 << 15) {
        let mut count = 0_u16;
        for &size in sizes {
            count = count.wrapping_add(u16::from(size < limit));
        }
        total += usize::from(count);
    }
    total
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
            let (middle, mut median) = ((values.len() + count_below(values, 1)) / 2, 0);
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
        count = count.wrapping_add(value.abs().to_bits().wrapping_sub(limit) >> 31);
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

    #[test]
    fn bytes_get_the_level_that_their_values_would() {
        let rng = &mut Rng::seed_from_u64(2);
        for (count, signed) in
            [1, 2, 63, 200, 2048, 20_000].into_iter().flat_map(|it| [(it, true), (it, false)])
        {
            let mask = [0, 3, 0x81, 255][rng.random_range(0..4)];
            let bytes = Vec::from_iter((0..count).map(|_| rng.random::<u8>() & mask));
            let value = |&byte: &u8| {
                if signed { f32::from(byte as i8) } else { from_unsigned(byte.into()) }
            };
            let mut values = Vec::from_iter(bytes.iter().map(value));
            normalise(&mut values, Scale::Auto);
            let mut found = Vec::new();
            found_in_bytes(&bytes, signed, &mut found);
            assert_eq!(found.len(), count);
            for (found, expected) in found.into_iter().zip(values) {
                assert!(
                    (found - expected).abs() <= 1e-6 * expected.abs(),
                    "{found} for {expected}"
                );
            }
        }
    }
}
