//! The parts of Chien's search.

use super::linear::Linear;
use crate::prelude::*;
use chipwright_golden::codes::gf::Field;

block! {
    /// Terms that are multiplied by α to each of the `exponents`.
    pub fn new(field: &Field, exponents: &[usize]) {
        let (m, count) = (field.bits(), exponents.len());
    }
    /// The terms of a polynomial, at a point that moves on with every clock.
    pub struct Terms {
        pub advance: Wire<In>,
        /// Begins at the point 1.
        pub load: Wire<In>,
        pub coefficients: Vec<Bus<In>> = vec![Bus::unsigned(m); count],
        pub values: Vec<Bus<Out>> = vec![Bus::unsigned(m); count],
        held: Vec<Reg> = vec![Reg::unsigned(m); count],
        factors: Vec<Linear> = exponents.iter().map(|&it| Linear::times(field, it)).collect(),
    }
}

impl Logic for Terms {
    #[hdl_gen]
    fn update(&mut self) {
        for i in 0..self.held.len() {
            self.factors[i].operand.next = self.held[i].val();
            self.values[i].next = self.held[i].val();
            if self.advance.val() {
                if self.load.val() {
                    self.held[i].next = self.coefficients[i].val();
                } else {
                    self.held[i].next = self.factors[i].result.val();
                }
            }
        }
    }
}

block! {
    /// The sum of `count` elements.
    pub fn new(field: &Field, count: usize) {
        let (m, groups) = (field.bits(), count.div_ceil(4));
    }
    /// Adds elements, two clocks later.
    pub struct Total {
        pub advance: Wire<In>,
        pub terms: Vec<Bus<In>> = vec![Bus::unsigned(m); count],
        pub sum: Bus<Out>::unsigned(m),
        /// Running sums within each group of four terms.
        chain: Vec<Bus<Local>> = vec![Bus::unsigned(m); count],
        groups: Vec<Reg> = vec![Reg::unsigned(m); groups],
        group_chain: Vec<Bus<Local>> = vec![Bus::unsigned(m); groups],
        held: Reg::unsigned(m),
        last_term: Int::new(count - 1),
    }
}

impl Logic for Total {
    #[hdl_gen]
    fn update(&mut self) {
        self.sum.next = self.held.val();
        for i in 0..self.terms.len() {
            if (i & 3) == 0 {
                self.chain[i].next = self.terms[i].val();
            } else {
                self.chain[i].next = self.chain[i - 1].val() ^ self.terms[i].val();
            }
            if ((i & 3) == 3 || i == self.last_term.val()) && self.advance.val() {
                self.groups[i / 4].next = self.chain[i].val();
            }
        }
        self.group_chain[0].next = self.groups[0].val();
        for i in 1..self.groups.len() {
            self.group_chain[i].next = self.group_chain[i - 1].val() ^ self.groups[i].val();
        }
        if self.advance.val() {
            self.held.next = self.group_chain[self.last_term.val() / 4].val();
        }
    }
}
