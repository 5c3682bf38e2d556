//! Which paths of a list survive.

use super::sorter::Sorter;
use crate::kernel::shape::log2;
use crate::prelude::*;
use chipwright_golden::codes::polar::Spec;

block! {
    pub fn new(spec: &Spec) {
        let (paths, lanes, width) = (spec.list(), spec.lanes(), spec.internal_bits());
        let (metric_bits, cost_bits) = (spec.metric_bits(), width - 1 + log2(lanes));
    }
    /// Keeps each path's metric, and forks the paths at a free leaf.
    ///
    /// Candidate `2p` is path `p` following its soft value, and `2p + 1` is that path going against
    /// it. All paths but the first begin at the worst metric. To choose among the finished paths,
    /// the same sorter runs with a failed CRC above the metric.
    pub struct Metrics {
        pub advance: Wire<In>,
        /// A frame comes in, which restarts the metrics.
        pub load: Wire<In>,
        /// Ranks the finished paths instead of a fork's candidates.
        pub choose: Wire<In>,
        /// The survivors take their metrics.
        pub settle: Wire<In>,
        /// `results` belong to a frozen node, of `span + 1` positions.
        pub penalise: Wire<In>,
        pub span: Bus<In>::up_to(spec.n() - 1),
        pub results: Bus<In>::unsigned(paths * lanes * width),
        /// For each path, whether its CRC is wrong.
        pub failed: Bus<In>::unsigned(paths),
        /// For each survivor, the path that it comes from.
        pub parents: Bus<Out>::unsigned(paths * log2(paths)),
        /// For each survivor, its new bit.
        pub decided: Bus<Out>::unsigned(paths),
        sorter: Sorter::new(2 * paths, metric_bits + 1),
        metric: Vec<Reg> = vec![Reg::unsigned(metric_bits); paths],
        value: Vec<Bus<Local>> = vec![Bus::unsigned(width); paths * lanes],
        lane_cost: Vec<Bus<Local>> = vec![Bus::unsigned(width - 1); paths * lanes],
        running_cost: Vec<Bus<Local>> = vec![Bus::unsigned(cost_bits); paths * lanes],
        cost: Vec<Reg> = vec![Reg::unsigned(cost_bits); paths],
        paying: Flag,
        paid, against: Vec<Bus<Local>> = vec![Bus::unsigned(metric_bits.max(cost_bits) + 1); paths],
        key: Vec<Bus<Local>> = vec![Bus::unsigned(metric_bits + 1); 2 * paths],
        sign, decision: Vec<Wire<Local>> = vec![Wire::default(); paths],
        choice: Vec<Bus<Local>> = vec![Bus::up_to(2 * paths - 1); paths],
        parent: Vec<Bus<Local>> = vec![Bus::up_to(paths - 1); paths],
        worst: Const::new((1_u32 << metric_bits) - 1),
        lanes: Int::new(lanes),
        width: Int::new(width),
        metric_bits: Int::new(metric_bits),
        choice_bits: Int::new(log2(2 * paths)),
    }
}

impl Logic for Metrics {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Path metrics: the magnitudes that each path has gone against. They saturate.");
        if self.advance.val() {
            self.paying.next = self.penalise.val();
        }
        for p in 0..self.metric.len() {
            for j in 0..self.lanes.val() {
                self.value[p * self.lanes.val() + j].next =
                    self.results.val() >> ((p * self.lanes.val() + j) * self.width.val());
                self.lane_cost[p * self.lanes.val() + j].next = 0.into();
                if self.value[p * self.lanes.val() + j].val().get_bit(0)
                    && (self.span.val() & j) == j
                {
                    self.lane_cost[p * self.lanes.val() + j].next =
                        self.value[p * self.lanes.val() + j].val() >> 1;
                }
                if j == 0 {
                    self.running_cost[p * self.lanes.val()].next =
                        self.lane_cost[p * self.lanes.val()].val();
                } else {
                    self.running_cost[p * self.lanes.val() + j].next =
                        self.running_cost[p * self.lanes.val() + j - 1].val()
                            + self.lane_cost[p * self.lanes.val() + j].val();
                }
            }
            self.paid[p].next = self.metric[p].val() + self.cost[p].val();
            if self.advance.val() {
                self.cost[p].next = self.running_cost[(p + 1) * self.lanes.val() - 1].val();
                if self.paying.val() {
                    self.metric[p].next = self.paid[p].val();
                    if (self.paid[p].val() >> self.metric_bits.val()).any() {
                        self.metric[p].next = self.worst.val();
                    }
                }
            }

            self.sign[p].next = self.value[p * self.lanes.val()].val().get_bit(0);
            self.against[p].next =
                self.metric[p].val() + (self.value[p * self.lanes.val()].val() >> 1);
            self.key[2 * p].next = self.metric[p].val();
            self.key[2 * p + 1].next = self.against[p].val();
            if (self.against[p].val() >> self.metric_bits.val()).any() {
                self.key[2 * p + 1].next = self.worst.val();
            }
            if self.choose.val() {
                self.key[2 * p + 1].next = (self.worst.val() << 1) | 1;
                if self.failed.val().get_bit(p) {
                    self.key[2 * p].next = self.metric[p].val() | (self.worst.val() + 1);
                }
            }

            self.choice[p].next = self.sorter.choices.val() >> (p * self.choice_bits.val());
            self.parent[p].next = self.choice[p].val() >> 1;
            self.decision[p].next = !self.choose.val()
                && self.sign[self.parent[p].val().index()].val() != self.choice[p].val().get_bit(0);
            if self.settle.val() {
                self.metric[p].next =
                    self.sorter.chosen_keys.val() >> (p * (self.metric_bits.val() + 1));
            }
            if self.load.val() {
                self.metric[p].next = self.worst.val();
            }
        }
        if self.load.val() {
            self.metric[0].next = 0.into();
        }
        self.sorter.keys.next = self.key.val();
        self.parents.next = self.parent.val();
        self.decided.next = self.decision.val();
    }
}
