//! A gain control as text: flags and code files.

use super::{Config, Spec};
use crate::{
    CodeConfig, Quantiser, Result,
    params::{Flag, Params},
};

/// The parameters of a gain control and its core.
pub const FLAGS: &[Flag] = &[
    Flag::value("level", "X", "The size of a clean symbol after the gain control"),
    Flag::value("lanes", "P", "Soft values in a beat, 1 to 8"),
    Quantiser::FLAG,
];

impl Spec {
    /// Reads and validates the parameters that [`FLAGS`] lists.
    pub fn from_params(params: &Params) -> Result<Self> {
        let usual = Config::default();
        let config = Config {
            soft_bits: params.unchecked("soft-bits").unwrap_or(usual.soft_bits),
            lanes: params.unchecked("lanes").unwrap_or(usual.lanes),
            level: params.text("level").map(|text| text.trim().parse().unwrap_or(f32::NAN)),
        };
        Self::new(config).map_err(|error| params.in_flag_terms(FLAGS, error))
    }
}

impl CodeConfig for Config {
    type Spec = Spec;
    const FAMILY: &'static str = "gain";

    fn spec(&self) -> Result<Spec> {
        Spec::new(self.clone())
    }

    fn params(&self) -> Params {
        Params::default()
            .with_some("level", self.level)
            .with("lanes", self.lanes)
            .with("soft-bits", self.soft_bits)
    }
}
