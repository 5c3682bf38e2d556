//! Block codes given by a codebook, with soft maximum-likelihood decoding.
//!
//! A message is cut into symbols, first bit lowest, and each symbol picks a word of chips.

mod codebook;
mod flags;
mod lanes;
mod presets;
mod spectrum;
#[cfg(test)]
mod tests;
mod timing;

pub use codebook::{Codebook, Decision};
pub use flags::FLAGS;
pub use presets::{PRESETS, oqpsk_32_4};

use crate::{
    Code, Decoded, Error, MAX_FRAME_BITS, Quantiser, Result, Rng, bits,
    codes::{
        lanes::{LaneDecoder, Simd},
        spectrum::Term,
    },
    config::within,
    params::Arch,
};
use rand::Rng as _;
use std::{iter::Sum, ops::Sub};

/// What a [`Spec`] is made from.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Config {
    /// The words.
    pub codebook: Codebook,
    /// Chips to XOR into every word.
    pub whitening: Option<Vec<u8>>,
    /// The width of a soft value, 1 to 8.
    pub soft_bits: usize,
    /// Whether the cores take a chip or a symbol per clock.
    pub arch: Arch,
}

impl Config {
    /// The words of `codebook` as they are, with small cores and soft values of 4 bits.
    pub fn new(codebook: Codebook) -> Self {
        Self { codebook, whitening: None, soft_bits: 4, arch: Arch::Small }
    }
}

/// A codebook, and the shape of its cores.
#[derive(Clone, Debug)]
pub struct Spec {
    codebook: Codebook,
    quantiser: Quantiser,
    arch: Arch,
}

impl Spec {
    /// Validates `config`.
    pub fn new(config: Config) -> Result<Self> {
        let Config { mut codebook, whitening, soft_bits, arch } = config;
        if let Some(mask) = whitening {
            if mask.iter().any(|&chip| chip > 1) {
                return Err(Error::input("`whitening` must hold only 0 and 1"));
            }
            codebook = codebook.whitened(&mask).map_err(|error| error.at("`whitening`"))?;
        }
        let soft_bits = within("soft_bits", soft_bits, 1..=8)?;
        let quantiser = Quantiser::for_distance(soft_bits, codebook.min_distance());
        Ok(Self { codebook, quantiser, arch })
    }

    /// The words, whitened if the code is.
    pub fn codebook(&self) -> &Codebook {
        &self.codebook
    }

    /// Whether the cores take a chip or a symbol per clock.
    pub fn arch(&self) -> Arch {
        self.arch
    }

    /// Chips in one beat of a core's stream.
    pub fn chips_per_beat(&self) -> usize {
        match self.arch {
            Arch::Fast => self.codebook.chips(),
            Arch::Small => 1,
        }
    }

    /// The width of the correlator's margin, which holds every value that it can take.
    pub fn margin_bits(&self) -> usize {
        let largest_soft = usize::from(self.quantiser.range().start().unsigned_abs());
        bits::width_of(self.codebook.largest_nearest_distance() * largest_soft)
    }

    /// Turns a frame's symbols into its message, and counts the chips that they correct.
    pub fn decoded<T: Copy + Default + PartialOrd>(
        &self,
        symbols: impl IntoIterator<Item = usize>,
        soft: &[T],
    ) -> Decoded {
        let (mut decoded, zero) = (Decoded::default(), T::default());
        for (symbol, chips) in symbols.into_iter().zip(soft.chunks(self.codebook.chips())) {
            decoded.bits.extend(bits::unpack(symbol as u64, self.codebook.symbol_bits()));
            let sent = bits::unpack(self.codebook.words()[symbol], chips.len());
            let wrong = |&(bit, &chip): &(u8, &T)| if bit == 0 { chip < zero } else { chip > zero };
            decoded.corrected += sent.zip(chips).filter(wrong).count();
        }
        decoded
    }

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
