//! The PHYs on samples and on boards: a module for each that the catalog lists.

mod cck;
mod frame;
mod hardware;
mod modem;
mod oqpsk;
mod oqpsk_subghz;
pub mod sun;
mod unb;

pub use frame::Frame;
pub(crate) use frame::tenths;
pub use modem::{Burst, Modem, Phy, Receiver, Settings, Transmitter};

use crate::board::driver::Open;
use chipwright_base::{Error, Result, text::squeezed};
use chipwright_catalog::{every_phy, modems};

/// Every PHY. The first is the default.
pub static PHYS: &[&Phy] = &every_phy![PHY];

/// The name and the driver of the PHY that the serial protocol calls `number`.
pub(crate) fn driver(number: u8) -> Option<(&'static str, Open)> {
    let mut drivers = modems::PHYS.iter().zip(every_phy![DRIVER]);
    let (phy, &open) = drivers.find(|(phy, _)| phy.number() == Some(number))?;
    Some((phy.name, open?))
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_phy_that_a_board_can_hold_has_a_driver() {
        for phy in modems::PHYS {
            let name = phy.number().and_then(driver).map(|(name, _)| name);
            assert_eq!(name, phy.number().map(|_| phy.name));
        }
    }

    /// `tx` and `rx` take both kinds on one command line.
    #[test]
    fn no_phy_flag_has_the_name_of_a_codes() {
        for flag in PHYS.iter().flat_map(|phy| phy.flags) {
            let clash = chipwright_catalog::FAMILIES.iter().find(|it| it.flag(flag.name).is_some());
            assert!(clash.is_none(), "--{}", flag.name);
        }
    }
}
