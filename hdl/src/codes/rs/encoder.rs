//! The systematic encoder.

use crate::{codes::gf::Linear, prelude::*};
use chipwright_golden::codes::rs::Spec;

block! {
    /// The encoder of `spec`.
    pub fn new(spec: &Spec) {
        let (field, m, depth) = (spec.field(), spec.field().bits(), spec.config().depth);
        // Each tap takes and gives symbols, so no basis is converted.
        let times = |&tap: &u16| {
            Linear::of(field, m, |i| spec.symbol(field.multiply(tap, spec.element(1 << i))))
        };
    }
    /// Passes a message through, a symbol per beat, and then sends its parity with `tlast` on the end.
    pub struct RsEncoder {
        /// Drops the frame in progress.
        pub rst: Wire<In>,
        /// Message symbols.
        pub s_axis: Sink::new(m, 0),
        /// The frame's symbols.
        pub m_axis: Source::new(m, 0),
        slice: Slice::new(m, 0),
        /// The codewords' remainders, interleaved, lowest power first.
        remainders: Vec<Reg> = vec![Reg::unsigned(m); spec.parity() * depth],
        taps: Vec<Linear> = spec.generator()[1..].iter().rev().map(times).collect(),
        position: Reg::up_to(spec.frame_symbols() - 1),
        in_parity, at_end, filling: Flag,
        quotient: Bus<Local>::unsigned(m),
        depth: Int::new(depth),
        top: Int::new(spec.parity() * depth - 1),
        message: Int::new(spec.message_symbols()),
        length: Int::new(spec.frame_symbols()),
    }
}

impl Logic for RsEncoder {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Reed-Solomon encoder. Divides by the generator, and appends the remainder.");
        Stream::join(&mut self.slice.m_axis, &mut self.m_axis);
        self.s_axis.tready.next =
            self.slice.s_axis.tready.val() && !self.in_parity.val() && !self.filling.val();
        self.slice.s_axis.tvalid.next =
            self.in_parity.val() || self.filling.val() || self.s_axis.tvalid.val();
        self.slice.s_axis.tlast.next = self.at_end.val();
        if self.in_parity.val() {
            self.slice.s_axis.tdata.next = self.remainders[self.top.val()].val();
        } else if self.filling.val() {
            self.slice.s_axis.tdata.next = 0.into();
        } else {
            self.slice.s_axis.tdata.next = self.s_axis.tdata.val();
        }
        self.quotient.next = self.slice.s_axis.tdata.val() ^ self.remainders[self.top.val()].val();
        for i in 0..self.taps.len() {
            self.taps[i].operand.next = self.quotient.val();
        }
        if self.slice.s_axis.tready.val() && self.slice.s_axis.tvalid.val() {
            for i in 1..self.remainders.len() {
                self.remainders[i].next = self.remainders[i - 1].val();
            }
            self.remainders[0].next = self.taps[0].result.val();
            for i in 1..self.taps.len() {
                self.remainders[i * self.depth.val()].next =
                    self.remainders[i * self.depth.val() - 1].val() ^ self.taps[i].result.val();
            }
            self.position.next = self.position.val() + 1;
            self.at_end.next = self.position.val() == self.length.val() - 2;
            if self.s_axis.tlast.val() {
                self.filling.next = true;
            }
            if self.position.val() == self.message.val() - 1 {
                self.in_parity.next = true;
            }
            if self.at_end.val() {
                self.position.next = 0.into();
                self.in_parity.next = false;
                self.filling.next = false;
            }
        }
        if self.rst.val() {
            for i in 0..self.remainders.len() {
                self.remainders[i].next = 0.into();
            }
            self.position.next = 0.into();
            self.in_parity.next = false;
            self.at_end.next = false;
            self.filling.next = false;
        }
    }
}
