//! Timing that each input beat settles in advance.

use super::{Beat, Machine};
use std::collections::VecDeque;

/// A core's bit-exact function and its data sheet's timing, beat by beat.
pub trait Schedule: Send {
    /// Takes a beat, and writes what follows from it into `plan`.
    fn accept(&mut self, beat: Beat, plan: &mut Plan);
}

impl<F: FnMut(Beat, &mut Plan) + Send> Schedule for F {
    fn accept(&mut self, beat: Beat, plan: &mut Plan) {
        self(beat, plan);
    }
}

/// What a core will do. Times are in advancing clocks; the one that takes the present beat is 0.
#[derive(Default)]
pub struct Plan {
    now: u64,
    ready_at: u64,
    results: VecDeque<(u64, Beat)>,
}

impl Plan {
    /// The core takes no beat on the next `clocks` clocks.
    pub fn pause(&mut self, clocks: usize) {
        self.ready_at = self.now + 1 + clocks as u64;
    }

    /// `beat` enters the output slice at clock `delay`.
    ///
    /// # Panics
    /// If that is no later than the result before it.
    pub fn emit(&mut self, delay: usize, beat: Beat) {
        let due = self.now + delay as u64;
        assert!(self.results.back().is_none_or(|&(last, _)| last < due), "results out of order");
        self.results.push_back((due, beat));
    }

    /// The first clock on which the results already planned have all gone.
    pub fn backlog(&self) -> usize {
        self.results.back().map_or(0, |&(due, _)| (due + 1 - self.now) as usize)
    }
}

/// Runs a [`Schedule`] clock by clock.
pub struct Scheduled<S> {
    schedule: S,
    plan: Plan,
}

impl<S: Schedule> Scheduled<S> {
    /// Starts idle and ready.
    pub fn new(schedule: S) -> Self {
        Self { schedule, plan: Plan::default() }
    }

    /// The same, but it takes nothing on its first `clocks` clocks.
    #[must_use]
    pub fn ready_after(mut self, clocks: usize) -> Self {
        self.plan.ready_at = clocks as u64;
        self
    }
}

impl<S: Schedule> Machine for Scheduled<S> {
    fn ready(&self) -> bool {
        self.plan.now >= self.plan.ready_at
    }

    fn advance(&mut self, accepted: Option<Beat>) -> Option<Beat> {
        let plan = &mut self.plan;
        if let Some(beat) = accepted {
            self.schedule.accept(beat, plan);
        }
        let due = plan.results.front().is_some_and(|&(due, _)| due == plan.now);
        plan.now += 1;
        if due { plan.results.pop_front().map(|(_, beat)| beat) } else { None }
    }
}
