//! The SUN FSK PHY of IEEE 802.15.4g.

mod board;
mod hardware;
mod options;

use super::{Burst, Frame, Modem, Phy, Receiver, Transmitter, hardware::transmitter};
use crate::{Complex32, board::driver::Open, dc::Centring, pcap};
use chipwright_base::Result;
use chipwright_catalog::modems;
use chipwright_golden::{
    engine::Engine,
    modems::sun::{OVERSAMPLING, float},
};
pub use options::Sun;

pub(super) static PHY: Phy = Phy {
    name: modems::sun::PHY.name,
    flags: options::FLAGS,
    modem: |settings| Ok(Box::new(Sun::new(settings)?)),
};

pub(super) const DRIVER: Option<Open> = Some(board::open);

impl Modem for Sun {
    fn sample_rate(&self) -> f64 {
        self.symbol_rate * OVERSAMPLING as f64
    }

    fn chip_rate(&self) -> f64 {
        self.symbol_rate * (1.0 + self.modulation.index)
    }

    fn link(&self) -> pcap::LinkType {
        pcap::LinkType::Ieee802154Tap
    }

    fn transmitter(&self) -> Result<Box<dyn Transmitter>> {
        match self.engine {
            Engine::Float => Ok(Box::new(self.clone())),
            engine => transmitter(self.clone(), hardware::core("sun-fsk-tx")?, engine),
        }
    }

    fn receiver(&self) -> Result<Box<dyn Receiver>> {
        match self.engine {
            Engine::Float => Ok(Box::new(FloatReceiver {
                modem: self.clone(),
                centring: Centring::new(OVERSAMPLING as f64),
                receiver: float::Receiver::new(self.modulation.index, &self.codings()),
            })),
            Engine::Model | Engine::Rtl => hardware::receiver(self.clone()),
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
