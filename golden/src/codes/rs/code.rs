//! Frames: bits, symbols and interleaved codewords.

use super::{spec::Spec, word};
use crate::{Code, Decoded, Error, Quantiser, Result};

/// A frame of symbols after decoding.
pub(super) struct Mended {
    /// The whole frame, parity included.
    pub symbols: Vec<u16>,
    /// How many of its bits were changed.
    pub corrected: usize,
    /// Some codeword was left as it came.
    pub failed: bool,
}

/// Writes the bits of `symbol`, the top one first.
fn spell(symbol: u16, bits: &mut [u8]) {
    bits.iter_mut().rev().enumerate().for_each(|(i, bit)| *bit = (symbol >> i & 1) as u8);
}

impl Spec {
    /// The symbols in a frame's message.
    pub fn message_symbols(&self) -> usize {
        self.config().info * self.config().depth
    }

    /// The symbols in a frame.
    pub fn frame_symbols(&self) -> usize {
        self.config().n * self.config().depth
    }

    /// The elements of codeword number `which` among `symbols`.
    fn codeword(&self, symbols: &[u16], which: usize) -> Vec<u16> {
        symbols[which..].iter().step_by(self.config().depth).map(|&x| self.element(x)).collect()
    }

    /// The parity symbols that follow `message`.
    pub(super) fn parity_symbols(&self, message: &[u16]) -> Vec<u16> {
        let depth = self.config().depth;
        let parities: Vec<Vec<u16>> =
            (0..depth).map(|which| word::parity(self, &self.codeword(message, which))).collect();
        (0..depth * self.parity()).map(|j| self.symbol(parities[j % depth][j / depth])).collect()
    }

    /// Decodes a frame of `symbols`, of which those with the indices `erased` are erased.
    pub(super) fn mend(&self, symbols: Vec<u16>, erased: &[usize]) -> Mended {
        let depth = self.config().depth;
        let mut frame = Mended { symbols, corrected: 0, failed: false };
        for which in 0..depth {
            let own: Vec<usize> =
                erased.iter().filter(|&j| j % depth == which).map(|j| j / depth).collect();
            let errors = word::errors(self, &self.codeword(&frame.symbols, which), &own);
            frame.failed |= errors.is_none();
            for (index, error) in errors.into_iter().flatten() {
                frame.symbols[index * depth + which] ^= self.symbol(error);
                frame.corrected += self.symbol(error).count_ones() as usize;
            }
        }
        frame
    }

    /// The symbols that `bits` spell.
    fn symbols_of(&self, bits: &[u8]) -> Vec<u16> {
        // The product gathers the low bits of eight bytes in its top byte, the first on top.
        let byte =
            |&bits| (u64::from_be_bytes(bits).wrapping_mul(0x0102_0408_1020_4080) >> 56) as u16;
        let symbol = |bits: &[u8]| bits.iter().fold(0, |x, &bit| x << 1 | u16::from(bit));
        match self.config().symbol_bits {
            8 => bits.as_chunks().0.iter().map(byte).collect(),
            width => bits.chunks(width).map(symbol).collect(),
        }
    }

    fn bits_of(&self, symbols: &[u16]) -> Vec<u8> {
        let width = self.config().symbol_bits;
        let mut bits = vec![0; symbols.len() * width];
        bits.chunks_mut(width).zip(symbols).for_each(|(bits, &symbol)| spell(symbol, bits));
        bits
    }

    /// Decodes a frame, and returns all its bits: the parity too.
    fn decode_whole<V: Default + PartialOrd>(&self, soft: &[V]) -> Result<Decoded> {
        self.info_bits(soft.len())?;
        let zero = V::default();
        let (width, mut erased) = (self.config().symbol_bits, Vec::new());
        if self.config().erasures {
            let symbols = soft.chunks(width).enumerate();
            erased.extend(symbols.filter(|(_, soft)| soft.contains(&zero)).map(|(index, _)| index));
        }
        let mut bits: Vec<u8> = soft.iter().map(|value| u8::from(*value < zero)).collect();
        let received = self.symbols_of(&bits);
        let Mended { symbols, corrected, failed } = self.mend(received.clone(), &erased);
        for (index, (_, &symbol)) in
            received.iter().zip(&symbols).enumerate().filter(|(_, it)| it.0 != it.1)
        {
            spell(symbol, &mut bits[index * width..][..width]);
        }
        Ok(Decoded { bits, corrected, failed })
    }

    /// An error unless a frame of `symbols` has `count` `items`.
    fn require(&self, what: &str, symbols: usize, items: &str, count: usize) -> Result<()> {
        let width = self.config().symbol_bits;
        if count == symbols * width {
            return Ok(());
        }
        Err(Error::input(format!("a {what} has {} {items}, not {count}", symbols * width))
            .note(format!("that is {symbols} symbols of {width} bits"))
            .help("to shorten the code, take the same number from `n` and `info`"))
    }
}

impl Code for Spec {
    fn coded_bits(&self, info_bits: usize) -> Result<usize> {
        self.require("message", self.message_symbols(), "bits", info_bits)?;
        Ok(self.frame_symbols() * self.config().symbol_bits)
    }

    fn info_bits(&self, coded_bits: usize) -> Result<usize> {
        self.require("frame", self.frame_symbols(), "soft values", coded_bits)?;
        Ok(self.default_frame_bits())
    }

    fn padded_bits(&self, payload_bits: usize) -> usize {
        payload_bits.max(self.default_frame_bits())
    }

    fn default_frame_bits(&self) -> usize {
        self.message_symbols() * self.config().symbol_bits
    }

    fn top_bit_first(&self) -> bool {
        true
    }

    fn encode(&self, message: &[u8]) -> Result<Vec<u8>> {
        self.coded_bits(message.len())?;
        let parity = self.parity_symbols(
            &self.symbols_of(&Vec::from_iter(message.iter().map(|&bit| u8::from(bit != 0)))),
        );
        Ok([message, &self.bits_of(&parity)].concat())
    }

    fn decode_float(&self, soft: &[f32]) -> Result<Decoded> {
        let mut decoded = self.decode_whole(soft)?;
        let was_erased = |&(&bit, &value): &(&u8, &f32)| (bit == 1) & (value == 0.0);
        decoded.corrected -= decoded.bits.iter().zip(soft).filter(was_erased).count();
        decoded.bits.truncate(self.default_frame_bits());
        Ok(decoded)
    }

    fn quantiser(&self) -> Quantiser {
        Quantiser::new(1 + usize::from(self.config().erasures), 1.0).keeping_signs()
    }

    /// The core reads a value of zero as a 0, so it counts one that it makes a 1 as corrected.
    fn decode_model(&self, soft: &[i8]) -> Result<Decoded> {
        let mut decoded = self.decode_whole(soft)?;
        decoded.bits.truncate(self.default_frame_bits());
        Ok(decoded)
    }
}
