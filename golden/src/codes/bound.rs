//! How well any code of a given length and rate can do with BPSK in white noise.
//!
//! This is the normal approximation of Polyanskiy, Poor and Verdú, "Channel Coding Rate in the Finite
//! Blocklength Regime". It is an estimate and no strict bound, and is rough below about 100 channel bits.

use std::f64::consts::{LN_2, SQRT_2, TAU};

/// The best code that carries `info_bits` in `coded_bits`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bound {
    info_bits: usize,
    coded_bits: usize,
}

impl Bound {
    /// The bound for frames of these lengths.
    pub fn new(info_bits: usize, coded_bits: usize) -> Self {
        Self { info_bits, coded_bits }
    }

    /// The noise's standard deviation at `ebn0_db`, beside clean symbols of ±1.
    pub(crate) fn noise(&self, ebn0_db: f64) -> f64 {
        let rate = self.info_bits as f64 / self.coded_bits as f64;
        (2.0 * rate * libm::pow(10.0, ebn0_db / 10.0)).sqrt().recip()
    }

    /// Its frame error rate at `ebn0_db`.
    pub fn frame_error_rate(&self, ebn0_db: f64) -> f64 {
        let (n, (capacity, dispersion)) = (self.coded_bits as f64, moments(self.noise(ebn0_db)));
        let spare = n * capacity + libm::log2(n) / 2.0 - self.info_bits as f64;
        libm::erfc(spare / (n * dispersion).sqrt().max(f64::MIN_POSITIVE) / SQRT_2) / 2.0
    }

    /// The least Eb/N0 in dB, from -10 to 30, at which it reaches the frame error rate `target`.
    pub fn ebn0_db(&self, target: f64) -> f64 {
        let (mut low, mut high) = (-10.0, 30.0);
        for _ in 0..24 {
            let middle = f64::midpoint(low, high);
            *(if self.frame_error_rate(middle) > target { &mut low } else { &mut high }) = middle;
        }
        high
    }
}

/// The bits that a symbol of BPSK can carry in white noise, where Es/N0 is the power ratio `snr`.
pub fn capacity(snr: f64) -> f64 {
    moments((2.0 * snr).sqrt().recip()).0
}

/// The mean and the variance of the information in one symbol, in bits.
fn moments(sigma: f64) -> (f64, f64) {
    const STEP: f64 = 0.1;
    let (mut mean, mut square) = (0.0, 0.0);
    for noise in (-100..=100).map(|step| f64::from(step) * STEP) {
        let ratio = 2.0 * (1.0 + sigma * noise) / (sigma * sigma);
        let lost = ((-ratio).max(0.0) + libm::log1p(libm::exp(-ratio.abs()))) / LN_2;
        let weight = STEP * libm::exp(-noise * noise / 2.0) / TAU.sqrt();
        mean += weight * lost;
        square += weight * lost * lost;
    }
    (1.0 - mean, square - mean * mean)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn long_codes_approach_the_known_limits_of_bpsk() {
        for (info, limit_db) in [(2, -0.495), (3, 0.187), (4, 1.059)] {
            let found = Bound::new(info << 28, 6 << 28).ebn0_db(1e-3);
            assert!((found - limit_db).abs() < 0.005, "rate {info}/6: {found}");
        }
    }

    /// Coşkun et al., "Efficient Error-Correcting Codes in the Short Blocklength Regime", plot this code.
    #[test]
    fn the_128_64_code_needs_about_3_db_for_one_error_in_ten_thousand() {
        let bound = Bound::new(64, 128);
        assert!((2.85..3.0).contains(&bound.ebn0_db(1e-4)), "{}", bound.ebn0_db(1e-4));
        assert!((bound.frame_error_rate(bound.ebn0_db(1e-4)) / 1e-4 - 1.0).abs() < 1e-3);
    }
}
