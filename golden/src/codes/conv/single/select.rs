//! Add, compare and select on every state at once.

use crate::codes::{
    conv::Spec,
    lanes::{
        LANES, Row,
        vector::{Kernel, Ops, Vectors},
    },
};

/// The metrics, in whole rows. A code with fewer states than a row has lanes repeats them.
pub(super) struct InPlace<T> {
    pub outputs: usize,
    pub memory: usize,
    pub metrics: Vec<Row<T>>,
    /// For each place and row, all ones in the lanes whose own predecessor is the odd one. Then for
    /// each output, in those whose own branch sends a 1, and in those whose other branch does.
    pub masks: Vec<Row<T>>,
}

impl<T: Copy + Default + From<i8>> InPlace<T> {
    pub fn new(spec: &Spec) -> Self {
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
        Self { outputs, memory, metrics: vec![Row::default(); rows], masks }
    }
}

/// Steps from number `first` of a run on. Their metrics wrap.
pub(super) struct Steps<'a, T> {
    pub trellis: &'a mut InPlace<T>,
    pub first: usize,
    pub values: &'a [i8],
    /// What they fill: a word for each step and row.
    pub crossings: &'a mut [u64],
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
                    (4, outputs) => self.select::<V, 4>(vectors, outputs),
                    (8, outputs) => self.select::<V, 8>(vectors, outputs),
                    (_, outputs) => self.select::<V, 16>(vectors, outputs),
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
        let (memory, each) = (*memory, 1 + 2 * outputs);
        let crossings = self.crossings.as_chunks_mut::<ROWS>().0;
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
                    7 => before[(row ^ 2) % ROWS],
                    8 => before[(row ^ 4) % ROWS],
                    _ => before[(row ^ 8) % ROWS],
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
