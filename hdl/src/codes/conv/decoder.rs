//! The Viterbi decoder core.

use super::{
    Between, CLOSES, EMITS, FREE, MARKS, interleaver::Interleaver, parts::Settings,
    puncture::Depuncturer, replay::Replay, viterbi::Viterbi,
};
use crate::prelude::*;
use chipwright_golden::{Code, codes::conv::Spec};

block! {
    fn new(spec: &Spec, data_bits: usize) {
        let (state_bits, mode_bits) = (spec.trellis().memory(), spec.layout().mode_bits);
    }
    /// Marks the steps of a frame that starts in state zero, and adds erased ones: K-1 to a stream,
    /// and as many as make K to a terminated frame that is too short to hold a bit.
    struct Tail {
        pub rst, advance: Wire<In>,
        pub s_axis: Sink::new(data_bits, mode_bits),
        pub m_axis: Source::new(data_bits, MARKS + mode_bits),
        /// Each fills with ones: with the run's steps, and with the erased ones.
        begun: Reg::unsigned(state_bits),
        added: Reg::unsigned(state_bits - 1),
        adding: Flag,
        free: Wire<Local>,
        marks: Bus<Local>::unsigned(MARKS),
        is_stream: Switch::new(spec.tail_steps() == 0),
        state_bits: Int::new(state_bits),
        mark_bits: Int::new(MARKS),
        usual_marks: Const::new(FREE | EMITS),
        final_marks: Const::new(FREE | EMITS | CLOSES),
    }
}

impl Logic for Tail {
    #[hdl_gen]
    fn update(&mut self) {
        self.free.next = self.begun.val().get_bit(self.state_bits.val() - 1);
        self.s_axis.tready.next = self.m_axis.tready.val() && !self.adding.val();
        self.m_axis.tvalid.next = self.s_axis.tvalid.val() || self.adding.val();
        if self.is_stream.val() {
            self.m_axis.tlast.next = self.added.val().get_bit(self.state_bits.val() - 2);
        } else {
            self.m_axis.tlast.next =
                self.free.val() && (self.adding.val() || self.s_axis.tlast.val());
        }
        if self.m_axis.tlast.val() {
            self.marks.next = self.final_marks.val();
        } else if self.free.val() {
            self.marks.next = self.usual_marks.val();
        } else {
            self.marks.next = 0.into();
        }
        if self.adding.val() {
            self.m_axis.tdata.next = 0.into();
            self.m_axis.tuser.next = self.marks.val();
        } else {
            self.m_axis.tdata.next = self.s_axis.tdata.val();
            self.m_axis.tuser.next =
                (self.s_axis.tuser.val() << self.mark_bits.val()) | self.marks.val();
        }
        if self.advance.val() && self.m_axis.tvalid.val() && self.m_axis.tready.val() {
            self.begun.next = (self.begun.val() << 1) | 1;
            self.added.next = (self.added.val() << 1) | self.adding.val();
            self.adding.next = self.adding.val() || self.s_axis.tlast.val();
            if self.m_axis.tlast.val() {
                self.begun.next = 0.into();
                self.added.next = 0.into();
                self.adding.next = false;
            }
        }
        if self.rst.val() {
            self.begun.next = 0.into();
            self.added.next = 0.into();
            self.adding.next = false;
        }
    }
}

block! {
    /// The decoder of `spec`.
    pub fn new(spec: &Spec) {
        let (layout, soft_bits) = (spec.layout(), spec.quantiser().bits());
        let (value_bits, user_bits) = (soft_bits.max(2), layout.channel_user_bits());
        let step_bits = layout.lanes * value_bits;
    }
    /// A soft-decision Viterbi decoder.
    ///
    /// [`Layout`](chipwright_golden::codes::conv::Layout) describes the ports. Each message bit leaves
    /// with the frame's count of corrected bits so far in `tuser`.
    pub struct Decoder {
        /// Drops every frame inside.
        pub rst: Wire<In>,
        /// Soft values.
        pub s_axis: Sink::new(layout.lanes * soft_bits, user_bits),
        /// Message bits.
        pub m_axis: Source::new(1, layout.count_bits),
        advance: Wire<Local>,
        /// A hard decision becomes +1 or -1, so that zero can stand for an erasure.
        values: Vec<Bus<Local>> = vec![Bus::unsigned(value_bits); layout.lanes],
        settings: Settings::new(step_bits, user_bits, layout.setting_bits()),
        interleaver: Vec<Interleaver> =
            optional(spec.interleave(), || Interleaver::new(spec, step_bits, true)),
        depuncturer: Vec<Depuncturer> =
            optional(spec.is_punctured(), || Depuncturer::new(spec, value_bits)),
        steps: Between::new(step_bits, layout.mode_bits),
        tail: Vec<Tail> = optional(!spec.is_tail_biting(), || Tail::new(spec, step_bits)),
        replay: Vec<Replay> =
            optional(spec.is_tail_biting(), || Replay::for_decoder(spec, step_bits)),
        viterbi: Viterbi::new(spec, value_bits),
        slice: Slice::new(1, layout.count_bits),
        soft_bits: Int::new(soft_bits),
    }
}

impl Logic for Decoder {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Viterbi decoder. Everything before the slice waits while that is full.");
        self.advance.next = self.slice.s_axis.tready.val();
        for i in 0..self.values.len() {
            if self.soft_bits.val() == 1 {
                self.values[i].next = ((self.s_axis.tdata.val() >> i) << 1) | 1;
            } else {
                self.values[i].next = self.s_axis.tdata.val() >> (i * self.soft_bits.val());
            }
        }
        Stream::join(&mut self.s_axis, &mut self.settings.s_axis);
        self.settings.s_axis.tdata.next = self.values.val();
        self.s_axis.tready.next = self.advance.val() && self.settings.s_axis.tready.val();

        Stream::join(&mut self.settings.m_axis, &mut self.steps);
        for i in 0..self.interleaver.len() {
            Stream::join(&mut self.settings.m_axis, &mut self.interleaver[i].s_axis);
            Stream::join(&mut self.interleaver[i].m_axis, &mut self.steps);
        }
        for i in 0..self.depuncturer.len() {
            Stream::join(&mut self.settings.m_axis, &mut self.depuncturer[i].s_axis);
            Stream::join(&mut self.depuncturer[i].m_axis, &mut self.steps);
        }
        for i in 0..self.tail.len() {
            Stream::join(&mut self.steps, &mut self.tail[i].s_axis);
            Stream::join(&mut self.tail[i].m_axis, &mut self.viterbi.s_axis);
        }
        for i in 0..self.replay.len() {
            Stream::join(&mut self.steps, &mut self.replay[i].s_axis);
            Stream::join(&mut self.replay[i].m_axis, &mut self.viterbi.s_axis);
        }
        Stream::join(&mut self.viterbi.m_axis, &mut self.slice.s_axis);
        Stream::join(&mut self.slice.m_axis, &mut self.m_axis);
    }
}
