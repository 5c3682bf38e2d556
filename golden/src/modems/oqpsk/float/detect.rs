//! Finds preambles: a symbol's matched filter at each of a bank of carrier offsets.

use crate::modems::oqpsk::Band;
use num_complex::Complex32;
use std::f32::consts::TAU;

const BINS: usize = 16;
/// The share of its score that a cell keeps from one symbol to the next.
const MEMORY: f32 = 0.8;

type Bins = [f32; BINS];

/// Where a run of preamble symbols seems to end.
#[derive(Clone, Copy, Debug)]
pub struct Candidate {
    /// The sample on which the last chip of a symbol peaks.
    pub sample: i64,
    /// The carrier's turn per chip, to within a bin.
    pub omega: f32,
    score: f32,
}

pub struct Detector {
    band: Band,
    /// Noise scores one over the chips in a symbol on average, and a clean preamble about 0.7.
    threshold: f32,
    /// For each chip of the preamble's symbol, the conjugate of what each bin expects.
    taps: Vec<(Bins, Bins)>,
    /// For each sample of a symbol.
    scores: Vec<Bins>,
    best: Option<Candidate>,
}

/// The bins' spacing in radians a chip: under half of the offset at which a symbol's correlation has
/// its first null.
pub fn spacing(band: Band) -> f32 {
    TAU * if band.is_sub_ghz() { 0.024 } else { 0.015 }
}

fn omega(band: Band, bin: usize) -> f32 {
    (bin as f32 - (BINS - 1) as f32 / 2.0) * spacing(band)
}

impl Detector {
    pub fn new(band: Band) -> Self {
        let tap = |(chip, &value): (usize, &u8)| {
            let each: [Complex32; BINS] = std::array::from_fn(|bin| {
                let angle = omega(band, bin) * chip as f32 + (chip % 2) as f32 * TAU / 4.0;
                Complex32::from_polar(2.0 * f32::from(value) - 1.0, -angle)
            });
            (each.map(|tap| tap.re), each.map(|tap| tap.im))
        };
        Self {
            band,
            threshold: if band.is_sub_ghz() { 0.19 } else { 0.105 },
            taps: band.spread([0]).iter().enumerate().map(tap).collect(),
            scores: vec![[0.0; BINS]; band.symbol_samples()],
            best: None,
        }
    }

    /// Takes the symbol's worth of matched-filter output that ends at `sample`.
    pub fn step(&mut self, window: &[Complex32], sample: i64) -> Option<Candidate> {
        let (mut re, mut im, mut energy) = ([0.0; BINS], [0.0; BINS], 0.0);
        for (pair, (tap_re, tap_im)) in window.chunks_exact(2).zip(&self.taps) {
            let value = pair[1];
            energy += value.norm_sqr();
            for bin in 0..BINS {
                re[bin] += value.re * tap_re[bin] - value.im * tap_im[bin];
                im[bin] += value.re * tap_im[bin] + value.im * tap_re[bin];
            }
        }
        let scale = (1.0 - MEMORY) / (self.taps.len() as f32 * energy).max(1e-30);
        let symbol = self.band.symbol_samples() as i64;
        let scores = &mut self.scores[(sample & (symbol - 1)) as usize];
        for bin in 0..BINS {
            // The constant keeps silence from decaying into slow subnormal numbers.
            let power = re[bin] * re[bin] + im[bin] * im[bin];
            scores[bin] = MEMORY * scores[bin] + scale * power + 1e-9;
        }
        for (bin, &score) in scores.iter().enumerate() {
            if score > self.best.map_or(self.threshold, |best| best.score) {
                self.best = Some(Candidate { sample, omega: omega(self.band, bin), score });
            }
        }
        // A peak is reported once nothing has beaten it for a symbol and a half.
        self.best.take_if(|best| 2 * (sample - best.sample) >= 3 * symbol)
    }
}
