//! Width converters. Items keep their order, first in the low bits.

use crate::prelude::*;

block! {
    /// Makes `count` beats of `part_bits` from each.
    pub fn new(part_bits: usize, count: usize, user_bits: usize) {}
    /// Splits each beat into narrower ones, lowest part first, at one per clock. `tlast` goes with
    /// the final part, and `tuser` with every part.
    ///
    /// It holds no data: the wide beat is taken when its final part is.
    pub struct Narrow {
        /// Starts again at a beat's first part.
        pub rst: Wire<In>,
        /// Wide beats.
        pub s_axis: Sink::new(part_bits * count, user_bits),
        /// Narrow beats.
        pub m_axis: Source::new(part_bits, user_bits),
        parts: Vec<Bus<Local>> = vec![Bus::unsigned(part_bits); count],
        part: Reg::up_to(count - 1),
        final_part: Wire<Local>,
        count: Int::new(count),
        part_bits: Int::new(part_bits),
    }
}

impl Logic for Narrow {
    #[hdl_gen]
    fn update(&mut self) {
        for i in 0..self.parts.len() {
            self.parts[i].next = self.s_axis.tdata.val() >> (i * self.part_bits.val());
        }
        self.final_part.next = self.part.val() == self.count.val() - 1;
        Stream::join(&mut self.s_axis, &mut self.m_axis);
        self.m_axis.tdata.next = self.parts[self.part.val().index()].val();
        self.m_axis.tlast.next = self.s_axis.tlast.val() && self.final_part.val();
        self.s_axis.tready.next = self.m_axis.tready.val() && self.final_part.val();
        if self.s_axis.tvalid.val() && self.m_axis.tready.val() {
            if self.final_part.val() {
                self.part.next = 0.into();
            } else {
                self.part.next = self.part.val() + 1;
            }
        }
        if self.rst.val() {
            self.part.next = 0.into();
        }
    }
}

block! {
    /// Makes one beat from `count` of `part_bits`.
    pub fn new(part_bits: usize, count: usize, user_bits: usize) {}
    /// Joins beats into wider ones, lowest part first, one per clock. A frame that ends within a
    /// wide beat is filled with zeros, a part per clock. `tuser` is that of the last part taken.
    pub struct Widen {
        /// Drops what it holds.
        pub rst: Wire<In>,
        /// Narrow beats.
        pub s_axis: Sink::new(part_bits, user_bits),
        /// Wide beats, a clock after their final part.
        pub m_axis: Source::new(part_bits * count, user_bits),
        gathered: Reg::unsigned(part_bits * count),
        user: Reg::unsigned(user_bits),
        ended, filling, full: Flag,
        part: Reg::up_to(count - 1),
        moves, final_part: Wire<Local>,
        incoming: Bus<Local>::unsigned(part_bits),
        count: Int::new(count),
        part_bits: Int::new(part_bits),
    }
}

impl Logic for Widen {
    #[hdl_gen]
    fn update(&mut self) {
        self.moves.next = self.m_axis.tready.val() || !self.full.val();
        self.final_part.next = self.part.val() == self.count.val() - 1;
        self.s_axis.tready.next = self.moves.val() && !self.filling.val();
        self.m_axis.tdata.next = self.gathered.val();
        self.m_axis.tuser.next = self.user.val();
        self.m_axis.tlast.next = self.ended.val();
        self.m_axis.tvalid.next = self.full.val();
        if self.filling.val() {
            self.incoming.next = 0.into();
        } else {
            self.incoming.next = self.s_axis.tdata.val();
        }
        if self.moves.val() {
            self.full.next = false;
            if self.filling.val() || self.s_axis.tvalid.val() {
                self.gathered.next = (self.gathered.val() >> self.part_bits.val())
                    | (self.incoming.val() << ((self.count.val() - 1) * self.part_bits.val()));
                if !self.filling.val() {
                    self.user.next = self.s_axis.tuser.val();
                    self.ended.next = self.s_axis.tlast.val();
                    self.filling.next = self.s_axis.tlast.val();
                }
                self.part.next = self.part.val() + 1;
                if self.final_part.val() {
                    self.part.next = 0.into();
                    self.filling.next = false;
                    self.full.next = true;
                }
            }
        }
        if self.rst.val() {
            self.part.next = 0.into();
            self.filling.next = false;
            self.full.next = false;
        }
    }
}
