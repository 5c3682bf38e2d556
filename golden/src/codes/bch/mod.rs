//! Narrow-sense binary BCH codes, whole or shortened.
//!
//! # Conventions
//! A codeword is its message and then its parity. Its first bit is the coefficient of the highest
//! power of x. Shortening leaves out leading message bits, which are zero.
//!
//! Without `osd`, the decoders take a negative value for 1, and anything else for 0. They return the
//! codeword within t errors of that, if there is one. Otherwise they flag the word and return its
//! message as received. They check 2t syndromes, so where `correct` lowers t, they take the words of a
//! weaker code for codewords too.

mod algebraic;
mod flags;
mod osd;
mod spec;
#[cfg(test)]
mod tests;
pub mod timing;

pub use flags::{FLAGS, PRESETS};
pub use spec::{Config, Spec};

use crate::{Code, Decoded, Quantiser, Result, code::OneCodeword};
use std::collections::BTreeSet;
use std::ops::{BitAnd, BitXorAssign};

impl Spec {
    /// The message, then its remainder by the generator. Each bit of a `T` is a word of its own.
    fn codeword<T>(&self, message: &[T], ones: T) -> Result<Vec<T>>
    where
        T: Copy + Default + BitAnd<Output = T> + BitXorAssign,
    {
        let mut word = message.to_vec();
        word.resize(self.coded_bits(message.len())?, T::default());
        let mask = |&tap: &u8| if tap == 1 { ones } else { T::default() };
        let taps: Vec<T> = self.generator().iter().map(mask).collect();
        for start in 0..message.len() {
            let quotient = word[start];
            word[start..].iter_mut().zip(&taps).for_each(|(bit, &tap)| *bit ^= quotient & tap);
        }
        word[..message.len()].copy_from_slice(message);
        Ok(word)
    }

    fn decisions<V: Copy + Default + PartialOrd>(&self, soft: &[V]) -> Result<Vec<u8>> {
        self.info_bits(soft.len())?;
        Ok(super::uncoded::signs(soft))
    }

    fn mend(&self, mut word: Vec<u8>, errors: Option<&[usize]>) -> Decoded {
        errors.into_iter().flatten().for_each(|&index| word[index] ^= 1);
        word.truncate(self.info());
        Decoded { bits: word, corrected: errors.map_or(0, <[_]>::len), failed: errors.is_none() }
    }
}

impl Code for Spec {
    fn coded_bits(&self, info_bits: usize) -> Result<usize> {
        OneCodeword { info: self.info(), n: self.n() }
            .coded_bits(info_bits, "a shortened code takes a shorter message")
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

    fn warning(&self) -> Option<String> {
        let (order, t) = (self.field().order(), self.correctable());
        let conjugates =
            |root: usize| (0..self.field().bits()).map(move |power| (root << power) % order);
        let checked = BTreeSet::from_iter((1..=2 * t).flat_map(conjugates)).len();
        let parity = self.n() - self.info();
        (checked < parity && self.osd.is_none()).then(|| {
            format!(
                "to correct only {t} error(s), the decoder checks {checked} of the {parity} parity bits, \
                 so it passes some wrong frames that the whole code would flag"
            )
        })
    }

    fn encode(&self, message: &[u8]) -> Result<Vec<u8>> {
        self.codeword(message, 1)
    }

    fn decode_float(&self, soft: &[f32]) -> Result<Decoded> {
        let word = self.decisions(soft)?;
        let errors = match self.osd {
            Some(order) => Some(osd::errors(self, soft, order)),
            None => algebraic::errors(self, &word, algebraic::massey),
        };
        let corrected = errors.iter().flatten().filter(|&&index| soft[index] != 0.0).count();
        Ok(Decoded { corrected, ..self.mend(word, errors.as_deref()) })
    }

    fn quantiser(&self) -> Quantiser {
        self.quantiser
    }

    /// The core sees only signs, so it counts an erasure that it flips as corrected.
    fn decode_model(&self, soft: &[i8]) -> Result<Decoded> {
        self.require_hard_decisions()?;
        let word = self.decisions(soft)?;
        let errors = algebraic::errors(self, &word, algebraic::inversion_free);
        Ok(self.mend(word, errors.as_deref()))
    }

    fn encode_lanes(&self, message: &[u64]) -> Result<Vec<u64>> {
        self.codeword(message, u64::MAX)
    }
}
