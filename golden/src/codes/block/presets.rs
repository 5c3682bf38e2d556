//! The codebooks of IEEE 802.15.4, and those of Qian et al., "Efficient coding schemes for low-rate
//! wireless personal area networks". All are built from their definitions.

use super::Codebook;
use crate::{
    bits,
    params::{Params, Preset},
};

const OQPSK_32_SYMBOL_0: &str = "11011001110000110101001000101110";
const OQPSK_16_SYMBOL_0: &str = "0011111000100101";
const BPSK_ZERO: &str = "111101011001000";

/// The paper asks for whitening against all-zero and all-one words, and names no sequence. This one
/// is the start of PN9 (x^9 + x^5 + 1) as IEEE 802.15.4g whitens with it, begun anew on each word.
const EBCH_32_WHITENING: &str = "00001111011100001011001101101111";

/// The named block codes.
pub const PRESETS: &[Preset] = &[
    Preset {
        name: "oqpsk-32-4",
        summary: "IEEE 802.15.4 O-QPSK at 2.4 GHz",
        params: || params(&oqpsk_32_4()),
    },
    Preset {
        name: "oqpsk-16-4",
        summary: "IEEE 802.15.4 O-QPSK below 1 GHz",
        params: || params(&oqpsk_16_4()),
    },
    Preset {
        name: "bpsk-15-1",
        summary: "IEEE 802.15.4 BPSK, without its differential coding",
        params: || params(&codebook([word(BPSK_ZERO), word(BPSK_ZERO) ^ 0x7FFF], 15)),
    },
    Preset {
        name: "ebch-32-4",
        summary: "Better 802.15.4 spreading at 2.4 GHz: 4 bits in 32 chips (Qian et al.)",
        params: || params(&BCH_31_6.subset()),
    },
    Preset {
        name: "ebch-32-6",
        summary: "Faster 802.15.4 spreading at 2.4 GHz: 6 bits in 32 chips (Qian et al.)",
        params: || params(&BCH_31_6.whole()).with("whitening", EBCH_32_WHITENING),
    },
    Preset {
        name: "ebch-16-4",
        summary: "Better 802.15.4 spreading below 1 GHz: 4 bits in 16 chips (Qian et al.)",
        params: || params(&BCH_15_5.subset()),
    },
    Preset {
        name: "ebch-16-5",
        summary: "Faster 802.15.4 spreading below 1 GHz: 5 bits in 16 chips (Qian et al.)",
        params: || params(&BCH_15_5.whole()),
    },
    Preset {
        name: "uncoded",
        summary: "The baseline of a comparison: no code, and a chip for each bit",
        params: || params(&codebook([0, 1], 1)).with("soft-bits", 1),
    },
];

/// The spreading code of the 2.4 GHz O-QPSK PHY.
pub fn oqpsk_32_4() -> Codebook {
    oqpsk(OQPSK_32_SYMBOL_0)
}

/// That of the O-QPSK PHYs below 1 GHz.
pub(crate) fn oqpsk_16_4() -> Codebook {
    oqpsk(OQPSK_16_SYMBOL_0)
}

fn params(codebook: &Codebook) -> Params {
    Params::default().with("codebook", codebook)
}

fn word(digits: &str) -> u64 {
    bits::pack(&digits.bytes().map(|digit| digit - b'0').collect::<Vec<_>>())
}

fn codebook(words: impl IntoIterator<Item = u64>, chips: usize) -> Codebook {
    Codebook::new(words.into_iter().collect(), chips).expect("presets are valid")
}

/// Symbols 1 to 7 delay symbol 0 by eighths of its length; 8 to 15 also invert the odd chips.
fn oqpsk(symbol_0: &str) -> Codebook {
    let (first, chips) = (word(symbol_0), symbol_0.len());
    let words = (0..16).map(|symbol| {
        let delay = symbol % 8 * chips / 8;
        let inverted = if symbol < 8 { 0 } else { 0xAAAA_AAAA };
        ((first << delay | first >> (chips - delay)) ^ inverted) & ((1 << chips) - 1)
    });
    codebook(words, chips)
}

/// A systematic BCH code with an even parity bit at its end.
struct ExtendedBch {
    chips: usize,
    message_bits: usize,
    generator: u64,
}

const BCH_31_6: ExtendedBch = ExtendedBch { chips: 32, message_bits: 6, generator: 0o313_365_047 };
const BCH_15_5: ExtendedBch = ExtendedBch { chips: 16, message_bits: 5, generator: 0o2467 };

impl ExtendedBch {
    /// The first bit sent, `message`'s lowest, is the polynomial's highest coefficient.
    fn word(&self, message: u64) -> u64 {
        let degree = self.chips - 1 - self.message_bits;
        let shifted = message.reverse_bits() >> (64 - self.message_bits) << degree;
        let remainder = (0..self.message_bits).rev().fold(shifted, |rest, power| {
            if rest >> (degree + power) & 1 == 1 { rest ^ self.generator << power } else { rest }
        });
        let polynomial = shifted | remainder;
        (polynomial << 1 | u64::from(polynomial.count_ones() % 2)).reverse_bits()
            >> (64 - self.chips)
    }

    fn whole(&self) -> Codebook {
        codebook((0..1 << self.message_bits).map(|message| self.word(message)), self.chips)
    }

    /// Three bits, padded with zeros and a final one, pick a word. The fourth complements it.
    fn subset(&self) -> Codebook {
        let words = (0..16).map(|symbol| {
            let complement = if symbol < 8 { 0 } else { (1 << self.chips) - 1 };
            self.word((symbol % 8) | 1 << (self.message_bits - 1)) ^ complement
        });
        codebook(words, self.chips)
    }
}
