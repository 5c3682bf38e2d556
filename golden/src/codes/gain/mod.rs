//! Gain control: it brings soft values of any level to the size and width that a decoder wants.
//!
//! The sender does nothing. The receiver follows the mean size of the values that are not erased,
//! and scales that to the wanted level.
//!
//! # The model
//! 1. A beat's *sample* is the size of its first value that is not 0. A beat with none changes nothing.
//! 2. The mean has [`FRACTION_BITS`] and starts at 0. Each sample moves it by 1/32 of the amount by
//!    which the sample before exceeded it, rounded down.
//! 3. It moves by 1/4 instead for a stream's first [`QUICK_SAMPLES`], and for as many again whenever
//!    [`LOW_SAMPLES`] in a row have been under a quarter of the mean.
//! 4. A beat is multiplied by the [`Gain`] for the mean before it, rounded half away from zero, and
//!    saturated symmetrically.

mod flags;
mod float;
mod model;
mod spec;

pub use flags::FLAGS;
pub use model::{FRACTION_BITS, LOW_SAMPLES, QUICK_SAMPLES};
pub use spec::{Config, Gain, Spec};

use crate::{
    Code, Decoded, Error, MAX_FRAME_BITS, Quantiser, Result,
    engine::{Relay, StreamEncoder},
};

struct Unchanged;

impl StreamEncoder for Unchanged {
    fn push(&mut self, message: &[u8], _: bool) -> Result<Vec<u8>> {
        Ok(message.to_vec())
    }
}

impl Code for Spec {
    fn coded_bits(&self, info_bits: usize) -> Result<usize> {
        if !(1..=MAX_FRAME_BITS).contains(&info_bits) {
            let message = format!("a frame has 1 to {MAX_FRAME_BITS} values, not {info_bits}");
            return Err(Error::input(message));
        }
        Ok(info_bits)
    }

    fn info_bits(&self, coded_bits: usize) -> Result<usize> {
        self.coded_bits(coded_bits)
    }

    fn encode(&self, message: &[u8]) -> Result<Vec<u8>> {
        self.coded_bits(message.len()).map(|_| message.to_vec())
    }

    fn decode_float(&self, soft: &[f32]) -> Result<Decoded> {
        self.info_bits(soft.len())?;
        let bits = super::uncoded::signs(soft);
        Ok(Decoded { bits, ..Decoded::default() })
    }

    fn quantiser(&self) -> Quantiser {
        Quantiser::new(8, 127.0 / 32.0)
    }

    fn decode_model(&self, soft: &[i8]) -> Result<Decoded> {
        self.info_bits(soft.len())?;
        let scaled = model::Control::new(self).push(soft, true);
        let bits = scaled.into_iter().map(|value| u8::from(value < 0)).collect();
        Ok(Decoded { bits, ..Decoded::default() })
    }

    fn endless_encoder(&self) -> Option<Box<dyn StreamEncoder>> {
        Some(Box::new(Unchanged))
    }

    fn relay_model(&self) -> Option<Box<dyn Relay<i8>>> {
        Some(Box::new(model::Control::new(self)))
    }

    fn relay_float(&self) -> Option<Box<dyn Relay<f32>>> {
        Some(Box::new(float::Control::new(self)))
    }
}
