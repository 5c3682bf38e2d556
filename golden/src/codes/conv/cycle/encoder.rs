//! The encoder's stages.

use super::buffers::{Circle, Interleaver, Replay};
use super::stage::{Outlet, Results, Stage, Step};
use crate::codes::conv::interleaver::{BLOCK_STEPS, LONG_PAD, PAD};
use crate::codes::conv::{Spec, Trellis};
use crate::{bits, stream::Beat};

pub(super) fn stages(spec: &Spec) -> Box<dyn Stage> {
    let packer = Box::new(Packer { spec: spec.clone(), held: Vec::new(), steps: 0, free_at: 0 });
    let after: Box<dyn Stage> =
        if spec.interleave() { Box::new(Interleaver::new(spec, false, packer)) } else { packer };
    let (state, steps, outlet) = (0, 0, Outlet::to(after));
    let shifter = Box::new(Shifter { spec: spec.clone(), state, steps, free_at: 0, outlet });
    if !spec.is_tail_biting() {
        return shifter;
    }
    let lead = if spec.is_recursive() { 1 } else { spec.trellis().memory() };
    let replay = Box::new(Replay::new(spec, Circle { lead, silent: lead, extra: lead }, shifter));
    if !spec.is_recursive() {
        return replay;
    }
    Box::new(Closer { spec: spec.clone(), message: Vec::new(), outlet: Outlet::to(replay) })
}

fn trellis<'a>(spec: &'a Spec, step: &Step) -> &'a Trellis {
    &spec.modes()[spec.mode_of(step.user)].trellis
}

/// Holds a recursive tail-biting frame's last bit back for a clock a state.
struct Closer {
    spec: Spec,
    message: Vec<u8>,
    outlet: Outlet,
}

impl Stage for Closer {
    fn free_at(&self) -> u64 {
        self.outlet.free_at
    }

    fn take(&mut self, mut step: Step, mut at: u64, results: &mut Results) {
        self.message.push(step.values[0] as u8);
        if step.last {
            let trellis = trellis(&self.spec, &step);
            step.start = trellis.circular_state(&self.message).unwrap_or(0);
            at += trellis.states() as u64;
            self.message.clear();
        }
        self.outlet.load(step, at, results);
    }
}

/// Makes a step per clock: of the message, the tail and the pad.
struct Shifter {
    spec: Spec,
    state: usize,
    steps: usize,
    free_at: u64,
    outlet: Outlet,
}

impl Stage for Shifter {
    fn free_at(&self) -> u64 {
        self.free_at.max(self.outlet.free_at)
    }

    fn take(&mut self, step: Step, at: u64, results: &mut Results) {
        let (trellis, layout) = (trellis(&self.spec, &step), self.spec.layout());
        let mut inputs = vec![step.values[0] as u8];
        let after = trellis.run(self.state, &inputs);
        self.free_at = at + 1;
        if !step.emits {
            self.state = if self.spec.is_recursive() { step.start } else { after };
            return;
        }
        if step.last {
            inputs.extend(trellis.tail(after).take(self.spec.tail_steps()));
        }
        let unpadded = inputs.len();
        if step.last && self.spec.interleave() && layout.plain().get(step.user) == 0 {
            let places = (self.steps + unpadded) % BLOCK_STEPS..BLOCK_STEPS;
            let pad = |place: usize| (place + LONG_PAD).checked_sub(BLOCK_STEPS).map(|at| PAD[at]);
            inputs.extend(places.map(|place| pad(place).unwrap_or(0)));
        }
        let long_pad = (8..BLOCK_STEPS).contains(&(inputs.len() - unpadded));
        for (index, &bit) in inputs.iter().enumerate() {
            let register = trellis.register(self.state, bit);
            let values = std::array::from_fn(|j| (trellis.labels()[register] >> j & 1) as i8);
            let user = step.user | layout.ending().put((long_pad && index >= unpadded).into());
            let last = step.last && index + 1 == inputs.len();
            self.outlet.load(Step { values, user, last, ..step }, at, results);
            (self.state, self.steps) = if last { (0, 0) } else { (register >> 1, self.steps + 1) };
        }
    }
}

/// Sends each beat on the clock of the step that fills it, and what is left over on the next.
struct Packer {
    spec: Spec,
    held: Vec<u8>,
    steps: usize,
    free_at: u64,
}

impl Stage for Packer {
    fn free_at(&self) -> u64 {
        self.free_at
    }

    fn take(&mut self, step: Step, at: u64, results: &mut Results) {
        let layout = self.spec.layout();
        let puncture = &self.spec.modes()[self.spec.mode_of(step.user)].puncture;
        self.held.extend(puncture.outputs_at(self.steps).map(|output| step.values[output] as u8));
        self.steps = if step.last { 0 } else { self.steps + 1 };
        self.free_at = at;
        while self.held.len() >= if step.last { 1 } else { layout.lanes } {
            let sent: Vec<u8> = self.held.drain(..self.held.len().min(layout.lanes)).collect();
            let user = step.user | layout.ending().put((layout.lanes - sent.len()) as u64);
            let last = step.last && self.held.is_empty();
            results.push_back((self.free_at, Beat { data: bits::pack(&sent).into(), user, last }));
            self.free_at += 1;
        }
    }
}
