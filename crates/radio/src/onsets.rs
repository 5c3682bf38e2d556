//! Tells a frame from the sidelobe of a far stronger one.
//!
//! O-QPSK's sidelobes carry its chips, 40 dB down and more, so a clean recording seems to hold the
//! frame on other channels too. Such an echo begins just as the whole recording's power leaps.

use crate::{Complex32, phy::Frame};
use std::collections::VecDeque;

/// Chips in a block, and the blocks on each side of a frame's start that are compared.
const CHIPS: f64 = 32.0;
const SIDE: usize = 4;
/// Blocks that are kept: more than the longest frame and a batch of samples.
const KEPT: usize = 1 << 14;
/// A frame is an echo if the leap is this many times its own power.
const ECHO: f32 = 2000.0;

/// The power of the whole recording, block by block.
pub struct Onsets {
    size: usize,
    /// The energy and the count of the samples in the present block.
    open: (f32, usize),
    powers: VecDeque<f32>,
    forgotten: u64,
}

impl Onsets {
    pub fn new(samples_per_chip: f64) -> Self {
        let size = (CHIPS * samples_per_chip).ceil() as usize;
        Self { size, open: (0.0, 0), powers: VecDeque::new(), forgotten: 0 }
    }

    pub fn push(&mut self, mut samples: &[Complex32]) {
        while !samples.is_empty() {
            let (part, rest) = samples.split_at(samples.len().min(self.size - self.open.1));
            self.open.0 += part.iter().map(Complex32::norm_sqr).sum::<f32>();
            (self.open.1, samples) = (self.open.1 + part.len(), rest);
            if self.open.1 == self.size {
                self.powers.push_back(std::mem::take(&mut self.open).0 / self.size as f32);
            }
        }
        self.forgotten += self.powers.drain(..self.powers.len().saturating_sub(KEPT)).len() as u64;
    }

    /// Whether `frame`, whose `sample` counts the recording's, is an echo.
    pub fn is_echo(&self, frame: &Frame) -> bool {
        let start = (frame.sample / self.size as u64).checked_sub(self.forgotten);
        let (Some(start), Some(level_db)) = (start, frame.rssi_db) else { return false };
        let mean = |first: usize, end: usize| {
            let count = self.powers.len();
            self.powers.range(first.min(count)..end.min(count)).sum::<f32>()
                / (end - first).max(1) as f32
        };
        let start = start as usize;
        let (before, after) =
            (mean(start.saturating_sub(SIDE), start), mean(start + 1, start + 1 + SIDE));
        after - before > (ECHO * 10_f32.powf(level_db / 10.0)).max(after / 8.0)
    }
}
