//! The core `sun-fsk-tx`.

use super::{modulator::Modulator, serialiser::Serialiser, whitener::Whitener};
use crate::codes::conv::Encoder;
use crate::prelude::*;
use chipwright_golden::modems::sun::{
    design::*,
    frame::{self, SFDS},
};

block! {
    /// A transmitter with both codes.
    pub fn new() {}
    /// Bytes in; samples out.
    pub struct Transmitter {
        /// Drops the frame.
        pub rst: Wire<In>,
        /// A payload, with its settings beside the last byte.
        pub s_axis: Sink::new(8, user::TRANSMITTER_BITS),
        /// I and Q.
        pub m_axis: Source::new(2 * SAMPLE_BITS, 0),
        serialiser: Serialiser::new(),
        encoder: Encoder::new(&frame::switched(true)),
        whitener: Whitener::new(),
        modulator: Modulator::new(),
        slice: Slice::new(2 * SAMPLE_BITS, 0),
        settings: Reg::unsigned(user::TRANSMITTER_BITS),
        advance, start, coded, in_body, takes, body_bit: Wire<Local>,
        busy, starting: Flag,
        /// The second bit of the encoder's pair is next.
        second: Flag,
        preamble: Bus<Local>::unsigned(user::DEVIATION - user::PREAMBLE),
        /// The preamble and SFD's symbols after the next.
        place: Reg::signed(15),
        sfd_number: Bus<Local>::unsigned(2),
        sfd: Bus<Local>::unsigned(16),
        sfds: Vec<Const> = Const::table(SFDS.map(u32::from)),
        least_step: Const::new(LEAST_STEP),
        recursive_bit: Int::new(user::RECURSIVE),
        coded_bit: Int::new(user::CODED),
        whitened_bit: Int::new(user::WHITENED),
        short_fcs_bit: Int::new(user::SHORT_FCS),
        gaussian_bit: Int::new(user::GAUSSIAN),
        preamble_bit: Int::new(user::PREAMBLE),
        deviation_bit: Int::new(user::DEVIATION),
    }
}

impl Default for Transmitter {
    fn default() -> Self {
        Self::new()
    }
}

impl Logic for Transmitter {
    #[hdl_gen]
    fn update(&mut self) {
        comment!(
            "SUN FSK transmitter. The encoder fills during the preamble, so the modulator never waits."
        );
        Stream::join(&mut self.modulator.m_axis, &mut self.slice.s_axis);
        Stream::join(&mut self.slice.m_axis, &mut self.m_axis);
        self.advance.next = self.slice.s_axis.tready.val();
        self.s_axis.tready.next = self.advance.val() && !self.busy.val();
        self.coded.next = self.settings.val().get_bit(self.coded_bit.val());
        self.preamble.next = self.settings.val() >> self.preamble_bit.val();
        self.modulator.step.next = self.settings.val();
        self.modulator.deviation.next = self.settings.val() >> self.deviation_bit.val();
        self.modulator.gaussian.next = self.settings.val().get_bit(self.gaussian_bit.val());
        self.start.next = self.advance.val()
            && self.starting.val()
            && self.serialiser.fits.val()
            && self.preamble.val().any()
            && self.modulator.step.val() >= self.least_step.val();
        self.modulator.start.next = self.start.val();

        self.serialiser.write.next = self.s_axis.tvalid.val() && self.s_axis.tready.val();
        self.serialiser.octet.next = self.s_axis.tdata.val();
        self.serialiser.empty.next = self.advance.val() && self.starting.val();
        self.serialiser.start.next = self.start.val();
        self.serialiser.short.next = self.settings.val().get_bit(self.short_fcs_bit.val());
        self.serialiser.whitened.next = self.settings.val().get_bit(self.whitened_bit.val());
        self.encoder.s_axis.tvalid.next = self.coded.val() && self.serialiser.m_axis.tvalid.val();
        self.encoder.s_axis.tdata.next = self.serialiser.m_axis.tdata.val();
        self.encoder.s_axis.tlast.next = self.serialiser.m_axis.tlast.val();
        self.encoder.s_axis.tuser.next = self.settings.val() >> self.recursive_bit.val();
        self.in_body.next = self.place.val() < 0;
        self.takes.next = self.modulator.take.val() && self.in_body.val();
        self.encoder.m_axis.tready.next = self.takes.val() && self.second.val();
        if self.coded.val() {
            self.serialiser.m_axis.tready.next = self.encoder.s_axis.tready.val();
            self.body_bit.next =
                (self.encoder.m_axis.tdata.val() >> bits(self.second.val(), 1)).get_bit(0);
            self.modulator.closing.next = self.second.val() && self.encoder.m_axis.tlast.val();
        } else {
            self.serialiser.m_axis.tready.next = self.takes.val();
            self.body_bit.next = self.serialiser.m_axis.tdata.val().any();
            self.modulator.closing.next = self.in_body.val() && self.serialiser.m_axis.tlast.val();
        }
        self.whitener.start.next = self.start.val();
        self.whitener.coded.next = self.coded.val();
        self.whitener.step.next = self.takes.val();
        self.sfd_number.next = self.settings.val() >> self.coded_bit.val();
        self.sfd.next = self.sfds[self.sfd_number.val().index()].val();
        if self.in_body.val() {
            self.modulator.symbol.next =
                self.body_bit.val() != (self.whitener.mask.val() && self.serialiser.whitened.val());
        } else if self.place.val() < 16 {
            self.modulator.symbol.next = (self.sfd.val() >> bits(self.place.val(), 4)).get_bit(0);
        } else {
            self.modulator.symbol.next = !self.place.val().get_bit(0);
        }

        if self.takes.val() {
            self.second.next = self.coded.val() && !self.second.val();
        } else if self.modulator.take.val() {
            self.place.next = self.place.val() - 1;
        }
        if self.advance.val() {
            self.starting.next = self.serialiser.write.val() && self.s_axis.tlast.val();
            if self.starting.val() {
                self.busy.next = self.start.val();
                self.place.next = (self.preamble.val() << 3) + 13;
                self.second.next = false;
            } else if !self.busy.val() {
                self.settings.next = self.s_axis.tuser.val();
                self.busy.next = self.s_axis.tvalid.val() && self.s_axis.tlast.val();
            } else if self.modulator.m_axis.tvalid.val() && self.modulator.m_axis.tlast.val() {
                self.busy.next = false;
            }
        }
        if self.rst.val() {
            self.busy.next = false;
            self.starting.next = false;
        }
    }
}
