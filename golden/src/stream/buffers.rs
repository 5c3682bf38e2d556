//! Models of the parts that hold beats.

use super::{Beat, CycleModel, Machine};
use std::collections::VecDeque;

/// A queue with registered handshakes. `tready` is low for the first clock after reset.
pub struct Fifo {
    /// Each beat, with the clock from which it may show.
    queue: VecDeque<(u64, Beat)>,
    capacity: usize,
    latency: u64,
    now: u64,
}

impl Fifo {
    /// A queue of `capacity` beats, which show `latency` clocks after they went in at the earliest.
    pub fn new(capacity: usize, latency: u64) -> Self {
        Self { queue: VecDeque::new(), capacity, latency, now: 0 }
    }

    /// A register slice.
    pub fn slice() -> Self {
        Self::new(2, 1)
    }
}

impl CycleModel for Fifo {
    fn ready(&self) -> bool {
        self.now > 0 && self.queue.len() < self.capacity
    }

    fn output(&self) -> Option<Beat> {
        self.queue.front().filter(|(due, _)| *due <= self.now).map(|&(_, beat)| beat)
    }

    fn clock(&mut self, accepted: Option<Beat>, sink_ready: bool) {
        if sink_ready && self.output().is_some() {
            self.queue.pop_front();
        }
        self.queue.extend(accepted.map(|beat| (self.now + self.latency, beat)));
        self.now += 1;
    }
}

/// A machine behind the register slice that makes it advance.
pub struct Sliced<M> {
    machine: M,
    slice: Fifo,
}

impl<M: Machine> Sliced<M> {
    /// Puts an empty slice after `machine`.
    pub fn new(machine: M) -> Self {
        Self { machine, slice: Fifo::slice() }
    }
}

impl<M: Machine> CycleModel for Sliced<M> {
    fn ready(&self) -> bool {
        self.slice.ready() && self.machine.ready()
    }

    fn output(&self) -> Option<Beat> {
        self.slice.output()
    }

    fn clock(&mut self, accepted: Option<Beat>, sink_ready: bool) {
        let result = if self.slice.ready() { self.machine.advance(accepted) } else { None };
        self.slice.clock(result, sink_ready);
    }
}
