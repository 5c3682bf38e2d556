//! A frame as a receiver sees it, for tests and co-simulation.

use super::Band;
use crate::Rng;
use num_complex::{Complex32, Complex64};
use rand::Rng as _;
use rand_distr::StandardNormal;
use std::f64::consts::TAU;

/// What lies between two radios.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Air {
    /// The signal's envelope.
    pub envelope: f32,
    /// The energy of a chip over the noise's density.
    pub esn0_db: f32,
    /// The carrier's offset.
    pub cfo_hz: f64,
    /// How much faster the transmitter's clock is.
    pub clock_ppm: f64,
}

impl Air {
    /// Nothing at all.
    pub const CLEAR: Self =
        Self { envelope: 1.0, esn0_db: f32::INFINITY, cfo_hz: 0.0, clock_ppm: 0.0 };

    /// The largest offsets that the standard allows at 2.4 GHz, with a random sign.
    pub fn worst(envelope: f32, esn0_db: f32, rng: &mut Rng) -> Self {
        let sign = if rng.random() { 1.0 } else { -1.0 };
        Self { envelope, esn0_db, cfo_hz: sign * 196e3, clock_ppm: sign * 80.0 }
    }

    /// [`shift_in`](Self::shift_in) at 2.4 GHz.
    pub fn shift(&self, chips: &[u8], margins: [usize; 2], rng: &mut Rng) -> Vec<Complex32> {
        self.shift_in(Band::Mhz2450, chips, margins, rng)
    }

    /// [`carry_in`](Self::carry_in) at 2.4 GHz.
    pub fn carry(&self, chips: &[u8], margins: [usize; 2], rng: &mut Rng) -> Vec<Complex32> {
        self.carry_in(Band::Mhz2450, chips, margins, rng)
    }

    /// `chips` at the band's sample rate with a random phase and timing, between two silences.
    pub fn shift_in(
        &self,
        band: Band,
        chips: &[u8],
        [before, after]: [usize; 2],
        rng: &mut Rng,
    ) -> Vec<Complex32> {
        let (delay, pace) = (before as f64 + rng.random::<f64>(), 1.0 + self.clock_ppm * 1e-6);
        let mut carrier = Complex64::from_polar(self.envelope.into(), rng.random_range(0.0..TAU));
        let turn = Complex64::cis(TAU * self.cfo_hz / band.sample_rate());
        let sample = |n: usize| {
            carrier *= turn;
            band.waveform(chips, (n as f64 - delay) / 2.0 * pace)
                * Complex32::new(carrier.re as f32, carrier.im as f32)
        };
        let length = ((2 * band.duration(chips.len())) as f64 / pace).ceil() as usize;
        (0..before + length + after).map(sample).collect()
    }

    /// [`shift_in`](Self::shift_in), with the noise.
    pub fn carry_in(
        &self,
        band: Band,
        chips: &[u8],
        margins: [usize; 2],
        rng: &mut Rng,
    ) -> Vec<Complex32> {
        let sigma = self.envelope * 10f32.powf(-self.esn0_db / 20.0);
        let mut samples = self.shift_in(band, chips, margins, rng);
        for sample in &mut samples {
            *sample +=
                Complex32::new(rng.sample(StandardNormal), rng.sample(StandardNormal)) * sigma;
        }
        samples
    }
}
