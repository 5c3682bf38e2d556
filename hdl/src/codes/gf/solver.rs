//! The key equation, folded onto a few multipliers.
//!
//! The coefficients are those of locator · (S(x) + x^top), divided by x in each step. So the lowest
//! is always the next `miss`, and at the end the evaluator lies at the bottom and the locator above.
//! They circle through a ring of registers, `lanes` at a time, and the multipliers' own register is
//! the ring's last stage. The syndromes are loaded one place too high, and an extra first step brings
//! them down, copies them into the helper, and shifts x^top in.

use super::{countdown::Countdown, multiplier::Multiplier, pivot::Pivot};
use crate::prelude::*;
use chipwright_golden::codes::gf::{Field, Folding};

block! {
    /// The solver that `folding` describes. It gives the first `evaluator` terms of the evaluator.
    pub fn new(field: &Field, folding: Folding, evaluator: usize) {
        let (m, Folding { syndromes, capacity, lanes, words, .. }) = (field.bits(), folding);
        let (pivot, stored) = (Pivot::new(field, syndromes, capacity), lanes * (words - 1));
    }
    /// Finds the error locator and the evaluator, in a fixed number of clocks.
    pub struct Solver {
        pub rst, advance: Wire<In>,
        /// Takes the syndromes.
        pub start: Wire<In>,
        pub syndromes: Vec<Bus<In>> = vec![Bus::unsigned(m); syndromes],
        /// The position of an erasure that is not yet taken in, or 0.
        pub erasure: Bus<In>::new(pivot.erasure.shape()),
        /// Takes that erasure.
        pub deciding: Wire<Out>,
        /// The results are ready, for this clock.
        pub solved: Wire<Out>,
        /// Lowest power first.
        pub locator: Vec<Bus<Out>> = vec![Bus::unsigned(m); capacity + 1],
        /// The terms of locator * S(x) above the syndromes' own powers.
        pub evaluator: Vec<Bus<Out>> = vec![Bus::unsigned(m); evaluator],
        /// How many positions the locator stands for.
        pub length: Bus<Out>::up_to(capacity),
        /// Those are more than the code can correct.
        pub too_long: Wire<Out>,
        pivot: Pivot = pivot,
        steps: Countdown::new(syndromes + 1),
        multipliers: Vec<Multiplier> = several(lanes, || Multiplier::new(field, 2)),
        values: Vec<Reg> = vec![Reg::unsigned(m); stored],
        helpers: Vec<Reg> = vec![Reg::unsigned(m); stored + lanes],
        /// Every coefficient in the ring.
        ring: Vec<Bus<Local>> = vec![Bus::unsigned(m); stored + lanes],
        /// The coefficient above those in the lowest stage.
        beyond: Reg::unsigned(m),
        uppers: Vec<Bus<Local>> = vec![Bus::unsigned(m); lanes],
        word: Reg::up_to(words - 1),
        step_ends, first_step, copied, done: Flag,
        lanes: Int::new(lanes),
        words: Int::new(words),
        stored: Int::new(stored),
        count: Int::new(syndromes),
    }
}

impl Logic for Solver {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Berlekamp-Massey without division. The coefficients circle once in each step.");
        self.steps.advance.next = self.advance.val() && (self.start.val() || self.step_ends.val());
        self.steps.start.next = self.start.val();
        self.deciding.next =
            self.step_ends.val() && self.steps.busy.val() && !self.steps.last.val();
        self.pivot.start.next = self.start.val();
        self.pivot.decide.next = self.deciding.val();
        self.pivot.discrepancy.next = self.values[self.lanes.val()].val();
        self.pivot.erasure.next = self.erasure.val();
        for i in 0..self.values.len() {
            self.ring[i].next = self.values[i].val();
        }
        for i in 0..self.multipliers.len() {
            if i == self.lanes.val() - 1 {
                self.uppers[i].next = self.beyond.val();
            } else {
                self.uppers[i].next = self.values[i + 1].val();
            }
            self.multipliers[i].clear.next = self.start.val();
            self.multipliers[i].left[0].next = self.pivot.scale.val();
            self.multipliers[i].right[0].next = self.uppers[i].val();
            self.multipliers[i].left[1].next = self.pivot.miss.val();
            self.multipliers[i].right[1].next = self.helpers[i].val();
            self.ring[self.stored.val() + i].next = self.multipliers[i].sum.val();
        }
        for i in 0..self.locator.len() {
            self.locator[i].next =
                self.ring[self.stored.val() + self.lanes.val() - 1 - self.count.val() + i].val();
        }
        for i in 0..self.evaluator.len() {
            self.evaluator[i].next = self.ring[i].val();
        }
        self.solved.next = self.done.val();
        self.length.next = self.pivot.length.val();
        self.too_long.next = self.pivot.too_long.val();

        if self.advance.val() {
            for i in 0..self.values.len() {
                if !self.start.val() {
                    self.values[i].next = self.ring[i + self.lanes.val()].val();
                } else if i > 0 && i <= self.count.val() {
                    self.values[i].next = self.syndromes[i - 1].val();
                } else {
                    self.values[i].next = 0.into();
                }
                if i + self.lanes.val() >= self.stored.val() && self.copied.val() {
                    self.helpers[i].next = self.ring[i + self.lanes.val()].val();
                } else {
                    self.helpers[i].next = self.helpers[i + self.lanes.val()].val();
                }
            }
            for i in 0..self.uppers.len() {
                if self.pivot.grows.val() {
                    self.helpers[self.stored.val() + i].next = self.uppers[i].val();
                } else {
                    self.helpers[self.stored.val() + i].next = self.helpers[i].val();
                }
            }
            self.copied.next = self.pivot.copies.val();
            self.done.next = self.step_ends.val() && self.steps.last.val();
            self.step_ends.next = self.word.val() == self.words.val() - 2;
            if self.word.val() == self.words.val() - 2 {
                self.beyond.next = self.first_step.val().into();
            } else {
                self.beyond.next = self.ring[2 * self.lanes.val()].val();
            }
            if self.step_ends.val() {
                self.word.next = 0.into();
                self.first_step.next = false;
            } else {
                self.word.next = self.word.val() + 1;
            }
            if self.start.val() {
                self.beyond.next = self.syndromes[self.lanes.val() - 1].val();
                self.word.next = 0.into();
                self.step_ends.next = false;
                self.first_step.next = true;
            }
        }
        if self.rst.val() {
            self.done.next = false;
        }
    }
}
