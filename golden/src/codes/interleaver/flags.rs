//! An interleaver as text: flags, presets and code files.

use super::{Config, Spec};
use crate::{
    CodeConfig, Quantiser, Result,
    params::{Flag, Params, Preset},
};

/// The parameters of an interleaver and its cores.
pub const FLAGS: &[Flag] = &[
    Flag::value("n", "N", "Length of a codeword"),
    Flag::value("codewords", "D", "Codewords that are interleaved [default: 4]"),
    Quantiser::FLAG,
];

/// The named interleavers.
pub const PRESETS: &[Preset] = &[Preset {
    name: "interleave-4-256",
    summary: "Ultra-narrowband links in fading: Miclea's interleaver over four codewords",
    params: || Params::default().with("n", 256).with("codewords", 4),
}];

impl Spec {
    /// Reads and validates the parameters that [`FLAGS`] lists.
    pub fn from_params(params: &Params) -> Result<Self> {
        let mut config = Config::new(256, 4);
        config.n = params.unchecked("n").unwrap_or(config.n);
        config.codewords = params.unchecked("codewords").unwrap_or(config.codewords);
        config.soft_bits = params.unchecked("soft-bits").unwrap_or(config.soft_bits);
        Self::new(config).map_err(|error| params.in_flag_terms(FLAGS, error))
    }
}

impl CodeConfig for Config {
    type Spec = Spec;
    const FAMILY: &'static str = "interleave";

    fn spec(&self) -> Result<Spec> {
        Spec::new(self.clone())
    }

    fn params(&self) -> Params {
        Params::default()
            .with("n", self.n)
            .with("codewords", self.codewords)
            .with("soft-bits", self.soft_bits)
    }
}
