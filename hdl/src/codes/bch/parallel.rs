//! The `fast` locator: syndromes, solver and search each work on a codeword of their own.

use super::{corrector::slack_shape, linear::Linear, solver::Solver};
use crate::prelude::*;
use chipwright_golden::codes::bch::{Spec, timing::Timing};

block! {
    fn new(spec: &Spec) {
        let (field, m, t) = (spec.field(), spec.field().bits(), spec.correctable());
        let even = || (1..t).map(|half| (2 * half, (2 * half).trailing_zeros() as usize));
    }
    /// Evaluates the received word at alpha^1 to alpha^(2t - 1), a bit per clock.
    struct Syndromes {
        pub advance: Wire<In>,
        /// Forgets the word so far. A bit taken on the same clock begins the next.
        pub clear: Wire<In>,
        pub take: Wire<In>,
        /// The bit taken, and otherwise 0.
        pub received: Wire<In>,
        pub values: Vec<Bus<Out>> = vec![Bus::unsigned(m); 2 * t - 1],
        odd: Vec<Reg> = vec![Reg::unsigned(m); t],
        factors: Vec<Linear> = (0..t).map(|i| Linear::times(field, 2 * i + 1)).collect(),
        squares: Vec<Linear> = even().map(|(_, twos)| Linear::squares(field, twos)).collect(),
        /// For each even syndrome, the odd one of which it is a power.
        bases: Vec<Int> = Int::table(even().map(|(index, twos)| (index >> twos) / 2)),
    }
}

impl Logic for Syndromes {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Odd syndromes by Horner's rule. In a binary code, even ones are their squares.");
        for i in 0..self.odd.len() {
            self.factors[i].operand.next = self.odd[i].val();
            self.values[2 * i].next = self.odd[i].val();
            if self.advance.val() && (self.clear.val() || self.take.val()) {
                if self.clear.val() {
                    self.odd[i].next = self.received.val().into();
                } else {
                    self.odd[i].next = self.factors[i].result.val() ^ self.received.val();
                }
            }
        }
        for i in 0..self.squares.len() {
            self.squares[i].operand.next = self.odd[self.bases[i].val()].val();
            self.values[2 * i + 1].next = self.squares[i].result.val();
        }
    }
}

block! {
    fn new(spec: &Spec) {
        let (field, m, t) = (spec.field(), spec.field().bits(), spec.correctable());
    }
    /// Chien's search. `root` is for alpha^0 four clocks after `load`, then for alpha^-1, and so on.
    struct Search {
        pub advance: Wire<In>,
        pub load: Wire<In>,
        pub locator: Vec<Bus<In>> = vec![Bus::unsigned(m); t + 1],
        /// The locator is zero at this position.
        pub root: Wire<Out>,
        terms: Vec<Reg> = vec![Reg::unsigned(m); t + 1],
        factors: Vec<Linear> = (0..=t).map(|i| Linear::times(field, field.order() - i)).collect(),
        /// Running sums within each group of terms.
        chain: Vec<Bus<Local>> = vec![Bus::unsigned(m); t + 1],
        groups: Vec<Reg> = vec![Reg::unsigned(m); t / 4 + 1],
        group_chain: Vec<Bus<Local>> = vec![Bus::unsigned(m); t / 4 + 1],
        total: Reg::unsigned(m),
        vanishes: Flag,
        t: Int::new(t),
        last_group: Int::new(t / 4),
    }
}

impl Logic for Search {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Chien search, from the last bit back, so that shortening costs nothing.");
        self.root.next = self.vanishes.val();
        for i in 0..self.terms.len() {
            self.factors[i].operand.next = self.terms[i].val();
            if (i & 3) == 0 {
                self.chain[i].next = self.terms[i].val();
            } else {
                self.chain[i].next = self.chain[i - 1].val() ^ self.terms[i].val();
            }
            if self.advance.val() {
                if self.load.val() {
                    self.terms[i].next = self.locator[i].val();
                } else {
                    self.terms[i].next = self.factors[i].result.val();
                }
                if (i & 3) == 3 || i == self.t.val() {
                    self.groups[i / 4].next = self.chain[i].val();
                }
            }
        }
        for i in 0..self.groups.len() {
            if i == 0 {
                self.group_chain[i].next = self.groups[i].val();
            } else {
                self.group_chain[i].next = self.group_chain[i - 1].val() ^ self.groups[i].val();
            }
        }
        if self.advance.val() {
            self.total.next = self.group_chain[self.last_group.val()].val();
            self.vanishes.next = !self.total.val().any();
        }
    }
}

block! {
    pub fn new(spec: &Spec) {
        let rest = Timing::of(spec).rest;
    }
    /// Takes a bit per clock, and rests after a codeword only if the solver needs longer than that.
    pub struct ParallelLocator {
        pub rst, advance: Wire<In>,
        pub ready: Wire<Out>,
        /// `received` is the next bit.
        pub take: Wire<In>,
        pub received: Wire<In>,
        /// The next bit is a codeword's last.
        pub at_end: Wire<In>,
        /// `root` says whether the next position is wrong, from the last bit back.
        pub tested: Wire<Out>,
        pub root: Wire<Out>,
        /// t less the locator's length.
        pub slack: Bus<Out>::new(slack_shape(spec)),
        /// The next test is the codeword's last.
        pub final_test: Wire<In>,
        syndromes: Syndromes::new(spec),
        solver: Solver::new(spec),
        search: Search::new(spec),
        taken, taken_bit, taken_last, complete, clearing, resting: Flag,
        rest_left: Reg::up_to(rest),
        loaded: Reg::unsigned(3),
        testing: Flag,
        final_slack: Reg::new(slack_shape(spec)),
        rest: Int::new(rest),
    }
}

impl Logic for ParallelLocator {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Three stages of fixed duration: syndromes, the key equation, and the search.");
        self.syndromes.clear.next = self.clearing.val();
        self.syndromes.take.next = self.taken.val();
        self.syndromes.received.next = self.taken_bit.val();
        self.solver.start.next = self.complete.val();
        for i in 0..self.solver.syndromes.len() {
            self.solver.syndromes[i].next = self.syndromes.values[i].val();
        }
        self.search.load.next = self.solver.solved.val();
        for i in 0..self.search.locator.len() {
            self.search.locator[i].next = self.solver.locator[i].val();
        }
        self.ready.next = self.rest.val() == 0 || !self.resting.val();
        self.tested.next = self.testing.val();
        self.root.next = self.search.root.val();
        self.slack.next = self.final_slack.val();

        if self.advance.val() {
            self.taken.next = self.take.val();
            self.taken_bit.next = self.take.val() && self.received.val();
            self.taken_last.next = self.take.val() && self.at_end.val();
            self.complete.next = self.taken_last.val();
            self.clearing.next = self.taken_last.val();
            if self.resting.val() {
                self.rest_left.next = self.rest_left.val() - 1;
                self.resting.next = self.rest_left.val() != 1;
            } else {
                self.rest_left.next = self.rest.val().into();
                self.resting.next = self.take.val() && self.at_end.val();
            }
            self.loaded.next = (self.loaded.val() << 1) | self.solver.solved.val();
            self.testing.next =
                self.loaded.val().get_bit(2) || (self.testing.val() && !self.final_test.val());
            if self.solver.solved.val() {
                self.final_slack.next = self.solver.slack.val();
            }
        }
        if self.rst.val() {
            self.taken.next = false;
            self.taken_bit.next = false;
            self.taken_last.next = false;
            self.complete.next = false;
            self.clearing.next = true;
            self.resting.next = false;
            self.loaded.next = 0.into();
            self.testing.next = false;
        }
    }
}
