//! A decoder of batches for any code.

use super::{LANES, LaneDecoder, Row, Simd, planes, values_of};
use crate::{
    Code, Error, Quantiser, Result,
    engine::{self, Decoder},
};
use std::sync::Arc;

/// The fastest decoder that gives the bits of the `float` engine.
pub fn float(code: &Arc<dyn Code>, simd: Simd) -> Box<dyn LaneDecoder<f32>> {
    code.lane_float(simd).unwrap_or_else(|| one_by_one(Box::new(engine::Float(code.clone()))))
}

/// The fastest decoder that gives the bits of the `model` engine.
pub fn model(code: &Arc<dyn Code>, simd: Simd) -> Box<dyn LaneDecoder<f32>> {
    match code.lane_model(simd) {
        Some(model) => {
            Box::new(Quantised { quantiser: code.quantiser(), simd, fixed: Vec::new(), model })
        }
        None => one_by_one(Box::new(engine::Model(code.clone()))),
    }
}

/// Hands each batch to a decoder of single frames, such as a core.
pub fn one_by_one(decoder: Box<dyn Decoder>) -> Box<dyn LaneDecoder<f32>> {
    Box::new(OneByOne(decoder))
}

struct OneByOne(Box<dyn Decoder>);

impl LaneDecoder<f32> for OneByOne {
    fn decode(&mut self, soft: &[Row<f32>], frames: usize) -> Result<Vec<u64>> {
        let soft: Vec<Vec<f32>> = (0..frames).map(|lane| values_of(soft, lane)).collect();
        let soft: Vec<&[f32]> = soft.iter().map(Vec::as_slice).collect();
        let decoded = self.0.decode_batch(&soft)?;
        let length = decoded.first().map_or(0, |frame| frame.bits.len());
        if decoded.len() != frames || decoded.iter().any(|frame| frame.bits.len() != length) {
            return Err(Error::check("the decoder lost a frame, or a part of one"));
        }
        Ok(planes(decoded.iter().map(|frame| &frame.bits)))
    }
}

struct Quantised {
    quantiser: Quantiser,
    simd: Simd,
    fixed: Vec<Row<i8>>,
    model: Box<dyn LaneDecoder<i8>>,
}

impl LaneDecoder<f32> for Quantised {
    fn decode(&mut self, soft: &[Row<f32>], frames: usize) -> Result<Vec<u64>> {
        self.fixed.resize(soft.len(), Row::default());
        quantise(self.simd, self.quantiser, soft, &mut self.fixed);
        self.model.decode(&self.fixed, frames)
    }
}

/// [`Quantiser::quantise`] on every lane.
fn quantise(simd: Simd, quantiser: Quantiser, soft: &[Row<f32>], fixed: &mut [Row<i8>]) {
    /// Adding 1.5 * 2^23 rounds half to even, and leaves the integer in the low bits.
    const ROUNDER: f32 = 12_582_912.0;
    let (scale, top) = (quantiser.scale(), f32::from(*quantiser.range().end()));
    simd.vectorise(
        #[inline(always)]
        move || {
            for (soft, fixed) in soft.iter().zip(fixed) {
                if quantiser.bits() == 1 {
                    for lane in 0..LANES {
                        fixed[lane] = if soft[lane] < 0.0 { -1 } else { 1 };
                    }
                } else if !quantiser.is_uniform() {
                    fixed.0 = soft.map(|value| quantiser.quantise(value));
                } else {
                    for lane in 0..LANES {
                        let value = soft[lane] * scale;
                        let value = if value < top { value } else { top };
                        let value = if value > -top { value } else { -top };
                        fixed[lane] = (value + ROUNDER).to_bits() as i8;
                    }
                }
            }
        },
    );
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lanes_quantise_as_single_values_do_halves_and_extremes_included() {
        let mut values: Vec<f32> = (-2000..2000).map(|step| step as f32 / 8.0).collect();
        values.extend([-0.0, 1e30, -1e30, f32::INFINITY, f32::NEG_INFINITY]);
        let soft: Vec<Row<f32>> = values.iter().map(|&value| Row::splat(value)).collect();
        for (bits, simd) in (1..=8).flat_map(|bits| Simd::available().map(move |s| (bits, s))) {
            let [wide, narrow] = [200.0, 2.7].map(|full_scale| Quantiser::new(bits, full_scale));
            for quantiser in [wide, narrow, wide.keeping_signs()] {
                let mut fixed = vec![Row::default(); soft.len()];
                quantise(simd, quantiser, &soft, &mut fixed);
                let single = Vec::from_iter(values.iter().map(|&value| quantiser.quantise(value)));
                assert_eq!(values_of(&fixed, 37), single, "{simd}");
                assert_eq!(quantiser.quantise_all(&values), single);
            }
        }
    }
}
