//! One face for the three ways to run a code.

use crate::{Code, Decoded, Error, Result};
use std::{fmt, str::FromStr, sync::Arc};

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

/// Encodes frames on some engine.
pub trait Encoder: Send {
    /// As [`Code::encode`].
    fn encode(&mut self, message: &[u8]) -> Result<Vec<u8>>;
}

/// Decodes frames on some engine. No frame's result depends on the frames before it.
pub trait Decoder: Send {
    /// Decodes one frame of soft values in which ±1.0 is a clean symbol.
    fn decode(&mut self, soft: &[f32]) -> Result<Decoded>;

    /// Decodes several frames, which a core takes back to back.
    fn decode_batch(&mut self, frames: &[&[f32]]) -> Result<Vec<Decoded>> {
        frames.iter().map(|soft| self.decode(soft)).collect()
    }

    /// Decodes one frame of values that are already in the range of the code's
    /// [`Quantiser`](crate::Quantiser), with no scaling or rounding.
    fn decode_quantised(&mut self, soft: &[i8]) -> Result<Decoded> {
        self.decode(&soft.iter().map(|&value| value.into()).collect::<Vec<f32>>())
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

/// The real numbers that the quantised values `soft` stand for.
pub fn dequantised(code: &dyn Code, soft: &[i8]) -> Vec<f32> {
    let scale = code.quantiser().scale();
    soft.iter().map(|&value| f32::from(value) / scale).collect()
}

/// The `float` engine.
pub struct Float(pub Arc<dyn Code>);

impl Decoder for Float {
    fn decode(&mut self, soft: &[f32]) -> Result<Decoded> {
        self.0.decode_float(soft)
    }

    fn decode_quantised(&mut self, soft: &[i8]) -> Result<Decoded> {
        self.decode(&dequantised(self.0.as_ref(), soft))
    }
}

/// The `model` engine, and the software encoder.
pub struct Model(pub Arc<dyn Code>);

impl Decoder for Model {
    fn decode(&mut self, soft: &[f32]) -> Result<Decoded> {
        self.0.decode_model(&self.0.quantiser().quantise_all(soft))
    }

    fn decode_quantised(&mut self, soft: &[i8]) -> Result<Decoded> {
        self.0.decode_model(soft)
    }
}

impl Encoder for Model {
    fn encode(&mut self, message: &[u8]) -> Result<Vec<u8>> {
        self.0.encode(message)
    }
}
