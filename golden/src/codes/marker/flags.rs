//! A marker as text: flags and code files.

use super::{Config, Spec};
use crate::{
    CodeConfig, Error, Quantiser, Result,
    params::{Flag, Params},
};

/// The parameters of a marker and its cores.
pub const FLAGS: &[Flag] = &[
    Flag::value("word", "HEX", "The marker, 2 to 16 hexadecimal digits; the top bit is sent first"),
    Flag::value("tolerance", "N", "Wrong bits of the marker that the search forgives"),
    Flag::value("preamble-bits", "N", "Alternating bits that are sent before the marker"),
    Flag::value("span", "N", "Values that follow each marker"),
    Flag::switch("variable", "A frame may be shorter than --span: the next marker ends it"),
    Quantiser::FLAG,
];

impl Spec {
    /// Reads and validates the parameters that [`FLAGS`] lists.
    pub fn from_params(params: &Params) -> Result<Self> {
        const HELP: &str = "for example, --word 1ACFFC1D";
        let text =
            params.text("word").ok_or_else(|| Error::input("a marker needs --word").help(HELP))?;
        let lower = text.trim().to_ascii_lowercase();
        let digits = lower.strip_prefix("0x").unwrap_or(&lower);
        let fits = (2..=16).contains(&digits.len()) && !digits.starts_with('+');
        let word = u64::from_str_radix(digits, 16).ok().filter(|_| fits).ok_or_else(|| {
            Error::input(format!("--word takes 2 to 16 hexadecimal digits, not {text:?}"))
                .help(HELP)
        })?;
        let mut config = Config::new(word, 4 * digits.len());
        config.tolerance = params.unchecked("tolerance");
        config.preamble_bits = params.unchecked("preamble-bits").unwrap_or(config.preamble_bits);
        config.span = params.unchecked("span").unwrap_or(config.span);
        config.variable = params.switch("variable")?;
        config.soft_bits = params.unchecked("soft-bits").unwrap_or(config.soft_bits);
        Self::new(config).map_err(|error| params.in_flag_terms(FLAGS, error))
    }
}

impl CodeConfig for Config {
    type Spec = Spec;
    const FAMILY: &'static str = "marker";

    fn spec(&self) -> Result<Spec> {
        Spec::new(self.clone())
    }

    fn params(&self) -> Params {
        Params::default()
            .with("word", format!("{:01$X}", self.word, self.word_bits.min(64) / 4))
            .with_some("tolerance", self.tolerance)
            .with("preamble-bits", self.preamble_bits)
            .with("span", self.span)
            .with_some("variable", self.variable.then_some(true))
            .with("soft-bits", self.soft_bits)
    }
}
