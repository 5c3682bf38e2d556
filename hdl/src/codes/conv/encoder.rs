//! The encoder core.

use super::{
    Between, EMITS, MARKS, closer::Closer, interleaver::Interleaver, modes, parts::Settings,
    puncture::Puncturer, replay::Replay,
};
use crate::prelude::*;
use chipwright_golden::codes::conv::{
    Spec,
    interleaver::{BLOCK_STEPS, LONG_PAD, PAD},
};

block! {
    fn new(spec: &Spec, start_bits: usize) {
        let (trellis, layout) = (spec.trellis(), spec.layout());
        let user_bits = layout.setting_bits() + layout.plain_bits;
        let pad = PAD.iter().rev().fold(0, |word, &bit| word << 1 | usize::from(bit));
    }
    /// The shift register. Marked message bits in; steps out, a clock later, and then the tail and
    /// pad.
    ///
    /// Bits that do not emit lead a tail-biting frame. They shift in, or if the code is recursive,
    /// load the state from the top of `tuser`.
    struct Shifter {
        pub rst, advance: Wire<In>,
        pub s_axis: Sink::new(1, MARKS + layout.setting_bits() + start_bits),
        pub m_axis: Source::new(layout.lanes, user_bits),
        state: Reg::unsigned(trellis.memory()),
        /// A one walks through it during the tail.
        tail: Reg::unsigned(spec.tail_steps()),
        padding: Flag,
        /// The step's place in its interleaver block.
        place: Reg::up_to(BLOCK_STEPS - 1),
        long_pad: Flag,
        flushing: Wire<Local>,
        settings: Bus<Local>::unsigned(layout.setting_bits()),
        mode: Bus<Local>::unsigned(layout.mode_bits),
        pads, fed_back, newest: Wire<Local>,
        register: Bus<Local>::unsigned(trellis.k()),
        label: Vec<Wire<Local>> = vec![Wire::default(); layout.lanes],
        ends, moves: Wire<Local>,
        shown: Flag,
        shown_label: Reg::unsigned(layout.lanes),
        shown_user: Reg::unsigned(user_bits),
        shown_last: Flag,
        generators: Vec<Const> = Const::table(trellis.generators().iter().copied()),
        feedback: Vec<Const> = Const::table(modes(spec).map(|mode| mode.trellis.feedback())),
        inverted: Vec<Const> = Const::table(modes(spec).map(|mode| mode.trellis.inverted())),
        /// A pad bit for each place.
        pad: Const::new(pad << (BLOCK_STEPS - LONG_PAD)),
        has_tail: Switch::new(spec.tail_steps() > 0),
        interleaves: Switch::new(spec.interleave()),
        loads: Switch::new(start_bits > 0),
        state_bits: Int::new(trellis.memory()),
        mode_bits: Int::new(layout.mode_bits),
        setting_bits: Int::new(layout.setting_bits()),
        marks: Int::new(MARKS),
    }
}

impl Logic for Shifter {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("The encoder's shift register, with the newest bit on top.");
        self.moves.next = self.m_axis.tready.val() || !self.shown.val();
        self.flushing.next =
            self.tail.val().any() || (self.interleaves.val() && self.padding.val());
        self.s_axis.tready.next = self.moves.val() && !self.flushing.val();
        if self.flushing.val() {
            self.settings.next = self.shown_user.val();
        } else {
            self.settings.next = self.s_axis.tuser.val() >> self.marks.val();
        }
        self.mode.next = self.settings.val();
        self.pads.next =
            self.interleaves.val() && !self.settings.val().get_bit(self.mode_bits.val());
        self.fed_back.next =
            (self.state.val() & self.feedback[self.mode.val().index()].val()).xor();
        if self.tail.val().any() {
            self.newest.next = false;
            self.ends.next = self.tail.val().get_bit(self.state_bits.val() - 1) && !self.pads.val();
        } else if self.flushing.val() {
            self.newest.next = self.pad.val().get_bit(self.place.val()) != self.fed_back.val();
            self.ends.next = self.place.val().all();
        } else {
            self.newest.next = self.s_axis.tdata.val().any() != self.fed_back.val();
            self.ends.next = self.s_axis.tlast.val() && !self.has_tail.val();
        }
        self.register.next =
            (bits(self.newest.val(), 1) << self.state_bits.val()) | self.state.val();
        for i in 0..self.label.len() {
            self.label[i].next = (self.register.val() & self.generators[i].val()).xor();
        }
        self.m_axis.tvalid.next = self.shown.val();
        self.m_axis.tdata.next = self.shown_label.val();
        self.m_axis.tuser.next = self.shown_user.val();
        self.m_axis.tlast.next = self.shown_last.val();

        if self.advance.val() && self.moves.val() {
            self.shown.next = self.flushing.val()
                || (self.s_axis.tvalid.val() && self.s_axis.tuser.val().get_bit(1));
            self.shown_label.next = self.label.val() ^ self.inverted[self.mode.val().index()].val();
            self.shown_user.next = (bits(self.padding.val() && self.long_pad.val(), 1)
                << self.setting_bits.val())
                | self.settings.val();
            self.shown_last.next = self.ends.val();
            if self.flushing.val() || self.s_axis.tvalid.val() {
                self.state.next = self.register.val() >> 1;
                self.place.next = self.place.val() + 1;
                self.tail.next =
                    (self.tail.val() << 1) | (!self.flushing.val() && self.s_axis.tlast.val());
                if self.tail.val().get_bit(self.state_bits.val() - 1) {
                    self.padding.next = self.pads.val();
                    self.long_pad.next = !self.place.val().get_bit(3);
                }
                if self.loads.val() && !self.s_axis.tuser.val().get_bit(1) {
                    self.state.next =
                        self.s_axis.tuser.val() >> (self.marks.val() + self.setting_bits.val());
                }
                if self.ends.val() {
                    self.state.next = 0.into();
                    self.place.next = 0.into();
                    self.padding.next = false;
                }
            }
        }
        if self.rst.val() {
            self.state.next = 0.into();
            self.tail.next = 0.into();
            self.place.next = 0.into();
            self.padding.next = false;
            self.shown.next = false;
        }
    }
}

block! {
    /// The encoder of `spec`.
    pub fn new(spec: &Spec) {
        let (layout, memory) = (spec.layout(), spec.trellis().memory());
        let (settings, user_bits) = (layout.setting_bits(), layout.channel_user_bits());
        let searches = spec.is_tail_biting() && spec.is_recursive();
        let (start_bits, lead) = if searches { (memory, 1) } else { (0, memory) };
    }
    /// A convolutional encoder that takes a message bit per clock.
    ///
    /// [`Layout`](chipwright_golden::codes::conv::Layout) describes the ports. The output is laid out as
    /// the decoder's input, with one bit for each soft value.
    pub struct Encoder {
        /// Drops every frame inside.
        pub rst: Wire<In>,
        /// Message bits.
        pub s_axis: Sink::new(1, settings),
        /// Channel bits.
        pub m_axis: Source::new(layout.lanes, user_bits),
        advance: Wire<Local>,
        settings: Settings::new(1, settings, settings),
        closer: Vec<Closer> = optional(searches, || Closer::new(spec)),
        closed: Between::new(1, settings + start_bits),
        replay: Vec<Replay> = optional(spec.is_tail_biting(), || {
            Replay::for_encoder(spec, settings + start_bits, lead)
        }),
        shifter: Shifter::new(spec, start_bits),
        interleaver: Vec<Interleaver> =
            optional(spec.interleave(), || Interleaver::new(spec, layout.lanes, false)),
        puncturer: Vec<Puncturer> = optional(spec.is_punctured(), || Puncturer::new(spec)),
        slice: Slice::new(layout.lanes, user_bits),
        marks: Int::new(MARKS),
        emits: Int::new(EMITS),
    }
}

impl Logic for Encoder {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Convolutional encoder. Everything before the slice waits while that is full.");
        self.advance.next = self.slice.s_axis.tready.val();
        Stream::join(&mut self.s_axis, &mut self.settings.s_axis);
        self.s_axis.tready.next = self.advance.val() && self.settings.s_axis.tready.val();

        Stream::join(&mut self.settings.m_axis, &mut self.closed);
        for i in 0..self.closer.len() {
            Stream::join(&mut self.settings.m_axis, &mut self.closer[i].s_axis);
            Stream::join(&mut self.closer[i].m_axis, &mut self.closed);
        }
        Stream::join(&mut self.closed, &mut self.shifter.s_axis);
        self.shifter.s_axis.tuser.next =
            (self.closed.tuser.val() << self.marks.val()) | self.emits.val();
        for i in 0..self.replay.len() {
            Stream::join(&mut self.closed, &mut self.replay[i].s_axis);
            Stream::join(&mut self.replay[i].m_axis, &mut self.shifter.s_axis);
        }

        Stream::join(&mut self.shifter.m_axis, &mut self.slice.s_axis);
        self.shifter.m_axis.tready.next = true;
        for i in 0..self.interleaver.len() {
            Stream::join(&mut self.shifter.m_axis, &mut self.interleaver[i].s_axis);
            Stream::join(&mut self.interleaver[i].m_axis, &mut self.slice.s_axis);
            self.interleaver[i].m_axis.tready.next = true;
        }
        for i in 0..self.puncturer.len() {
            Stream::join(&mut self.shifter.m_axis, &mut self.puncturer[i].s_axis);
            Stream::join(&mut self.puncturer[i].m_axis, &mut self.slice.s_axis);
        }
        Stream::join(&mut self.slice.m_axis, &mut self.m_axis);
    }
}
