//! Non-coherent detection over five symbols, which follows carrier, timing and modulation index.

use super::preamble::{Estimate, wide};
use crate::modems::sun::{Modulation, OVERSAMPLING};
use num_complex::{Complex32, Complex64};
use std::f64::consts::{PI, TAU};

/// Symbols that are weighed together. The middle one is decided.
const SPAN: usize = 5;
/// The loops start quick, and slow down over so many symbols.
const SETTLING: f64 = 64.0;

/// The strength of the likeliest path, and its share of the energy in the channel.
#[derive(Clone, Copy, Default)]
pub(super) struct Quality {
    pub level: f64,
    pub coherence: f64,
}

pub(super) struct Demodulator<'a> {
    samples: &'a [Complex32],
    modulation: Modulation,
    /// The conjugate of a symbol's waveform for each three bits, oldest lowest, and their index.
    templates: ([[Complex64; OVERSAMPLING]; 8], f64),
    /// Of the latest symbols: the correlation with each template, and the energy.
    recent: [([Complex64; 8], f64); SPAN],
    /// The sample at which the next symbol starts, and the carrier's phase there.
    time: f64,
    phase: f64,
    taken: usize,
    /// The bit before those in `recent`.
    oldest: usize,
    pub offset: f64,
    pub quality: Quality,
    /// Each symbol so far, and the sample after it.
    pub soft: Vec<f32>,
    pub ends: Vec<f64>,
}

fn templates(modulation: Modulation) -> ([[Complex64; OVERSAMPLING]; 8], f64) {
    let template = |bits: usize| {
        let symbols = [0, 1, 2].map(|n| (bits >> n & 1) as u8);
        let phase = |n: usize| modulation.phase(symbols, n as f64 / OVERSAMPLING as f64);
        std::array::from_fn(|n| Complex64::cis(-phase(n)))
    };
    (std::array::from_fn(template), modulation.index)
}

impl<'a> Demodulator<'a> {
    /// Starts in the window at the head of `samples`.
    pub fn new(samples: &'a [Complex32], estimate: Estimate) -> Self {
        Self {
            samples,
            modulation: estimate.modulation,
            templates: templates(estimate.modulation),
            recent: Default::default(),
            time: estimate.start as f64,
            phase: 0.0,
            taken: 0,
            oldest: 0,
            offset: estimate.offset,
            quality: Quality::default(),
            soft: Vec::new(),
            ends: Vec::new(),
        }
    }

    /// About how many samples it takes to decide `symbols` in all.
    pub fn samples_for(&self, symbols: usize) -> usize {
        self.time as usize + (symbols.saturating_sub(self.soft.len()) + 1) * OVERSAMPLING
    }

    /// Takes one more symbol, unless the samples have run out.
    pub fn step(&mut self) -> bool {
        let (first, part) = (self.time as usize, self.time.fract());
        let Some(samples) = self.samples.get(first..=first + OVERSAMPLING) else { return false };
        let turn = Complex64::cis(-TAU * self.offset / OVERSAMPLING as f64);
        let mut carrier = Complex64::cis(-self.phase);
        let mut newest = ([Complex64::ZERO; 8], 0.0);
        for (n, pair) in samples.windows(2).enumerate() {
            let sample = (wide(pair[0]) * (1.0 - part) + wide(pair[1]) * part) * carrier;
            carrier *= turn;
            newest.1 += sample.norm_sqr();
            for (sum, template) in newest.0.iter_mut().zip(&self.templates.0) {
                *sum += sample * template[n];
            }
        }
        self.recent.rotate_left(1);
        self.recent[SPAN - 1] = newest;
        self.taken += 1;
        let late = if self.taken > SPAN / 2 { self.decide() } else { 0.0 };
        self.time += OVERSAMPLING as f64 * (1.0 - late);
        self.phase = (self.phase + TAU * self.offset * (1.0 - late)) % TAU;
        true
    }

    /// Each symbol's correlation along the path of `bits`, oldest lowest, turned to a common phase.
    /// `turns` holds each power of a symbol's turn, from -[`SPAN`] on.
    #[inline(always)]
    fn terms(&self, bits: usize, turns: &[Complex64; 2 * SPAN + 1]) -> [Complex64; SPAN] {
        let bits = self.oldest | bits << 1 | (bits >> (SPAN - 1)) << (SPAN + 1);
        let (mut terms, mut power) = ([Complex64::ZERO; SPAN], SPAN);
        for (n, term) in terms.iter_mut().enumerate() {
            *term = self.recent[n].0[bits >> n & 7] * turns[power];
            power = power + 1 - 2 * (bits >> (n + 1) & 1);
        }
        terms
    }

    /// Decides the middle symbol, steers the loops, and returns how far to move the timing back.
    fn decide(&mut self) -> f64 {
        const MIDDLE: usize = SPAN / 2;
        let turn = Complex64::cis(PI * self.modulation.index);
        let mut turns = [Complex64::ONE; 2 * SPAN + 1];
        for n in 1..=SPAN {
            turns[SPAN + n] = turns[SPAN + n - 1] * turn;
            turns[SPAN - n] = turns[SPAN + n].conj();
        }
        let mut best = [(0.0, 0); 2];
        for bits in 0..1 << SPAN {
            let power = self.terms(bits, &turns).iter().sum::<Complex64>().norm_sqr();
            if power > best[bits >> MIDDLE & 1].0 {
                best[bits >> MIDDLE & 1] = (power, bits);
            }
        }
        let (power, bits) = best[usize::from(best[1].0 > best[0].0)];
        let terms = self.terms(bits, &turns);
        self.oldest = bits & 1;

        let energy: f64 = self.recent.iter().map(|(_, energy)| energy).sum();
        let (count, samples) = (self.soft.len() as f64, (SPAN * OVERSAMPLING) as f64);
        let (Quality { level, coherence }, weight) =
            (&mut self.quality, 1.0 / (count + 1.0).min(16.0));
        *level += weight * (power.sqrt() / samples - *level);
        *coherence += weight * (power / (samples * energy).max(f64::MIN_POSITIVE) - *coherence);
        let margin =
            (best[0].0.sqrt() - best[1].0.sqrt()) / (samples * *level).max(f64::MIN_POSITIVE);
        self.soft.push(margin as f32);
        self.ends.push(self.time - ((MIDDLE - 1) * OVERSAMPLING) as f64);

        // From one symbol to the next the phase slips by the error in the carrier, by that in the
        // index if they are equal, and by that in the timing if they differ.
        let unit = (*level * OVERSAMPLING as f64).powi(2).max(f64::MIN_POSITIVE);
        let slip = ((terms[MIDDLE] * terms[MIDDLE - 1].conj()).im / unit).clamp(-1.5, 1.5);
        let sign = if bits >> MIDDLE & 1 == 1 { 1.0 } else { -1.0 };
        let gain = (SETTLING / (count + SETTLING)).max(0.25);
        self.offset += 0.05 * gain * slip / TAU;
        if (bits >> MIDDLE ^ bits >> (MIDDLE - 1)) & 1 == 1 {
            return 0.1 * gain * sign * slip / (TAU * self.modulation.index);
        }
        let index = self.modulation.index + 0.1 * gain * sign * slip / PI;
        self.modulation.index = index.clamp(0.2, 2.5);
        if (self.modulation.index - self.templates.1).abs() > 0.02 {
            self.templates = templates(self.modulation);
        }
        0.0
    }
}
