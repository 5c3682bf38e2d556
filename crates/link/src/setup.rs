//! From what the user named to a link.

use crate::{Channel, Link, cck, channel, coded, oqpsk, sun, unb};
use chipwright_base::{Error, Result};
use chipwright_catalog::{Request, Selection};
use chipwright_golden::{
    codes::lanes::Simd,
    engine::Engine,
    params::{Flag, Params},
};

/// Every modem. The first is the default.
pub static MODEMS: &[&Modem] = &[
    &coded::MODEM, // A code alone, with ideal coherent BPSK
    &oqpsk::MODEM, // Whole IEEE 802.15.4 frames, with synchronisation
    &sun::MODEM,   // Whole SUN FSK frames, with synchronisation
    &unb::MODEM,   // Ultra-narrowband 4FSK with 4PSK
    &cck::MODEM,   // IEEE 802.11b frames, with the multipath receivers
];

const PHY: Flag =
    Flag::value("phy", "NAME", "The modem [default: bpsk, coherent and perfectly synchronised]");

/// A way to carry a code's chips over a channel.
pub struct Modem {
    /// What `--phy` takes.
    pub name: &'static str,
    /// Its parameters, which it finds in [`Setup::params`]. No code's flag may have their names.
    pub flags: &'static [Flag],
    /// Chips per second, unless the user gives `--chip-rate`.
    pub chip_rate: f64,
    /// Validates the rest of a setup. It must run no tool.
    pub link: fn(&Setup, Channel) -> Result<Box<dyn Link>>,
}

/// A link as the user named it, on the command line or in an experiment file.
#[derive(Clone, Debug)]
pub struct Setup {
    /// The code.
    pub code: Request,
    /// What decodes.
    pub engine: Engine,
    /// Payload bits in a frame, if not the code's usual number.
    pub frame_bits: Option<usize>,
    /// Values of [`flags`](Self::flags).
    pub params: Params,
    /// The instruction set.
    pub simd: Simd,
}

impl Setup {
    /// The parameters of channels and modems. Each is a flag of `ber` and a key of experiment files.
    pub fn flags() -> impl Iterator<Item = &'static Flag> {
        let mut flags: Vec<&Flag> = channel::FLAGS.iter().chain([&PHY]).collect();
        for flag in MODEMS.iter().flat_map(|modem| modem.flags) {
            if flags.iter().all(|known| known.name != flag.name) {
                flags.push(flag);
            }
        }
        flags.into_iter()
    }

    /// `code` with its `model` decoder in AWGN.
    pub fn new(code: Request) -> Self {
        let params = Params::default();
        Self { code, engine: Engine::Model, frame_bits: None, params, simd: Simd::best() }
    }

    /// The same setup with one of its [`flags`](Self::flags) set.
    #[must_use]
    pub fn with(self, flag: &str, value: impl ToString) -> Self {
        Self { params: self.params.with(flag, value), ..self }
    }

    /// The code, told of the frames' length if it needs that, and named with the user's flags.
    pub fn select(&self) -> Result<Selection> {
        let mut selection = self.code.select()?;
        let bits = self.frame_bits.unwrap_or_else(|| selection.code.default_frame_bits());
        if let Some((flag, value)) = selection.code.length_flag(bits) {
            selection = self.code.clone().with(flag, value).select()?;
        }
        for (flag, value) in self.code.flags.iter() {
            selection.name += &format!(" {flag}={value}");
        }
        Ok(selection)
    }

    /// Validates everything. No tool is run yet.
    pub fn link(&self) -> Result<Box<dyn Link>> {
        let modems: Vec<_> = MODEMS.iter().map(|&modem| (modem.name, modem)).collect();
        let modem = self.params.choice(PHY.name, &modems)?.unwrap_or(MODEMS[0]);
        for other in MODEMS {
            let foreign = |flag: &&Flag| modem.flags.iter().all(|own| own.name != flag.name);
            let mut foreign = other.flags.iter().filter(foreign);
            if let Some(flag) = foreign.find(|flag| self.params.text(flag.name).is_some()) {
                return Err(Error::input(format!("--{} needs --phy {}", flag.name, other.name)));
            }
        }
        let channel = |setup: &Self| Channel::from_params(&setup.params, modem.chip_rate);
        let has_pace = ["coherence", "doppler-hz"].iter().any(|it| self.params.text(it).is_some());
        let mut setup = self.clone();
        // Only the ideal modem is told each gain. No receiver can follow a new phase on every chip.
        if modem.name != coded::MODEM.name
            && !has_pace
            && matches!(channel(self)?, Channel::Fading(_))
        {
            setup = setup.with("coherence", "frame");
        }
        (modem.link)(&setup, channel(&setup)?)
    }
}
