//! IEEE 802.11b: Barker spreading at 1 and 2 Mb/s, and complementary code keying at 5.5 and 11.

use super::{Burst, Frame, Modem, Phy, Receiver, Settings, Transmitter, modem::check_duration};
use crate::{Complex32, board::driver::Open, channel::Channel, dc::Centring, pcap};
use chipwright_base::{Error, Result};
use chipwright_catalog::{
    Selection,
    codes::cck::{self, Demodulator},
    modems,
};
use chipwright_golden::{
    bits,
    codes::{
        cck::{CHIP_RATE, equaliser::Kind},
        crc,
    },
    engine::{Encoder, Engine},
    modems::cck::{
        plcp::{self, Preamble, Rate},
        pulse,
        sync::{Capture, Payload, SAMPLE_RATE, Synchroniser},
    },
    params::Flag,
};

/// Barker symbols per second.
const BARKER_RATE: f64 = 1e6;
const BARKER: Flag =
    Flag::value("barker", "1|2", "cck: send the payload at this many Mb/s, without CCK");
pub static PHY: Phy = Phy {
    name: modems::cck::PHY.name,
    flags: &[Preamble::FLAG, BARKER, Kind::FLAG],
    modem: |settings| Ok(Box::new(Cck::new(settings)?)),
};

/// No board holds it.
pub const DRIVER: Option<Open> = None;

#[derive(Clone)]
struct Cck {
    /// The code to send.
    selection: Selection,
    /// The codes of 5.5 and 11 Mb/s, of which a header names one.
    codes: [Selection; 2],
    engine: Engine,
    preamble: Preamble,
    rate: Rate,
    kind: Kind,
}

impl Cck {
    fn new(settings: &Settings) -> Result<Self> {
        let mut request = settings.code.clone();
        request.code.get_or_insert_with(|| cck::STANDARD.to_owned());
        let selection = request.select()?;
        let coded = Rate::of(cck::spec(&selection)?)?;
        let barker =
            settings.flags.choice(BARKER.name, &[("1", Rate::Barker1), ("2", Rate::Barker2)])?;
        let code = |bits: usize| request.clone().with("symbol-bits", bits).select();
        Ok(Self {
            selection,
            codes: [code(4)?, code(8)?],
            engine: settings.engine,
            preamble: Preamble::from_params(&settings.flags)?,
            rate: barker.unwrap_or(coded),
            kind: Kind::from_params(&settings.flags)?,
        })
    }
}

impl Modem for Cck {
    fn sample_rate(&self) -> f64 {
        SAMPLE_RATE
    }

    fn chip_rate(&self) -> f64 {
        CHIP_RATE
    }

    fn link(&self) -> pcap::LinkType {
        pcap::LinkType::Radiotap
    }

    fn channels(&self) -> Vec<Channel> {
        Channel::ieee80211().collect()
    }

    fn transmitter(&self) -> Result<Box<dyn Transmitter>> {
        if self.engine == Engine::Rtl && self.rate.barker_bits().is_some() {
            return Err(Error::input("the Barker rates have no core").help("use --engine model"));
        }
        Ok(Box::new(Sending(self.clone(), self.selection.encoder(self.engine)?)))
    }

    fn receiver(&self) -> Result<Box<dyn Receiver>> {
        let make = |code| Demodulator::new(code, self.kind, self.engine);
        let demodulators = [make(&self.codes[0])?, make(&self.codes[1])?];
        let (centring, sync) = (Centring::new(SAMPLE_RATE / BARKER_RATE), Synchroniser::default());
        Ok(Box::new(Receiving { centring, sync, demodulators, engine: self.engine }))
    }
}

struct Sending(Cck, Box<dyn Encoder>);

impl Transmitter for Sending {
    fn transmit(&mut self, payload: &[u8], rate: f64) -> Result<Burst> {
        let psdu = crc::Spec::Fcs32.append(payload);
        let chips = plcp::frame(&psdu, self.0.preamble, self.0.rate, self.1.as_mut())?;
        check_duration(chips.len() as f64 / CHIP_RATE, rate)?;
        Ok(Burst { psdu, samples: pulse::waveform(&chips, rate / CHIP_RATE) })
    }
}

struct Receiving {
    centring: Centring,
    sync: Synchroniser,
    demodulators: [Demodulator; 2],
    engine: Engine,
}

impl Receiving {
    fn take(&mut self, samples: &[Complex32], end: bool) -> Result<Vec<Frame>> {
        let found = self.sync.push_measured(&self.centring.push(samples, end), end);
        found.into_iter().map(|(capture, level_db)| self.frame(capture, level_db)).collect()
    }

    fn frame(&mut self, capture: Capture, level_db: f32) -> Result<Frame> {
        let Capture { header, sample, cfo_hz, mut scrambler, payload } = capture;
        let scrambled = match payload {
            Payload::Bits(bits) => bits,
            Payload::Chips { channel, mut received } => {
                let demodulator = &mut self.demodulators[usize::from(header.rate == Rate::Cck11)];
                demodulator.track(&channel, &mut received, 8 * header.bytes);
                demodulator.decode(&channel, &received, 8 * header.bytes)?
            }
        };
        let psdu = bits::to_bytes(&scrambler.descramble(&scrambled));
        let code = match header.rate {
            Rate::Barker1 => "barker-1",
            Rate::Barker2 => "barker-2",
            Rate::Cck5 => "cck-5.5",
            Rate::Cck11 => "cck-11",
        };
        Ok(Frame {
            fcs_ok: crc::Spec::Fcs32.verify(&psdu),
            psdu,
            fcs_bytes: 4,
            sample,
            code: code.to_owned(),
            cfo_hz: Some(cfo_hz.round() as f32),
            rssi_db: Some(crate::phy::tenths(level_db)),
            ..Frame::default()
        })
    }
}

impl Receiver for Receiving {
    fn push(&mut self, samples: &[Complex32]) -> Result<Vec<Frame>> {
        self.take(samples, false)
    }

    fn finish(&mut self) -> Result<Vec<Frame>> {
        self.take(&[], true)
    }

    fn notes(&self) -> Vec<String> {
        let partly = "CCK payloads were filtered, equalised and decoded in Verilog; synchronisation, \
                      carrier tracking, the channel estimate and the Barker rates ran in floating point";
        (self.engine == Engine::Rtl).then(|| partly.to_owned()).into_iter().collect()
    }
}
