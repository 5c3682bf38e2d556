//! A convolutional interleaver as text: flags, presets and code files.

use super::{Config, Spec};
use crate::{
    CodeConfig, Quantiser, Result,
    codes::bit_order::BitOrder,
    params::{Flag, Params, Preset},
};

/// The parameters of a convolutional interleaver and its cores.
pub const FLAGS: &[Flag] = &[
    Flag::value("branches", "I", "Branches of the interleaver [default: 12]"),
    Flag::value("delay", "M", "Symbols that each branch holds beyond the one before [default: 17]"),
    Flag::value("symbol-bits", "B", "Bits that stay together, 1 to 16 [default: 8]"),
    BitOrder::FLAG,
    Quantiser::FLAG,
];

/// The named convolutional interleavers.
pub const PRESETS: &[Preset] = &[Preset {
    name: "dvb-interleaver",
    summary: "DVB's outer interleaver: 12 branches, in steps of 17 bytes",
    params: || Params::default().with("branches", 12).with("delay", 17),
}];

impl Spec {
    /// Reads and validates the parameters that [`FLAGS`] lists.
    pub fn from_params(params: &Params) -> Result<Self> {
        let mut config = Config::new(12, 17);
        config.branches = params.unchecked("branches").unwrap_or(config.branches);
        config.delay = params.unchecked("delay").unwrap_or(config.delay);
        config.symbol_bits = params.unchecked("symbol-bits").unwrap_or(config.symbol_bits);
        config.sent_first = BitOrder::from_params(params)?.unwrap_or(config.sent_first);
        config.soft_bits = params.unchecked("soft-bits").unwrap_or(config.soft_bits);
        Self::new(config).map_err(|error| params.in_flag_terms(FLAGS, error))
    }
}

impl CodeConfig for Config {
    type Spec = Spec;
    const FAMILY: &'static str = "forney";

    fn spec(&self) -> Result<Spec> {
        Spec::new(self.clone())
    }

    fn params(&self) -> Params {
        Params::default()
            .with("branches", self.branches)
            .with("delay", self.delay)
            .with("symbol-bits", self.symbol_bits)
            .with("sent-first", self.sent_first.label())
            .with("soft-bits", self.soft_bits)
    }
}
