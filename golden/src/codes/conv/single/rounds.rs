//! A quicker add, compare and select, for a code with two outputs whose metrics are one row of bytes.
//!
//! A step's four costs are a table, in which each branch looks up its label. Metrics do not wrap, so
//! the lesser of two is one instruction. No cost is negative, and each round of K-1 steps takes off
//! what state zero had two steps before. With a *reach* for the most by which two branches' costs
//! differ, no metric was more than K-1 reaches below that, and none gets more than K+1 above it before
//! the next round.

use super::select::{InPlace, Steps};
use crate::codes::{
    conv::Spec,
    lanes::{
        Row, Simd,
        vector::{Kernel, Ops, Vectors},
    },
};

pub(super) struct Rounds {
    trellis: InPlace<i8>,
    /// What state zero's metric is brought back to.
    level: i8,
    /// For each place: the mask of odd lanes, and the labels of the own and the other branches.
    places: Vec<[Row<i8>; 3]>,
    tables: Vec<u32>,
}

impl Rounds {
    /// `None` unless `spec` suits it.
    pub fn new(spec: &Spec) -> Option<Self> {
        let (memory, reach) = (
            spec.trellis().memory(),
            2 * usize::from(spec.quantiser.range().start().unsigned_abs()),
        );
        if spec.trellis().outputs() != 2 || memory > 6 || 2 * (memory + 1) * reach >= 255 {
            return None;
        }
        let trellis = InPlace::<i8>::new(spec);
        let place = |masks: &[Row<i8>]| {
            let labels =
                |branch: usize| Row::from_fn(|i| masks[branch][i] & 1 | masks[branch + 2][i] & 2);
            [masks[0], labels(1), labels(2)]
        };
        let (level, places) =
            ((memory * reach) as i8 - 127, trellis.masks.chunks(5).map(place).collect());
        Some(Self { trellis, level, places, tables: Vec::new() })
    }

    /// As [`Steps`], which takes those that are not free, or not in a whole round.
    pub fn select(&mut self, simd: Simd, first: usize, values: &[i8], crossings: &mut [u64]) {
        let (memory, steps) = (self.trellis.memory, crossings.len());
        let start = steps.min(first.max(1).next_multiple_of(memory) - first);
        let end = steps - (steps - start) % memory;
        simd.run(Steps {
            trellis: &mut self.trellis,
            first,
            values,
            crossings: &mut crossings[..start],
        });
        simd.run(Whole {
            rounds: self,
            values: &values[2 * start..2 * end],
            crossings: &mut crossings[start..end],
        });
        let (values, crossings) = (&values[2 * end..], &mut crossings[end..]);
        simd.run(Steps { trellis: &mut self.trellis, first: memory, values, crossings });
    }
}

struct Whole<'a> {
    rounds: &'a mut Rounds,
    values: &'a [i8],
    crossings: &'a mut [u64],
}

impl Kernel for Whole<'_> {
    type Output = ();

    #[inline(always)]
    fn run<V: Vectors>(self, vectors: V) {
        self.rounds.tables.resize(self.crossings.len(), 0);
        for (table, &pair) in self.rounds.tables.iter_mut().zip(self.values.as_chunks::<2>().0) {
            let pair = i32::from(i16::from_le_bytes(pair.map(i8::cast_unsigned)));
            let (first, second) = (pair << 24 >> 24, pair >> 8);
            // A 1 costs a positive value, and a 0 a negative one.
            let [p, n, q, m] = [first, -first, second, -second].map(|cost| cost.max(0) as u32);
            let (first, second) = (n | p << 8, m | q << 16);
            *table = (first | first << 16).wrapping_add(second | second << 8);
        }
        match self.rounds.trellis.memory {
            6 => self.rounds(vectors, 6),
            memory => self.rounds(vectors, memory),
        }
    }
}

impl Whole<'_> {
    #[inline(always)]
    fn rounds<V: Vectors>(self, vectors: V, memory: usize) {
        self.with(
            vectors,
            #[inline(always)]
            |table, labels| vectors.look_up(table, labels),
            memory,
        );
    }

    #[inline(always)]
    fn with<V: Ops<i8>>(self, v: V, look_up: impl Fn(u32, V::Vector) -> V::Vector, memory: usize) {
        let Rounds { trellis, level, places: rows, tables } = self.rounds;
        let (mut metrics, mut sample, level) =
            (v.load(&trellis.metrics[0]), trellis.metrics[0][0], *level);
        let mut places = [[metrics; 3]; 6];
        for (place, rows) in places.iter_mut().zip(rows) {
            *place = [v.load(&rows[0]), v.load(&rows[1]), v.load(&rows[2])];
        }
        for (tables, crossings) in
            tables.chunks_exact(memory).zip(self.crossings.chunks_exact_mut(memory))
        {
            metrics = v.add(metrics, v.load(&Row::splat(level.wrapping_sub(sample))));
            // Written out, so that each swap has a constant distance.
            macro_rules! steps {
                ($($place:literal)*) => {$(
                    if $place < memory {
                        if $place + 2 == memory {
                            sample = v.store(metrics)[0];
                        }
                        let [odd, own, other] = places[$place];
                        let own = v.add(metrics, look_up(tables[$place], own));
                        let other = v.add(v.swap(metrics, 1 << $place), look_up(tables[$place], other));
                        metrics = v.least(own, other).0;
                        crossings[$place] = v.least(own, v.add(other, odd)).1;
                    }
                )*};
            }
            steps!(0 1 2 3 4 5);
        }
        trellis.metrics[0] = v.store(metrics);
    }
}
