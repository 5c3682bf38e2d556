//! Between a frame's order and the words of the decoder.

use crate::prelude::*;

block! {
    /// It makes words of beats if `inward`, and otherwise beats of words.
    pub fn new(lanes: usize, stride: usize, width: usize, inward: bool) {
        let source = |item: usize| match inward {
            true => item / lanes + item % lanes * stride,
            false => item % stride * lanes + item / stride,
        };
        let items = if stride > 1 { lanes * stride } else { 0 };
    }
    /// Takes a block's rows, and then gives them with their items regrouped. A block of one row passes
    /// straight through.
    pub(super) struct Regroup {
        pub rst, advance, give: Wire<In>,
        pub given: Bus<In>::unsigned(lanes * width),
        /// It can be given a row, and that row completes a block.
        pub ready, completes: Wire<Out>,
        pub valid: Wire<Out>,
        pub row: Bus<Out>::unsigned(lanes * width),
        block: Reg::unsigned(items * width),
        items: Vec<Bus<Local>> = vec![Bus::unsigned(width); items],
        rows: Vec<Bus<Local>> = vec![Bus::unsigned(lanes * width); items / lanes],
        count: Reg::up_to(stride - 1),
        giving: Vec<Flag> = optional(stride > 1, Flag::default),
        sources: Vec<Int> = Int::table((0..items).map(|item| source(item) * width)),
        last: Int::new(stride - 1),
        row_bits: Int::new(lanes * width),
    }
}

impl Logic for Regroup {
    #[hdl_gen]
    fn update(&mut self) {
        self.ready.next = true;
        self.completes.next = self.count.val() == self.last.val();
        self.valid.next = self.give.val();
        self.row.next = self.given.val();
        for i in 0..self.items.len() {
            self.items[i].next = self.block.val() >> self.sources[i].val();
        }
        for i in 0..self.rows.len() {
            self.rows[i].next = self.items.val() >> (i * self.row_bits.val());
        }
        for i in 0..self.giving.len() {
            self.ready.next = !self.giving[i].val();
            self.valid.next = self.giving[i].val();
            self.row.next = self.rows[self.count.val().index()].val();
            if self.advance.val() && self.give.val() {
                self.block.next = (self.block.val() >> self.row_bits.val())
                    | (self.given.val() << (self.last.val() * self.row_bits.val()));
            }
            if self.advance.val() && (self.give.val() || self.giving[i].val()) {
                self.count.next = self.count.val() + 1;
                if self.completes.val() {
                    self.count.next = 0.into();
                    self.giving[i].next = !self.giving[i].val();
                }
            }
            if self.rst.val() {
                self.count.next = 0.into();
                self.giving[i].next = false;
            }
        }
    }
}
