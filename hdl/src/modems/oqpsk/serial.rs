//! A payload code's core behind ports of one item.

use crate::prelude::*;

block! {
    /// `lanes` counts the items in the core's input beats, and the bits in its output beats.
    pub fn new(core: AnyCore, item_bits: usize, lanes: [usize; 2]) {}
    /// Gathers items into a core's beats, filling the last with zeros, and gives its results bit by
    /// bit.
    pub struct Serial {
        /// Drops the frame.
        pub rst: Wire<In>,
        /// An item.
        pub s_axis: Sink::new(item_bits, 0),
        /// A bit.
        pub m_axis: Source::new(1, 0),
        core: AnyCore = core,
        items: Vec<Reg> = vec![Reg::unsigned(item_bits); lanes[0]],
        count: Reg::up_to(lanes[0] - 1),
        full, ends, result_ends: Flag,
        result: Reg::unsigned(lanes[1]),
        left: Reg::up_to(lanes[1]),
        last_item: Const::new(lanes[0] - 1),
        result_bits: Const::new(lanes[1]),
    }
}

impl Logic for Serial {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Each side holds one beat of the core, and takes no more until that has gone.");
        self.core.s_axis.tvalid.next = self.full.val();
        self.core.s_axis.tdata.next = self.items.val();
        self.core.s_axis.tlast.next = self.ends.val();
        self.core.s_axis.tuser.next = 0.into();
        self.s_axis.tready.next = !self.full.val();
        if self.full.val() {
            self.full.next = !self.core.s_axis.tready.val();
        } else if self.s_axis.tvalid.val() {
            for i in 0..self.items.len() {
                if self.count.val() == i {
                    self.items[i].next = self.s_axis.tdata.val();
                } else if self.count.val() == 0 {
                    self.items[i].next = 0.into();
                }
            }
            self.ends.next = self.s_axis.tlast.val();
            if self.s_axis.tlast.val() || self.count.val() == self.last_item.val() {
                self.full.next = true;
                self.count.next = 0.into();
            } else {
                self.count.next = self.count.val() + 1;
            }
        }
        self.core.m_axis.tready.next = !self.left.val().any();
        self.m_axis.tvalid.next = self.left.val().any();
        self.m_axis.tdata.next = self.result.val();
        self.m_axis.tlast.next = self.result_ends.val() && self.left.val() == 1;
        if !self.left.val().any() {
            self.result.next = self.core.m_axis.tdata.val();
            self.result_ends.next = self.core.m_axis.tlast.val();
            if self.core.m_axis.tvalid.val() {
                self.left.next = self.result_bits.val();
            }
        } else if self.m_axis.tready.val() {
            self.result.next = self.result.val() >> 1;
            self.left.next = self.left.val() - 1;
        }
        if self.rst.val() {
            self.full.next = false;
            self.count.next = 0.into();
            self.left.next = 0.into();
        }
    }
}
