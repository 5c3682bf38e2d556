//! A length header as text: flags and code files.

use super::spec::{Config, Spec};
use crate::{
    CodeConfig, Result,
    codes::bit_order::BitOrder,
    params::{Flag, Params},
};

/// The parameters of a length header and its cores.
pub const FLAGS: &[Flag] = &[
    Flag::value("header-bytes", "1|2", "Bytes in the length header, high first [default: 1]"),
    Flag::value("offset", "N", "The header is the payload's bytes plus this [default: 0]"),
    Flag::value(
        "frame-bytes",
        "N",
        "Longest payload [default: what the header counts, up to 2048]",
    ),
    Flag::value("trailer", "N", "Only cut: keep the header, and N bytes after the payload"),
    BitOrder::FLAG,
];

impl Spec {
    /// Reads and validates the parameters that [`FLAGS`] lists.
    pub fn from_params(params: &Params) -> Result<Self> {
        let usual = Config::default();
        let config = Config {
            header_bytes: params.unchecked("header-bytes").unwrap_or(usual.header_bytes),
            offset: params.unchecked("offset").unwrap_or(usual.offset),
            frame_bytes: params.unchecked("frame-bytes"),
            trailer: params.unchecked("trailer"),
            sent_first: BitOrder::from_params(params)?.unwrap_or(usual.sent_first),
        };
        Self::new(config).map_err(|error| params.in_flag_terms(FLAGS, error))
    }
}

impl CodeConfig for Config {
    type Spec = Spec;
    const FAMILY: &'static str = "length";

    fn spec(&self) -> Result<Spec> {
        Spec::new(self.clone())
    }

    fn params(&self) -> Params {
        Params::default()
            .with("header-bytes", self.header_bytes)
            .with("offset", self.offset)
            .with_some("frame-bytes", self.frame_bytes)
            .with_some("trailer", self.trailer)
            .with("sent-first", self.sent_first.label())
    }
}
