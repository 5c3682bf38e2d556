//! Compares the latest signs with the marker.

use crate::prelude::*;
use chipwright_golden::codes::marker::Spec;

/// A tree of sums over the word's digits. Node `i` adds nodes `2i + 1` and `2i + 2`.
fn tree(digits: usize) -> Vec<Reg> {
    let leaves = digits.next_power_of_two();
    let mut most = vec![0; 2 * leaves - 1];
    most[leaves - 1..][..digits].fill(4);
    (0..leaves - 1).rev().for_each(|i| most[i] = most[2 * i + 1] + most[2 * i + 2]);
    most.into_iter().map(Reg::up_to).collect()
}

block! {
    pub fn new(spec: &Spec) {
        let (word_bits, digits) = (spec.word_bits(), spec.word_bits() / 4);
        let table = |entry: &dyn Fn(usize) -> usize| {
            let counts = 0..(word_bits + 1).next_power_of_two();
            Const::table(counts.map(|wrong| entry(wrong.min(word_bits))))
        };
        let fewer = |wrong: usize| wrong.min(word_bits - wrong);
        // With no flywheel, only a marker within the tolerance is ever reported.
        let most = if spec.is_variable() { spec.tolerance() } else { word_bits };
    }
    /// Counts the wrong bits among the latest signs, in the polarity that has fewer. It is a pipeline.
    pub(super) struct Correlator {
        pub advance: Wire<In>,
        /// Whether a sign comes, and whether it is negative.
        pub take, negative: Wire<In>,
        pub errors: Bus<Out>::up_to(word_bits / 2),
        pub inverted: Wire<Out>,
        /// The errors are within the search's tolerance, and within that of a marker that is due.
        pub good, fair: Wire<Out>,
        signs: Reg::unsigned(word_bits),
        wrong: Vec<Bus<Local>> = vec![Bus::unsigned(4); digits],
        sums: Vec<Reg> = tree(digits),
        distance: Reg::up_to(word_bits / 2),
        is_inverted, is_good, is_fair: Flag,
        ones: Vec<Const> = Const::table((0..16_u32).map(u32::count_ones)),
        distances: Vec<Const> = table(&|wrong| if fewer(wrong) <= most { fewer(wrong) } else { 0 }),
        /// For each count of wrong bits, from bit 0: inverted, good and fair.
        verdicts: Vec<Const> = table(&|wrong| {
            usize::from(2 * wrong > word_bits)
                | usize::from(fewer(wrong) <= spec.tolerance()) << 1
                | usize::from(fewer(wrong) <= spec.due_tolerance()) << 2
        }),
        word: Const::new(spec.word()),
        adders: Int::new(digits.next_power_of_two() - 1),
    }
}

impl Logic for Correlator {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Counts the signs that differ from the marker, four at a time and then in pairs.");
        self.errors.next = self.distance.val();
        self.inverted.next = self.is_inverted.val();
        self.good.next = self.is_good.val();
        self.fair.next = self.is_fair.val();
        for i in 0..self.wrong.len() {
            self.wrong[i].next = (self.signs.val() ^ self.word.val()) >> (4 * i);
        }
        if self.advance.val() {
            if self.take.val() {
                self.signs.next = (self.signs.val() << 1) | self.negative.val();
            }
            for i in 0..self.wrong.len() {
                self.sums[self.adders.val() + i].next =
                    self.ones[self.wrong[i].val().index()].val();
            }
            for i in 0..self.adders.val() {
                self.sums[i].next = self.sums[2 * i + 1].val() + self.sums[2 * i + 2].val();
            }
            self.distance.next = self.distances[self.sums[0].val().index()].val();
            self.is_inverted.next = self.verdicts[self.sums[0].val().index()].val().get_bit(0);
            self.is_good.next = self.verdicts[self.sums[0].val().index()].val().get_bit(1);
            self.is_fair.next = self.verdicts[self.sums[0].val().index()].val().get_bit(2);
        }
    }
}
