//! Miclea's ultra-narrowband link, in a frame of chipwright's own.

use super::{Burst, Frame, Modem, Phy, Receiver, Settings, Transmitter, modem::check_duration};
use crate::{Complex32, board::driver::Open, pcap, tuning};
use chipwright_base::{Error, Result};
use chipwright_catalog::{Selection, modems};
use chipwright_golden::{
    codes::crc,
    engine::{Encoder, Engine},
    gain::GainControl,
    modems::unb::{self, Interleaving, Reception},
    params::Flag,
};

const SYMBOL_RATE: Flag = Flag::value("symbol-rate", "HZ", "Symbols per second");
/// The first of the link types that pcap leaves to private use.
const USER_0: u32 = 147;
pub static PHY: Phy = Phy {
    name: modems::unb::PHY.name,
    flags: &[SYMBOL_RATE, Interleaving::FLAG],
    modem: |settings| Ok(Box::new(Unb::new(settings)?)),
};

/// No board holds it.
pub const DRIVER: Option<Open> = None;

#[derive(Clone)]
struct Unb {
    selection: Selection,
    engine: Engine,
    symbol_rate: f64,
    interleaving: Interleaving,
}

impl Unb {
    fn new(settings: &Settings) -> Result<Self> {
        let mut request = settings.code.clone();
        request.code.get_or_insert_with(|| modems::unb::PHY.usual_code.to_owned());
        let symbol_rate = settings.flags.text(SYMBOL_RATE.name).map(tuning::parse_hz).transpose();
        let symbol_rate = symbol_rate.map_err(|error| error.at("--symbol-rate"))?;
        let symbol_rate = symbol_rate.unwrap_or(unb::SYMBOL_RATE);
        if !(50.0..=1e6).contains(&symbol_rate) {
            return Err(Error::input(format!(
                "--symbol-rate is from 50 to 1e6, not {symbol_rate}"
            )));
        }
        let interleaving = Interleaving::from_params(&settings.flags)?;
        let selection = request.select()?;
        unb::Layout::new(selection.code.as_ref(), 16, interleaving)?;
        Ok(Self { selection, engine: settings.engine, symbol_rate, interleaving })
    }

    fn frames(&self, receptions: Vec<Reception>) -> Vec<Frame> {
        let frame = |found: Reception| Frame {
            psdu: found.psdu,
            fcs_ok: found.fcs_ok,
            fcs_bytes: 2,
            sample: found.sample,
            code: self.selection.name.clone(),
            cfo_hz: Some((found.offset * self.symbol_rate).round() as f32 + 0.0),
            rssi_db: Some(crate::phy::tenths(found.rssi_db)),
            ..Frame::default()
        };
        receptions.into_iter().map(frame).collect()
    }
}

impl Modem for Unb {
    fn sample_rate(&self) -> f64 {
        self.symbol_rate * unb::SAMPLES_PER_SYMBOL as f64
    }

    fn chip_rate(&self) -> f64 {
        4.0 * self.symbol_rate
    }

    fn link(&self) -> pcap::LinkType {
        pcap::LinkType::Plain(USER_0)
    }

    fn transmitter(&self) -> Result<Box<dyn Transmitter>> {
        Ok(Box::new(Sending(self.clone(), self.selection.encoder(self.engine)?)))
    }

    fn receiver(&self) -> Result<Box<dyn Receiver>> {
        let (code, decoder) = (self.selection.code.clone(), self.selection.decoder(self.engine)?);
        let control = GainControl::of(code.as_ref(), self.engine);
        let receiver = unb::Receiver::new(code, decoder, self.interleaving).under(control);
        Ok(Box::new(Receiving { modem: self.clone(), receiver, verdicts: [0; 2], garbled: false }))
    }
}

struct Sending(Unb, Box<dyn Encoder>);

impl Transmitter for Sending {
    fn transmit(&mut self, payload: &[u8], rate: f64) -> Result<Burst> {
        let Self(Unb { selection, symbol_rate, interleaving, .. }, encoder) = self;
        let psdu = crc::Spec::Fcs16.append(payload);
        let symbols = unb::frame(&psdu, selection.code.as_ref(), encoder.as_mut(), *interleaving)?;
        check_duration(symbols.len() as f64 / *symbol_rate, rate)?;
        Ok(Burst { psdu, samples: unb::waveform(&symbols, rate / *symbol_rate) })
    }
}

struct Receiving {
    modem: Unb,
    receiver: unb::Receiver,
    /// This stream's frames with a bad FCS, and with a good one.
    verdicts: [u64; 2],
    /// Whether the stream that ended had only bad ones.
    garbled: bool,
}

impl Receiving {
    fn count(&mut self, found: Vec<Reception>) -> Vec<Frame> {
        found.iter().for_each(|frame| self.verdicts[usize::from(frame.fcs_ok)] += 1);
        self.modem.frames(found)
    }
}

impl Receiver for Receiving {
    fn push(&mut self, samples: &[Complex32]) -> Result<Vec<Frame>> {
        self.receiver.push(samples).map(|found| self.count(found))
    }

    fn finish(&mut self) -> Result<Vec<Frame>> {
        let frames = self.receiver.finish().map(|found| self.count(found));
        self.garbled = matches!(std::mem::take(&mut self.verdicts), [bad, 0] if bad > 0);
        frames
    }

    fn notes(&self) -> Vec<String> {
        let partly = "the decoder ran in Verilog, and the rest of the receiver in floating point";
        let unlike =
            "a frame does not name its code: --code and --interleaver must be the sender's";
        let notes = [(self.garbled, unlike), (self.modem.engine == Engine::Rtl, partly)];
        notes.into_iter().filter(|note| note.0).map(|note| note.1.to_owned()).collect()
    }
}
