//! From samples at any rate to ticks.
//!
//! Each sample is shared among three ticks by a quadratic B-spline. Its spectrum has a triple zero at
//! each multiple of the ticks' rate, which is just what would otherwise fold on to the channel.

use super::{Sample, polar::wrap};
use crate::modems::sun::{design::STEP_BITS, tuning::*};

#[derive(Default)]
pub(super) struct Decimator {
    /// Of I and of Q: the tick that ends next, and the two after it.
    sums: [[i32; 3]; 2],
    finished: [i32; 2],
}

impl Decimator {
    /// Takes a sample that comes at `timer` within its tick.
    #[inline]
    pub fn take(&mut self, sample: Sample, timer: u32) {
        let time = (timer >> (STEP_BITS - FRACTION_BITS)) as i32;
        let rising = (time * time) >> FRACTION_BITS;
        let falling = (1 << FRACTION_BITS) - 2 * time + rising;
        for (sums, part) in self.sums.iter_mut().zip([sample.re, sample.im].map(i32::from)) {
            let [first, last] = [falling, rising].map(|share| (part * share) >> FRACTION_BITS);
            for (sum, share) in sums.iter_mut().zip([first, 2 * part - first - last, last]) {
                *sum = sum.wrapping_add(share);
            }
        }
    }

    /// Ends a tick, and returns the one before it.
    pub fn tick(&mut self) -> [i32; 2] {
        let finished = self.sums.map(|[first, ..]| wrap(first, TICK_BITS));
        self.sums = self.sums.map(|[_, second, third]| [second, third, 0]);
        std::mem::replace(&mut self.finished, finished)
    }
}
