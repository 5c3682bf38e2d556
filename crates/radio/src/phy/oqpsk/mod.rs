//! The 2.4 GHz O-QPSK PHY of IEEE 802.15.4.

mod hardware;

use super::{Burst, Frame, Modem, Phy, Receiver, Settings, Transmitter};
use crate::{Complex32, pcap};
use chipwright_base::Result;
use chipwright_catalog::{
    Request, Selection,
    modems::oqpsk::{Radio, STANDARD},
};
use chipwright_golden::{
    codes::crc,
    engine::Engine,
    modems::oqpsk::{
        self, Reception, float,
        frame::{self, PayloadCode},
    },
};

pub static PHY: Phy =
    Phy { name: "oqpsk", flags: &[], modem: |settings| Ok(Box::new(Oqpsk::new(settings)?)) };

#[derive(Clone)]
struct Oqpsk {
    engine: Engine,
    code: Selection,
    radio: Radio,
}

impl Oqpsk {
    fn new(settings: &Settings) -> Result<Self> {
        let mut request = settings.code.clone();
        request.code.get_or_insert_with(|| STANDARD.to_owned());
        let code = request.select()?;
        Ok(Self { engine: settings.engine, radio: Radio::new(&code)?, code })
    }

    fn float_receiver(&self) -> Result<float::Receiver> {
        let payload = match &self.radio.payload {
            Some((code, selection)) => Some((code.clone(), selection.decoder(self.engine)?)),
            None => None,
        };
        let standard = Request::named(STANDARD).select()?.decoder(self.engine)?;
        let fcs = Request::named("fcs-16").select()?.decoder(self.engine)?;
        Ok(float::Receiver::new(float::Decoders { standard, fcs, payload }))
    }

    fn frames(&self, receptions: Vec<Reception>) -> Vec<Frame> {
        let frame = |found: Reception| {
            let payload = self.radio.payload.as_ref().filter(|_| found.coded);
            Frame {
                psdu: found.psdu,
                fcs_ok: found.fcs_ok,
                fcs_bytes: 2,
                sample: found.sample,
                code: payload.map_or(STANDARD, |(_, selection)| &selection.name).to_owned(),
                cfo_hz: Some(found.cfo_hz.round()),
                rssi_db: Some((found.rssi_db * 10.0).round() / 10.0),
                lqi: Some(found.lqi),
            }
        };
        receptions.into_iter().map(frame).collect()
    }
}

impl Modem for Oqpsk {
    fn sample_rate(&self) -> f64 {
        oqpsk::SAMPLE_RATE
    }

    fn chip_rate(&self) -> f64 {
        oqpsk::CHIP_RATE
    }

    fn link(&self) -> pcap::Link {
        pcap::Link::Ieee802154
    }

    fn transmitter(&self) -> Result<Box<dyn Transmitter>> {
        let coded = self.radio.payload.is_some();
        match self.engine {
            Engine::Float => Ok(Box::new(self.clone())),
            Engine::Model => hardware::model_transmitter(self.code.core("oqpsk-tx")?, coded),
            Engine::Rtl => hardware::rtl_transmitter(self.code.core("oqpsk-tx")?, coded),
        }
    }

    fn receiver(&self) -> Result<Box<dyn Receiver>> {
        let modem = self.clone();
        Ok(match self.engine {
            Engine::Float => Box::new(FloatReceiver {
                receiver: self.float_receiver()?,
                modem,
                other_code: None,
            }),
            Engine::Model => {
                let payload = self.radio.payload.as_ref().map(|(code, _)| code.clone());
                let core = hardware::Model::new(self.radio.bank()?, payload);
                Box::new(hardware::FixedReceiver::new(modem, core))
            }
            Engine::Rtl => {
                let core = hardware::Verilog::new(&self.code.core("oqpsk-rx")?)?;
                Box::new(hardware::FixedReceiver::new(modem, core))
            }
        })
    }
}

impl Transmitter for Oqpsk {
    fn transmit(&mut self, payload: &[u8], rate: f64) -> Result<Burst> {
        let psdu = crc::Spec::Fcs16.append(payload);
        let mut samples = oqpsk::modulate(&self.radio.chips(&psdu)?, rate);
        if self.radio.boosts() {
            let header = (frame::BOOSTED_CHIPS as f64 * rate / oqpsk::CHIP_RATE).ceil() as usize;
            samples.iter_mut().skip(header).for_each(|sample| *sample /= frame::BOOST);
        }
        Ok(Burst { samples, psdu })
    }
}

struct FloatReceiver {
    modem: Oqpsk,
    receiver: float::Receiver,
    other_code: Option<u8>,
}

impl Receiver for FloatReceiver {
    fn push(&mut self, samples: &[Complex32]) -> Result<Vec<Frame>> {
        Ok(self.modem.frames(self.receiver.push(samples)?))
    }

    fn finish(&mut self) -> Result<Vec<Frame>> {
        let frames = self.receiver.finish()?;
        self.other_code = self.receiver.other_code();
        self.receiver.restart();
        Ok(self.modem.frames(frames))
    }

    fn notes(&self) -> Vec<String> {
        let other = self.other_code.and_then(PayloadCode::name_of);
        let other = other.map(|name| format!("a frame was passed over that needs --code {name}"));
        other.into_iter().collect()
    }
}
