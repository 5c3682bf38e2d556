//! The output of the decoders that never pause.

use crate::kernel::shape::log2;
use crate::prelude::*;
use crate::stream::Ring;
use chipwright_golden::codes::polar::{Spec, timing};

/// The most bits in one of the queue's memories. Synthesis then builds it of distributed RAM where a
/// part has that, and block RAM's output would be the core's slowest path.
const MEMORY_BITS: usize = 1024;

block! {
    pub fn new(spec: &Spec) {
        let (lanes, frames) = (spec.output_lanes(), timing::most_frames(spec));
        let (info, user_bits) = (spec.info(), timing::failed_field(spec).bits);
        let column = (MEMORY_BITS / frames).max(4);
        let widths = (0..info + user_bits).step_by(column).map(|low| column.min(info + user_bits - low));
    }
    /// Has room for the result of every frame inside the core. A result's first beat enters the slice
    /// three clocks after it came.
    pub struct Outbox {
        pub rst: Wire<In>,
        /// The core takes a frame's last beat.
        pub enters: Wire<In>,
        /// The core can take another frame.
        pub room: Wire<Out>,
        /// A whole message in each beat. It never waits. `tuser` says that the check failed.
        pub s_axis: Sink::new(info, user_bits),
        pub m_axis: Source::new(lanes, user_bits),
        /// Side by side. The first result moves on at once, so their pointers meet only when they are empty.
        queues: Vec<Ring> = widths.clone().map(|bits| Ring::new(bits, 0, frames, Storage::Auto)).collect(),
        tail: Reg::up_to(frames - 1),
        columns: Vec<Reg> = widths.map(Reg::unsigned).collect(),
        valid: Flag,
        moves: Wire<Local>,
        narrow: Narrow::new(lanes, info.div_ceil(lanes), user_bits),
        slice: Slice::new(lanes, user_bits),
        inside: Reg::up_to(frames),
        leaves: Wire<Local>,
        awake: Flag,
        info: Int::new(info),
        column: Int::new(column),
        full_bit: Int::new(log2(frames)),
    }
}

impl Logic for Outbox {
    #[hdl_gen]
    fn update(&mut self) {
        self.s_axis.tready.next = true;
        self.moves.next = !self.valid.val() || self.narrow.s_axis.tready.val();
        for i in 0..self.queues.len() {
            self.queues[i].s_axis.tdata.next = ((self.s_axis.tuser.val() << self.info.val())
                | self.s_axis.tdata.val())
                >> (i * self.column.val());
            self.queues[i].s_axis.tuser.next = 0.into();
            self.queues[i].s_axis.tlast.next = true;
            self.queues[i].s_axis.tvalid.next = self.s_axis.tvalid.val();
            self.queues[i].tail.next = self.tail.val();
            self.queues[i].limit.next = self.tail.val();
            self.queues[i].m_axis.tready.next = self.moves.val();
            if self.moves.val() {
                self.columns[i].next = self.queues[i].m_axis.tdata.val();
            }
        }
        if self.s_axis.tvalid.val() {
            self.tail.next = self.tail.val() + 1;
        }
        if self.moves.val() {
            self.valid.next = self.queues[0].m_axis.tvalid.val();
        }
        self.narrow.s_axis.tdata.next = bits(self.columns.val(), self.info.val());
        self.narrow.s_axis.tuser.next = self.columns.val() >> self.info.val();
        self.narrow.s_axis.tlast.next = true;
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
