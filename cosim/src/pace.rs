//! When the partner on a port is active, and what it shows meanwhile.

use chipwright_golden::{
    Rng,
    stream::{Beat, Payload},
};
use rand::Rng as _;

/// How a port's partner behaves.
#[derive(Clone, Copy)]
pub enum Pace {
    /// It never waits.
    Eager,
    /// It waits on each clock with this chance.
    Fitful(f64),
    /// It works and waits in spells of any length.
    Bursty,
    /// A sink that takes nothing until the core is full, or has had all its input.
    Jammed,
    /// A sink that is ready only after it has seen `tvalid`.
    Wary,
}

/// Decides, clock by clock, whether a partner is active.
#[derive(Clone, Copy)]
pub struct Pacer {
    pace: Pace,
    active: bool,
    left: usize,
}

impl Pacer {
    pub fn new(pace: Pace) -> Self {
        Self { pace, active: false, left: 0 }
    }

    pub fn next(&mut self, rng: &mut Rng) -> bool {
        match self.pace {
            Pace::Fitful(waits) => !rng.random_bool(waits),
            Pace::Bursty => {
                if self.left == 0 {
                    let longest = 1 << rng.random_range(0..8);
                    (self.active, self.left) = (!self.active, rng.random_range(1..=longest));
                }
                self.left -= 1;
                self.active
            }
            Pace::Eager | Pace::Jammed | Pace::Wary => true,
        }
    }
}

/// A payload for a clock on which none is valid.
pub fn noise(rng: &mut Rng) -> Beat {
    Beat { data: Payload(rng.random()), user: rng.random(), last: rng.random() }
}
