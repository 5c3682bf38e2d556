//! The waveform.

use num_complex::Complex32;
use std::f64::consts::{LN_2, PI, TAU};
use std::sync::LazyLock;

/// The Gaussian filter's bandwidth, times a symbol's length.
const BT: f64 = 0.5;
const STEPS: usize = 256;

/// What the Gaussian filter adds to a unit ramp, at `distance` from its corner.
fn rounding(distance: f64) -> f64 {
    static TABLE: LazyLock<Vec<f64>> = LazyLock::new(|| {
        let (sigma, step) = (LN_2.sqrt() / (TAU * BT), 1.0 / STEPS as f64);
        let weight = |x: f64| (-0.5 * (x / sigma).powi(2)).exp() * step / (sigma * TAU.sqrt());
        let term = |at: usize, n: usize| n as f64 * step * weight((at + n) as f64 * step);
        (0..STEPS + 2).map(|at| (0..2 * STEPS).map(|n| term(at, n)).sum()).collect()
    });
    let place = distance * STEPS as f64;
    TABLE[place as usize] * (1.0 - place.fract()) + TABLE[place as usize + 1] * place.fract()
}

/// Continuous-phase FSK with two levels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Modulation {
    /// The distance between the two frequencies, in cycles per symbol.
    pub index: f64,
    /// Whether a Gaussian filter with BT = 0.5 shapes the frequency.
    pub gaussian: bool,
}

impl Modulation {
    /// The phase in radians at `time`, from 0 to 1, in the second of three symbols. It is counted
    /// from where unshaped FSK would begin that symbol.
    pub fn phase(&self, symbols: [u8; 3], time: f64) -> f64 {
        let [before, level, after] = symbols.map(|bit| 2.0 * f64::from(bit) - 1.0);
        let corners = (level - before) * rounding(time) + (after - level) * rounding(1.0 - time);
        PI * self.index * (level * time + if self.gaussian { corners } else { 0.0 })
    }

    /// The waveform of `symbols`, with an envelope of 1. Sample n is at `(n + start) * step`.
    pub fn waveform(&self, symbols: &[u8], step: f64, start: f64) -> Vec<Complex32> {
        let (mut samples, mut phase) = (Vec::new(), 0.0);
        for at in 0..symbols.len() {
            // A time within rounding of the symbol's end belongs to the next.
            let times = (samples.len()..).map(|n| (n as f64 + start) * step - at as f64);
            let sample = |time: f64| phase + self.phase(around(symbols, at), time.max(0.0));
            let angles = times.take_while(|&time| time < 1.0 - 1e-9).map(sample);
            samples.extend(angles.map(|angle| Complex32::cis(angle as f32)));
            phase = (phase + PI * self.index * (2.0 * f64::from(symbols[at]) - 1.0)) % TAU;
        }
        samples
    }
}

/// A symbol between its neighbours. The first and the last stand in for those that they lack.
pub(super) fn around(symbols: &[u8], at: usize) -> [u8; 3] {
    [at.saturating_sub(1), at, (at + 1).min(symbols.len() - 1)].map(|at| symbols[at])
}
