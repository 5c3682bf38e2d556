//! Follows the carrier and the chip clock, and gives soft chips.
//!
//! Both loops decide on single chips, so they work under any code.

use super::front::Polar;
use crate::modems::oqpsk::{SYMBOL_CHIPS, design::*};

/// A symbol's soft chips, positive for 1, and then what lay across the axis of each. A shorter
/// symbol is followed by zeros.
pub type Chips = [[i8; SYMBOL_CHIPS]; 2];

/// What the framer tells the tracker.
#[derive(Clone, Copy)]
pub struct Guidance {
    /// Its own decisions are better than the preamble's word, which may have ended.
    pub confident: bool,
    /// It is to use the calm gains.
    pub calm: bool,
}

pub struct Tracker {
    design: Design,
    projections: [(u8, u8); 256],
    phase: i32,
    /// The carrier's turn per sample.
    pub frequency: i32,
    /// Symbols since the restart, up to the last of [`GEARS`].
    pub age: usize,
    pub chips: Chips,
    /// The detector's frequency.
    start: i32,
    /// The last three samples as I and Q, newest first.
    recent: [[i32; 2]; 3],
    /// Samples to pass over before the next chip.
    wait: usize,
    /// Whether chips peak half a sample before the middle one of `recent`.
    between: bool,
    lateness: i32,
    chip: usize,
}

impl Tracker {
    pub fn new(design: Design) -> Self {
        Self {
            design,
            projections: projections(),
            phase: 0,
            frequency: 0,
            age: 0,
            chips: Chips::default(),
            start: 0,
            recent: [[0; 2]; 3],
            wait: 0,
            between: false,
            lateness: 0,
            chip: 0,
        }
    }

    /// Starts on a preamble symbol whose first chip peaks on the sample after the next.
    pub fn restart(&mut self, offset: usize) {
        self.start = self.design.frequency(offset) << (CARRIER_BITS - BIN_PHASE_BITS);
        (self.phase, self.wait, self.chip) = (0, 2, 0);
        (self.between, self.lateness) = (false, 0);
        self.retry();
    }

    /// Forgets the carrier that it learnt from a symbol before the preamble. The timing loop goes on,
    /// since a wrong timing may be what made the symbol weak.
    pub fn retry(&mut self) {
        (self.frequency, self.age) = (self.start, 0);
    }

    /// Takes a sample. Returns whether that completes a symbol.
    #[inline(always)]
    pub fn step(&mut self, sample: Polar, guidance: Guidance) -> bool {
        let angle = i32::from(sample.phase) - (self.phase >> (CARRIER_BITS - PHASE_BITS));
        let (left, below) = ((angle ^ angle << 1) << 26 >> 31, angle << 26 >> 31);
        let (cos, sin) =
            self.projections[usize::from(sample.row << 4 | (angle ^ left ^ below) as u8 & 15)];
        self.recent =
            [[i32::from(cos) ^ left, i32::from(sin) ^ below], self.recent[0], self.recent[1]];
        self.phase = self.phase.wrapping_add(self.frequency);
        if self.wait > 0 {
            self.wait -= 1;
            return false;
        }
        self.take_chip(guidance)
    }

    #[inline(always)]
    fn take_chip(&mut self, Guidance { confident, calm }: Guidance) -> bool {
        let turned = |[i, q]: [i32; 2]| if self.chip.is_multiple_of(2) { [i, q] } else { [q, !i] };
        let [after, middle, before] = self.recent.map(turned);
        let partner = if self.between { before } else { middle };
        let (soft, across) = (middle[0] + partner[0] + 1, middle[1] + partner[1] + 1);
        let slope = if self.between { 2 * (middle[0] - before[0]) } else { after[0] - before[0] };
        let (aided, design) = (self.age < AIDED_SYMBOLS && !confident, &self.design);
        let weight = if aided {
            if design.band.preamble_word() >> self.chip & 1 == 1 { 2 } else { -2 }
        } else {
            let size = soft ^ soft >> 31;
            (i32::from(size >= design.trust[0]) + i32::from(size >= design.trust[1]))
                * (soft >> 31 | 1)
        };
        let gains = if calm { design.calm_gains } else { design.gains[design.gears[self.age]] };
        self.steer(weight * across, gains);
        self.lateness += weight * slope;
        (self.chips[0][self.chip], self.chips[1][self.chip]) = (soft as i8, across as i8);
        (self.chip, self.wait) = ((self.chip + 1) & (self.design.chips() - 1), 1);
        if self.chip == 0 {
            self.end_symbol(self.design.timing_limits[usize::from(self.age >= AIDED_SYMBOLS)]);
        }
        self.chip == 0
    }

    /// Corrects the carrier by a phase error.
    #[inline(always)]
    pub fn steer(&mut self, error: i32, (to_phase, to_frequency): (usize, usize)) {
        self.phase = self.phase.wrapping_add(error << to_phase);
        let spare = 32 - FREQUENCY_BITS;
        self.frequency = (self.frequency + (error << to_frequency)) << spare >> spare;
    }

    fn end_symbol(&mut self, limit: i32) {
        self.age = (self.age + 1).min(GEARS.len() - 1);
        if !(-limit..limit).contains(&self.lateness) {
            match (self.lateness > 0, self.between) {
                (true, false) => self.wait = 2,
                (false, true) => self.wait = 0,
                _ => {}
            }
            (self.between, self.lateness) = (!self.between, 0);
        }
    }
}
