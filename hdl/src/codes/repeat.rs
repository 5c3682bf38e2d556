//! Encoder and soft decoder of repetition codes, a channel bit per clock.

use crate::prelude::*;
use chipwright_golden::{Code, codes::repeat::Spec};

block! {
    /// The encoder of `spec`.
    pub fn new(spec: &Spec) {}
    /// Sends each bit several times. `tlast` goes with the last copy.
    pub struct Repeater {
        /// Drops the bit in hand.
        pub rst: Wire<In>,
        /// Message bits.
        pub s_axis: Sink::new(1, 0),
        /// Channel bits.
        pub m_axis: Source::new(1, 0),
        slice: Slice::new(1, 0),
        copy: Reg::up_to(spec.copies() - 1),
        held: Reg::unsigned(1),
        held_last: Flag,
        copies: Int::new(spec.copies()),
    }
}

impl Logic for Repeater {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Repetition encoder. The first copy passes through, and the rest are held.");
        Stream::join(&mut self.s_axis, &mut self.slice.s_axis);
        Stream::join(&mut self.slice.m_axis, &mut self.m_axis);
        self.slice.s_axis.tlast.next =
            self.held_last.val() && self.copy.val() == self.copies.val() - 1;
        if self.copy.val() == 0 {
            self.held.next = self.s_axis.tdata.val();
            self.held_last.next = self.s_axis.tlast.val();
        } else {
            self.s_axis.tready.next = false;
            self.slice.s_axis.tvalid.next = true;
            self.slice.s_axis.tdata.next = self.held.val();
        }
        if self.slice.s_axis.tvalid.val() && self.slice.s_axis.tready.val() {
            if self.copy.val() == self.copies.val() - 1 {
                self.copy.next = 0.into();
            } else {
                self.copy.next = self.copy.val() + 1;
            }
        }
        if self.rst.val() {
            self.copy.next = 0.into();
        }
    }
}

block! {
    /// The decoder of `spec`.
    pub fn new(spec: &Spec) {
        let (quantiser, copies) = (spec.quantiser(), spec.copies() as i64);
        let (least, most) = quantiser.range().into_inner();
        let sums = Shape::spanning(copies * i64::from(least), copies * i64::from(most));
    }
    /// Adds the soft values of a bit's copies, and gives the sum's sign. `tlast` ends a sum early.
    pub struct Combiner {
        /// Drops the sum in hand.
        pub rst: Wire<In>,
        /// Soft values.
        pub s_axis: Sink::new(quantiser.bits(), 0),
        /// Message bits.
        pub m_axis: Source::new(1, 0),
        slice: Slice::new(1, 0),
        value: Bus<Local>::signed(quantiser.bits().max(2)),
        earlier: Bus<Local>::new(sums),
        sum: Reg::new(sums),
        copy: Reg::up_to(spec.copies() - 1),
        fresh, whole, ended: Flag,
        closes: Wire<Local>,
        hard: Switch::new(quantiser.bits() == 1),
        copies: Int::new(spec.copies()),
    }
}

impl Logic for Combiner {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Repetition decoder. The sum is wide enough never to overflow.");
        Stream::join(&mut self.slice.m_axis, &mut self.m_axis);
        self.s_axis.tready.next = self.slice.s_axis.tready.val();
        self.slice.s_axis.tvalid.next = self.whole.val();
        self.slice.s_axis.tdata.next = (self.sum.val() < 0).into();
        self.slice.s_axis.tlast.next = self.ended.val();
        if self.hard.val() {
            self.value.next = (self.s_axis.tdata.val() << 1) | 1;
        } else {
            self.value.next = self.s_axis.tdata.val();
        }
        if self.fresh.val() {
            self.earlier.next = 0.into();
        } else {
            self.earlier.next = self.sum.val();
        }
        self.closes.next = self.s_axis.tlast.val() || self.copy.val() == self.copies.val() - 1;
        if self.slice.s_axis.tready.val() {
            self.whole.next = self.s_axis.tvalid.val() && self.closes.val();
            self.ended.next = self.s_axis.tlast.val();
            if self.s_axis.tvalid.val() {
                self.sum.next = self.earlier.val() + self.value.val();
                self.fresh.next = self.closes.val();
                if self.closes.val() {
                    self.copy.next = 0.into();
                } else {
                    self.copy.next = self.copy.val() + 1;
                }
            }
        }
        if self.rst.val() {
            self.copy.next = 0.into();
            self.fresh.next = true;
            self.whole.next = false;
        }
    }
}
