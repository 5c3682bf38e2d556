//! Removes the DC offset.

use crate::prelude::*;
use chipwright_golden::modems::sun::tuning::*;

block! {
    pub fn new() {}
    /// Subtracts the mean of blocks in which nothing is on the air. A block counts only once the next
    /// has been quiet too.
    pub(super) struct Centring {
        pub rst: Wire<In>,
        /// High eight times in a symbol.
        pub tick: Wire<In>,
        pub may_be_preamble: Wire<In>,
        /// A frame's symbols are coming in.
        pub framing: Wire<In>,
        /// I and Q.
        pub filtered: Vec<Bus<In>> = vec![Bus::signed(FILTERED_BITS); 2],
        pub centred: Vec<Bus<Out>> = vec![Bus::signed(FILTERED_BITS + 1); 2],
        ticks: Reg::unsigned(BLOCK_BITS),
        sums: Vec<Reg> = vec![Reg::signed(FILTERED_BITS + BLOCK_BITS); 2],
        /// The ticks of this block at which I and Q were negative.
        negatives: Vec<Reg> = vec![Reg::unsigned(BLOCK_BITS + 1); 2],
        leans: Vec<Wire<Local>> = several(2, Wire::default),
        /// Of the block before.
        means: Vec<Reg> = vec![Reg::signed(FILTERED_BITS); 2],
        offsets: Vec<Reg> = vec![Reg::signed(FILTERED_BITS); 2],
        /// A quarter of the way from the offset to the mean.
        nudges: Vec<Reg> = vec![Reg::signed(FILTERED_BITS - 1); 2],
        results: Vec<Reg> = vec![Reg::signed(FILTERED_BITS + 1); 2],
        /// The block before was quiet, and it was lopsided.
        was_quiet, was_lopsided: Flag,
        /// The last block that counted was not lopsided.
        settled: Flag,
        /// A frame has spoilt this block, or the reset has.
        had_frame: Flag,
        turns_over, quiet, learns: Wire<Local>,
        many: Const::new(LOPSIDED),
        few: Const::new((1 << BLOCK_BITS) - LOPSIDED),
        block_bits: Int::new(BLOCK_BITS),
    }
}

impl Logic for Centring {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("A lopsided block replaces the offset, unless that had settled. Others nudge it.");
        self.turns_over.next = self.tick.val() && !self.ticks.val().any();
        self.quiet.next = !self.had_frame.val() && !self.may_be_preamble.val();
        self.learns.next = self.turns_over.val() && self.quiet.val() && self.was_quiet.val();
        for i in 0..2 {
            self.centred[i].next = self.results[i].val();
            self.leans[i].next = self.negatives[i].val() >= self.many.val()
                || self.negatives[i].val() <= self.few.val();
            self.nudges[i].next = (self.means[i].val() - self.offsets[i].val()) >> 2;
            if self.tick.val() {
                self.results[i].next = self.filtered[i].val() - self.offsets[i].val();
                self.sums[i].next = self.sums[i].val() + self.filtered[i].val();
                self.negatives[i].next = self.negatives[i].val() + (self.results[i].val() < 0);
            }
            if self.turns_over.val() {
                self.means[i].next = self.sums[i].val() >> self.block_bits.val();
                self.sums[i].next = self.filtered[i].val();
                self.negatives[i].next = (self.results[i].val() < 0).into();
            }
            if self.learns.val() && !self.was_lopsided.val() {
                self.offsets[i].next = self.offsets[i].val() + self.nudges[i].val();
            } else if self.learns.val() && !self.settled.val() {
                self.offsets[i].next = self.means[i].val();
            }
            if self.rst.val() {
                self.offsets[i].next = 0.into();
                self.results[i].next = 0.into();
            }
        }
        if self.tick.val() {
            self.ticks.next = self.ticks.val() + 1;
            self.had_frame.next =
                self.framing.val() || (self.had_frame.val() && self.ticks.val().any());
        }
        if self.turns_over.val() {
            self.was_quiet.next = self.quiet.val();
            self.was_lopsided.next = self.leans[0].val() || self.leans[1].val();
        }
        if self.learns.val() {
            self.settled.next = !self.was_lopsided.val();
        }
        if self.rst.val() {
            self.ticks.next = 0.into();
            self.had_frame.next = true;
            self.settled.next = false;
        }
    }
}
