//! A repetition code as text: flags, presets and code files.

use super::{Config, Spec};
use crate::{
    CodeConfig, Error, Quantiser, Result,
    params::{Flag, Params, Preset},
};

/// The parameters of a repetition code and its cores.
pub const FLAGS: &[Flag] =
    &[Flag::value("copies", "R", "How many times each bit is sent"), Quantiser::FLAG];

/// The named repetition codes.
pub const PRESETS: &[Preset] = &[Preset {
    name: "repeat-4",
    summary: "A baseline for ultra-narrowband links: each bit four times, with soft combining",
    params: || Params::default().with("copies", 4),
}];

impl Spec {
    /// Reads and validates the parameters that [`FLAGS`] lists.
    pub fn from_params(params: &Params) -> Result<Self> {
        let copies = params.unchecked("copies").ok_or_else(|| {
            Error::input("a repetition code needs --copies").help("for example, --copies 4")
        })?;
        let mut config = Config::new(copies);
        config.soft_bits = params.unchecked("soft-bits").unwrap_or(config.soft_bits);
        Self::new(config).map_err(|error| params.in_flag_terms(FLAGS, error))
    }
}

impl CodeConfig for Config {
    type Spec = Spec;
    const FAMILY: &'static str = "repeat";

    fn spec(&self) -> Result<Spec> {
        Spec::new(self.clone())
    }

    fn params(&self) -> Params {
        Params::default().with("copies", self.copies).with("soft-bits", self.soft_bits)
    }
}
