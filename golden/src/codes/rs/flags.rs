//! A Reed-Solomon code as text: flags, presets and code files.

use super::{
    basis::Basis,
    spec::{Config, Spec},
};
use crate::{
    CodeConfig, Error, Result,
    codes::gf::parse_polynomial,
    params::{Arch, Flag, Params, Preset},
};

/// The parameters of a Reed-Solomon code and its cores.
pub const FLAGS: &[Flag] = &[
    Flag::value("n", "N", "Symbols in a codeword"),
    Flag::value("info", "K", "Message symbols in a codeword"),
    Flag::value("symbol-bits", "M", "Width of a symbol, 3 to 12; 8 by default"),
    Flag::value("field-poly", "POLY", "Primitive polynomial of the field, as 0o435 or 0x11d"),
    Flag::value("first-root", "F", "The generator's first root is alpha^(F * S); 0 by default"),
    Flag::value("root-step", "S", "Each root is alpha^S times the one before; 1 by default"),
    Flag::value("basis", "conventional|dual", "Basis of the symbols; CCSDS sends the dual one"),
    Flag::value("depth", "I", "Codewords that a frame interleaves by symbol, 1 to 8"),
    Flag::switch("erasures", "Decode erased symbols too: those with a soft value of zero"),
    Arch::FLAG,
];

/// The named Reed-Solomon codes.
pub const PRESETS: &[Preset] = &[
    Preset {
        name: "rs-255-223",
        summary: "Bursts of errors in any link: the classic code over bytes, which corrects 16",
        params: || lengths(255, 223),
    },
    Preset {
        name: "ccsds-rs",
        summary: "CCSDS's Reed-Solomon (255,223) code for telemetry, in the dual basis",
        params: || {
            let roots = lengths(255, 223).with("first-root", 112).with("root-step", 11);
            roots.with("field-poly", "0x187").with("basis", "dual")
        },
    },
    Preset {
        name: "rs-204-188",
        summary: "DVB's shortened Reed-Solomon code for a transport packet; corrects 8 bytes",
        params: || lengths(204, 188),
    },
    Preset {
        name: "rs-63-55",
        summary: "IEEE 802.15.4's UWB PHY: corrects 4 symbols of 6 bits",
        params: || lengths(63, 55).with("symbol-bits", 6).with("first-root", 1),
    },
];

fn lengths(n: usize, info: usize) -> Params {
    Params::default().with("n", n).with("info", info)
}

impl Spec {
    /// Reads and validates the parameters that [`FLAGS`] lists.
    pub fn from_params(params: &Params) -> Result<Self> {
        let (Some(n), Some(info)) = (params.unchecked("n"), params.unchecked("info")) else {
            return Err(Error::input("a Reed-Solomon code needs --n and --info")
                .help("they count symbols; for example, --n 255 --info 223"));
        };
        let usual = Config::new(n, info);
        let config = Config {
            symbol_bits: params.unchecked("symbol-bits").unwrap_or(usual.symbol_bits),
            field_poly: params.text("field-poly").map(polynomial).transpose()?,
            first_root: params.unchecked("first-root").unwrap_or(usual.first_root),
            root_step: params.unchecked("root-step").unwrap_or(usual.root_step),
            basis: params.choice("basis", &Basis::CHOICES)?.unwrap_or(usual.basis),
            depth: params.unchecked("depth").unwrap_or(usual.depth),
            erasures: params.switch("erasures")?,
            arch: Arch::from_params(params, usual.arch)?,
            ..usual
        };
        Self::new(config).map_err(|error| params.in_flag_terms(FLAGS, error))
    }
}

impl CodeConfig for Config {
    type Spec = Spec;
    const FAMILY: &'static str = "rs";

    fn spec(&self) -> Result<Spec> {
        Spec::new(self.clone())
    }

    fn params(&self) -> Params {
        lengths(self.n, self.info)
            .with("symbol-bits", self.symbol_bits)
            .with_some("field-poly", self.field_poly.map(|value| format!("{value:#x}")))
            .with("first-root", self.first_root)
            .with("root-step", self.root_step)
            .with("basis", self.basis.label())
            .with("depth", self.depth)
            .with("erasures", self.erasures)
            .with("arch", self.arch.label())
    }
}

/// Decimal is allowed, since that is how MATLAB writes a field.
fn polynomial(text: &str) -> Result<usize> {
    let typed = text.trim().to_lowercase();
    parse_polynomial(&typed).or_else(|| typed.parse().ok()).ok_or_else(|| {
        Error::input(format!("--field-poly must be a number, such as 0x11d, not {text:?}"))
    })
}
