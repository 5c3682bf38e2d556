//! The cores `oqpsk-tx` and `oqpsk-subghz-tx`.

use super::Serial;
use super::shaper::{SLOT_BITS, Shaper};
use crate::codes::crc::ByteStep;
use crate::prelude::*;
use chipwright_golden::modems::oqpsk::design::*;
use chipwright_golden::{
    codes::crc::Spec,
    modems::oqpsk::{Band, frame},
};

#[derive(Clone, Copy, Debug, PartialEq, LogicState)]
enum Stage {
    Load,
    FcsLow,
    FcsHigh,
    Start,
    Send,
}

block! {
    /// A transmitter of standard frames, and of coded ones if it has their encoder. All bands
    /// below 1 GHz have the same one.
    pub fn in_band(band: Band, payload: Option<(PayloadLengths, Serial)>) {
        let (has_code, shaped) = (payload.is_some(), band.is_sub_ghz());
        let band_bits = if shaped { BAND.bits } else { 0 };
        let (lengths, encoder) = payload.unzip();
        let chips = lengths.as_ref().map_or(vec![0; 128], |lengths| lengths.chips.clone());
        let boosts = lengths.as_ref().is_some_and(|lengths| frame::is_boosted(lengths.number));
        let sizes =
            [ENVELOPE, DIAGONAL, DIAGONAL, ENVELOPE / 2].into_iter().take(2 << usize::from(boosts));
        let phrs =
            chips.into_iter().map(|chips| if chips == 0 { 0 } else { band.coded_phr(chips) });
    }
    /// Bytes in; the frame's samples out.
    pub struct Transmitter {
        /// Drops the frame.
        pub rst: Wire<In>,
        /// The PSDU without its FCS. `tuser` on the last byte names any band, and above that asks for
        /// the payload code.
        pub s_axis: Sink::new(8, band_bits + usize::from(has_code)),
        /// I and Q.
        pub m_axis: Source::new(2 * SAMPLE_BITS, 0),
        store: Ram::new(Shape::unsigned(8), 128, Storage::Auto),
        step: ByteStep::new(Spec::Fcs16),
        encoder: Vec<Serial> = encoder.into_iter().collect(),
        /// Carries a sample as the signs and presence of I and Q, and whether it is diagonal. Above
        /// those, a transmitter of boosted frames says whether it is past the boost. For a shaper
        /// it carries the rising chip instead.
        slice: Slice::new(if shaped { SLOT_BITS } else { 5 + usize::from(boosts) }, 0),
        shaper: Vec<Shaper> = optional(shaped, Shaper::new),
        band: Reg::unsigned(BAND.bits),
        stage: State<Stage>,
        sum: Reg::unsigned(16),
        /// It stops at 128, which is too long.
        length: Reg::unsigned(8),
        bytes: Bus<Local>::unsigned(7),
        phr: Bus<Local>::unsigned(8),
        /// The next bit of the store.
        place: Reg::unsigned(10),
        next_place: Bus<Local>::unsigned(10),
        /// The number of the next symbol, up to the payload's first.
        header: Reg::up_to(if has_code { 18 } else { 12 }),
        symbol: Reg::unsigned(4),
        /// The number of the next chip within `symbol`.
        chip: Reg::up_to(band.symbol_chips() - 1),
        whitening: Reg::unsigned(9),
        coded, feeding, inverted, from_encoder, last_symbol, spent: Flag,
        rising, rising_on, falling, falling_on: Flag,
        /// This is the second sample of the two chips under way.
        diagonal: Flag,
        writes, sends, loads, starved, fits, next_chip, chip_ends, at_end: Wire<Local>,
        parts: Vec<Bus<Local>> = vec![Bus::unsigned(SAMPLE_BITS); 2],
        levels: Vec<Const> = Const::table(sizes.flat_map(|size| [0, 0, -size, size])),
        /// 0 for a length that the encoder does not take.
        coded_phrs: Vec<Const> = Const::table(phrs),
        has_code: Switch::new(has_code),
        boosts: Switch::new(boosts),
        shape: Bus<Local>::unsigned(5),
        number: Const::new(lengths.as_ref().map_or(0, |lengths| lengths.number)),
        preamble: Const::new(band.preamble_word()),
        number_bits: Int::new(clog2(band.symbol_chips())),
        band_bits: Int::new(band_bits),
        seed: Const::new(frame::WHITENING_SEED),
        sfd_first: Const::new(7),
        sfd_second: Const::new(10),
    }
}

impl Transmitter {
    /// [`in_band`](Self::in_band) at 2.4 GHz.
    pub fn new(payload: Option<(PayloadLengths, Serial)>) -> Self {
        Self::in_band(Band::Mhz2450, payload)
    }
}

impl Logic for Transmitter {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Stores a frame and its FCS, spreads it, and gives each chip its pulse.");
        self.s_axis.tready.next = self.slice.s_axis.tready.val() && self.stage.val() == Stage::Load;
        self.writes.next = (self.s_axis.tready.val() && self.s_axis.tvalid.val())
            || (self.slice.s_axis.tready.val()
                && (self.stage.val() == Stage::FcsLow || self.stage.val() == Stage::FcsHigh));
        if self.stage.val() == Stage::Load {
            self.step.octet.next = self.s_axis.tdata.val();
        } else {
            self.step.octet.next = self.sum.val();
        }
        self.step.before.next = self.sum.val();
        self.store.write.next = self.writes.val();
        self.store.write_address.next = self.length.val();
        self.store.write_data.next = self.step.octet.val();
        if self.writes.val() {
            self.sum.next = self.step.after.val();
            if !self.length.val().get_bit(7) {
                self.length.next = self.length.val() + 1;
            }
            if self.stage.val() == Stage::FcsLow {
                self.stage.next = Stage::FcsHigh;
            } else if self.stage.val() == Stage::FcsHigh {
                self.stage.next = Stage::Start;
            } else if self.s_axis.tlast.val() {
                self.stage.next = Stage::FcsLow;
                self.coded.next = (self.s_axis.tuser.val() >> self.band_bits.val()).any();
                self.band.next = self.s_axis.tuser.val();
            }
        }
        self.bytes.next = self.length.val();
        if self.has_code.val() && self.coded.val() {
            self.phr.next = self.coded_phrs[self.bytes.val().index()].val();
        } else {
            self.phr.next = self.length.val();
        }
        self.fits.next = !self.length.val().get_bit(7) && self.phr.val().any();

        comment!("The next chip comes from a standard word, or from the encoder.");
        self.next_chip.next = self.preamble.val().get_bit(bits(
            self.chip.val() - (self.symbol.val() << (self.number_bits.val() - 3)),
            self.number_bits.val(),
        )) != ((self.symbol.val().get_bit(3) && self.chip.val().get_bit(0))
            != self.inverted.val());
        self.chip_ends.next = self.last_symbol.val() && self.chip.val().all();
        self.starved.next = false;
        self.next_place.next = self.place.val();
        self.at_end.next = (self.place.val() >> 3) + 1 == self.length.val();
        for i in 0..self.encoder.len() {
            self.encoder[i].s_axis.tvalid.next = self.feeding.val();
            self.encoder[i].s_axis.tdata.next =
                self.store.read_data.val() >> (self.place.val() & 7);
            self.encoder[i].s_axis.tlast.next = self.at_end.val() && (self.place.val() & 7) == 7;
            if self.feeding.val() && self.encoder[i].s_axis.tready.val() {
                self.next_place.next = self.place.val() + 1;
                self.feeding.next = !self.encoder[i].s_axis.tlast.val();
            }
            self.encoder[i].m_axis.tready.next = self.slice.s_axis.tready.val()
                && self.stage.val() == Stage::Send
                && self.from_encoder.val()
                && self.diagonal.val()
                && !self.spent.val();
            if self.from_encoder.val() {
                self.next_chip.next =
                    self.encoder[i].m_axis.tdata.val().any() != self.whitening.val().get_bit(0);
                self.chip_ends.next = self.encoder[i].m_axis.tlast.val();
                self.starved.next = self.diagonal.val()
                    && !self.spent.val()
                    && !self.encoder[i].m_axis.tvalid.val();
            }
        }
        self.sends.next = self.stage.val() == Stage::Send && !self.starved.val();
        self.loads.next = self.slice.s_axis.tready.val()
            && ((self.sends.val() && self.diagonal.val()) || self.stage.val() == Stage::Start);
        if self.slice.s_axis.tready.val() && self.sends.val() {
            self.diagonal.next = !self.diagonal.val();
        }
        if self.loads.val() {
            self.falling.next = self.rising.val();
            self.falling_on.next = self.rising_on.val();
            self.rising.next = self.next_chip.val() && !self.spent.val();
            self.rising_on.next = !self.spent.val();
            self.spent.next = self.spent.val() || self.chip_ends.val();
            self.chip.next = self.chip.val() + 1;
            if self.from_encoder.val() {
                self.whitening.next = ((self.whitening.val() ^ (self.whitening.val() >> 5)) << 8)
                    | (self.whitening.val() >> 1);
            }
            if self.chip.val().all() {
                if self.header.val() >= 12 && !(self.has_code.val() && self.coded.val()) {
                    self.symbol.next = self.store.read_data.val() >> (self.place.val() & 4);
                    self.next_place.next = self.place.val() + 4;
                    self.last_symbol.next = self.at_end.val() && self.place.val().get_bit(2);
                } else if self.has_code.val() && self.header.val() == 18 {
                    self.from_encoder.next = true;
                } else {
                    self.header.next = self.header.val() + 1;
                    self.inverted.next = self.has_code.val() && self.header.val() >= 12;
                    if self.has_code.val() && self.header.val() >= 16 {
                        self.symbol.next = self.number.val();
                    } else if self.has_code.val() && self.header.val() >= 12 {
                        self.symbol.next = self.length.val() >> ((self.header.val() & 2) << 1);
                    } else if self.header.val() >= 10 {
                        self.symbol.next = self.phr.val() >> ((self.header.val() & 1) << 2);
                    } else if self.header.val() == 9 {
                        self.symbol.next = self.sfd_second.val();
                    } else if self.header.val() == 8 {
                        self.symbol.next = self.sfd_first.val();
                    }
                }
            }
        }
        self.place.next = self.next_place.val();
        self.store.read.next = self.stage.val() == Stage::Start || self.stage.val() == Stage::Send;
        self.store.read_address.next = self.next_place.val() >> 3;

        comment!("Even chips rise on I. The count is already that of the next chip.");
        self.slice.s_axis.tvalid.next = self.sends.val();
        self.slice.s_axis.tlast.next = self.diagonal.val() && !self.rising_on.val();
        if self.chip.val().get_bit(0) {
            self.shape.next = (bits(self.diagonal.val(), 1) << 4)
                | (bits(self.falling_on.val(), 1) << 3)
                | (bits(self.falling.val(), 1) << 2)
                | (bits(self.rising_on.val() && self.diagonal.val(), 1) << 1)
                | self.rising.val();
        } else {
            self.shape.next = (bits(self.diagonal.val(), 1) << 4)
                | (bits(self.rising_on.val() && self.diagonal.val(), 1) << 3)
                | (bits(self.rising.val(), 1) << 2)
                | (bits(self.falling_on.val(), 1) << 1)
                | self.falling.val();
        }
        if self.boosts.val() {
            self.slice.s_axis.tdata.next =
                (bits(self.from_encoder.val(), 1) << 5) | self.shape.val();
        } else {
            self.slice.s_axis.tdata.next = self.shape.val();
        }
        for i in 0..2 {
            self.parts[i].next = self.levels[(((self.slice.m_axis.tdata.val() >> 4) << 2)
                | ((self.slice.m_axis.tdata.val() >> (2 * i)) & 3))
                .index()]
            .val();
        }
        if self.band_bits.val() == 0 {
            Stream::join(&mut self.slice.m_axis, &mut self.m_axis);
            self.m_axis.tdata.next = self.parts.val();
        }
        for i in 0..self.shaper.len() {
            self.slice.s_axis.tdata.next =
                (self.band.val() << 2) | (bits(self.rising_on.val(), 1) << 1) | self.rising.val();
            Stream::join(&mut self.slice.m_axis, &mut self.shaper[i].s_axis);
            Stream::join(&mut self.shaper[i].m_axis, &mut self.m_axis);
        }

        if self.stage.val() == Stage::Load {
            self.place.next = 0.into();
            self.header.next = 1.into();
            self.symbol.next = 0.into();
            self.chip.next = 0.into();
            self.whitening.next = self.seed.val();
            self.inverted.next = false;
            self.from_encoder.next = false;
            self.last_symbol.next = false;
            self.spent.next = false;
            self.rising.next = false;
            self.rising_on.next = false;
            self.diagonal.next = false;
        }
        if self.loads.val() && self.stage.val() == Stage::Start {
            self.stage.next = Stage::Send;
            self.feeding.next = self.has_code.val() && self.coded.val() && self.fits.val();
        }
        if self.rst.val()
            || (self.loads.val()
                && ((self.stage.val() == Stage::Start && !self.fits.val())
                    || self.slice.s_axis.tlast.val()))
        {
            self.stage.next = Stage::Load;
            self.length.next = 0.into();
            self.sum.next = 0.into();
            self.feeding.next = false;
        }
    }
}
