//! The delay line, whose tap and rotation follow the tracker.

use super::tracker::Tracker;
use crate::prelude::*;
use chipwright_golden::{
    Code,
    codes::conv::{
        Spec,
        search::{DELAY, Plan},
    },
};

const _: () = assert!(DELAY.is_power_of_two(), "the line's addresses wrap");

block! {
    pub fn new(spec: &Spec, plan: &Plan) {
        let (lanes, soft_bits) = (plan.lanes, spec.quantiser().bits());
        let (value_bits, ending_bits) = (soft_bits.max(2), spec.layout().ending_bits);
        let (beat_bits, beats) = (lanes * value_bits, plan.window_beats());
    }
    /// Gives some erased beats, and then the stream at its right phase, with the lock flag on top
    /// of `tuser`. It moves one step for each beat, and by itself after the last.
    pub(super) struct Line {
        pub rst: Wire<In>,
        pub s_axis: Sink::new(lanes * soft_bits, ending_bits),
        pub m_axis: Source::new(beat_bits, ending_bits + 1),
        slice: Slice::new(beat_bits, ending_bits + 1),
        /// It rests for a clock, is open for a stream's beats, and then flushes them.
        resting, open, flushing: Flag,
        step, ends: Wire<Local>,
        /// The number of the flush's step, from 1.
        flushed: Reg::up_to(DELAY),
        unused: Reg::unsigned(ending_bits),
        /// A hard decision becomes +1 or -1, so that zero can stand for an erasure.
        values: Vec<Bus<Local>> = vec![Bus::unsigned(value_bits); lanes],
        tracker: Tracker::new(plan, value_bits),
        memory: Ram::new(Shape::unsigned(beat_bits + 1), DELAY, Storage::Block),
        address: Reg::up_to(DELAY - 1),
        fetched: Reg::unsigned(beat_bits + 1),
        swapped, rotated: Vec<Bus<Local>> = vec![Bus::unsigned(value_bits); lanes],
        /// The beats that the tap can reach, oldest lowest, and their lock flags.
        window: Reg::unsigned(beats * beat_bits),
        locks: Reg::unsigned(beats),
        taps: Vec<Bus<Local>> = vec![Bus::unsigned(beat_bits); plan.period.next_power_of_two()],
        /// The erased beats have begun to leave, and so have the stream's.
        leading, flowing: Flag,
        rotation: Bus<Local>::unsigned(3),
        /// For each rotation, from bit 0: negate lane 0, negate lane 1, and swap them first.
        rotations: Vec<Const> =
            Const::table(plan.rotations.iter().map(|it| usize::from(it.swaps) << 2 | it.negates)),
        rotates: Switch::new(plan.rotations.len() > 1),
        least: Const::new(1_usize << (value_bits - 1)),
        lanes: Int::new(lanes),
        soft_bits: Int::new(soft_bits),
        value_bits: Int::new(value_bits),
        beat_bits: Int::new(beat_bits),
        ending_bits: Int::new(ending_bits),
        beats: Int::new(beats),
        lead_address: Const::new(DELAY - 1 - plan.lead_beats),
        end_bit: Int::new(DELAY.ilog2() as usize),
    }
}

impl Logic for Line {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Delays the values until their phase is known.");
        Stream::join(&mut self.slice.m_axis, &mut self.m_axis);
        self.s_axis.tready.next = self.slice.s_axis.tready.val() && self.open.val();
        self.step.next = self.slice.s_axis.tready.val()
            && (self.flushing.val() || (self.open.val() && self.s_axis.tvalid.val()));
        self.ends.next = self.flushed.val().get_bit(self.end_bit.val());
        for i in 0..self.values.len() {
            if self.flushing.val()
                || (self.s_axis.tlast.val() && self.s_axis.tuser.val() >= self.lanes.val() - i)
            {
                self.values[i].next = 0.into();
            } else if self.soft_bits.val() == 1 {
                self.values[i].next = ((self.s_axis.tdata.val() >> i) << 1) | 1;
            } else {
                self.values[i].next = self.s_axis.tdata.val() >> (i * self.soft_bits.val());
            }
        }
        self.tracker.rst.next = self.resting.val();
        self.tracker.advance.next = self.step.val();
        self.tracker.beat.next = self.values.val();
        self.memory.write.next = self.step.val();
        self.memory.write_address.next = self.address.val();
        self.memory.write_data.next =
            (bits(self.tracker.locked.val(), 1) << self.beat_bits.val()) | self.values.val();
        self.memory.read.next = self.step.val();
        self.memory.read_address.next = self.address.val() + (self.beats.val() + 2);

        self.rotation.next = self.rotations[self.tracker.rotation.val().index()].val();
        for i in 0..self.rotated.len() {
            self.swapped[i].next = self.fetched.val() >> (i * self.value_bits.val());
            self.rotated[i].next = self.swapped[i].val();
            if self.rotates.val() {
                if self.rotation.val().get_bit(2) {
                    self.swapped[i].next = self.fetched.val() >> ((1 - i) * self.value_bits.val());
                }
                if self.rotation.val().get_bit(i) && self.swapped[i].val() == self.least.val() {
                    self.rotated[i].next = !self.swapped[i].val();
                } else if self.rotation.val().get_bit(i) {
                    self.rotated[i].next = -self.swapped[i].val();
                }
            }
        }
        for i in 0..self.taps.len() {
            self.taps[i].next = self.window.val() >> (i * self.value_bits.val());
        }
        self.slice.s_axis.tvalid.next = self.step.val() && self.leading.val();
        self.slice.s_axis.tlast.next = self.ends.val();
        self.slice.s_axis.tdata.next = 0.into();
        self.slice.s_axis.tuser.next = self.unused.val();
        if self.flowing.val() {
            self.slice.s_axis.tdata.next = self.taps[self.tracker.phase.val().index()].val();
            self.slice.s_axis.tuser.next =
                (self.locks.val() << self.ending_bits.val()) | self.unused.val();
        }

        if self.step.val() {
            self.address.next = self.address.val() + 1;
            self.fetched.next = self.memory.read_data.val();
            self.window.next = (self.rotated.val()
                << ((self.beats.val() - 1) * self.beat_bits.val()))
                | (self.window.val() >> self.beat_bits.val());
            self.locks.next = ((self.fetched.val() >> self.beat_bits.val())
                << (self.beats.val() - 1))
                | (self.locks.val() >> 1);
            self.leading.next = self.leading.val() || self.address.val() == self.lead_address.val();
            self.flowing.next = self.flowing.val() || self.address.val().all();
            if self.flushing.val() {
                self.flushed.next = self.flushed.val() + 1;
                self.flushing.next = !self.ends.val();
                self.resting.next = self.ends.val();
            } else {
                self.unused.next = self.s_axis.tuser.val();
                self.flushing.next = self.s_axis.tlast.val();
                self.open.next = !self.s_axis.tlast.val();
            }
        }
        if self.resting.val() {
            self.resting.next = !self.slice.s_axis.tready.val();
            self.open.next = self.slice.s_axis.tready.val();
            self.flushed.next = 1.into();
            self.address.next = 0.into();
            self.leading.next = false;
            self.flowing.next = false;
        }
        if self.rst.val() {
            self.resting.next = true;
            self.flushing.next = false;
        }
    }
}
