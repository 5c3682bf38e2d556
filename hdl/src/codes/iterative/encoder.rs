//! The encoder: a spreader, the interleaver and the accumulator.

use super::{TICK_BITS, addresses::Addresses, intake::Intake};
use crate::prelude::*;
use chipwright_golden::codes::iterative::{design::SYMBOL_0, timing::ENCODER_GAP};

block! {
    fn default() {}
    /// Stores the bytes alone, and spreads each chip when the interleaver asks for it.
    pub struct IterativeEncoder {
        /// Drops the frame.
        pub rst: Wire<In>,
        /// Bytes.
        pub s_axis: Sink::new(8, 0),
        /// Chips.
        pub m_axis: Source::new(1, 0),
        intake: Intake::new(0),
        addresses: Addresses,
        message: Ram::new(Shape::unsigned(8), 128, Storage::Auto),
        slice: Slice::new(1, 0),
        advance: Wire<Local>,
        sending: Flag,
        tick: Reg::unsigned(TICK_BITS - 1),
        /// The frame's chips have all been started.
        beyond: Wire<Local>,
        /// Bit `k` says that lag `k` + 1 holds a chip.
        live: Reg::unsigned(6),
        /// The chip's place in its byte. Lag 4.
        place: Reg::unsigned(6),
        symbol: Bus<Local>::unsigned(4),
        /// The chip of symbol 0 that it equals, unless `inverted`. Lag 5.
        turned: Reg::unsigned(5),
        inverted: Flag,
        /// Lag 6.
        sum: Flag,
        word: Const::new(SYMBOL_0),
        final_slot: Const::new(ENCODER_GAP - 1),
    }
}

impl Logic for IterativeEncoder {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Stores a frame, then spreads, interleaves and accumulates a chip per clock.");
        Stream::join(&mut self.slice.m_axis, &mut self.m_axis);
        self.advance.next = self.slice.s_axis.tready.val();
        self.intake.open.next = self.advance.val() && !self.sending.val();
        self.intake.tvalid.next = self.s_axis.tvalid.val();
        self.intake.tlast.next = self.s_axis.tlast.val();
        self.s_axis.tready.next = self.intake.tready.val();
        self.message.write.next = self.intake.write.val();
        self.message.write_address.next = self.intake.address.val();
        self.message.write_data.next = self.s_axis.tdata.val();
        if self.intake.blank.val() {
            self.message.write_data.next = 0.into();
        }
        self.addresses.run.next = self.sending.val();
        self.addresses.slot.next = self.tick.val();
        self.addresses.bytes.next = self.intake.bytes.val();
        self.message.read.next = self.advance.val();
        self.message.read_address.next = self.addresses.address.val() >> 6;
        self.symbol.next = self.message.read_data.val() >> ((self.place.val() >> 3) & 4);
        self.beyond.next = (self.tick.val() >> 6) == self.intake.bytes.val();
        self.slice.s_axis.tvalid.next = self.live.val().get_bit(5);
        self.slice.s_axis.tlast.next = !self.live.val().get_bit(4);
        self.slice.s_axis.tdata.next = bits(self.sum.val(), 1);
        if self.advance.val() {
            self.live.next =
                (self.live.val() << 1) | bits(self.sending.val() && !self.beyond.val(), 1);
            self.place.next = self.addresses.address.val();
            self.turned.next = self.place.val() - (self.symbol.val() << 2);
            self.inverted.next = self.symbol.val().get_bit(3) && self.place.val().get_bit(0);
            self.sum.next = self.live.val().get_bit(4)
                && (self.sum.val()
                    != (self.word.val().get_bit(self.turned.val()) != self.inverted.val()));
            if self.sending.val() {
                self.tick.next = self.tick.val() + 1;
                self.sending.next =
                    !(self.beyond.val() && (self.tick.val() & 63) == self.final_slot.val());
            } else {
                self.tick.next = 0.into();
                self.sending.next = self.intake.done.val();
            }
        }
        if self.rst.val() {
            self.sending.next = false;
            self.live.next = 0.into();
        }
    }
}
