//! The sender's core.

use crate::prelude::*;
use chipwright_golden::codes::marker::Spec;

block! {
    /// The inserter of `spec`.
    pub fn new(spec: &Spec) {
        let (word_bits, lead) = (spec.word_bits(), spec.preamble() + spec.word_bits());
        let places = word_bits.next_power_of_two();
    }
    /// Sends the preamble and the marker before each frame.
    pub struct Inserter {
        /// Drops the frame in hand.
        pub rst: Wire<In>,
        /// A frame's bits.
        pub s_axis: Sink::new(1, 0),
        /// The preamble, the marker and those bits.
        pub m_axis: Source::new(1, 0),
        slice: Slice::new(1, 0),
        /// The latest bit, which waits while the lead is sent.
        held: Reg::unsigned(1),
        held_valid, held_last: Flag,
        in_frame, leading: Flag,
        /// Bits of the lead that follow the present one.
        left: Reg::up_to(lead - 1),
        place: Bus<Local>::up_to(places - 1),
        word: Const::new(spec.word()),
        word_bits: Int::new(word_bits),
        first: Int::new(lead - 1),
        has_preamble: Switch::new(spec.preamble() > 0),
    }
}

impl Logic for Inserter {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Marker inserter. A frame's first bit waits while the lead is sent.");
        Stream::join(&mut self.slice.m_axis, &mut self.m_axis);
        self.s_axis.tready.next = self.slice.s_axis.tready.val() && !self.leading.val();
        self.slice.s_axis.tvalid.next = self.held_valid.val();
        self.slice.s_axis.tlast.next = self.held_last.val() && !self.leading.val();
        self.place.next = self.left.val();
        if !self.leading.val() {
            self.slice.s_axis.tdata.next = self.held.val();
        } else if self.has_preamble.val() && self.left.val() >= self.word_bits.val() {
            self.slice.s_axis.tdata.next = self.left.val() ^ (self.first.val() + 1);
        } else {
            self.slice.s_axis.tdata.next = self.word.val() >> self.place.val();
        }
        if self.slice.s_axis.tready.val() {
            if self.leading.val() {
                self.left.next = self.left.val() - 1;
                self.leading.next = self.left.val() != 0;
            } else {
                self.left.next = self.first.val().into();
                self.held.next = self.s_axis.tdata.val();
                self.held_last.next = self.s_axis.tlast.val();
                self.held_valid.next = self.s_axis.tvalid.val();
                if self.s_axis.tvalid.val() {
                    self.leading.next = !self.in_frame.val();
                    self.in_frame.next = !self.s_axis.tlast.val();
                }
            }
        }
        if self.rst.val() {
            self.held_valid.next = false;
            self.in_frame.next = false;
            self.leading.next = false;
        }
    }
}
