//! The channel filter. It is wide enough for the signal at any carrier offset that is followed.

use crate::modems::sun::tuning::*;
use std::sync::LazyLock;

#[derive(Default)]
pub(super) struct Filter {
    /// Of I and of Q, newest first.
    histories: [[i32; TAPS]; 2],
    /// The sums over `histories`.
    sums: [i32; 2],
    pub filtered: [i32; 2],
}

impl Filter {
    pub fn tick(&mut self, newest: [i32; 2], narrow: bool) {
        static FILTERS: LazyLock<[[i32; TAPS]; 2]> = LazyLock::new(|| {
            [false, true].map(taps).map(|half| std::array::from_fn(|n| half[n.min(TAPS - 1 - n)]))
        });
        let taps = &FILTERS[usize::from(narrow)];
        self.filtered = self.sums.map(|sum| sum >> FILTER_SHIFT);
        for ((history, sum), newest) in self.histories.iter_mut().zip(&mut self.sums).zip(newest) {
            history.copy_within(..TAPS - 1, 1);
            history[0] = newest;
            *sum = history.iter().zip(taps).map(|(value, tap)| value * tap).sum();
        }
    }
}
