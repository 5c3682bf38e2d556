//! The carrier's frequency, the modulation index and the timing.
//!
//! Outside a frame, they are taken from the preamble whenever its score is at a peak, so they keep the
//! best estimate through the SFD. The errors of the trellis's best branch steer them from there.

use super::polar::{rounded, wrap};
use super::{branch::Branch, preamble::Sighting};
use crate::modems::sun::{OVERSAMPLING, design::*, tuning::*};

const TICK: i32 = 1 << DRIFT_UNIT;

#[derive(Default)]
pub(super) struct Loops {
    /// The tick of the span.
    pub place: u8,
    pub carrier: i32,
    pub frequency: i32,
    pub index: i32,
    /// The preamble was far above the noise.
    pub clear: bool,
    /// How early the span is.
    drift: i32,
    peak: i32,
    /// Equal symbols in a row, up to [`LONG_RUN`].
    run: i32,
}

impl Loops {
    /// A clear preamble shows its index roughly by its swing. Otherwise only equal symbols show it.
    fn steer(&mut self, best: &Branch, framing: bool, narrow: bool) {
        let (changes, learning) = (best.from != best.to, self.clear && !framing);
        let excess = best.signed(best.error);
        self.frequency = wrap(self.frequency + rounded(best.error, 3), FREQUENCY_BITS);
        let pull = match (learning, changes) {
            (true, _) => rounded(excess, 1 + usize::from(narrow)),
            (false, true) => 0,
            (false, false) if self.run == LONG_RUN => 0,
            (false, false) => rounded(excess, if self.clear { 4 } else { 6 }),
        };
        if (INDEX_RANGE[0]..=INDEX_RANGE[1]).contains(&(self.index + pull)) {
            self.index += pull;
        }
        self.run = if changes { 0 } else { LONG_RUN.min(self.run + 1) };
        let late = if changes { 2 * best.signed(best.tilt) } else { 0 };
        self.drift -= late + (self.drift >> DRIFT_MEMORY_BITS);
    }

    fn load(&mut self, sighting: &Sighting, framing: bool, narrow: bool) {
        if framing {
            self.peak = 0;
        } else if sighting.score < self.peak >> PEAK_BITS {
            self.peak -= 1;
        } else {
            self.peak = ((sighting.score + 1) << PEAK_BITS) - 1;
            (self.frequency, self.drift) = (sighting.frequency, sighting.drift);
            self.clear = sighting.clear;
            if !self.clear {
                self.index = USUAL_INDICES[usize::from(narrow)];
            }
        }
    }

    #[inline]
    pub fn tick(&mut self, best: &Branch, sighting: &Sighting, framing: bool, narrow: bool) {
        self.carrier = (self.carrier + self.frequency) & ((1 << CARRIER_BITS) - 1);
        let mut stride = 1;
        match self.place {
            place::PASS => self.steer(best, framing, narrow),
            place::LOAD => self.load(sighting, framing, narrow),
            place::HURRY if self.drift < -TICK / 2 => (self.drift, stride) = (self.drift + TICK, 2),
            place::WAIT if self.drift >= TICK / 2 => (self.drift, stride) = (self.drift - TICK, 0),
            _ => {}
        }
        self.place = (self.place + stride) % OVERSAMPLING as u8;
    }
}
