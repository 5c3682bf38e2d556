//! From finished codewords to the stream of message bits.

use super::clocks::{Clocks, block_size};
use crate::codes::polar::butterflies::Butterflies;
use crate::prelude::*;
use chipwright_golden::codes::polar::Spec;

block! {
    pub fn new(spec: &Spec) {
        let (size, free, crc) = (block_size(spec), spec.free(), spec.crc());
    }
    /// Gathers a frame's message block by block, and sends it while the next frame is decoded.
    pub struct Outlet {
        pub rst: Wire<In>,
        pub word: Bus<In>::unsigned(size),
        /// One more than the number of the block that `word` is the codeword of, or zero.
        pub finished: Bus<In>::unsigned(Clocks::address_bits(spec)),
        /// That completes the message. Its first bit is on `m_axis` three clocks later.
        pub last: Wire<In>,
        /// Its `tready` advances the whole block.
        pub m_axis: Source::new(1, usize::from(crc.width > 0)),
        block: Reg::unsigned(size),
        block_number: Reg::unsigned(Clocks::address_bits(spec)),
        butterflies: Vec<Butterflies> = optional(!spec.systematic(), || Butterflies::new(size)),
        carried: Bus<Local>::unsigned(size),
        message: Vec<Flag> = vec![Flag::default(); free.len()],
        complete: Reg::unsigned(2),
        leaving: Reg::unsigned(free.len()),
        sending: Flag,
        still_to_send: Reg::up_to(spec.info() - 1),
        remainder: Reg::unsigned(crc.width),
        next_remainder: Bus<Local>::unsigned(crc.width),
        /// The CRC that was decoded, with its first bit highest.
        check: Vec<Wire<Local>> = vec![Wire::default(); crc.width],
        block_of: Vec<Int> = Int::table(free.iter().map(|position| position / size + 1)),
        place_of: Vec<Int> = Int::table(free.iter().map(|position| position % size)),
        polynomial: Const::new(crc.polynomial),
        crc_bits: Int::new(crc.width),
        last_bit: Int::new(spec.info() - 1),
    }
}

impl Logic for Outlet {
    #[hdl_gen]
    fn update(&mut self) {
        self.carried.next = self.block.val();
        for i in 0..self.butterflies.len() {
            self.butterflies[i].word.next = self.block.val();
            self.carried.next = self.butterflies[i].transformed.val();
        }
        self.next_remainder.next = self.remainder.val() << 1;
        if (self.remainder.val() << 1).get_bit(self.crc_bits.val()) != self.leaving.val().get_bit(0)
        {
            self.next_remainder.next = (self.remainder.val() << 1) ^ self.polynomial.val();
        }
        for i in 0..self.check.len() {
            self.check[i].next = self.leaving.val().get_bit(self.crc_bits.val() - i);
        }
        self.m_axis.tdata.next = self.leaving.val();
        self.m_axis.tvalid.next = self.sending.val();
        self.m_axis.tlast.next = !self.still_to_send.val().any();
        if self.crc_bits.val() > 0 {
            self.m_axis.tuser.next =
                (self.m_axis.tlast.val() && self.next_remainder.val() != self.check.val()).into();
        }
        if self.m_axis.tready.val() {
            self.block.next = self.word.val();
            self.block_number.next = self.finished.val();
            self.complete.next = (self.complete.val() << 1) | self.last.val();
            for i in 0..self.message.len() {
                if self.block_number.val() == self.block_of[i].val() {
                    self.message[i].next = self.carried.val().get_bit(self.place_of[i].val());
                }
            }
            self.leaving.next = self.leaving.val() >> 1;
            self.remainder.next = self.next_remainder.val();
            self.still_to_send.next = self.still_to_send.val() - 1;
            self.sending.next = self.sending.val() && !self.m_axis.tlast.val();
            if self.complete.val().get_bit(1) {
                self.leaving.next = self.message.val();
                self.remainder.next = 0.into();
                self.still_to_send.next = self.last_bit.val().into();
                self.sending.next = true;
            }
        }
        if self.rst.val() {
            self.complete.next = 0.into();
            self.sending.next = false;
        }
    }
}
