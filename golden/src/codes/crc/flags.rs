//! A check sequence as text: flags, presets and code files.

use super::{ByteOrder, Config, General, Spec};
use crate::{
    Code, CodeConfig, Error, Result,
    codes::bit_order::BitOrder,
    params::{Flag, Params, Preset},
};
use std::sync::Arc;

/// The parameters of a frame check sequence.
pub const FLAGS: &[Flag] = &[
    Flag::value("fcs-bits", "16|32", "Length of IEEE 802.15.4's check sequence"),
    Flag::value("crc", "NAME", "A CRC of the catalogue, such as CRC-16/CMS"),
    Flag::value("width", "W", "Bits in the CRC, 3 to 64"),
    Flag::value("crc-poly", "0xHEX", "Polynomial without its top term, never reflected"),
    Flag::value("init", "0xHEX", "What the CRC's register starts at [default: 0]"),
    Flag::switch("reflect", "A byte enters the CRC low bit first"),
    Flag::switch("reflect-out", "Reverse the register at the end [default: as --reflect]"),
    Flag::value("xor-out", "0xHEX", "What is XORed into the CRC at the end [default: 0]"),
    Flag::value(
        "byte-order",
        "big|little",
        "Which end of the CRC is sent first [default: little with --reflect, else big]",
    ),
    BitOrder::FLAG,
];

const BYTE_ORDERS: [(&str, ByteOrder); 2] =
    [("big", ByteOrder::Big), ("little", ByteOrder::Little)];

/// The named check sequences.
pub const PRESETS: &[Preset] = &[
    Preset {
        name: "fcs-16",
        summary: "IEEE 802.15.4's 2-byte FCS (CRC-16/KERMIT)",
        params: || Params::default().with("fcs-bits", 16),
    },
    Preset {
        name: "fcs-32",
        summary: "IEEE 802.15.4's 4-byte FCS (Ethernet's CRC-32)",
        params: || Params::default().with("fcs-bits", 32),
    },
    Preset {
        name: "crc-16-cms",
        summary: "The CC1101's CRC (0x8005 from 0xFFFF), top bit first",
        params: || Params::default().with("crc", "CRC-16/CMS"),
    },
];

/// The code that `params` describe: a [`General`] CRC if they have any of its flags, else a [`Spec`].
pub fn parse(params: &Params) -> Result<Arc<dyn Code>> {
    match params.iter().find(|&(name, _)| name != "fcs-bits") {
        None => Ok(Arc::new(Spec::from_params(params)?)),
        Some((name, _)) if params.text("fcs-bits").is_some() => {
            Err(Error::input(format!("--{name} does not apply to IEEE 802.15.4's check sequences"))
                .help("use --code crc, with --crc CRC-16/KERMIT or --crc CRC-32/ISO-HDLC"))
        }
        Some(_) => Ok(Arc::new(General::from_params(params)?)),
    }
}

/// A word of up to 64 bits. Tables of CRCs print `8005` for `0x8005`, so the base must be plain.
fn word(params: &Params, name: &str) -> Result<Option<u64>> {
    let Some(typed) = params.text(name) else { return Ok(None) };
    let text = typed.trim().to_lowercase().replace('_', "");
    let number = match text.split_at_checked(2) {
        Some(("0x", digits)) => u64::from_str_radix(digits, 16).ok(),
        Some(("0b", digits)) => u64::from_str_radix(digits, 2).ok(),
        Some(_) => None,
        None => text.parse().ok(),
    };
    number.map(Some).ok_or_else(|| {
        Error::input(format!("--{name} must be a word of up to 64 bits, not {typed:?}"))
            .help("write its base in front, as in 0x1021 or 0b101")
    })
}

impl General {
    /// Reads and validates the parameters that [`FLAGS`] lists. The others override a name's.
    pub fn from_params(params: &Params) -> Result<Self> {
        let (width, poly) = (params.unchecked("width"), word(params, "crc-poly")?);
        let mut config = match (params.text("crc"), width.zip(poly)) {
            (Some(name), _) => Config::named(name)?,
            (None, Some((width, poly))) => Config::new(width, poly),
            (None, None) => {
                return Err(Error::input("no CRC is named")
                    .help("give --crc with a name such as CRC-16/CMS, or --width and --crc-poly"));
            }
        };
        let switch = |name| params.text(name).map(|_| params.switch(name)).transpose();
        config.width = width.unwrap_or(config.width);
        config.crc_poly = poly.unwrap_or(config.crc_poly);
        config.init = word(params, "init")?.unwrap_or(config.init);
        config.reflect = switch("reflect")?.unwrap_or(config.reflect);
        config.reflect_out = switch("reflect-out")?.or(config.reflect_out);
        config.xor_out = word(params, "xor-out")?.unwrap_or(config.xor_out);
        config.byte_order = params.choice("byte-order", &BYTE_ORDERS)?;
        config.sent_first = BitOrder::from_params(params)?;
        Self::new(config).map_err(|error| params.in_flag_terms(FLAGS, error))
    }
}

impl CodeConfig for Config {
    type Spec = General;
    const FAMILY: &'static str = "crc";

    fn spec(&self) -> Result<General> {
        General::new(self.clone())
    }

    fn params(&self) -> Params {
        let byte_order = BYTE_ORDERS.iter().find(|(_, order)| Some(*order) == self.byte_order);
        Params::default()
            .with("width", self.width)
            .with("crc-poly", format!("{:#x}", self.crc_poly))
            .with("init", format!("{:#x}", self.init))
            .with("reflect", self.reflect)
            .with_some("reflect-out", self.reflect_out)
            .with("xor-out", format!("{:#x}", self.xor_out))
            .with_some("byte-order", byte_order.map(|(label, _)| label))
            .with_some("sent-first", self.sent_first.map(BitOrder::label))
    }
}

impl Spec {
    /// Reads `fcs-bits`.
    pub fn from_params(params: &Params) -> Result<Self> {
        let choices = [("16", Self::Fcs16), ("32", Self::Fcs32)];
        Ok(params.choice("fcs-bits", &choices)?.unwrap_or(Self::Fcs16))
    }
}

impl CodeConfig for Spec {
    type Spec = Self;
    const FAMILY: &'static str = "crc";

    fn spec(&self) -> Result<Self> {
        Ok(*self)
    }

    fn params(&self) -> Params {
        Params::default().with("fcs-bits", self.width())
    }
}
