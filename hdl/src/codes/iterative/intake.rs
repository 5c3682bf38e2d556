//! The length of a frame.

use crate::prelude::*;
use chipwright_golden::codes::iterative::design::{MAX_BYTES, MIN_BYTES};

block! {
    /// For 2^`shift` beats to a byte.
    pub fn new(shift: usize) {}
    /// Counts a frame's beats, and makes up zero beats until its length is legal.
    pub(super) struct Intake {
        pub rst: Wire<In>,
        /// The core has room for a frame, and is advancing.
        pub open: Wire<In>,
        pub tvalid, tlast: Wire<In>,
        pub tready: Wire<Out>,
        /// A beat is to be stored at `address`, or a zero if `blank`.
        pub write: Wire<Out>,
        /// The beat is padding.
        pub blank: Wire<Out>,
        pub address: Bus<Out>::unsigned(7 + shift),
        /// That beat is the frame's last.
        pub done: Wire<Out>,
        /// The length of the latest whole frame.
        pub bytes: Bus<Out>::unsigned(7),
        count: Reg::unsigned(7 + shift),
        length: Reg::unsigned(7),
        padding: Flag,
        whole: Bus<Local>::unsigned(7),
        shift: Int::new(shift),
        mask: Const::new((1usize << shift) - 1),
        least: Const::new(MIN_BYTES - 1),
        most: Const::new(MAX_BYTES - 1),
    }
}

impl Logic for Intake {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Ends a frame at tlast or at the longest length, and pads it to a legal one.");
        self.tready.next = self.open.val() && !self.padding.val();
        self.write.next = self.open.val() && (self.padding.val() || self.tvalid.val());
        self.blank.next = self.padding.val();
        self.address.next = self.count.val();
        self.bytes.next = self.length.val();
        self.whole.next = self.count.val() >> self.shift.val();
        self.done.next = self.write.val()
            && (self.count.val() & self.mask.val()) == self.mask.val()
            && (self.whole.val() == self.most.val()
                || (self.whole.val() >= self.least.val()
                    && (self.padding.val() || self.tlast.val())));
        if self.write.val() {
            self.count.next = self.count.val() + 1;
            self.padding.next = self.padding.val() || self.tlast.val();
            self.length.next = self.whole.val() + 1;
        }
        if self.rst.val() || self.done.val() {
            self.count.next = 0.into();
            self.padding.next = false;
        }
    }
}
