//! Fixed-point soft values.

use crate::{
    Result,
    codes::lanes::Simd,
    params::{Flag, Params},
};
use std::ops::RangeInclusive;

/// For each width, the largest value in standard deviations of the noise.
///
/// These minimise the Chernoff bound on a sum of quantised values. They hardly depend on the signal's
/// level, because a decoder errs where noise has carried values back to about zero.
const SIGMAS: [f32; 8] = [1.0, 1.3, 2.1, 2.6, 3.0, 3.4, 3.7, 4.0];

/// The least size of a clean symbol, which must not round to an erasure.
const LEAST_SCALE: f32 = 0.6;

/// Turns floating-point soft values into two's complement ones of 1 to 8 bits.
///
/// One bit has no room for both signs and an erasure, so it is a hard decision: the wire carries
/// the received bit, and the model sees +1 or -1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Quantiser {
    bits: usize,
    scale: f32,
    noise: f32,
    keeps_signs: bool,
}

impl Quantiser {
    /// The flag that sets the width.
    pub const FLAG: Flag = Flag::value("soft-bits", "B", "Width of a soft value, 1 to 8");

    /// A quantiser of `bits` bits whose largest value stands for `full_scale` times a clean symbol.
    ///
    /// # Panics
    /// If `bits` is not from 1 to 8.
    pub fn new(bits: usize, full_scale: f32) -> Self {
        let usual = Self::for_noise(bits, 1.0);
        let scale = (usual.top() / full_scale).max(1.0);
        Self { scale, noise: full_scale / SIGMAS[bits - 1], ..usual }
    }

    /// The quantiser of `bits` bits that loses least in white noise of standard deviation `sigma`,
    /// beside clean symbols of ±1. Give the noise in which the code begins to lose frames.
    ///
    /// # Panics
    /// If `bits` is not from 1 to 8.
    pub fn for_noise(bits: usize, sigma: f32) -> Self {
        assert!((1..=8).contains(&bits), "soft values have 1 to 8 bits");
        let hard = Self { bits, scale: 1.0, noise: sigma, keeps_signs: false };
        hard.scaled(hard.top() / (SIGMAS[bits - 1] * sigma))
    }

    /// The quantiser for short words that differ in at least `distance` places.
    pub(crate) fn for_distance(bits: usize, distance: usize) -> Self {
        // Four standard deviations from its nearest rivals, a word is lost in one frame of a hundred.
        let quantiser = Self::for_noise(bits, (distance as f32).sqrt() / 4.0);
        if distance == 1 { quantiser.keeping_signs() } else { quantiser }
    }

    /// The same, with a clean symbol of size `scale`, or as near as the width allows.
    #[must_use]
    pub(crate) fn scaled(self, scale: f32) -> Self {
        Self { scale: if self.bits == 1 { 1.0 } else { scale.max(LEAST_SCALE) }, ..self }
    }

    /// The same, but only zero becomes an erasure: a smaller value than half a step becomes ±1.
    ///
    /// It is for a decoder whose decision may rest on the sign of a single value.
    #[must_use]
    pub fn keeping_signs(self) -> Self {
        Self { keeps_signs: true, ..self }
    }

    /// The width that `--soft-bits` asks for.
    pub fn bits_from(params: &Params, default: usize) -> Result<usize> {
        Ok(params.number(Self::FLAG.name, 1..=8)?.unwrap_or(default))
    }

    /// Bits on the wire.
    pub fn bits(&self) -> usize {
        self.bits
    }

    /// The fixed-point size of a clean symbol, before rounding.
    pub fn scale(&self) -> f32 {
        self.scale
    }

    /// The standard deviation of the noise that the scale suits, beside clean symbols of ±1.
    pub fn noise(&self) -> f32 {
        self.noise
    }

    /// The same, or less if the range is too narrow for it, as it is for a code of very low rate.
    pub(crate) fn noise_within_range(&self) -> f32 {
        self.noise.min(self.top() / (SIGMAS[self.bits - 1] * self.scale))
    }

    /// Whether it does no more than scale, round and saturate.
    pub(crate) fn is_uniform(&self) -> bool {
        self.bits > 1 && !self.keeps_signs
    }

    fn top(&self) -> f32 {
        f32::from(*self.range().end())
    }

    /// Every legal value. [`quantise`](Self::quantise) is symmetric and leaves out the lowest.
    pub fn range(&self) -> RangeInclusive<i8> {
        let top = i8::MAX >> (8 - self.bits);
        if self.bits == 1 { -1..=1 } else { !top..=top }
    }

    /// Scales, rounds half to even, and saturates.
    #[inline]
    pub fn quantise(&self, soft: f32) -> i8 {
        if self.bits == 1 {
            return if soft < 0.0 { -1 } else { 1 };
        }
        let least = if self.keeps_signs && soft != 0.0 { 1.0 } else { 0.0 };
        (soft.abs() * self.scale).clamp(least, self.top()).copysign(soft).round_ties_even() as i8
    }

    /// Quantises a frame.
    pub fn quantise_all(&self, soft: &[f32]) -> Vec<i8> {
        let mut fixed = Vec::new();
        self.quantise_onto(soft, &mut fixed);
        fixed
    }

    /// The same, after what `fixed` holds.
    pub(crate) fn quantise_onto(&self, soft: &[f32], fixed: &mut Vec<i8>) {
        /// Adding 1.5 * 2^23 rounds half to even, and leaves the integer in the low bits.
        const ROUNDER: f32 = 12_582_912.0;
        if self.bits == 1 {
            return fixed.extend(soft.iter().map(|&value| if value < 0.0 { -1 } else { 1 }));
        }
        let (scale, top, least) = (self.scale, self.top(), f32::from(u8::from(self.keeps_signs)));
        let old = fixed.len();
        fixed.resize(old + soft.len(), 0);
        Simd::best().vectorise(
            #[inline(always)]
            || {
                for (fixed, &value) in fixed[old..].iter_mut().zip(soft) {
                    let size = value.abs() * scale;
                    let size = if size < top { size } else { top };
                    let size = if size > least { size } else { least };
                    let size = if value.abs() > 0.0 { size } else { 0.0 };
                    *fixed = (size.copysign(value) + ROUNDER).to_bits() as i8;
                }
            },
        );
    }

    /// A value as it stands on the wire.
    pub fn to_wire(&self, value: i8) -> u64 {
        if self.bits == 1 { u64::from(value < 0) } else { value as u64 & ((1 << self.bits) - 1) }
    }

    /// [`to_wire`](Self::to_wire) of each of `values`.
    pub fn to_wires(&self, values: &[i8]) -> Vec<u64> {
        values.iter().map(|&value| self.to_wire(value)).collect()
    }

    /// The value that the low bits of `wire` stand for.
    pub fn from_wire(&self, wire: u64) -> i8 {
        let value = (wire as i8) << (8 - self.bits) >> (8 - self.bits);
        if self.bits == 1 { value | 1 } else { value }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_wire_pattern_is_a_legal_value_and_comes_back() {
        for bits in 1..=8 {
            let quantiser = Quantiser::new(bits, 3.0);
            for wire in 0..1 << bits {
                let value = quantiser.from_wire(wire);
                assert!(quantiser.range().contains(&value));
                assert_eq!(quantiser.to_wire(value), wire);
            }
            assert!(quantiser.quantise(1.0) > 0 && quantiser.quantise(-1.0) < 0);
        }
    }

    #[test]
    fn it_rounds_and_saturates_symmetrically() {
        let soft = [0.0, 0.25, 0.3, 1.0, -1.0, 1e30, -1e30];
        assert_eq!(Quantiser::new(4, 3.5).quantise_all(&soft), [0, 0, 1, 2, -2, 7, -7]);
    }

    #[test]
    fn keeping_signs_erases_nothing_but_zero() {
        let (quantiser, soft) = (Quantiser::new(4, 3.5), [0.0, -0.0, 1e-30, -0.2, 1.0, -9.0]);
        assert_eq!(quantiser.keeping_signs().quantise_all(&soft), [0, 0, 1, -1, 2, -7]);
    }

    #[test]
    fn a_clean_symbol_is_no_erasure_in_any_noise() {
        for (bits, sigma) in (1..=8).flat_map(|bits| [0.1, 1.0, 50.0].map(|sigma| (bits, sigma))) {
            let quantiser = Quantiser::for_noise(bits, sigma);
            assert!(quantiser.quantise(1.0) > 0 && quantiser.quantise(-1.0) < 0);
        }
    }
}
