//! Cuts frames into blocks of one length.

use crate::prelude::*;

block! {
    /// Makes blocks of `length` beats, at least 2.
    pub fn new(data_bits: usize, length: usize) {}
    /// Sets `tlast` on every block's final beat, and fills a frame that ends within a block with
    /// zeros.
    ///
    /// It holds no data. Its model is `golden::stream::Blocks`.
    pub struct Blocks {
        /// Starts a new block.
        pub rst: Wire<In>,
        /// Frames of any length.
        pub s_axis: Sink::new(data_bits, 0),
        /// Whole blocks. `tlast` is right even while `tvalid` is low.
        pub m_axis: Source::new(data_bits, 0),
        /// The place in its block of the next beat out.
        pub position: Bus<Out>::up_to(length - 1),
        count: Reg::up_to(length - 1),
        at_end, filling: Flag,
        length: Int::new(length),
    }
}

impl Logic for Blocks {
    #[hdl_gen]
    fn update(&mut self) {
        Stream::join(&mut self.s_axis, &mut self.m_axis);
        self.m_axis.tlast.next = self.at_end.val();
        self.position.next = self.count.val();
        if self.filling.val() {
            self.m_axis.tdata.next = 0.into();
            self.m_axis.tvalid.next = true;
            self.s_axis.tready.next = false;
        }
        if self.m_axis.tvalid.val() && self.m_axis.tready.val() {
            self.at_end.next = self.count.val() == self.length.val() - 2;
            self.filling.next =
                !self.at_end.val() && (self.filling.val() || self.s_axis.tlast.val());
            if self.at_end.val() {
                self.count.next = 0.into();
            } else {
                self.count.next = self.count.val() + 1;
            }
        }
        if self.rst.val() {
            self.count.next = 0.into();
            self.at_end.next = false;
            self.filling.next = false;
        }
    }
}
