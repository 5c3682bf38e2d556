//! A frame as a receiver sees it, for tests and co-simulation.

use super::Modulation;
use crate::Rng;
use num_complex::Complex32;
use rand::Rng as _;
use rand_distr::StandardNormal;
use std::f64::consts::TAU;

/// A transmitter, and what lies between it and a receiver.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Air {
    /// What the transmitter really sends.
    pub modulation: Modulation,
    /// The receiver's samples in one of the transmitter's symbols.
    pub oversampling: f64,
    /// The signal's envelope.
    pub envelope: f32,
    /// The energy of a symbol over the noise's density.
    pub esn0_db: f32,
    /// The carrier's offset, in cycles per symbol.
    pub offset: f64,
}

impl Air {
    /// `symbols` with a random phase and timing, between two silences of so many symbols, in noise.
    pub fn carry(&self, symbols: &[u8], margins: [usize; 2], rng: &mut Rng) -> Vec<Complex32> {
        let (step, phase) = (1.0 / self.oversampling, rng.random::<f64>());
        let [before, after] = margins.map(|symbols| symbols as f64 * self.oversampling);
        let mut samples = vec![Complex32::ZERO; before as usize];
        samples.extend(self.modulation.waveform(symbols, step, rng.random()));
        samples.resize(samples.len() + after as usize, Complex32::ZERO);
        let power = self.oversampling as f32 / 2.0 * 10f32.powf(-self.esn0_db / 10.0);
        for (n, sample) in samples.iter_mut().enumerate() {
            let turns = (phase + n as f64 * step * self.offset).fract();
            let noise = Complex32::new(rng.sample(StandardNormal), rng.sample(StandardNormal));
            *sample *= Complex32::cis((TAU * turns) as f32);
            *sample = (*sample + noise * power.sqrt()) * self.envelope;
        }
        samples
    }
}
