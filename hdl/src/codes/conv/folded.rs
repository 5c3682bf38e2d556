//! The `small` engine: the states take turns on a few butterflies, with their metrics in memory.

use super::{butterflies::Butterflies, parts::Segments};
use crate::prelude::*;
use chipwright_golden::codes::conv::Spec;

block! {
    pub fn new(spec: &Spec, value_bits: usize) {
        let (state_bits, count) = (spec.trellis().memory(), spec.butterflies());
        let turns = spec.trellis().states() / (2 * count);
        let (step, turn_bits) = (Shape::up_to(2 * spec.depth()), turns.ilog2() as usize);
        // A word is written four clocks after the read that makes it. The last word of the lower
        // states is made by the last turn, and read halfway through the next step.
        let (rest, latency) = (4_usize.saturating_sub(turns / 2), Butterflies::latency(spec));
    }
    /// Takes a step when it is `ready`, and finds the path. It pauses for each trace-back.
    pub(super) struct Folded {
        pub rst, advance: Wire<In>,
        pub ready: Wire<Out>,
        /// A step comes in, with `free` and `ends`. Its `values` follow on the next clock, and
        /// hold.
        pub take: Wire<In>,
        /// The step is past the first K-1 of its run.
        pub free: Wire<In>,
        /// It is the last of its run.
        pub ends: Wire<In>,
        pub values: Bus<In>::unsigned(spec.trellis().outputs() * value_bits),
        /// A step's bit of the path. Steps count from reset, and wrap. A later bit replaces an
        /// earlier.
        pub found: Wire<Out>,
        pub found_step: Bus<Out>::new(step),
        pub found_bit: Wire<Out>,
        /// The bits of all steps before this one are final.
        pub settled: Bus<Out>::new(step),
        idle: Flag,
        /// Bit `i`: a turn began `i` clocks ago.
        flight: Reg::unsigned(latency + 1),
        turn: Reg::unsigned(turn_bits + 1),
        last_turn: Flag,
        /// Bit `i`: the step's last turn but one began `i` clocks ago.
        resting: Bus<Local>::unsigned(rest + 1),
        rested: Reg::unsigned(rest),
        step_free, fresh: Flag,
        butterflies: Butterflies::new(spec, value_bits),
        /// The step and the turn whose decisions are stored next.
        stored: Reg::unsigned(step.bits + turn_bits),
        decisions: Ram::new(Shape::unsigned(2 * count), turns << step.bits, Storage::Auto),
        segments: Segments::new(spec.depth()),
        trace_due, run_ended, tracing, reading: Flag,
        step: Reg::new(step),
        state: Reg::unsigned(state_bits),
        column: Bus<Local>::up_to(2 * count - 1),
        earlier: Bus<Local>::unsigned(state_bits),
        limit: Reg::new(step),
        depth: Int::new(spec.depth()),
        turn_bits: Int::new(turn_bits),
        lane_bits: Int::new(count.ilog2() as usize),
        state_bits: Int::new(state_bits),
        latency: Int::new(latency),
        rest: Int::new(rest),
    }
}

impl Logic for Folded {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("The trellis, folded onto a few butterflies, and its trace-back.");
        self.ready.next = self.idle.val();
        self.resting.next = (self.rested.val() << 1)
            | (self.flight.val().get_bit(0)
                && bits(self.turn.val(), self.turn_bits.val()) == (1 << self.turn_bits.val()) - 2);
        self.segments.step.next = self.advance.val() && self.take.val();
        self.segments.ends.next = self.ends.val();
        self.butterflies.turn.next = self.turn.val();
        self.butterflies.values.next = self.values.val();
        self.butterflies.free.next = self.step_free.val();
        self.butterflies.fresh.next = self.fresh.val();
        self.butterflies.store.next = self.flight.val().get_bit(self.latency.val());
        self.butterflies.stored_turn.next = self.stored.val();
        self.decisions.write.next =
            self.advance.val() && self.flight.val().get_bit(self.latency.val());
        self.decisions.write_address.next = self.stored.val();
        self.decisions.write_data.next = self.butterflies.decisions.val();

        self.column.next = ((self.state.val() >> (self.state_bits.val() - 1))
            << self.lane_bits.val())
            | bits(self.state.val(), self.lane_bits.val());
        self.earlier.next = 0.into();
        if self.reading.val() {
            self.earlier.next =
                (self.state.val() << 1) | self.decisions.read_data.val().get_bit(self.column.val());
        }
        self.decisions.read.next = self.advance.val() && self.tracing.val();
        self.decisions.read_address.next = (self.step.val() << self.turn_bits.val())
            | bits(self.earlier.val() >> self.lane_bits.val(), self.turn_bits.val());
        self.found.next = self.tracing.val();
        self.found_step.next = self.step.val();
        self.found_bit.next = self.earlier.val().get_bit(self.state_bits.val() - 1);
        self.settled.next = self.limit.val();

        if self.advance.val() {
            self.flight.next = (self.flight.val() << 1)
                | (self.take.val() || (self.flight.val().get_bit(0) && !self.last_turn.val()));
            self.last_turn.next = self.resting.val().get_bit(0);
            self.rested.next = self.resting.val();
            if self.flight.val().get_bit(0) {
                self.turn.next = self.turn.val() + 1;
            }
            if self.last_turn.val() {
                self.fresh.next = false;
            }
            if self.flight.val().get_bit(self.latency.val()) {
                self.stored.next = self.stored.val() + 1;
            }
            if self.resting.val().get_bit(self.rest.val()) {
                self.idle.next = !self.trace_due.val();
            }
            if self.take.val() {
                self.idle.next = false;
                self.step_free.next = self.free.val();
                self.run_ended.next = self.ends.val();
                self.trace_due.next = self.ends.val() || self.segments.due.val();
            }

            self.state.next = self.earlier.val();
            self.reading.next = self.tracing.val();
            if !self.tracing.val() {
                self.step.next = (self.stored.val() >> self.turn_bits.val()) - 1;
                self.tracing.next = self.trace_due.val() && !self.flight.val().any();
            } else {
                self.step.next = self.step.val() - 1;
                if self.step.val() == self.limit.val() {
                    self.tracing.next = false;
                    self.trace_due.next = false;
                    self.idle.next = true;
                    if self.run_ended.val() {
                        self.limit.next = self.stored.val() >> self.turn_bits.val();
                    } else {
                        self.limit.next = self.limit.val() + self.depth.val();
                    }
                }
            }
        }
        if self.rst.val() {
            self.idle.next = true;
            self.flight.next = 0.into();
            self.turn.next = 0.into();
            self.last_turn.next = false;
            self.rested.next = 0.into();
            self.fresh.next = true;
            self.stored.next = 0.into();
            self.trace_due.next = false;
            self.tracing.next = false;
            self.limit.next = 0.into();
        }
    }
}
