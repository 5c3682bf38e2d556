//! A check sequence as text: flags, presets and code files.

use super::Spec;
use crate::{
    CodeConfig, Result,
    params::{Flag, Params, Preset},
};

/// The parameters of a frame check sequence.
pub const FLAGS: &[Flag] = &[Flag::value("fcs-bits", "16|32", "Length of the check sequence")];

/// The named check sequences.
pub const PRESETS: &[Preset] = &[
    Preset {
        name: "fcs-16",
        summary: "IEEE 802.15.4's 2-byte FCS (CRC-16/KERMIT)",
        params: || Params::default().with("fcs-bits", 16),
    },
    Preset {
        name: "fcs-32",
        summary: "IEEE 802.15.4's 4-byte FCS (Ethernet's CRC-32)",
        params: || Params::default().with("fcs-bits", 32),
    },
];

impl Spec {
    /// Reads the parameters that [`FLAGS`] lists.
    pub fn from_params(params: &Params) -> Result<Self> {
        let choices = [("16", Self::Fcs16), ("32", Self::Fcs32)];
        Ok(params.choice("fcs-bits", &choices)?.unwrap_or(Self::Fcs16))
    }
}

impl CodeConfig for Spec {
    type Spec = Self;
    const FAMILY: &'static str = "crc";

    fn spec(&self) -> Result<Self> {
        Ok(*self)
    }

    fn params(&self) -> Params {
        Params::default().with("fcs-bits", self.width())
    }
}
