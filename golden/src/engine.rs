//! One face for the three ways to run a code.

pub use crate::coders::{Engine, Relay, StreamDecoder, StreamEncoder};

use crate::{Code, Decoded, Error, Result};
use std::sync::Arc;

/// `soft`, unless a value in it is NaN or infinite.
pub fn finite(soft: &[f32]) -> Result<&[f32]> {
    // Without an early exit, the loop is vectorised.
    let is_finite = soft.iter().fold(true, |all, value| all & value.is_finite());
    is_finite.then_some(soft).ok_or_else(|| Error::input("a soft value is NaN or infinite"))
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

    /// Decodes several frames, which a core takes back to back, and a model may take side by side.
    fn decode_batch(&mut self, frames: &[&[f32]]) -> Result<Vec<Decoded>> {
        frames.iter().map(|soft| self.decode(soft)).collect()
    }

    /// Decodes one frame of values that are already in the range of the code's
    /// [`Quantiser`](crate::Quantiser), with no scaling or rounding.
    fn decode_quantised(&mut self, soft: &[i8]) -> Result<Decoded> {
        self.decode(&soft.iter().map(|&value| value.into()).collect::<Vec<f32>>())
    }

    /// Decodes several such frames, as [`decode_batch`](Self::decode_batch) does.
    fn decode_quantised_batch(&mut self, frames: &[&[i8]]) -> Result<Vec<Decoded>> {
        frames.iter().map(|soft| self.decode_quantised(soft)).collect()
    }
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

    fn decode_batch(&mut self, frames: &[&[f32]]) -> Result<Vec<Decoded>> {
        self.0.decode_float_batch(frames)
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

    fn decode_batch(&mut self, frames: &[&[f32]]) -> Result<Vec<Decoded>> {
        let quantiser = self.0.quantiser();
        let fixed: Vec<Vec<i8>> = frames.iter().map(|soft| quantiser.quantise_all(soft)).collect();
        self.0.decode_model_batch(&Vec::from_iter(fixed.iter().map(Vec::as_slice)))
    }

    fn decode_quantised(&mut self, soft: &[i8]) -> Result<Decoded> {
        self.0.decode_model(soft)
    }

    fn decode_quantised_batch(&mut self, frames: &[&[i8]]) -> Result<Vec<Decoded>> {
        self.0.decode_model_batch(frames)
    }
}

impl Encoder for Model {
    fn encode(&mut self, message: &[u8]) -> Result<Vec<u8>> {
        self.0.encode(message)
    }
}
