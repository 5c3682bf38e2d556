//! Forney's formula.

use crate::{
    codes::gf::{Linear, Multiplier},
    prelude::*,
};
use chipwright_golden::codes::rs::Spec;

block! {
    pub fn new(spec: &Spec) {
        let (field, m) = (spec.field(), spec.field().bits());
        let inverses = (1..=field.order() as u16).map(|element| field.inverse(element));
        let storage = if m > 6 { Storage::Block } else { Storage::Auto };
    }
    /// Gives the error at a position, four clocks after the polynomials' values there.
    pub struct Valuer {
        pub rst, advance: Wire<In>,
        /// The sums are those of the next position.
        pub summed: Wire<In>,
        /// That is the codeword's first symbol.
        pub final_sum: Wire<In>,
        /// The sums of the locator's even terms, and of its odd ones.
        pub even, odd: Bus<In>::unsigned(m),
        pub evaluator: Bus<In>::unsigned(m),
        /// `summed` and `final_sum`, in step with the results.
        pub tested, final_test: Wire<Out>,
        pub root: Wire<Out>,
        /// What to add to the symbol. It is 0 where there is no root.
        pub error: Bus<Out>::unsigned(m),
        inverses: Rom::new(Shape::unsigned(m), [0].into_iter().chain(inverses), storage),
        inverse: Reg::unsigned(m),
        dividends: Vec<Reg> = vec![Reg::unsigned(m); 2],
        quotient: Multiplier::new(field, 1),
        to_symbol: Linear::of(field, m, |i| spec.symbol(1 << i)),
        held_error: Reg::unsigned(m),
        /// A bit for each stage, the first lowest.
        tests, final_tests, roots: Reg::unsigned(4),
    }
}

impl Logic for Valuer {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("At a root, the error is the evaluator divided by the locator's odd terms.");
        self.inverses.read.next = self.advance.val();
        self.inverses.read_address.next = self.odd.val();
        self.quotient.clear.next = !self.roots.val().get_bit(1);
        self.quotient.left[0].next = self.dividends[1].val();
        self.quotient.right[0].next = self.inverse.val();
        self.to_symbol.operand.next = self.quotient.sum.val();
        self.tested.next = self.tests.val().get_bit(3);
        self.final_test.next = self.final_tests.val().get_bit(3);
        self.root.next = self.roots.val().get_bit(3);
        self.error.next = self.held_error.val();
        if self.advance.val() {
            self.tests.next = (self.tests.val() << 1) | self.summed.val();
            self.final_tests.next = (self.final_tests.val() << 1) | self.final_sum.val();
            self.roots.next = (self.roots.val() << 1) | (self.even.val() == self.odd.val());
            self.dividends[0].next = self.evaluator.val();
            self.dividends[1].next = self.dividends[0].val();
            self.inverse.next = self.inverses.read_data.val();
            self.held_error.next = self.to_symbol.result.val();
        }
        if self.rst.val() {
            self.tests.next = 0.into();
            self.final_tests.next = 0.into();
        }
    }
}
