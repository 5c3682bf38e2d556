//! The output of the decoders that never pause.

use crate::kernel::shape::log2;
use crate::prelude::*;
use crate::stream::Ring;
use chipwright_golden::codes::polar::{Spec, timing};

block! {
    /// For results that come in `words` of `parts` beats each.
    pub fn new(spec: &Spec, words: usize, parts: usize) {
        let (lanes, frames) = (spec.output_lanes(), timing::most_frames(spec));
        let user_bits = timing::failed_field(spec).bits;
        // The first word moves on at once, so the pointers meet only when the memory is empty.
        let queue = Ring::new(parts * lanes, user_bits, frames * words, Storage::Auto);
        let pointer = queue.tail.shape();
    }
    /// Has room for the result of every frame inside the core. A word's first beat enters the slice
    /// three clocks after it came.
    pub struct Outbox {
        pub rst: Wire<In>,
        /// The core takes a frame's last beat.
        pub enters: Wire<In>,
        /// The core can take another frame.
        pub room: Wire<Out>,
        /// It never waits. `tuser` says that the check failed.
        pub s_axis: Sink::new(parts * lanes, user_bits),
        pub m_axis: Source::new(lanes, user_bits),
        queue: Ring = queue,
        tail: Reg::new(pointer),
        word: Reg::unsigned(parts * lanes),
        failed: Reg::unsigned(user_bits),
        valid, last: Flag,
        narrow: Narrow::new(lanes, parts, user_bits),
        slice: Slice::new(lanes, user_bits),
        inside: Reg::up_to(frames),
        leaves: Wire<Local>,
        awake: Flag,
        full_bit: Int::new(log2(frames)),
    }
}

impl Logic for Outbox {
    #[hdl_gen]
    fn update(&mut self) {
        Stream::join(&mut self.s_axis, &mut self.queue.s_axis);
        self.queue.tail.next = self.tail.val();
        self.queue.limit.next = self.tail.val();
        if self.s_axis.tvalid.val() {
            self.tail.next = self.tail.val() + 1;
        }
        self.queue.m_axis.tready.next = !self.valid.val() || self.narrow.s_axis.tready.val();
        if self.queue.m_axis.tready.val() {
            self.word.next = self.queue.m_axis.tdata.val();
            self.failed.next = self.queue.m_axis.tuser.val();
            self.last.next = self.queue.m_axis.tlast.val();
            self.valid.next = self.queue.m_axis.tvalid.val();
        }
        self.narrow.s_axis.tdata.next = self.word.val();
        self.narrow.s_axis.tuser.next = self.failed.val();
        self.narrow.s_axis.tlast.next = self.last.val();
        self.narrow.s_axis.tvalid.next = self.valid.val();
        Stream::join(&mut self.narrow.m_axis, &mut self.slice.s_axis);
        if !self.narrow.m_axis.tlast.val() {
            self.slice.s_axis.tuser.next = 0.into();
        }
        Stream::join(&mut self.slice.m_axis, &mut self.m_axis);

        self.leaves.next =
            self.m_axis.tvalid.val() && self.m_axis.tready.val() && self.m_axis.tlast.val();
        if self.enters.val() != self.leaves.val() {
            self.inside.next = self.inside.val() + (-bits(self.leaves.val(), 1) | 1);
        }
        self.room.next = self.awake.val() && !self.inside.val().get_bit(self.full_bit.val());
        self.awake.next = !self.rst.val();
        if self.rst.val() {
            self.tail.next = 0.into();
            self.valid.next = false;
            self.inside.next = 0.into();
        }
    }
}
