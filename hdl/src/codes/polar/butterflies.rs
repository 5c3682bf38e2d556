//! The polar transform of a word that fits in one clock.

use crate::kernel::shape::log2;
use crate::prelude::*;

block! {
    pub fn new(size: usize) {
        let halves = (0..log2(size)).map(|stage| 1 << stage);
        let first_halves = |half: usize| {
            Word::of_bits((0..size).map(|place| place & half == 0))
        };
    }
    /// Multiplies a word by the Kronecker power of `[1 0; 1 1]`.
    pub struct Butterflies {
        pub word: Bus<In>::unsigned(size),
        pub transformed: Bus<Out>::unsigned(size),
        stages: Vec<Bus<Local>> = vec![Bus::unsigned(size); log2(size) + 1],
        halves: Vec<Int> = Int::table(halves.clone()),
        first_halves: Vec<Const> = Const::table(halves.map(first_halves)),
        last: Int::new(log2(size)),
    }
}

impl Logic for Butterflies {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("The polar transform. Each stage adds every node's second half to its first.");
        self.stages[0].next = self.word.val();
        for i in 0..self.halves.len() {
            self.stages[i + 1].next = self.stages[i].val()
                ^ ((self.stages[i].val() >> self.halves[i].val()) & self.first_halves[i].val());
        }
        self.transformed.next = self.stages[self.last.val()].val();
    }
}
