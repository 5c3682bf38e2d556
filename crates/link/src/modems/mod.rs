//! From a [`Setup`] to its link: a module for each PHY that the catalog lists.

mod air;
mod cck;
mod kind;
mod oqpsk;
mod oqpsk_subghz;
mod sun;
mod unb;

pub use kind::LinkKind;

use crate::{Channel, Link, Setup, channel, coded};
use chipwright_base::{Error, Result};
use chipwright_catalog::every_phy;
use chipwright_golden::params::Flag;

/// Every kind of link. The first is the default: a code alone, with ideal coherent BPSK.
pub static LINK_KINDS: &[&LinkKind] = &every_phy![LINK after &coded::LINK];

const PHY: Flag =
    Flag::value("phy", "NAME", "The modem [default: bpsk, coherent and perfectly synchronised]");

impl Setup {
    /// The parameters of channels and modems. Each is a flag of `ber` and a key of experiment files.
    pub fn flags() -> impl Iterator<Item = &'static Flag> {
        let mut flags: Vec<&Flag> = channel::FLAGS.iter().chain([&PHY]).collect();
        for flag in LINK_KINDS.iter().flat_map(|modem| modem.flags) {
            if flags.iter().all(|known| known.name != flag.name) {
                flags.push(flag);
            }
        }
        flags.into_iter()
    }

    /// Validates everything. No tool is run yet.
    pub fn link(&self) -> Result<Box<dyn Link>> {
        let modems: Vec<_> = LINK_KINDS.iter().map(|&modem| (modem.name, modem)).collect();
        let modem = self.params.choice(PHY.name, &modems)?.unwrap_or(LINK_KINDS[0]);
        for other in LINK_KINDS {
            let foreign = |flag: &&Flag| modem.flags.iter().all(|own| own.name != flag.name);
            let mut foreign = other.flags.iter().filter(foreign);
            if let Some(flag) = foreign.find(|flag| self.params.text(flag.name).is_some()) {
                return Err(Error::input(format!("--{} needs --phy {}", flag.name, other.name)));
            }
        }
        let has_pace = ["coherence", "doppler-hz"].iter().any(|it| self.params.text(it).is_some());
        let mut setup = self.clone();
        // Only the ideal modem is told each gain. No receiver can follow a new phase on every chip.
        if modem.name != coded::LINK.name && !has_pace && Channel::fades(&self.params)? {
            setup = setup.with("coherence", "frame");
        }
        let channel = match modem.chip_rate {
            0.0 => Channel::Awgn,
            rate => Channel::from_params(&setup.params, rate)?,
        };
        (modem.link)(&setup, channel)
    }
}
