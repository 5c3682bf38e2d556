//! The transmitter: it stores a frame, and then spreads it.

use super::{Serial, shaper::Shaper};
use crate::modems::oqpsk::{
    Band,
    design::{BAND, CODED, PayloadLengths, SUB_GHZ_CODED},
    fixed::{self, Sample},
    frame::{self, Extension},
};
use crate::modems::pn9;
use crate::stream::{Beat, CycleModel, Fifo};
use crate::{bits, codes::crc};
use num_complex::Complex32;
use std::collections::VecDeque;

/// Clocks after a frame's last byte on which no sample leaves: two for the FCS, and one to start.
const LEAD: usize = 3;

/// The cycle model of `oqpsk-tx` and `oqpsk-subghz-tx`.
pub struct Transmitter {
    band: Band,
    /// What follows the slice below 1 GHz, and the band that the frame's last byte named for it.
    shaper: Option<Shaper>,
    named: u64,
    payload: Option<(PayloadLengths, Serial)>,
    bytes: Vec<u8>,
    /// Advancing clocks before the first sample.
    lead: usize,
    /// The chips so far of the frame on the air, and the samples that have left.
    chips: Vec<u8>,
    sent: usize,
    /// The encoder's input and its whitening, and whether it has more chips to give.
    message: VecDeque<Beat>,
    whitening: u16,
    encoding: bool,
    boosted: bool,
    slice: Fifo,
}

impl Transmitter {
    /// [`in_band`](Self::in_band) at 2.4 GHz.
    pub fn new(payload: Option<(PayloadLengths, Serial)>) -> Self {
        Self::in_band(Band::Mhz2450, payload)
    }

    /// The core just after a reset. All bands below 1 GHz have the same one.
    pub fn in_band(band: Band, payload: Option<(PayloadLengths, Serial)>) -> Self {
        Self {
            band,
            shaper: band.is_sub_ghz().then(Shaper::default),
            named: 0,
            payload,
            bytes: Vec::new(),
            lead: 0,
            chips: Vec::new(),
            sent: 0,
            message: VecDeque::new(),
            whitening: 0,
            encoding: false,
            boosted: false,
            slice: Fifo::slice(),
        }
    }

    /// A frame that is too long leaves no chips, and so is dropped once the lead has passed.
    fn close(&mut self, user: u64) {
        let wants_code = if self.band.is_sub_ghz() { SUB_GHZ_CODED } else { CODED }.is_set(user);
        self.named = BAND.get(user);
        let psdu = crc::Spec::Fcs16.append(&std::mem::take(&mut self.bytes));
        (self.lead, self.sent, self.whitening) = (LEAD, 0, frame::WHITENING_SEED);
        self.boosted =
            wants_code && self.payload.as_ref().is_some_and(|it| frame::is_boosted(it.0.number));
        let Some((lengths, _)) = self.payload.as_ref().filter(|_| wants_code) else {
            self.chips = self.band.standard_frame(&psdu).unwrap_or_default();
            return;
        };
        if let Some(&chips) = lengths.chips.get(psdu.len()).filter(|&&chips| chips > 0) {
            let extension = Extension { bytes: psdu.len() as u8, code: lengths.number };
            (self.chips, self.encoding) = (self.band.coded_header(extension, chips), true);
            self.message = Beat::frame(bits::from_bytes(&psdu).into_iter().map(u64::from)).into();
        }
    }

    fn sample(&mut self) -> Beat {
        let last = self.sent == 2 * self.chips.len() + 1;
        let beat = match self.shaper {
            Some(_) => Shaper::beat(self.named, self.chips.get(self.sent / 2).copied(), last),
            None => fixed::to_beat(self.half_sines(), last),
        };
        self.sent += 1;
        if last {
            self.chips.clear();
        }
        beat
    }

    fn half_sines(&self) -> Sample {
        // The pulses of a chip and the one before depend only on its parity.
        let from = (self.sent / 2).saturating_sub(1) & !1;
        let near = &self.chips[from..self.chips.len().min(from + 4)];
        let sample = fixed::modulate(near)[self.sent - 2 * from];
        if self.boosted && self.sent >= 2 * frame::BOOSTED_CHIPS {
            return fixed::quantise(
                Complex32::new(sample.re.into(), sample.im.into()) / frame::BOOST,
            );
        }
        sample
    }
}

impl CycleModel for Transmitter {
    fn ready(&self) -> bool {
        self.slice.ready() && self.lead == 0 && self.chips.is_empty()
    }

    fn output(&self) -> Option<Beat> {
        self.shaper.as_ref().map_or(self.slice.output(), Shaper::output)
    }

    fn clock(&mut self, accepted: Option<Beat>, sink_ready: bool) {
        let started = self.lead == 0;
        let mut sends = self.slice.ready() && started && !self.chips.is_empty();
        if let Some((_, encoder)) = &mut self.payload {
            let needs_chip = sends && self.encoding && self.sent + 1 == 2 * self.chips.len();
            let chip = encoder.output().filter(|_| needs_chip);
            let bit = if started && encoder.ready() { self.message.pop_front() } else { None };
            encoder.clock(bit, needs_chip);
            if let Some(chip) = chip {
                self.chips.push((chip.data.low() as u8 ^ self.whitening as u8) & 1);
                (self.whitening, self.encoding) = (pn9::step(self.whitening), !chip.last);
            }
            sends &= !needs_chip || chip.is_some();
        }
        let result = sends.then(|| self.sample());
        self.lead -= usize::from(self.slice.ready() && !started);
        if let Some(beat) = accepted {
            self.bytes.truncate(frame::MAX_PSDU_BYTES);
            self.bytes.push(beat.data.low() as u8);
            if beat.last {
                self.close(beat.user);
            }
        }
        let mut taken = sink_ready;
        if let Some(shaper) = &mut self.shaper {
            taken = shaper.ready();
            shaper.clock(self.slice.output().filter(|_| taken), sink_ready);
        }
        self.slice.clock(result, taken);
    }
}
