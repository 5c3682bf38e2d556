//! The chips' pulse: a root raised cosine with a roll-off of one half.

use num_complex::Complex32;
use std::{f64::consts::PI, sync::LazyLock};

/// Chips on each side of a pulse's peak.
const SPAN: usize = 4;
const STEPS: usize = 256;
/// Chips of a waveform before its first chip's peak, and after its last's.
const SKIRT: f64 = 2.0;
/// No sum of pulses is larger than this.
const PEAK: f32 = 2.2;

static PULSE: LazyLock<Vec<f32>> = LazyLock::new(|| {
    let value = |step: usize| {
        // The nudge steps round the formula's two removable poles.
        let t = step as f64 / STEPS as f64 + 1e-7;
        (((PI * t / 2.0).sin() + 2.0 * t * (1.5 * PI * t).cos()) / (PI * t * (1.0 - 4.0 * t * t)))
            as f32
    };
    (0..=SPAN * STEPS).map(value).collect()
});

/// The sum of `values`, which are `per_chip` to a chip, under a pulse at index `centre`.
pub(super) fn weigh(values: &[Complex32], centre: f64, per_chip: f64) -> Complex32 {
    let (reach, pulse) = (SPAN as f64 * per_chip, &*PULSE);
    let end = ((centre + reach + 1.0) as usize).min(values.len());
    let term = |index: usize| {
        let step = ((index as f64 - centre).abs() * (STEPS as f64 / per_chip) + 0.5) as usize;
        values[index] * pulse.get(step).copied().unwrap_or(0.0)
    };
    ((centre - reach) as usize..end).map(term).sum()
}

/// The waveform of `chips`, with `per_chip` samples for each and an envelope of at most 1.
pub fn waveform(chips: &[Complex32], per_chip: f64) -> Vec<Complex32> {
    let count = ((chips.len() as f64 + 2.0 * SKIRT) * per_chip) as usize;
    (0..count).map(|index| weigh(chips, index as f64 / per_chip - SKIRT, 1.0) / PEAK).collect()
}
