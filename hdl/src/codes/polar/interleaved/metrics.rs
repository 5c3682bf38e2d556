//! The paths' metrics, and the choice among their forks.
//!
//! No metric saturates, since no path can cost more than all the inputs together. A further bit on
//! top puts a path last: one that is still a copy of the first, or at the end one that fails the CRC.

use super::sorter::Sorter;
use crate::codes::parts::{Cost, Delay};
use crate::kernel::shape::log2;
use crate::prelude::*;
use chipwright_golden::codes::polar::Spec;

block! {
    fn new(spec: &Spec) {
        let (lanes, width) = (spec.lanes(), spec.internal_bits());
        let terms = lanes.max(2);
        let total_bits = spec.metric_bits().min(width - 1 + log2(lanes));
    }
    /// What a path pays for a row of a frozen node, seven clocks later.
    struct Penalty {
        pub row: Bus<In>::unsigned(lanes * width),
        pub paying: Bus<In>::unsigned(lanes),
        pub total: Bus<Out>::unsigned(total_bits),
        value, magnitudes: Vec<Bus<Local>> = vec![Bus::unsigned(width); lanes],
        signs: Vec<Wire<Local>> = vec![Wire::default(); lanes],
        sum: Cost::running(terms, width),
        line: Delay::running(total_bits, 7 - Cost::latency(terms)),
        width: Int::new(width),
    }
}

impl Logic for Penalty {
    #[hdl_gen]
    fn update(&mut self) {
        for i in 0..self.value.len() {
            self.value[i].next = self.row.val() >> (i * self.width.val());
            self.magnitudes[i].next = self.value[i].val() >> 1;
            self.signs[i].next = self.value[i].val().get_bit(0);
        }
        self.sum.values.next = self.magnitudes.val();
        self.sum.label.next = self.signs.val() & self.paying.val();
        self.line.early.next = unsigned_cast(self.sum.total.val());
        self.total.next = self.line.late.val();
    }
}

block! {
    pub fn new(spec: &Spec) {
        let (paths, width) = (spec.list(), spec.metric_bits() + 1);
        let row_bits = spec.lanes() * spec.internal_bits();
    }
    /// The metrics' ring. A frozen node's cost joins it at the frame's next step.
    pub(super) struct Metrics {
        /// Age 4.
        pub begins: Wire<In>,
        pub failing: Bus<In>::unsigned(paths),
        /// Age 5.
        pub results: Bus<In>::unsigned(paths * row_bits),
        pub paying: Bus<In>::unsigned(spec.lanes()),
        pub forks: Wire<In>,
        /// Age 7.
        pub sorts: Wire<In>,
        /// Age 8: for each path, the one that it continues, and its bit.
        pub parents: Bus<Out>::unsigned(paths * log2(paths)),
        pub decided: Bus<Out>::unsigned(paths),
        /// Age 9: the first path was put last.
        pub best_fails: Wire<Out>,
        penalties: Vec<Penalty> = several(paths, || Penalty::new(spec)),
        /// At age 9, which is 1; from there to age 4; and at age 5.
        kept: Vec<Reg> = vec![Reg::unsigned(width); paths],
        ring: Vec<Delay> = several(paths, || Delay::running(width, 3)),
        paid: Vec<Reg> = vec![Reg::unsigned(width); paths],
        /// The value of a fork, and its magnitude.
        leaf, against: Vec<Bus<Local>> = vec![Bus::unsigned(spec.internal_bits()); paths],
        /// Each candidate's metric, at age 6 and at age 8.
        candidates: Vec<Reg> = vec![Reg::unsigned(width); 2 * paths],
        sorted: Vec<Delay> = several(2 * paths, || Delay::running(width, 2)),
        signs: Vec<Delay> = several(paths, || Delay::running(1, 3)),
        late: Vec<Bus<Local>> = vec![Bus::unsigned(width); 2 * paths],
        late_signs: Vec<Wire<Local>> = vec![Wire::default(); paths],
        sorter: Sorter::new(paths, width),
        choice: Vec<Bus<Local>> = vec![Bus::up_to(2 * paths - 1); paths],
        parent: Vec<Bus<Local>> = vec![Bus::up_to(paths - 1); paths],
        bit: Vec<Wire<Local>> = vec![Wire::default(); paths],
        row_bits: Int::new(row_bits),
        choice_bits: Int::new(log2(paths) + 1),
        top: Int::new(width - 1),
    }
}

impl Logic for Metrics {
    #[hdl_gen]
    fn update(&mut self) {
        for p in 0..self.kept.len() {
            self.penalties[p].row.next = self.results.val() >> (p * self.row_bits.val());
            self.penalties[p].paying.next = self.paying.val();
            self.ring[p].early.next = self.kept[p].val();
            self.paid[p].next = (self.ring[p].late.val() + self.penalties[p].total.val())
                | ((self.failing.val() >> p) << self.top.val());
            if self.begins.val() {
                self.paid[p].next = 0.into();
                if p > 0 {
                    self.paid[p].next = (1 << self.top.val()).into();
                }
            }
            self.leaf[p].next = self.results.val() >> (p * self.row_bits.val());
            self.against[p].next = 0.into();
            if self.forks.val() {
                self.against[p].next = self.leaf[p].val() >> 1;
            }
            self.candidates[2 * p].next = self.paid[p].val();
            self.candidates[2 * p + 1].next = self.paid[p].val() + self.against[p].val();
            self.signs[p].early.next = self.leaf[p].val();
            self.late_signs[p].next = self.signs[p].late.val().any();
        }
        for i in 0..self.sorted.len() {
            self.sorted[i].early.next = self.candidates[i].val();
            self.late[i].next = self.sorted[i].late.val();
        }
        self.sorter.metrics.next = self.candidates.val();
        self.sorter.sorts.next = self.sorts.val();
        for p in 0..self.kept.len() {
            self.choice[p].next = self.sorter.order.val() >> (p * self.choice_bits.val());
            self.kept[p].next = self.late[self.choice[p].val().index()].val();
            self.parent[p].next = self.choice[p].val() >> 1;
            self.bit[p].next = self.late_signs[self.parent[p].val().index()].val()
                != self.choice[p].val().get_bit(0);
        }
        self.parents.next = self.parent.val();
        self.decided.next = self.bit.val();
        self.best_fails.next = self.kept[0].val().get_bit(self.top.val());
    }
}
