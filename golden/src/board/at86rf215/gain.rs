//! The receiver's automatic gain control, and its reading of the level (6.2.3).

use crate::modems::iq::{self, Sample};
use num_complex::Complex32;

/// The size of a step of gain, and the steps from the least gain to the most.
const STEP_DB: f32 = 3.0;
const MOST_STEPS: f32 = 23.0;
/// The level that it aims for, under full scale (table 6-18).
const TARGET_DB: f32 = -30.0;
/// The level that is at full scale under the most gain. The data sheet gives none. With this one, the
/// noise stays just below the target.
const FULL_SCALE_DBM: f32 = -70.0;
/// The samples that it averages, at the end of each update (table 6-17).
const AVERAGED: usize = 8;

/// Turns the signal at the antenna, whose unit is the envelope of 0 dBm, into the chip's samples.
#[derive(Clone, Debug)]
pub struct GainControl {
    /// Samples in an update (table 6-12).
    period: usize,
    /// The level at full scale, if the gain is fixed.
    fixed: Option<f32>,
    count: usize,
    energy: f32,
    /// Steps below the most gain.
    steps: f32,
    gain: f32,
    level_dbm: i8,
}

fn gain_for(full_scale_dbm: f32) -> f32 {
    4096.0 * 10f32.powf(-full_scale_dbm / 20.0)
}

impl GainControl {
    /// The chip's, at `sample_rate`.
    pub fn new(sample_rate: f64) -> Self {
        let (period, gain) = (if sample_rate < 4e6 { 29 } else { 35 }, gain_for(FULL_SCALE_DBM));
        Self { period, fixed: None, count: 0, energy: 0.0, steps: 0.0, gain, level_dbm: -127 }
    }

    /// That of a plain converter, which has none.
    pub fn fixed(sample_rate: f64, full_scale_dbm: f32) -> Self {
        Self {
            fixed: Some(full_scale_dbm),
            gain: gain_for(full_scale_dbm),
            ..Self::new(sample_rate)
        }
    }

    /// The level at the latest update.
    pub fn level_dbm(&self) -> i8 {
        self.level_dbm
    }

    /// Takes the next sample.
    #[inline]
    pub fn push(&mut self, signal: Complex32) -> Sample {
        let sample = iq::quantise(signal * self.gain);
        self.count += 1;
        if self.count + AVERAGED > self.period {
            self.energy += signal.norm_sqr();
        }
        if self.count == self.period {
            self.update();
        }
        sample
    }

    fn update(&mut self) {
        let dbm = 10.0 * (self.energy / AVERAGED as f32).log10().max(-20.0);
        (self.count, self.energy, self.level_dbm) = (0, 0.0, dbm.round().clamp(-127.0, 4.0) as i8);
        let excess = dbm - (FULL_SCALE_DBM + STEP_DB * self.steps + TARGET_DB);
        self.steps = (self.steps + (excess / STEP_DB).trunc()).clamp(0.0, MOST_STEPS);
        self.gain = gain_for(self.fixed.unwrap_or(FULL_SCALE_DBM + STEP_DB * self.steps));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_tone_is_read_in_dbm_and_brought_to_within_a_step_of_the_target() {
        let mut control = GainControl::new(4e6);
        for dbm in [-40, -97, -61, -33] {
            let tone = Complex32::new(10f32.powf(dbm as f32 / 20.0), 0.0);
            let settled = (0..80).map(|_| control.push(tone)).last().unwrap();
            let under_full_scale = 20.0 * (f32::from(settled.re) / 4096.0).log10();
            assert!((under_full_scale - TARGET_DB).abs() < 3.1, "{dbm}: {under_full_scale}");
            assert_eq!(control.level_dbm(), dbm);
        }
    }
}
