//! NRZ-M as text: flags and code files.

use super::{Config, Spec};
use crate::{
    CodeConfig, Result,
    codes::{bit_order::BitOrder, scrambler},
    params::{Flag, Params},
};

/// The parameters of NRZ-M and its cores.
pub const FLAGS: &[Flag] = &[
    Flag::switch("nrzs", "A 0 changes the level, as in NRZ-S and HDLC's NRZI"),
    BitOrder::FLAG,
    scrambler::LANES,
];

impl Config {
    /// Reads and validates the parameters that [`FLAGS`] lists.
    pub fn parse(params: &Params) -> Result<Spec> {
        let mut config = Self { nrzs: params.switch("nrzs")?, ..Self::default() };
        config.sent_first = BitOrder::from_params(params)?.unwrap_or(config.sent_first);
        config.lanes = params.unchecked("lanes").unwrap_or(config.lanes);
        config.spec().map_err(|error| params.in_flag_terms(FLAGS, error))
    }
}

impl CodeConfig for Config {
    type Spec = Spec;
    const FAMILY: &'static str = "nrzm";

    fn spec(&self) -> Result<Spec> {
        let mut config = scrambler::Config::new([1]);
        config.self_synchronising = true;
        (config.sent_first, config.lanes) = (self.sent_first, self.lanes);
        Ok(Spec::new(config)?.inverting(self.nrzs))
    }

    fn params(&self) -> Params {
        Params::default()
            .with("nrzs", self.nrzs)
            .with("sent-first", self.sent_first.label())
            .with("lanes", self.lanes)
    }
}
