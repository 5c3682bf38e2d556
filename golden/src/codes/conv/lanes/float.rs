//! Exact maximum-likelihood decoding on every lane, with the plain decoder's costs and ties.
//!
//! Costs are `f64`, so lanes go in groups that keep a trellis step in the first-level cache.
//!
//! # Tail-biting
//! A pass from any start costs `a` ends with costs `m`, and the circle through state `s` costs at
//! least `m[s] - a[s]`. If the survivor into the state with the lowest such bound also starts there,
//! it meets the bound and is the best circle. Let a state's start cost be half of what arriving in
//! it costs, less half of what leaving it costs: then nearly every frame has one lowest bound, and
//! such a survivor. The plain decoder takes the others.

use super::places;
use crate::{
    Code, Result,
    codes::{
        conv::{Spec, Termination},
        lanes::{self, LANES, LaneDecoder, Row, Simd},
    },
};

const GROUP: usize = 8;
/// The most steps of a frame in lanes. Longer ones are decoded one by one, in less memory.
const MAX_STEPS: usize = 1 << 16;

/// A value for each lane of a group, in one cache line.
#[derive(Clone, Copy, Default)]
#[repr(align(64))]
struct Line<T>([T; GROUP]);

type Costs = Line<f64>;

/// As [`Code::lane_float`].
pub fn float(spec: &Spec, simd: Simd) -> Box<dyn LaneDecoder<f32>> {
    let (trellis, mut sums, mut known) = (spec.trellis(), Vec::new(), vec![0; 1]);
    // Only those starts of labels that some branch has are summed. Sum 0 is that of no values.
    for output in 0..trellis.outputs() {
        let mut longer = vec![0; 2 << output];
        for label in trellis.labels().iter().map(|&label| usize::from(label) % (2 << output)) {
            if longer[label] == 0 {
                sums.push((known[label % (1 << output)], 2 * output + (label >> output)));
                longer[label] = sums.len();
            }
        }
        known = longer;
    }
    let branches = trellis.labels().iter().map(|&label| known[usize::from(label)]).collect();
    Box::new(Decoder { spec: spec.clone(), simd, sums, branches })
}

struct Decoder {
    spec: Spec,
    simd: Simd,
    /// Each sum's shorter sum, and its term: twice the output, and the label's bit.
    sums: Vec<(usize, usize)>,
    /// For each register, which sum its branch costs.
    branches: Vec<usize>,
}

impl LaneDecoder<f32> for Decoder {
    fn decode(&mut self, soft: &[Row<f32>], frames: usize) -> Result<Vec<u64>> {
        let places = self.spec.steps_of(&places(soft.len()))?;
        let steps = places.len() / self.spec.trellis().outputs();
        let (mut message, mut found) = (vec![0; steps - self.spec.tail_steps()], [false; LANES]);
        for group in (0..frames.div_ceil(GROUP)).filter(|_| steps <= MAX_STEPS) {
            let values = |&place: &u32| match soft.get((place as usize).wrapping_sub(1)) {
                Some(row) => row.as_chunks().0[group],
                None => [0.0; GROUP],
            };
            let values: Vec<[f32; GROUP]> = places.iter().map(values).collect();
            found.as_chunks_mut().0[group] = self.search(&values, GROUP * group, &mut message);
        }
        for lane in (0..frames).filter(|&lane| !found[lane]) {
            let bits = self.spec.decode_float(&lanes::values_of(soft, lane))?.bits;
            for (plane, bit) in message.iter_mut().zip(bits) {
                *plane = *plane & !(1 << lane) | u64::from(bit) << lane;
            }
        }
        Ok(message)
    }
}

impl Decoder {
    /// Sets the message bits of the lanes from `first` on, and says which of them are sure.
    fn search(&self, values: &[[f32; GROUP]], first: usize, message: &mut [u64]) -> [bool; GROUP] {
        let (trellis, termination) = (self.spec.trellis(), self.spec.termination());
        let (states, circular) = (trellis.states(), termination == Termination::TailBiting);
        let mut starts = vec![Line([f64::INFINITY; GROUP]); states];
        starts[0] = Line::default();
        if circular {
            let merged = values.len().min(self.spec.wrap() * trellis.outputs());
            let last = &values[values.len() - merged..];
            starts = self.forward(vec![Line::default(); states], last).0;
            for (start, leaving) in starts.iter_mut().zip(self.leaving(&values[..merged])) {
                *start = lanewise(|lane| (start.0[lane] - leaving.0[lane]) / 2.0);
            }
        }
        let (costs, decisions) = self.forward(starts.clone(), values);
        let bound = |state: usize, lane: usize| {
            costs[state].0[lane] - if circular { starts[state].0[lane] } else { 0.0 }
        };
        let ends: [usize; GROUP] = std::array::from_fn(|lane| {
            let allowed = 0..if termination == Termination::Zero { 1 } else { states };
            allowed.min_by(|&a, &b| bound(a, lane).total_cmp(&bound(b, lane))).unwrap_or(0)
        });
        let mut walkers = ends;
        let bit_of: Vec<u8> =
            (0..2 * states).map(|register| trellis.message_bit(register)).collect();
        for (step, words) in decisions.chunks_exact(states.div_ceil(64)).enumerate().rev() {
            let mut bits = 0;
            for (lane, state) in walkers.iter_mut().enumerate() {
                let register =
                    *state << 1 | (words[*state / 64].0[lane] >> (*state % 64) & 1) as usize;
                bits |= u64::from(bit_of[register]) << lane;
                *state = register & (states - 1);
            }
            if let Some(plane) = message.get_mut(step) {
                *plane |= bits << first;
            }
        }
        std::array::from_fn(|lane| {
            // The bounds are differences, so they carry the rounding error of the largest cost.
            let (end, least) = (ends[lane], bound(ends[lane], lane));
            let slack = 1e-9 * starts.iter().fold(least, |most, cost| most.max(cost.0[lane].abs()));
            let beaten = |state| state == end || bound(state, lane) > least + slack;
            !circular || walkers[lane] == end && (0..states).all(beaten)
        })
    }

    #[inline(always)]
    fn branch_costs(&self, step: &[[f32; GROUP]], sums: &mut [Costs]) {
        let mut terms = [Costs::default(); 16];
        for (&values, [zero, one]) in step.iter().zip(terms.as_chunks_mut().0) {
            let signed = lanewise(|lane| f64::from(values[lane]));
            *one = lanewise(|lane| if signed.0[lane] > 0.0 { signed.0[lane] } else { 0.0 });
            *zero = lanewise(|lane| if signed.0[lane] < 0.0 { -signed.0[lane] } else { 0.0 });
        }
        for (index, &(shorter, term)) in self.sums.iter().enumerate() {
            sums[index.wrapping_add(1)] = add(sums[shorter], terms[term % 16]);
        }
    }

    /// The costs after the last step, and each step's decisions, with a bit for each state.
    fn forward(
        &self,
        mut costs: Vec<Costs>,
        values: &[[f32; GROUP]],
    ) -> (Vec<Costs>, Vec<Line<u64>>) {
        let (half, steps) = (costs.len() / 2, values.chunks_exact(self.spec.trellis().outputs()));
        let (mut next, mut sums) = (costs.clone(), vec![Costs::default(); self.sums.len() + 1]);
        let mut decisions = Vec::with_capacity(steps.len() * half.div_ceil(32));
        let branches = self.branches.as_chunks::<2>().0;
        self.simd.vectorise(
            #[inline(always)]
            move || {
                for step in steps {
                    self.branch_costs(step, &mut sums);
                    let (pairs, sums, last) = (costs.as_chunks::<2>().0, &sums[..], half - 1);
                    for (base, next) in (0_usize..).step_by(64).zip(next.chunks_mut(64)) {
                        let mut word = Line::<u64>::default();
                        for (bit, (next, branches)) in
                            next.iter_mut().zip(&branches[base..]).enumerate().rev()
                        {
                            let [even, odd] = pairs[(base | bit) & last];
                            let (even, odd) =
                                (add(even, sums[branches[0]]), add(odd, sums[branches[1]]));
                            *next = least(odd, even);
                            word = lanewise(|lane| {
                                (word.0[lane] << 1)
                                    .wrapping_add(u64::from(odd.0[lane] < even.0[lane]))
                            });
                        }
                        decisions.push(word);
                    }
                    std::mem::swap(&mut costs, &mut next);
                }
                (costs, decisions)
            },
        )
    }

    /// The cost of the cheapest path through `values` out of each state.
    fn leaving(&self, values: &[[f32; GROUP]]) -> Vec<Costs> {
        let (states, n) = (self.spec.trellis().states(), self.spec.trellis().outputs());
        let mut costs = vec![Costs::default(); states];
        let (mut earlier, mut sums) = (costs.clone(), vec![Costs::default(); self.sums.len() + 1]);
        let (zeros, ones) = self.branches.split_at(states);
        self.simd.vectorise(
            #[inline(always)]
            move || {
                for step in values.chunks_exact(n).rev() {
                    self.branch_costs(step, &mut sums);
                    let ((low, high), sums) = (costs.split_at(states / 2), &sums[..]);
                    for (state, (earlier, (&zero, &one))) in
                        earlier.iter_mut().zip(zeros.iter().zip(ones)).enumerate()
                    {
                        *earlier =
                            least(add(low[state / 2], sums[zero]), add(high[state / 2], sums[one]));
                    }
                    std::mem::swap(&mut costs, &mut earlier);
                }
                costs
            },
        )
    }
}

#[inline(always)]
fn lanewise<T: Copy + Default>(value: impl Fn(usize) -> T) -> Line<T> {
    let mut line = Line::default();
    for lane in 0..GROUP {
        line.0[lane] = value(lane);
    }
    line
}

#[inline(always)]
fn add(a: Costs, b: Costs) -> Costs {
    lanewise(|lane| a.0[lane] + b.0[lane])
}

#[inline(always)]
fn least(a: Costs, b: Costs) -> Costs {
    lanewise(|lane| if a.0[lane] < b.0[lane] { a.0[lane] } else { b.0[lane] })
}
