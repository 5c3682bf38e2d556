//! The iteratively decoded PHY of Maunder et al., "Iterative decoding for redistributing energy
//! consumption in wireless sensor networks".
//!
//! A payload of 10 to 127 bytes is spread as IEEE 802.15.4 does at 2.4 GHz, interleaved, and
//! accumulated: each chip sent is the XOR of all chips so far. The decoder alternates between the
//! accumulator's two-state BCJR, the *inner* pass, and a soft-in soft-out despreader, the *outer* one.

pub mod design;
pub mod exit;
mod fixed;
mod flags;
mod float;
pub mod interleaver;
mod schedule;
pub mod search;
mod spec;
#[cfg(test)]
mod tests;
pub mod timing;

pub use flags::{FLAGS, PRESETS};
pub use schedule::Outcome;
pub use spec::{Config, Spec};

use crate::{
    Code, Decoded, Error, Quantiser, Result,
    codes::lanes::{self, LaneDecoder, Row, Simd},
};
use design::{BYTE_CHIPS, MAX_BYTES, MIN_BYTES, SOFT_BITS, SYMBOL_CHIPS, chip};
use fixed::Fixed;
use float::Float;
use schedule::Passes;

/// Frames that are decoded side by side. They all wait for the slowest, so a whole batch is too many.
const GROUP: usize = 16;

impl Spec {
    /// Decodes frames of one length on the `float` engine, and counts their iterations.
    pub fn iterate_float(&self, frames: &[Vec<f32>]) -> Result<Vec<Outcome>> {
        self.several::<Float<GROUP>>(Simd::best(), frames)
    }

    /// Decodes frames of one length on the `model` engine, and counts their iterations.
    pub fn iterate_model(&self, frames: &[Vec<i8>]) -> Result<Vec<Outcome>> {
        self.several::<Fixed<GROUP>>(Simd::best(), frames)
    }

    fn several<P: Passes<GROUP>>(
        &self,
        simd: Simd,
        frames: &[Vec<P::Soft>],
    ) -> Result<Vec<Outcome>> {
        let Some(chips) = frames.first().map(Vec::len) else { return Ok(Vec::new()) };
        if frames.iter().any(|frame| frame.len() != chips) {
            return Err(Error::input("frames that are decoded together must have one length"));
        }
        self.groups::<P>(simd, chips, frames.len(), |frame, place| frames[frame][place])
    }

    fn groups<P: Passes<GROUP>>(
        &self,
        simd: Simd,
        chips: usize,
        frames: usize,
        value: impl Fn(usize, usize) -> P::Soft,
    ) -> Result<Vec<Outcome>> {
        let order = interleaver::order(self.info_bits(chips)? / 8);
        let mut outcomes = Vec::new();
        for first in (0..frames).step_by(GROUP) {
            let row =
                |place| std::array::from_fn(|lane| value((first + lane).min(frames - 1), place));
            let soft: Vec<_> = (0..chips).map(row).collect();
            outcomes.extend(schedule::run::<GROUP, P>(simd, &soft, &order, self));
        }
        outcomes.truncate(frames);
        Ok(outcomes)
    }

    fn one<P: Passes<1>>(&self, soft: &[P::Soft]) -> Result<Outcome> {
        let order = interleaver::order(self.info_bits(soft.len())? / 8);
        let [outcome] = schedule::run::<1, P>(Simd::SCALAR, soft.as_chunks().0, &order, self);
        Ok(outcome)
    }

    fn decoded<V: Copy + Into<f32>>(&self, outcome: Outcome, soft: &[V]) -> Result<Decoded> {
        let wrong = |&(bit, &value): &(u8, &V)| crate::bits::antipodal(bit) * value.into() < 0.0;
        let corrected = self.encode(&outcome.bits)?.into_iter().zip(soft).filter(wrong).count();
        Ok(Decoded { bits: outcome.bits, corrected, failed: outcome.failed })
    }
}

/// The chips of `message` under the interleaver `order`.
fn encode(message: &[u8], order: &[u16]) -> Vec<u8> {
    let symbols: Vec<usize> = message.chunks(4).map(|it| crate::bits::pack(it) as usize).collect();
    let accumulate = |sum: &mut u8, &from: &u16| {
        let from = usize::from(from);
        *sum ^= chip(symbols[from / SYMBOL_CHIPS], from % SYMBOL_CHIPS) as u8;
        Some(*sum)
    };
    order.iter().scan(0, accumulate).collect()
}

impl Code for Spec {
    fn coded_bits(&self, info_bits: usize) -> Result<usize> {
        if !info_bits.is_multiple_of(8) || !(MIN_BYTES..=MAX_BYTES).contains(&(info_bits / 8)) {
            return Err(Error::input(format!(
                "the iterative code takes {MIN_BYTES} to {MAX_BYTES} whole bytes, not {info_bits} bits"
            )));
        }
        Ok(info_bits / 8 * BYTE_CHIPS)
    }

    fn info_bits(&self, coded_bits: usize) -> Result<usize> {
        let bytes = coded_bits / BYTE_CHIPS;
        if !coded_bits.is_multiple_of(BYTE_CHIPS) || !(MIN_BYTES..=MAX_BYTES).contains(&bytes) {
            return Err(Error::input(format!("no frame has {coded_bits} soft values")).note(
                format!("a frame has {BYTE_CHIPS} for each of {MIN_BYTES} to {MAX_BYTES} bytes"),
            ));
        }
        Ok(8 * bytes)
    }

    fn padded_bits(&self, payload_bits: usize) -> usize {
        payload_bits.checked_next_multiple_of(8).unwrap_or(payload_bits)
    }

    fn encode(&self, message: &[u8]) -> Result<Vec<u8>> {
        self.coded_bits(message.len())?;
        Ok(encode(message, &interleaver::order(message.len() / 8)))
    }

    fn decode_float(&self, soft: &[f32]) -> Result<Decoded> {
        self.decoded(self.one::<Float<1>>(soft)?, soft)
    }

    fn quantiser(&self) -> Quantiser {
        Quantiser::new(SOFT_BITS, 3.5)
    }

    fn decode_model(&self, soft: &[i8]) -> Result<Decoded> {
        self.decoded(self.one::<Fixed<1>>(soft)?, soft)
    }

    fn encode_lanes(&self, message: &[u64]) -> Result<Vec<u64>> {
        let mut spread = vec![0; self.coded_bits(message.len())?];
        for (bits, chips) in message.chunks(4).zip(spread.chunks_mut(SYMBOL_CHIPS)) {
            for symbol in 0..16 {
                let agrees =
                    |bit: usize| if symbol >> bit & 1 == 1 { bits[bit] } else { !bits[bit] };
                let lanes = (0..4).fold(u64::MAX, |lanes, bit| lanes & agrees(bit));
                for (place, plane) in chips.iter_mut().enumerate() {
                    *plane |= lanes * chip(symbol, place) as u64;
                }
            }
        }
        let accumulate = |sum: &mut u64, from: u16| {
            *sum ^= spread[usize::from(from)];
            Some(*sum)
        };
        Ok(interleaver::order(message.len() / 8).into_iter().scan(0, accumulate).collect())
    }

    fn lane_model(&self, simd: Simd) -> Option<Box<dyn LaneDecoder<i8>>> {
        Some(Box::new(Batches(self.clone(), simd)))
    }

    fn lane_float(&self, simd: Simd) -> Option<Box<dyn LaneDecoder<f32>>> {
        Some(Box::new(Batches(self.clone(), simd)))
    }
}

struct Batches(Spec, Simd);

impl Batches {
    fn planes<P: Passes<GROUP>>(&self, soft: &[Row<P::Soft>], frames: usize) -> Result<Vec<u64>> {
        let found =
            self.0.groups::<P>(self.1, soft.len(), frames, |lane, place| soft[place][lane])?;
        Ok(lanes::planes(found.iter().map(|outcome| &outcome.bits)))
    }
}

impl LaneDecoder<i8> for Batches {
    fn decode(&mut self, soft: &[Row<i8>], frames: usize) -> Result<Vec<u64>> {
        self.planes::<Fixed<GROUP>>(soft, frames)
    }
}

impl LaneDecoder<f32> for Batches {
    fn decode(&mut self, soft: &[Row<f32>], frames: usize) -> Result<Vec<u64>> {
        self.planes::<Float<GROUP>>(soft, frames)
    }
}
