//! The 2.4 GHz O-QPSK PHY of IEEE 802.15.4.

mod board;
mod hardware;
mod options;

use super::hardware::{Verilog, receiver, transmitter};
use super::{Burst, Frame, Modem, Phy, Receiver, Transmitter};
use crate::{Complex32, board::driver::Open, channel::Channel, pcap};
use chipwright_base::Result;
use chipwright_catalog::modems;
use chipwright_golden::{
    codes::crc,
    engine::Engine,
    modems::oqpsk::{
        self, float,
        frame::{self, PayloadCode},
    },
};
use options::Oqpsk;

pub static PHY: Phy = Phy {
    name: modems::oqpsk::PHY.name,
    flags: &[],
    modem: |settings| Ok(Box::new(Oqpsk::new(settings)?)),
};

pub const DRIVER: Option<Open> = Some(board::open);

impl Modem for Oqpsk {
    fn sample_rate(&self) -> f64 {
        oqpsk::SAMPLE_RATE
    }

    fn chip_rate(&self) -> f64 {
        oqpsk::CHIP_RATE
    }

    fn link(&self) -> pcap::LinkType {
        pcap::LinkType::Ieee802154
    }

    fn channels(&self) -> Vec<Channel> {
        Channel::ieee802154().collect()
    }

    fn transmitter(&self) -> Result<Box<dyn Transmitter>> {
        match self.engine {
            Engine::Float => Ok(Box::new(self.clone())),
            engine => transmitter(self.clone(), self.code.core("oqpsk-tx")?, engine),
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
                receiver(hardware::Padded::new(modem), core)
            }
            Engine::Rtl => {
                let core = Verilog::new(&self.code.core("oqpsk-rx")?, 0, hardware::read)?;
                receiver(hardware::Padded::new(modem), core)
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
