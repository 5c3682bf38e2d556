//! Tells a frame from the sidelobe of a far stronger one.
//!
//! O-QPSK's sidelobes carry its chips, 30 dB down and more, so a clean recording seems to hold the
//! frame on other channels too. Such an echo begins just as the whole recording's power leaps.

use crate::{
    Complex32,
    channel::Channel,
    phy::{Frame, Modem},
};
use std::collections::VecDeque;

/// Chips in a block, and the blocks on each side of a frame's start that are compared.
const CHIPS: f64 = 32.0;
const SIDE: usize = 4;
/// Blocks that are kept: more than the longest frame and a batch of samples.
const KEPT: usize = 1 << 14;
/// A frame is an echo if the leap is this many times its own power: usually, and where channels lie
/// only two chip rates apart.
const ECHO: [f32; 2] = [2000.0, 500.0];

/// The power of the whole recording, block by block.
pub struct Onsets {
    size: usize,
    echo: f32,
    /// The energy and the count of the samples in the present block.
    open: (f32, usize),
    powers: VecDeque<f32>,
    forgotten: u64,
}

impl Onsets {
    /// For a recording of `modem`'s frames at `rate`.
    pub fn new(modem: &dyn Modem, rate: f64) -> Self {
        let is_close = |pair: &[Channel]| pair[1].hz - pair[0].hz == 2.0 * modem.chip_rate();
        let echo = ECHO[usize::from(modem.channels().windows(2).any(is_close))];
        let size = (CHIPS * rate / modem.chip_rate()).ceil() as usize;
        Self { size, echo, open: (0.0, 0), powers: VecDeque::new(), forgotten: 0 }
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
        // A false header within an echo gives a bad frame, which may begin anywhere.
        let leap = if frame.fcs_ok { after - before } else { after };
        leap > (self.echo * 10_f32.powf(level_db / 10.0)).max(after / 8.0)
    }
}
