//! Ranks one symbol's costs, one per clock, while the next symbol's chips come in.

use super::tournament::Format;
use crate::prelude::*;

/// A symbol that has an accumulator, and its complement if that is a word too.
pub type Slot = (usize, Option<usize>);

block! {
    /// A scanner of `slots`, in a core whose longest has `longest`, for a code with `pairs`.
    pub fn new(format: Format, total: Shape, slots: &[Slot], longest: usize, pairs: usize) {
        let pairs_here = slots.iter().filter(|(_, other)| other.is_some()).count();
        let lone_pair = pairs == 1 && pairs_here == 1;
        let second = format.second(lone_pair || slots.len() > 1);
        let table = |symbol: fn(&Slot) -> usize| {
            let padded = (0..longest.next_power_of_two()).map(|slot| &slots[slot % slots.len()]);
            Const::table(padded.map(symbol))
        };
    }
    /// Its result is whole `length` advancing clocks after `load`, or one more if the code has
    /// pairs.
    pub struct Scanner {
        pub advance: Wire<In>,
        pub load: Wire<In>,
        pub cost: Vec<Bus<In>> = vec![Bus::new(format.cost); slots.len()],
        /// The sum of all soft values, from the clock after `load`.
        pub total: Bus<In>::new(total),
        /// Counts from 0 on the clock after `load`.
        pub slot: Bus<In>::up_to(longest - 1),
        /// The least cost, which is that of `symbol`.
        pub best: Bus<Out>::new(format.cost),
        /// The next least.
        pub second: Bus<Out>::new(second),
        pub symbol: Bus<Out>::unsigned(format.symbol_bits),
        /// The costs wait inverted, as does `not_staged`, because iCE40's carry chain cannot
        /// subtract.
        queue: Vec<Reg> = vec![Reg::new(format.cost); slots.len()],
        head: Bus<Local>::new(format.cost),
        swap: Wire<Local>,
        /// With pairs, the better and the worse of a word and its complement wait here for a clock.
        not_staged, staged_other: Reg::new(format.cost),
        staged_symbol: Reg::unsigned(format.symbol_bits),
        staged_first, staged_valid: Flag,
        candidate: Bus<Local>::new(format.cost),
        candidate_symbol: Bus<Local>::unsigned(format.symbol_bits),
        candidate_tie: Bus<Local>::unsigned(format.tie_bits()),
        first, valid, wins: Wire<Local>,
        least: Reg::new(format.cost),
        next_least: Reg::new(second),
        winner: Reg::unsigned(format.symbol_bits),
        winner_tie: Bus<Local>::unsigned(format.tie_bits()),
        own_symbol: Vec<Const> = table(|&(own, _)| own),
        other_symbol: Vec<Const> = table(|&(own, other)| other.unwrap_or(own)),
        first_symbol: Int::new(slots[0].0),
        pairs_here: Int::new(pairs_here),
        length: Int::new(slots.len()),
        tie_bits: Int::new(format.tie_bits()),
        highest: Const::new(format.cost.range().1),
        has_pairs: Switch::new(pairs > 0),
        lone_pair: Switch::new(lone_pair),
        shorter: Switch::new(slots.len() < longest),
        all_paired: Switch::new(pairs_here == slots.len()),
    }
}

impl Logic for Scanner {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Keeps the two least costs, as they shift past one per clock.");
        self.best.next = self.least.val();
        self.second.next = self.next_least.val();
        self.symbol.next = self.winner.val();
        self.head.next = !self.queue[0].val();
        self.swap.next = (self.all_paired.val() || self.slot.val() < self.pairs_here.val())
            && self.total.val() < (self.head.val() << 1);
        if self.has_pairs.val() {
            self.candidate.next = !self.not_staged.val();
            self.candidate_symbol.next = self.staged_symbol.val();
            self.first.next = self.staged_first.val();
            self.valid.next = !self.shorter.val() || self.staged_valid.val();
        } else {
            self.candidate.next = self.head.val();
            self.candidate_symbol.next = self.slot.val() + self.first_symbol.val();
            self.first.next = self.slot.val() == 0;
            self.valid.next = !self.shorter.val() || self.slot.val() < self.length.val();
        }
        self.candidate_tie.next = self.candidate_symbol.val();
        self.winner_tie.next = self.winner.val();
        self.wins.next = ((self.least.val() << self.tie_bits.val()) | self.winner_tie.val())
            + (((self.candidate.val() << self.tie_bits.val()) | self.candidate_tie.val()) ^ -1)
            >= 0;
        if self.advance.val() {
            for i in 0..self.queue.len() {
                if self.load.val() {
                    self.queue[i].next = !self.cost[i].val();
                } else if i + 1 < self.length.val() {
                    self.queue[i].next = self.queue[i + 1].val();
                }
            }
            self.staged_first.next = self.slot.val() == 0;
            self.staged_valid.next = self.slot.val() < self.length.val();
            if self.swap.val() {
                self.not_staged.next = (self.total.val() - self.head.val()) ^ -1;
                self.staged_other.next = self.head.val();
                self.staged_symbol.next = self.other_symbol[self.slot.val().index()].val();
            } else {
                self.not_staged.next = self.queue[0].val();
                self.staged_other.next = self.total.val() - self.head.val();
                self.staged_symbol.next = self.own_symbol[self.slot.val().index()].val();
            }
            if self.valid.val() && (self.first.val() || self.wins.val()) {
                self.least.next = self.candidate.val();
                self.winner.next = self.candidate_symbol.val();
            }
            if self.first.val() && self.lone_pair.val() {
                self.next_least.next = self.staged_other.val();
            } else if self.first.val() {
                self.next_least.next = self.highest.val();
            } else if self.valid.val() && self.candidate.val() <= self.next_least.val() {
                if self.wins.val() {
                    self.next_least.next = self.least.val();
                } else {
                    self.next_least.next = self.candidate.val();
                }
            }
        }
    }
}
