//! The forms of input and output, and the other choices of a run.

use chipwright_base::{Error, Result, text};
use chipwright_golden::{Code, bits, engine::Engine};
use std::{fmt, str::FromStr};

/// How bits or soft values are stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Form {
    /// Text: 0/1 digits, with any separators.
    Bits,
    /// Text: bytes in hexadecimal.
    Hex,
    /// Text: real numbers, positive for 0.
    Soft,
    /// Text: numbers from 0, a sure 0, to 255, a sure 1.
    SoftU8,
    /// Text: the integers on the core's `tdata`.
    Wire,
    /// Raw: eight bits in a byte.
    Bytes,
    /// Raw: a signed byte for each soft value.
    S8,
    /// Raw: a byte for each soft value, from 0, a sure 0, to 255.
    U8,
    /// Raw: a little-endian float for each soft value.
    F32,
}

impl Form {
    /// Every form, under each of its names.
    pub const NAMES: &[(&str, Self)] = &[
        ("bits", Self::Bits),
        ("hard", Self::Bits),
        ("hex", Self::Hex),
        ("bytes", Self::Bytes),
        ("soft", Self::Soft),
        ("soft-u8", Self::SoftU8),
        ("wire", Self::Wire),
        ("s8", Self::S8),
        ("u8", Self::U8),
        ("f32", Self::F32),
    ];

    pub(crate) fn is_raw(self) -> bool {
        matches!(self, Self::Bytes | Self::S8 | Self::U8 | Self::F32)
    }

    /// Whether it holds bits, and not soft values.
    pub(crate) fn is_hard(self) -> bool {
        matches!(self, Self::Bits | Self::Hex | Self::Bytes)
    }

    /// Refuses a form that `flag` does not take.
    pub(crate) fn require(self, flag: &str, takes: fn(Self) -> bool) -> Result<()> {
        if takes(self) {
            return Ok(());
        }
        Err(Error::input(format!("{flag} takes {}, not {self}", Self::list(takes))))
    }

    fn list(listed: fn(Self) -> bool) -> String {
        let names = Self::NAMES.iter().filter(|(_, form)| listed(*form)).map(|(name, _)| *name);
        names.collect::<Vec<_>>().join(", ")
    }
}

impl FromStr for Form {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        let found = Self::NAMES.iter().find(|(known, _)| *known == text::dashed(name));
        let unknown = || Error::input(format!("the forms are {}", Self::list(|_| true)));
        found.map(|&(_, form)| form).ok_or_else(unknown)
    }
}

impl fmt::Display for Form {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(Self::NAMES.iter().find(|(_, form)| form == self).map_or("", |(name, _)| name))
    }
}

/// The size of a clean soft value in the input.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Scale {
    /// Found from the values themselves.
    Auto,
    /// This size, by which each value is divided.
    Level(f32),
}

impl FromStr for Scale {
    type Err = Error;

    fn from_str(word: &str) -> Result<Self> {
        match word.trim().parse::<f32>() {
            Ok(level) if level.is_normal() => Ok(Self::Level(level)),
            _ if text::dashed(word) == "auto" => Ok(Self::Auto),
            _ => Err(Error::input("give auto, or the value of a clean 0, such as 32")),
        }
    }
}

/// Which bit of a byte comes first in time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum BitOrder {
    /// The least significant.
    Lsb,
    /// The most significant.
    Msb,
}

impl BitOrder {
    /// Turns a byte in this order into one whose first bit is the low one, or back.
    fn turn(self, byte: u8) -> u8 {
        if self == Self::Msb { byte.reverse_bits() } else { byte }
    }

    pub(crate) fn unpack(self, bytes: &[u8]) -> Vec<u8> {
        bytes.iter().flat_map(|&byte| bits::unpack(self.turn(byte).into(), 8)).collect()
    }

    /// Zeros fill the last byte.
    pub(crate) fn pack(self, bits: &[u8]) -> Vec<u8> {
        bits::to_bytes(bits).into_iter().map(|byte| self.turn(byte)).collect()
    }
}

impl FromStr for BitOrder {
    type Err = Error;

    fn from_str(word: &str) -> Result<Self> {
        match text::dashed(word).as_str() {
            "lsb" => Ok(Self::Lsb),
            "msb" => Ok(Self::Msb),
            _ => Err(Error::input("the orders are lsb and msb")),
        }
    }
}

/// The choices of a run. Each is the flag of its name.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Options {
    /// What does the work.
    pub engine: Engine,
    /// The input's form. Without one, the input is text that can be read in only one way.
    pub input: Option<Form>,
    /// The output's form.
    pub output: Form,
    /// Message bits in each frame.
    pub frame_bits: Option<usize>,
    /// The level of soft input. Without one it is 1 for [`Form::Soft`], and otherwise found.
    pub scale: Option<Scale>,
    /// The order of a byte's bits, if it is not the code's own.
    pub bit_order: Option<BitOrder>,
    /// Whether each frame is written as a line of JSON.
    pub json: bool,
}

impl Options {
    /// Text in, and digits out.
    pub fn new(engine: Engine) -> Self {
        Self {
            engine,
            input: None,
            output: Form::Bits,
            frame_bits: None,
            scale: None,
            bit_order: None,
            json: false,
        }
    }

    pub(crate) fn order(&self, code: &dyn Code) -> BitOrder {
        self.bit_order.unwrap_or(if code.top_bit_first() { BitOrder::Msb } else { BitOrder::Lsb })
    }

    pub(crate) fn raw_input(&self) -> Option<Form> {
        self.input.filter(|form| form.is_raw())
    }

    /// Refuses flags that contradict each other, or that would do nothing.
    pub(crate) fn check(&self) -> Result<()> {
        if self.json && self.output.is_raw() {
            return Err(Error::input(format!("--json cannot hold --output {}", self.output))
                .help("use --output hex"));
        }
        let has_bytes = |form| matches!(form, Form::Hex | Form::Bytes);
        if self.bit_order.is_some() && !self.input.is_some_and(has_bytes) && !has_bytes(self.output)
        {
            return Err(Error::input("--bit-order needs hex or bytes, as --input or --output"));
        }
        match self.input.filter(|&form| form.is_hard() || form == Form::Wire) {
            Some(form) if self.scale.is_some() => {
                Err(Error::input(format!("--scale does not apply to --input {form}")))
            }
            _ => Ok(()),
        }
    }
}
