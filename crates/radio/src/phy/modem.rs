//! What a PHY gives to `tx` and `rx`.

use super::Frame;
use crate::{Complex32, channel::Channel, pcap};
use chipwright_base::{Error, Result};
use chipwright_catalog::Request;
use chipwright_golden::{
    engine::Engine,
    params::{Flag, Params},
};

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

    /// The signal's width, and so a recording's least rate. For a spread signal it is the chips in a second.
    fn chip_rate(&self) -> f64;

    /// How pcap files hold its frames.
    fn link(&self) -> pcap::LinkType;

    /// Its numbered channels, in order, if it has any.
    fn channels(&self) -> Vec<Channel> {
        Vec::new()
    }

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

/// Refuses a frame with too many samples to make in memory.
pub fn check_duration(seconds: f64, rate: f64) -> Result<()> {
    const MAX_SAMPLES: f64 = (1 << 27) as f64;
    if seconds * rate > MAX_SAMPLES {
        return Err(Error::input(format!("a frame of {seconds} s is too long at {rate} Hz"))
            .help(format!("lower --rate to {} or less", (MAX_SAMPLES / seconds).floor())));
    }
    Ok(())
}
