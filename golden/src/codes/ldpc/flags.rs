//! An LDPC code as text: flags and code files.

use super::{Config, Matrix, Spec};
use crate::{
    CodeConfig, Error, Quantiser, Result,
    params::{Arch, Flag, Params},
};

/// The parameters of an LDPC code and its cores.
pub const FLAGS: &[Flag] = &[
    Flag::file("alist", "Parity-check matrix in MacKay's alist format"),
    Flag::file("base-matrix", "Shifts of a quasi-cyclic matrix, with -1 for no circulant"),
    Flag::value("circulant", "Z", "Size of the base matrix's circulants"),
    Flag::value("punctured", "BITS", "Parity bits at the codeword's end that are not sent"),
    Flag::value("iterations", "N", "Most iterations of the decoder"),
    Flag::switch("early-stop", "Stop decoding at a codeword [default: true]"),
    Quantiser::FLAG,
    Arch::FLAG,
    Flag::value("lanes", "P", "Soft values that the decoder works out in a clock"),
];

fn matrix(params: &Params) -> Result<Matrix> {
    match (params.text("alist"), params.text("base-matrix"), params.text("circulant")) {
        (Some(file), None, None) => Matrix::from_alist(file).map_err(|error| error.at("--alist")),
        (None, Some(file), Some(_)) => {
            let size = params.number("circulant", 1..=super::MAX_COLUMNS / 2)?.unwrap_or(1);
            Matrix::from_base_matrix(file, size).map_err(|error| error.at("--base-matrix"))
        }
        (Some(_), Some(_), _) => {
            Err(Error::input("--alist and --base-matrix both give the matrix")
                .help("give one of them, with --code ldpc"))
        }
        (Some(_), None, Some(_)) => Err(Error::input("--circulant goes with --base-matrix")
            .note("an alist's circulants are found without it")),
        (None, Some(_), None) => Err(Error::input("--base-matrix needs --circulant")),
        (None, None, _) => Err(Error::input("an LDPC code needs --alist or --base-matrix")
            .help("or use a preset, such as --code ccsds-ldpc-128-64")),
    }
}

impl Spec {
    /// Reads and validates the parameters that [`FLAGS`] lists.
    pub fn from_params(params: &Params) -> Result<Self> {
        let mut config = Config::new(matrix(params)?);
        config.punctured = params.unchecked("punctured").unwrap_or(config.punctured);
        config.iterations = params.unchecked("iterations").unwrap_or(config.iterations);
        config.early_stop = params.text("early-stop").is_none() || params.switch("early-stop")?;
        config.soft_bits = params.unchecked("soft-bits").unwrap_or(config.soft_bits);
        config.arch = Arch::from_params(params, config.arch)?;
        config.lanes = params.unchecked("lanes");
        Self::new(config).map_err(|error| params.in_flag_terms(FLAGS, error))
    }
}

impl CodeConfig for Config {
    type Spec = Spec;
    const FAMILY: &'static str = "ldpc";

    fn spec(&self) -> Result<Spec> {
        Spec::new(self.clone())
    }

    fn params(&self) -> Params {
        Params::default()
            .with("alist", self.matrix.to_alist())
            .with("punctured", self.punctured)
            .with("iterations", self.iterations)
            .with("early-stop", self.early_stop)
            .with("soft-bits", self.soft_bits)
            .with("arch", self.arch.label())
            .with_some("lanes", self.lanes)
    }
}
