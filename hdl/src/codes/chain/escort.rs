//! Carries what is known of a frame past a core.

use crate::prelude::*;
use chipwright_golden::codes::chain::{self, Merge};

block! {
    /// Wraps `core`, which gives a frame for each that it takes.
    pub fn new(core: AnyCore, merge: &Merge) {
        let [failed, corrected, _] = merge.fields();
        let [first, second] = merge.counts;
    }
    /// Queues the tuser of each frame's last beat until the frame comes out of the core, and merges it
    /// with the core's own.
    pub struct Escort {
        /// Drops every frame inside.
        pub rst: Wire<In>,
        /// The core's input, with what is to be carried.
        pub s_axis: Sink::new(core.s_axis.data_bits(), merge.carried_bits),
        /// The core's output. `tuser` is zero but on a frame's last beat.
        pub m_axis: Source::new(core.m_axis.data_bits(), merge.bits()),
        core: AnyCore = core,
        queue: Vec<Fifo> = optional(merge.carried_bits > 0, || Fifo::new(merge.carried_bits, 0, chain::Escort::FRAMES)),
        room, known, ends, passes: Wire<Local>,
        /// The core's tuser, and the carried one above it.
        status: Bus<Local>::unsigned(merge.own_bits + merge.carried_bits),
        failed: Bus<Local>::unsigned(failed.bits),
        first_count: Bus<Local>::unsigned(first.bits),
        second_count: Bus<Local>::unsigned(second.bits),
        corrected: Bus<Local>::unsigned(corrected.bits),
        copied: Bus<Local>::unsigned(merge.copied.bits),
        failures: Const::new(merge.failures),
        starts: Vec<Int> = Int::table([first.low, second.low, merge.copied.low]),
        own_bits: Int::new(merge.own_bits),
        failed_bits: Int::new(failed.bits),
        corrected_bits: Int::new(corrected.bits),
        gates_last: Switch::new(merge.gates_last),
    }
}

impl Logic for Escort {
    #[hdl_gen]
    fn update(&mut self) {
        self.room.next = true;
        self.known.next = true;
        self.status.next = self.core.m_axis.tuser.val();
        self.ends.next = self.core.m_axis.tvalid.val() && self.core.m_axis.tlast.val();
        for i in 0..self.queue.len() {
            self.queue[i].s_axis.tdata.next = self.s_axis.tuser.val();
            self.queue[i].s_axis.tlast.next = false;
            self.queue[i].s_axis.tvalid.next = self.s_axis.tvalid.val()
                && self.s_axis.tlast.val()
                && self.core.s_axis.tready.val();
            self.queue[i].m_axis.tready.next = self.ends.val() && self.m_axis.tready.val();
            self.room.next = self.queue[i].s_axis.tready.val();
            self.known.next = self.queue[i].m_axis.tvalid.val();
            self.status.next = (self.queue[i].m_axis.tdata.val() << self.own_bits.val())
                | self.core.m_axis.tuser.val();
        }
        Stream::join(&mut self.s_axis, &mut self.core.s_axis);
        self.core.s_axis.tuser.next = 0.into();
        self.core.s_axis.tvalid.next = self.s_axis.tvalid.val() && self.room.val();
        self.s_axis.tready.next = self.core.s_axis.tready.val() && self.room.val();

        comment!("A frame's last beat waits for its entry in the queue.");
        self.passes.next = self.known.val() || !self.core.m_axis.tlast.val();
        Stream::join(&mut self.core.m_axis, &mut self.m_axis);
        self.m_axis.tvalid.next = self.core.m_axis.tvalid.val() && self.passes.val();
        self.core.m_axis.tready.next = self.m_axis.tready.val() && self.passes.val();
        if self.gates_last.val() {
            self.m_axis.tlast.next = self.ends.val()
                && self.known.val()
                && self.status.val().get_bit(self.own_bits.val());
        }

        self.failed.next = (self.status.val() & self.failures.val()).any().into();
        self.first_count.next = self.status.val() >> self.starts[0].val();
        self.second_count.next = self.status.val() >> self.starts[1].val();
        self.copied.next = self.status.val() >> self.starts[2].val();
        self.corrected.next = self.first_count.val() + self.second_count.val();
        self.m_axis.tuser.next = 0.into();
        if self.ends.val() && self.known.val() {
            self.m_axis.tuser.next = (((self.copied.val() << self.corrected_bits.val())
                | self.corrected.val())
                << self.failed_bits.val())
                | self.failed.val();
        }
    }
}
