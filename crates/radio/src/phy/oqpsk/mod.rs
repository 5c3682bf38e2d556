//! The O-QPSK PHY of IEEE 802.15.4 in any band, and its entry for 2.4 GHz.

pub(super) mod board;
mod hardware;
mod options;

use super::hardware::{Verilog, receiver, transmitter};
use super::{Burst, Frame, Modem, Phy, Receiver, Settings, Transmitter};
use crate::{Complex32, board::driver::Open, channel::Channel, pcap};
use chipwright_base::Result;
use chipwright_catalog::modems::{self, oqpsk::core_names};
use chipwright_golden::{
    codes::crc,
    engine::Engine,
    modems::oqpsk::{Band, float, frame},
};
use options::Oqpsk;

pub static PHY: Phy = Phy {
    name: modems::oqpsk::PHY.name,
    flags: &[],
    modem: |settings| modem(Band::Mhz2450, settings),
};

pub const DRIVER: Option<Open> = Some(|status, wanted| board::open(Band::Mhz2450, status, wanted));

pub fn modem(band: Band, settings: &Settings) -> Result<Box<dyn Modem>> {
    Ok(Box::new(Oqpsk::new(band, settings)?))
}

impl Modem for Oqpsk {
    fn sample_rate(&self) -> f64 {
        self.band().sample_rate()
    }

    fn chip_rate(&self) -> f64 {
        self.band().chip_rate()
    }

    fn link(&self) -> pcap::LinkType {
        pcap::LinkType::Ieee802154
    }

    fn channels(&self) -> Vec<Channel> {
        Channel::oqpsk(self.band()).collect()
    }

    fn transmitter(&self) -> Result<Box<dyn Transmitter>> {
        match self.engine {
            Engine::Float => Ok(Box::new(self.clone())),
            engine => {
                transmitter(self.clone(), self.code.core(core_names(self.band())[1])?, engine)
            }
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
                let core = hardware::Model::new(self.radio.design()?, payload);
                receiver(hardware::Padded::new(modem, self.radio.design()?), core)
            }
            Engine::Rtl => {
                let core = Verilog::new(
                    &self.code.core(core_names(self.band())[0])?,
                    0,
                    hardware::reader(self.band()),
                )?;
                receiver(hardware::Padded::new(modem, self.radio.design()?), core)
            }
        })
    }
}

impl Transmitter for Oqpsk {
    fn transmit(&mut self, payload: &[u8], rate: f64) -> Result<Burst> {
        let psdu = crc::Spec::Fcs16.append(payload);
        let chips = self.radio.chips(&psdu)?;
        super::modem::check_duration(chips.len() as f64 / self.band().chip_rate(), rate)?;
        let mut samples = self.band().modulate(&chips, rate);
        if self.radio.boosts() {
            let header =
                (frame::BOOSTED_CHIPS as f64 * rate / self.band().chip_rate()).ceil() as usize;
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
        let other = self.other_code.and_then(|number| self.modem.band().code_name(number));
        let other = other.map(|name| format!("a frame was passed over that needs --code {name}"));
        other.into_iter().collect()
    }
}
