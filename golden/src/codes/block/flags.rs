//! A block code as text: flags, presets and code files.

use super::{Codebook, Config, Spec};
use crate::{
    CodeConfig, Error, Quantiser, Result,
    params::{Arch, Flag, Params},
};
use chipwright_base::text;

/// The parameters of a block code and its cores.
pub const FLAGS: &[Flag] = &[
    Flag::file("codebook", "One codeword of 0/1 per line, in symbol order"),
    Flag::value("whitening", "BITS|none", "Chips to XOR into every codeword"),
    Quantiser::FLAG,
    Arch::FLAG,
];

impl Spec {
    /// Reads and validates the parameters that [`FLAGS`] lists.
    pub fn from_params(params: &Params) -> Result<Self> {
        let words = params.text("codebook").ok_or_else(|| {
            Error::input("a block code needs a codebook")
                .help("give --codebook FILE, or a preset such as --code oqpsk-32-4")
        })?;
        let mut config = Config::new(Codebook::parse(words).map_err(|error| error.at("codebook"))?);
        let mask = params.text("whitening").filter(|mask| !mask.eq_ignore_ascii_case("none"));
        config.whitening =
            mask.map(text::bits).transpose().map_err(|error| error.at("--whitening"))?;
        config.soft_bits = params.unchecked("soft-bits").unwrap_or(config.soft_bits);
        config.arch = Arch::from_params(params, config.arch)?;
        Self::new(config).map_err(|error| params.in_flag_terms(FLAGS, error))
    }
}

impl CodeConfig for Config {
    type Spec = Spec;
    const FAMILY: &'static str = "block";

    fn spec(&self) -> Result<Spec> {
        Spec::new(self.clone())
    }

    fn params(&self) -> Params {
        let digits = |mask: &Vec<u8>| mask.iter().map(u8::to_string).collect::<String>();
        Params::default()
            .with("codebook", &self.codebook)
            .with_some("whitening", self.whitening.as_ref().map(digits))
            .with("soft-bits", self.soft_bits)
            .with("arch", self.arch.label())
    }
}
