//! The FCS of either size.

use crate::codes::crc::ByteStep;
use crate::prelude::*;
use chipwright_golden::{codes::crc::Spec, modems::sun::frame::LEAST_SUMMED};

block! {
    pub fn new() {}
    /// Sums a payload, pads a short one, and then gives the FCS a byte at a time.
    pub(super) struct Checksum {
        pub start: Wire<In>,
        /// The FCS has 16 bits.
        pub short: Wire<In>,
        /// The PSDU's bytes that have not passed.
        pub left: Bus<In>::unsigned(11),
        /// `octet` passes. Bytes come at least 5 clocks apart.
        pub pass: Wire<In>,
        pub octet: Bus<In>::unsigned(8),
        /// The next byte belongs to the FCS, and is `expected`.
        pub in_fcs: Wire<Out>,
        pub expected: Bus<Out>::unsigned(8),
        steps: Vec<ByteStep> = vec![ByteStep::new(Spec::Fcs32), ByteStep::new(Spec::Fcs16)],
        sum: Reg::unsigned(32),
        owed: Reg::up_to(LEAST_SUMMED),
        least: Const::new(LEAST_SUMMED),
    }
}

impl Logic for Checksum {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("The FCS of 16 or 32 bits. The longer one covers at least four bytes.");
        self.in_fcs.next = self.left.val() <= 2 || (!self.short.val() && self.left.val() <= 4);
        if self.short.val() {
            self.expected.next = self.sum.val();
        } else {
            self.expected.next = !self.sum.val();
        }
        for i in 0..2 {
            self.steps[i].before.next = self.sum.val();
            if self.in_fcs.val() {
                self.steps[i].octet.next = 0.into();
            } else {
                self.steps[i].octet.next = self.octet.val();
            }
        }
        if self.pass.val() && self.in_fcs.val() {
            self.sum.next = self.sum.val() >> 8;
        } else if self.pass.val() || (self.in_fcs.val() && self.owed.val().any()) {
            self.owed.next = self.owed.val() - self.owed.val().any();
            if self.short.val() {
                self.sum.next = self.steps[1].after.val();
            } else {
                self.sum.next = self.steps[0].after.val();
            }
        }
        if self.start.val() && self.short.val() {
            self.sum.next = 0.into();
            self.owed.next = 0.into();
        } else if self.start.val() {
            self.sum.next = (-1).into();
            self.owed.next = self.least.val();
        }
    }
}
