//! The stages that hold a block or a frame.

use super::stage::{Outlet, Results, Stage, Step};
use crate::codes::conv::{Layout, Spec, interleaver};
use crate::params::Arch;

/// Starts to send a block two clocks after its last step came, or right after the block before.
pub(super) struct Interleaver {
    block: Vec<Step>,
    layout: Layout,
    strips_pad: bool,
    free_at: u64,
    sent_at: u64,
    outlet: Outlet,
}

impl Interleaver {
    pub(super) fn new(spec: &Spec, strips_pad: bool, next: Box<dyn Stage>) -> Self {
        let (layout, outlet) = (spec.layout(), Outlet::to(next));
        Self { block: Vec::new(), layout, strips_pad, free_at: 0, sent_at: 0, outlet }
    }
}

impl Stage for Interleaver {
    fn free_at(&self) -> u64 {
        self.free_at
    }

    fn take(&mut self, step: Step, at: u64, results: &mut Results) {
        self.block.push(step);
        self.free_at = at + 1;
        let whole = self.block.len() == interleaver::BLOCK_STEPS;
        if !whole && !step.last {
            return;
        }
        let permutes = whole && self.layout.plain().get(step.user) == 0;
        let pad = match self.layout.ending().get(step.user) {
            _ if !(self.strips_pad && permutes && step.last) => 0,
            0 => interleaver::SHORT_PAD,
            _ => interleaver::LONG_PAD,
        };
        let count = self.block.len() - pad;
        self.free_at = self.free_at.max(self.sent_at);
        for place in 0..count {
            let Step { values, .. } =
                self.block[if permutes { interleaver::source(place) } else { place }];
            let sent = Step { values, last: step.last && place + 1 == count, ..step };
            self.sent_at = self.outlet.load(sent, self.free_at + 1, results);
        }
        self.block.clear();
    }
}

/// Where a run round a tail-biting frame lies.
#[derive(Clone, Copy)]
pub(super) struct Circle {
    /// It starts so many steps before the frame does.
    pub lead: usize,
    /// So many of its first steps emit nothing. Then a frame's length of them do.
    pub silent: usize,
    /// It has so many steps more than the frame.
    pub extra: usize,
}

/// Finds a run's first step in a clock for each time that the frame goes into the lead, starts to
/// send it two clocks later, and is then free if it has a second bank.
pub(super) struct Replay {
    frame: Vec<Step>,
    capacity: usize,
    two_banks: bool,
    circle: Circle,
    free_at: u64,
    sent_at: u64,
    outlet: Outlet,
}

impl Replay {
    pub(super) fn new(spec: &Spec, circle: Circle, next: Box<dyn Stage>) -> Self {
        Self {
            frame: Vec::new(),
            capacity: spec.max_frame_bits(),
            two_banks: spec.arch() == Arch::Fast,
            circle,
            free_at: 0,
            sent_at: 0,
            outlet: Outlet::to(next),
        }
    }
}

impl Stage for Replay {
    fn free_at(&self) -> u64 {
        self.free_at
    }

    fn take(&mut self, step: Step, at: u64, results: &mut Results) {
        if self.frame.len() < self.capacity {
            self.frame.push(step);
        }
        self.free_at = at + 1;
        if !step.last {
            return;
        }
        let (Circle { lead, silent, extra }, length) = (self.circle, self.frame.len());
        let begins = self.sent_at.max(at + 1 + lead.div_ceil(length) as u64) + 1;
        let circle = self.frame.iter().cycle().skip(lead.next_multiple_of(length) - lead);
        for (index, &Step { values, .. }) in circle.take(length + extra).enumerate() {
            let emits = (silent..silent + length).contains(&index);
            let (closes, last) = (index + 1 == silent + length, index + 1 == length + extra);
            let sent = Step { values, emits, closes, last, ..step };
            self.sent_at = self.outlet.load(sent, begins, results);
        }
        self.free_at = if self.two_banks { begins } else { self.sent_at + 1 };
        self.frame.clear();
    }
}
