//! Removes a recording's DC offset from beneath FSK.
//!
//! FSK may have a line of its own at the centre, so no notch will do. The offset is measured where
//! nothing is on the air: in blocks where, but for their mean, nothing lasts from a quarter of a
//! symbol to the next.

use crate::Complex32;
use num_complex::Complex64;

/// Quarters of a symbol in a block.
const QUARTERS: usize = 128;
/// Quiet blocks over which the offset is averaged.
const MEMORY: f64 = 64.0;
/// Blocks that wait for a first measure of the offset.
const PATIENCE: usize = 16;

/// A stream without its DC offset. Its output does not depend on the chunks.
pub struct Centring {
    quarter: usize,
    held: Vec<Complex32>,
    /// The held samples that have been measured, and the blocks of the stream.
    measured: usize,
    blocks: usize,
    quiet_blocks: f64,
    offset: Complex64,
}

impl Centring {
    /// For a stream with so many samples in a symbol.
    pub fn new(oversampling: f64) -> Self {
        let (quarter, offset) = ((oversampling / 4.0).round().max(1.0) as usize, Complex64::ZERO);
        Self { quarter, held: Vec::new(), measured: 0, blocks: 0, quiet_blocks: 0.0, offset }
    }

    /// The mean of a block, if the rest of it is white. A weak preamble may pass for that, and has a
    /// line at its carrier; but it also repeats after two symbols.
    fn quiet_mean(&self, block: &[Complex32]) -> Option<Complex64> {
        let wide = |sample: &Complex32| Complex64::new(sample.re.into(), sample.im.into());
        let sum = |samples: &[Complex32]| samples.iter().map(wide).sum::<Complex64>();
        let mut parts: Vec<Complex64> = block.chunks(self.quarter).map(sum).collect();
        let mean = parts.iter().sum::<Complex64>() / QUARTERS as f64;
        parts.iter_mut().for_each(|part| *part -= mean);
        let after = |lag: usize| {
            parts.iter().zip(&parts[lag..]).map(|(a, b)| a * b.conj()).sum::<Complex64>().norm()
        };
        let still = after(0) <= 1e-9 * mean.norm_sqr();
        let white = after(1) < 0.3 * after(0) && after(8) < 0.15 * after(0);
        (still || white).then(|| mean / self.quarter as f64)
    }

    /// Takes more of the stream, or with `end` the last of it, and returns what is settled.
    pub fn push(&mut self, samples: &[Complex32], end: bool) -> Vec<Complex32> {
        self.held.extend_from_slice(samples);
        let (size, mut output) = (QUARTERS * self.quarter, Vec::with_capacity(self.held.len()));
        let less =
            |offset: Complex64| move |x| x - Complex32::new(offset.re as f32, offset.im as f32);
        while let Some(block) = self.held.get(self.measured..self.measured + size) {
            if let Some(mean) = self.quiet_mean(block) {
                self.quiet_blocks = MEMORY.min(self.quiet_blocks + 1.0);
                self.offset += (mean - self.offset) / self.quiet_blocks;
            }
            (self.measured, self.blocks) = (self.measured + size, self.blocks + 1);
            if self.quiet_blocks > 0.0 || self.blocks >= PATIENCE {
                let settled = self.held[output.len()..self.measured].iter().copied();
                output.extend(settled.map(less(self.offset)));
            }
        }
        self.held.drain(..output.len());
        self.measured -= output.len();
        if end {
            output.extend(self.held.drain(..).map(less(self.offset)));
            *self = Self::new(4.0 * self.quarter as f64);
        }
        output
    }
}
