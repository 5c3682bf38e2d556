//! Block codes given by a codebook, with soft maximum-likelihood decoding.
//!
//! A message is cut into symbols, first bit lowest, and each symbol picks a word of chips.

mod codebook;
mod flags;
mod frame;
mod lanes;
mod presets;
mod spectrum;
#[cfg(test)]
mod tests;
mod timing;

pub use codebook::{Codebook, Decision};
pub use flags::FLAGS;
pub(crate) use presets::oqpsk_16_4;
pub use presets::{PRESETS, oqpsk_32_4};

use crate::{Decoded, Error, Quantiser, Result, bits, config::within, params::Arch};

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
}
