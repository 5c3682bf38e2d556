//! A stage of a core, and what passes from one to the next.

use crate::stream::Beat;
use std::collections::VecDeque;

/// A beat between two stages.
#[derive(Clone, Copy, Default)]
pub(super) struct Step {
    /// Soft values, or bits.
    pub values: [i8; 8],
    pub user: u64,
    pub last: bool,
    /// Whether it gives an output beat, and whether that is the frame's last.
    pub emits: bool,
    pub closes: bool,
    /// On a tail-biting message's last bit, the encoder's first state.
    pub start: usize,
}

/// Output beats, each with the clock on which it enters the slice.
pub(super) type Results = VecDeque<(u64, Beat)>;

pub(super) trait Stage: Send {
    /// The clock from which it is ready.
    fn free_at(&self) -> u64;

    /// Takes `step` on clock `at`, which is no sooner than that.
    fn take(&mut self, step: Step, at: u64, results: &mut Results);
}

/// A stage's output register, and the stages after it.
pub(super) struct Outlet {
    pub next: Box<dyn Stage>,
    /// The clock on which the latest step leaves. Another can come in on the same one.
    pub free_at: u64,
}

impl Outlet {
    pub fn to(next: Box<dyn Stage>) -> Self {
        Self { next, free_at: 0 }
    }

    /// Loads `step` no sooner than `at`, and returns when.
    pub fn load(&mut self, step: Step, at: u64, results: &mut Results) -> u64 {
        let loaded = at.max(self.free_at);
        self.free_at = self.next.free_at().max(loaded + 1);
        self.next.take(step, self.free_at, results);
        loaded
    }
}
