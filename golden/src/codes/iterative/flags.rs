//! The iterative code as text: flags, presets and code files.

use super::{Config, Spec};
use crate::{
    CodeConfig, Result,
    params::{Flag, Params, Preset},
};

/// The parameters of the decoder.
pub const FLAGS: &[Flag] = &[
    Flag::value("iterations", "I", "The most iterations that a frame gets"),
    Flag::value("patience", "P", "Give a frame up at this many iterations without progress"),
];

/// The paper's code.
pub const PRESETS: &[Preset] = &[Preset {
    name: "oqpsk-iterative",
    summary: "The longest 802.15.4 range at the standard chip rate (Maunder et al.)",
    params: Params::default,
}];

impl Spec {
    /// Reads and validates the parameters that [`FLAGS`] lists.
    pub fn from_params(params: &Params) -> Result<Self> {
        let usual = Config::default();
        let config = Config {
            iterations: params.unchecked("iterations").unwrap_or(usual.iterations),
            patience: params.unchecked("patience").unwrap_or(usual.patience),
        };
        Self::new(config).map_err(|error| params.in_flag_terms(FLAGS, error))
    }
}

impl CodeConfig for Config {
    type Spec = Spec;
    const FAMILY: &'static str = "iterative";

    fn spec(&self) -> Result<Spec> {
        Spec::new(self.clone())
    }

    fn params(&self) -> Params {
        Params::default().with("iterations", self.iterations).with("patience", self.patience)
    }
}
