//! From sums of samples to turns of the phase, and the level.
//!
//! Each stage takes what the one before it held a tick ago, so they are updated from last to first.

use crate::modems::sun::{OVERSAMPLING, design::*};
use std::sync::LazyLock;

/// The low `bits` of `value`, as two's complement.
pub(super) fn wrap(value: i32, bits: usize) -> i32 {
    value << (32 - bits) >> (32 - bits)
}

/// Shifts `newest` in at the front, and returns what falls out.
fn shift<const N: usize>(history: &mut [i32; N], newest: i32) -> i32 {
    history.rotate_right(1);
    std::mem::replace(&mut history[0], newest)
}

/// The angle, and 8 log2 of 1.647 times the size.
fn polar([re, im]: [i32; 2]) -> (i32, i32) {
    let half = 1 << (ANGLE_BITS - 1);
    let (mut x, mut y, mut angle) = if re < 0 { (-re, -im, half) } else { (re, im, 0) };
    for (n, step) in ARCTANGENTS.into_iter().enumerate() {
        let sign = y >> 31 | 1;
        (x, y, angle) = (x + sign * (y >> n), y - sign * (x >> n), angle + sign * step);
    }
    let top = x.max(1).ilog2() as i32;
    (angle, if top < 3 { 0 } else { 8 * top + (x >> (top - 3) & 7) })
}

/// The mixer, the channel filter and the discriminator.
#[derive(Default)]
pub(super) struct Front {
    sums: [i32; 2],
    carrier: i32,
    histories: [[[i32; 2]; 4]; 2],
    stages: [[i32; 4]; 2],
    angle: i32,
    turn: i32,
    turns: [i32; OVERSAMPLING],
    /// How far the phase turned over the latest symbol's time.
    pub swing: i32,
    pub log: i32,
}

impl Front {
    pub fn tick(&mut self, sums: [i32; 2], frequency: i32) {
        static MIXER: LazyLock<Vec<[i32; 2]>> =
            LazyLock::new(|| circle(MIXER_BITS, f64::from((1 << MIXER_BITS) - 1)).collect());
        self.swing += self.turn - shift(&mut self.turns, self.turn);
        let (angle, log) = polar(self.stages.map(|stages| stages[3]));
        (self.turn, self.angle, self.log) = (wrap(angle - self.angle, ANGLE_BITS), angle, log);

        let ([re, im], [cos, sin]) =
            (self.sums, MIXER[self.carrier as usize >> (CARRIER_BITS - MIXER_BITS)]);
        for (rail, mixed) in [re * cos + im * sin, im * cos - re * sin].into_iter().enumerate() {
            let mut value = mixed >> MIXER_BITS;
            for (stage, lag) in FILTER_LAGS.into_iter().enumerate() {
                let history = &mut self.histories[rail][stage];
                let sum = value + history[lag - 1];
                shift(history, value);
                value = std::mem::replace(&mut self.stages[rail][stage], sum);
            }
        }
        self.carrier = (self.carrier + frequency) & ((1 << CARRIER_BITS) - 1);
        self.sums = sums;
    }
}

/// Tells a signal from noise by its steady envelope, and sees it come and go.
#[derive(Default)]
pub(super) struct Meter {
    logs: [i32; OVERSAMPLING],
    quick: i32,
    slow: i32,
    ripple: i32,
}

impl Meter {
    fn change(&self, log: i32) -> i32 {
        let change = (log - self.logs[OVERSAMPLING - 1]).abs().min(MOST_CHANGE);
        if log == 0 { SILENT_CHANGE } else { change }
    }

    pub fn is_rough(&self, log: i32) -> bool {
        self.change(log) >= ROUGH_CHANGE
    }

    pub fn is_lost(&self) -> bool {
        self.ripple >= NOISY_RIPPLE || ((self.quick >> 4) - (self.slow >> 6)).abs() >= LEVEL_STEP
    }

    pub fn level(&self) -> u8 {
        (self.slow >> 6) as u8
    }

    pub fn quality(&self) -> u8 {
        (255 - (self.ripple >> 3)).max(0) as u8
    }

    pub fn tick(&mut self, log: i32) {
        self.ripple += self.change(log) - (self.ripple >> 8);
        self.quick += log - (self.quick >> 4);
        self.slow += log - (self.slow >> 6);
        shift(&mut self.logs, log);
    }
}
