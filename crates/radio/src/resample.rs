//! Changes the sample rate by any ratio, with a windowed-sinc filter that adds no delay.

use crate::Complex32;
use chipwright_golden::codes::lanes::Simd;
use std::f64::consts::PI;

/// The filter's reach on each side, in samples of the lower rate. It is flat to 0.33 of that rate,
/// and 74 dB down from 0.67.
const REACH: f64 = 8.0;
/// Timing steps in a sample of the lower rate.
const STEPS: f64 = 1024.0;
/// Partial sums of I and Q that are kept side by side, which lets the compiler use SIMD.
const LANES: usize = 16;

/// A streaming resampler. Output sample `n` is the input at time `n * from / to`.
pub struct Resampler {
    /// Input samples per output sample.
    ratio: f64,
    /// A filter for each fraction of an input sample, from 0 to 1, with each tap twice. Empty if the
    /// rates are equal.
    filters: Vec<Vec<f32>>,
    /// Input from the next output's first tap on.
    held: Vec<[f32; 2]>,
    /// How many input samples came before `held`, counting the zeros before the stream.
    spent: u64,
    taken: u64,
    made: u64,
}

impl Resampler {
    /// A resampler between two positive rates.
    pub fn new(from: f64, to: f64) -> Self {
        let ratio = from / to;
        let stretch = ratio.max(1.0);
        let half = ((REACH * stretch).ceil() as usize).next_multiple_of(LANES / 4);
        let steps = (STEPS / stretch).ceil() as usize;
        let filter = |step: usize| {
            let centre = (half - 1) as f64 + step as f64 / steps as f64;
            let tap = |n: usize| (kernel((n as f64 - centre) / stretch) / stretch) as f32;
            (0..2 * half).flat_map(|n| [tap(n); 2]).collect()
        };
        let filters = if from == to { Vec::new() } else { (0..=steps).map(filter).collect() };
        Self { ratio, filters, held: vec![[0.0; 2]; half - 1], spent: 0, taken: 0, made: 0 }
    }

    /// Takes more input, and appends the output that it completes.
    pub fn push(&mut self, input: &[Complex32], output: &mut Vec<Complex32>) {
        if self.filters.is_empty() {
            return output.extend_from_slice(input);
        }
        self.held.extend(input.iter().map(|sample| [sample.re, sample.im]));
        self.taken += input.len() as u64;
        self.run(output);
    }

    /// Appends the rest of the output.
    pub fn finish(mut self, output: &mut Vec<Complex32>) {
        if let Some(filter) = self.filters.first() {
            self.held.resize(self.held.len() + filter.len() / 2, [0.0; 2]);
            self.run(output);
        }
    }

    fn run(&mut self, output: &mut Vec<Complex32>) {
        Simd::best().vectorise(
            #[inline(always)]
            || self.filter(output),
        );
    }

    #[inline(always)]
    fn filter(&mut self, output: &mut Vec<Complex32>) {
        loop {
            let time = self.made as f64 * self.ratio;
            let whole = time as u64;
            let step = (time - whole as f64) * (self.filters.len() - 1) as f64 + 0.5;
            let (filter, start) = (&self.filters[step as usize], (whole - self.spent) as usize);
            let window =
                self.held.get(start..start + filter.len() / 2).filter(|_| whole < self.taken);
            let Some(window) = window else {
                let spent = start.min(self.held.len());
                self.held.drain(..spent);
                self.spent += spent as u64;
                return;
            };
            let (mut sums, parts) = ([0.0; LANES], window.as_flattened().as_chunks::<LANES>().0);
            for (parts, taps) in parts.iter().zip(filter.as_chunks::<LANES>().0) {
                (0..LANES).for_each(|lane| sums[lane] += parts[lane] * taps[lane]);
            }
            // Otherwise the compiler fits the loop to the last step, which is only two lanes wide.
            let sums = std::hint::black_box(sums);
            let sum = |at: usize| (sums[at] + sums[at + 8]) + (sums[at + 4] + sums[at + 12]);
            output.push(Complex32::new(sum(0) + sum(2), sum(1) + sum(3)));
            self.made += 1;
        }
    }
}

/// A whole signal at another rate.
pub fn convert(samples: &[Complex32], from: f64, to: f64) -> Vec<Complex32> {
    let (mut resampler, mut output) = (Resampler::new(from, to), Vec::new());
    resampler.push(samples, &mut output);
    resampler.finish(&mut output);
    output
}

/// A sinc under a Blackman window.
fn kernel(time: f64) -> f64 {
    let (angle, place) = (PI * time, PI * (time / REACH).clamp(-1.0, 1.0));
    let window = 0.42 + 0.5 * place.cos() + 0.08 * (2.0 * place).cos();
    if angle == 0.0 { 1.0 } else { window * angle.sin() / angle }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn tone(hz: f64, rate: f64, count: usize) -> Vec<Complex32> {
        let turns = |n: usize| (hz * n as f64 / rate).fract();
        (0..count).map(|n| Complex32::cis((2.0 * PI * turns(n)) as f32)).collect()
    }

    #[test]
    fn a_tone_keeps_its_phase_whatever_the_chunks() {
        for from in [2.4e6, 4e6, 4.0003e6, 5e6, 61.44e6] {
            let input = tone(700e3, from, 9000);
            let output = convert(&input, from, 4e6);
            assert_eq!(output.len(), (9000.0 * 4e6 / from).ceil() as usize);
            let ideal = tone(700e3, 4e6, output.len() - 20);
            assert!(
                output.iter().zip(ideal).skip(20).all(|(got, ideal)| (got - ideal).norm() < 2e-3)
            );
            let (mut resampler, mut pieces) = (Resampler::new(from, 4e6), Vec::new());
            input.chunks(7).for_each(|chunk| resampler.push(chunk, &mut pieces));
            resampler.finish(&mut pieces);
            assert_eq!(pieces, output);
        }
    }

    #[test]
    fn the_next_channel_does_not_alias() {
        let output = convert(&tone(3.5e6, 20e6, 2000), 20e6, 4e6);
        assert!(output[20..380].iter().all(|sample| sample.norm() < 2e-4));
    }
}
