//! What the SUN FSK cores need around them.

use super::Sun;
use crate::phy::hardware::{
    self, Adapter, Demodulator, Modulator, Verilog, payload_beats, unit_sample,
};
use crate::phy::{Burst, Frame, Receiver};
use crate::{Complex32, dc::Centring, level::Leveller, resample};
use chipwright_base::{Error, Result};
use chipwright_catalog::{Instance, Request, modems::sun::BOTH_CODES};
use chipwright_cosim::{Device, Stream};
use chipwright_golden::{
    engine::Engine,
    modems::iq::Sample,
    modems::sun::{
        OVERSAMPLING,
        design::{self, FLUSH},
        fixed::{self, Event, Record},
    },
};

/// The samples in a symbol at which the transmitter works, if the recording's rate does not suit.
const TRANSMITTER_OVERSAMPLING: f64 = 80.0;

pub fn core(name: &str) -> Result<Instance> {
    Request::named(BOTH_CODES).core(name)
}

/// The receiver of the `model` or the `rtl` engine.
pub fn receiver(modem: Sun) -> Result<Box<dyn Receiver>> {
    let user =
        design::receiver_user(OVERSAMPLING as f64, modem.modulation.index, modem.codings()[0]);
    let adapter = Centred { modem, user, centring: Centring::new(OVERSAMPLING as f64) };
    Ok(if adapter.modem.engine == Engine::Rtl {
        let read = |bytes, fcs_ok, _| Some(Record { bytes, fcs_ok });
        hardware::receiver(adapter, Verilog::new(&core("sun-fsk-rx")?, user, read)?)
    } else {
        hardware::receiver(adapter, Model { receiver: fixed::Receiver::default(), user })
    })
}

/// The bit-exact model of `sun-fsk-rx`.
struct Model {
    receiver: fixed::Receiver,
    user: u64,
}

impl Demodulator<Record> for Model {
    fn push(&mut self, samples: &[Sample]) -> Result<Vec<Record>> {
        let record = |&sample: &Sample| match self.receiver.step(sample, self.user)? {
            Event::Frame(record) => Some(record),
            Event::Header(_) => None,
        };
        Ok(samples.iter().filter_map(record).collect())
    }

    fn finish(&mut self) -> Result<Vec<Record>> {
        self.receiver = fixed::Receiver::default();
        Ok(Vec::new())
    }
}

/// Removes the DC offset, and ends a stream with silence.
struct Centred {
    modem: Sun,
    /// The receiver's `tuser`.
    user: u64,
    centring: Centring,
}

impl Adapter for Centred {
    type Found = Record;

    fn feed(
        &mut self,
        samples: &[Complex32],
        end: bool,
        leveller: &mut Leveller,
    ) -> Vec<Vec<Sample>> {
        let mut samples = leveller.push(&self.centring.push(samples, end), end);
        if end {
            samples.extend([Sample::default(); FLUSH * OVERSAMPLING]);
        }
        vec![samples]
    }

    fn frames(&self, records: Vec<Record>, taken: u64, leveller: &Leveller) -> Vec<Frame> {
        let preamble_bytes = self.modem.format.preamble_bytes;
        let read = |record: &Record| {
            let mut found = record.reception(self.user, taken, preamble_bytes)?;
            let sfd = found.sample + (8 * preamble_bytes * OVERSAMPLING) as u64;
            found.rssi_db -= leveller.gain_db(sfd);
            Some(found)
        };
        self.modem.frames(records.iter().filter_map(read).collect())
    }
}

impl Modulator for Sun {
    fn modulate<D: Device>(
        &self,
        core: &mut Stream<D>,
        payload: &[u8],
        rate: f64,
    ) -> Result<Burst> {
        self.symbols(payload, rate)?;
        if payload.is_empty() {
            return Err(Error::input("the transmitter core needs at least a byte before the FCS")
                .help("--engine float sends an empty frame"));
        }
        let suits = (10.0..=256.0).contains(&(rate / self.symbol_rate));
        let own_rate = if suits { rate } else { TRANSMITTER_OVERSAMPLING * self.symbol_rate };
        let user =
            design::transmitter_user(own_rate / self.symbol_rate, self.modulation, &self.format);
        let (mut samples, mut ended) = (Vec::new(), false);
        payload_beats(payload, user)
            .into_iter()
            .try_for_each(|beat| core.send(beat, &mut |_| ()))?;
        while !ended {
            let beat = core.receive()?.ok_or_else(|| Error::check("the transmitter core hangs"))?;
            samples.push(unit_sample(&beat));
            ended = beat.last;
        }
        Ok(Burst {
            psdu: self.format.psdu(payload)?,
            samples: resample::convert(&samples, own_rate, rate),
        })
    }
}
