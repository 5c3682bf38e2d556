//! The samples that the transmitter cores give.

use crate::modems::iq::{ENVELOPE, Sample, quantise};
use crate::modems::oqpsk::{Band, SAMPLE_RATE};

/// What the core `oqpsk-tx` sends for `chips`.
pub fn modulate(chips: &[u8]) -> Vec<Sample> {
    let samples = Band::Mhz2450.modulate(chips, SAMPLE_RATE);
    samples.into_iter().map(|sample| quantise(sample * ENVELOPE as f32)).collect()
}

/// Sample `number` of a frame's `chips`, in pulses with these `taps`. Chips that start later
/// need not be there.
pub(in crate::modems::oqpsk) fn shape(taps: &[i16], chips: &[u8], number: usize) -> Sample {
    let mut parts = [0; 2];
    for (chip, &tap) in (0..=number / 2).rev().zip(taps[number % 2..].iter().step_by(2)) {
        parts[chip % 2] += chips.get(chip).map_or(0, |&chip| (2 * i16::from(chip) - 1) * tap);
    }
    Sample::new(parts[0], parts[1])
}
