//! Removes a recording's DC offset.
//!
//! FSK may have a line of its own at the centre, so no notch will do. The offset is the mean of the
//! blocks in which nothing is on the air. In the others, it is the centre of a circle that is fitted
//! by Kåsa's least squares, since a frame's envelope is constant. Noise pulls that towards the frame's
//! own mean, so it counts only for want of quiet blocks.

use crate::Complex32;
use num_complex::Complex64;

/// Quarters of a symbol in a block, and the most samples in each.
const QUARTERS: usize = 128;
const LONGEST_QUARTER: f64 = 512.0;
/// The weight of a busy block beside a quiet one.
const BUSY_WEIGHT: f64 = 1e-4;
/// The quiet blocks, or the busy ones, over which the past fades.
const QUIET_MEMORY: f64 = 64.0;
const BUSY_MEMORY: f64 = 1024.0;
/// Blocks that wait for a quiet one at the start.
const PATIENCE: usize = 16;

/// The normal equations of a circle's centre: `power * centre + skew * conj(centre) = target`.
#[derive(Clone, Copy, Default)]
struct Fit {
    power: f64,
    skew: Complex64,
    target: Complex64,
}

impl Fit {
    fn centre(&self) -> Complex64 {
        let determinant = self.power * self.power - self.skew.norm_sqr();
        let centre = (self.target * self.power - self.skew * self.target.conj()) / determinant;
        if centre.is_finite() { centre } else { Complex64::ZERO }
    }

    fn times(self, weight: f64) -> Self {
        Self { power: self.power * weight, skew: self.skew * weight, target: self.target * weight }
    }

    fn plus(self, other: Self) -> Self {
        Self {
            power: self.power + other.power,
            skew: self.skew + other.skew,
            target: self.target + other.target,
        }
    }

    /// That of a quiet block, which counts for more the less `power` it has.
    fn of_mean(mean: Complex64, power: f64) -> Self {
        Self { power: 1.0, skew: Complex64::ZERO, target: mean }.times(power.recip())
    }

    /// That of a busy `block`, which counts for more the better it fits.
    fn of_circle(block: &[Complex32], mean: Complex64) -> Self {
        let (mut power, mut fourth, mut skew, mut third) =
            (0.0, 0.0, Complex64::ZERO, Complex64::ZERO);
        for sample in block {
            let x = wide(*sample) - mean;
            let size = x.norm_sqr();
            (power, fourth, skew, third) =
                (power + size, fourth + size * size, skew + x * x, third + x * size);
        }
        let count = block.len() as f64;
        let (power, skew, third) = (power / count, skew / count, third / count);
        // A line of samples, or a single point, must still have a centre.
        let firm = 1.001 * power + 1e-9 * mean.norm_sqr();
        let explained =
            2.0 * (Self { power: firm, skew, target: third }.centre() * third.conj()).re;
        let misfit = (fourth / count - power * power - explained).max(1e-4 * firm * firm);
        let target = third + mean * firm + skew * mean.conj();
        Self { power: firm, skew, target }.times(BUSY_WEIGHT / misfit)
    }
}

fn wide(sample: Complex32) -> Complex64 {
    Complex64::new(sample.re.into(), sample.im.into())
}

/// A stream without its DC offset. Its output does not depend on the chunks.
pub struct Centring {
    quarter: usize,
    held: Vec<Complex32>,
    /// The held samples that have been measured.
    measured: usize,
    /// Blocks that may still wait.
    patience: usize,
    fit: Fit,
    /// Whether the latest silence was zeros, as in a recording that no radio made.
    is_made: bool,
}

impl Centring {
    /// For a stream with so many samples in a symbol.
    pub fn new(oversampling: f64) -> Self {
        let quarter = (oversampling / 4.0).round().clamp(1.0, LONGEST_QUARTER) as usize;
        Self {
            quarter,
            held: Vec::new(),
            measured: 0,
            patience: PATIENCE,
            fit: Fit::default(),
            is_made: false,
        }
    }

    /// The mean of a block, and the power of the rest of it if that is white. A weak preamble may pass
    /// for white from one quarter to the next, but it also repeats after two symbols.
    fn mean_and_noise(&self, block: &[Complex32]) -> (Complex64, Option<f64>) {
        let sum = |samples: &[Complex32]| samples.iter().copied().map(wide).sum::<Complex64>();
        let mut parts: Vec<Complex64> = block.chunks(self.quarter).map(sum).collect();
        let mean = parts.iter().sum::<Complex64>() / QUARTERS as f64;
        parts.iter_mut().for_each(|part| *part -= mean);
        let after = |lag: usize| {
            parts.iter().zip(&parts[lag..]).map(|(a, b)| a * b.conj()).sum::<Complex64>().norm()
        };
        let power = after(0);
        let white = after(1) < 0.3 * power && after(8) < 0.15 * power;
        let least = 1e-9 * mean.norm_sqr();
        let noise = (white || power <= least).then(|| power.max(least) / block.len() as f64);
        (mean / self.quarter as f64, noise.filter(|&noise| noise > 0.0))
    }

    fn measure(&mut self, size: usize) {
        let block = &self.held[self.measured..][..size];
        if block.iter().any(|sample| *sample != Complex32::ZERO) {
            let (mean, noise) = self.mean_and_noise(block);
            let (memory, fit) = match noise {
                Some(noise) => {
                    (self.is_made, self.patience) = (false, 0);
                    let has_moved = (mean - self.fit.centre()).norm_sqr() > noise;
                    (if has_moved { 1.0 } else { QUIET_MEMORY }, Fit::of_mean(mean, noise))
                }
                None => (BUSY_MEMORY, Fit::of_circle(block, mean)),
            };
            self.fit = self.fit.times(1.0 - memory.recip()).plus(fit);
        } else if self.fit.power > 0.0 {
            (self.is_made, self.patience) = (true, 0);
        }
        (self.measured, self.patience) = (self.measured + size, self.patience.saturating_sub(1));
    }

    /// Takes more of the stream, or with `end` the last of it, and returns what is settled.
    pub fn push(&mut self, samples: &[Complex32], end: bool) -> Vec<Complex32> {
        self.held.extend_from_slice(samples);
        let (size, mut output) = (QUARTERS * self.quarter, Vec::with_capacity(self.held.len()));
        let less = |this: &Self| {
            let centre = if this.is_made { Complex64::ZERO } else { this.fit.centre() };
            let offset = Complex32::new(centre.re as f32, centre.im as f32);
            // Zeros are padding.
            move |&sample: &Complex32| {
                if sample == Complex32::ZERO { sample } else { sample - offset }
            }
        };
        while self.measured + size <= self.held.len() {
            self.measure(size);
            if self.patience == 0 {
                output.extend(self.held[output.len()..self.measured].iter().map(less(self)));
            }
        }
        self.held.drain(..output.len());
        self.measured -= output.len();
        if end {
            output.extend(self.held.iter().map(less(self)));
            *self = Self::new(4.0 * self.quarter as f64);
        }
        output
    }
}
