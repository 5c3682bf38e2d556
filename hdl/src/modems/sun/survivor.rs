//! The choice between the two ways into one state of the trellis.

use crate::prelude::*;
use chipwright_golden::modems::sun::{design::ANGLE_BITS, tuning::*};

block! {
    pub fn new(state: bool) {}
    /// Adds, compares and selects, and steers the winner's phase. It takes 5 clocks.
    pub(super) struct Survivor {
        /// Of the branches from 0 and from 1.
        pub fits, errors: Vec<Bus<In>> = vec![Bus::signed(SPAN_BITS); 2],
        /// Of the paths to 0 and to 1.
        pub phases: Vec<Bus<In>> = vec![Bus::unsigned(ANGLE_BITS); 2],
        /// By how much the path to 1 fits better than that to 0.
        pub lead: Bus<In>::signed(SPAN_BITS + 1),
        /// The phase's turn over a symbol.
        pub turn: Bus<In>::unsigned(ANGLE_BITS),
        /// Doubles the pull on the phase.
        pub learning: Wire<In>,
        /// The state that the winner comes from.
        pub origin: Wire<Out>,
        pub fit, error: Bus<Out>::signed(SPAN_BITS),
        /// The fit of its whole path.
        pub total: Bus<Out>::signed(SPAN_BITS + 2),
        pub phase: Bus<Out>::unsigned(ANGLE_BITS),
        pub margin: Bus<Out>::unsigned(3),
        rival, gap: Reg::signed(SPAN_BITS + 2),
        steps: Reg::unsigned(5),
        tripled: Reg::signed(SPAN_BITS + 2),
        turned, pull, steered: Reg::unsigned(ANGLE_BITS),
        is_one: Switch::new(state),
    }
}

impl Logic for Survivor {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("The better of two branches. Between equal symbols the phase turns on.");
        self.rival.next = self.fits[1].val() + self.lead.val();
        self.gap.next = self.rival.val() - self.fits[0].val();
        self.origin.next = self.gap.val() >= 0;
        if self.origin.val() {
            self.fit.next = self.fits[1].val();
            self.error.next = self.errors[1].val();
            self.total.next = self.rival.val();
            self.steps.next = (self.gap.val() + 32) >> 6;
            if self.is_one.val() {
                self.turned.next = self.phases[1].val() + self.turn.val();
            } else {
                self.turned.next = self.phases[1].val();
            }
        } else {
            self.fit.next = self.fits[0].val();
            self.error.next = self.errors[0].val();
            self.total.next = self.fits[0].val();
            self.steps.next = (-self.gap.val() + 32) >> 6;
            if self.is_one.val() {
                self.turned.next = self.phases[0].val();
            } else {
                self.turned.next = self.phases[0].val() - self.turn.val();
            }
        }
        if self.steps.val() > 7 {
            self.margin.next = 7.into();
        } else {
            self.margin.next = self.steps.val();
        }
        self.tripled.next = (self.error.val() << 1) + self.error.val();
        if self.learning.val() {
            self.pull.next = (self.tripled.val() + 2) >> 2;
        } else {
            self.pull.next = (self.tripled.val() + 4) >> 3;
        }
        self.steered.next = self.turned.val() + self.pull.val();
        self.phase.next = self.steered.val();
    }
}
