//! The correlator that takes a symbol per clock.

use super::sums::{Network, Node};
use super::tournament::{Format, Tournament};
use crate::prelude::*;
use chipwright_golden::{Code, codes::block::Spec};

block! {
    fn new(network: &Network, shapes: &[Shape], chips: usize, soft_bits: usize) {
        let operands = |node: &Node| match *node {
            Node::Chip => (0, 0),
            Node::Copy(a) => (a, a),
            Node::Add(a, b) | Node::Subtract(a, b) => (a, b),
        };
        let nodes = || network.nodes.iter();
    }
    /// The adders of a [`Network`], with a register after each.
    struct Adders {
        pub advance: Wire<In>,
        pub chips: Bus<In>::unsigned(chips * soft_bits),
        /// The node that holds each word's sum.
        pub word: Vec<Bus<Out>> =
            network.terms.iter().map(|term| Bus::new(shapes[term.node])).collect(),
        sum: Vec<Reg> = shapes.iter().copied().map(Reg::new).collect(),
        a: Vec<Int> = Int::table(nodes().map(|node| operands(node).0)),
        b: Vec<Int> = Int::table(nodes().map(|node| operands(node).1)),
        adds: Vec<Switch> = Switch::table(nodes().map(|node| matches!(node, Node::Add(..)))),
        subtracts: Vec<Switch> =
            Switch::table(nodes().map(|node| matches!(node, Node::Subtract(..)))),
        node_of_word: Vec<Int> = Int::table(network.terms.iter().map(|term| term.node)),
        chip_count: Int::new(chips),
        soft_bits: Int::new(soft_bits),
        hard: Switch::new(soft_bits == 1),
    }
}

impl Logic for Adders {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Correlates with every word. Words that agree on some chips share that sum.");
        if self.advance.val() {
            for i in 0..self.sum.len() {
                if i < self.chip_count.val() && self.hard.val() {
                    self.sum[i].next = ((self.chips.val() >> i) << 1) | 1;
                } else if i < self.chip_count.val() {
                    self.sum[i].next = self.chips.val() >> (i * self.soft_bits.val());
                } else if self.adds[i].val() {
                    self.sum[i].next =
                        self.sum[self.a[i].val()].val() + self.sum[self.b[i].val()].val();
                } else if self.subtracts[i].val() {
                    self.sum[i].next =
                        self.sum[self.a[i].val()].val() - self.sum[self.b[i].val()].val();
                } else {
                    self.sum[i].next = self.sum[self.a[i].val()].val();
                }
            }
        }
        for i in 0..self.word.len() {
            self.word[i].next = self.sum[self.node_of_word[i].val()].val();
        }
    }
}

block! {
    pub fn new(spec: &Spec) {
        let (codebook, quantiser) = (spec.codebook(), spec.quantiser());
        let (kept, chips) = (codebook.representatives(), codebook.chips());
        let words: Vec<u64> = kept.iter().map(|&(symbol, _)| codebook.words()[symbol]).collect();
        let network = Network::new(&words, chips);
        let (least, most) = quantiser.range().into_inner();
        let ranges = network.ranges(least.into(), most.into());
        let shapes: Vec<Shape> =
            ranges.iter().map(|&(low, high)| Shape::spanning(low, high)).collect();

        let pairs = kept.iter().filter(|(_, other)| other.is_some()).count();
        let reach = |node: usize| ranges[node].1.max(-ranges[node].0);
        let reach = network.terms.iter().map(|term| reach(term.node)).max().unwrap_or(0);
        let cost = Shape::spanning(-reach >> 1, reach >> 1);
        let format = Format { cost, symbol_bits: codebook.symbol_bits(), ordered: pairs == 0 };
        let has_second: Vec<bool> =
            kept.iter().map(|(_, other)| other.is_some() && pairs == 1).collect();
        let tournament = Tournament::new(format, &has_second, spec.margin_bits());
        let stages = network.depth + 1 + tournament.latency();
    }
    /// A word's sum is twice its cost, less the sum of all soft values. So all sums have the same
    /// parity, and halving them keeps every difference of costs exact.
    pub struct Correlator {
        pub rst: Wire<In>,
        /// A symbol's soft chips, the first lowest.
        pub s_axis: Sink::new(chips * quantiser.bits(), 0),
        /// The likeliest symbol. `tuser` is its margin over the runner-up.
        pub m_axis: Source::new(format.symbol_bits, spec.margin_bits()),
        slice: Slice::new(format.symbol_bits, spec.margin_bits()),
        advance: Wire<Local>,
        adders: Adders::new(&network, &shapes, chips, quantiser.bits()),
        tournament: Tournament = tournament,
        cost: Vec<Reg> = vec![Reg::new(cost); kept.len()],
        /// The cost of the complement that lost, which matters only if no other pair beats it.
        other_cost: Vec<Reg> = has_second.iter().map(|&has| Reg::new(format.second(has))).collect(),
        symbol: Vec<Reg> = vec![Reg::unsigned(format.symbol_bits); kept.len()],
        own: Vec<Bus<Local>> = vec![Bus::new(Shape::spanning(-reach, reach)); kept.len()],
        valid, ended: Reg::unsigned(stages),
        negated: Vec<Switch> = Switch::table(network.terms.iter().map(|term| term.negated)),
        paired: Vec<Switch> = Switch::table(kept.iter().map(|(_, other)| other.is_some())),
        own_symbol: Vec<Const> = Const::table(kept.iter().map(|&(own, _)| own)),
        other_symbol: Vec<Const> =
            Const::table(kept.iter().map(|&(own, other)| other.unwrap_or(own))),
        stages: Int::new(stages),
    }
}

impl Logic for Correlator {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Soft maximum-likelihood correlator: a symbol per clock.");
        self.advance.next = self.slice.s_axis.tready.val();
        Stream::join(&mut self.slice.m_axis, &mut self.m_axis);
        self.s_axis.tready.next = self.advance.val();
        self.adders.chips.next = self.s_axis.tdata.val();
        self.slice.s_axis.tvalid.next = self.valid.val().get_bit(self.stages.val() - 1);
        self.slice.s_axis.tlast.next = self.ended.val().get_bit(self.stages.val() - 1);
        self.slice.s_axis.tdata.next = self.tournament.winner.val();
        self.slice.s_axis.tuser.next = self.tournament.lead.val();
        for i in 0..self.cost.len() {
            if self.negated[i].val() {
                self.own[i].next = -self.adders.word[i].val();
            } else {
                self.own[i].next = self.adders.word[i].val();
            }
            if self.advance.val() {
                if !self.paired[i].val() {
                    self.cost[i].next = self.own[i].val() >> 1;
                } else if self.adders.word[i].val() < 0 {
                    self.cost[i].next = self.adders.word[i].val() >> 1;
                    self.other_cost[i].next = -self.adders.word[i].val() >> 1;
                } else {
                    self.cost[i].next = -self.adders.word[i].val() >> 1;
                    self.other_cost[i].next = self.adders.word[i].val() >> 1;
                }
                if (self.negated[i].val() && self.adders.word[i].val() < 0)
                    || (!self.negated[i].val() && self.adders.word[i].val() > 0)
                {
                    self.symbol[i].next = self.other_symbol[i].val();
                } else {
                    self.symbol[i].next = self.own_symbol[i].val();
                }
            }
            self.tournament.best[i].next = self.cost[i].val();
            self.tournament.second[i].next = self.other_cost[i].val();
            if self.paired[i].val() {
                self.tournament.symbol[i].next = self.symbol[i].val();
            } else {
                self.tournament.symbol[i].next = self.own_symbol[i].val();
            }
        }
        if self.advance.val() {
            self.valid.next = (self.valid.val() << 1) | self.s_axis.tvalid.val();
            self.ended.next = (self.ended.val() << 1) | self.s_axis.tlast.val();
        }
        if self.rst.val() {
            self.valid.next = 0.into();
        }
    }
}
