//! The systematic encoder.

use crate::prelude::*;
use chipwright_golden::codes::bch::Spec;

block! {
    /// The encoder of `spec`.
    pub fn new(spec: &Spec) {
        let taps = Word::of_bits(spec.generator()[1..].iter().rev().map(|&tap| tap == 1));
    }
    /// Passes a message through, a bit per beat, and then sends its parity with `tlast` on the end.
    pub struct BchEncoder {
        /// Drops the codeword in progress.
        pub rst: Wire<In>,
        /// Message bits.
        pub s_axis: Sink::new(1, 0),
        /// Codeword bits.
        pub m_axis: Source::new(1, 0),
        slice: Slice::new(1, 0),
        remainder: Reg::unsigned(spec.n() - spec.info()),
        position: Reg::up_to(spec.n() - 1),
        in_parity, filling: Flag,
        message_bit, moves, leading: Wire<Local>,
        taps: Const::new(taps),
        n: Int::new(spec.n()),
        info: Int::new(spec.info()),
    }
}

impl Logic for BchEncoder {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("BCH encoder. Divides the message by the generator, and appends the remainder.");
        Stream::join(&mut self.slice.m_axis, &mut self.m_axis);
        self.s_axis.tready.next =
            self.slice.s_axis.tready.val() && !self.in_parity.val() && !self.filling.val();
        self.message_bit.next = self.s_axis.tdata.val().any() && !self.filling.val();
        self.leading.next = self.remainder.val().get_bit(self.n.val() - self.info.val() - 1);
        self.slice.s_axis.tvalid.next =
            self.in_parity.val() || self.filling.val() || self.s_axis.tvalid.val();
        self.slice.s_axis.tlast.next = self.position.val() == self.n.val() - 1;
        if self.in_parity.val() {
            self.slice.s_axis.tdata.next = self.leading.val().into();
        } else {
            self.slice.s_axis.tdata.next = self.message_bit.val().into();
        }
        self.moves.next = self.slice.s_axis.tready.val() && self.slice.s_axis.tvalid.val();
        if self.moves.val() {
            if !self.in_parity.val() && (self.leading.val() != self.message_bit.val()) {
                self.remainder.next = (self.remainder.val() << 1) ^ self.taps.val();
            } else {
                self.remainder.next = self.remainder.val() << 1;
            }
            self.position.next = self.position.val() + 1;
            if self.s_axis.tlast.val() {
                self.filling.next = true;
            }
            if self.position.val() == self.info.val() - 1 {
                self.in_parity.next = true;
            }
            if self.slice.s_axis.tlast.val() {
                self.position.next = 0.into();
                self.in_parity.next = false;
                self.filling.next = false;
            }
        }
        if self.rst.val() {
            self.remainder.next = 0.into();
            self.position.next = 0.into();
            self.in_parity.next = false;
            self.filling.next = false;
        }
    }
}
