//! One of the wide decoder's engines.

use super::{
    feeder::{Feeder, Tally},
    sizes::Sizes,
    tracer::RunTracer,
};
use crate::codes::conv::{
    parallel::Acs,
    parts::{Cost, Delay, distinct_labels},
};
use crate::prelude::*;
use chipwright_golden::codes::conv::{Spec, Wide};

block! {
    fn new(spec: &Spec, sizes: Sizes) {
        let (trellis, value_bits) = (spec.trellis(), sizes.value_bits);
        let (outputs, states) = (trellis.outputs(), trellis.states());
        let (labels, cost_of) = distinct_labels(trellis.labels());
        let (cost, latency) = (Cost::shape(outputs, value_bits), Cost::latency(outputs));
    }
    /// Every state's add, compare and select, with no enable. A pause ends a run.
    struct Trellis {
        pub rst, valid: Wire<In>,
        pub step: Bus<In>::unsigned(sizes.step_bits),
        /// `decisions` are a step's, and the next clock's will be.
        pub decided, goes_on: Wire<Out>,
        pub decisions: Bus<Out>::unsigned(states),
        /// Bit `i`: a step came `i + 1` clocks ago.
        flight: Reg::unsigned(latency + 1),
        /// Fills with ones in a run's first K-1 steps, whose decisions are not free.
        begun: Reg::unsigned(trellis.memory()),
        free_line: Delay::running(1, latency),
        /// One for each label but zero, which costs nothing.
        costs: Vec<Cost> = labels[1..].iter().map(|_| Cost::running(outputs, value_bits)).collect(),
        labels: Vec<Const> = Const::table(labels[1..].iter().copied()),
        label_costs: Vec<Bus<Local>> = vec![Bus::new(cost); labels.len()],
        cost_of: Vec<Int> = cost_of,
        acs: Vec<Acs> = several(states, || Acs::running(spec.metric_bits(), cost)),
        chosen: Vec<Wire<Local>> = vec![Wire::default(); states],
        states: Int::new(states),
        state_bits: Int::new(trellis.memory()),
        step_bits: Int::new(sizes.step_bits),
        latency: Int::new(latency),
    }
}

impl Logic for Trellis {
    #[hdl_gen]
    fn update(&mut self) {
        self.flight.next = (self.flight.val() << 1) | self.valid.val();
        if self.rst.val() {
            self.flight.next = 0.into();
        }
        self.goes_on.next = self.flight.val().get_bit(self.latency.val() - 1);
        self.decided.next = self.flight.val().get_bit(self.latency.val());
        self.begun.next = 0.into();
        if self.valid.val() {
            self.begun.next = (self.begun.val() << 1) | 1;
        }
        self.free_line.early.next = (self.begun.val().get_bit(self.state_bits.val() - 1)
            && self.step.val().get_bit(self.step_bits.val() - 1))
        .into();

        self.label_costs[0].next = 0.into();
        for i in 0..self.costs.len() {
            self.costs[i].values.next = self.step.val();
            self.costs[i].label.next = self.labels[i].val();
            self.label_costs[i + 1].next = self.costs[i].total.val();
        }
        for i in 0..self.acs.len() {
            self.acs[i].clear.next = false;
            self.acs[i].free.next = self.free_line.late.val().any();
            self.acs[i].even.next = self.acs[(2 * i) % self.states.val()].metric.val();
            self.acs[i].odd.next = self.acs[(2 * i + 1) % self.states.val()].metric.val();
            self.acs[i].even_cost.next = self.label_costs[self.cost_of[2 * i].val()].val();
            self.acs[i].odd_cost.next = self.label_costs[self.cost_of[2 * i + 1].val()].val();
            self.chosen[i].next = self.acs[i].decision.val();
        }
        // Every path starts in state zero. Any metric will do there, but not a simulator's `x`.
        self.acs[0].clear.next = !self.goes_on.val();
        self.decisions.next = self.chosen.val();
    }
}

block! {
    pub fn new(spec: &Spec, wide: &Wide, sizes: Sizes) {
        let feeder = Feeder::new(wide, sizes);
        let pointer = feeder.head.shape();
    }
    /// Decodes runs at a step per clock. It gives a word of the path for each word that it took.
    pub(super) struct Engine {
        pub rst: Wire<In>,
        /// Takes the next clock's `word`, which may close its run.
        pub takes, closes: Wire<In>,
        pub word: Bus<In>::unsigned(wide.steps * sizes.step_bits),
        /// It has a run's path that has not been claimed.
        pub finished: Wire<Out>,
        pub claim: Wire<In>,
        /// Enables what follows.
        pub advance: Wire<In>,
        /// Passes a word of the path, and shows it in `found` two clocks later.
        pub pop, pick: Wire<In>,
        /// A picked word, or zero.
        pub found: Bus<Out>::unsigned(wide.steps),
        feeder: Feeder = feeder,
        trellis: Trellis::new(spec, sizes),
        tracer: RunTracer::new(spec.trellis().memory(), wide.run() * wide.steps),
        gathered: Reg::unsigned(wide.steps),
        phase: Reg::up_to(wide.steps - 1),
        completes: Wire<Local>,
        writing: Flag,
        /// A word of the path has the address that its values had in the feeder.
        path: Ram::new(Shape::unsigned(wide.steps), sizes.engine_words, Storage::Auto),
        place, oldest: Reg::new(pointer),
        paths: Tally::new(sizes.engine_runs),
        picked: Flag,
        shown: Reg::unsigned(wide.steps),
        last_phase: Int::new(wide.steps - 1),
    }
}

impl Logic for Engine {
    #[hdl_gen]
    fn update(&mut self) {
        self.feeder.takes.next = self.takes.val();
        self.feeder.closes.next = self.closes.val();
        self.feeder.word.next = self.word.val();
        self.feeder.traced.next = self.tracer.begins.val();
        self.trellis.valid.next = self.feeder.valid.val();
        self.trellis.step.next = self.feeder.step.val();
        self.tracer.store.next = self.trellis.decided.val();
        self.tracer.goes_on.next = self.trellis.goes_on.val();
        self.tracer.decisions.next = self.trellis.decisions.val();

        self.gathered.next = (self.gathered.val() << 1) | self.tracer.found_bit.val();
        self.completes.next = self.tracer.found.val() && self.phase.val() == self.last_phase.val();
        self.phase.next = self.phase.val() + 1;
        if self.completes.val() || !self.tracer.found.val() {
            self.phase.next = 0.into();
        }
        self.writing.next = self.completes.val();
        if self.tracer.begins.val() {
            self.place.next = self.feeder.head.val();
        } else if self.completes.val() {
            self.place.next = self.place.val() - 1;
        }
        self.path.write.next = self.writing.val();
        self.path.write_address.next = self.place.val();
        self.path.write_data.next = self.gathered.val();
        self.paths.up.next = self.tracer.ends.val();
        self.paths.down.next = self.claim.val();
        self.finished.next = self.paths.some.val();

        self.path.read.next = self.advance.val();
        self.path.read_address.next = self.oldest.val();
        self.found.next = self.shown.val();
        if self.advance.val() {
            if self.pop.val() {
                self.oldest.next = self.oldest.val() + 1;
            }
            self.picked.next = self.pick.val();
            self.shown.next = 0.into();
            if self.picked.val() {
                self.shown.next = self.path.read_data.val();
            }
        }
        if self.rst.val() {
            self.oldest.next = 0.into();
        }
    }
}
