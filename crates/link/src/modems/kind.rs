//! What a PHY gives to `ber`.

use crate::{Channel, Link, Setup};
use chipwright_base::Result;
use chipwright_golden::params::Flag;

/// A way to carry a code's chips over a channel.
pub struct LinkKind {
    /// What `--phy` takes.
    pub name: &'static str,
    /// Its parameters, which it finds in [`Setup::params`]. No code's flag may have their names.
    pub flags: &'static [Flag],
    /// Chips per second, unless the user gives `--chip-rate`. It is zero if the link's own flags set
    /// the rate. Such a link is given white noise, and makes its channel itself.
    pub chip_rate: f64,
    /// Validates the rest of a setup. It must run no tool.
    pub link: fn(&Setup, Channel) -> Result<Box<dyn Link>>,
}
