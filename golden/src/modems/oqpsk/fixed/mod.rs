//! The fixed-point receiver: bit for bit what the core `oqpsk-rx` computes.

mod detector;
mod framer;
mod front;
mod record;
#[cfg(test)]
mod tests;
mod tracker;

pub use crate::modems::iq::{Sample, from_beat, quantise, to_beat};
pub use framer::Nibble;
pub use record::{Receiver, reception};

use super::design::*;
use crate::codes::lanes::Simd;
use detector::{Detector, Peak};
use framer::{Framer, Readings, Stage};
use front::{BLOCK, Front, Polar};
use tracker::Tracker;

/// What the core `oqpsk-tx` sends for `chips`.
pub fn modulate(chips: &[u8]) -> Vec<Sample> {
    let samples = super::modulate(chips, super::SAMPLE_RATE);
    samples.into_iter().map(|sample| quantise(sample * ENVELOPE as f32)).collect()
}

/// What a sample does to the queue of records.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Write {
    /// Adds to the open record.
    Append(Nibble),
    /// Drops the open record, if there is one.
    Discard,
}

/// The part of the receiver that keeps step with the samples.
pub struct Demodulator {
    bank: Bank,
    front: Front,
    detector: Detector,
    tracker: Tracker,
    framer: Framer,
    /// Samples taken.
    time: usize,
    simd: Simd,
    delay: [Polar; DELAY.next_power_of_two()],
    peaks: [Peak; DETECTOR_LAG],
    /// The score that last restarted the tracker.
    best: u16,
    level: i32,
}

impl Demodulator {
    /// A demodulator just after reset.
    pub fn new(bank: Bank, payload: Option<PayloadLengths>) -> Self {
        Self {
            bank,
            front: Front::new(),
            detector: Detector::new(bank),
            tracker: Tracker::new(),
            framer: Framer::new(payload),
            time: 0,
            simd: Simd::best(),
            delay: [Polar::default(); _],
            peaks: Default::default(),
            best: 0,
            level: 0,
        }
    }

    /// Takes samples, and passes on what they write: each at most once.
    pub fn push(&mut self, samples: &[Sample], writes: &mut Vec<Write>) {
        let (mut polars, mut peaks) = ([Polar::default(); BLOCK], [Peak::default(); BLOCK]);
        self.simd.vectorise(
            #[inline(always)]
            || {
                for samples in samples.chunks(BLOCK) {
                    let (polars, peaks) =
                        (&mut polars[..samples.len()], &mut peaks[..samples.len()]);
                    self.front.run(samples, polars);
                    self.detector.run(self.time, polars, peaks);
                    for (&polar, &peak) in polars.iter().zip(&*peaks) {
                        if let Some(write) = self.step(polar, peak) {
                            writes.push(write);
                        }
                    }
                }
            },
        );
    }

    #[inline(always)]
    fn step(&mut self, polar: Polar, peak: Peak) -> Option<Write> {
        let (time, warm) = (self.time, self.time >= WARM_UP);
        self.time += 1;
        let peak = std::mem::replace(&mut self.peaks[time % DETECTOR_LAG], peak);
        self.delay[time % self.delay.len()] = polar;
        let late = self.delay[time.wrapping_sub(DELAY) % self.delay.len()];
        let level = self.level >> LEVEL_SHIFT;
        if warm {
            self.level += i32::from(late.log) - level;
        }
        let (mut bar, mut write) = (self.bank.threshold, None);
        if self.framer.stage != Stage::Idle {
            if self.framer.advance() {
                self.judge(time);
            }
            bar = self.bar();
            write = self.framer.write().map(Write::Append);
            if self.tracker.step(late, level) {
                self.framer.take(self.tracker.chips);
            }
        }
        if peak.score() > bar {
            self.best = peak.score();
            self.tracker.restart(self.bank.frequency(peak.bin()), peak.score() > self.bank.strong);
            self.framer.restart();
            return Some(Write::Discard);
        }
        write
    }

    fn judge(&mut self, time: usize) {
        if let Some(error) = self.framer.phase_error().filter(|_| self.tracker.age > AIDED_SYMBOLS)
        {
            self.tracker.steer(error, SYMBOL_GAINS);
        }
        self.framer.verdict(
            self.tracker.age < OPEN_SYMBOLS,
            Readings {
                rssi: (self.level >> (LEVEL_SHIFT - 2)) as u8,
                cfo: (self.tracker.frequency >> (FREQUENCY_BITS - 8)) as u8,
                time: time as u32,
            },
        );
    }

    /// The score that a peak must beat to restart the tracker.
    #[inline]
    fn bar(&self) -> u16 {
        match self.framer.stage {
            Stage::Idle => self.bank.threshold,
            Stage::Preamble if self.tracker.age < OPEN_SYMBOLS || self.framer.doubt > 0 => {
                self.best
            }
            Stage::Chips if self.framer.remaining >= SAFE_CHIPS => self.bank.intruder,
            _ => u16::MAX,
        }
    }
}
