//! The fixed-point decoder on every lane.
//!
//! Metrics wrap, as in the cores, so they need no normalising: a byte each if
//! [`Spec::metric_bits`] allows, or else two.

use super::{parity, places, trace};
use crate::{
    Result,
    codes::{
        conv::{Run, Spec},
        lanes::{
            LANES, LaneDecoder, Row, Simd,
            vector::{Kernel, Ops, Vectors},
        },
    },
};
use std::ops::Range;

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
                if steps.decoder.spec.trellis().outputs() > TABLE_OUTPUTS {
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
    tables: Box<[[Row<T>; 1 << TABLE_OUTPUTS]; 2]>,
    /// Those of the last two blocks of steps, each as long as the trace-back depth.
    decisions: [Vec<u64>; 2],
}

impl<T: Metric> Viterbi<T> {
    fn new(spec: &Spec, simd: Simd) -> Self {
        let metrics = vec![Row::default(); spec.trellis().states()];
        Self {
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
    fn select<V: Ops<T>, const TWO_TABLES: bool>(self, v: V) {
        let Viterbi { spec, run, metrics, next, tables, decisions, .. } = self.decoder;
        let (trellis, tables) = (spec.trellis(), &mut **tables);
        let (n, half) = (trellis.outputs(), trellis.states() / 2);
        let labels = trellis.labels().as_chunks::<2>().0;
        let (low_labels, high_labels) = (&labels[..half], &labels[half..][..half]);
        for (step, planes) in self.steps.zip(decisions[1].chunks_exact_mut(2 * half)) {
            for (output, &place) in run.values[step * n..][..n].iter().enumerate() {
                let mut value = Row::<T>::default();
                if let Some(soft) = self.soft.get((place as usize).wrapping_sub(1)) {
                    for lane in 0..LANES {
                        value[lane] = soft[lane].into();
                    }
                }
                let table = &mut tables[output / TABLE_OUTPUTS];
                let (zeros, ones) = table.split_at_mut(1 << (output % TABLE_OUTPUTS));
                for (zero, one) in zeros.iter().zip(ones) {
                    *one = v.store(v.add(v.load(zero), v.load(&value)));
                }
            }
            if step < trellis.memory() {
                // Every path starts in state zero, which the even predecessors lead back to.
                for (state, next) in next.iter_mut().enumerate() {
                    let even = v.load(&metrics[2 * state % (2 * half)]);
                    *next = v.store(extend::<T, V, TWO_TABLES>(v, tables, even, labels[state][0]));
                }
                planes.fill(0);
            } else {
                let pairs = &metrics.as_chunks::<2>().0[..half];
                let (low, high) = next[..2 * half].split_at_mut(half);
                let (low_planes, high_planes) = planes.split_at_mut(half);
                for i in 0..half {
                    let costs = [v.load(&pairs[i][0]), v.load(&pairs[i][1])];
                    (low[i], low_planes[i]) =
                        survive::<T, V, TWO_TABLES>(v, tables, costs, low_labels[i]);
                    (high[i], high_planes[i]) =
                        survive::<T, V, TWO_TABLES>(v, tables, costs, high_labels[i]);
                }
            }
            std::mem::swap(metrics, next);
        }
    }
}

/// The cost of a path after one more branch.
#[inline(always)]
fn extend<T, V: Ops<T>, const TWO_TABLES: bool>(
    v: V,
    tables: &[[Row<T>; 1 << TABLE_OUTPUTS]; 2],
    cost: V::Vector,
    label: u8,
) -> V::Vector {
    let label = usize::from(label);
    let cost = v.add(cost, v.load(&tables[0][label % (1 << TABLE_OUTPUTS)]));
    if TWO_TABLES { v.add(cost, v.load(&tables[1][label >> TABLE_OUTPUTS])) } else { cost }
}

/// A state's new cost, and the lanes in which its odd predecessor is the cheaper.
#[inline(always)]
fn survive<T: Metric, V: Ops<T>, const TWO_TABLES: bool>(
    v: V,
    tables: &[[Row<T>; 1 << TABLE_OUTPUTS]; 2],
    costs: [V::Vector; 2],
    labels: [u8; 2],
) -> (Row<T>, u64) {
    let even = extend::<T, V, TWO_TABLES>(v, tables, costs[0], labels[0]);
    let odd = extend::<T, V, TWO_TABLES>(v, tables, costs[1], labels[1]);
    let lead = v.sub(odd, even);
    (v.store(v.lesser(even, odd, lead)), v.signs(lead))
}
