//! Trace-back that keeps up with a step on every clock, whatever the frames' lengths.
//!
//! Two tracers read their own copies of the decisions. Whenever 2D steps are open, the *scout* walks
//! back through the newer D from state zero. It hands the state that it reaches to the *settler*,
//! which walks through the older D and gives their bits. At a run's end the settler alone takes all
//! the open steps, from state zero. So it visits each step once, and its jobs wait in a queue.
//!
//! # Why the settler is free when the scout arrives
//! Call a step's *age* the number of steps stored since, plus the clocks since the latest of them.
//! The settler finishes each job by the time its newest step is 3D old: a job from the scout starts
//! at age 2D and takes D; a final job starts within 3 clocks and takes at most 2D, or follows the
//! job before at once. When the scout arrives, the newest step of the job before is 3D old.

use super::parts::{Delay, Segments};
use super::tracer::Tracer;
use crate::prelude::*;

block! {
    fn new(width: usize, capacity: usize) {
        let memory = Ram::new(Shape::unsigned(width), capacity + 1, Storage::Auto);
        let pointer = Reg::new(memory.read_address.shape());
    }
    /// A queue that shows a job 3 clocks after it went in, and 2 after the one before was taken.
    struct Jobs {
        pub rst, advance: Wire<In>,
        pub push: Wire<In>,
        pub pushed: Bus<In>::unsigned(width),
        pub pop: Wire<In>,
        /// `front` is valid.
        pub waiting: Wire<Out>,
        pub front: Bus<Out>::unsigned(width),
        memory: Ram = memory,
        head: Reg = pointer.clone(),
        tail: Reg = pointer,
        fetch: Wire<Local>,
        fetched, shown: Flag,
        oldest: Reg::unsigned(width),
    }
}

impl Logic for Jobs {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("The trace-backs that are due.");
        self.fetch.next = !self.fetched.val() && self.head.val() != self.tail.val();
        self.memory.write.next = self.advance.val() && self.push.val();
        self.memory.write_address.next = self.tail.val();
        self.memory.write_data.next = self.pushed.val();
        self.memory.read.next = self.advance.val() && self.fetch.val();
        self.memory.read_address.next = self.head.val();
        self.waiting.next = self.shown.val();
        self.front.next = self.oldest.val();
        if self.advance.val() {
            if self.push.val() {
                self.tail.next = self.tail.val() + 1;
            }
            if self.fetch.val() {
                self.head.next = self.head.val() + 1;
            }
            self.fetched.next = self.fetch.val() || (self.fetched.val() && self.shown.val());
            if self.shown.val() {
                self.shown.next = !self.pop.val();
            } else {
                self.shown.next = self.fetched.val();
                self.oldest.next = self.memory.read_data.val();
            }
        }
        if self.rst.val() {
            self.head.next = 0.into();
            self.tail.next = 0.into();
            self.fetched.next = false;
            self.shown.next = false;
        }
    }
}

block! {
    pub fn new(state_bits: usize, depth: usize) {
        // A job of 2D steps ends at age 3D. The rest is the pipeline from the input to the readout.
        let settler = Tracer::new(state_bits, 5 * depth + 11);
        let step = settler.step.shape();
    }
    /// Stores each step's decisions, and finds each step's bit. Runs have at least K steps.
    pub(super) struct Survivors {
        pub rst, advance: Wire<In>,
        /// `decisions` are the next step's.
        pub store: Wire<In>,
        /// That step is the last of its run.
        pub ends: Wire<In>,
        pub decisions: Bus<In>::unsigned(1 << state_bits),
        /// `found_bit` is the path's bit at `found_step`.
        pub found: Wire<Out>,
        pub found_step: Bus<Out>::new(step),
        pub found_bit: Wire<Out>,
        /// The bits of all steps before this one are final.
        pub settled: Bus<Out>::new(step),
        step: Reg::new(step),
        storing: Wire<Local>,
        segments: Segments::new(depth),
        scout: Tracer::new(state_bits, 2 * depth + 1),
        scout_starts: Wire<Local>,
        scouting: Flag,
        /// Counts the scout's steps down to -1.
        scout_left: Reg::new(Shape::spanning(-1, depth as i64 - 2)),
        scout_arrives: Wire<Local>,
        /// A job is its newest step, above a bit that says whether the scout gives its state.
        jobs: Jobs::new(1 + step.bits, 3 * depth / (state_bits + 1) + 2),
        job_step: Bus<Local>::new(step),
        /// Bit `i`: the scout arrived `i + 1` clocks ago.
        scouted: Reg::unsigned(3),
        settler: Tracer = settler,
        begins: Wire<Local>,
        /// Bit `i`: the settler read a step `i` clocks ago.
        walking: Reg::unsigned(4),
        /// Bit `i`: that step was the last of a job.
        closing: Reg::unsigned(4),
        read_step: Delay::new(step.bits, 3),
        /// The step after the present job.
        above: Reg::new(step),
        /// The step after that job's oldest.
        second: Reg::new(step),
        finished, limit: Reg::new(step),
        depth: Int::new(depth),
        state_bits: Int::new(state_bits),
    }
}

impl Logic for Survivors {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Trace-back. The scout finds a state, from which the settler finds the bits.");
        self.storing.next = self.advance.val() && self.store.val();
        self.segments.step.next = self.storing.val();
        self.segments.ends.next = self.ends.val();
        self.scout_starts.next = self.store.val() && self.segments.due.val() && !self.ends.val();
        self.scout_arrives.next = self.scouting.val() && self.scout_left.val() < 0;
        self.scout.store.next = self.storing.val();
        self.scout.store_step.next = self.step.val();
        self.scout.decisions.next = self.decisions.val();
        self.scout.start.next = self.scout_starts.val();
        self.scout.start_step.next = self.step.val();
        self.scout.origin.next = 0.into();
        self.scout.origin_ahead.next = 0.into();
        self.scout.walking.next = self.scouting.val();

        self.jobs.push.next = self.store.val() && (self.segments.due.val() || self.ends.val());
        if self.ends.val() {
            self.jobs.pushed.next = self.step.val() << 1;
        } else {
            self.jobs.pushed.next = ((self.step.val() - self.depth.val()) << 1) | 1;
        }
        self.job_step.next = self.jobs.front.val() >> 1;
        self.begins.next = self.scout_arrives.val()
            || (self.jobs.waiting.val()
                && !self.jobs.front.val().get_bit(0)
                && (self.closing.val().get_bit(0) || !self.walking.val().get_bit(0)));
        self.jobs.pop.next = self.begins.val();

        self.settler.store.next = self.storing.val();
        self.settler.store_step.next = self.step.val();
        self.settler.decisions.next = self.decisions.val();
        self.settler.start.next = self.begins.val();
        self.settler.start_step.next = self.job_step.val();
        self.settler.origin.next = 0.into();
        self.settler.origin_ahead.next = 0.into();
        if self.scouted.val().get_bit(1) {
            self.settler.origin_ahead.next = self.scout.ahead.val();
        }
        if self.scouted.val().get_bit(2) {
            self.settler.origin.next = self.scout.earlier.val();
        }
        self.settler.walking.next = self.walking.val().get_bit(0);
        self.read_step.early.next = self.settler.step.val();
        self.found.next = self.walking.val().get_bit(3);
        self.found_step.next = self.read_step.late.val();
        self.found_bit.next = self.settler.state.val().get_bit(self.state_bits.val() - 1);
        self.settled.next = self.limit.val();

        if self.advance.val() {
            if self.store.val() {
                self.step.next = self.step.val() + 1;
            }
            self.scouted.next = (self.scouted.val() << 1) | self.scout_arrives.val();
            self.scouting.next =
                self.scout_starts.val() || (self.scouting.val() && !self.scout_arrives.val());
            if self.scout_starts.val() {
                self.scout_left.next = (self.depth.val() - 2).into();
            } else {
                self.scout_left.next = self.scout_left.val() - 1;
            }
            self.walking.next = (self.walking.val() << 1)
                | (self.begins.val()
                    || (self.walking.val().get_bit(0) && !self.closing.val().get_bit(0)));
            self.closing.next = (self.closing.val() << 1)
                | (self.walking.val().get_bit(0) && self.settler.step.val() == self.second.val());
            if self.begins.val() {
                self.above.next = self.job_step.val() + 1;
                self.second.next = self.above.val() + 1;
            }
            if self.closing.val().get_bit(0) {
                self.finished.next = self.above.val();
            }
            if self.closing.val().get_bit(3) {
                self.limit.next = self.finished.val();
            }
        }
        if self.rst.val() {
            self.step.next = 0.into();
            self.scouting.next = false;
            self.walking.next = 0.into();
            self.closing.next = 0.into();
            self.above.next = 0.into();
            self.limit.next = 0.into();
        }
    }
}
