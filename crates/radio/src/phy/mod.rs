//! The registry of PHYs. A new one is a module here and a line in [`PHYS`].

mod cck;
mod oqpsk;
pub mod sun;
mod unb;

use crate::{Complex32, hex, pcap};
use chipwright_base::{Error, Result, text::squeezed};
use chipwright_catalog::Request;
use chipwright_golden::{
    engine::Engine,
    params::{Flag, Params},
};
use serde::Serialize;

/// Every PHY. The first is the default.
pub static PHYS: &[&Phy] = &[
    &oqpsk::PHY, // IEEE 802.15.4 at 2.4 GHz
    &sun::PHY,   // IEEE 802.15.4g SUN FSK
    &unb::PHY,   // Ultra-narrowband
    &cck::PHY,   // IEEE 802.11b
];

/// A physical layer.
pub struct Phy {
    /// What `--phy` takes.
    pub name: &'static str,
    /// Its own flags, each of which takes a value.
    pub flags: &'static [Flag],
    /// Validates settings.
    pub modem: fn(&Settings) -> Result<Box<dyn Modem>>,
}

/// What the user chose for a PHY.
#[derive(Clone, Debug)]
pub struct Settings {
    /// The code and its flags. With no code named, the PHY takes its usual one.
    pub code: Request,
    /// What does the work.
    pub engine: Engine,
    /// The PHY's own flags.
    pub flags: Params,
}

/// A PHY with validated settings. Each thread makes its own transmitter and receiver.
pub trait Modem: Send + Sync {
    /// The rate that its receiver takes, in samples per second.
    fn sample_rate(&self) -> f64;

    /// Chips or channel bits per second. A recording needs at least a sample for each.
    fn chip_rate(&self) -> f64;

    /// How pcap files hold its frames.
    fn link(&self) -> pcap::Link;

    /// A transmitter.
    fn transmitter(&self) -> Result<Box<dyn Transmitter>>;

    /// A receiver at the start of a stream.
    fn receiver(&self) -> Result<Box<dyn Receiver>>;
}

/// Turns frames into samples.
pub trait Transmitter: Send {
    /// The frame that carries `payload`, to which it appends the FCS, at `rate` samples per second.
    fn transmit(&mut self, payload: &[u8], rate: f64) -> Result<Burst>;
}

/// A frame on the air.
pub struct Burst {
    /// The PSDU, with its FCS.
    pub psdu: Vec<u8>,
    /// The waveform, with an envelope of 1 and no silence around it.
    pub samples: Vec<Complex32>,
}

/// Turns a stream of finite samples, at any level, into frames.
pub trait Receiver: Send {
    /// Takes more of the stream, and returns the frames that it completes.
    fn push(&mut self, samples: &[Complex32]) -> Result<Vec<Frame>>;

    /// Ends the stream, and returns its last frames. The next push starts a new stream.
    fn finish(&mut self) -> Result<Vec<Frame>>;

    /// What the user should know of the stream that just ended, such as frames passed over.
    fn notes(&self) -> Vec<String> {
        Vec::new()
    }
}

/// A received frame.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub struct Frame {
    /// The PSDU, with its FCS.
    #[serde(serialize_with = "hex::serialize")]
    pub psdu: Vec<u8>,
    /// Whether the FCS is right.
    pub fcs_ok: bool,
    /// The length of the FCS.
    pub fcs_bytes: u8,
    /// The frame's first sample.
    pub sample: u64,
    /// The name of the payload's code.
    pub code: String,
    /// The carrier's offset.
    pub cfo_hz: Option<f32>,
    /// The level, in dB over an envelope of 1.
    pub rssi_db: Option<f32>,
    /// Link quality, from 0 to 255.
    pub lqi: Option<u8>,
}

impl Phy {
    /// The PHY called `name`.
    pub fn named(name: &str) -> Result<&'static Self> {
        PHYS.iter().copied().find(|phy| squeezed(phy.name) == squeezed(name)).ok_or_else(|| {
            let names: Vec<&str> = PHYS.iter().map(|phy| phy.name).collect();
            Error::input(format!("{name:?} is no PHY"))
                .note(format!("the PHYs are {}", names.join(", ")))
        })
    }

    /// Validates `settings`.
    pub fn open(&self, settings: &Settings) -> Result<Box<dyn Modem>> {
        let foreign = |(name, _): &(&str, &str)| self.flags.iter().all(|flag| flag.name != *name);
        if let Some((name, _)) = settings.flags.iter().find(foreign) {
            return Err(Error::input(format!("--{name} does not apply to --phy {}", self.name)));
        }
        (self.modem)(settings)
    }
}

/// Refuses a frame with too many samples to make in memory.
fn check_duration(seconds: f64, rate: f64) -> Result<()> {
    const MAX_SAMPLES: f64 = (1 << 27) as f64;
    if seconds * rate > MAX_SAMPLES {
        return Err(Error::input(format!("a frame of {seconds} s is too long at {rate} Hz"))
            .help(format!("lower --rate to {} or less", (MAX_SAMPLES / seconds).floor())));
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    /// `tx` and `rx` take both kinds on one command line.
    #[test]
    fn no_phy_flag_has_the_name_of_a_codes() {
        for flag in PHYS.iter().flat_map(|phy| phy.flags) {
            let clash = chipwright_catalog::FAMILIES.iter().find(|it| it.flag(flag.name).is_some());
            assert!(clash.is_none(), "--{}", flag.name);
        }
    }
}
