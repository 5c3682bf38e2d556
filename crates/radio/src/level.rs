//! Brings a stream at any level to the integers that a receiver core takes.

use crate::Complex32;
use chipwright_golden::modems::iq::{self, Sample};
use std::collections::VecDeque;

const BLOCK: usize = 64;
/// The samples that settle the gain of their first block.
const WINDOW: usize = 4 * BLOCK;
/// The gain holds until a block would clip, or a whole window stays under the lowest peak.
const HIGHEST_PEAK: f32 = 4095.0;
const LOWEST_PEAK: f32 = 48.0;
const USUAL_PEAK: f32 = 1024.0;
/// A gain falls only as far as this peak. A deep fall within a frame would look like the frame's end.
const PEAK_AFTER_FALL: f32 = 2896.0;
/// Gains are remembered for this many samples: several times the longest frame.
const MEMORY: u64 = 1 << 20;

/// A gain that changes seldom, as a front end's does. Its output does not depend on the chunks.
#[derive(Default)]
pub struct Leveller {
    held: Vec<Complex32>,
    /// Each gain, with the first sample that had it.
    gains: VecDeque<(u64, f32)>,
    given: u64,
}

fn peak(samples: &[Complex32]) -> f32 {
    // Sizes order as their bits do, and integers vectorise.
    let size = |x: f32| x.abs().to_bits() as i32;
    f32::from_bits(samples.iter().fold(0, |most, x| most.max(size(x.re)).max(size(x.im))) as u32)
}

impl Leveller {
    /// Takes more of the stream, or with `end` the last of it, and returns what is settled.
    pub fn push(&mut self, samples: &[Complex32], end: bool) -> Vec<Sample> {
        self.held.extend_from_slice(samples);
        let mut output = Vec::with_capacity(self.held.len());
        while self.held.len() - output.len() >= if end { 1 } else { WINDOW } {
            let rest = &self.held[output.len()..];
            let [block, window] = [BLOCK, WINDOW].map(|count| &rest[..rest.len().min(count)]);
            let mut gain = self.gains.back().map_or(0.0, |&(_, gain)| gain);
            let now = gain * peak(block);
            if now > HIGHEST_PEAK || now < LOWEST_PEAK && gain * peak(window) < LOWEST_PEAK {
                let wanted =
                    if now > HIGHEST_PEAK { PEAK_AFTER_FALL } else { USUAL_PEAK } / peak(window);
                if wanted.is_finite() {
                    gain = wanted;
                    self.gains.push_back((self.given + output.len() as u64, gain));
                }
            }
            output.extend(block.iter().map(|sample| iq::quantise(sample * gain)));
        }
        self.held.drain(..output.len());
        while self.gains.get(1).is_some_and(|&(from, _)| from + MEMORY < self.given) {
            self.gains.pop_front();
        }
        self.given += output.len() as u64;
        output
    }

    /// The gain that a recent sample had, in dB.
    pub fn gain_db(&self, sample: u64) -> f32 {
        let found = self.gains.iter().rfind(|&&(from, _)| from <= sample);
        found.map_or(0.0, |(_, gain)| 20.0 * gain.log10())
    }
}
