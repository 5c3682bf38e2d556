//! The `model` and `rtl` engines: the cores, behind level setting and resampling.

use super::Oqpsk;
use crate::phy::{Burst, Frame, Receiver, Transmitter};
use crate::{Complex32, level::Leveller, resample};
use chipwright_base::{Error, Result};
use chipwright_catalog::Instance;
use chipwright_cosim::{Device, Modelled, Ports, Stream};
use chipwright_golden::{
    codes::crc,
    modems::oqpsk::{
        Reception, SAMPLE_RATE, SYMBOL_SAMPLES,
        design::{Bank, ENVELOPE, FLUSH, WARM_UP},
        fixed::{self, Sample},
        frame::{self, PayloadCode},
    },
    stream::Beat,
};

/// `oqpsk-rx`, or its bit-exact model.
pub trait Demodulate: Send {
    fn push(&mut self, samples: &[Sample]) -> Result<Vec<Reception>>;

    /// Returns the frames still inside, and resets.
    fn finish(&mut self) -> Result<Vec<Reception>>;
}

pub struct Model {
    bank: Bank,
    payload: Option<PayloadCode>,
    receiver: fixed::Receiver,
}

impl Model {
    pub fn new(bank: Bank, payload: Option<PayloadCode>) -> Self {
        Self { bank, receiver: fixed::Receiver::new(bank, payload.clone()), payload }
    }
}

impl Demodulate for Model {
    fn push(&mut self, samples: &[Sample]) -> Result<Vec<Reception>> {
        self.receiver.push(samples)
    }

    fn finish(&mut self) -> Result<Vec<Reception>> {
        *self = Self::new(self.bank, self.payload.take());
        Ok(Vec::new())
    }
}

pub struct Verilog {
    stream: Stream<Ports>,
    records: Records,
}

#[derive(Default)]
struct Records {
    taken: u64,
    open: Vec<u8>,
    whole: Vec<Reception>,
}

impl Records {
    fn take(&mut self, beat: Beat) {
        self.open.push(beat.data.low() as u8);
        if beat.last {
            self.whole.extend(fixed::reception(&self.open, beat.user == 0, self.taken));
            self.open.clear();
        }
    }
}

impl Verilog {
    pub fn new(core: &Instance) -> Result<Self> {
        Ok(Self { stream: core.stream()?, records: Records::default() })
    }
}

impl Demodulate for Verilog {
    fn push(&mut self, samples: &[Sample]) -> Result<Vec<Reception>> {
        for &sample in samples {
            self.stream.send(fixed::to_beat(sample, false), &mut |beat| self.records.take(beat))?;
            self.records.taken += 1;
        }
        Ok(std::mem::take(&mut self.records.whole))
    }

    fn finish(&mut self) -> Result<Vec<Reception>> {
        while let Some(beat) = self.stream.receive()? {
            self.records.take(beat);
        }
        self.stream.reset()?;
        Ok(std::mem::take(&mut self.records).whole)
    }
}

pub struct FixedReceiver<D> {
    modem: Oqpsk,
    core: D,
    leveller: Leveller,
    /// The latest sample, once the stream has begun.
    latest: Option<Sample>,
}

impl<D: Demodulate> FixedReceiver<D> {
    pub fn new(modem: Oqpsk, core: D) -> Self {
        Self { modem, core, leveller: Leveller::default(), latest: None }
    }

    /// The first and last samples are held for as long as the core needs, so that a frame at
    /// either end of the stream is heard, and a DC offset makes no step.
    fn run(&mut self, samples: &[Complex32], end: bool) -> Result<Vec<Frame>> {
        let samples = self.leveller.push(samples, end);
        if let (None, Some(&first)) = (self.latest, samples.first()) {
            self.core.push(&[first; WARM_UP])?;
        }
        self.latest = samples.last().copied().or(self.latest);
        let mut found = self.core.push(&samples)?;
        if end {
            found.extend(self.core.push(&[self.latest.take().unwrap_or_default(); FLUSH])?);
            found.extend(self.core.finish()?);
        }
        let measured = (frame::SHR_SYMBOLS + 2 + frame::EXTENSION_SYMBOLS) * SYMBOL_SAMPLES;
        for frame in &mut found {
            frame.sample = frame.sample.saturating_sub(WARM_UP as u64);
            frame.rssi_db -= self.leveller.gain_db(frame.sample + measured as u64);
        }
        Ok(self.modem.frames(found))
    }
}

impl<D: Demodulate> Receiver for FixedReceiver<D> {
    fn push(&mut self, samples: &[Complex32]) -> Result<Vec<Frame>> {
        self.run(samples, false)
    }

    fn finish(&mut self) -> Result<Vec<Frame>> {
        let frames = self.run(&[], true);
        self.leveller = Leveller::default();
        frames
    }
}

/// `oqpsk-tx`, or its cycle model.
pub struct FixedTransmitter<D> {
    stream: Stream<D>,
    coded: bool,
}

pub fn model_transmitter(core: Instance, coded: bool) -> Result<Box<dyn Transmitter>> {
    let quiet = core.core().quiet_clocks();
    let stream = Stream::new(Modelled::new(move || core.core().model()), quiet)?;
    Ok(Box::new(FixedTransmitter { stream, coded }))
}

pub fn rtl_transmitter(core: Instance, coded: bool) -> Result<Box<dyn Transmitter>> {
    Ok(Box::new(FixedTransmitter { stream: core.stream()?, coded }))
}

impl<D: Device + Send> Transmitter for FixedTransmitter<D> {
    fn transmit(&mut self, payload: &[u8], rate: f64) -> Result<Burst> {
        let psdu = crc::Spec::Fcs16.append(payload);
        frame::check_length(psdu.len())?;
        let mut beats = Beat::frame(payload.iter().map(|&byte| u64::from(byte)));
        beats.iter_mut().for_each(|beat| beat.user = self.coded.into());
        let sent = self.stream.timed(&[beats])?.0.pop().ok_or_else(|| {
            Error::input(format!("the transmitter has no coded frame of {} bytes", psdu.len()))
                .note("a coded payload must suit its code, and last no longer than the longest standard one")
        })?;
        let unit = |beat: &Beat| {
            let sample = fixed::from_beat(beat);
            Complex32::new(sample.re.into(), sample.im.into()) / ENVELOPE as f32
        };
        let samples: Vec<Complex32> = sent.iter().map(unit).collect();
        Ok(Burst { psdu, samples: resample::convert(&samples, SAMPLE_RATE, rate) })
    }
}
