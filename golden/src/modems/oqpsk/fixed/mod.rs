//! The fixed-point receiver: bit for bit what the receiver cores compute.

mod detector;
mod framer;
mod front;
mod modulator;
mod record;
#[cfg(test)]
mod tests;
mod tracker;

pub use crate::modems::iq::{Sample, from_beat, quantise, to_beat};
pub use framer::Nibble;
pub use modulator::modulate;
pub(super) use modulator::shape;
pub use record::{Receiver, reception, reception_in};

use super::design::*;
use crate::codes::lanes::Simd;
use detector::{Detector, Peak};
use framer::{Framer, Readings, Stage};
use front::{BLOCK, Front, Polar};
use tracker::{Guidance, Tracker};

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
    design: Design,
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
    tilt: i32,
}

impl Demodulator {
    /// A demodulator just after reset. A [`Bank`] stands for its design at 2.4 GHz.
    pub fn new(design: impl Into<Design>, payload: Option<PayloadLengths>) -> Self {
        Self::of(design.into().for_payload(payload.is_some()), payload)
    }

    fn of(design: Design, payload: Option<PayloadLengths>) -> Self {
        Self {
            design,
            front: Front::new(design.dc_shift),
            detector: Detector::new(design),
            tracker: Tracker::new(design),
            framer: Framer::new(design, payload),
            time: 0,
            simd: Simd::best(),
            delay: [Polar::default(); _],
            peaks: Default::default(),
            best: 0,
            tilt: 0,
        }
    }

    /// Takes samples, and passes on what they write: each at most once.
    pub fn push(&mut self, samples: &[Sample], writes: &mut Vec<Write>) {
        let (mut polars, mut peaks) = ([Polar::default(); BLOCK], [Peak::default(); BLOCK]);
        // A filter that tilts depends on what the sample before did.
        let block = if self.design.tilts() { 1 } else { BLOCK };
        self.simd.vectorise(
            #[inline(always)]
            || {
                for samples in samples.chunks(block) {
                    let (polars, peaks) =
                        (&mut polars[..samples.len()], &mut peaks[..samples.len()]);
                    let tilt = if self.framer.stage == Stage::Idle { 0 } else { self.tilt };
                    self.front.run(self.time, tilt, samples, polars);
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
        let (time, bank) = (self.time, self.design.bank);
        self.time += 1;
        let peak = std::mem::replace(&mut self.peaks[time % DETECTOR_LAG], peak);
        self.delay[time % self.delay.len()] = polar;
        let (mut bar, mut write) = (bank.threshold, None);
        if self.framer.stage != Stage::Idle {
            let calm = self.framer.stage == Stage::Chips && !self.framer.strong;
            if self.framer.advance() {
                self.judge(time, polar.rssi);
            }
            bar = self.bar();
            write = self.framer.write().map(Write::Append);
            let late = self.delay[time.wrapping_sub(self.design.delay()) % self.delay.len()];
            if self.tracker.step(late, Guidance { confident: self.framer.confident, calm }) {
                self.framer.take(self.tracker.chips);
            }
        }
        if peak.score() > bar {
            (self.best, self.tilt) = (peak.score(), self.design.tilt(peak.offset()));
            self.tracker.restart(peak.offset());
            self.framer.restart(peak.score() > bank.strong);
            return Some(Write::Discard);
        }
        write
    }

    fn judge(&mut self, time: usize, rssi: u8) {
        let age = self.tracker.age;
        if let Some(error) = self.framer.phase_error().filter(|_| age > AIDED_SYMBOLS) {
            self.tracker.steer(error, self.design.symbol_gains);
        }
        let cfo = (self.tracker.frequency >> (FREQUENCY_BITS - 8)) as u8;
        if self.framer.verdict(age, Readings { rssi, cfo, time: time as u32 }) {
            self.tracker.retry();
        }
    }

    /// The score that a peak must beat to restart the tracker.
    #[inline(always)]
    fn bar(&self) -> u16 {
        let (framer, bank) = (&self.framer, &self.design.bank);
        match framer.stage {
            Stage::Idle => bank.threshold,
            Stage::Chips if framer.settling > 0 || framer.remaining < self.design.safe_chips => {
                u16::MAX
            }
            Stage::Chips => bank.intruder,
            _ if framer.shaken > 0 => bank.intruder,
            // A strong score that has stopped rising is a preamble's end. Zeros in the header may
            // score more than a short preamble did.
            Stage::Preamble if framer.strong && framer.has_judged => u16::MAX,
            Stage::Preamble if self.tracker.age < OPEN_SYMBOLS || framer.doubt > 0 => self.best,
            _ => u16::MAX,
        }
    }
}
