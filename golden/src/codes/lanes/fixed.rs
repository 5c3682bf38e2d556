//! Frames of fixed-point values, turned into rows.

use super::{
    LANES, Row, Simd,
    vector::{Kernel, Ops, Vectors},
};

/// As [`rows`](super::rows), and several times faster. It reuses the memory of `rows`.
pub fn fixed_rows<F: AsRef<[i8]>>(simd: Simd, frames: &[F; LANES], rows: &mut Vec<Row<i8>>) {
    let frames = frames.each_ref().map(AsRef::as_ref);
    rows.resize(frames[0].len(), Row::default());
    let (tiles, rest) = rows.as_chunks_mut::<LANES>();
    for (place, row) in (LANES * tiles.len()..).zip(rest) {
        row.0 = frames.map(|frame| frame[place]);
    }
    simd.run(Turn { frames, tiles });
}

/// Turns each square of 64 values of 64 frames, eight rows at a time: first its blocks of eight by
/// eight values, and then within those.
struct Turn<'a> {
    frames: [&'a [i8]; LANES],
    tiles: &'a mut [[Row<i8>; LANES]],
}

impl Kernel for Turn<'_> {
    type Output = ();

    #[inline(always)]
    fn run<V: Vectors>(self, vectors: V) {
        self.turn(vectors);
    }
}

impl Turn<'_> {
    #[inline(always)]
    fn turn<V: Ops<i8>>(self, v: V) {
        let mut rows = [v.load(&Row::default()); 8];
        let masks =
            [1, 2, 4, 8, 16, 32].map(|side| Row::from_fn(|lane| -i8::from(lane & side == 0)));
        for (index, tile) in self.tiles.iter_mut().enumerate() {
            for first in 0..8 {
                for (band, row) in rows.iter_mut().enumerate() {
                    *row = v.load(&Row(self.frames[8 * band + first].as_chunks().0[index]));
                }
                exchange::<V, 1>(v, &mut rows, 8, &masks[3]);
                exchange::<V, 2>(v, &mut rows, 16, &masks[4]);
                exchange::<V, 4>(v, &mut rows, 32, &masks[5]);
                for band in 0..8 {
                    tile[8 * band + first] = v.store(rows[band]);
                }
            }
            for band in tile.as_chunks_mut::<8>().0 {
                for row in 0..8 {
                    rows[row] = v.load(&band[row]);
                }
                exchange::<V, 1>(v, &mut rows, 1, &masks[0]);
                exchange::<V, 2>(v, &mut rows, 2, &masks[1]);
                exchange::<V, 4>(v, &mut rows, 4, &masks[2]);
                for row in 0..8 {
                    band[row] = v.store(rows[row]);
                }
            }
        }
    }
}

/// In each pair of rows that are `APART`, the upper's second blocks of `side` lanes change places with
/// the lower's first, which `firsts` marks.
#[inline(always)]
fn exchange<V: Ops<i8>, const APART: usize>(
    v: V,
    rows: &mut [V::Vector; 8],
    side: usize,
    firsts: &Row<i8>,
) {
    for pair in 0..4 {
        let upper = pair / APART * 2 * APART + pair % APART;
        let gap = v.and(v.sub(v.swap(rows[upper], side), rows[upper + APART]), v.load(firsts));
        rows[upper] = v.sub(rows[upper], v.swap(gap, side));
        rows[upper + APART] = v.add(rows[upper + APART], gap);
    }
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
