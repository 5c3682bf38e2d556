//! The whitening sequence.

use crate::prelude::*;
use chipwright_golden::modems::sun::frame::{BLOCK_SYMBOLS, FIELD_BITS, PN9_SEED};

block! {
    pub fn new() {}
    /// Gives a mask for each symbol after the SFD: zeros for the PHR, and then PN9.
    pub(super) struct Whitener {
        pub start, coded: Wire<In>,
        /// A symbol passes.
        pub step: Wire<In>,
        pub mask: Wire<Out>,
        passed: Reg::up_to(BLOCK_SYMBOLS),
        pn9: Reg::unsigned(9),
        begun: Wire<Local>,
        clear: Vec<Const> = Const::table([FIELD_BITS, BLOCK_SYMBOLS]),
        seed: Const::new(u32::from(PN9_SEED)),
    }
}

impl Logic for Whitener {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("PN9, from the first symbol after the PHR.");
        if self.coded.val() {
            self.begun.next = self.passed.val() == self.clear[1].val();
        } else {
            self.begun.next = self.passed.val() == self.clear[0].val();
        }
        self.mask.next = self.begun.val() && self.pn9.val().get_bit(0) != self.pn9.val().get_bit(5);
        if self.step.val() && self.begun.val() {
            self.pn9.next = (bits(self.mask.val(), 1) << 8) | (self.pn9.val() >> 1);
        } else if self.step.val() {
            self.passed.next = self.passed.val() + 1;
        }
        if self.start.val() {
            self.passed.next = 0.into();
            self.pn9.next = self.seed.val();
        }
    }
}
