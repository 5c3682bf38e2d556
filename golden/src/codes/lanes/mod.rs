//! Many frames side by side, one in each SIMD lane.
//!
//! A batch holds [`LANES`] frames of equal length, position by position. Soft values are a [`Row`]
//! for each position. Bits are a *plane* for each position: a `u64` whose bit `i` belongs to frame
//! `i`. The batch is the same on every processor, and so are the results.
//!
//! A family speeds up error-rate runs by overriding [`Code::encode_lanes`], [`Code::lane_model`]
//! and [`Code::lane_float`]. Most kernels are plain loops over a row inside [`Simd::vectorise`].
//! Integer arithmetic there must be `wrapping_` or `saturating_`: an overflow check stops the
//! compiler from vectorising. [`assert_matches_plain`] is the test for such a family.
//!
//! [`Code::encode_lanes`]: crate::Code::encode_lanes
//! [`Code::lane_model`]: crate::Code::lane_model
//! [`Code::lane_float`]: crate::Code::lane_float

mod batches;
mod check;
mod decoders;
mod fixed;
mod simd;
pub(crate) mod vector;

pub(crate) use batches::in_batches;
pub use check::assert_matches_plain;
pub use decoders::{float, model, one_by_one};
pub use fixed::fixed_rows;
pub use simd::Simd;

use crate::Result;
use std::ops::{Deref, DerefMut};

/// Frames in a batch.
pub const LANES: usize = 64;

/// One value of every frame in a batch.
#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(C, align(64))]
pub struct Row<T>(pub [T; LANES]);

impl<T: Copy> Row<T> {
    /// The same value in every lane.
    #[inline(always)]
    pub const fn splat(value: T) -> Self {
        Self([value; LANES])
    }
}

impl<T: Copy + Default> Row<T> {
    /// A row of `lane(index)`. Building it apart from its destination lets the compiler vectorise.
    #[inline(always)]
    pub(crate) fn from_fn(lane: impl Fn(usize) -> T) -> Self {
        let mut row = Self::default();
        for index in 0..LANES {
            row[index] = lane(index);
        }
        row
    }
}

impl<T: Copy + Default> Default for Row<T> {
    #[inline(always)]
    fn default() -> Self {
        Self::splat(T::default())
    }
}

impl<T> Deref for Row<T> {
    type Target = [T; LANES];

    #[inline(always)]
    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<T> DerefMut for Row<T> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.0
    }
}

impl Row<u8> {
    /// The plane of each lane's bit number `bit`.
    #[inline(always)]
    pub fn plane(&self, bit: usize) -> u64 {
        let mut plane = 0;
        for (group, bytes) in self.as_chunks::<8>().0.iter().enumerate() {
            // The product gathers the low bits of eight bytes in its top byte.
            let bits = u64::from_le_bytes(*bytes) >> bit & 0x0101_0101_0101_0101;
            plane |= bits.wrapping_mul(0x0102_0408_1020_4080) >> 56 << (8 * group);
        }
        plane
    }
}

/// Decodes a batch of soft values of type `T`.
pub trait LaneDecoder<T>: Send {
    /// Returns the planes of the messages. Lanes from `frames` on hold legal values that nobody
    /// needs decoded.
    fn decode(&mut self, soft: &[Row<T>], frames: usize) -> Result<Vec<u64>>;
}

/// The planes of up to [`LANES`] frames of bits, all of one length.
pub fn planes<F: AsRef<[u8]>>(frames: impl IntoIterator<Item = F>) -> Vec<u64> {
    let mut planes = Vec::new();
    for (lane, frame) in frames.into_iter().enumerate() {
        planes.resize(frame.as_ref().len(), 0);
        for (plane, &bit) in planes.iter_mut().zip(frame.as_ref()) {
            *plane |= u64::from(bit) << lane;
        }
    }
    planes
}

/// The rows of up to [`LANES`] frames of values, all of one length.
pub fn rows<T: Copy + Default, F: AsRef<[T]>>(frames: &[F]) -> Vec<Row<T>> {
    let mut rows = vec![Row::default(); frames.first().map_or(0, |frame| frame.as_ref().len())];
    // A tile of rows stays in the first-level cache while every frame is copied into it.
    for (tile, rows) in rows.chunks_mut(LANES).enumerate() {
        for (lane, frame) in (0..LANES).zip(frames) {
            for (row, &value) in rows.iter_mut().zip(&frame.as_ref()[tile * LANES..]) {
                row[lane] = value;
            }
        }
    }
    rows
}

/// One frame's bits.
pub fn bits_of(planes: &[u64], lane: usize) -> Vec<u8> {
    planes.iter().map(|plane| (plane >> lane & 1) as u8).collect()
}

/// One frame's values.
pub fn values_of<T: Copy>(rows: &[Row<T>], lane: usize) -> Vec<T> {
    rows.iter().map(|row| row[lane]).collect()
}

/// Swaps rows and columns of a square of bits: 64 bits of each frame become 64 planes, and back.
pub fn transpose(square: &mut [u64; LANES]) {
    let (mut width, mut low) = (32, u64::from(u32::MAX));
    while width > 0 {
        for block in square.chunks_exact_mut(2 * width) {
            let (upper, lower) = block.split_at_mut(width);
            for (upper, lower) in upper.iter_mut().zip(lower) {
                let swapped = (*upper >> width ^ *lower) & low;
                *upper ^= swapped << width;
                *lower ^= swapped;
            }
        }
        width /= 2;
        low ^= low << width;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Rng, bits};
    use rand::{Rng as _, SeedableRng};

    #[test]
    fn a_transposed_square_holds_the_planes() {
        let mut rng = Rng::seed_from_u64(1);
        let mut square: [u64; LANES] = std::array::from_fn(|_| rng.random());
        let expected = planes(square.map(|word| bits::unpack(word, 64).collect::<Vec<_>>()));
        transpose(&mut square);
        assert_eq!(square.as_slice(), expected);
    }
}
