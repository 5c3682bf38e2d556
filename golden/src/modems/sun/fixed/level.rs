//! The gain control: it keeps of each tick the angle, and the size relative to the recent mean.

use super::polar::{Point, Polar};
use crate::modems::sun::{design::LEVEL_STEP, tuning::*};
use std::sync::LazyLock;

#[derive(Default)]
pub(super) struct Level {
    polar: Polar,
    quick: i32,
    slow: i32,
    pub point: Point,
}

impl Level {
    pub fn mean(&self) -> u8 {
        (self.slow >> SLOW_BITS) as u8
    }

    pub fn has_stepped(&self) -> bool {
        ((self.quick >> QUICK_BITS) - i32::from(self.mean())).abs() >= LEVEL_STEP
    }

    pub fn tick(&mut self, centred: [i32; 2]) {
        static WEIGHTS: LazyLock<[i32; 32]> = LazyLock::new(weights);
        let Polar { angle, log } = std::mem::replace(&mut self.polar, Polar::new(centred));
        let rank = (log - i32::from(self.mean()) - FAINTEST).clamp(0, WEIGHTS.len() as i32 - 1);
        self.point = Point { angle, weight: if log == 0 { 0 } else { WEIGHTS[rank as usize] } };
        self.quick += log - (self.quick >> QUICK_BITS);
        self.slow += log - (self.slow >> SLOW_BITS);
    }
}
