//! A pipelined tree that finds the least cost, its symbol, and the next least.

use crate::prelude::*;

/// The widths of an entry.
#[derive(Clone, Copy)]
pub struct Format {
    pub cost: Shape,
    pub symbol_bits: usize,
    /// Whether entries stand in the order of their symbols, so that the earlier one wins a tie.
    pub ordered: bool,
}

impl Format {
    /// The shape of a runner-up, which has no bits where there is none.
    pub fn second(self, present: bool) -> Shape {
        if present { self.cost } else { Shape::unsigned(0) }
    }

    /// How many of a symbol's bits a comparison needs below the cost.
    pub fn tie_bits(self) -> usize {
        if self.ordered { 0 } else { self.symbol_bits }
    }
}

block! {
    /// Each side says whether it has a runner-up.
    fn new(format: Format, a: bool, b: Option<bool>) {
        let second = format.second(a || b.is_some());
    }
    /// Merges two entries in two clocks, a comparison in each, or delays one that has no opponent.
    struct Duel {
        pub advance: Wire<In>,
        pub a_best: Bus<In>::new(format.cost),
        pub a_second: Bus<In>::new(format.second(a)),
        pub a_symbol: Bus<In>::unsigned(format.symbol_bits),
        pub b_best: Bus<In>::new(format.second(b.is_some())),
        pub b_second: Bus<In>::new(format.second(b == Some(true))),
        pub b_symbol: Bus<In>::unsigned(b.map_or(0, |_| format.symbol_bits)),
        /// The least cost, which is that of `symbol`.
        pub best: Bus<Out>::new(format.cost),
        /// The next least.
        pub second: Bus<Out>::new(second),
        pub symbol: Bus<Out>::unsigned(format.symbol_bits),
        won: Reg::new(format.cost),
        won_second: Reg::new(second),
        won_symbol: Reg::unsigned(format.symbol_bits),
        lost, least: Reg::new(format.cost),
        next_least: Reg::new(second),
        winner: Reg::unsigned(format.symbol_bits),
        a_tie, b_tie: Bus<Local>::unsigned(format.tie_bits()),
        gap: Bus<Local>::signed(format.cost.bits + format.tie_bits() + 1),
        second_gap: Bus<Local>::signed(format.cost.bits + 1),
        gap_sign: Int::new(format.cost.bits + format.tie_bits()),
        a_has_second: Switch::new(a),
        b_has_second: Switch::new(b == Some(true)),
        opposed: Switch::new(b.is_some()),
        tie_bits: Int::new(format.tie_bits()),
    }
}

impl Logic for Duel {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Keeps the two least costs of two entries.");
        self.best.next = self.least.val();
        self.second.next = self.next_least.val();
        self.symbol.next = self.winner.val();
        self.a_tie.next = self.a_symbol.val();
        self.b_tie.next = self.b_symbol.val();
        comment!("A difference's sign is a bare carry chain, where `<` may add a test for zero.");
        self.gap.next = ((self.b_best.val() << self.tie_bits.val()) | self.b_tie.val())
            - ((self.a_best.val() << self.tie_bits.val()) | self.a_tie.val());
        self.second_gap.next = self.lost.val() - self.won_second.val();
        if self.advance.val() {
            if self.opposed.val() && self.gap.val().get_bit(self.gap_sign.val()) {
                self.won.next = self.b_best.val();
                self.won_second.next = self.b_second.val();
                self.won_symbol.next = self.b_symbol.val();
                self.lost.next = self.a_best.val();
                if !self.b_has_second.val() {
                    self.won_second.next = self.a_best.val();
                }
            } else {
                self.won.next = self.a_best.val();
                self.won_second.next = self.a_second.val();
                self.won_symbol.next = self.a_symbol.val();
                self.lost.next = self.b_best.val();
                if !self.a_has_second.val() {
                    self.won_second.next = self.b_best.val();
                }
            }
            self.least.next = self.won.val();
            self.winner.next = self.won_symbol.val();
            if self.opposed.val()
                && (self.a_has_second.val() || self.b_has_second.val())
                && self.second_gap.val().get_bit(self.gap_sign.val())
            {
                self.next_least.next = self.lost.val();
            } else {
                self.next_least.next = self.won_second.val();
            }
        }
    }
}

block! {
    /// `has_second` says of each entry whether it brings a runner-up.
    pub fn new(format: Format, has_second: &[bool], lead_bits: usize) {
        let (mut nodes, mut level) = (has_second.to_vec(), 0..has_second.len());
        let (mut duel, mut a, mut b, mut levels) = (Vec::new(), Vec::new(), Vec::new(), 0);
        while level.len() > 1 {
            for left in level.clone().step_by(2) {
                let right = Some(left + 1).filter(|right| level.contains(right));
                duel.push(Duel::new(format, nodes[left], right.map(|right| nodes[right])));
                a.push(Int::new(left));
                b.push(Int::new(right.unwrap_or(left)));
                nodes.push(nodes[left] || right.is_some());
            }
            (level, levels) = (level.end..nodes.len(), levels + 1);
        }
    }
    /// Ranks entries, a level of duels at a time.
    pub struct Tournament {
        pub advance: Wire<In>,
        pub best: Vec<Bus<In>> = vec![Bus::new(format.cost); has_second.len()],
        pub second: Vec<Bus<In>> =
            has_second.iter().map(|&has| Bus::new(format.second(has))).collect(),
        pub symbol: Vec<Bus<In>> = vec![Bus::unsigned(format.symbol_bits); has_second.len()],
        pub winner: Bus<Out>::unsigned(format.symbol_bits),
        /// The runner-up's cost less the winner's.
        pub lead: Bus<Out>::unsigned(lead_bits),
        duel: Vec<Duel> = duel,
        /// The entries, and then the result of each duel.
        node_best: Vec<Bus<Local>> = vec![Bus::new(format.cost); nodes.len()],
        node_second: Vec<Bus<Local>> =
            nodes.iter().map(|&has| Bus::new(format.second(has))).collect(),
        node_symbol: Vec<Bus<Local>> = vec![Bus::unsigned(format.symbol_bits); nodes.len()],
        a: Vec<Int> = a,
        b: Vec<Int> = b,
        entries: Int::new(has_second.len()),
        root: Int::new(nodes.len() - 1),
        levels: Int::new(levels),
    }
}

impl Tournament {
    /// Advancing clocks from the entries to the result.
    pub fn latency(&self) -> usize {
        2 * self.levels.val()
    }
}

impl Logic for Tournament {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Finds the least cost and its lead over the next.");
        for i in 0..self.best.len() {
            self.node_best[i].next = self.best[i].val();
            self.node_second[i].next = self.second[i].val();
            self.node_symbol[i].next = self.symbol[i].val();
        }
        for i in 0..self.duel.len() {
            self.duel[i].a_best.next = self.node_best[self.a[i].val()].val();
            self.duel[i].a_second.next = self.node_second[self.a[i].val()].val();
            self.duel[i].a_symbol.next = self.node_symbol[self.a[i].val()].val();
            self.duel[i].b_best.next = self.node_best[self.b[i].val()].val();
            self.duel[i].b_second.next = self.node_second[self.b[i].val()].val();
            self.duel[i].b_symbol.next = self.node_symbol[self.b[i].val()].val();
            self.node_best[self.entries.val() + i].next = self.duel[i].best.val();
            self.node_second[self.entries.val() + i].next = self.duel[i].second.val();
            self.node_symbol[self.entries.val() + i].next = self.duel[i].symbol.val();
        }
        self.winner.next = self.node_symbol[self.root.val()].val();
        self.lead.next =
            self.node_second[self.root.val()].val() - self.node_best[self.root.val()].val();
    }
}
