//! Complementary code keying, after Webster, Andren, Boer and van Nee, and IEEE 802.11b.
//!
//! A chip is two channel bits, I then Q. A symbol is one word of 8 chips, or two that a parity bit
//! binds. A word's first two bits advance its phase from the word before, or from 0 at the start of
//! a frame; the others, its *label*, choose its base.

pub mod equaliser;
mod flags;
#[cfg(test)]
mod tests;
pub mod timing;
pub mod words;

pub use flags::{FLAGS, PRESETS};

use crate::{Code, Decoded, Error, MAX_FRAME_BITS, Quantiser, Result, bits, config::within};
use num_complex::Complex32;
use words::{BASES, CHIPS, DIBITS, QUADRANTS, STEPS, Word};

/// Chips per second.
pub const CHIP_RATE: f64 = 11e6;

/// How a symbol's first two bits advance the phase.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Mapping {
    /// As in IEEE 802.11b, which turns every second symbol by a further half turn.
    Standard,
    /// As Webster et al. proposed it, with no such turn.
    Proposed,
}

/// What a [`Spec`] is made from.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Config {
    /// Bits in a symbol: 4 or 8 in 8 chips, or an odd number from 5 to 15 in 16 chips.
    pub symbol_bits: usize,
    /// Without one, the codes of 8 chips take the standard's, and the others the proposed one.
    pub mapping: Option<Mapping>,
    /// The width of a soft value, 2 to 8.
    pub soft_bits: usize,
}

impl Config {
    /// Symbols of `symbol_bits`, with soft values of 5 bits.
    pub fn new(symbol_bits: usize) -> Self {
        Self { symbol_bits, mapping: None, soft_bits: 5 }
    }
}

/// A CCK code.
#[derive(Clone, Debug, PartialEq)]
pub struct Spec {
    symbol_bits: usize,
    alternates: bool,
    bases: Vec<u8>,
    labels: [Option<u8>; BASES],
    quantiser: Quantiser,
}

/// The best word of each parity, with its score. A code of 8 chips has even words only.
type Best = [(f32, Word); 2];

impl Spec {
    /// Validates `config`.
    pub fn new(config: Config) -> Result<Self> {
        let symbol_bits = within("symbol_bits", config.symbol_bits, 4..=15)?;
        let phase =
            |label: u8, pair: u8| (label >> (2 * pair) & 1) << 1 | label >> (2 * pair + 1) & 1;
        let bases: Vec<u8> = match symbol_bits {
            8 => (0..64).map(|it| phase(it, 0) << 4 | phase(it, 1) << 2 | phase(it, 2)).collect(),
            4 => (0..4).map(|it| (2 * (it & 1) + 1) << 4 | it & 2).collect(),
            odd if odd % 2 == 1 => words::halves(odd.div_ceil(2) - 2),
            other => {
                return Err(Error::input(format!("no CCK symbol has {other} bits"))
                    .note("8 chips carry 4 or 8, and 16 chips an odd number from 5 to 15"));
            }
        };
        let short = symbol_bits % 2 == 0;
        let alternates = config.mapping.map_or(short, |mapping| mapping == Mapping::Standard);
        if alternates && !short {
            return Err(Error::input("802.11b has no mapping for the 16-chip codes"));
        }
        let soft_bits = within("soft_bits", config.soft_bits, 2..=8)?;
        // The noise at Eb/N0 = 8 dB, about where these codes work.
        let values = 2 * CHIPS * (1 + symbol_bits % 2);
        let sigma = (values as f32 / (12.6 * symbol_bits as f32)).sqrt();
        let quantiser = Quantiser::for_noise(soft_bits, sigma);
        let mut labels = [None; BASES];
        (0..).zip(&bases).for_each(|(label, &base)| labels[usize::from(base)] = Some(label));
        Ok(Self { symbol_bits, alternates, bases, labels, quantiser })
    }

    /// Message bits in a symbol.
    pub fn symbol_bits(&self) -> usize {
        self.symbol_bits
    }

    /// Words in a symbol: 1 or 2.
    pub fn words(&self) -> usize {
        1 + self.symbol_bits % 2
    }

    /// Bits in a label.
    pub fn label_bits(&self) -> usize {
        self.bases.len().ilog2() as usize
    }

    /// Whether the odd symbols of a frame take a further half turn.
    pub fn alternates(&self) -> bool {
        self.alternates
    }

    /// The base of each label.
    pub fn bases(&self) -> &[u8] {
        &self.bases
    }

    /// The label of each base that the code uses.
    pub fn labels(&self) -> &[Option<u8>; BASES] {
        &self.labels
    }

    /// Whether a label competes among the odd ones.
    pub fn is_odd(&self, label: u8) -> bool {
        self.words() == 2 && label.count_ones() % 2 == 1
    }

    /// The words that carry a message.
    pub fn modulate(&self, message: &[u8]) -> Result<Vec<Word>> {
        self.coded_bits(message.len())?;
        let mut mapper = Mapper::default();
        let symbols = message.chunks(self.symbol_bits);
        Ok(symbols.flat_map(|symbol| mapper.words(self, bits::pack(symbol))).collect())
    }

    /// Ties go to the lowest base, and a part of zero counts as positive.
    fn search(&self, chips: &[Complex32; CHIPS], bonus: &[f32; BASES]) -> Best {
        let mut best = [(f32::NEG_INFINITY, Word { base: self.bases[0], phase: 0 }); 2];
        for (base, sum) in words::transform(chips).iter().enumerate() {
            let Some(label) = self.labels[base] else { continue };
            let score = sum.re.abs() + sum.im.abs() + bonus[base];
            let rival = &mut best[usize::from(self.is_odd(label))];
            if score > rival.0 {
                let phase = QUADRANTS[usize::from(sum.re < 0.0) + 2 * usize::from(sum.im < 0.0)];
                *rival = (score, Word { base: base as u8, phase });
            }
        }
        best
    }

    /// The best words of each whole symbol in `chips`.
    fn searches(&self, chips: &[Complex32]) -> Vec<Best> {
        chips.as_chunks().0.iter().map(|word| self.search(word, &[0.0; BASES])).collect()
    }

    /// The message of a frame, given the search of each of its words.
    fn message(&self, found: &[Best]) -> Vec<u8> {
        let mut mapper = Mapper::default();
        let symbols = found.chunks_exact(self.words());
        symbols
            .flat_map(|symbol| bits::unpack(mapper.bits(self, symbol), self.symbol_bits))
            .collect()
    }

    /// Fixed-point values stay whole and small, so floating point is exact on them.
    fn decode<V: Copy + Into<f32>>(&self, soft: &[V]) -> Result<Decoded> {
        self.info_bits(soft.len())?;
        let chips: Vec<_> =
            soft.chunks(2).map(|it| Complex32::new(it[0].into(), it[1].into())).collect();
        let message = self.message(&self.searches(&chips));
        let wrong = |&(bit, &value): &(u8, &V)| bits::antipodal(bit) * value.into() < 0.0;
        let corrected = self.encode(&message)?.into_iter().zip(soft).filter(wrong).count();
        Ok(Decoded { bits: message, corrected, failed: false })
    }
}

/// The differential phase within a frame.
#[derive(Default)]
struct Mapper {
    /// The phase of the next word if its step is zero.
    reference: u8,
    odd: bool,
}

impl Mapper {
    fn pass(&mut self, spec: &Spec, word: Word) {
        self.odd = !self.odd;
        self.reference = (word.phase + 2 * u8::from(self.odd && spec.alternates)) & 3;
    }

    fn words(&mut self, spec: &Spec, symbol: u64) -> Vec<Word> {
        let (width, mask) = (spec.label_bits() + 2, spec.bases.len() as u64 - 1);
        let parity = (symbol >> 2 & mask ^ symbol >> (width + 2)).count_ones() % 2;
        let symbol = symbol | u64::from(parity) << (2 * width - 1);
        let word = |index: usize| {
            let field = symbol >> (index * width);
            let phase = (self.reference + STEPS[field as usize & 3]) & 3;
            let word = Word { base: spec.bases[(field >> 2 & mask) as usize], phase };
            self.pass(spec, word);
            word
        };
        (0..spec.words()).map(word).collect()
    }

    /// Joins best even with best even, or best odd with best odd. A tie goes to the even pair.
    fn bits(&mut self, spec: &Spec, found: &[Best]) -> u64 {
        let total = |parity: usize| found.iter().map(|best| best[parity].0).sum::<f32>();
        let (parity, mut symbol) = (usize::from(total(1) > total(0)), 0);
        for (index, best) in found.iter().enumerate() {
            let word = best[parity].1;
            let dibit = DIBITS[usize::from((4 + word.phase - self.reference) & 3)];
            let label = spec.labels[usize::from(word.base)].expect("a base of the code");
            symbol |= u64::from(label << 2 | dibit) << (index * (spec.label_bits() + 2));
            self.pass(spec, word);
        }
        symbol & ((1 << spec.symbol_bits) - 1)
    }
}

impl Code for Spec {
    fn coded_bits(&self, info_bits: usize) -> Result<usize> {
        let each = self.symbol_bits;
        if !(1..=MAX_FRAME_BITS).contains(&info_bits) || !info_bits.is_multiple_of(each) {
            return Err(Error::input(format!(
                "a message has a multiple of {each} bits, up to {MAX_FRAME_BITS}, not {info_bits}"
            )));
        }
        Ok(info_bits / each * 2 * CHIPS * self.words())
    }

    fn info_bits(&self, coded_bits: usize) -> Result<usize> {
        let each = 2 * CHIPS * self.words();
        if !coded_bits.is_multiple_of(each) {
            return Err(Error::input(format!(
                "a frame has a multiple of {each} soft values, I then Q, not {coded_bits}"
            )));
        }
        let info_bits = coded_bits / each * self.symbol_bits;
        self.coded_bits(info_bits).map(|_| info_bits)
    }

    fn padded_bits(&self, payload_bits: usize) -> usize {
        payload_bits.next_multiple_of(self.symbol_bits)
    }

    fn encode(&self, message: &[u8]) -> Result<Vec<u8>> {
        let phases = self.modulate(message)?.into_iter().flat_map(Word::phases);
        Ok(phases.flat_map(|phase| bits::unpack(QUADRANTS[usize::from(phase)].into(), 2)).collect())
    }

    fn decode_float(&self, soft: &[f32]) -> Result<Decoded> {
        self.decode(soft)
    }

    fn quantiser(&self) -> Quantiser {
        self.quantiser
    }

    fn decode_model(&self, soft: &[i8]) -> Result<Decoded> {
        self.decode(soft)
    }
}
