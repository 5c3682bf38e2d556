//! The fixed-point decoder on every lane.
//!
//! A metric has a byte if [`Spec::metric_bits`] allows, or else two. Each step takes state zero's
//! metric from all of them. Where that keeps them in range they are compared directly, which is
//! quicker, and elsewhere they wrap as in the cores.

use super::{parity, places, trace};
use crate::{
    Result,
    codes::{
        conv::{Run, Spec},
        lanes::{
            LaneDecoder, Row, Simd,
            vector::{Kernel, Ops, Vectors},
        },
    },
};
use std::{collections::BTreeMap, ops::Range};

/// Outputs that share a table of branch costs. A code with more adds up two tables.
const TABLE_OUTPUTS: usize = 4;

/// As [`Code::lane_model`](crate::Code::lane_model).
pub fn model(spec: &Spec, simd: Simd) -> Box<dyn LaneDecoder<i8>> {
    if spec.metric_bits() <= 8 {
        Box::new(Viterbi::<i8>::new(spec, simd))
    } else {
        Box::new(Viterbi::<i16>::new(spec, simd))
    }
}

trait Metric: Copy + Default + From<i8> + Send {
    /// Runs `steps` with the operations for this width.
    fn select<V: Vectors>(steps: Steps<Self>, vectors: V);
}

macro_rules! metric {
    ($lane:ty) => {
        impl Metric for $lane {
            #[inline(always)]
            fn select<V: Vectors>(steps: Steps<Self>, vectors: V) {
                // No state is further from another than K steps can take it.
                let spec = &steps.decoder.spec;
                let values = spec.trellis().k() * spec.trellis().outputs();
                if size_of::<Self>() == 1
                    && values * usize::from(spec.quantiser.range().start().unsigned_abs()) > 127
                {
                    steps.select::<V, true>(vectors);
                } else {
                    steps.select::<V, false>(vectors);
                }
            }
        }
    };
}
metric!(i8);
metric!(i16);

struct Viterbi<T> {
    spec: Spec,
    simd: Simd,
    /// The length of the last batch's frames, and where each value of their run comes from.
    length: Option<usize>,
    run: Run<u32>,
    metrics: Vec<Row<T>>,
    next: Vec<Row<T>>,
    /// The butterflies that share each set of labels: of the even and the odd branch into the lower
    /// state, and then into the upper.
    groups: Vec<([u8; 4], Vec<usize>)>,
    tables: Box<[[Row<T>; 1 << TABLE_OUTPUTS]; 2]>,
    /// Those of the last two blocks of steps, each as long as the trace-back depth.
    decisions: [Vec<u64>; 2],
}

impl<T: Metric> Viterbi<T> {
    fn new(spec: &Spec, simd: Simd) -> Self {
        let metrics = vec![Row::default(); spec.trellis().states()];
        let (lower, upper) = spec.trellis().labels().split_at(metrics.len());
        let mut groups = BTreeMap::<_, Vec<_>>::new();
        for (butterfly, (lower, upper)) in lower.chunks(2).zip(upper.chunks(2)).enumerate() {
            groups.entry([lower[0], lower[1], upper[0], upper[1]]).or_default().push(butterfly);
        }
        Self {
            groups: groups.into_iter().collect(),
            spec: spec.clone(),
            simd,
            length: None,
            run: Run { values: Vec::new(), message: 0..0, counted: 0..0 },
            next: metrics.clone(),
            metrics,
            tables: Box::default(),
            decisions: Default::default(),
        }
    }
}

impl<T: Metric> LaneDecoder<i8> for Viterbi<T> {
    fn decode(&mut self, soft: &[Row<i8>], _frames: usize) -> Result<Vec<u64>> {
        if self.length != Some(soft.len()) {
            (self.run, self.length) = (self.spec.run_of(&places(soft.len()))?, Some(soft.len()));
        }
        let (trellis, simd, depth) = (self.spec.trellis(), self.simd, self.spec.depth());
        let (states, memory) = (trellis.states(), trellis.memory());
        let count = self.run.values.len() / trellis.outputs();
        self.metrics.fill(Row::default());
        // The bit of step `t` goes to `t + memory`.
        let (mut path, mut traced) = (vec![0; memory + count], Vec::new());
        for first in (0..count).step_by(depth) {
            let (from, end) = (first.saturating_sub(depth), count.min(first + depth));
            self.decisions.swap(0, 1);
            self.decisions[1].resize((end - first) * states, 0);
            simd.run(Steps { decoder: self, soft, steps: first..end });
            if first == 0 && end < count {
                continue;
            }
            traced.clear();
            traced.resize(end - from + memory, 0);
            let older = first - from;
            trace::back(simd, states, &self.decisions[1], &mut traced[older..]);
            trace::back(simd, states, &self.decisions[0][..older * states], &mut traced);
            // The next trace-back overwrites the newer block's bits, unless this is the last.
            path[memory + from..memory + end].copy_from_slice(&traced[memory..]);
        }
        let message = &self.run.message;
        let (registers, feedback) =
            (&path[message.start..message.end + memory], self.spec.trellis().feedback());
        Ok(registers.windows(memory + 1).map(|register| parity(register, feedback)).collect())
    }
}

/// Add, compare and select for one block of steps.
struct Steps<'a, T> {
    decoder: &'a mut Viterbi<T>,
    soft: &'a [Row<i8>],
    steps: Range<usize>,
}

impl<T: Metric> Kernel for Steps<'_, T> {
    type Output = ();

    #[inline(always)]
    fn run<V: Vectors>(self, vectors: V) {
        T::select(self, vectors);
    }
}

impl<T: Metric> Steps<'_, T> {
    #[inline(always)]
    fn select<V: Ops<T>, const WRAPS: bool>(self, v: V) {
        let Viterbi { spec, run, metrics, next, groups, tables, decisions, .. } = self.decoder;
        let (trellis, tables) = (spec.trellis(), &mut **tables);
        let (n, half) = (trellis.outputs(), trellis.states() / 2);
        for (step, planes) in self.steps.zip(decisions[1].chunks_exact_mut(2 * half)) {
            tables[0][0] = v.store(v.sub(v.load(&Row::default()), v.load(&metrics[0])));
            for (output, &place) in run.values[step * n..][..n].iter().enumerate() {
                let mut value = Row::<T>::default();
                if let Some(soft) = self.soft.get((place as usize).wrapping_sub(1)) {
                    value = Row::from_fn(|lane| soft[lane].into());
                }
                let table = &mut tables[output / TABLE_OUTPUTS];
                let (zeros, ones) = table.split_at_mut(1 << (output % TABLE_OUTPUTS));
                for (zero, one) in zeros.iter().zip(ones) {
                    *one = v.store(v.add(v.load(zero), v.load(&value)));
                }
            }
            let pairs = &metrics.as_chunks::<2>().0[..half];
            let (low, high) = next[..2 * half].split_at_mut(half);
            let (low_planes, high_planes) = planes.split_at_mut(half);
            let (high, high_planes) = (&mut high[..half], &mut high_planes[..half]);
            for (labels, butterflies) in &*groups {
                let mut costs = [v.load(&tables[0][0]); 4];
                for (cost, &label) in costs.iter_mut().zip(labels) {
                    *cost = v.load(&tables[0][usize::from(label) % (1 << TABLE_OUTPUTS)]);
                    if n > TABLE_OUTPUTS {
                        *cost =
                            v.add(*cost, v.load(&tables[1][usize::from(label) >> TABLE_OUTPUTS]));
                    }
                }
                if step < trellis.memory() {
                    // Every path starts in state zero, which the even predecessors lead back to.
                    for &i in butterflies {
                        let even = v.load(&pairs[i][0]);
                        (low[i], high[i]) =
                            (v.store(v.add(even, costs[0])), v.store(v.add(even, costs[2])));
                        (low_planes[i], high_planes[i]) = (0, 0);
                    }
                    continue;
                }
                for &i in butterflies {
                    let (even, odd) = (v.load(&pairs[i][0]), v.load(&pairs[i][1]));
                    (low[i], low_planes[i]) =
                        survive::<T, V, WRAPS>(v, v.add(even, costs[0]), v.add(odd, costs[1]));
                    (high[i], high_planes[i]) =
                        survive::<T, V, WRAPS>(v, v.add(even, costs[2]), v.add(odd, costs[3]));
                }
            }
            std::mem::swap(metrics, next);
        }
    }
}

/// A state's new cost, and the lanes in which its odd predecessor is the cheaper.
#[inline(always)]
fn survive<T, V: Ops<T>, const WRAPS: bool>(
    v: V,
    even: V::Vector,
    odd: V::Vector,
) -> (Row<T>, u64) {
    let lead = v.sub(odd, even);
    let (cost, plane) =
        if WRAPS { (v.lesser(even, odd, lead), v.signs(lead)) } else { v.least(even, odd) };
    (v.store(cost), plane)
}
