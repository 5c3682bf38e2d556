//! The `fast` locator: syndromes, solver and search each work on a codeword of their own.

use crate::{
    codes::gf::{Countdown, Linear, Solver, Terms, Total},
    prelude::*,
};
use chipwright_golden::codes::rs::{Spec, timing};

block! {
    pub fn new(spec: &Spec) {
        let (field, m, first) = (spec.field(), spec.field().bits(), spec.config().first_root);
        let (parity, capacity) = (spec.parity(), spec.capacity());
        let root = |j: usize| Linear::times(field, spec.exponent(first + j));
        let falling = |lowest: usize, count: usize| {
            let exponents = (lowest..lowest + count).map(|i| spec.inverse_exponent(i));
            Terms::new(field, &exponents.collect::<Vec<_>>())
        };
        let solver = Solver::new(field, timing::folding(spec), capacity);
    }
    /// Takes a symbol on every clock, and later gives the sums of a position on every clock.
    pub struct ParallelLocator {
        pub rst, advance: Wire<In>,
        /// `element` is the next symbol.
        pub take: Wire<In>,
        pub element: Bus<In>::unsigned(m),
        /// It is a codeword's first, or its last.
        pub at_start, at_end: Wire<In>,
        /// The position of an erasure that is not yet taken in, or 0.
        pub erasure: Bus<In>::new(solver.erasure.shape()),
        /// Takes that erasure.
        pub deciding: Wire<Out>,
        /// The sums are those of the next position, from the last symbol back.
        pub summed: Wire<Out>,
        /// That is the codeword's first symbol.
        pub final_sum: Wire<Out>,
        /// The sums of the locator's even terms, and of its odd ones.
        pub even, odd: Bus<Out>::unsigned(m),
        pub evaluator: Bus<Out>::unsigned(m),
        /// How many roots the locator should have.
        pub length: Bus<Out>::up_to(capacity),
        /// No codeword is near.
        pub hopeless: Wire<Out>,
        syndromes: Vec<Reg> = vec![Reg::unsigned(m); parity],
        roots: Vec<Linear> = (0..parity).map(root).collect(),
        complete: Flag,
        solver: Solver = solver,
        locator_terms: Terms = falling(0, capacity + 1),
        evaluator_terms: Terms = falling(first + parity, capacity),
        evens: Total::new(field, capacity / 2 + 1),
        odds: Total::new(field, capacity.div_ceil(2)),
        evaluated: Total::new(field, capacity),
        /// `solved`, with the latest in bit 0.
        loaded: Reg::unsigned(2),
        search: Countdown::new(spec.config().n),
        held_length: Reg::up_to(capacity),
        held_hopeless: Flag,
    }
}

impl Logic for ParallelLocator {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Three stages of fixed duration: syndromes, the key equation, and the search.");
        for i in 0..self.syndromes.len() {
            self.roots[i].operand.next = self.syndromes[i].val();
            self.solver.syndromes[i].next = self.syndromes[i].val();
            if self.advance.val() && self.take.val() {
                if self.at_start.val() {
                    self.syndromes[i].next = self.element.val();
                } else {
                    self.syndromes[i].next = self.roots[i].result.val() ^ self.element.val();
                }
            }
        }
        self.solver.start.next = self.complete.val();
        self.solver.erasure.next = self.erasure.val();
        self.deciding.next = self.solver.deciding.val();
        self.locator_terms.load.next = self.solver.solved.val();
        for i in 0..self.solver.locator.len() {
            self.locator_terms.coefficients[i].next = self.solver.locator[i].val();
            if (i & 1) == 0 {
                self.evens.terms[i / 2].next = self.locator_terms.values[i].val();
            } else {
                self.odds.terms[i / 2].next = self.locator_terms.values[i].val();
            }
        }
        self.evaluator_terms.load.next = self.solver.solved.val();
        for i in 0..self.solver.evaluator.len() {
            self.evaluator_terms.coefficients[i].next = self.solver.evaluator[i].val();
            self.evaluated.terms[i].next = self.evaluator_terms.values[i].val();
        }
        self.search.start.next = self.loaded.val().get_bit(1);
        self.summed.next = self.search.busy.val();
        self.final_sum.next = self.search.last.val();
        self.even.next = self.evens.sum.val();
        self.odd.next = self.odds.sum.val();
        self.evaluator.next = self.evaluated.sum.val();
        self.length.next = self.held_length.val();
        self.hopeless.next = self.held_hopeless.val();

        if self.advance.val() {
            self.complete.next = self.take.val() && self.at_end.val();
            self.loaded.next = (self.loaded.val() << 1) | self.solver.solved.val();
            if self.solver.solved.val() {
                self.held_length.next = self.solver.length.val();
                self.held_hopeless.next = self.solver.too_long.val() || self.erasure.val().any();
            }
        }
        if self.rst.val() {
            self.complete.next = false;
            self.loaded.next = 0.into();
        }
    }
}
