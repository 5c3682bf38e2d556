//! A timer.

use crate::prelude::*;

block! {
    /// A timer of `clocks` advancing clocks, at least 1.
    pub fn new(clocks: usize) {}
    /// Is busy for a fixed number of advancing clocks after each start.
    pub struct Countdown {
        pub rst, advance: Wire<In>,
        /// It may come with `last`, but no sooner.
        pub start: Wire<In>,
        pub busy: Wire<Out>,
        /// This is the final busy clock.
        pub last: Wire<Out>,
        /// While it is busy, how many busy clocks follow this one.
        pub left: Bus<Out>::up_to(clocks - 1),
        count: Reg::up_to(clocks - 1),
        running, ending: Flag,
        highest: Int::new(clocks - 1),
    }
}

impl Logic for Countdown {
    #[hdl_gen]
    fn update(&mut self) {
        self.busy.next = self.running.val();
        self.last.next = self.ending.val();
        self.left.next = self.count.val();
        if self.advance.val() {
            self.running.next = self.start.val() || (self.running.val() && !self.ending.val());
            if self.running.val() && !self.ending.val() {
                self.count.next = self.count.val() - 1;
                self.ending.next = self.count.val() == 1;
            } else {
                self.count.next = self.highest.val().into();
                self.ending.next = self.highest.val() == 0 && self.start.val();
            }
        }
        if self.rst.val() {
            self.running.next = false;
            self.ending.next = false;
        }
    }
}
