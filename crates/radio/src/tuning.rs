//! Sample rates and frequency offsets.

use crate::{Complex32, phy::Modem};
use chipwright_base::{Error, Result};
use num_complex::Complex64;
use std::f64::consts::TAU;

/// The highest sample rate, in samples per second.
pub const MAX_RATE: f64 = 1e9;

/// Reads a frequency such as `4000000`, `4e6`, `4M`, `4 MS/s` or `-250kHz`.
pub fn parse_hz(text: &str) -> Result<f64> {
    let lower = text.trim().to_lowercase().replace('_', "");
    let bare = ["hz", "sps", "s/s"].iter().find_map(|unit| lower.strip_suffix(unit));
    let bare = bare.unwrap_or(&lower);
    let prefixes = [('k', 1e3), ('m', 1e6), ('g', 1e9)];
    let scaled =
        prefixes.iter().find_map(|&(prefix, scale)| Some((bare.strip_suffix(prefix)?, scale)));
    let (digits, scale) = scaled.unwrap_or((bare, 1.0));
    let hz = digits.trim().parse::<f64>().ok().map(|number| number * scale);
    hz.filter(|hz| hz.is_finite())
        .ok_or_else(|| Error::input("write a frequency as 4000000, 4e6 or 4M"))
}

/// Refuses a rate that cannot hold the modem's signal `offset_hz` from the centre.
pub fn check(modem: &dyn Modem, rate: f64, offset_hz: f64) -> Result<()> {
    let least = modem.chip_rate();
    if !(least..=MAX_RATE).contains(&rate) {
        return Err(Error::input(format!("a sample rate of {rate} Hz cannot hold this signal"))
            .note(format!("the rate must be from {least} to {MAX_RATE} Hz"))
            .help("give --rate in samples per second, such as 4e6 or 4M"));
    }
    let most = (rate - least) / 2.0;
    if offset_hz.abs() > most {
        return Err(Error::input(format!("a channel at {offset_hz} Hz is outside the recording"))
            .note(format!("at {rate} samples per second, --offset-hz reaches ±{most}")));
    }
    Ok(())
}

/// Samples that share one phasor of a [`Mixer`].
const STRIDE: usize = 64;

/// Shifts a stream in frequency. Its output does not depend on the chunks.
pub struct Mixer {
    /// Turns per sample.
    step: f64,
    /// The turn from a stride's first sample to each of its others.
    table: [Complex32; STRIDE],
    taken: u64,
}

fn phasor(turns: f64) -> Complex32 {
    let exact = Complex64::cis(TAU * turns.fract());
    Complex32::new(exact.re as f32, exact.im as f32)
}

impl Mixer {
    /// A mixer that moves a signal up by `hz`.
    pub fn new(hz: f64, rate: f64) -> Self {
        let step = hz / rate;
        Self { step, table: std::array::from_fn(|n| phasor(step * n as f64)), taken: 0 }
    }

    /// Shifts the next samples.
    pub fn shift(&mut self, mut samples: &mut [Complex32]) {
        while self.step != 0.0 && !samples.is_empty() {
            let place = (self.taken % STRIDE as u64) as usize;
            let first = phasor(self.step * (self.taken - place as u64) as f64);
            let (part, rest) = samples.split_at_mut(samples.len().min(STRIDE - place));
            part.iter_mut()
                .zip(&self.table[place..])
                .for_each(|(sample, turn)| *sample *= first * turn);
            (self.taken, samples) = (self.taken + part.len() as u64, rest);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn frequencies_are_read_as_people_write_them() {
        for text in ["4000000", "4e6", "4M", "4 MS/s", "4000kHz", "4_000_000", "4Msps"] {
            assert_eq!(parse_hz(text), Ok(4e6), "{text}");
        }
        assert!(["", "nan", "inf", "fast", "4,5M"].iter().all(|text| parse_hz(text).is_err()));
    }
}
