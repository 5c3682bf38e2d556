//! Finds preambles: a symbol's matched filter at each of a bank of carrier offsets.

use crate::modems::oqpsk::{SAMPLE_RATE, SYMBOL_CHIPS, SYMBOL_SAMPLES, frame};
use num_complex::Complex32;
use std::f32::consts::TAU;

const BINS: usize = 16;
/// Under half of the 62.5 kHz at which a symbol's correlation has its first null.
pub const BIN_HZ: f32 = 30e3;
/// The share of its score that a cell keeps from one symbol to the next.
const MEMORY: f32 = 0.8;
/// Noise scores 1/32 on average and a clean preamble about 0.7.
const THRESHOLD: f32 = 0.105;
/// A peak is reported once nothing has beaten it for this many samples.
const PATIENCE: i64 = 3 * SYMBOL_SAMPLES as i64 / 2;

type Bins = [f32; BINS];

/// Where a run of preamble symbols seems to end.
#[derive(Clone, Copy, Debug)]
pub struct Candidate {
    /// The sample on which the last chip of a symbol peaks.
    pub sample: i64,
    /// The carrier offset, to within a bin.
    pub cfo_hz: f32,
    score: f32,
}

pub struct Detector {
    /// For each chip of the preamble's symbol, the conjugate of what each bin expects.
    taps: Vec<(Bins, Bins)>,
    /// For each sample of a symbol.
    scores: Vec<Bins>,
    best: Option<Candidate>,
}

fn bin_hz(bin: usize) -> f32 {
    (bin as f32 - (BINS - 1) as f32 / 2.0) * BIN_HZ
}

impl Detector {
    pub fn new() -> Self {
        let tap = |(chip, &value): (usize, &u8)| {
            let each: [Complex32; BINS] = std::array::from_fn(|bin| {
                let turns = bin_hz(bin) * (2 * chip) as f32 / SAMPLE_RATE as f32;
                let axis = (chip % 2) as f32 / 4.0;
                Complex32::from_polar(2.0 * f32::from(value) - 1.0, -TAU * (turns + axis))
            });
            (each.map(|tap| tap.re), each.map(|tap| tap.im))
        };
        let taps = frame::spread([0]).iter().enumerate().map(tap).collect();
        Self { taps, scores: vec![[0.0; BINS]; SYMBOL_SAMPLES], best: None }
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
        let scale = (1.0 - MEMORY) / (SYMBOL_CHIPS as f32 * energy).max(1e-30);
        let scores = &mut self.scores[sample.rem_euclid(SYMBOL_SAMPLES as i64) as usize];
        for bin in 0..BINS {
            // The constant keeps silence from decaying into slow subnormal numbers.
            let power = re[bin] * re[bin] + im[bin] * im[bin];
            scores[bin] = MEMORY * scores[bin] + scale * power + 1e-9;
        }
        for (bin, &score) in scores.iter().enumerate() {
            if score > self.best.map_or(THRESHOLD, |best| best.score) {
                self.best = Some(Candidate { sample, cfo_hz: bin_hz(bin), score });
            }
        }
        self.best.take_if(|best| sample - best.sample >= PATIENCE)
    }
}
