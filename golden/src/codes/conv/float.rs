//! Exact maximum-likelihood decoding.

use super::{Termination, Trellis, survivors::Decisions};
use crate::Decoded;

/// The likeliest message in `values`, n to a step, with its tail if it has one.
pub(super) fn decode(trellis: &Trellis, termination: Termination, values: &[f32]) -> Vec<u8> {
    let search = Search { trellis, values };
    let (pass, end) = match termination {
        Termination::Zero => (search.from(0), 0),
        Termination::Stream => {
            let pass = search.from(0);
            let end = ranked(&pass.costs)[0];
            (pass, end)
        }
        Termination::TailBiting => search.circular(),
    };
    let mut message: Vec<u8> =
        pass.decisions.trace(end).map(|register| trellis.message_bit(register)).collect();
    message.reverse();
    message
}

/// How well the likeliest path matches some values.
pub(super) struct Fit {
    /// The sizes of the values that it contradicts, summed, and their number.
    pub cost: f64,
    pub wrong: usize,
    /// The state in which it starts.
    pub start: usize,
}

/// The likeliest path through `values` that starts in `start`, or anywhere, and ends anywhere.
pub(super) fn fit(trellis: &Trellis, values: &[f32], start: Option<usize>) -> Fit {
    let search = Search { trellis, values };
    let pass =
        start.map_or_else(|| search.forward(vec![0.0; trellis.states()]), |s| search.from(s));
    let end = ranked(&pass.costs)[0];
    let mut fit = Fit { cost: pass.costs[end], wrong: 0, start: end };
    let steps = values.chunks_exact(trellis.outputs()).rev();
    for (register, step) in pass.decisions.trace(end).zip(steps) {
        fit.wrong += contradicted(trellis.labels()[register], step);
        fit.start = register % trellis.states();
    }
    fit
}

/// How many of a step's values have a sign that goes against `label`.
pub(super) fn contradicted(label: u8, step: &[f32]) -> usize {
    let signed = step.iter().enumerate();
    signed.filter(|&(j, &v)| if label >> j & 1 == 0 { v < 0.0 } else { v > 0.0 }).count()
}

/// The same search from state zero, in constant memory. It settles a step once so many have
/// followed that all survivors share it, for all practical purposes.
pub(super) struct Sliding {
    trellis: Trellis,
    depth: usize,
    pass: Pass,
    /// The values of the steps that are not settled.
    open: Vec<f32>,
}

impl Sliding {
    pub(super) fn new(trellis: &Trellis, merging_steps: usize) -> Self {
        let pass = Search { trellis, values: &[] }.from(0);
        Self { trellis: trellis.clone(), depth: 16 * merging_steps, pass, open: Vec::new() }
    }

    /// Takes more steps.
    pub(super) fn extend(&mut self, values: &[f32]) {
        let least = self.pass.costs.iter().copied().fold(f64::INFINITY, f64::min);
        self.pass.costs.iter_mut().for_each(|cost| *cost -= least);
        Search { trellis: &self.trellis, values }.extend(&mut self.pass);
        self.open.extend(values);
    }

    /// The steps that are old enough.
    pub(super) fn settle(&mut self) -> Decoded {
        self.trace(ranked(&self.pass.costs)[0], self.depth)
    }

    /// All the steps that are left.
    pub(super) fn finish(&mut self, termination: Termination) -> Decoded {
        self.trace(
            if termination == Termination::Zero { 0 } else { ranked(&self.pass.costs)[0] },
            0,
        )
    }

    fn trace(&mut self, end: usize, kept: usize) -> Decoded {
        let (n, mut decoded) = (self.trellis.outputs(), Decoded::default());
        for (register, step) in self.pass.decisions.trace(end).zip(self.open.rchunks(n)).skip(kept)
        {
            decoded.bits.push(self.trellis.message_bit(register));
            decoded.corrected += contradicted(self.trellis.labels()[register], step);
        }
        decoded.bits.reverse();
        self.pass.decisions.forget(decoded.bits.len());
        self.open.drain(..decoded.bits.len() * n);
        decoded
    }
}

/// States from the cheapest up.
fn ranked(costs: &[f64]) -> Vec<usize> {
    let mut states: Vec<usize> = (0..costs.len()).collect();
    states.sort_by(|&a, &b| costs[a].total_cmp(&costs[b]));
    states
}

struct Search<'a> {
    trellis: &'a Trellis,
    values: &'a [f32],
}

/// The cheapest path into each state at the frame's end.
struct Pass {
    costs: Vec<f64>,
    decisions: Decisions,
}

impl Search<'_> {
    fn from(&self, start: usize) -> Pass {
        let mut costs = vec![f64::INFINITY; self.trellis.states()];
        costs[start] = 0.0;
        self.forward(costs)
    }

    fn forward(&self, costs: Vec<f64>) -> Pass {
        let mut pass = Pass { costs, decisions: Decisions::new(self.trellis) };
        self.extend(&mut pass);
        pass
    }

    fn extend(&self, Pass { costs, decisions }: &mut Pass) {
        let (mut next, mut branch) = (costs.clone(), [0.0; 256]);
        for step in self.values.chunks_exact(self.trellis.outputs()) {
            branch_costs(step, &mut branch);
            decisions.select(self.trellis, costs, &mut next, |[cost0, cost1], [label0, label1]| {
                let (via0, via1) = (cost0 + branch[label0], cost1 + branch[label1]);
                (if via1 < via0 { via1 } else { via0 }, via1 < via0)
            });
            std::mem::swap(costs, &mut next);
        }
    }

    /// The cost of the cheapest path out of each state at the frame's start.
    fn backward(&self) -> Vec<f64> {
        let (states, labels) = (self.trellis.states(), self.trellis.labels());
        let (mut costs, mut earlier) = (vec![0.0; states], vec![0.0; states]);
        let mut branch = [0.0; 256];
        for step in self.values.chunks_exact(self.trellis.outputs()).rev() {
            branch_costs(step, &mut branch);
            let via =
                |register: usize| costs[register >> 1] + branch[usize::from(labels[register])];
            for (state, cost) in earlier.iter_mut().enumerate() {
                *cost = via(state).min(via(state | states));
            }
            std::mem::swap(&mut costs, &mut earlier);
        }
        costs
    }

    /// The cheapest path that ends where it starts, by branch and bound over that state.
    ///
    /// A pass from any start costs `a` ends with costs `m`, and the circle through `s` costs at
    /// least `m[s] - a[s]`. If `a` cancels the cost of leaving each state, that bound is exact once
    /// the survivors have merged, so most frames try one state alone.
    fn circular(&self) -> (Pass, usize) {
        let leaving = self.backward();
        let arriving = self.forward(leaving.iter().map(|cost| -cost).collect()).costs;
        let bounds: Vec<f64> = arriving.iter().zip(&leaving).map(|(m, a)| m + a).collect();
        // The bounds are differences, so they carry the rounding error of the largest cost.
        let slack = 1e-9 * leaving.iter().fold(0.0, |most: f64, &cost| most.max(cost));
        let order = ranked(&bounds);
        let mut best = (self.from(order[0]), order[0]);
        for &state in &order[1..] {
            let cheapest = best.0.costs[best.1];
            if bounds[state] - slack >= cheapest {
                break;
            }
            let pass = self.from(state);
            if pass.costs[state] < cheapest {
                best = (pass, state);
            }
        }
        best
    }
}

/// A label costs the sizes of the values that it contradicts, so a huge value that is right takes
/// no precision from the others.
fn branch_costs(step: &[f32], costs: &mut [f64; 256]) {
    costs[0] = 0.0;
    for (output, &value) in step.iter().enumerate() {
        let (zeros, ones) = costs.split_at_mut(1 << output);
        for (zero, one) in zeros.iter_mut().zip(ones) {
            *one = *zero + f64::from(value.max(0.0));
            *zero += f64::from((-value).max(0.0));
        }
    }
}
