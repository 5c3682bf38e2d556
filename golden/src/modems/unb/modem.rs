//! From bits to symbols and samples, and from the tones' correlators to soft values.

use crate::gain::{GainControl, Levels};
use num_complex::{Complex32, Complex64};
use std::f64::consts::TAU;

/// A symbol's correlation with each tone.
pub type Bins = [Complex32; 4];

/// What is sent for one symbol's time.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Symbol {
    /// From 0, the lowest, to 3.
    pub tone: u8,
    /// At the symbol's start, in quarter turns.
    pub phase: u8,
}

/// A tone's frequency, in turns per symbol.
pub(super) fn frequency(tone: usize) -> f64 {
    tone as f64 - 1.5
}

/// The point `turns` round the unit circle.
pub(super) fn turn(turns: f64) -> Complex32 {
    let point = Complex64::cis(TAU * turns);
    Complex32::new(point.re as f32, point.im as f32)
}

impl Symbol {
    /// The sample at `time`, which runs from 0 to 1.
    pub fn at(self, time: f64) -> Complex32 {
        turn(f64::from(self.phase) / 4.0 + frequency(self.tone.into()) * time)
    }
}

/// Appends a symbol for every four of `bits`. The first two choose the tone, low bit first. The
/// others set the phase's second difference: 00, 10, 11 and 01 are 0 to 3 quarter turns.
///
/// # Panics
/// If `symbols` does not hold the two that the first difference starts from.
pub fn extend(symbols: &mut Vec<Symbol>, bits: &[u8]) {
    for &[low, high, first, second] in bits.as_chunks().0 {
        let [older, old] = *symbols.last_chunk().expect("two reference symbols");
        let step = 2 * second + (first ^ second);
        let phase = (step + 2 * old.phase + 3 * older.phase) % 4;
        symbols.push(Symbol { tone: low + 2 * high, phase });
    }
}

/// The samples of `symbols`, with an envelope of 1.
pub fn waveform(symbols: &[Symbol], samples_per_symbol: f64) -> Vec<Complex32> {
    let count = (symbols.len() as f64 * samples_per_symbol).round() as usize;
    let sample = |index: usize| {
        let time = index as f64 / samples_per_symbol;
        symbols[time as usize].at(time.fract())
    };
    (0..count).map(sample).collect()
}

/// The strongest tone.
pub(super) fn strongest(bins: &Bins) -> usize {
    let power = bins.map(|bin| bin.norm_sqr());
    (1..4).fold(0, |best, tone| if power[tone] > power[best] { tone } else { best })
}

/// The second difference of three symbols' phases, with a length that says how sure it is.
///
/// A phase's variance is inverse to its symbol's power, and the middle one counts four times.
pub(super) fn second_difference([older, old, new]: [Complex32; 3]) -> Complex32 {
    let wide = |x: Complex32| Complex64::new(x.re.into(), x.im.into());
    let (older, old, new) = (wide(older), wide(old), wide(new));
    let [a, b, c] = [older, old, new].map(|x| x.norm_sqr());
    let scale = (a * c).sqrt() / (b * c + 4.0 * a * c + a * b).max(f64::MIN_POSITIVE);
    let z = new * older * old.conj() * old.conj() * scale;
    Complex32::new(z.re as f32, z.im as f32)
}

/// Four soft values for each symbol but the first two. Their mean size is 1.
///
/// They are approximate log-likelihood ratios, which need neither the noise level nor the fading:
/// a symbol's own power stands for the channel's.
pub fn soft_values(symbols: &[Bins]) -> Vec<f32> {
    soft_values_under(GainControl::Mean, symbols)
}

/// [`soft_values`] under the gain control that a decoder needs. The tones that were not sent give
/// the noise.
pub fn soft_values_under(control: GainControl, symbols: &[Bins]) -> Vec<f32> {
    let decide = |bins: &Bins| {
        let [a, b, c, d] = bins.map(|bin| bin.norm_sqr());
        ([a.max(c) - b.max(d), a.max(b) - c.max(d)], bins[strongest(bins)])
    };
    let decided: Vec<([f32; 2], Complex32)> = symbols.iter().map(decide).collect();
    let mut soft = Vec::with_capacity(4 * symbols.len());
    for three in decided.windows(3) {
        let z = second_difference([0, 1, 2].map(|i| three[i].1)) * Complex32::new(2.0, 2.0);
        // A wrong tone has a random phase, so the phase bits are no surer than any of the three tones.
        let limit = three.iter().flat_map(|(bits, _)| bits).fold(f32::MAX, |a, b| a.min(b.abs()));
        soft.extend(three[2].0);
        soft.extend([z.re, z.im].map(|value| value.abs().min(limit).copysign(value)));
    }
    let mean = soft.iter().map(|value| value.abs()).sum::<f32>() / soft.len() as f32;
    let peaks = || decided.iter().map(|(_, peak)| peak.norm_sqr());
    let all: f32 = symbols.iter().flatten().map(Complex32::norm_sqr).sum();
    let signal = peaks().sum::<f32>().max(f32::MIN_POSITIVE);
    let noise = (all - signal).max(0.0) / (3 * symbols.len()) as f32;
    // In units of the mean, so that the recording's own level does not matter.
    let mean = mean.max(f32::MIN_POSITIVE);
    let weakest = peaks().fold(f32::MAX, f32::min) * symbols.len() as f32 / signal;
    let gain = control.gain(Levels::weighed(1.0, weakest, (2.0 * noise / mean).sqrt()));
    soft.iter_mut().for_each(|value| *value = *value / mean * gain);
    soft
}
