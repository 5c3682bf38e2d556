//! Add, compare and select on every state at once.

use crate::codes::{
    conv::Spec,
    lanes::{
        LANES, Row, Simd,
        vector::{Kernel, Ops, Vectors},
    },
};

/// A trellis whose metrics wrap in a byte if [`Spec::metric_bits`] allows, or else in two.
pub(super) enum Trellises {
    Bytes(InPlace<i8>),
    Words(InPlace<i16>),
}

impl Trellises {
    pub fn new(spec: &Spec) -> Self {
        match spec.metric_bits() {
            ..=8 => Self::Bytes(InPlace::new(spec)),
            _ => Self::Words(InPlace::new(spec)),
        }
    }

    /// Takes steps from number `first` of a run on, and appends their crossings.
    pub fn select(&mut self, simd: Simd, first: usize, values: &[i8], crossings: &mut Vec<u64>) {
        match self {
            Self::Bytes(trellis) if trellis.takes_rounds() => {
                // Whole rounds of places have a quicker way, once decisions are free.
                let (memory, steps) = (trellis.memory, values.len() / 2);
                let before = steps.min(first.max(1).next_multiple_of(memory) - first);
                let (head, rest) = values.split_at(2 * before);
                let (rounds, tail) = rest.split_at(rest.len() - rest.len() % (2 * memory));
                simd.run(Steps { trellis, first, values: head, crossings });
                simd.run(Rounds(Steps { trellis, first: memory, values: rounds, crossings }));
                simd.run(Steps { trellis, first: memory, values: tail, crossings });
            }
            Self::Bytes(trellis) => simd.run(Steps { trellis, first, values, crossings }),
            Self::Words(trellis) => simd.run(Steps { trellis, first, values, crossings }),
        }
    }
}

/// The metrics, in whole rows. A code with fewer states than a row has lanes repeats them.
pub(super) struct InPlace<T> {
    outputs: usize,
    memory: usize,
    /// The most by which two branches' costs differ.
    reach: usize,
    metrics: Vec<Row<T>>,
    /// For each place and row, all ones in the lanes whose own predecessor is the odd one. Then for
    /// each output, in those whose own branch sends a 1, and in those whose other branch does.
    masks: Vec<Row<T>>,
}

impl<T: Copy + Default + From<i8>> InPlace<T> {
    fn new(spec: &Spec) -> Self {
        let trellis = spec.trellis();
        let (states, memory, outputs) = (trellis.states(), trellis.memory(), trellis.outputs());
        let (rows, mut masks) = (states.div_ceil(LANES), Vec::new());
        let mask =
            |bytes: &[u8; LANES], bit| Row(bytes.map(|it| T::from(-((it >> bit & 1) as i8))));
        for (place, row) in (0..memory).flat_map(|place| (0..rows).map(move |row| (place, row))) {
            let registers: [usize; LANES] = std::array::from_fn(|lane| {
                let number = (row * LANES + lane) & (states - 1);
                (number << memory | number) >> place & (2 * states - 1)
            });
            masks.push(mask(&registers.map(|register| register as u8), 0));
            let labels = [0, 1].map(|flip| registers.map(|it| trellis.labels()[it ^ flip]));
            masks.extend((0..2 * outputs).map(|index| mask(&labels[index % 2], index / 2)));
        }
        let reach = outputs * usize::from(spec.quantiser.range().start().unsigned_abs());
        Self { outputs, memory, reach, metrics: vec![Row::default(); rows], masks }
    }
}

struct Steps<'a, T> {
    trellis: &'a mut InPlace<T>,
    first: usize,
    values: &'a [i8],
    crossings: &'a mut Vec<u64>,
}

macro_rules! kernel {
    ($($lane:ty),*) => {$(
        impl Kernel for Steps<'_, $lane> {
            type Output = ();

            #[inline(always)]
            fn run<V: Vectors>(self, vectors: V) {
                match (self.trellis.metrics.len(), self.trellis.outputs) {
                    (1, 2) => self.select::<V, 1>(vectors, 2),
                    (1, outputs) => self.select::<V, 1>(vectors, outputs),
                    (2, outputs) => self.select::<V, 2>(vectors, outputs),
                    (_, outputs) => self.select::<V, 4>(vectors, outputs),
                }
            }
        }
    )*};
}
kernel!(i8, i16);

impl<T: Copy + From<i8>> Steps<'_, T> {
    #[inline(always)]
    fn select<V: Ops<T>, const ROWS: usize>(self, v: V, outputs: usize) {
        let InPlace { memory, metrics: kept, masks, .. } = self.trellis;
        let (memory, each, old) = (*memory, 1 + 2 * outputs, self.crossings.len());
        self.crossings.resize(old + self.values.len() / outputs * ROWS, 0);
        let crossings = self.crossings[old..].as_chunks_mut::<ROWS>().0;
        let mut metrics = [v.load(&kept[0]); ROWS];
        for row in 0..ROWS {
            metrics[row] = v.load(&kept[row]);
        }
        let (mut place, mut forced) = (self.first % memory, memory.saturating_sub(self.first));
        for (values, crossings) in self.values.chunks_exact(outputs).zip(crossings) {
            let (before, masks) = (metrics, &masks[place * ROWS * each..][..ROWS * each]);
            for row in 0..ROWS {
                let masks = &masks[row * each..][..each];
                let mut costs = [v.load(&Row::splat(0.into())); 2];
                for output in 0..outputs {
                    let value = v.load(&Row::splat(values[output].into()));
                    for (branch, cost) in costs.iter_mut().enumerate() {
                        *cost = v.add(*cost, v.and(value, v.load(&masks[1 + 2 * output + branch])));
                    }
                }
                let neighbour = match place {
                    0 => v.swap(before[row], 1),
                    1 => v.swap(before[row], 2),
                    2 => v.swap(before[row], 4),
                    3 => v.swap(before[row], 8),
                    4 => v.swap(before[row], 16),
                    5 => v.swap(before[row], 32),
                    6 => before[(row ^ 1) % ROWS],
                    _ => before[(row ^ 2) % ROWS],
                };
                let (own, other) = (v.add(before[row], costs[0]), v.add(neighbour, costs[1]));
                let (lead, odd) = (v.sub(other, own), v.load(&masks[0]));
                // The even predecessor wins a tie, and each of the first K-1 steps.
                (metrics[row], crossings[row]) = if forced > 0 {
                    (v.add(own, v.and(lead, odd)), v.signs(odd))
                } else {
                    (v.lesser(own, other, lead), v.signs(v.add(lead, odd)))
                };
            }
            place = if place + 1 == memory { 0 } else { place + 1 };
            forced = forced.saturating_sub(1);
        }
        for row in 0..ROWS {
            kept[row] = v.store(metrics[row]);
        }
    }
}

/// Free steps of a code with two outputs and one row of bytes, from place 0 round to it. A step's four
/// costs are a table, in which each branch looks up its label.
///
/// Metrics do not wrap here, so the lesser of two is one instruction. No cost is negative, and each
/// round brings back what state zero had two steps before. No metric was more than K-1 reaches below
/// that, and none gets more than K+1 above it before the next round.
struct Rounds<'a>(Steps<'a, i8>);

impl Kernel for Rounds<'_> {
    type Output = ();

    #[inline(always)]
    fn run<V: Vectors>(self, vectors: V) {
        let Steps { trellis, values, crossings, .. } = self.0;
        let mut tables = vec![0; values.len() / 2];
        for (table, &pair) in tables.iter_mut().zip(values.as_chunks::<2>().0) {
            let pair = i32::from(i16::from_le_bytes(pair.map(i8::cast_unsigned)));
            let (first, second) = (pair << 24 >> 24, pair >> 8);
            let [p, n, q, m] = [first, -first, second, -second].map(|cost| cost.max(0) as u32);
            let (first, second) = (n | p << 8, m | q << 16);
            *table = (first | first << 16).wrapping_add(second | second << 8);
        }
        let old = crossings.len();
        crossings.resize(old + tables.len(), 0);
        trellis.rounds(
            vectors,
            #[inline(always)]
            |table, labels| vectors.look_up(table, labels),
            &tables,
            &mut crossings[old..],
        );
    }
}

impl InPlace<i8> {
    fn takes_rounds(&self) -> bool {
        self.outputs == 2 && self.metrics.len() == 1 && 2 * (self.memory + 1) * self.reach < 255
    }

    #[inline(always)]
    fn rounds<V: Ops<i8>>(
        &mut self,
        v: V,
        look_up: impl Fn(u32, V::Vector) -> V::Vector,
        tables: &[u32],
        crossings: &mut [u64],
    ) {
        let level = (self.memory * self.reach) as u8 as i8;
        let (mut metrics, mut sample) = (v.load(&self.metrics[0]), self.metrics[0][0]);
        // For each place: the mask of odd lanes, and the labels of the own and the other branches.
        let mut places = [[metrics; 3]; 6];
        for (place, masks) in places.iter_mut().zip(self.masks.as_chunks::<5>().0) {
            place[0] = v.load(&masks[0]);
            for branch in 1..3 {
                place[branch] =
                    v.load(&Row::from_fn(|i| masks[branch][i] & 1 | masks[branch + 2][i] & 2));
            }
        }
        for (tables, crossings) in
            tables.chunks_exact(self.memory).zip(crossings.chunks_exact_mut(self.memory))
        {
            metrics =
                v.add(metrics, v.load(&Row::splat(level.wrapping_sub(127).wrapping_sub(sample))));
            // Written out, so that each swap has a constant distance.
            macro_rules! steps {
                ($($place:literal)*) => {$(
                    if $place < self.memory {
                        if $place + 2 == self.memory {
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
        self.metrics[0] = v.store(metrics);
    }
}
