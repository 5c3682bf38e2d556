//! The channel filter.

use crate::prelude::*;
use chipwright_golden::modems::sun::tuning::*;

const PAIRS: usize = TAPS / 2;

block! {
    pub fn new() {
        let table = |narrow| Const::table(taps(narrow).into_iter().chain([0]));
    }
    /// A symmetric FIR filter of I or of Q, which takes a pair of taps on each clock after a tick.
    pub(super) struct Filter {
        pub rst: Wire<In>,
        /// Takes `newest`.
        pub tick: Wire<In>,
        /// Chooses the narrower filter.
        pub narrow: Wire<In>,
        pub newest: Bus<In>::signed(TICK_BITS),
        pub filtered: Bus<Out>::signed(FILTERED_BITS),
        history: Vec<Reg> = vec![Reg::signed(TICK_BITS); TAPS],
        /// The pair in turn. It rests after the last, at a tap of zero.
        slot: Reg::up_to(PAIRS),
        newer, older: Vec<Bus<Local>> = vec![Bus::signed(TICK_BITS); PAIRS + 1],
        pair: Reg::signed(TICK_BITS + 1),
        tap: Reg::signed(9),
        product: Reg::signed(TICK_BITS + 9),
        sum: Reg::signed(FILTERED_BITS + FILTER_SHIFT),
        result: Reg::signed(FILTERED_BITS),
        wide_taps: Vec<Const> = table(false),
        narrow_taps: Vec<Const> = table(true),
        pairs: Const::new(PAIRS),
        oldest: Int::new(TAPS - 1),
        shift: Int::new(FILTER_SHIFT),
    }
}

impl Logic for Filter {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("The channel filter. Its sum is whole just in time for the next tick.");
        for i in 0..self.newer.len() {
            self.newer[i].next = self.history[i].val();
            self.older[i].next = self.history[self.oldest.val() - i].val();
        }
        self.pair.next =
            self.newer[self.slot.val().index()].val() + self.older[self.slot.val().index()].val();
        if self.narrow.val() {
            self.tap.next = self.narrow_taps[self.slot.val().index()].val();
        } else {
            self.tap.next = self.wide_taps[self.slot.val().index()].val();
        }
        self.product.next = self.pair.val() * self.tap.val();
        if self.slot.val() < 2 {
            self.sum.next = 0.into();
        } else {
            self.sum.next = self.sum.val() + self.product.val();
        }
        if self.slot.val() != self.pairs.val() {
            self.slot.next = self.slot.val() + 1;
        }
        self.filtered.next = self.result.val();
        if self.tick.val() {
            self.slot.next = 0.into();
            self.result.next = self.sum.val() >> self.shift.val();
            self.history[0].next = self.newest.val();
            for i in 1..self.history.len() {
                self.history[i].next = self.history[i - 1].val();
            }
        }
        if self.rst.val() {
            self.slot.next = 0.into();
            self.result.next = 0.into();
            for i in 0..self.history.len() {
                self.history[i].next = 0.into();
            }
        }
    }
}
