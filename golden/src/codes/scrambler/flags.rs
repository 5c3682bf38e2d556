//! A scrambler as text: flags, presets and code files.

use super::{config::Config, spec::Spec};
use crate::{
    CodeConfig, Error, Quantiser, Result,
    codes::bit_order::BitOrder,
    params::{Flag, Params, Preset},
};
use chipwright_base::text;

pub const LANES: Flag = Flag::value("lanes", "N", "Bits on each clock, 1 to 32 [default: 1]");

/// The parameters of a scrambler and its cores.
pub const FLAGS: &[Flag] = &[
    Flag::value("taps", "D,D,...", "Delays that are fed back: 12,17 for 1 + x^12 + x^17"),
    Flag::value("register", "BITS", "The seed, as the bits before a frame, newest first"),
    Flag::value("first-bits", "BITS", "The seed, as the sequence's first bits [default: all ones]"),
    Flag::switch("self-synchronising", "Feed back the bits that are sent"),
    Flag::switch("reverse-bytes", "Use each 8 bits of the sequence last first"),
    BitOrder::FLAG,
    LANES,
    Quantiser::FLAG,
];

fn top_first(taps: &str) -> Params {
    Params::default().with("taps", taps).with("sent-first", "msb")
}

/// The named scramblers.
pub const PRESETS: &[Preset] = &[
    Preset {
        name: "ccsds-randomiser",
        summary: "CCSDS's pseudo-randomiser of 255 bits: FF 48 0E C0 ...",
        params: || top_first("1,3,5,8"),
    },
    Preset {
        name: "pn9-cc1101",
        summary: "The CC1101's whitening: FF E1 1D 9A ...",
        params: || top_first("4,9").with("reverse-bytes", true),
    },
    Preset {
        name: "dvb-prbs",
        summary: "DVB's energy dispersal sequence: 03 F6 08 34 ...",
        params: || top_first("14,15").with("register", "100101010000000"),
    },
    Preset {
        name: "g3ruh",
        summary: "Packet radio at 9600 baud: the self-synchronising scrambler 1 + x^12 + x^17",
        params: || Params::default().with("taps", "12,17").with("self-synchronising", true),
    },
];

fn taps(params: &Params) -> Result<Vec<usize>> {
    let help = "give the powers of the polynomial but 0, as in --taps 12,17";
    let typed = params.text("taps").ok_or_else(|| Error::input("no taps are given").help(help))?;
    let tap = |field: &str| field.parse().ok().filter(|tap| (1..=64).contains(tap));
    text::fields(typed).map(tap).collect::<Option<_>>().ok_or_else(|| {
        Error::input(format!("--taps must be whole numbers from 1 to 64, not {typed:?}")).help(help)
    })
}

impl Spec {
    /// Reads and validates the parameters that [`FLAGS`] lists.
    pub fn from_params(params: &Params) -> Result<Self> {
        let seed = |name: &str| {
            let bits = params.text(name).map(text::bits).transpose();
            bits.map_err(|error| error.at(format!("--{name}")))
        };
        let mut config = Config::new(taps(params)?);
        (config.register, config.first_bits) = (seed("register")?, seed("first-bits")?);
        config.self_synchronising = params.switch("self-synchronising")?;
        config.reverse_bytes = params.switch("reverse-bytes")?;
        config.sent_first = BitOrder::from_params(params)?.unwrap_or(config.sent_first);
        config.lanes = params.unchecked("lanes").unwrap_or(config.lanes);
        config.soft_bits = params.unchecked("soft-bits").unwrap_or(config.soft_bits);
        Self::new(config).map_err(|error| params.in_flag_terms(FLAGS, error))
    }
}

impl CodeConfig for Config {
    type Spec = Spec;
    const FAMILY: &'static str = "scrambler";

    fn spec(&self) -> Result<Spec> {
        Spec::new(self.clone())
    }

    fn params(&self) -> Params {
        let taps: Vec<String> = self.taps.iter().map(usize::to_string).collect();
        Params::default()
            .with("taps", taps.join(","))
            .with_some("register", self.register.as_deref().map(text::digits))
            .with_some("first-bits", self.first_bits.as_deref().map(text::digits))
            .with("self-synchronising", self.self_synchronising)
            .with("reverse-bytes", self.reverse_bytes)
            .with("sent-first", self.sent_first.label())
            .with("lanes", self.lanes)
            .with("soft-bits", self.soft_bits)
    }
}
