//! From bits to the header and the PSDU.

use super::checksum::Checksum;
use crate::prelude::*;
use chipwright_golden::modems::sun::frame::{FIELD_BITS, MAX_PSDU_BYTES};

block! {
    pub fn new() {}
    /// Reads the PHR until it is accepted, and then gathers the PSDU and checks it.
    pub(super) struct Gatherer {
        /// The next bit is the PHR's first.
        pub start: Wire<In>,
        /// The PHR is accepted at this edge.
        pub opens: Wire<In>,
        /// The PHR has been accepted.
        pub accepted: Wire<In>,
        pub valid: Wire<In>,
        /// The next bit, if `valid`.
        pub newest: Wire<In>,
        pub header: Bus<Out>::unsigned(FIELD_BITS),
        pub append: Wire<Out>,
        /// A byte; above it, whether it is the last, and whether the FCS is wrong.
        pub entry: Bus<Out>::unsigned(10),
        checksum: Checksum::new(),
        phr: Reg::unsigned(FIELD_BITS),
        seen: Reg::up_to(FIELD_BITS),
        place: Reg::unsigned(3),
        octet: Reg::unsigned(8),
        left: Reg::up_to(MAX_PSDU_BYTES),
        full, spoilt: Flag,
        wrong: Wire<Local>,
        short_fcs_bit: Int::new(12),
    }
}

impl Logic for Gatherer {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Gathers the PHR, top bit first, and the PSDU, low bit first.");
        self.header.next = self.phr.val();
        self.append.next = self.full.val() && self.accepted.val();
        self.checksum.start.next = self.opens.val();
        self.checksum.short.next = self.phr.val().get_bit(self.short_fcs_bit.val());
        self.checksum.left.next = self.left.val();
        self.checksum.pass.next = self.append.val();
        self.checksum.octet.next = self.octet.val();
        self.wrong.next = self.spoilt.val()
            || (self.checksum.in_fcs.val() && self.octet.val() != self.checksum.expected.val());
        self.entry.next = (bits(self.left.val() == 1 && self.wrong.val(), 1) << 9)
            | (bits(self.left.val() == 1, 1) << 8)
            | self.octet.val();
        self.full.next = self.valid.val() && self.place.val().all();
        if self.valid.val() && self.seen.val().get_bit(4) {
            self.octet.next = (bits(self.newest.val(), 1) << 7) | (self.octet.val() >> 1);
            self.place.next = self.place.val() + 1;
        } else if self.valid.val() {
            self.seen.next = self.seen.val() + 1;
            if !self.accepted.val() {
                self.phr.next = (self.phr.val() << 1) | self.newest.val();
            }
        }
        if self.append.val() {
            self.left.next = self.left.val() - 1;
            self.spoilt.next = self.wrong.val();
        }
        if self.opens.val() {
            self.left.next = self.phr.val();
            self.spoilt.next = false;
        }
        if self.start.val() {
            self.seen.next = 0.into();
            self.place.next = 0.into();
        }
    }
}
