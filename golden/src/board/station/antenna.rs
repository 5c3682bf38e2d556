//! A station's transmitter and front end, which turn round about as fast as the AT86RF215's.

use crate::board::protocol::outcome;
use crate::modems::iq::ENVELOPE;
use crate::modems::oqpsk::{
    Band,
    design::{CODED, PayloadLengths, SUB_GHZ_CODED, band_of},
    frame::{self, PayloadCode},
};
use crate::{codes::crc, engine::Model, stream::Beat};
use num_complex::Complex32;

/// Microseconds from a frame's last byte until the chip can start it, of the amplifier's ramp, and
/// from the frame's end until the chip listens again.
const TIMES: [f64; 3] = [25.0, 8.0, 90.0];

enum Stage {
    Listening,
    /// A burst, the samples until it may start, and whether it has been let go.
    Preparing(Vec<Complex32>, usize, bool),
    /// A burst, and the samples since its start.
    Sending(Vec<Complex32>, usize),
    /// What came of a frame.
    Telling(u8),
}

pub struct Antenna {
    band: Band,
    payload: Option<PayloadCode>,
    bytes: Vec<u8>,
    stage: Stage,
}

impl Antenna {
    pub fn new(band: Band, payload: Option<PayloadCode>) -> Self {
        Self { band, payload, bytes: Vec::new(), stage: Stage::Listening }
    }

    pub fn payload(&self) -> Option<&PayloadCode> {
        self.payload.as_ref()
    }

    fn samples(&self, time: usize) -> usize {
        (TIMES[time] * self.band.sample_rate() / 1e6) as usize
    }

    pub fn is_deaf(&self) -> bool {
        matches!(self.stage, Stage::Preparing(..) | Stage::Sending(..))
    }

    pub fn word(&self) -> Option<Beat> {
        let Stage::Telling(outcome) = self.stage else { return None };
        Some(Beat::new(u64::from(outcome), true))
    }

    /// The burst for a frame, unless the transmitter would drop it.
    fn burst(&self, frame: &[u8], user: u64) -> Option<Vec<Complex32>> {
        let (psdu, sub_ghz) = (crc::Spec::Fcs16.append(frame), self.band.is_sub_ghz());
        let (band, coded) =
            if sub_ghz { (band_of(user), SUB_GHZ_CODED) } else { (self.band, CODED) };
        let payload = self.payload.as_ref().filter(|_| coded.is_set(user));
        let chips = match payload {
            Some(payload) if PayloadLengths::in_band(band, payload).chips[psdu.len()] == 0 => {
                return None;
            }
            Some(payload) => band.coded_frame(&psdu, payload, &mut Model(payload.code.clone())),
            None => band.standard_frame(&psdu),
        };
        let boosted = payload.is_some_and(|payload| frame::is_boosted(payload.number));
        let scaled = |(at, sample): (usize, Complex32)| {
            let fall = if boosted && at >= 2 * frame::BOOSTED_CHIPS { frame::BOOST } else { 1.0 };
            sample * ENVELOPE as f32 / 4096.0 / fall
        };
        let samples =
            band.modulate(&chips.ok()?, band.sample_rate()).into_iter().enumerate().map(scaled);
        Some(std::iter::repeat_n(Complex32::default(), self.samples(1)).chain(samples).collect())
    }

    /// One clock of the MAC, which may give a `byte` or the `go`, or be ready for the word.
    pub fn clock(&mut self, byte: Option<Beat>, go: bool, hears: bool) {
        self.bytes.extend(byte.map(|beat| beat.data.low() as u8));
        if let Some(last) = byte.filter(|beat| beat.last) {
            let frame = std::mem::take(&mut self.bytes);
            let prepared = |burst| Stage::Preparing(burst, self.samples(0), false);
            self.stage = self.burst(&frame, last.user).map_or(Stage::Listening, prepared);
        }
        match &mut self.stage {
            Stage::Listening if go => self.stage = Stage::Telling(outcome::REFUSED),
            Stage::Preparing(.., released) => *released |= go,
            Stage::Telling(_) if hears => self.stage = Stage::Listening,
            _ => {}
        }
    }

    /// Lets a sample's time pass. Returns a burst once the chip listens again after it.
    pub fn pass_sample(&mut self, radiated: &mut Vec<Complex32>) -> Option<Vec<Complex32>> {
        let turnaround = self.samples(2);
        match &mut self.stage {
            Stage::Preparing(burst, 0, true) => {
                self.stage = Stage::Sending(std::mem::take(burst), 0)
            }
            Stage::Preparing(_, left, _) => *left = left.saturating_sub(1),
            Stage::Sending(burst, age) if *age < burst.len() + turnaround => {
                radiated.extend(burst.get(*age));
                *age += 1;
            }
            Stage::Sending(burst, _) => {
                let burst = std::mem::take(burst);
                self.stage = Stage::Telling(outcome::DONE);
                return Some(burst);
            }
            _ => {}
        }
        None
    }
}
