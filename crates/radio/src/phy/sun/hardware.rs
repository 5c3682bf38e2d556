//! The `model` and `rtl` engines: the cores, behind level setting and resampling.

use super::Sun;
use crate::phy::{Burst, Frame, Receiver, Transmitter};
use crate::{Complex32, dc::Centring, level::Leveller, resample};
use chipwright_base::{Error, Result};
use chipwright_catalog::{Instance, Request, modems::sun::BOTH_CODES};
use chipwright_cosim::{Device, Modelled, Ports, Stream};
use chipwright_golden::{
    modems::sun::{
        OVERSAMPLING,
        design::{self, ENVELOPE, FLUSH},
        fixed::{self, Event, Record, Sample},
    },
    stream::Beat,
};
use std::mem::take;

/// The samples in a symbol at which the transmitter works, if the recording's rate does not suit.
const TRANSMITTER_OVERSAMPLING: f64 = 80.0;

fn core(name: &str) -> Result<Instance> {
    Request::named(BOTH_CODES).core(name)
}

/// `sun-fsk-rx`, or its bit-exact model.
trait Demodulate: Send {
    fn push(&mut self, samples: &[Sample], user: u64) -> Result<Vec<Record>>;

    /// Returns the frames still inside, and resets.
    fn finish(&mut self) -> Result<Vec<Record>>;
}

impl Demodulate for fixed::Receiver {
    fn push(&mut self, samples: &[Sample], user: u64) -> Result<Vec<Record>> {
        let record = |&sample: &Sample| match self.step(sample, user)? {
            Event::Frame(record) => Some(record),
            Event::Header(_) => None,
        };
        Ok(samples.iter().filter_map(record).collect())
    }

    fn finish(&mut self) -> Result<Vec<Record>> {
        *self = Self::default();
        Ok(Vec::new())
    }
}

#[derive(Default)]
struct Records {
    open: Vec<u8>,
    whole: Vec<Record>,
}

impl Records {
    fn take(&mut self, beat: Beat) {
        self.open.push(beat.data.low() as u8);
        if beat.last {
            self.whole.push(Record { bytes: take(&mut self.open), fcs_ok: beat.user == 0 });
        }
    }
}

struct Verilog(Stream<Ports>, Records);

impl Demodulate for Verilog {
    fn push(&mut self, samples: &[Sample], user: u64) -> Result<Vec<Record>> {
        let Self(stream, records) = self;
        for &sample in samples {
            let beat = Beat { user, ..fixed::to_beat(sample, false) };
            stream.send(beat, &mut |beat| records.take(beat))?;
        }
        Ok(take(&mut records.whole))
    }

    fn finish(&mut self) -> Result<Vec<Record>> {
        let Self(stream, records) = self;
        while let Some(beat) = stream.receive()? {
            records.take(beat);
        }
        stream.reset()?;
        Ok(take(records).whole)
    }
}

struct FixedReceiver<D> {
    modem: Sun,
    core: D,
    centring: Centring,
    leveller: Leveller,
    taken: u64,
}

fn receiver(modem: Sun, core: impl Demodulate + 'static) -> Box<dyn Receiver> {
    let (centring, leveller) = (Centring::new(OVERSAMPLING as f64), Leveller::default());
    Box::new(FixedReceiver { modem, core, centring, leveller, taken: 0 })
}

pub fn model_receiver(modem: Sun) -> Box<dyn Receiver> {
    receiver(modem, fixed::Receiver::default())
}

pub fn rtl_receiver(modem: Sun) -> Result<Box<dyn Receiver>> {
    Ok(receiver(modem, Verilog(core("sun-fsk-rx")?.stream()?, Records::default())))
}

impl<D: Demodulate> FixedReceiver<D> {
    fn run(&mut self, samples: &[Complex32], end: bool) -> Result<Vec<Frame>> {
        let Sun { modulation, format, .. } = self.modem;
        let user =
            design::receiver_user(OVERSAMPLING as f64, modulation.index, self.modem.codings()[0]);
        let mut samples = self.leveller.push(&self.centring.push(samples, end), end);
        if end {
            samples.extend([Sample::default(); FLUSH * OVERSAMPLING]);
        }
        self.taken += samples.len() as u64;
        let mut records = self.core.push(&samples, user)?;
        if end {
            records.extend(self.core.finish()?);
        }
        let read = |record: &Record| {
            let mut found = record.reception(user, self.taken, format.preamble_bytes)?;
            let sfd = found.sample + (8 * format.preamble_bytes * OVERSAMPLING) as u64;
            found.rssi_db -= self.leveller.gain_db(sfd);
            Some(found)
        };
        Ok(self.modem.frames(records.iter().filter_map(read).collect()))
    }
}

impl<D: Demodulate> Receiver for FixedReceiver<D> {
    fn push(&mut self, samples: &[Complex32]) -> Result<Vec<Frame>> {
        self.run(samples, false)
    }

    fn finish(&mut self) -> Result<Vec<Frame>> {
        let frames = self.run(&[], true);
        (self.leveller, self.taken) = (Leveller::default(), 0);
        frames
    }
}

/// `sun-fsk-tx`, or its cycle model.
struct FixedTransmitter<D>(Sun, Stream<D>);

pub fn model_transmitter(modem: Sun) -> Result<Box<dyn Transmitter>> {
    let core = core("sun-fsk-tx")?;
    let quiet = core.core().quiet_clocks();
    let stream = Stream::new(Modelled::new(move || core.core().model()), quiet)?;
    Ok(Box::new(FixedTransmitter(modem, stream)))
}

pub fn rtl_transmitter(modem: Sun) -> Result<Box<dyn Transmitter>> {
    Ok(Box::new(FixedTransmitter(modem, core("sun-fsk-tx")?.stream()?)))
}

impl<D: Device + Send> Transmitter for FixedTransmitter<D> {
    fn transmit(&mut self, payload: &[u8], rate: f64) -> Result<Burst> {
        let Self(modem, stream) = self;
        modem.symbols(payload, rate)?;
        if payload.is_empty() {
            return Err(Error::input("the transmitter core needs at least a byte before the FCS")
                .help("--engine float sends an empty frame"));
        }
        let suits = (10.0..=256.0).contains(&(rate / modem.symbol_rate));
        let own_rate = if suits { rate } else { TRANSMITTER_OVERSAMPLING * modem.symbol_rate };
        let user =
            design::transmitter_user(own_rate / modem.symbol_rate, modem.modulation, &modem.format);
        let mut beats = Beat::frame(payload.iter().map(|&byte| u64::from(byte))).into_iter();
        let (mut samples, mut ended) = (Vec::new(), false);
        beats.try_for_each(|beat| stream.send(Beat { user, ..beat }, &mut |_| ()))?;
        while !ended {
            let beat =
                stream.receive()?.ok_or_else(|| Error::check("the transmitter core hangs"))?;
            let sample = fixed::from_beat(&beat);
            samples.push(Complex32::new(sample.re.into(), sample.im.into()) / ENVELOPE as f32);
            ended = beat.last;
        }
        Ok(Burst {
            psdu: modem.format.psdu(payload)?,
            samples: resample::convert(&samples, own_rate, rate),
        })
    }
}
