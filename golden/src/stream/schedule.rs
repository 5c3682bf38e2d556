//! Timing that each input beat settles in advance.

use super::{Beat, Machine};
use std::collections::VecDeque;

/// A core's bit-exact function and its data sheet's timing, beat by beat.
pub trait Schedule: Send {
    /// Takes a beat, and writes what follows from it into `timetable`.
    fn accept(&mut self, beat: Beat, timetable: &mut Timetable);
}

impl<F: FnMut(Beat, &mut Timetable) + Send> Schedule for F {
    fn accept(&mut self, beat: Beat, timetable: &mut Timetable) {
        self(beat, timetable);
    }
}

/// What a core will do. Times are in advancing clocks; the one that takes the present beat is 0.
#[derive(Default)]
pub struct Timetable {
    now: u64,
    ready_at: u64,
    results: VecDeque<(u64, Beat)>,
}

impl Timetable {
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
    timetable: Timetable,
}

impl<S: Schedule> Scheduled<S> {
    /// Starts idle and ready.
    pub fn new(schedule: S) -> Self {
        Self { schedule, timetable: Timetable::default() }
    }

    /// The same, but it takes nothing on its first `clocks` clocks.
    #[must_use]
    pub fn ready_after(mut self, clocks: usize) -> Self {
        self.timetable.ready_at = clocks as u64;
        self
    }
}

impl<S: Schedule> Machine for Scheduled<S> {
    fn ready(&self) -> bool {
        self.timetable.now >= self.timetable.ready_at
    }

    fn advance(&mut self, accepted: Option<Beat>) -> Option<Beat> {
        let timetable = &mut self.timetable;
        if let Some(beat) = accepted {
            self.schedule.accept(beat, timetable);
        }
        let due = timetable.results.front().is_some_and(|&(due, _)| due == timetable.now);
        timetable.now += 1;
        if due { timetable.results.pop_front().map(|(_, beat)| beat) } else { None }
    }
}
