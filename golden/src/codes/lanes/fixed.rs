//! Frames of fixed-point values, turned into rows eight bytes at a time.

use super::{LANES, Row, Simd};

/// As [`rows`](super::rows), and several times faster. It reuses the memory of `rows`.
pub fn fixed_rows<F: AsRef<[i8]>>(simd: Simd, frames: &[F; LANES], rows: &mut Vec<Row<i8>>) {
    let frames = frames.each_ref().map(AsRef::as_ref);
    rows.resize(frames[0].len(), Row::default());
    let (tiles, rest) = rows.as_chunks_mut::<LANES>();
    for (place, row) in (LANES * tiles.len()..).zip(rest) {
        row.0 = frames.map(|frame| frame[place]);
    }
    simd.vectorise(
        #[inline(always)]
        move || {
            for (index, tile) in tiles.iter_mut().enumerate() {
                // Eight values of eight frames are a square of bytes. Each square moves to its
                // place, and is then turned there.
                let bands = tile.as_chunks_mut::<8>().0;
                for (lane, frame) in frames.iter().enumerate() {
                    let words = frame.as_chunks::<LANES>().0[index].as_chunks::<8>().0;
                    for (band, &word) in bands.iter_mut().zip(words) {
                        band[lane % 8].as_chunks_mut().0[lane / 8] = word;
                    }
                }
                swap::<4>(tile);
                swap::<2>(tile);
                swap::<1>(tile);
            }
        },
    );
}

/// One of the three stages that turn every square: its blocks of `SIDE` bytes change places.
#[inline(always)]
fn swap<const SIDE: usize>(tile: &mut [Row<i8>; LANES]) {
    for rows in tile.chunks_exact_mut(2 * SIDE) {
        let (upper, lower) = rows.split_at_mut(SIDE);
        for (upper, lower) in upper.iter_mut().zip(lower) {
            let (mut a, mut b) = (words(upper), words(lower));
            for (a, b) in a.iter_mut().zip(&mut b) {
                let swapped = (*a >> (8 * SIDE) ^ *b) & (u64::MAX / ((1 << (8 * SIDE)) + 1));
                (*a, *b) = (*a ^ swapped << (8 * SIDE), *b ^ swapped);
            }
            (*upper, *lower) = (row(a), row(b));
        }
    }
}

#[inline(always)]
fn words(row: &Row<i8>) -> [u64; 8] {
    bytemuck::cast::<_, [u64; 8]>(row.0).map(u64::from_le)
}

#[inline(always)]
fn row(words: [u64; 8]) -> Row<i8> {
    Row(bytemuck::cast(words.map(u64::to_le)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Rng, codes::lanes::rows};
    use rand::{Rng as _, SeedableRng};

    #[test]
    fn fixed_rows_equal_plain_ones() {
        let (mut rng, mut found) = (Rng::seed_from_u64(1), Vec::new());
        for (length, simd) in
            [150, 3, 64].into_iter().flat_map(|n| Simd::available().map(move |s| (n, s)))
        {
            let frames: [Vec<i8>; LANES] =
                std::array::from_fn(|_| (0..length).map(|_| rng.random()).collect());
            fixed_rows(simd, &frames, &mut found);
            assert_eq!(found, rows(&frames));
        }
    }
}
