//! The model on a batch, a frame in each SIMD lane.

use super::{Spec, totals::Totals};
use crate::{
    Code, Decoded, Result,
    codes::lanes::{LANES, LaneDecoder, Row, Simd},
};
use std::ops::{BitAnd, BitOr, BitXor};

/// An integer with room for a bit's total, so that nothing wraps.
pub(super) trait Total:
    Copy
    + Default
    + Ord
    + Send
    + From<i8>
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + BitXor<Output = Self>
{
    fn plus(self, other: Self) -> Self;
    fn minus(self, other: Self) -> Self;
    fn size(self) -> Self;

    /// All ones if `condition` holds. From an `if`, the compiler would not always make vector code.
    #[inline(always)]
    fn mask(condition: bool) -> Self {
        i8::from(condition).wrapping_neg().into()
    }
}

macro_rules! totals {
    ($($integer:ty),*) => {$(
        impl Total for $integer {
            #[inline(always)]
            fn plus(self, other: Self) -> Self {
                self.wrapping_add(other)
            }

            #[inline(always)]
            fn minus(self, other: Self) -> Self {
                self.wrapping_sub(other)
            }

            #[inline(always)]
            fn size(self) -> Self {
                self.wrapping_abs()
            }
        }
    )*};
}
totals!(i8, i16);

#[inline(always)]
fn signs<T: Total>(row: &Row<T>) -> u64 {
    Row::from_fn(|i| u8::from(row[i] < T::default())).plane(0)
}

/// The state of a frame in each lane.
pub(super) struct Batch<T> {
    spec: Spec,
    simd: Simd,
    totals: Vec<Row<T>>,
    messages: Vec<Row<T>>,
}

/// What a check has gathered from its bits.
struct Check<T> {
    least: Row<T>,
    second: Row<T>,
    signs: Row<T>,
    /// Negative if the check fails, or a bit changes.
    unrest: Row<T>,
}

impl<T: Total> Check<T> {
    /// Takes in a bit, and clears its old message in the lanes that `keep` none.
    #[inline(always)]
    fn gather(&mut self, total: &Row<T>, message: &mut Row<T>, keep: &Row<T>) {
        for i in 0..LANES {
            message[i] = message[i] & keep[i];
            let own = total[i].minus(message[i]);
            self.unrest[i] = self.unrest[i] ^ total[i];
            self.signs[i] = self.signs[i] ^ own;
            self.second[i] = self.second[i].min(self.least[i].max(own.size()));
            self.least[i] = self.least[i].min(own.size());
        }
    }

    #[inline(always)]
    fn answer(&mut self, total: &mut Row<T>, message: &mut Row<T>, offset: T) {
        for i in 0..LANES {
            let (own, least) = (total[i].minus(message[i]), self.least[i]);
            let size =
                least.max(self.second[i] & T::mask(own.size() == least)).max(offset).minus(offset);
            let negate = T::mask(self.signs[i] ^ own < T::default());
            message[i] = (size ^ negate).minus(negate);
            let sum = own.plus(message[i]);
            self.unrest[i] = self.unrest[i] | (sum ^ total[i]);
            total[i] = sum;
        }
    }
}

impl<T: Total> Batch<T> {
    pub fn new(spec: &Spec, simd: Simd) -> Self {
        let rows = |count: usize| vec![Row::default(); count];
        let (totals, messages) = (rows(spec.matrix().columns()), rows(spec.matrix().ones()));
        Self { spec: spec.clone(), simd, totals, messages }
    }

    /// One iteration, which is the first of the lanes that are `fresh`. Returns those that may not stop.
    fn iterate(&mut self, fresh: u64) -> u64 {
        let Self { spec, simd, totals, messages } = self;
        let [top, offset] = [spec.largest_magnitude(), spec.offset()].map(|it| T::from(it as i8));
        let keep = Row::from_fn(|lane| T::mask(fresh >> lane & 1 == 0));
        let unrest = simd.vectorise(
            #[inline(always)]
            || {
                let (mut rest, mut unrest) = (&mut messages[..], Row::<T>::default());
                for bits in spec.checks.iter() {
                    let (messages, later) = rest.split_at_mut(bits.len());
                    rest = later;
                    let (top, zero) = (Row::splat(top), Row::default());
                    let mut check = Check { least: top, second: top, signs: zero, unrest: zero };
                    for (&bit, message) in bits.iter().zip(&mut *messages) {
                        check.gather(&totals[bit], message, &keep);
                    }
                    for (&bit, message) in bits.iter().zip(messages) {
                        check.answer(&mut totals[bit], message, offset);
                    }
                    unrest = Row::from_fn(|i| unrest[i] | check.unrest[i]);
                }
                signs(&unrest)
            },
        );
        if spec.early_stop() { unrest } else { u64::MAX }
    }

    /// Decodes `frames` of the right length. A lane takes the next as soon as it is free, so a frame that
    /// needs every iteration holds up no other.
    pub fn decode_all(&mut self, frames: &[&[i8]]) -> Vec<Decoded> {
        let (spec, mut waiting) = (self.spec.clone(), frames.iter().enumerate());
        let (mut decoded, gain) =
            (vec![Decoded::default(); frames.len()], 1_i8 << spec.input_shift());
        // For each lane, its frame's number and iterations.
        let mut lanes = [None::<(usize, usize)>; LANES];
        loop {
            let mut fresh = 0;
            for (lane, work) in lanes.iter_mut().enumerate().filter(|(_, work)| work.is_none()) {
                let Some((number, soft)) = waiting.next() else { break };
                let (sent, punctured) = self.totals.split_at_mut(soft.len());
                sent.iter_mut()
                    .zip(*soft)
                    .for_each(|(row, value)| row[lane] = value.wrapping_mul(gain).into());
                punctured.iter_mut().for_each(|row| row[lane] = T::default());
                (*work, fresh) = (Some((number, 0)), fresh | 1 << lane);
            }
            if lanes.iter().all(Option::is_none) {
                return decoded;
            }
            let unrest = self.iterate(fresh);
            for (lane, work) in lanes.iter_mut().enumerate() {
                let Some((number, iterations)) = work else { continue };
                *iterations += 1;
                let stopped = unrest >> lane & 1 == 0;
                if stopped || *iterations == spec.iterations() {
                    let word = Vec::from_iter(
                        self.totals.iter().map(|row| u8::from(row[lane] < T::default())),
                    );
                    let is_odd =
                        |check: &Vec<usize>| check.iter().fold(0, |odd, &bit| odd ^ word[bit]) == 1;
                    let failed = !stopped && spec.checks.iter().any(is_odd);
                    let totals = Totals { word, iterations: *iterations, stopped, failed };
                    decoded[*number] = spec.outcome(totals, frames[*number]).decoded;
                    *work = None;
                }
            }
        }
    }
}

impl<T: Total> LaneDecoder<i8> for Batch<T> {
    fn decode(&mut self, soft: &[Row<i8>], frames: usize) -> Result<Vec<u64>> {
        self.spec.info_bits(soft.len())?;
        self.totals[soft.len()..].fill(Row::default());
        let gain = 1_i8 << self.spec.input_shift();
        for (total, soft) in self.totals.iter_mut().zip(soft) {
            *total = Row::from_fn(|i| soft[i].wrapping_mul(gain).into());
        }
        let mut planes = vec![0; self.spec.info()];
        let mut running = u64::MAX.unbounded_shr((LANES - frames) as u32);
        for iteration in 1..=self.spec.iterations() {
            let unrest = self.iterate(if iteration == 1 { u64::MAX } else { 0 });
            let ending =
                if iteration == self.spec.iterations() { running } else { running & !unrest };
            if ending != 0 {
                for (plane, &position) in planes.iter_mut().zip(self.spec.message_positions()) {
                    *plane |= signs(&self.totals[position]) & ending;
                }
            }
            running &= unrest;
            if running == 0 {
                break;
            }
        }
        Ok(planes)
    }
}
