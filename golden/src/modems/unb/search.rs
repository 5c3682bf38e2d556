//! Finds preambles at any time and frequency, by energy alone.

use super::{SAMPLES_PER_SYMBOL as SYMBOL, frame::PREAMBLE, modem::turn};
use num_complex::Complex32;
use std::collections::VecDeque;

/// Samples from one trial of timing to the next.
pub(super) const HOP: usize = 4;
/// Trials of frequency from one tone to the next.
const FINE: usize = 4;
/// The most trials on either side of the centre: eight times the symbol rate.
const REACH: usize = 8 * FINE;
const OFFSETS: usize = 2 * REACH + 1;
const BINS: usize = OFFSETS + 3 * FINE;
/// Hops from a preamble's first symbol to its last.
const SPAN: usize = (PREAMBLE.len() - 1) * SYMBOL / HOP;
/// The least mean share of the four tones' energy in the right one. Noise has 0.25 ± 0.034.
const THRESHOLD: f32 = 0.42;

/// A place where a preamble may be.
#[derive(Clone, Copy, Debug)]
pub(super) struct Candidate {
    /// Its first sample.
    pub start: u64,
    /// The carrier's offset, in turns per symbol.
    pub offset: f64,
    share: f32,
}

/// One symbol's time of samples, seen from each trial of frequency.
struct Spectrum {
    power: [f32; BINS],
    /// The inverse of each trial's power in all four tones.
    weight: [f32; OFFSETS],
}

pub(super) struct Search {
    /// For each sample of a symbol, its factor in every bin.
    kernel: Vec<[Complex32; BINS]>,
    spectra: VecDeque<Spectrum>,
    /// The first sample of the next spectrum.
    pub next: u64,
    best: Option<Candidate>,
}

impl Search {
    pub fn new() -> Self {
        let frequency = |bin: usize| (bin as f64 - REACH as f64) / FINE as f64 - 1.5;
        let factors = |sample: usize| {
            std::array::from_fn(|bin| turn(-frequency(bin) * sample as f64 / SYMBOL as f64))
        };
        let kernel = (0..SYMBOL).map(factors).collect();
        Self { kernel, spectra: VecDeque::new(), next: 0, best: None }
    }

    /// Forgets everything, and goes on from `sample`.
    pub fn restart(&mut self, sample: u64) {
        self.spectra.clear();
        (self.next, self.best) = (sample, None);
    }

    /// The earliest sample at which a candidate may yet start.
    pub fn horizon(&self) -> u64 {
        self.best.map_or(self.next - (HOP * self.spectra.len()) as u64, |best| best.start)
    }

    /// Takes the symbol's time of samples from `next` on. Returns a candidate once no better one has
    /// begun within its preamble.
    pub fn step(&mut self, window: &[Complex32]) -> Option<Candidate> {
        let mut sums = [Complex32::ZERO; BINS];
        for (sample, factors) in window.iter().zip(&self.kernel) {
            sums.iter_mut().zip(factors).for_each(|(sum, factor)| *sum += sample * factor);
        }
        let power = sums.map(|sum| sum.norm_sqr());
        let total = |offset: usize| (0..4).map(|tone| power[offset + FINE * tone]).sum::<f32>();
        let weight = std::array::from_fn(|offset| total(offset).max(f32::MIN_POSITIVE).recip());
        self.spectra.push_back(Spectrum { power, weight });
        self.next += HOP as u64;
        if self.spectra.len() <= SPAN {
            return None;
        }
        let start = self.next - (HOP * self.spectra.len()) as u64;
        let mut shares = [0.0; OFFSETS];
        for (spectrum, &tone) in self.spectra.iter().step_by(SYMBOL / HOP).zip(&PREAMBLE) {
            let power = &spectrum.power[FINE * usize::from(tone)..][..OFFSETS];
            for ((share, power), weight) in shares.iter_mut().zip(power).zip(spectrum.weight) {
                *share += power * weight;
            }
        }
        self.spectra.pop_front();
        for (trial, share) in shares.into_iter().enumerate() {
            let passes = share > THRESHOLD * PREAMBLE.len() as f32;
            if passes && self.best.is_none_or(|best| share > best.share) {
                let offset = (trial as f64 - REACH as f64) / FINE as f64;
                self.best = Some(Candidate { start, offset, share });
            }
        }
        self.best.take_if(|best| start >= best.start + (HOP * SPAN) as u64)
    }
}
