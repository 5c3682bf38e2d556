//! A queue of whole records.

use crate::prelude::*;
use crate::stream::Ring;

block! {
    pub fn new(size: usize) {}
    /// Shows a record only once it is whole, and drops one that does not fit.
    pub(super) struct Queue {
        pub rst: Wire<In>,
        pub append: Wire<In>,
        pub closes: Wire<In>,
        /// Must come before each record.
        pub discard: Wire<In>,
        pub nibble: Bus<In>::unsigned(4),
        pub m_axis: Source::new(4, 0),
        pub dropped: Bus<Out>::unsigned(8),
        ring: Ring::new(4, 0, size, Storage::Block),
        whole: Reg::up_to(size - 1),
        tail: Reg::up_to(size - 1),
        following: Bus<Local>::up_to(size - 1),
        overflowed: Flag,
        drops: Reg::unsigned(8),
    }
}

impl Logic for Queue {
    #[hdl_gen]
    fn update(&mut self) {
        comment!(
            "The reader stops at the end of the last whole record, and the writer can go back to there."
        );
        self.following.next = self.tail.val() + 1;
        self.ring.tail.next = self.tail.val();
        self.ring.end.next = self.whole.val();
        Stream::join(&mut self.ring.m_axis, &mut self.m_axis);
        self.ring.s_axis.tvalid.next = self.append.val();
        self.ring.s_axis.tdata.next = self.nibble.val();
        self.ring.s_axis.tlast.next = self.closes.val();
        self.dropped.next = self.drops.val();
        if self.append.val() {
            if self.overflowed.val() || self.following.val() == self.ring.head.val() {
                self.overflowed.next = true;
                self.drops.next = self.drops.val() + self.closes.val();
            } else {
                self.tail.next = self.following.val();
                if self.closes.val() {
                    self.whole.next = self.following.val();
                }
            }
        }
        if self.discard.val() {
            self.tail.next = self.whole.val();
            self.overflowed.next = false;
        }
        if self.rst.val() {
            self.whole.next = 0.into();
            self.drops.next = 0.into();
        }
    }
}
