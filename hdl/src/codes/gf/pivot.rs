//! What Berlekamp and Massey's algorithm decides before each step.

use crate::prelude::*;
use chipwright_golden::codes::gf::Field;

block! {
    /// For `steps` steps, and locators of up to `capacity` positions. If there may be as many of
    /// those as steps, some can be erasures.
    pub fn new(field: &Field, steps: usize, capacity: usize) {
        let (m, erasures) = (field.bits(), capacity == steps);
    }
    /// Chooses each step's two factors, and follows the locator's length.
    pub struct Pivot {
        pub advance: Wire<In>,
        /// Begins a word, with a step that only copies the locator into the helper.
        pub start: Wire<In>,
        /// Chooses the next step. At least a clock lies between two.
        pub decide: Wire<In>,
        pub discrepancy: Bus<In>::unsigned(m),
        /// The position of an erasure for the next step to take in, or 0.
        pub erasure: Bus<In>::unsigned(if erasures { m } else { 0 }),
        /// The factors of the locator and of the helper.
        pub scale, miss: Bus<Out>::unsigned(m),
        /// The helper becomes the old locator.
        pub grows: Wire<Out>,
        /// The helper becomes the new locator.
        pub copies: Wire<Out>,
        /// How many positions the locator stands for, two clocks after the last decision.
        pub length: Bus<Out>::up_to(capacity),
        /// Those are more than the code can correct, and `length` means nothing.
        pub too_long: Wire<Out>,
        held_scale, held_miss: Reg::unsigned(m),
        growing, copying, decided: Flag,
        held_length: Reg::up_to(capacity),
        /// The steps and the erasures so far, less twice the length.
        slack: Reg::new(Shape::spanning(-(steps as i64), steps as i64)),
    }
}

impl Logic for Pivot {
    #[hdl_gen]
    fn update(&mut self) {
        self.scale.next = self.held_scale.val();
        self.miss.next = self.held_miss.val();
        self.grows.next = self.growing.val();
        self.copies.next = self.copying.val();
        self.length.next = self.held_length.val();
        self.too_long.next = self.slack.val() < 0;
        if self.advance.val() {
            self.decided.next = self.decide.val();
            if self.decide.val() {
                if self.growing.val() {
                    self.held_scale.next = self.held_miss.val();
                }
                self.copying.next = self.erasure.val().any();
                if self.erasure.val().any() {
                    self.held_miss.next = self.erasure.val();
                } else {
                    self.held_miss.next = self.discrepancy.val();
                    self.growing.next = self.discrepancy.val().any() && self.slack.val() >= 0;
                }
            }
            if self.decided.val() {
                if self.growing.val() || self.copying.val() {
                    self.held_length.next = self.held_length.val() + self.slack.val() + 1;
                }
                if self.growing.val() {
                    self.slack.next = !self.slack.val();
                } else if !self.copying.val() {
                    self.slack.next = self.slack.val() + 1;
                }
            }
            if self.start.val() {
                self.held_scale.next = 1.into();
                self.held_miss.next = 0.into();
                self.growing.next = false;
                self.copying.next = true;
                self.held_length.next = 0.into();
                self.slack.next = 0.into();
            }
        }
    }
}
