//! The receiver's core.

use super::{correlator::Correlator, framer::Framer};
use crate::prelude::*;
use chipwright_golden::{Code, codes::marker::Spec};

block! {
    /// The searcher of `spec`.
    pub fn new(spec: &Spec) {
        let (soft_bits, fields) = (spec.quantiser().bits(), spec.fields());
        let (error_bits, stages) = (fields.marker_errors.bits, spec.search_latency() - 1);
        let user_bits = fields.position.low + fields.position.bits;
    }
    /// Finds markers of either polarity in a stream, and gives the values after each as a frame.
    pub struct Searcher {
        /// Forgets the stream, and drops the open frame.
        pub rst: Wire<In>,
        /// Soft values. `tlast` ends the stream.
        pub s_axis: Sink::new(soft_bits, 0),
        /// The frames' values, with their polarity put right.
        pub m_axis: Source::new(soft_bits, user_bits),
        slice: Slice::new(soft_bits, user_bits),
        advance, take: Wire<Local>,
        correlator: Correlator::new(spec),
        /// The beats that are in the correlator.
        values: Vec<Reg> = vec![Reg::unsigned(soft_bits); stages],
        valid, last: Reg::unsigned(stages),
        framer: Framer::new(spec),
        /// What the correlator said of the value before.
        errors_before: Reg::unsigned(error_bits),
        inverted_before: Flag,
        /// The beat for the slice, before its polarity is put right.
        value: Reg::unsigned(soft_bits),
        framed, ends, cut, inverted, blind: Flag,
        errors: Reg::unsigned(error_bits),
        position: Reg::unsigned(fields.position.bits),
        oldest: Int::new(stages - 1),
        sign_bit: Int::new(soft_bits - 1),
        least: Const::new(1_usize << (soft_bits - 1)),
        blind_bit: Int::new(fields.blind.low),
    }
}

impl Logic for Searcher {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Marker search. Everything before the slice waits while that is full.");
        Stream::join(&mut self.slice.m_axis, &mut self.m_axis);
        self.advance.next = self.slice.s_axis.tready.val();
        self.s_axis.tready.next = self.advance.val();
        self.correlator.take.next = self.s_axis.tvalid.val();
        self.correlator.negative.next = self.s_axis.tdata.val().get_bit(self.sign_bit.val());

        self.take.next = self.advance.val() && self.valid.val().get_bit(self.oldest.val());
        self.framer.advance.next = self.take.val();
        self.framer.last.next = self.last.val().get_bit(self.oldest.val());
        self.framer.rst.next = self.rst.val() || (self.take.val() && self.framer.last.val());
        self.framer.negative.next =
            self.values[self.oldest.val()].val().get_bit(self.sign_bit.val());
        self.framer.errors.next = self.correlator.errors.val();
        self.framer.good.next = self.correlator.good.val();
        self.framer.fair.next = self.correlator.fair.val();

        self.slice.s_axis.tvalid.next = self.framed.val();
        self.slice.s_axis.tlast.next = self.ends.val();
        self.slice.s_axis.tuser.next = (((self.position.val() << 1) | self.blind.val())
            << self.blind_bit.val())
            | (((self.errors.val() << 1) | self.inverted.val()) << 1)
            | self.cut.val();
        if !self.inverted.val() {
            self.slice.s_axis.tdata.next = self.value.val();
        } else if self.sign_bit.val() == 0 || self.value.val() == self.least.val() {
            self.slice.s_axis.tdata.next = !self.value.val();
        } else {
            self.slice.s_axis.tdata.next = -self.value.val();
        }

        if self.advance.val() {
            self.valid.next = (self.valid.val() << 1) | self.s_axis.tvalid.val();
            self.last.next = (self.last.val() << 1) | self.s_axis.tlast.val();
            self.values[0].next = self.s_axis.tdata.val();
            for i in 1..self.values.len() {
                self.values[i].next = self.values[i - 1].val();
            }
            self.framed.next = self.take.val() && self.framer.framed.val();
            self.value.next = self.values[self.oldest.val()].val();
            self.ends.next = self.framer.ends.val();
            self.cut.next = self.framer.cut.val();
        }
        if self.take.val() {
            self.errors_before.next = self.correlator.errors.val();
            self.inverted_before.next = self.correlator.inverted.val();
            if self.framer.first.val() {
                self.position.next = self.framer.position.val();
                self.errors.next = self.errors_before.val();
                self.blind.next = self.framer.blind.val();
                if !self.framer.blind.val() {
                    self.inverted.next = self.inverted_before.val();
                }
            }
        }
        if self.rst.val() {
            self.valid.next = 0.into();
            self.framed.next = false;
        }
    }
}
