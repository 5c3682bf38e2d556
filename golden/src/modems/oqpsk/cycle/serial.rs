//! A payload code's core behind ports of one item.

use crate::stream::{Beat, CycleModel, Payload};
use std::collections::VecDeque;

/// Gathers items into a core's beats, and gives its results bit by bit. Each side holds one beat,
/// and takes nothing new until that has gone.
pub struct Serial {
    core: Box<dyn CycleModel>,
    item_bits: usize,
    lanes: [usize; 2],
    items: Vec<u64>,
    gathered: Option<Beat>,
    results: VecDeque<Beat>,
}

impl Serial {
    /// `lanes` counts the items in the core's input beats, and the bits in its output beats.
    pub fn new(core: Box<dyn CycleModel>, item_bits: usize, lanes: [usize; 2]) -> Self {
        Self { core, item_bits, lanes, items: Vec::new(), gathered: None, results: VecDeque::new() }
    }
}

impl CycleModel for Serial {
    fn ready(&self) -> bool {
        self.gathered.is_none()
    }

    fn output(&self) -> Option<Beat> {
        self.results.front().copied()
    }

    fn clock(&mut self, accepted: Option<Beat>, sink_ready: bool) {
        let (empty, result) = (self.results.is_empty(), self.core.output());
        let given = self.gathered.take_if(|_| self.core.ready());
        self.core.clock(given, empty);
        if let Some(beat) = result.filter(|_| empty) {
            let bit = |n| Beat::new(beat.data.lane(1, n), beat.last && n + 1 == self.lanes[1]);
            self.results.extend((0..self.lanes[1]).map(bit));
        } else if sink_ready {
            self.results.pop_front();
        }
        if let Some(item) = accepted {
            self.items.push(item.data.low());
            if item.last || self.items.len() == self.lanes[0] {
                let data = Payload::from_lanes(self.item_bits, self.items.drain(..));
                self.gathered = Some(Beat::new(data, item.last));
            }
        }
    }
}
