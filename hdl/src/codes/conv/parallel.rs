//! The `fast` engine: every state is updated on every clock.

use super::parts::{Cost, Delay, distinct_labels};
use super::survivors::Survivors;
use crate::prelude::*;
use chipwright_golden::codes::conv::Spec;

block! {
    pub fn new(width: usize, cost: Shape) {}
    /// Add, compare and select for one state.
    ///
    /// Two candidates never differ by more than [`Spec::metric_spread`], and the registers span
    /// over twice that, so metrics may wrap: the sign of the wrapped difference still orders them.
    pub(super) struct Acs {
        pub clear, step: Wire<In>,
        /// The odd predecessor may win.
        pub free: Wire<In>,
        /// A predecessor's metric.
        pub even, odd: Bus<In>::unsigned(width),
        pub even_cost, odd_cost: Bus<In>::new(cost),
        pub metric: Bus<Out>::unsigned(width),
        pub decision: Wire<Out>,
        via_even, via_odd: Bus<Local>::unsigned(width),
        gap: Bus<Local>::signed(width),
        best: Reg::unsigned(width),
        chosen: Flag,
    }
}

impl Acs {
    /// One that steps on every clock.
    pub fn running(width: usize, cost: Shape) -> Self {
        Self { step: Wire::tied_high(), ..Self::new(width, cost) }
    }
}

impl Logic for Acs {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Add, compare, select. Metrics wrap, and a tie keeps the even predecessor.");
        self.via_even.next = self.even.val() + self.even_cost.val();
        self.via_odd.next = self.odd.val() + self.odd_cost.val();
        self.gap.next = self.via_odd.val() - self.via_even.val();
        if self.step.val() {
            // `free` as a synchronous reset. If the decision had a gate, synthesis would share it
            // with the multiplexer, and put a level of logic on the critical path.
            self.chosen.next = self.gap.val() < 0;
            if !self.free.val() {
                self.chosen.next = false;
            }
            if self.free.val() && self.gap.val() < 0 {
                self.best.next = self.via_odd.val();
            } else {
                self.best.next = self.via_even.val();
            }
        }
        if self.clear.val() {
            self.best.next = 0.into();
        }
        self.metric.next = self.best.val();
        self.decision.next = self.chosen.val();
    }
}

block! {
    pub fn new(spec: &Spec, value_bits: usize) {
        let trellis = &spec.modes()[0].trellis;
        let (lanes, states) = (trellis.outputs(), trellis.states());
        let (labels, cost_of) = distinct_labels(trellis.labels());
        let (cost, latency) = (Cost::shape(lanes, value_bits), Cost::latency(lanes));
        let survivors = Survivors::new(trellis.memory(), spec.depth());
    }
    /// Takes a step on any clock, and finds the path. Its ports are those of
    /// [`Folded`](super::folded::Folded).
    pub(super) struct Parallel {
        pub rst, advance: Wire<In>,
        /// A step comes in. Its `values` follow on the next clock.
        pub take: Wire<In>,
        /// The step is past the first K-1 of its run.
        pub free: Wire<In>,
        /// It is the last of its run.
        pub ends: Wire<In>,
        pub values: Bus<In>::unsigned(lanes * value_bits),
        /// `found_bit` is the path's bit at `found_step`.
        pub found: Wire<Out>,
        pub found_step: Bus<Out>::new(survivors.settled.shape()),
        pub found_bit: Wire<Out>,
        /// The bits of all steps before this one are final.
        pub settled: Bus<Out>::new(survivors.settled.shape()),
        /// Bit `i`: a step was taken `i + 1` clocks ago.
        flight: Reg::unsigned(latency + 2),
        free_line: Delay::new(1, latency + 1),
        ends_line: Delay::new(1, latency + 2),
        /// One for each label but zero, which costs nothing.
        costs: Vec<Cost> = labels[1..].iter().map(|_| Cost::new(lanes, value_bits)).collect(),
        labels: Vec<Const> = Const::table(labels[1..].iter().copied()),
        label_costs: Vec<Bus<Local>> = vec![Bus::new(cost); labels.len()],
        /// For each register of the trellis, its place in `label_costs`.
        cost_of: Vec<Int> = cost_of,
        acs: Vec<Acs> = (0..states).map(|_| Acs::new(spec.metric_bits(), cost)).collect(),
        decisions: Vec<Wire<Local>> = vec![Wire::default(); states],
        survivors: Survivors = survivors,
        states: Int::new(states),
        latency: Int::new(latency),
    }
}

impl Logic for Parallel {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("The trellis, with every state updated at once.");
        if self.advance.val() {
            self.flight.next = (self.flight.val() << 1) | self.take.val();
        }
        if self.rst.val() {
            self.flight.next = 0.into();
        }
        self.free_line.early.next = self.free.val().into();
        self.ends_line.early.next = self.ends.val().into();

        self.label_costs[0].next = 0.into();
        for i in 0..self.costs.len() {
            self.costs[i].values.next = self.values.val();
            self.costs[i].label.next = self.labels[i].val();
            self.label_costs[i + 1].next = self.costs[i].total.val();
        }
        for i in 0..self.acs.len() {
            self.acs[i].clear.next = false;
            self.acs[i].step.next =
                self.advance.val() && self.flight.val().get_bit(self.latency.val());
            self.acs[i].free.next = self.free_line.late.val().any();
            self.acs[i].even.next = self.acs[(2 * i) % self.states.val()].metric.val();
            self.acs[i].odd.next = self.acs[(2 * i + 1) % self.states.val()].metric.val();
            self.acs[i].even_cost.next = self.label_costs[self.cost_of[2 * i].val()].val();
            self.acs[i].odd_cost.next = self.label_costs[self.cost_of[2 * i + 1].val()].val();
            self.decisions[i].next = self.acs[i].decision.val();
        }
        // Every path starts in state zero. Any metric will do there, but not a simulator's `x`.
        self.acs[0].clear.next = self.rst.val();

        self.survivors.store.next = self.flight.val().get_bit(self.latency.val() + 1);
        self.survivors.ends.next = self.ends_line.late.val().any();
        self.survivors.decisions.next = self.decisions.val();
        self.found.next = self.survivors.found.val();
        self.found_step.next = self.survivors.found_step.val();
        self.found_bit.next = self.survivors.found_bit.val();
        self.settled.next = self.survivors.settled.val();
    }
}
