//! The transmitter's store, and the bits of its PHR and PSDU.

use super::checksum::Checksum;
use crate::prelude::*;
use chipwright_golden::modems::sun::frame::{FIELD_BITS, MAX_PSDU_BYTES};

block! {
    pub fn new() {}
    /// Stores a payload, and gives the PHR, the payload and the FCS a bit at a time.
    pub(super) struct Serialiser {
        pub rst: Wire<In>,
        pub write: Wire<In>,
        pub octet: Bus<In>::unsigned(8),
        /// Forgets the payload, which may still be read.
        pub empty: Wire<In>,
        pub start: Wire<In>,
        /// The FCS has 16 bits.
        pub short: Wire<In>,
        pub whitened: Wire<In>,
        /// The payload and its FCS are not too long for the PHR.
        pub fits: Wire<Out>,
        pub m_axis: Source::new(1, 0),
        memory: Ram::new(Shape::unsigned(8), MAX_PSDU_BYTES, Storage::Block),
        checksum: Checksum::new(),
        /// It stops one past the longest PSDU.
        stored: Reg::up_to(MAX_PSDU_BYTES + 1),
        length: Bus<Local>::unsigned(12),
        header: Bus<Local>::unsigned(FIELD_BITS),
        reversed: Vec<Wire<Local>> = vec![Wire::default(); FIELD_BITS],
        address, left: Reg::up_to(MAX_PSDU_BYTES),
        shifter: Reg::unsigned(FIELD_BITS),
        /// Bits in `shifter` after the one on offer.
        bits_left: Reg::up_to(FIELD_BITS - 1),
        sending: Flag,
        loads: Wire<Local>,
    }
}

impl Logic for Serialiser {
    #[hdl_gen]
    fn update(&mut self) {
        if self.short.val() {
            self.length.next = self.stored.val() + 2;
        } else {
            self.length.next = self.stored.val() + 4;
        }
        self.fits.next = !self.length.val().get_bit(11);
        self.header.next = (bits(self.short.val(), 1) << 12)
            | (bits(self.whitened.val(), 1) << 11)
            | bits(self.length.val(), 11);
        for i in 0..16 {
            self.reversed[i].next = self.header.val().get_bit(15 - i);
        }
        self.memory.write.next = self.write.val();
        self.memory.write_address.next = self.stored.val();
        self.memory.write_data.next = self.octet.val();
        self.memory.read.next = self.sending.val();
        self.memory.read_address.next = self.address.val();
        self.loads.next =
            self.sending.val() && self.m_axis.tready.val() && !self.bits_left.val().any();
        self.checksum.start.next = self.start.val();
        self.checksum.short.next = self.short.val();
        self.checksum.left.next = self.left.val();
        self.checksum.pass.next = self.loads.val();
        self.checksum.octet.next = self.memory.read_data.val();
        self.m_axis.tvalid.next = self.sending.val();
        self.m_axis.tdata.next = self.shifter.val();
        self.m_axis.tlast.next = !self.bits_left.val().any() && !self.left.val().any();
        if self.write.val() && !self.stored.val().get_bit(11) {
            self.stored.next = self.stored.val() + 1;
        }
        if self.loads.val() {
            if self.checksum.in_fcs.val() {
                self.shifter.next = self.checksum.expected.val();
            } else {
                self.shifter.next = self.memory.read_data.val();
            }
            self.bits_left.next = 7.into();
            self.left.next = self.left.val() - 1;
            self.address.next = self.address.val() + 1;
            self.sending.next = self.left.val().any();
        } else if self.m_axis.tready.val() {
            self.shifter.next = self.shifter.val() >> 1;
            self.bits_left.next = self.bits_left.val() - 1;
        }
        if self.start.val() {
            self.shifter.next = self.reversed.val();
            self.bits_left.next = 15.into();
            self.left.next = self.length.val();
            self.address.next = 0.into();
            self.sending.next = true;
        }
        if self.empty.val() || self.rst.val() {
            self.stored.next = 0.into();
        }
        if self.rst.val() {
            self.sending.next = false;
        }
    }
}
