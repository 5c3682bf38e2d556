//! Frames of whole symbols: their lengths, their encoding and their decoding.

use super::{Spec, lanes, spectrum};
use crate::{
    Code, Decoded, Error, MAX_FRAME_BITS, Quantiser, Result, Rng, bits,
    codes::{
        lanes::{LaneDecoder, Simd},
        spectrum::Term,
    },
};
use rand::Rng as _;
use std::{iter::Sum, ops::Sub};

impl Spec {
    fn decode<T, S>(&self, soft: &[T]) -> Result<Decoded>
    where
        T: Copy + Default + PartialOrd,
        S: Copy + PartialOrd + From<T> + Sum + Sub<Output = S>,
    {
        self.info_bits(soft.len())?;
        let symbols = soft.chunks(self.codebook.chips());
        Ok(self.decoded(symbols.map(|chips| self.codebook.decide::<T, S>(chips).symbol), soft))
    }
}

/// How many whole symbols of `each` units are in `count`.
fn whole_symbols(count: usize, each: usize, unit: &str) -> Result<usize> {
    if count == 0 || !count.is_multiple_of(each) {
        let next = count.max(1).next_multiple_of(each);
        return Err(Error::input(format!("{count} {unit} are no whole number of symbols"))
            .note(format!("a symbol has {each} {unit}, so the next length that fits is {next}")));
    }
    Ok(count / each)
}

impl Code for Spec {
    fn coded_bits(&self, info_bits: usize) -> Result<usize> {
        if info_bits > MAX_FRAME_BITS {
            return Err(Error::input(format!("a frame has at most {MAX_FRAME_BITS} bits")));
        }
        Ok(whole_symbols(info_bits, self.codebook.symbol_bits(), "bits")? * self.codebook.chips())
    }

    fn info_bits(&self, coded_bits: usize) -> Result<usize> {
        Ok(whole_symbols(coded_bits, self.codebook.chips(), "chips")? * self.codebook.symbol_bits())
    }

    fn padded_bits(&self, payload_bits: usize) -> usize {
        payload_bits.next_multiple_of(self.codebook.symbol_bits())
    }

    fn takes_any_message(&self) -> bool {
        self.codebook.words().len().is_power_of_two()
    }

    fn encode(&self, message: &[u8]) -> Result<Vec<u8>> {
        let mut chips = Vec::with_capacity(self.coded_bits(message.len())?);
        let words = self.codebook.words();
        for symbol in message.chunks(self.codebook.symbol_bits()).map(bits::pack) {
            let word = words.get(symbol as usize).ok_or_else(|| {
                Error::input(format!("symbol {symbol} is not among the {} codewords", words.len()))
            })?;
            chips.extend(bits::unpack(*word, self.codebook.chips()));
        }
        Ok(chips)
    }

    fn decode_float(&self, soft: &[f32]) -> Result<Decoded> {
        self.decode::<f32, f64>(soft)
    }

    fn quantiser(&self) -> Quantiser {
        self.quantiser
    }

    fn decode_model(&self, soft: &[i8]) -> Result<Decoded> {
        self.decode::<i8, i32>(soft)
    }

    fn random_message(&self, info_bits: usize, rng: &mut Rng) -> Vec<u8> {
        let (words, width) = (self.codebook.words().len() as u64, self.codebook.symbol_bits());
        let symbols = std::iter::repeat_with(|| rng.random_range(0..words));
        symbols.flat_map(|symbol| bits::unpack(symbol, width)).take(info_bits).collect()
    }

    fn encode_lanes(&self, message: &[u64]) -> Result<Vec<u64>> {
        lanes::encode(self, message)
    }

    fn lane_model(&self, simd: Simd) -> Option<Box<dyn LaneDecoder<i8>>> {
        Some(Box::new(lanes::Correlator::new(self, simd)))
    }

    fn lane_float(&self, simd: Simd) -> Option<Box<dyn LaneDecoder<f32>>> {
        Some(Box::new(lanes::Correlator::new(self, simd)))
    }

    fn spectrum(&self, info_bits: usize) -> Option<Vec<Term>> {
        Some(spectrum::of(&self.codebook, info_bits / self.codebook.symbol_bits()))
    }
}
