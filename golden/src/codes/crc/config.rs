//! Any CRC, before it is validated.

use super::catalogue::{self, ENTRIES, Entry};
use crate::{Error, Result, codes::bit_order::BitOrder};
use chipwright_base::text;

/// Which end of a check value is sent first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ByteOrder {
    /// Its top byte, or its top bit if it is not whole bytes.
    Big,
    /// Its low byte, or its low bit.
    Little,
}

/// What a [`General`](super::General) CRC is made from, in the terms of the CRC catalogue.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Config {
    /// The length of the check value in bits, 3 to 64.
    pub width: usize,
    /// The polynomial without its top term, and never reflected: bit 0 is the term 1.
    pub crc_poly: u64,
    /// What the register starts at, written in the same way.
    pub init: u64,
    /// Whether a byte enters the register low bit first.
    pub reflect: bool,
    /// Whether the register is reversed to give the check value. Left out, it follows `reflect`.
    pub reflect_out: Option<bool>,
    /// What is XORed into the check value at the end.
    pub xor_out: u64,
    /// Left out, it is little with `reflect` and big without.
    pub byte_order: Option<ByteOrder>,
    /// Which bit of a byte is first on the air. Left out, it is the one that enters the register first.
    pub sent_first: Option<BitOrder>,
}

impl Config {
    /// The plain remainder by a polynomial: from zero, with nothing reflected or inverted.
    pub fn new(width: usize, crc_poly: u64) -> Self {
        Self {
            width,
            crc_poly,
            init: 0,
            reflect: false,
            reflect_out: None,
            xor_out: 0,
            byte_order: None,
            sent_first: None,
        }
    }

    /// The CRC that the `crc` crate's catalogue calls `name`, such as `CRC-16/CMS` or `crc-16-cms`.
    pub fn named(name: &str) -> Result<Self> {
        catalogue::find(name).map(Self::of).ok_or_else(|| unknown(name))
    }

    pub(super) fn of(entry: &Entry) -> Self {
        Self {
            init: entry.init,
            reflect: entry.reflect,
            reflect_out: Some(entry.reflect_out).filter(|&out| out != entry.reflect),
            xor_out: entry.xor_out,
            ..Self::new(entry.width, entry.poly)
        }
    }
}

fn unknown(name: &str) -> Error {
    let digits = name.split(|c: char| !c.is_ascii_digit()).find(|digits| !digits.is_empty());
    let width = digits.and_then(|digits| digits.parse().ok());
    let alike: Vec<String> =
        ENTRIES.iter().filter(|entry| Some(entry.width) == width).map(Entry::name).collect();
    let note = match width {
        Some(width) if !alike.is_empty() => {
            format!("those of {width} bits are {}", alike.join(", "))
        }
        _ => "a name is like CRC-16/CMS or crc-32-iso-hdlc, with a width of 3 to 64".to_owned(),
    };
    Error::input(format!("{:?} is no CRC of the catalogue", text::excerpt(name))).note(note)
}
