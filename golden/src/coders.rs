//! What a code hands out: decoded frames, and coders that work piece by piece.

use crate::{Error, Result};
use std::{fmt, str::FromStr};

/// A decoded frame.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Decoded {
    /// The message.
    pub bits: Vec<u8>,
    /// Channel bits whose sign disagrees with the decoded codeword. Erasures do not count.
    pub corrected: usize,
    /// The decoder knows that the message is wrong. Many decoders cannot tell.
    pub failed: bool,
}

/// What does the work.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Engine {
    /// The textbook algorithm, in floating point.
    Float,
    /// Fixed point, bit for bit what the core computes.
    Model,
    /// The emitted Verilog under Verilator.
    Rtl,
}

impl FromStr for Engine {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        [Self::Float, Self::Model, Self::Rtl]
            .into_iter()
            .find(|engine| engine.to_string().eq_ignore_ascii_case(name))
            .ok_or_else(|| Error::input("the engines are float, model and rtl"))
    }
}

impl fmt::Display for Engine {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Float => "float",
            Self::Model => "model",
            Self::Rtl => "rtl",
        })
    }
}

/// Encodes one frame of any length, in pieces of any length.
pub trait StreamEncoder {
    /// Takes the next bits, and returns the channel bits that are ready: after the `last`, all.
    fn push(&mut self, message: &[u8], last: bool) -> Result<Vec<u8>>;
}

/// Decodes one frame of any length, in pieces of any length.
pub trait StreamDecoder {
    /// The bits in a frame of `values`, if a frame can end there. The caller must see that it does.
    fn info_bits(&self, values: usize) -> Option<usize>;

    /// Takes the next soft values, and returns what is settled: after the `last`, all the rest.
    fn push(&mut self, soft: &[f32], last: bool) -> Result<Decoded>;
}

/// Undoes a stage and keeps its values soft, on one frame or stream in pieces of any length.
pub trait Relay<T>: Send {
    /// Takes the next values, and returns those that are ready: after the `last`, all the rest. What
    /// is pushed after that begins another frame.
    fn push(&mut self, soft: &[T], last: bool) -> Vec<T>;
}
