//! Tells where a frame starts, and whether it is still there.

use super::branch::Decision;
use crate::modems::sun::{
    frame::{FIELD_BITS, SFDS},
    tuning::*,
};

#[derive(Default)]
pub(super) struct FrameSync {
    /// The latest symbols, newest lowest, and which of them are sure.
    window: u32,
    sure: u32,
    /// Symbols for which an SFD may still come.
    armed: i32,
    /// Symbols since the merit was last negative.
    steady: i32,
    /// Symbols for which a preamble would be another frame's.
    wary: i32,
    /// The mean of the best path's gains. It is negative in noise.
    merit: i32,
}

impl FrameSync {
    /// The SFD that has just ended, behind a preamble.
    pub fn sfd(&self) -> Option<usize> {
        let cost = |pattern: u16, age: usize| {
            let wrong = (self.window >> age) as u16 ^ pattern;
            wrong.count_ones() + (wrong & (self.sure >> age) as u16).count_ones()
        };
        let is_due = self.armed > 0 && self.steady == STEADY_SYMBOLS;
        let is_led = is_due && cost(u16::MAX / 3, FIELD_BITS) <= LEAD_COST;
        [0, 2, 1, 3].into_iter().find(|&n| is_led && cost(SFDS[n], 0) <= SFD_COSTS[n % 2])
    }

    /// Whether the signal has gone, or has been disturbed and become a preamble.
    pub fn is_lost(&self, is_preamble: bool) -> bool {
        let repeats = (self.window ^ self.window >> 2).is_multiple_of(1 << REPEATS);
        self.merit < 0 || (self.wary > 0 && is_preamble && repeats)
    }

    pub fn is_poor(&self) -> bool {
        self.merit < POOR_MERIT << MERIT_BITS
    }

    pub fn quality(&self) -> u8 {
        ((3 * self.merit) >> MERIT_BITS).clamp(0, 255) as u8
    }

    pub fn push(&mut self, symbol: Decision) {
        self.window = self.window << 1 | u32::from(symbol.bit);
        self.sure = self.sure << 1 | u32::from(symbol.margin >= SURE);
    }

    /// Once in a symbol.
    pub fn pass(&mut self, gain: i32, is_preamble: bool, framing: bool) {
        self.steady = if self.merit < 0 { 0 } else { (self.steady + 1).min(STEADY_SYMBOLS) };
        self.merit += gain - (self.merit >> MERIT_BITS);
        self.armed = if is_preamble && !framing { ARMED_SYMBOLS } else { (self.armed - 1).max(0) };
        self.wary = (self.wary - 1).max(0);
    }

    /// At every tick.
    pub fn watch(&mut self, disturbed: bool, framing: bool) {
        if !framing {
            self.wary = 0;
        } else if disturbed {
            self.wary = WARY_SYMBOLS;
        }
    }
}
