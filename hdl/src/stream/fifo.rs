//! A queue in memory.

use super::Ring;
use crate::prelude::*;

block! {
    /// A queue of `capacity` beats, at least 2. From 3 up it passes a beat per clock.
    pub fn new(data_bits: usize, user_bits: usize, capacity: usize) {
        // The output register holds a beat whenever the memory holds two, so the pointers of a
        // memory of `capacity` words meet only when it is empty.
        let ring = Ring::new(data_bits, user_bits, capacity, Storage::Auto);
        let place = ring.tail.shape();
    }
    /// A queue of beats in a [`Ram`], with registered handshakes.
    ///
    /// Its model is `golden::stream::Fifo::new(capacity, Fifo::LATENCY)`.
    pub struct Fifo {
        /// Empties the queue.
        pub rst: Wire<In>,
        /// Beats in.
        pub s_axis: Sink::new(data_bits, user_bits),
        /// Beats out.
        pub m_axis: Source::new(data_bits, user_bits),
        ring: Ring = ring,
        tail: Reg::new(place),
        held: Reg::up_to(capacity),
        room: Flag,
        push, pop: Wire<Local>,
        capacity: Int::new(capacity),
    }
}

impl Fifo {
    /// Clocks from the edge that takes a beat to the first on which it can leave.
    pub const LATENCY: u64 = 2;
}

impl Logic for Fifo {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("First-in first-out queue.");
        self.push.next = self.s_axis.tvalid.val() && self.room.val();
        self.pop.next = self.m_axis.tvalid.val() && self.m_axis.tready.val();
        self.ring.tail.next = self.tail.val();
        self.ring.limit.next = self.tail.val();
        Stream::join(&mut self.ring.m_axis, &mut self.m_axis);
        Stream::join(&mut self.s_axis, &mut self.ring.s_axis);
        self.ring.s_axis.tvalid.next = self.push.val();
        self.s_axis.tready.next = self.room.val();

        if self.push.val() {
            self.tail.next = self.tail.val() + 1;
        }
        if self.push.val() != self.pop.val() {
            self.held.next = self.held.val() + (-bits(self.pop.val(), 1) | 1);
        }
        if self.pop.val() {
            self.room.next = true;
        } else if self.push.val() {
            self.room.next = self.held.val() != self.capacity.val() - 1;
        } else {
            self.room.next = self.held.val() != self.capacity.val();
        }
        if self.rst.val() {
            self.tail.next = 0.into();
            self.held.next = 0.into();
            self.room.next = false;
        }
    }
}
