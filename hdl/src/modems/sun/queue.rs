//! A queue of whole records.

use crate::prelude::*;
use crate::stream::Ring;
use chipwright_golden::modems::sun::design::*;

block! {
    pub fn new() {}
    /// Admits a record only if it has room for all of it, and shows it once it is committed.
    pub(super) struct Queue {
        pub rst: Wire<In>,
        /// A record of `length` entries begins. One that was not committed is forgotten.
        pub opens: Wire<In>,
        pub length: Bus<In>::up_to(QUEUE_BYTES - 1),
        pub append: Wire<In>,
        pub commits: Wire<In>,
        pub entry: Bus<In>::unsigned(10),
        pub m_axis: Source::new(8, 1),
        pub dropped: Bus<Out>::unsigned(8),
        ring: Ring::new(8, 1, QUEUE_BYTES, Storage::Block),
        whole: Reg::up_to(QUEUE_BYTES - 1),
        tail: Reg::up_to(QUEUE_BYTES - 1),
        room: Bus<Local>::up_to(QUEUE_BYTES - 1),
        admitted: Flag,
        drops: Reg::unsigned(8),
    }
}

impl Logic for Queue {
    #[hdl_gen]
    fn update(&mut self) {
        comment!(
            "The reader stops at the end of the last whole record, and the writer starts from there."
        );
        self.room.next = self.ring.head.val() - self.whole.val() - 1;
        self.ring.tail.next = self.tail.val();
        self.ring.end.next = self.whole.val();
        Stream::join(&mut self.ring.m_axis, &mut self.m_axis);
        self.ring.s_axis.tvalid.next = self.append.val() && self.admitted.val();
        self.ring.s_axis.tdata.next = self.entry.val();
        self.ring.s_axis.tlast.next = self.entry.val().get_bit(8);
        self.ring.s_axis.tuser.next = self.entry.val() >> 9;
        self.dropped.next = self.drops.val();
        if self.append.val() {
            self.tail.next = self.tail.val() + 1;
        }
        if self.opens.val() {
            self.tail.next = self.whole.val();
            self.admitted.next = self.length.val() <= self.room.val();
        }
        if self.commits.val() && self.admitted.val() {
            self.whole.next = self.tail.val();
        } else if self.commits.val() {
            self.drops.next = self.drops.val() + 1;
        }
        if self.rst.val() {
            self.whole.next = 0.into();
            self.drops.next = 0.into();
        }
    }
}
