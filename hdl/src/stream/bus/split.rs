//! Takes a bus's beat apart.

use crate::prelude::*;
use chipwright_golden::stream::bus::Packing;

block! {
    pub fn new(packing: &Packing) {
        let (bytes, part, per_byte) = (packing.bytes, packing.part_bytes(), packing.cells_per_byte());
        let byte_bits = per_byte * packing.cell_bits();
    }
    /// Holds a beat, and gives a part of it on each clock. Bytes that are not kept are left out.
    pub(super) struct Split {
        pub rst: Wire<In>,
        pub s_axis: Sink::new(bytes * byte_bits, packing.user_bits()),
        pub keep: Bus<In>::unsigned(bytes),
        pub m_axis: Source::new(part * byte_bits, packing.passed_bits),
        /// How many of the low cells of `m_axis` count.
        pub given: Bus<Out>::up_to(part * per_byte),
        held: Reg::unsigned(bytes * byte_bits),
        kept: Reg::unsigned(bytes),
        user: Reg::unsigned(packing.user_bits()),
        full, last, awake: Flag,
        /// `kept` of this part, and of what follows it.
        front: Bus<Local>::unsigned(part),
        rest: Bus<Local>::unsigned(bytes),
        /// A kept byte follows one that is not, so only the lowest byte leaves.
        hole: Wire<Local>,
        /// The cells of the bytes that leave.
        whole: Bus<Local>::up_to(part * per_byte),
        counts: Vec<Const> = Const::table((1..=part).map(|bytes| bytes * per_byte)),
        filling: Const::new(packing.fixed_filling()),
        part: Int::new(part),
        byte_bits: Int::new(byte_bits),
        passed_bits: Int::new(packing.passed_bits),
    }
}

impl Logic for Split {
    #[hdl_gen]
    fn update(&mut self) {
        self.front.next = self.kept.val();
        self.hole.next = ((self.front.val() >> 1) & !self.front.val()).any();
        self.whole.next = 0.into();
        for i in 0..self.counts.len() {
            if ((self.front.val() >> i) & 1) == 1 && (i == 0 || !self.hole.val()) {
                self.whole.next = self.counts[i].val();
            }
        }
        self.rest.next = self.kept.val() >> self.part.val();
        if self.hole.val() {
            self.rest.next = self.kept.val() >> 1;
        }
        self.m_axis.tdata.next = self.held.val();
        self.m_axis.tuser.next = self.user.val();
        self.m_axis.tvalid.next = self.full.val();
        self.m_axis.tlast.next = self.last.val() && !self.rest.val().any();
        self.given.next = self.whole.val();
        if self.m_axis.tlast.val() && self.front.val().get_bit(0) {
            self.given.next =
                self.whole.val() - (self.user.val() >> self.passed_bits.val()) - self.filling.val();
        }
        self.s_axis.tready.next = self.awake.val()
            && (!self.full.val() || (self.m_axis.tready.val() && !self.rest.val().any()));

        if self.s_axis.tready.val() {
            self.held.next = self.s_axis.tdata.val();
            self.kept.next = self.keep.val();
            self.user.next = self.s_axis.tuser.val();
            self.last.next = self.s_axis.tlast.val();
            self.full.next = self.s_axis.tvalid.val();
        } else if self.m_axis.tready.val() {
            self.kept.next = self.rest.val();
            self.held.next = self.held.val() >> (self.part.val() * self.byte_bits.val());
            if self.hole.val() {
                self.held.next = self.held.val() >> self.byte_bits.val();
            }
        }
        self.awake.next = !self.rst.val();
        if self.rst.val() {
            self.full.next = false;
        }
    }
}
