//! Reorders two's complement values, and changes their width.

use crate::prelude::*;

block! {
    /// Takes the value of `from_bits` at each of `starts`, in a word of `given_bits`.
    pub fn new(given_bits: usize, starts: Vec<usize>, from_bits: usize, to_bits: usize) {}
    /// Gives each value another width. One that does not fit becomes the nearest that does.
    pub(super) struct Resize {
        pub given: Bus<In>::unsigned(given_bits),
        pub made: Bus<Out>::unsigned(starts.len() * to_bits),
        values: Vec<Bus<Local>> = vec![Bus::signed(from_bits); starts.len()],
        fitted: Vec<Bus<Local>> = vec![Bus::signed(to_bits); starts.len()],
        starts: Vec<Int> = Int::table(starts),
        narrows: Switch::new(to_bits < from_bits),
        sign: Int::new(to_bits - 1),
        most: Const::new((1_i64 << (to_bits - 1)) - 1),
        least: Const::new(-1_i64 << (to_bits - 1)),
    }
}

impl Logic for Resize {
    #[hdl_gen]
    fn update(&mut self) {
        for i in 0..self.values.len() {
            self.values[i].next = self.given.val() >> self.starts[i].val();
            self.fitted[i].next = self.values[i].val();
            if self.narrows.val()
                && (self.values[i].val() >> self.sign.val()) != 0
                && (self.values[i].val() >> self.sign.val()) != -1
            {
                if self.values[i].val() < 0 {
                    self.fitted[i].next = self.least.val();
                } else {
                    self.fitted[i].next = self.most.val();
                }
            }
        }
        self.made.next = self.fitted.val();
    }
}
