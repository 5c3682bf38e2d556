//! From beats to words.

use super::sizes::Sizes;
use crate::prelude::*;
use chipwright_golden::{
    Code,
    codes::conv::{Spec, Wide},
};

block! {
    pub fn new(spec: &Spec, wide: &Wide, sizes: Sizes) {
        let (outputs, soft_bits) = (spec.trellis().outputs(), spec.quantiser().bits());
        let sent = |step| spec.puncture().outputs_at(step).map(move |output| (step, output));
        let places: Vec<(usize, usize)> = (0..wide.steps).flat_map(sent).collect();
        let (endings, ones) = (|| wide.endings.iter(), |count: usize| (Word::from(1) << count) - 1);
    }
    /// Fills the holes of each beat, and adds the words after a frame's last. A word shows a clock
    /// after its beat, and never waits.
    pub(super) struct Intake {
        pub rst: Wire<In>,
        /// The core can take more.
        pub room: Wire<In>,
        pub s_axis: Sink::new(wide.lanes * soft_bits, wide.unused_lanes.bits),
        /// `tuser` has a word's notes: whether it gives a beat, and above that the beat's unused bits.
        pub m_axis: Source::new(wide.steps * sizes.step_bits, sizes.note_bits),
        /// For each count of unused lanes: a 1 for each step in the beat, a 1 for each word to add,
        /// and the unused bits.
        steps_of: Vec<Const> = Const::table(endings().map(|it| ones(it.steps))),
        added_of: Vec<Const> = Const::table(endings().map(|it| ones(it.added))),
        unused_of: Vec<Const> = Const::table(endings().map(|it| it.unused_bits)),
        /// Fills with ones as a frame's first words pass, which give no beat.
        begun: Reg::unsigned(wide.tail),
        adding: Flag,
        owed: Reg::unsigned(wide.tail),
        still_owed: Bus<Local>::unsigned(wide.tail),
        passes, ends: Wire<Local>,
        beat: Reg::unsigned(wide.lanes * soft_bits),
        used: Reg::unsigned(wide.steps),
        unused_bits: Reg::unsigned(wide.unused_bits.bits),
        valid, emits, last: Flag,
        /// Each step's values, and then its mark.
        fields: Vec<Bus<Local>> = (0..wide.steps * (outputs + 1))
            .map(|field| Bus::unsigned(if field % (outputs + 1) < outputs { sizes.value_bits } else { 1 }))
            .collect(),
        step_of: Vec<Int> = Int::table(places.iter().map(|place| place.0)),
        field_of: Vec<Int> = Int::table(places.iter().map(|place| place.0 * (outputs + 1) + place.1)),
        is_stream: Switch::new(spec.tail_steps() == 0),
        outputs: Int::new(outputs),
        steps: Int::new(wide.steps),
        soft_bits: Int::new(soft_bits),
    }
}

impl Logic for Intake {
    #[hdl_gen]
    fn update(&mut self) {
        self.s_axis.tready.next = self.room.val() && !self.adding.val();
        self.passes.next = self.adding.val() || (self.room.val() && self.s_axis.tvalid.val());
        if self.adding.val() {
            self.still_owed.next = self.owed.val() >> 1;
        } else {
            self.still_owed.next = self.added_of[self.s_axis.tuser.val().index()].val();
            self.unused_bits.next = self.unused_of[self.s_axis.tuser.val().index()].val();
        }
        self.ends.next = (self.adding.val() || self.s_axis.tlast.val())
            && self.begun.val().all()
            && !self.still_owed.val().get_bit(0);
        self.owed.next = self.still_owed.val();
        self.beat.next = self.s_axis.tdata.val();
        if self.adding.val() {
            self.used.next = 0.into();
        } else if self.s_axis.tlast.val() {
            self.used.next = self.steps_of[self.s_axis.tuser.val().index()].val();
        } else {
            self.used.next = (-1).into();
        }
        self.valid.next = self.passes.val();
        self.emits.next = self.begun.val().all();
        self.last.next = self.ends.val();
        if self.passes.val() {
            self.begun.next = (self.begun.val() << 1) | 1;
            self.adding.next = (self.adding.val() || self.s_axis.tlast.val()) && !self.ends.val();
            if self.ends.val() {
                self.begun.next = 0.into();
            }
        }
        if self.rst.val() {
            self.begun.next = 0.into();
            self.adding.next = false;
            self.valid.next = false;
        }

        comment!("Steps past a frame's end are erased. After a tail, they are no part of the run.");
        for i in 0..self.fields.len() {
            self.fields[i].next = 0.into();
        }
        for i in 0..self.step_of.len() {
            if (self.used.val() >> self.step_of[i].val()).get_bit(0) {
                if self.soft_bits.val() == 1 {
                    self.fields[self.field_of[i].val()].next = ((self.beat.val() >> i) << 1) | 1;
                } else {
                    self.fields[self.field_of[i].val()].next =
                        self.beat.val() >> (i * self.soft_bits.val());
                }
            }
        }
        for i in 0..self.steps.val() {
            self.fields[i * (self.outputs.val() + 1) + self.outputs.val()].next =
                (self.is_stream.val() || self.used.val().get_bit(i)).into();
        }
        self.m_axis.tdata.next = self.fields.val();
        self.m_axis.tuser.next = self.emits.val().into();
        if self.last.val() {
            self.m_axis.tuser.next = (self.unused_bits.val() << 1) | 1;
        }
        self.m_axis.tlast.next = self.last.val();
        self.m_axis.tvalid.next = self.valid.val();
    }
}
