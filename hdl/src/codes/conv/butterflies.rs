//! The butterflies of the `small` engine, and the memory of their metrics.
//!
//! With P butterflies a step has C = states / 2P *turns*. Turn `i` reads word `i` of the metrics,
//! which holds states `2Pi..2P(i + 1)`. It makes half a word in the lower half of the states and
//! half a word in the upper, so two turns make two whole words, and one write port is enough. Steps
//! alternate between the two halves of the memory.

use super::parts::{Cost, Delay};
use crate::prelude::*;
use chipwright_golden::codes::conv::Spec;

block! {
    fn new(width: usize, cost: Shape) {}
    /// Add, then compare and select, for one state in two clocks.
    struct StagedAcs {
        pub advance: Wire<In>,
        /// The odd predecessor may win. It comes a clock after the other inputs.
        pub free: Wire<In>,
        /// A predecessor's metric.
        pub even, odd: Bus<In>::unsigned(width),
        pub even_cost, odd_cost: Bus<In>::new(cost),
        pub metric: Bus<Out>::unsigned(width),
        pub decision: Wire<Out>,
        /// Inverted, because iCE40's carry chain cannot subtract.
        not_via_even: Reg::unsigned(width),
        via_odd: Reg::unsigned(width),
        gap: Bus<Local>::signed(width),
        odd_wins: Wire<Local>,
        best: Reg::unsigned(width),
        chosen: Flag,
    }
}

impl Logic for StagedAcs {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Add, then compare and select. Metrics wrap; a tie keeps the even predecessor.");
        self.gap.next = self.via_odd.val() + self.not_via_even.val() + 1;
        self.odd_wins.next = self.free.val() && self.gap.val() < 0;
        if self.advance.val() {
            self.not_via_even.next = (self.even.val() + self.even_cost.val()) ^ -1;
            self.via_odd.next = self.odd.val() + self.odd_cost.val();
            self.chosen.next = self.odd_wins.val();
            if self.odd_wins.val() {
                self.best.next = self.via_odd.val();
            } else {
                self.best.next = !self.not_via_even.val();
            }
        }
        self.metric.next = self.best.val();
        self.decision.next = self.chosen.val();
    }
}

block! {
    pub fn new(spec: &Spec, value_bits: usize) {
        let trellis = &spec.modes()[0].trellis;
        let (lanes, count, width) = (trellis.outputs(), spec.butterflies(), spec.metric_bits());
        let turns = trellis.states() / (2 * count);
        let turn_bits = turns.ilog2() as usize;
        let halves = trellis.labels().chunks(trellis.states());
        let labels: Vec<u8> = halves.flat_map(|half| &half[..2 * count]).copied().collect();
        let mut offsets = labels.clone();
        offsets.sort_unstable();
        offsets.dedup();
        let (cost, adding) = (Cost::shape(lanes, value_bits), Cost::latency(lanes));
        let taps = trellis.generators().iter().map(|taps| taps / (2 * count) % turns);
    }
    /// The butterflies and their metrics. A turn's decisions come [`latency`](Self::latency) clocks
    /// after it.
    pub(super) struct Butterflies {
        pub advance: Wire<In>,
        /// The turn's number, below the low bit of the step's.
        pub turn: Bus<In>::unsigned(turn_bits + 1),
        pub values: Bus<In>::unsigned(lanes * value_bits),
        /// The step is past the first K-1 of its run, so odd predecessors may win.
        pub free: Wire<In>,
        /// The step is the first since reset.
        pub fresh: Wire<In>,
        /// A turn's decisions are out, and `stored_turn` is what `turn` was.
        pub store: Wire<In>,
        pub stored_turn: Bus<In>::unsigned(turn_bits + 1),
        /// Those of the lower states, then those of the upper.
        pub decisions: Bus<Out>::unsigned(2 * count),
        /// The label of a branch is the XOR of one that depends on the turn alone and a constant.
        taps: Vec<Const> = Const::table(taps),
        turn_label: Vec<Wire<Local>> = vec![Wire::default(); lanes],
        offsets: Vec<Const> = Const::table(offsets.iter().copied()),
        costs: Vec<Cost> = offsets.iter().map(|_| Cost::new(lanes, value_bits)).collect(),
        cost_of: Vec<Int> = Int::table(labels.iter().map(|l| offsets.partition_point(|o| o < l))),
        read_turn: Delay::new(turn_bits + 1, adding - 1),
        fresh_line: Delay::new(1, adding),
        free_line: Delay::new(1, adding + 1),
        metrics: Ram::new(Shape::unsigned(2 * count * width), 2 * turns, Storage::Auto),
        acs: Vec<StagedAcs> = (0..2 * count).map(|_| StagedAcs::new(width, cost)).collect(),
        results: Vec<Bus<Local>> = vec![Bus::unsigned(width); 2 * count],
        choices: Vec<Wire<Local>> = vec![Wire::default(); 2 * count],
        chosen: Reg::unsigned(2 * count),
        lower_due: Wire<Local>,
        lower: Bus<Local>::unsigned(count * width),
        upper, first_half: Reg::unsigned(count * width),
        count: Int::new(count),
        width: Int::new(width),
        turn_bits: Int::new(turn_bits),
    }
}

impl Butterflies {
    pub fn latency(spec: &Spec) -> usize {
        Cost::latency(spec.trellis().outputs()) + 3
    }
}

impl Logic for Butterflies {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("The butterflies on which the states take turns, and the states' metrics.");
        for i in 0..self.taps.len() {
            self.turn_label[i].next = (self.turn.val() & self.taps[i].val()).xor();
        }
        for i in 0..self.costs.len() {
            self.costs[i].values.next = self.values.val();
            self.costs[i].label.next = self.turn_label.val() ^ self.offsets[i].val();
        }
        self.read_turn.early.next = self.turn.val();
        self.fresh_line.early.next = self.fresh.val().into();
        self.free_line.early.next = self.free.val().into();
        self.metrics.read.next = self.advance.val();
        self.metrics.read_address.next = self.read_turn.late.val();
        for i in 0..self.acs.len() {
            self.acs[i].free.next = self.free_line.late.val().any();
            self.acs[i].even.next = self.metrics.read_data.val()
                >> (((2 * i) & (2 * self.count.val() - 1)) * self.width.val());
            self.acs[i].odd.next = self.metrics.read_data.val()
                >> (((2 * i + 1) & (2 * self.count.val() - 1)) * self.width.val());
            // Every path starts in state zero. Any metric will do there, but not a simulator's `x`.
            if (i & (self.count.val() - 1)) == 0 && self.fresh_line.late.val().any() {
                self.acs[i].even.next = 0.into();
            }
            self.acs[i].even_cost.next = self.costs[self.cost_of[2 * i].val()].total.val();
            self.acs[i].odd_cost.next = self.costs[self.cost_of[2 * i + 1].val()].total.val();
            self.results[i].next = self.acs[i].metric.val();
            self.choices[i].next = self.acs[i].decision.val();
        }

        self.lower.next = self.results.val();
        self.lower_due.next = self.store.val() && !self.stored_turn.val().get_bit(0);
        self.metrics.write.next = self.advance.val() && self.store.val();
        self.metrics.write_address.next = ((!self.stored_turn.val() >> self.turn_bits.val())
            << self.turn_bits.val())
            | ((self.stored_turn.val() & 1) << (self.turn_bits.val() - 1))
            | (bits(self.stored_turn.val(), self.turn_bits.val()) >> 1);
        if self.lower_due.val() {
            self.metrics.write_data.next =
                (self.lower.val() << (self.count.val() * self.width.val())) | self.first_half.val();
        } else {
            self.metrics.write_data.next =
                (self.upper.val() << (self.count.val() * self.width.val())) | self.first_half.val();
        }
        self.decisions.next = self.chosen.val();
        if self.advance.val() {
            self.chosen.next = self.choices.val();
            self.upper.next = self.results.val() >> (self.count.val() * self.width.val());
            if self.lower_due.val() {
                self.first_half.next = self.upper.val();
            } else {
                self.first_half.next = self.lower.val();
            }
        }
    }
}
