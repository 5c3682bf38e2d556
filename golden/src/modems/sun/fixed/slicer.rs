//! Symbol timing, the carrier's frequency, soft symbols, and the search for an SFD.
//!
//! Two symbols that differ cancel but for the carrier's offset, and halfway between them the swing
//! is zero but for the timing's error.

use super::front::{Front, wrap};
use crate::modems::sun::{
    design::*,
    frame::{FIELD_BITS, SFDS},
};

#[derive(Default)]
pub(super) struct Slicer {
    /// The tick of the symbol: 0 samples it, 1 steers, 2 moves the timing, and 4 is halfway on.
    place: u8,
    latest: i32,
    pair: i32,
    middle: i32,
    /// The latest symbols, newest lowest.
    window: u64,
    score: i32,
    drift: i32,
    pub frequency: i32,
}

impl Slicer {
    /// Whether this tick passes a symbol on.
    pub fn has_symbol(&self) -> bool {
        self.place == 1
    }

    pub fn bit(&self) -> u8 {
        self.window as u8 & 1
    }

    pub fn soft(&self, narrow: bool) -> i8 {
        ((32 - (self.latest << u8::from(narrow))) >> 6).clamp(-7, 7) as i8
    }

    /// The SFD that has just ended, behind a preamble.
    pub fn sfd(&self) -> Option<usize> {
        let preamble = (self.window >> FIELD_BITS ^ (u64::MAX / 3)) % (1 << PREAMBLE_SYMBOLS);
        let near = |&n: &usize| (self.window as u16 ^ SFDS[n]).count_ones() <= SFD_ERRORS[n % 2];
        (0..SFDS.len()).find(near).filter(|_| preamble.count_ones() <= PREAMBLE_ERRORS)
    }

    /// Outside a preamble every pair pulls the carrier, and noise lets it sink back to the centre.
    fn steer(&mut self, rough: bool, framing: bool) {
        let differ = (self.window ^ self.window >> 1) & 1 == 1;
        let pull = match (framing, self.score >= LOCKED_SCORE) {
            (true, _) => i32::from(differ) * (self.pair >> 4),
            (false, true) => i32::from(differ) * (self.pair >> 2),
            (false, false) => self.pair - i32::from(rough) * (self.frequency >> 3),
        };
        if wrap(self.frequency + pull, FREQUENCY_BITS) == self.frequency + pull {
            self.frequency += pull;
        }
        if differ {
            self.drift += if self.bit() == 1 { self.middle } else { -self.middle };
        }
        let score = if differ { self.score + 1 } else { self.score - 2 };
        self.score = if framing { 0 } else { score.clamp(0, MOST_SCORE) };
    }

    pub fn tick(&mut self, front: &Front, rough: bool, framing: bool) {
        let limit = DRIFT_LIMITS[if framing { 2 } else { usize::from(self.score >= LOCKED_SCORE) }];
        match self.place {
            0 => {
                (self.pair, self.latest) = (self.latest + front.swing, front.swing);
                self.window = self.window << 1 | u64::from(front.swing >= 0);
            }
            1 => self.steer(rough, framing),
            2 if self.drift.abs() >= limit => {
                (self.place, self.drift) = (if self.drift > 0 { 4 } else { 2 }, 0);
                return;
            }
            4 => self.middle = front.swing,
            _ => {}
        }
        self.place = (self.place + 1) % 8;
    }
}
