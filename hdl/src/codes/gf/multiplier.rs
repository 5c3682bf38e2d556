//! Products of elements that both vary.

use super::linear::Linear;
use crate::prelude::*;
use chipwright_golden::codes::gf::Field;

block! {
    /// The sum of `pairs` products.
    pub fn new(field: &Field, pairs: usize) {
        let m = field.bits();
    }
    /// Multiplies pairs of elements and adds the products, one clock later.
    pub struct Multiplier {
        pub advance: Wire<In>,
        /// Makes the sum zero.
        pub clear: Wire<In>,
        pub left, right: Vec<Bus<In>> = vec![Bus::unsigned(m); pairs],
        pub sum: Bus<Out>::unsigned(m),
        /// The bits of the left elements, each element's in reverse.
        reversed: Vec<Wire<Local>> = vec![Wire::default(); pairs * m],
        mirrored: Vec<Bus<Local>> = vec![Bus::unsigned(m); pairs],
        /// For each power of x and each pair, its coefficient in the products so far.
        parities: Vec<Wire<Local>> = vec![Wire::default(); (2 * m - 1) * pairs],
        columns: Vec<Wire<Local>> = vec![Wire::default(); 2 * m - 1],
        unreduced: Reg::unsigned(2 * m - 1),
        reduction: Linear::reduction(field),
        m: Int::new(m),
        pairs: Int::new(pairs),
    }
}

impl Logic for Multiplier {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Products of polynomials, which share one register and one reduction.");
        for i in 0..self.left.len() {
            for j in 0..self.m.val() {
                self.reversed[i * self.m.val() + j].next =
                    self.left[i].val().get_bit(self.m.val() - 1 - j);
            }
            self.mirrored[i].next = self.reversed.val() >> (i * self.m.val());
        }
        for j in 0..self.columns.len() {
            for i in 0..self.left.len() {
                if i == 0 {
                    self.parities[j * self.pairs.val()].next = (((self.mirrored[0].val() << j)
                        >> (self.m.val() - 1))
                        & self.right[0].val())
                    .xor();
                } else {
                    self.parities[j * self.pairs.val() + i].next =
                        self.parities[j * self.pairs.val() + i - 1].val()
                            != (((self.mirrored[i].val() << j) >> (self.m.val() - 1))
                                & self.right[i].val())
                            .xor();
                }
            }
            self.columns[j].next = self.parities[(j + 1) * self.pairs.val() - 1].val();
        }
        self.reduction.operand.next = self.unreduced.val();
        self.sum.next = self.reduction.result.val();
        if self.advance.val() {
            if self.clear.val() {
                self.unreduced.next = 0.into();
            } else {
                self.unreduced.next = self.columns.val();
            }
        }
    }
}
