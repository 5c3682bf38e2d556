//! Closed forms and bounds for coherent BPSK.

use crate::{
    Channel,
    channel::{Fading, Time},
    decibels::{self, LIMIT_DB},
};
use chipwright_golden::codes::bound;
use std::f64::consts::{PI, SQRT_2};

/// The chance that a standard normal value exceeds `x`.
pub fn q(x: f64) -> f64 {
    0.5 * libm::erfc(x / SQRT_2)
}

/// The lowest SNR in dB that is `enough`.
pub(crate) fn solve(enough: impl Fn(f64) -> bool) -> f64 {
    let halve = |(low, high): (f64, f64), _| {
        let middle = (low + high) / 2.0;
        if enough(middle) { (low, middle) } else { (middle, high) }
    };
    (0..40).fold((-LIMIT_DB, LIMIT_DB), halve).1
}

/// The mean of `f` from 0 to 1, by the midpoint rule.
fn mean(steps: u32, f: impl Fn(f64) -> f64) -> f64 {
    (0..steps).map(|step| f((f64::from(step) + 0.5) / f64::from(steps))).sum::<f64>()
        / f64::from(steps)
}

/// The Rice factor of a channel whose chips fade independently, and are weighed by their gains.
fn independent(fading: &Fading) -> Option<f64> {
    (fading.time == Time::Blocks(1) && fading.spread == 0.0 && fading.csi)
        .then(|| fading.k_factor_db.map_or(0.0, decibels::ratio))
}

/// The chance that a word `distance` chips from the one sent is the likelier of the two.
///
/// It is not known if the chips' fades are correlated.
pub fn pairwise(channel: &Channel, distance: usize, esn0_db: f64) -> Option<f64> {
    let (snr, d) = (decibels::ratio(esn0_db), distance as f64);
    match channel {
        Channel::Awgn => Some(q((2.0 * d * snr).sqrt())),
        Channel::Bsc => {
            let p = q((2.0 * snr).sqrt());
            let flips = (distance.div_ceil(2)..=distance).map(|flips| {
                let f = flips as f64;
                let ways =
                    libm::lgamma(d + 1.0) - libm::lgamma(f + 1.0) - libm::lgamma(d - f + 1.0);
                let tie = if 2 * flips == distance { 0.5 } else { 1.0 };
                tie * (ways + f * p.ln() + (d - f) * (-p).ln_1p()).exp()
            });
            Some(flips.sum())
        }
        // Craig's form of Q, with the moment-generating function of each chip's SNR.
        Channel::Fading(fading) => independent(fading).map(|k| {
            0.5 * mean(256, |x| {
                let s = snr / (x * PI / 2.0).sin().powi(2);
                ((1.0 + k) / (1.0 + k + s) * (-k * s / (1.0 + k + s)).exp()).powf(d)
            })
        }),
    }
}

/// The Es/N0 in dB below which no code of `rate` can work with BPSK. In Rayleigh fading it is the
/// ergodic limit, of a code that spans many fades.
pub fn capacity_limit(channel: &Channel, rate: f64) -> Option<f64> {
    let capacity: fn(f64) -> f64 = match channel {
        Channel::Awgn => bound::capacity,
        Channel::Bsc => |snr| {
            let p = q((2.0 * snr).sqrt()).max(f64::MIN_POSITIVE);
            1.0 + p * p.log2() + (1.0 - p) * (1.0 - p).log2()
        },
        Channel::Fading(Fading { k_factor_db: None, spread: 0.0, csi: true, .. }) => {
            |snr| mean(1000, |x| bound::capacity(-snr * x.ln()))
        }
        Channel::Fading(_) => return None,
    };
    (rate < 1.0).then(|| solve(|db| capacity(decibels::ratio(db)) >= rate))
}

/// Griesmer's bound on the minimum distance of a binary linear code.
pub fn griesmer(chips: usize, bits: usize) -> usize {
    let length =
        |distance: usize| (0..bits).map(|i| distance.div_ceil(1 << i.min(32))).sum::<usize>();
    (1..=chips).take_while(|&distance| length(distance) <= chips).last().unwrap_or(0)
}

/// Heller's bound on the free distance of a rate-1/`n` code of constraint length `k`, with
/// Odenwalder's improvement: a code of odd distance extends by a parity bit, and must still fit.
pub fn heller(k: usize, n: usize) -> usize {
    let plotkin = |l: usize, extra: usize| (((k + l - 1) * n + extra) << (l - 1)) / ((1 << l) - 1);
    let least = |extra: usize| (1..=24).map(|l| plotkin(l, extra)).min().unwrap_or(0);
    least(0) - usize::from(least(0) % 2 == 1 && least(1) <= least(0))
}

#[cfg(test)]
mod tests {
    use super::*;

    const RAYLEIGH: Channel = Channel::Fading(Fading {
        time: Time::Blocks(1),
        k_factor_db: None,
        spread: 0.0,
        csi: true,
    });

    #[test]
    fn the_limits_at_rate_one_half_are_the_known_ones() {
        for (channel, ebn0_db) in [(Channel::Awgn, 0.187), (Channel::Bsc, 1.772), (RAYLEIGH, 1.83)]
        {
            let found = capacity_limit(&channel, 0.5).unwrap() + 3.0103;
            assert!((found - ebn0_db).abs() < 0.01, "{channel}: {found}");
        }
    }

    #[test]
    fn pairwise_chances_equal_their_closed_forms() {
        let p = 0.5 * (1.0 - (10.0_f64 / 11.0).sqrt());
        assert!((pairwise(&RAYLEIGH, 1, 10.0).unwrap() / p - 1.0).abs() < 1e-6);
        assert!(
            (pairwise(&RAYLEIGH, 2, 10.0).unwrap() / (p * p * (3.0 - 2.0 * p)) - 1.0).abs() < 1e-6
        );
        let p = q(SQRT_2);
        assert!((pairwise(&Channel::Bsc, 2, 0.0).unwrap() - p).abs() < 1e-12);
        assert!((pairwise(&Channel::Bsc, 3, 0.0).unwrap() - p * p * (3.0 - 2.0 * p)).abs() < 1e-12);
    }

    #[test]
    fn distance_bounds_are_met_by_the_best_known_codes() {
        assert_eq!([griesmer(7, 4), griesmer(24, 12), griesmer(32, 6)], [3, 8, 16]);
        assert_eq!([3, 4, 7, 9].map(|k| heller(k, 2)), [5, 6, 10, 12]);
    }
}
