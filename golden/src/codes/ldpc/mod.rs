//! Low-density parity-check codes.
//!
//! The code is systematic. Its parity bits stand as late in the codeword as the matrix allows, so in
//! every standard's code the message comes first. The `float` engine is layered sum-product, and the
//! model and the core are layered offset min-sum.

mod config;
mod files;
mod flags;
mod float;
mod generator;
mod lanes;
mod layers;
mod matrix;
mod model;
mod presets;
mod spec;
#[cfg(test)]
mod tests;
pub mod timing;
mod totals;

pub use config::Config;
pub use flags::FLAGS;
pub use layers::Read;
pub use matrix::{MAX_COLUMN_WEIGHT, MAX_COLUMNS, MAX_ONES, Matrix};
pub use presets::PRESETS;
pub use spec::Spec;

use crate::{
    Code, Decoded, Quantiser, Result, bits,
    code::OneCodeword,
    codes::lanes::{LaneDecoder, Simd},
};
use lanes::Batch;
use totals::Totals;

/// A decoded frame, and the work that it took.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Outcome {
    /// The message, and whether it is known to be wrong.
    pub decoded: Decoded,
    /// The iterations. If the model stopped early, its last is the one that changed no bit.
    pub iterations: usize,
    /// The core's passes over the matrix. If it did not stop early, one more checks the result.
    pub passes: usize,
}

impl Spec {
    /// [`Code::decode_float`], with the iterations that it took.
    pub fn iterate_float(&self, soft: &[f32]) -> Result<Outcome> {
        self.info_bits(soft.len())?;
        // Beyond this ratio a value is certain, and an infinite one would spoil the sums.
        let ratio = |value: &f32| (2.0 * value / self.quantiser.noise().powi(2)).clamp(-1e6, 1e6);
        let mut ratios: Vec<f32> = soft.iter().map(ratio).collect();
        ratios.resize(self.matrix().columns(), 0.0);
        let signs =
            Vec::from_iter(soft.iter().map(|&value| i8::from(value > 0.0) - i8::from(value < 0.0)));
        Ok(self.outcome(float::decode(self, ratios), &signs))
    }

    /// [`Code::decode_model`], with the iterations that it took.
    pub fn iterate_model(&self, soft: &[i8]) -> Result<Outcome> {
        self.info_bits(soft.len())?;
        let mut totals =
            Vec::from_iter(soft.iter().map(|&value| i32::from(value) << self.input_shift()));
        totals.resize(self.matrix().columns(), 0);
        Ok(self.outcome(model::decode(self, totals), soft))
    }

    fn outcome(
        &self,
        Totals { mut word, iterations, stopped, failed }: Totals,
        soft: &[i8],
    ) -> Outcome {
        let bits = Vec::from_iter(self.message_positions().iter().map(|&position| word[position]));
        // A core gives only the message, so one that failed counts against that message's codeword.
        if failed {
            word = self.generator.encode(&bits);
        }
        let corrected = bits::disagreements(&word[..self.n()], soft);
        let passes = iterations + usize::from(!stopped);
        Outcome { decoded: Decoded { bits, corrected, failed }, iterations, passes }
    }

    fn lengths(&self) -> OneCodeword {
        OneCodeword { info: self.info(), n: self.n() }
    }
}

impl Code for Spec {
    fn coded_bits(&self, info_bits: usize) -> Result<usize> {
        self.lengths().coded_bits(info_bits, "the matrix sets its message")
    }

    fn info_bits(&self, coded_bits: usize) -> Result<usize> {
        let reword = |text: &str| text.replace("`n`", "the matrix");
        self.lengths().info_bits(coded_bits).map_err(|error| error.reworded(reword))
    }

    fn padded_bits(&self, payload_bits: usize) -> usize {
        payload_bits.max(self.info())
    }

    fn default_frame_bits(&self) -> usize {
        self.info()
    }

    fn encode(&self, message: &[u8]) -> Result<Vec<u8>> {
        let n = self.coded_bits(message.len())?;
        Ok(self.generator.encode(message)[..n].to_vec())
    }

    fn decode_float(&self, soft: &[f32]) -> Result<Decoded> {
        Ok(self.iterate_float(soft)?.decoded)
    }

    fn float_assumes_noise(&self) -> bool {
        true
    }

    fn quantiser(&self) -> Quantiser {
        self.quantiser
    }

    fn decode_model(&self, soft: &[i8]) -> Result<Decoded> {
        Ok(self.iterate_model(soft)?.decoded)
    }

    fn encode_lanes(&self, message: &[u64]) -> Result<Vec<u64>> {
        let n = self.coded_bits(message.len())?;
        Ok(self.generator.encode(message)[..n].to_vec())
    }

    fn lane_model(&self, simd: Simd) -> Option<Box<dyn LaneDecoder<i8>>> {
        Some(match self.total_bits() {
            ..=8 => Box::new(Batch::<i8>::new(self, simd)),
            _ => Box::new(Batch::<i16>::new(self, simd)),
        })
    }

    fn decode_model_batch(&self, frames: &[&[i8]]) -> Result<Vec<Decoded>> {
        frames.iter().try_for_each(|soft| self.info_bits(soft.len()).map(drop))?;
        Ok(match self.total_bits() {
            ..=8 => Batch::<i8>::new(self, Simd::best()).decode_all(frames),
            _ => Batch::<i16>::new(self, Simd::best()).decode_all(frames),
        })
    }
}
