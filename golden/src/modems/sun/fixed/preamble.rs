//! Finds a preamble, and measures its carrier and its timing.
//!
//! Four correlations follow the phase's turn over a few ticks. Over the preamble's period, the turn
//! repeats, and gives the carrier finely but for a multiple of half the symbol rate. Over a short lag,
//! its mean gives the carrier roughly. Over a middling one, it swings with the symbols, which makes a
//! line on either side: their angles differ by the timing, and their sum is the carrier again.

use super::polar::{Point, Polar, rounded, wrap};
use crate::modems::sun::{OVERSAMPLING, design::*, tuning::*};

const TURN: i32 = 1 << ANGLE_BITS;

/// What the latest ticks show of a preamble.
pub(super) struct Sighting {
    pub score: i32,
    pub possible: bool,
    pub present: bool,
    pub clear: bool,
    pub frequency: i32,
    /// How early the span is, if this tick is its [`place::LOAD`].
    pub drift: i32,
}

#[derive(Default)]
pub(super) struct Preamble {
    /// The latest period, with the oldest tick at `beat`.
    points: [Point; PERIOD],
    beat: usize,
    /// The repetition, the mean, and the swing's upper and lower lines.
    sums: [[i32; 2]; 4],
    /// The same, of which each tick renews one.
    polars: [Polar; 4],
}

impl Preamble {
    #[inline]
    pub fn sighting(&self, narrow: bool) -> Sighting {
        let ([repetition, mean, upper, lower], mode) = (self.polars, usize::from(narrow));
        let nearest = |rough: i32, angle: i32| rough + wrap(angle - rough, ANGLE_BITS);
        // These are the carrier's turn over a symbol, and then over two.
        let mut turn = mean.angle * (OVERSAMPLING / COARSE_LAGS[mode]) as i32;
        if !narrow {
            turn = nearest(turn, upper.angle + lower.angle + TURN / 2);
        }
        let turn = nearest(2 * turn, repetition.angle);
        let ticks = (self.beat + SWING_LAGS[mode] / 2) as i32 - i32::from(place::LOAD) - 1;
        let early = lower.angle - upper.angle - ticks * TURN / OVERSAMPLING as i32;
        let score = repetition.log + upper.log + lower.log;
        Sighting {
            score,
            possible: upper.log + lower.log >= POSSIBLE,
            present: score >= PRESENT,
            clear: repetition.log >= CLEAR[mode],
            frequency: wrap(turn << (FREQUENCY_BITS - ANGLE_BITS - 2), FREQUENCY_BITS),
            drift: wrap(early, ANGLE_BITS) << (DRIFT_UNIT + 3 - ANGLE_BITS),
        }
    }

    pub fn tick(&mut self, point: Point, narrow: bool) {
        self.polars[self.beat % 4] = Polar::new(self.sums[self.beat % 4]);
        let (mode, line) = (usize::from(narrow), self.beat as i32 * TURN / PERIOD as i32);
        let swing = SWING_LAGS[mode];
        let lanes = [(PERIOD, 0), (COARSE_LAGS[mode], 0), (swing, line), (swing, -line)];
        for (sums, (lag, line)) in self.sums.iter_mut().zip(lanes) {
            let earlier = self.points[(self.beat + PERIOD - lag) % PERIOD];
            let weight = rounded(point.weight * earlier.weight, 3).min(MOST_JOINT_WEIGHT);
            let phasor = Point { weight, ..point }.phasor(earlier.angle + line);
            *sums = [0, 1].map(|n| sums[n] + phasor[n] - (sums[n] >> MEMORY_BITS));
        }
        self.points[self.beat] = point;
        self.beat = (self.beat + 1) % PERIOD;
    }
}
