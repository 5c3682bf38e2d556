//! The SUN FSK PHY of IEEE 802.15.4g.

mod hardware;
mod options;

use super::{Burst, Frame, Modem, Phy, Receiver, Transmitter};
use crate::{Complex32, dc::Centring, pcap};
use chipwright_base::Result;
use chipwright_golden::{
    engine::Engine,
    modems::sun::{OVERSAMPLING, Reception, float},
};
pub use options::Sun;

pub(super) static PHY: Phy = Phy {
    name: "sun-fsk",
    flags: options::FLAGS,
    modem: |settings| Ok(Box::new(Sun::new(settings)?)),
};

impl Sun {
    pub(crate) fn frames(&self, receptions: Vec<Reception>) -> Vec<Frame> {
        let frame = |found: Reception| Frame {
            psdu: found.psdu,
            fcs_ok: found.fcs_ok,
            fcs_bytes: (found.format.fcs.width() / 8) as u8,
            sample: found.sample,
            code: found.format.coding.map_or(options::UNCODED, |coding| coding.name()).to_owned(),
            cfo_hz: Some((found.offset * self.symbol_rate as f32).round()),
            rssi_db: Some((found.rssi_db * 10.0).round() / 10.0),
            lqi: Some(found.lqi),
        };
        receptions.into_iter().map(frame).collect()
    }

    /// The symbols of a frame, unless it would be too large at `rate`.
    fn symbols(&self, payload: &[u8], rate: f64) -> Result<Vec<u8>> {
        let symbols = self.format.symbols(payload)?;
        super::check_duration(symbols.len() as f64 / self.symbol_rate, rate)?;
        Ok(symbols)
    }
}

impl Modem for Sun {
    fn sample_rate(&self) -> f64 {
        self.symbol_rate * OVERSAMPLING as f64
    }

    fn chip_rate(&self) -> f64 {
        self.symbol_rate * (1.0 + self.modulation.index)
    }

    fn link(&self) -> pcap::Link {
        pcap::Link::Ieee802154Tap
    }

    fn transmitter(&self) -> Result<Box<dyn Transmitter>> {
        match self.engine {
            Engine::Float => Ok(Box::new(self.clone())),
            Engine::Model => hardware::model_transmitter(self.clone()),
            Engine::Rtl => hardware::rtl_transmitter(self.clone()),
        }
    }

    fn receiver(&self) -> Result<Box<dyn Receiver>> {
        match self.engine {
            Engine::Float => Ok(Box::new(FloatReceiver {
                modem: self.clone(),
                centring: Centring::new(OVERSAMPLING as f64),
                receiver: float::Receiver::new(self.modulation.index, &self.codings()),
            })),
            Engine::Model => Ok(hardware::model_receiver(self.clone())),
            Engine::Rtl => hardware::rtl_receiver(self.clone()),
        }
    }
}

impl Transmitter for Sun {
    fn transmit(&mut self, payload: &[u8], rate: f64) -> Result<Burst> {
        let symbols = self.symbols(payload, rate)?;
        let samples = self.modulation.waveform(&symbols, self.symbol_rate / rate, 0.0);
        Ok(Burst { psdu: self.format.psdu(payload)?, samples })
    }
}

struct FloatReceiver {
    modem: Sun,
    centring: Centring,
    receiver: float::Receiver,
}

impl Receiver for FloatReceiver {
    fn push(&mut self, samples: &[Complex32]) -> Result<Vec<Frame>> {
        Ok(self.modem.frames(self.receiver.push(&self.centring.push(samples, false))))
    }

    fn finish(&mut self) -> Result<Vec<Frame>> {
        let mut found = self.receiver.push(&self.centring.push(&[], true));
        found.extend(self.receiver.finish());
        Ok(self.modem.frames(found))
    }
}
