//! The queue in which a receiver's records wait.

use crate::prelude::*;
use crate::stream::Ring;

block! {
    /// With `reserves`, a record's length is known when it opens.
    pub fn new(data_bits: usize, user_bits: usize, size: usize, reserves: bool) {}
    /// Shows a record once it is committed, and drops one that does not fit.
    pub(super) struct Queue {
        pub rst: Wire<In>,
        /// Comes before each record. One that was not committed is forgotten.
        pub opens: Wire<In>,
        /// The entries to reserve as it opens.
        pub length: Bus<In>::up_to(if reserves { size - 1 } else { 0 }),
        pub append: Wire<In>,
        /// Ends the record: after its last entry if it was reserved, and otherwise with it.
        pub commits: Wire<In>,
        /// From the low end: tdata, tlast and tuser.
        pub entry: Bus<In>::unsigned(data_bits + 1 + user_bits),
        pub m_axis: Source::new(data_bits, user_bits),
        /// Counts the records that did not fit.
        pub dropped: Bus<Out>::unsigned(8),
        ring: Ring::new(data_bits, user_bits, size, Storage::Block),
        whole, tail: Reg::up_to(size - 1),
        following, room: Bus<Local>::up_to(size - 1),
        admitted: Flag,
        drops: Reg::unsigned(8),
        data_bits: Int::new(data_bits),
        reserves: Switch::new(reserves),
    }
}

impl Logic for Queue {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("The reader stops after the last whole record, and the writer starts from there.");
        self.following.next = self.tail.val() + 1;
        self.room.next = self.ring.head.val() - self.whole.val() - 1;
        self.ring.tail.next = self.tail.val();
        self.ring.limit.next = self.whole.val();
        Stream::join(&mut self.ring.m_axis, &mut self.m_axis);
        self.ring.s_axis.tvalid.next = self.append.val();
        self.ring.s_axis.tdata.next = self.entry.val();
        self.ring.s_axis.tlast.next = self.entry.val().get_bit(self.data_bits.val());
        self.ring.s_axis.tuser.next = self.entry.val() >> (self.data_bits.val() + 1);
        self.dropped.next = self.drops.val();
        if self.reserves.val() {
            self.ring.s_axis.tvalid.next = self.append.val() && self.admitted.val();
            if self.append.val() {
                self.tail.next = self.following.val();
            }
            if self.commits.val() && self.admitted.val() {
                self.whole.next = self.tail.val();
            } else if self.commits.val() {
                self.drops.next = self.drops.val() + 1;
            }
        } else if self.append.val() {
            if !self.admitted.val() || self.following.val() == self.ring.head.val() {
                self.admitted.next = false;
                self.drops.next = self.drops.val() + self.commits.val();
            } else {
                self.tail.next = self.following.val();
                if self.commits.val() {
                    self.whole.next = self.following.val();
                }
            }
        }
        if self.opens.val() {
            self.tail.next = self.whole.val();
            self.admitted.next = !self.reserves.val() || self.length.val() <= self.room.val();
        }
        if self.rst.val() {
            self.whole.next = 0.into();
            self.drops.next = 0.into();
        }
    }
}
