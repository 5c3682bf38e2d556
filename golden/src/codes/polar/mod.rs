//! Polar codes, decoded by successive cancellation, alone or with a list and a CRC.
//!
//! The cores use the min-sum rule, and so does the `float` engine unless it is asked for the exact one.
//!
//! # Conventions
//! They are 5G's. The codeword is `u` times the Kronecker power of `[1 0; 1 1]`, with no bit
//! reversal. Frozen positions of `u` are zero; the message and then its CRC fill the others in
//! rising order. A systematic code has the same codewords, and puts those bits in the same positions
//! of the codeword instead.
//!
//! One model serves every core: pruning and the number of lanes change no bit.

mod check;
mod config;
mod construction;
mod doubts;
mod flags;
mod kronecker;
mod lanes;
mod list;
mod list_lanes;
mod matched;
mod pipelined;
mod precision;
mod sc;
mod sequence;
mod spec;
#[cfg(test)]
mod tests;
pub mod timing;
mod value;

pub use check::Crc;
pub use config::{Config, FloatRule};
pub use flags::{FLAGS, PRESETS, code};
pub use kronecker::transform;
pub use matched::{Matched, MatchedConfig, Pass};
pub use sequence::RELIABILITY;
pub use spec::{MAX_CORE_LIST, Spec};

use crate::{
    Code, Decoded, Quantiser, Result,
    code::OneCodeword,
    codes::lanes::{LaneDecoder, Simd, bits_of, in_batches},
};
use lanes::Batch;
use list::List;
use list_lanes::{ListBatch, Listed};
use std::ops::BitXorAssign;
use value::{Exact, Fixed, Value};

impl Spec {
    /// The codeword that carries `bits`, a message with its CRC.
    pub fn spread<T: Copy + Default + BitXorAssign>(&self, mut bits: Vec<T>) -> Vec<T> {
        let mut word = vec![T::default(); self.n()];
        for _ in 0..self.passes() {
            word.fill(T::default());
            self.free().iter().zip(&bits).for_each(|(&position, &bit)| word[position] = bit);
            transform(&mut word);
            self.free().iter().zip(&mut bits).for_each(|(&position, bit)| *bit = word[position]);
        }
        word
    }

    /// The message and CRC that a codeword carries.
    pub fn carried<T: Copy + BitXorAssign>(&self, mut word: Vec<T>) -> Vec<T> {
        if !self.systematic() {
            transform(&mut word);
        }
        self.free().iter().map(|&position| word[position]).collect()
    }

    /// How many of `soft` go against the codeword of `message`.
    pub fn corrected(&self, message: &[u8], soft: &[i8]) -> Result<usize> {
        Ok(crate::bits::disagreements(&self.encode(message)?, soft))
    }

    /// The largest magnitudes at the input and inside the decoder.
    fn tops(&self) -> (u16, u16) {
        ((1 << self.input_magnitude_bits()) - 1, (1 << (self.internal_bits() - 1)) - 1)
    }

    /// Takes the best path that passes the CRC, or else the best. Metrics saturate at `worst`.
    fn decode<V: Value>(&self, soft: &[V], worst: f64) -> Result<Decoded> {
        self.info_bits(soft.len())?;
        let (_, top) = self.tops();
        let words = match self.list() {
            1 => vec![sc::decode(self.frozen(), soft, top)],
            paths => List::new(paths, top, worst).decode(self.frozen(), soft),
        };
        let passes = |word: &&Vec<u8>| {
            self.crc().width == 0 || self.crc().remainder(&self.carried(word.to_vec())) == 0
        };
        let passed = words.iter().find(passes);
        let word = passed.unwrap_or(&words[0]);
        let mut bits = self.carried(word.clone());
        bits.truncate(self.info());
        // A core gives only the message, so one that failed counts against its own CRC's codeword.
        let word = if passed.is_some() { word } else { &self.encode(&bits)? };
        let wrong = |(value, bit): &(&V, &u8)| value.bit() != **bit && value.magnitude() > 0.0;
        let corrected = soft.iter().zip(word).filter(wrong).count();
        Ok(Decoded { bits, corrected, failed: passed.is_none() })
    }

    /// A decoder of batches that returns the first `kept` of the bits that a codeword carries.
    fn batches<V: Listed>(&self, simd: Simd, kept: usize) -> Box<dyn LaneDecoder<V::Input>> {
        match self.list() {
            1 => Box::new(Batch::<V>::new(self, simd, kept)),
            _ => Box::new(ListBatch::<V>::new(self, simd, kept)),
        }
    }

    fn has_float_lanes(&self) -> bool {
        !self.exact && self.list() <= MAX_CORE_LIST
    }

    fn model_batches(&self, simd: Simd, kept: usize) -> Box<dyn LaneDecoder<i8>> {
        match self.internal_bits() <= 8
            && (self.list() == 1 || self.input_magnitude_bits() + self.stages() <= 16)
        {
            true => self.batches::<Fixed<u8>>(simd, kept),
            false => self.batches::<Fixed<u16>>(simd, kept),
        }
    }

    /// The results of a batch, from the planes of its messages and CRCs.
    fn finish<T: Copy + Default + PartialOrd>(
        &self,
        frames: &[&[T]],
        carried: &[u64],
    ) -> Vec<Decoded> {
        let (message, zero) = (&carried[..self.info()], T::default());
        let checked = self.crc().append(message);
        let failed =
            checked.iter().zip(carried).fold(0, |failed, (due, found)| failed | (due ^ found));
        let word = self.spread(checked);
        let decoded = |(lane, soft): (usize, &&[T])| {
            let wrong = |&(plane, &value): &(&u64, &T)| {
                let one = plane >> lane & 1 == 1;
                (one & (value > zero)) | (!one & (value < zero))
            };
            let corrected = word.iter().zip(*soft).filter(wrong).count();
            Decoded { bits: bits_of(message, lane), corrected, failed: failed >> lane & 1 == 1 }
        };
        frames.iter().enumerate().map(decoded).collect()
    }
}

impl Code for Spec {
    fn coded_bits(&self, info_bits: usize) -> Result<usize> {
        OneCodeword { info: self.info(), n: self.n() }
            .coded_bits(info_bits, "`info` sets its message")
    }

    fn info_bits(&self, coded_bits: usize) -> Result<usize> {
        OneCodeword { info: self.info(), n: self.n() }.info_bits(coded_bits)
    }

    fn padded_bits(&self, payload_bits: usize) -> usize {
        payload_bits.max(self.info())
    }

    fn default_frame_bits(&self) -> usize {
        self.info()
    }

    fn encode(&self, message: &[u8]) -> Result<Vec<u8>> {
        self.coded_bits(message.len())?;
        Ok(self.spread(self.crc().append(message)))
    }

    fn decode_float(&self, soft: &[f32]) -> Result<Decoded> {
        if !self.exact {
            return self.decode(soft, f64::INFINITY);
        }
        let gain = 2.0 / self.quantiser.noise().powi(2);
        let ratios: Vec<Exact> = soft.iter().map(|value| Exact::new(gain * value, 0)).collect();
        self.decode(&ratios, f64::INFINITY)
    }

    fn float_assumes_noise(&self) -> bool {
        self.exact
    }

    fn quantiser(&self) -> Quantiser {
        self.quantiser
    }

    fn decode_model(&self, soft: &[i8]) -> Result<Decoded> {
        let (top, _) = self.tops();
        let soft: Vec<Fixed<u16>> = soft.iter().map(|&value| Value::new(value, top)).collect();
        self.decode(&soft, f64::from((1 << self.metric_bits()) - 1))
    }

    fn encode_lanes(&self, message: &[u64]) -> Result<Vec<u64>> {
        self.coded_bits(message.len())?;
        Ok(self.spread(self.crc().append(message)))
    }

    fn lane_model(&self, simd: Simd) -> Option<Box<dyn LaneDecoder<i8>>> {
        (self.list() <= MAX_CORE_LIST).then(|| self.model_batches(simd, self.info()))
    }

    fn lane_float(&self, simd: Simd) -> Option<Box<dyn LaneDecoder<f32>>> {
        self.has_float_lanes().then(|| self.batches::<f32>(simd, self.info()))
    }

    fn decode_float_batch(&self, frames: &[&[f32]]) -> Result<Vec<Decoded>> {
        let make =
            || self.has_float_lanes().then(|| self.batches::<f32>(Simd::best(), self.free().len()));
        in_batches(frames, &|soft| self.decode_float(soft), &make, |batch, planes| {
            Ok(self.finish(batch, &planes))
        })
    }

    fn decode_model_batch(&self, frames: &[&[i8]]) -> Result<Vec<Decoded>> {
        let make = || {
            (self.list() <= MAX_CORE_LIST)
                .then(|| self.model_batches(Simd::best(), self.free().len()))
        };
        in_batches(frames, &|soft| self.decode_model(soft), &make, |batch, planes| {
            Ok(self.finish(batch, &planes))
        })
    }
}
