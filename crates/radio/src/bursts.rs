//! Counts bursts of energy, to tell a silent recording from a misread one.

use crate::Complex32;

const BLOCK: usize = 128;
/// A step in power of 6 dB starts or ends a burst.
const STEP: f32 = 4.0;

#[derive(Default)]
pub struct Bursts {
    /// The sum, the energy and the count of the samples in the present block.
    block: (Complex32, f32, usize),
    /// The lowest power since the last burst, or the highest within the present one.
    level: Option<f32>,
    inside: bool,
    count: u64,
}

impl Bursts {
    pub fn push(&mut self, mut samples: &[Complex32]) {
        while !samples.is_empty() {
            let (sum, energy, count) = &mut self.block;
            let (part, rest) = samples.split_at(samples.len().min(BLOCK - *count));
            // Sums side by side let the compiler use SIMD.
            let (mut sums, mut squares) = ([Complex32::ZERO; 4], [Complex32::ZERO; 4]);
            let (fours, odd) = part.as_chunks::<4>();
            for four in fours {
                for (lane, sample) in four.iter().enumerate() {
                    sums[lane] += sample;
                    squares[lane] += Complex32::new(sample.re * sample.re, sample.im * sample.im);
                }
            }
            *sum += sums.iter().chain(odd).sum::<Complex32>();
            *energy += squares.iter().map(|square| square.re + square.im).sum::<f32>();
            *energy += odd.iter().map(Complex32::norm_sqr).sum::<f32>();
            (*count, samples) = (*count + part.len(), rest);
            if *count == BLOCK {
                let power = (*energy - sum.norm_sqr() / BLOCK as f32).max(*energy * 1e-4);
                self.block = Default::default();
                self.judge(power);
            }
        }
    }

    fn judge(&mut self, power: f32) {
        let level = self.level.unwrap_or(power);
        if !self.inside && power > STEP * level {
            (self.inside, self.level, self.count) = (true, Some(power), self.count + 1);
        } else if STEP * power < level {
            // A fall with no rise before it ends a burst that the recording started in.
            (self.inside, self.level, self.count) = (false, Some(power), self.count.max(1));
        } else {
            self.level = Some(if self.inside { level.max(power) } else { level.min(power) });
        }
    }

    pub fn count(&self) -> u64 {
        self.count
    }

    /// Whether the recording ended during a burst.
    pub fn inside(&self) -> bool {
        self.inside
    }
}
