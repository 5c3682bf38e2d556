//! The list decoder on a batch, a frame in each SIMD lane.
//!
//! Each position has a row for each path. Values stay in the slot that made them, and G fetches them
//! by the *origins* that the left child returns: for each path, a byte with the bit of the slot that
//! it had before. A codeword's byte has a bit for each path.

use super::{
    Spec,
    value::{Fixed, Value},
};
use crate::{
    Code, Result,
    codes::lanes::{LaneDecoder, Row, Simd},
};
use std::ops::BitXorAssign;

/// The longest list.
const PATHS: usize = 8;

/// A soft value, and the metric that such values add up to.
pub(super) trait Listed: Value + Blend {
    type Metric: Blend + PartialOrd + Send;

    /// Where metrics of `bits` saturate. It is also that of a slot which holds no path yet.
    fn worst(bits: usize) -> Self::Metric;

    fn cost(self) -> Self::Metric;
    fn add(a: Self::Metric, b: Self::Metric) -> Self::Metric;
}

macro_rules! listed {
    ($value:ty, $metric:ty, $worst:expr, $add:path, $cost:path) => {
        impl Listed for $value {
            type Metric = $metric;

            fn worst(bits: usize) -> $metric {
                $worst(bits)
            }

            #[inline(always)]
            fn cost(self) -> $metric {
                $cost(self).into()
            }

            #[inline(always)]
            fn add(a: $metric, b: $metric) -> $metric {
                $add(a, b)
            }
        }
    };
}
listed!(Fixed<u8>, u16, |bits| u16::MAX >> (16 - bits), u16::saturating_add, Fixed::<u8>::size);
listed!(Fixed<u16>, u32, |bits| (1_u32 << bits) - 1, u32::wrapping_add, Fixed::<u16>::size);
listed!(f32, f64, |_| f64::INFINITY, std::ops::Add::add, f32::abs);

/// A choice between two values by their bits. From an `if`, the compiler would make a choice between
/// their addresses, which it cannot vectorise.
pub(super) trait Blend: Copy + Default {
    fn blend(self, other: Self, takes_other: bool) -> Self;
}

macro_rules! blend {
    ($($value:ty as $bits:ty),*) => {$(
        impl Blend for $value {
            #[inline(always)]
            fn blend(self, other: Self, takes_other: bool) -> Self {
                let (own, other): ($bits, $bits) = (bytemuck::cast(self), bytemuck::cast(other));
                bytemuck::cast(own ^ (own ^ other) & <$bits>::from(takes_other).wrapping_neg())
            }
        }
    )*};
}
blend!(u8 as u8, u16 as u16, u32 as u32, f32 as u32, f64 as u64);

impl<T: Blend> Blend for Fixed<T> {
    #[inline(always)]
    fn blend(self, other: Self, takes_other: bool) -> Self {
        Self(self.0.blend(other.0, takes_other))
    }
}

type Origins = [Row<u8>; PATHS];

/// A bit for each path, in each lane.
#[derive(Clone, Copy, Default)]
struct Bits(Row<u8>);

impl BitXorAssign for Bits {
    #[inline(always)]
    fn bitxor_assign(&mut self, other: Self) {
        self.0 = Row::from_fn(|i| self.0[i] ^ other.0[i]);
    }
}

#[inline(always)]
fn capped<M: Blend + PartialOrd>(metric: M, worst: M) -> M {
    metric.blend(worst, worst < metric)
}

/// A list decoder of batches that works in `V`.
pub(super) struct ListBatch<V: Listed> {
    spec: Spec,
    simd: Simd,
    /// How many of the bits that a codeword carries it returns.
    kept: usize,
    /// The frame, which all paths share.
    root: Vec<Row<V>>,
    /// A node of `size` positions has `size` rows for each path, from row `size * paths` on.
    soft: Vec<Row<V>>,
    word: Vec<Bits>,
    metrics: [Row<V::Metric>; PATHS],
}

impl<V: Listed> ListBatch<V> {
    pub fn new(spec: &Spec, simd: Simd, kept: usize) -> Self {
        Self {
            spec: spec.clone(),
            simd,
            kept,
            root: vec![Row::default(); spec.n()],
            soft: vec![Row::default(); spec.n() * spec.list()],
            word: vec![Bits::default(); spec.n()],
            metrics: [Row::default(); PATHS],
        }
    }

    /// Decodes a node with a free position, whose values are ready.
    fn node(&mut self, first: usize, size: usize) -> Origins {
        let (simd, half) = (self.simd, size / 2);
        if size == 1 {
            return simd.vectorise(
                #[inline(always)]
                || self.fork(first),
            );
        }
        let left = self.child(first, half, None);
        let right = self.child(first + half, half, Some(left.as_ref()));
        simd.vectorise(
            #[inline(always)]
            || self.join(first, half, left, right),
        )
    }

    /// Makes a child's values and decodes it. A right child is given the origins of the left, which
    /// a frozen node does not have.
    fn child(
        &mut self,
        first: usize,
        size: usize,
        left: Option<Option<&Origins>>,
    ) -> Option<Origins> {
        let open = self.spec.frozen()[first..][..size].contains(&false);
        // Before the first fork all paths would pay alike, so none does.
        let pays = !open && first > self.spec.free()[0];
        self.simd.vectorise(
            #[inline(always)]
            || {
                if open || pays {
                    self.descend(first, size, left);
                }
                if pays {
                    self.pay(size);
                }
            },
        );
        if !open {
            self.word[first..][..size].fill(Bits::default());
        }
        open.then(|| self.node(first, size))
    }

    #[inline(always)]
    fn descend(&mut self, first: usize, size: usize, left: Option<Option<&Origins>>) {
        let (paths, top, at_root) =
            (self.spec.list(), self.spec.tops().1, 2 * size == self.root.len());
        let (lower, upper) = self.soft.split_at_mut(2 * size * paths);
        for (path, child) in lower[size * paths..].chunks_exact_mut(size).enumerate() {
            let own = if at_root { &self.root } else { &upper[2 * size * path..][..2 * size] };
            let Some(origins) = left else {
                for (child, (a, b)) in child.iter_mut().zip(own.iter().zip(&own[size..])) {
                    *child = Row::from_fn(|i| V::f(a[i], b[i]));
                }
                continue;
            };
            let sums = &self.word[first - size..first];
            for (at, (child, sums)) in child.iter_mut().zip(sums).enumerate() {
                let (mut a, mut b) = (own[at], own[size + at]);
                if let Some(origins) = origins.filter(|_| !at_root) {
                    for slot in 0..paths {
                        let node = &upper[2 * size * slot..];
                        a = taken(&origins[path], slot, &node[at], a);
                        b = taken(&origins[path], slot, &node[size + at], b);
                    }
                }
                let bit = 1_u8 << (path % PATHS);
                *child = Row::from_fn(|i| V::g(a[i], b[i], u8::from(sums.0[i] & bit != 0), top));
            }
        }
    }

    #[inline(always)]
    fn pay(&mut self, size: usize) {
        let (paths, zero) = (self.spec.list(), V::Metric::default());
        let worst = V::worst(self.spec.metric_bits());
        let nodes = self.soft[size * paths..][..size * paths].chunks_exact(size);
        for (metric, node) in self.metrics.iter_mut().zip(nodes) {
            let mut cost = Row::default();
            for values in node {
                let paid =
                    Row::from_fn(|i| if values[i].bit() == 1 { values[i].cost() } else { zero });
                cost = Row::from_fn(|i| V::add(cost[i], paid[i]));
            }
            *metric = Row::from_fn(|i| capped(V::add(metric[i], cost[i]), worst));
        }
    }

    /// Inserts the candidates one by one into a sorted list, so a tie keeps their order.
    #[inline(always)]
    fn fork(&mut self, position: usize) -> Origins {
        let (paths, before) = (self.spec.list().min(PATHS), self.metrics);
        let worst = V::worst(self.spec.metric_bits());
        // A tag is an origin, below the decided bit.
        let mut tags = [Row::<u16>::default(); PATHS];
        for candidate in 0..2 * paths {
            let (slot, against) = (candidate / 2, candidate as u8 % 2);
            let (values, mut new) = (&self.soft[paths + slot], before[slot]);
            if against == 1 {
                new = Row::from_fn(|i| capped(V::add(new[i], values[i].cost()), worst));
            }
            let tag = Row::from_fn(|i| u16::from(values[i].bit() ^ against) << 8 | 1 << slot);
            let (mut moving, mut moving_tag) = (new, tag);
            for (metric, tag) in self.metrics.iter_mut().zip(&mut tags).take(candidate.min(paths)) {
                let (old, old_tag) = (*metric, *tag);
                *metric = Row::from_fn(|i| old[i].blend(moving[i], new[i] < old[i]));
                *tag = Row::from_fn(|i| old_tag[i].blend(moving_tag[i], new[i] < old[i]));
                moving = Row::from_fn(|i| moving[i].blend(old[i], new[i] < old[i]));
                moving_tag = Row::from_fn(|i| moving_tag[i] ^ old_tag[i] ^ tag[i]);
            }
            if candidate < paths {
                (self.metrics[candidate], tags[candidate]) = (moving, moving_tag);
            }
        }
        let (mut origins, mut bits) = (Origins::default(), Row::default());
        for (path, (origin, tag)) in origins.iter_mut().zip(&tags).enumerate() {
            *origin = Row::from_fn(|i| tag[i] as u8);
            bits = Row::from_fn(|i| bits[i] | if tag[i] >> 8 == 0 { 0 } else { 1_u8 << path });
        }
        self.word[position] = Bits(bits);
        origins
    }

    /// Makes a node's codeword and origins from its children's.
    #[inline(always)]
    fn join(
        &mut self,
        first: usize,
        half: usize,
        left: Option<Origins>,
        right: Option<Origins>,
    ) -> Origins {
        let paths = self.spec.list();
        let (sums, rights) = self.word[first..][..2 * half].split_at_mut(half);
        let (Some(left), Some(right)) = (&left, &right) else {
            sums.iter_mut().zip(&*rights).for_each(|(sums, &right)| *sums ^= right);
            return left.or(right).expect("a child with a free position");
        };
        for (sums, word) in sums.iter_mut().zip(&*rights) {
            let mut bits = word.0;
            for (path, origin) in right.iter().enumerate().take(paths) {
                let bit = 1_u8 << path;
                bits = Row::from_fn(|i| bits[i] ^ if sums.0[i] & origin[i] == 0 { 0 } else { bit });
            }
            sums.0 = bits;
        }
        let mut origins = Origins::default();
        for (origin, right) in origins.iter_mut().zip(right).take(paths) {
            for (slot, left) in left.iter().enumerate().take(paths) {
                *origin = taken(right, slot, left, *origin);
            }
        }
        origins
    }

    /// The planes of what the best path that passes the CRC carries, or else the best.
    fn chosen(&self) -> Vec<u64> {
        let (spec, mut failing) = (&self.spec, Row::<u8>::default());
        let carried = spec.carried(self.word.clone());
        for (due, found) in
            spec.crc().append(&carried[..spec.info()]).iter().zip(&carried).skip(spec.info())
        {
            failing = Row::from_fn(|i| failing[i] | (due.0[i] ^ found.0[i]));
        }
        let best = Row::from_fn(|i| {
            let rank = |path: usize| (failing[i] >> path & 1, self.metrics[path][i]);
            1_u8 << (1..spec.list())
                .fold(0, |best, path| if rank(path) < rank(best) { path } else { best })
        });
        let plane = |bits: &Bits| Row::from_fn(|i| u8::from(bits.0[i] & best[i] != 0)).plane(0);
        carried[..self.kept].iter().map(plane).collect()
    }
}

/// `row` in the lanes whose origin is `slot`, and `other` in the rest.
#[inline(always)]
fn taken<T: Blend>(origin: &Row<u8>, slot: usize, row: &Row<T>, other: Row<T>) -> Row<T> {
    let (bit, row) = (1_u8 << (slot % PATHS), *row);
    Row::from_fn(|i| other[i].blend(row[i], origin[i] == bit))
}

impl<V: Listed> LaneDecoder<V::Input> for ListBatch<V> {
    fn decode(&mut self, input: &[Row<V::Input>], _: usize) -> Result<Vec<u64>> {
        self.spec.info_bits(input.len())?;
        let (top, _) = self.spec.tops();
        self.simd.vectorise(
            #[inline(always)]
            || {
                for (values, input) in self.root.iter_mut().zip(input) {
                    *values = Row::from_fn(|i| V::new(input[i], top));
                }
            },
        );
        self.metrics = [Row::splat(V::worst(self.spec.metric_bits())); PATHS];
        self.metrics[0] = Row::default();
        self.node(0, input.len());
        Ok(self.chosen())
    }
}
