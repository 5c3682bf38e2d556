//! Looks for a preamble just before a marker.

use crate::prelude::*;

block! {
    /// For `values` alternating signs before a marker of `word_bits`, with up to `wrong` faults.
    pub fn new(word_bits: usize, values: usize, wrong: usize) {}
    /// Says whether the signs alternated before the marker that ends with this value.
    pub(super) struct Preamble {
        /// Forgets the stream.
        pub rst: Wire<In>,
        /// A value is taken.
        pub advance: Wire<In>,
        pub negative: Wire<In>,
        pub seen: Wire<Out>,
        /// The latest signs before this value's, with the newest lowest.
        signs: Reg::unsigned(values),
        /// How many of them differ from 1010...10.
        differing: Reg::up_to(values),
        alternates: Wire<Local>,
        /// The same for earlier values, until a marker's length has passed.
        verdicts: Reg::unsigned(word_bits - 1),
        oldest_sign: Int::new(values - 1),
        oldest_verdict: Int::new(word_bits - 2),
        values: Const::new(values),
        half: Const::new(values / 2),
        few: Const::new(wrong),
        many: Const::new(values - wrong),
    }
}

impl Logic for Preamble {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("A shift turns each sign that differed into one that agrees, and the reverse.");
        self.alternates.next =
            self.differing.val() <= self.few.val() || self.differing.val() >= self.many.val();
        self.seen.next = self.verdicts.val().get_bit(self.oldest_verdict.val());
        if self.advance.val() {
            self.signs.next = (self.signs.val() << 1) | self.negative.val();
            self.differing.next = self.values.val() - self.differing.val()
                + bits(self.negative.val(), 1)
                - (self.signs.val() >> self.oldest_sign.val());
            self.verdicts.next = (self.verdicts.val() << 1) | self.alternates.val();
        }
        if self.rst.val() {
            self.signs.next = 0.into();
            self.differing.next = self.half.val();
        }
    }
}
