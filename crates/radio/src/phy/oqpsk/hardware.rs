//! What the O-QPSK cores need around them.

use super::options::Oqpsk;
use crate::phy::hardware::{Adapter, Demodulator, Modulator, Read, payload_beats, unit_sample};
use crate::phy::{Burst, Frame};
use crate::{Complex32, level::Leveller, resample};
use chipwright_base::{Error, Result};
use chipwright_cosim::{Device, Stream};
use chipwright_golden::{
    codes::crc,
    modems::iq::{Sample, quantise},
    modems::oqpsk::{
        Band, Reception,
        design::{Design, WARM_UP, transmitter_user},
        fixed,
        frame::{self, PayloadCode},
    },
};

/// The bit-exact model of a receiver core.
pub struct Model {
    design: Design,
    payload: Option<PayloadCode>,
    receiver: fixed::Receiver,
}

impl Model {
    pub fn new(design: Design, payload: Option<PayloadCode>) -> Self {
        Self { design, receiver: fixed::Receiver::new(design, payload.clone()), payload }
    }
}

impl Demodulator<Reception> for Model {
    fn push(&mut self, samples: &[Sample]) -> Result<Vec<Reception>> {
        self.receiver.push(samples)
    }

    fn finish(&mut self) -> Result<Vec<Reception>> {
        *self = Self::new(self.design, self.payload.take());
        Ok(Vec::new())
    }
}

/// Reads the records of the receiver core of `band`.
pub fn reader(band: Band) -> impl Read<Reception> {
    move |record: Vec<u8>, fcs_ok, taken| fixed::reception_in(band, &record, fcs_ok, taken)
}

/// The samples whose mean stands for the DC offset at the start of a stream.
const FIRST_SAMPLES: usize = 64;

/// Pads a stream for as long as the core needs, so that a frame at either end of it is heard, and a
/// DC offset makes no step.
pub struct Padded {
    modem: Oqpsk,
    design: Design,
    /// The latest sample, once the stream has begun.
    latest: Option<Sample>,
}

impl Padded {
    pub fn new(modem: Oqpsk, design: Design) -> Self {
        Self { modem, design, latest: None }
    }

    /// The level that brings the core's DC filter to the mean of `samples` as its warm-up ends.
    fn settling(&self, samples: &[Sample]) -> Sample {
        let first = &samples[..samples.len().min(FIRST_SAMPLES)];
        let sum: Complex32 =
            first.iter().map(|it| Complex32::new(it.re.into(), it.im.into())).sum();
        let share = 1.0 - (-(WARM_UP as f32) / (1 << self.design.dc_shift) as f32).exp();
        quantise(sum / (share * first.len() as f32))
    }
}

impl Adapter for Padded {
    type Found = Reception;

    fn feed(
        &mut self,
        samples: &[Complex32],
        end: bool,
        leveller: &mut Leveller,
    ) -> Vec<Vec<Sample>> {
        let samples = leveller.push(samples, end);
        let begins = self.latest.is_none() && !samples.is_empty();
        let before = begins.then(|| vec![self.settling(&samples); WARM_UP]);
        self.latest = samples.last().copied().or(self.latest);
        let after = end.then(|| vec![self.latest.take().unwrap_or_default(); self.design.flush()]);
        [before, Some(samples), after].into_iter().flatten().collect()
    }

    fn frames(&self, mut found: Vec<Reception>, _: u64, leveller: &Leveller) -> Vec<Frame> {
        let measured = frame::HEADER_SYMBOLS * self.modem.band().symbol_samples();
        for frame in &mut found {
            frame.sample = frame.sample.saturating_sub(WARM_UP as u64);
            frame.rssi_db -= leveller.gain_db(frame.sample + measured as u64);
        }
        self.modem.frames(found)
    }
}

impl Modulator for Oqpsk {
    fn modulate<D: Device>(
        &self,
        core: &mut Stream<D>,
        payload: &[u8],
        rate: f64,
    ) -> Result<Burst> {
        let psdu = crc::Spec::Fcs16.append(payload);
        frame::check_length(psdu.len())?;
        let beats =
            payload_beats(payload, transmitter_user(self.band(), self.radio.payload.is_some()));
        let sent = core.timed(&[beats])?.0.pop().ok_or_else(|| {
            Error::input(format!("the transmitter has no coded frame of {} bytes", psdu.len()))
                .note("a coded payload must suit its code, and last no longer than the longest standard one")
        })?;
        let samples: Vec<Complex32> = sent.iter().map(unit_sample).collect();
        Ok(Burst { psdu, samples: resample::convert(&samples, self.band().sample_rate(), rate) })
    }
}
