//! The decoder's stages.

use super::buffers::{Circle, Interleaver, Replay};
use super::stage::{Outlet, Results, Stage, Step};
use crate::codes::conv::{Readout, Spec, Termination, Viterbi};
use crate::{params::Arch, stream::Beat};
use std::collections::VecDeque;

/// The numbers on a decoder's data sheet, in advancing clocks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Timing {
    /// From one trellis step to the next.
    pub step: usize,
    /// From a run's last step to its trace-back. In `small`, so for every trace-back.
    pub to_trace: usize,
    /// `fast` alone: from the step that makes a trace-back due to the walk that gives its bits.
    pub to_scouted_trace: usize,
    /// From the end of a trace-back, which takes a clock a step, to its first bit.
    pub to_result: usize,
}

impl Spec {
    /// The numbers on the decoder's data sheet.
    pub fn timing(&self) -> Timing {
        let adding = self.trellis().outputs().next_power_of_two().ilog2() as usize;
        let turns = self.trellis().states() / (2 * self.butterflies());
        match self.arch() {
            Arch::Fast => Timing {
                step: 1,
                to_trace: adding + 5,
                to_scouted_trace: adding + 2 + self.depth(),
                to_result: 9,
            },
            Arch::Small => Timing {
                step: turns.max(turns / 2 + 4),
                to_trace: turns + adding + 5,
                to_scouted_trace: 0,
                to_result: 5,
            },
        }
    }
}

pub(super) fn stages(spec: &Spec) -> Box<dyn Stage> {
    let (memory, wrap) = (spec.trellis().memory(), spec.wrap());
    let engine = Box::new(Engine::new(spec));
    let framed: Box<dyn Stage> = if spec.is_tail_biting() {
        let circle = Circle { lead: wrap, silent: wrap + memory, extra: 2 * wrap };
        Box::new(Replay::new(spec, circle, engine))
    } else {
        let is_stream = spec.termination() == Termination::Stream;
        Box::new(Tail { memory, is_stream, steps: 0, next: engine })
    };
    if spec.interleave() {
        Box::new(Interleaver::new(spec, true, framed))
    } else if spec.is_punctured() {
        let (spec, outlet) = (spec.clone(), Outlet::to(framed));
        Box::new(Depuncturer { spec, held: VecDeque::new(), steps: 0, outlet })
    } else {
        framed
    }
}

/// Makes a step per clock, and takes a beat only when a step needs it.
struct Depuncturer {
    spec: Spec,
    held: VecDeque<i8>,
    steps: usize,
    outlet: Outlet,
}

impl Stage for Depuncturer {
    fn free_at(&self) -> u64 {
        self.outlet.free_at
    }

    fn take(&mut self, beat: Step, at: u64, results: &mut Results) {
        let layout = self.spec.layout();
        let puncture = &self.spec.modes()[self.spec.mode_of(beat.user)].puncture;
        let unused = layout.ending().get(beat.user) as usize;
        let needs = |step| puncture.outputs_at(step).count();
        self.held.extend(&beat.values[..layout.lanes]);
        while self.held.len() >= needs(self.steps) {
            let mut values = [0; 8];
            for output in puncture.outputs_at(self.steps) {
                values[output] = self.held.pop_front().unwrap_or(0);
            }
            self.steps += 1;
            let last = beat.last && self.held.len() < unused + needs(self.steps);
            self.outlet.load(Step { values, last, ..beat }, at, results);
            if last {
                self.held.clear();
                self.steps = 0;
            }
        }
    }
}

/// Passes steps on at once, and adds the erased ones.
struct Tail {
    memory: usize,
    is_stream: bool,
    steps: usize,
    next: Box<dyn Stage>,
}

impl Stage for Tail {
    fn free_at(&self) -> u64 {
        self.next.free_at()
    }

    fn take(&mut self, step: Step, at: u64, results: &mut Results) {
        let added = match (step.last, self.is_stream) {
            (false, _) => 0,
            (true, true) => self.memory,
            (true, false) => self.memory.saturating_sub(self.steps),
        };
        for index in 0..=added {
            let values = if index == 0 { step.values } else { [0; 8] };
            let (emits, last) = (self.steps >= self.memory, step.last && index == added);
            let at = at.max(self.next.free_at());
            self.next.take(Step { values, emits, last, closes: last, ..step }, at, results);
            self.steps = if last { 0 } else { self.steps + 1 };
        }
    }
}

/// The bit-exact model, at the pace of [`Timing`].
struct Engine {
    spec: Spec,
    timing: Timing,
    /// One for each mode.
    viterbi: Vec<Viterbi>,
    readout: Readout,
    open: VecDeque<Step>,
    free_at: u64,
    traced_at: u64,
    next_result: u64,
}

impl Engine {
    fn new(spec: &Spec) -> Self {
        Self {
            spec: spec.clone(),
            timing: spec.timing(),
            viterbi: spec
                .modes()
                .iter()
                .map(|it| Viterbi::new(&it.trellis, spec.depth()))
                .collect(),
            readout: Readout::default(),
            open: VecDeque::new(),
            free_at: 0,
            traced_at: 0,
            next_result: 0,
        }
    }
}

impl Stage for Engine {
    fn free_at(&self) -> u64 {
        self.free_at
    }

    fn take(&mut self, step: Step, at: u64, results: &mut Results) {
        let (mode, timing, mut path) = (self.spec.mode_of(step.user), self.timing, Vec::new());
        let trellis = &self.spec.modes()[mode].trellis;
        self.viterbi[mode].step(&step.values[..trellis.outputs()], step.last, &mut path);
        self.open.push_back(step);
        self.free_at = at + timing.step as u64;
        if path.is_empty() {
            return;
        }
        if self.spec.arch() == Arch::Small {
            self.traced_at = at + (timing.to_trace + self.open.len()) as u64;
            self.free_at = self.traced_at;
        } else {
            let wait = if step.last { timing.to_trace } else { timing.to_scouted_trace };
            self.traced_at = self.traced_at.max(at + wait as u64) + path.len() as u64;
        }
        self.next_result = self.next_result.max(self.traced_at + timing.to_result as u64);
        let corrected = self.spec.layout().corrected();
        for (step, bit) in self.open.drain(..path.len()).zip(path) {
            let counts = step.emits || !self.spec.is_tail_biting();
            let counted = &step.values[..if counts { trellis.outputs() } else { 0 }];
            let data = u64::from(self.readout.step(trellis, bit, counted)).into();
            let beat = Beat {
                data,
                user: corrected.put(self.readout.corrected as u64),
                last: step.closes,
            };
            results.extend(step.emits.then_some((self.next_result, beat)));
            self.next_result += 1;
        }
        if step.last {
            self.readout = Readout::default();
        }
    }
}
