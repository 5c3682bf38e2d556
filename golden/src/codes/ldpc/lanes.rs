//! The model on a batch, a frame in each SIMD lane.

use super::Spec;
use crate::{
    Code, Result,
    codes::lanes::{LANES, LaneDecoder, Row, Simd},
};
use std::ops::{BitOr, BitXor};

/// An integer with room for a bit's total, so that nothing wraps.
pub(super) trait Total:
    Copy + Default + Ord + Send + From<i8> + BitXor<Output = Self> + BitOr<Output = Self> + 'static
{
    fn plus(self, other: Self) -> Self;
    fn minus(self, other: Self) -> Self;
    fn size(self) -> Self;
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

/// A decoder of batches, which gives the planes of the message, and then one of failures if it `flags`.
pub(super) struct Batch<T> {
    spec: Spec,
    simd: Simd,
    flags: bool,
    totals: Vec<Row<T>>,
    messages: Vec<Row<T>>,
}

impl<T: Total> Batch<T> {
    pub fn new(spec: &Spec, simd: Simd, flags: bool) -> Self {
        let rows = |count: usize| vec![Row::default(); count];
        let (totals, messages) = (rows(spec.matrix().columns()), rows(spec.matrix().ones()));
        Self { spec: spec.clone(), simd, flags, totals, messages }
    }

    /// Returns the lanes in which a check failed or a bit changed.
    #[inline(always)]
    fn iterate(&mut self) -> u64 {
        let zero = T::default();
        let [top, offset] =
            [self.spec.largest_magnitude(), self.spec.offset()].map(|it| T::from(it as i8));
        let (mut rest, mut unrest) = (&mut self.messages[..], Row::<T>::default());
        for check in self.spec.checks.iter() {
            let (messages, later) = rest.split_at_mut(check.len());
            rest = later;
            let (mut least, mut second) = (Row::splat(top), Row::splat(top));
            let (mut signs, mut odd) = (Row::<T>::default(), Row::<T>::default());
            for (&bit, message) in check.iter().zip(&*messages) {
                let total = &self.totals[bit];
                let own = Row::from_fn(|i| total[i].minus(message[i]));
                odd = Row::from_fn(|i| odd[i] ^ total[i]);
                signs = Row::from_fn(|i| signs[i] ^ own[i]);
                second = Row::from_fn(|i| second[i].min(least[i].max(own[i].size())));
                least = Row::from_fn(|i| least[i].min(own[i].size()));
            }
            let usual = Row::from_fn(|i| least[i].max(offset).minus(offset));
            let other = Row::from_fn(|i| second[i].max(offset).minus(offset));
            for (&bit, message) in check.iter().zip(messages) {
                let total = &mut self.totals[bit];
                let own = Row::from_fn(|i| total[i].minus(message[i]));
                let size =
                    Row::from_fn(|i| if own[i].size() == least[i] { other[i] } else { usual[i] });
                let new = Row::from_fn(|i| {
                    if signs[i] ^ own[i] < zero { zero.minus(size[i]) } else { size[i] }
                });
                let sum = Row::from_fn(|i| own[i].plus(new[i]));
                odd = Row::from_fn(|i| odd[i] | (sum[i] ^ total[i]));
                (*message, *total) = (new, sum);
            }
            unrest = Row::from_fn(|i| unrest[i] | odd[i]);
        }
        signs(&unrest)
    }

    #[inline(always)]
    fn run(&mut self, soft: &[Row<i8>], frames: usize) -> Vec<u64> {
        self.messages.fill(Row::default());
        self.totals[soft.len()..].fill(Row::default());
        let gain = 1_i8 << self.spec.input_shift();
        for (total, soft) in self.totals.iter_mut().zip(soft) {
            *total = Row::from_fn(|i| soft[i].wrapping_mul(gain).into());
        }
        let mut planes = vec![0; self.spec.info()];
        let mut running = u64::MAX.unbounded_shr((LANES - frames) as u32);
        for left in (0..self.spec.iterations()).rev() {
            let unrest = self.iterate() | if self.spec.early_stop() { 0 } else { u64::MAX };
            let ending = if left == 0 { running } else { running & !unrest };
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
        if self.flags {
            let bits: Vec<u64> = self.totals.iter().map(signs).collect();
            let odd = |check: &Vec<usize>| check.iter().fold(0, |odd, &bit| odd ^ bits[bit]);
            planes.push(running & self.spec.checks.iter().fold(0, |any, check| any | odd(check)));
        }
        planes
    }
}

impl<T: Total> LaneDecoder<i8> for Batch<T> {
    fn decode(&mut self, soft: &[Row<i8>], frames: usize) -> Result<Vec<u64>> {
        self.spec.info_bits(soft.len())?;
        let simd = self.simd;
        Ok(simd.vectorise(
            #[inline(always)]
            || self.run(soft, frames),
        ))
    }
}
