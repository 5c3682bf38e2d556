//! Channels: what fades, how fast, and with which echoes.

mod paths;

pub use paths::Paths;

use chipwright_base::{Error, Result};
use chipwright_golden::params::{Flag, Params};
use std::fmt;

/// The parameters of a channel: flags of `ber`, and keys of an experiment file.
pub const FLAGS: &[Flag] = &[
    Flag::value("channel", "NAME", "awgn (the default), bsc, rayleigh, rician or multipath"),
    Flag::value(
        "coherence",
        "CHIPS|frame",
        "Block fading: how long a gain lasts [default: frame, but 1 for flat fading with --phy bpsk]",
    ),
    Flag::value("doppler-hz", "HZ", "Jakes fading with this largest Doppler shift"),
    Flag::value("k-factor-db", "DB", "rician: steady power over scattered power [default: 6]"),
    Flag::value("delay-spread-ns", "NS", "multipath: the RMS delay spread"),
    Flag::value(
        "chip-rate",
        "HZ",
        "Chips per second, for Doppler and delay [default: the PHY's; 2e6 for bpsk]",
    ),
    Flag::switch("no-csi", "The receiver knows a fade's phase, but does not weigh by its depth"),
];

/// The most RMS delay spread, in chips.
const MAX_SPREAD: f64 = 32.0;

/// A validated channel. Its mean power gain is one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Channel {
    /// White Gaussian noise alone.
    Awgn,
    /// Noise, then a hard decision: a binary symmetric channel.
    Bsc,
    /// Fading, then noise.
    Fading(Fading),
}

/// How a channel fades.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fading {
    /// How its gains change.
    pub time: Time,
    /// Steady power over scattered power in dB, if it has a steady path.
    pub k_factor_db: Option<f64>,
    /// The RMS delay spread in chips; zero for flat fading.
    pub spread: f64,
    /// Whether a coherent receiver weighs each chip by its gain.
    pub csi: bool,
}

/// How gains change with time. Frames always fade independently.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Time {
    /// Independent gains, each for this many chips.
    Blocks(usize),
    /// One gain for each frame.
    Frame,
    /// Jakes's spectrum, with this largest shift in cycles per chip.
    Doppler(f64),
}

impl Channel {
    /// Validates the parameters that [`FLAGS`] lists. `chip_rate` applies if they give none.
    pub fn from_params(params: &Params, chip_rate: f64) -> Result<Self> {
        let name = Self::name_in(params)?;
        let applies = |flag: &str| match flag {
            "channel" | "chip-rate" => true,
            "k-factor-db" => name == "rician",
            "delay-spread-ns" => name == "multipath",
            "no-csi" => matches!(name, "rayleigh" | "rician"),
            _ => !matches!(name, "awgn" | "bsc"),
        };
        if let Some(flag) = FLAGS.iter().find(|f| params.text(f.name).is_some() && !applies(f.name))
        {
            return Err(Error::input(format!("--{} does not apply to {name}", flag.name))
                .help("choose the channel with --channel"));
        }
        let chip_rate = real(params, "chip-rate", 1.0, 1e12)?.unwrap_or(chip_rate);
        match name {
            "awgn" => return Ok(Self::Awgn),
            "bsc" => return Ok(Self::Bsc),
            _ => {}
        }
        let spread_ns = real(params, "delay-spread-ns", 0.0, MAX_SPREAD * 1e9 / chip_rate)?;
        if name == "multipath" && spread_ns.is_none() {
            return Err(Error::input("multipath needs --delay-spread-ns"));
        }
        let doppler = real(params, "doppler-hz", 0.0, chip_rate / 2.0)?;
        let time = match (params.text("coherence"), doppler) {
            (Some(_), Some(_)) => {
                return Err(Error::input("--coherence and --doppler-hz are two kinds of fading")
                    .help("give one of them"));
            }
            (None, Some(hz)) => Time::Doppler(hz / chip_rate),
            (Some(text), None) if text.trim().eq_ignore_ascii_case("frame") => Time::Frame,
            (None, None) if name == "multipath" => Time::Frame,
            (_, None) => Time::Blocks(params.number("coherence", 1..=1 << 30)?.unwrap_or(1)),
        };
        let k_factor_db = real(params, "k-factor-db", -60.0, 60.0)?;
        Ok(Self::Fading(Fading {
            time,
            k_factor_db: (name == "rician").then_some(k_factor_db.unwrap_or(6.0)),
            spread: spread_ns.unwrap_or(0.0) * chip_rate / 1e9,
            csi: !params.switch("no-csi")?,
        }))
    }

    fn name_in(params: &Params) -> Result<&'static str> {
        let names = ["awgn", "bsc", "rayleigh", "rician", "multipath"].map(|name| (name, name));
        Ok(params.choice("channel", &names)?.unwrap_or("awgn"))
    }

    /// Whether `params` ask for a channel that fades.
    pub(crate) fn fades(params: &Params) -> Result<bool> {
        Ok(!matches!(Self::name_in(params)?, "awgn" | "bsc"))
    }
}

impl Fading {
    /// The steady path's amplitude, and the standard deviation of each part of the scattered gain.
    pub fn amplitudes(&self) -> (f32, f32) {
        let k = self.k_factor_db.map_or(0.0, crate::decibels::ratio);
        ((k / (k + 1.0)).sqrt() as f32, (0.5 / (k + 1.0)).sqrt() as f32)
    }
}

/// A number from `least` to `most`.
pub fn real(params: &Params, name: &str, least: f64, most: f64) -> Result<Option<f64>> {
    let Some(text) = params.text(name) else { return Ok(None) };
    match text.trim().parse() {
        Ok(number) if (least..=most).contains(&number) => Ok(Some(number)),
        _ => Err(Error::input(format!("--{name} must be from {least} to {most}, not {text:?}"))),
    }
}

impl fmt::Display for Channel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let fading = match self {
            Self::Awgn => return f.write_str("awgn"),
            Self::Bsc => return f.write_str("bsc"),
            Self::Fading(fading) => fading,
        };
        match fading.k_factor_db {
            Some(k) => write!(f, "rician K={k}dB")?,
            None if fading.spread > 0.0 => write!(f, "multipath spread={}chips", fading.spread)?,
            None => f.write_str("rayleigh")?,
        }
        match fading.time {
            Time::Blocks(chips) => write!(f, " coherence={chips}")?,
            Time::Frame => f.write_str(" coherence=frame")?,
            Time::Doppler(shift) => write!(f, " doppler={shift}/chip")?,
        }
        f.write_str(if fading.csi { "" } else { " no-csi" })
    }
}
