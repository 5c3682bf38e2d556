//! Counts of errors, and what they say about the true rates.

use chipwright_golden::codes::lanes::{self, LANES};
use serde::{Deserialize, Serialize};
use std::{fmt, ops::AddAssign};

/// Standard deviations that hold 95% of a normal distribution.
const Z: f64 = 1.959_964;

/// What is counted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Metric {
    /// Frames with any wrong payload bit.
    Fer,
    /// Wrong payload bits.
    Ber,
}

impl fmt::Display for Metric {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(if *self == Self::Fer { "FER" } else { "BER" })
    }
}

/// Raw counts. Those of disjoint frames add up.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Counts {
    /// Frames sent.
    pub frames: u64,
    /// Frames with an error.
    pub frame_errors: u64,
    /// Wrong payload bits.
    pub bit_errors: u64,
    /// The sum over frames of the square of their wrong bits, which shows how errors cluster.
    pub bit_errors_squared: u64,
}

/// A measured rate, and its 95% confidence interval.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Estimate {
    /// Errors over trials.
    pub rate: f64,
    /// The interval's lower end.
    pub low: f64,
    /// Its upper end. With no errors, the one-sided 95% bound.
    pub high: f64,
}

impl Counts {
    /// Counts frames, given the wrong bits of each.
    pub fn of(wrong_bits: &[u32]) -> Self {
        let wrong = || wrong_bits.iter().map(|&bits| u64::from(bits));
        Self {
            frames: wrong_bits.len() as u64,
            frame_errors: wrong().filter(|&bits| bits > 0).count() as u64,
            bit_errors: wrong().sum(),
            bit_errors_squared: wrong().map(|bits| bits * bits).sum(),
        }
    }

    /// The rate in frames of `frame_bits`, with Wilson's interval.
    ///
    /// Wrong bits come in bursts, so for them the interval counts as many independent trials as
    /// would give the variance seen from frame to frame.
    pub fn estimate(&self, metric: Metric, frame_bits: usize) -> Estimate {
        let (frames, bits) = (self.frames as f64, frame_bits as f64);
        if self.frame_errors == 0 {
            // Nothing shows how many bits a wrong frame would lose, so both rates share this bound.
            return Estimate { rate: 0.0, low: 0.0, high: -(0.05_f64.ln() / frames).exp_m1() };
        }
        if metric == Metric::Fer {
            return wilson(self.frame_errors as f64 / frames, frames);
        }
        let rate = self.bit_errors as f64 / (frames * bits);
        let variance = self.bit_errors_squared as f64 / (frames * bits * bits) - rate * rate;
        let worth = if variance > 0.0 { rate * (1.0 - rate) / variance } else { 1.0 };
        wilson(rate, frames * worth.clamp(1.0, bits))
    }
}

fn wilson(rate: f64, trials: f64) -> Estimate {
    let pull = Z * Z / trials;
    let half = (pull * rate * (1.0 - rate) + pull * pull / 4.0).sqrt();
    let end = |offset: f64| (rate + pull / 2.0 + offset) / (1.0 + pull);
    Estimate { rate, low: end(-half).clamp(0.0, rate), high: end(half).clamp(rate, 1.0) }
}

impl AddAssign for Counts {
    fn add_assign(&mut self, other: Self) {
        self.frames = self.frames.saturating_add(other.frames);
        self.frame_errors = self.frame_errors.saturating_add(other.frame_errors);
        self.bit_errors = self.bit_errors.saturating_add(other.bit_errors);
        self.bit_errors_squared = self.bit_errors_squared.saturating_add(other.bit_errors_squared);
    }
}

/// For each lane, how many of the planes `sent` differ from those `decoded`.
pub(crate) fn wrong_bits(sent: &[u64], decoded: &[u64]) -> [u32; LANES] {
    let mut counts = [0; LANES];
    for (sent, decoded) in sent.chunks(LANES).zip(decoded.chunks(LANES)) {
        let mut square = [0; LANES];
        square.iter_mut().zip(sent.iter().zip(decoded)).for_each(|(to, (a, b))| *to = a ^ b);
        if square != [0; LANES] {
            lanes::transpose(&mut square);
            counts.iter_mut().zip(square).for_each(|(count, wrong)| *count += wrong.count_ones());
        }
    }
    counts
}

#[cfg(test)]
mod tests {
    use super::*;
    use chipwright_golden::Rng;
    use rand::{Rng as _, SeedableRng};

    #[test]
    fn intervals_hold_the_true_rates_95_times_in_100_though_errors_come_in_bursts() {
        let (mut rng, mut held) = (Rng::seed_from_u64(1), [0, 0]);
        for _ in 0..2000 {
            let mut frame = || if rng.random_bool(0.05) { rng.random_range(1..20) } else { 0 };
            let counts = Counts::of(&[(); 1000].map(|()| frame()));
            for (held, (metric, truth)) in
                held.iter_mut().zip([(Metric::Fer, 0.05), (Metric::Ber, 0.005)])
            {
                let Estimate { low, high, .. } = counts.estimate(metric, 100);
                *held += u32::from((low..=high).contains(&truth));
            }
        }
        assert!(held.iter().all(|held| (1860..1940).contains(held)), "{held:?}");
    }

    #[test]
    fn no_errors_give_the_rule_of_three() {
        let bound = Counts::of(&[0; 3000]).estimate(Metric::Fer, 8).high;
        assert!((bound - 1e-3).abs() < 1e-5);
    }
}
