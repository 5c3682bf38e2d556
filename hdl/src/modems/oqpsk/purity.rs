//! Tells a symbol that another signal has cut into from one that is only noisy.

use super::despreader::{CHIP_BITS, FIT_BITS};
use crate::prelude::*;
use chipwright_golden::modems::oqpsk::design::*;

block! {
    pub fn new(design: Design) {}
    /// Measures each symbol's chips, whatever word they spell.
    pub(super) struct Purity {
        pub restart, chip_ready, symbol_ends: Wire<In>,
        pub chip: Bus<In>::signed(CHIP_BITS),
        /// The framer gives its verdict on the latest symbol.
        pub judges: Wire<In>,
        /// That symbol had no doubtful chip.
        pub clean: Wire<Out>,
        /// Nor had those before it.
        pub was_clean: Wire<Out>,
        /// If its best word correlates no better than this, the wrong chips are no noise's work.
        pub marred_fit: Bus<Out>::signed(FIT_BITS),
        size: Bus<Local>::unsigned(CHIP_BITS - 1),
        sum, whole: Reg::signed(FIT_BITS),
        doubtful, pure: Flag,
        run: Reg::up_to(design.clean_run),
        trust: Const::new(design.trust[0]),
        allowance: Const::new(-MARRED),
        clean_run: Const::new(design.clean_run),
    }
}

impl Logic for Purity {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("A word with no wrong chip correlates as well as the sum of the chips' sizes.");
        if self.chip.val() < 0 {
            self.size.next = !self.chip.val();
        } else {
            self.size.next = self.chip.val();
        }
        if self.chip_ready.val() {
            self.sum.next = self.sum.val() + self.size.val() + (self.chip.val() < 0);
            self.doubtful.next = self.doubtful.val() || self.size.val() < self.trust.val();
        }
        if self.symbol_ends.val() {
            self.whole.next = self.sum.val();
            self.pure.next = !self.doubtful.val();
        }
        if self.symbol_ends.val() || self.restart.val() {
            self.sum.next = self.allowance.val();
            self.doubtful.next = false;
        }
        self.clean.next = self.pure.val();
        self.was_clean.next = self.run.val() == self.clean_run.val();
        self.marred_fit.next = self.whole.val();
        if self.restart.val() || (self.judges.val() && !self.pure.val()) {
            self.run.next = 0.into();
        } else if self.judges.val() && !self.was_clean.val() {
            self.run.next = self.run.val() + 1;
        }
    }
}
