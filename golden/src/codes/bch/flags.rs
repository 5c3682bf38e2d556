//! A BCH code as text: flags, presets and code files.

use super::spec::{Config, LENGTHS, Spec, bad_polynomial, missing};
use crate::{
    CodeConfig, Quantiser, Result,
    codes::gf::parse_polynomial,
    params::{Arch, Flag, Params, Preset},
};

/// The parameters of a BCH code and its cores.
pub const FLAGS: &[Flag] = &[
    Flag::value("n", "N", "Length of a codeword"),
    Flag::value("info", "K", "Message bits in a codeword"),
    Flag::value("correct", "T", "Errors to correct in a codeword, in place of --info"),
    Flag::value("field-poly", "POLY", "Primitive polynomial of the field, as 0o435 or 0x11d"),
    Flag::value("osd", "ORDER", "Decode soft values by ordered statistics; float engine only"),
    Flag::value("lanes", "L", "Bits in a beat of the encoder and the decoder, 1 to 32"),
    Quantiser::FLAG,
    Arch::FLAG,
];

/// The named BCH codes.
pub const PRESETS: &[Preset] = &[
    Preset {
        name: "bch-255-63",
        summary: "Ultra-narrowband links with hard decisions: rate 1/4, corrects 30 errors (Miclea)",
        params: || Params::default().with("n", 255).with("info", 63),
    },
    Preset {
        name: "bch-4200-4096",
        summary: "A 512-byte flash sector: a byte per clock, corrects 8 errors",
        params: || Params::default().with("n", 4200).with("info", 4096).with("lanes", 8),
    },
];

impl Spec {
    /// Reads and validates the parameters that [`FLAGS`] lists.
    pub fn from_params(params: &Params) -> Result<Self> {
        let reword = |error| params.in_flag_terms(FLAGS, error);
        let n = params.number("n", LENGTHS)?.ok_or_else(|| reword(missing("`n`")))?;
        let mut config = Config { info: params.unchecked("info"), ..Config::new(n, 0) };
        let typed = params.text("field-poly").map(|text| text.trim().to_lowercase());
        config.field_poly =
            typed.as_deref().map(|text| polynomial(text, n)).transpose().map_err(reword)?;
        config.correct = params.unchecked("correct");
        config.osd = params.unchecked("osd");
        config.soft_bits = params.unchecked("soft-bits").unwrap_or(config.soft_bits);
        config.lanes = params.unchecked("lanes").unwrap_or(config.lanes);
        config.arch = Arch::from_params(params, config.arch)?;
        // The spec writes a polynomial in octal, and the user may not have.
        let spellings = config
            .field_poly
            .zip(typed)
            .map(|(value, typed)| (format!("-poly {value:#o} "), format!("-poly {typed} ")));
        Self::new(config).map_err(|error| match &spellings {
            Some((octal, typed)) => reword(error).reworded(|text| text.replace(octal, typed)),
            None => reword(error),
        })
    }
}

impl CodeConfig for Config {
    type Spec = Spec;
    const FAMILY: &'static str = "bch";

    fn spec(&self) -> Result<Spec> {
        Spec::new(self.clone())
    }

    fn params(&self) -> Params {
        Params::default()
            .with("n", self.n)
            .with_some("info", self.info)
            .with_some("correct", self.correct)
            .with_some("field-poly", self.field_poly.map(|value| format!("{value:#o}")))
            .with_some("osd", self.osd)
            .with_some("lanes", (self.lanes != 1).then_some(self.lanes))
            .with("soft-bits", self.soft_bits)
            .with("arch", self.arch.label())
    }
}

fn polynomial(text: &str, n: usize) -> Result<usize> {
    parse_polynomial(text).ok_or_else(|| {
        bad_polynomial(n, format!("must be a number after 0b, 0o or 0x, not {text:?}"))
    })
}
