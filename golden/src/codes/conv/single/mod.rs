//! The fixed-point decoder on a single run, with a state in each SIMD lane.
//!
//! It gives the bits of [`Viterbi`](super::Viterbi). States stay in place: a step's new bit takes
//! the place of the oldest one in a lane's number, so the two predecessors of a lane are that lane
//! and the one that differs from it in that bit. The place goes round in K-1 steps.

mod readout;
mod rounds;
mod select;

pub(super) use readout::read;

use super::Spec;
use crate::codes::lanes::{LANES, Simd};
use rounds::Rounds;
use select::{InPlace, Steps};
use std::{cell::Cell, hint::select_unpredictable, ops::Range};

/// Steps between two rounds of trace-backs. Their decisions fit the first-level cache.
const BATCH: usize = 1024;

/// The quickest trellis for a code. Its metrics have a byte if [`Spec::metric_bits`] allows, or else two.
enum Trellises {
    Rounds(Rounds),
    Bytes(InPlace<i8>),
    Words(InPlace<i16>),
}

impl Trellises {
    fn new(spec: &Spec) -> Self {
        match spec.metric_bits() {
            ..=8 => Rounds::new(spec).map_or_else(|| Self::Bytes(InPlace::new(spec)), Self::Rounds),
            _ => Self::Words(InPlace::new(spec)),
        }
    }

    fn select(&mut self, simd: Simd, first: usize, values: &[i8], crossings: &mut [u64]) {
        match self {
            Self::Rounds(rounds) => rounds.select(simd, first, values, crossings),
            Self::Bytes(trellis) => simd.run(Steps { trellis, first, values, crossings }),
            Self::Words(trellis) => simd.run(Steps { trellis, first, values, crossings }),
        }
    }
}

/// Finds the path of one run after another, in constant memory.
pub(super) struct Single {
    trellis: Trellises,
    simd: Simd,
    outputs: usize,
    memory: usize,
    depth: usize,
    /// Steps of this run so far.
    steps: usize,
    /// For each open step, a bit for each lane: its survivor comes from the other lane. A step has
    /// this many words, and stale ones follow the last step's.
    crossings: Vec<u64>,
    words: usize,
    /// For each, the bit of a lane's number that it replaces, and the lane that the latest
    /// trace-back was in after it.
    places: Vec<u16>,
    lanes: Vec<u16>,
    /// `places` for a batch that starts at any step.
    round: Vec<u16>,
    /// Whether a trace-back has been through the oldest open steps.
    traced: bool,
}

impl Single {
    /// A decoder whose trace-backs skip `depth` steps. Without one, it traces a run at its end.
    pub fn new(spec: &Spec, depth: Option<usize>, simd: Simd) -> Self {
        let memory = spec.trellis().memory();
        let round: Vec<u16> = (0..memory).map(|place| 1 << place).collect();
        Self {
            trellis: Trellises::new(spec),
            simd,
            outputs: spec.trellis().outputs(),
            memory,
            depth: depth.unwrap_or(usize::MAX / 4),
            steps: 0,
            crossings: Vec::new(),
            words: spec.trellis().states().div_ceil(LANES),
            places: Vec::new(),
            lanes: Vec::new(),
            round: round.repeat(BATCH / memory + 2),
            traced: false,
        }
    }

    /// Takes n values for each of some steps, and appends the bits that they settle to `path`. With
    /// `end`, they are the last of their run, and there is at least one.
    pub fn push(&mut self, values: &[i8], end: bool, path: &mut Vec<u8>) {
        let mut batches = values.chunks(BATCH * self.outputs).peekable();
        while let Some(batch) = batches.next() {
            let count = batch.len() / self.outputs;
            let new = self.places.len() * self.words..(self.places.len() + count) * self.words;
            self.crossings.resize(self.crossings.len().max(new.end), 0);
            self.trellis.select(self.simd, self.steps, batch, &mut self.crossings[new]);
            self.places.extend(&self.round[self.steps % self.memory..][..count]);
            self.lanes.resize(self.places.len(), 0);
            let ends = end && batches.peek().is_none();
            self.steps = if ends { 0 } else { self.steps + count };
            self.simd.vectorise(
                #[inline(always)]
                || match self.words {
                    1 => self.settle::<1>(ends, path),
                    2 => self.settle::<2>(ends, path),
                    4 => self.settle::<4>(ends, path),
                    8 => self.settle::<8>(ends, path),
                    _ => self.settle::<16>(ends, path),
                },
            );
        }
    }

    /// Makes the trace-backs that are due. A step has `WORDS` of `crossings`.
    #[inline(always)]
    fn settle<const WORDS: usize>(&mut self, ends: bool, path: &mut Vec<u8>) {
        let (open, depth) = (self.places.len(), self.depth);
        let due = (open.saturating_sub(depth + usize::from(ends))) / depth;
        // A walk waits for each of its steps, so two go together in the time of one.
        for first in (0..due).step_by(2) {
            let blocks = [first, (first + 1).min(due - 1)];
            let lanes = self.scout::<WORDS>(blocks.map(|block| (block + 1) * depth));
            for (block, lane) in (first..due).zip(lanes) {
                self.trace::<WORDS>(block * depth..(block + 1) * depth, lane, self.traced);
                self.traced = true;
            }
        }
        let mut settled = due * depth;
        if ends {
            self.trace::<WORDS>(settled..open, 0, false);
            (settled, self.traced) = (open, false);
        }
        let first = path.len();
        path.resize(first + settled, 0);
        for ((bit, lane), place) in path[first..].iter_mut().zip(&self.lanes).zip(&self.places) {
            *bit = u8::from(lane & place != 0);
        }
        self.crossings.copy_within(settled * WORDS..open * WORDS, 0);
        self.places.drain(..settled);
        self.lanes.drain(..settled);
    }

    /// Walks back from lane zero through the blocks that start at `firsts`, and returns where it arrives.
    #[inline(never)]
    fn scout<const WORDS: usize>(&mut self, firsts: [usize; 2]) -> [usize; 2] {
        let (depth, crossings) = (self.depth, self.crossings.as_chunks::<WORDS>().0);
        let known = Cell::from_mut(&mut self.lanes[..]).as_slice_of_cells();
        let [a, b] = firsts;
        let (crossings_a, places_a, known_a) =
            (&crossings[a..][..depth], &self.places[a..][..depth], &known[a..][..depth]);
        let (crossings_b, places_b, known_b) =
            (&crossings[b..][..depth], &self.places[b..][..depth], &known[b..][..depth]);
        let mut lanes = [0; 2];
        for step in (0..depth).rev() {
            known_a[step].set(lanes[0] as u16);
            known_b[step].set(lanes[1] as u16);
            lanes[0] = back(&crossings_a[step], places_a[step], lanes[0]);
            lanes[1] = back(&crossings_b[step], places_b[step], lanes[1]);
        }
        lanes
    }

    /// Walks back through `steps` from `lane`. If it `merges`, it stops on meeting the trace-back
    /// before, with which it would agree from there on.
    #[inline(always)]
    fn trace<const WORDS: usize>(&mut self, steps: Range<usize>, mut lane: usize, merges: bool) {
        let crossings = &self.crossings.as_chunks::<WORDS>().0[steps.clone()];
        let (places, lanes) = (&self.places[steps.clone()], &mut self.lanes[steps]);
        for ((words, &place), known) in crossings.iter().zip(places).zip(lanes).rev() {
            if merges && *known == lane as u16 {
                break;
            }
            *known = lane as u16;
            lane = back(words, place, lane);
        }
    }
}

/// The lane that the survivor of `lane` came from.
#[inline(always)]
fn back<const WORDS: usize>(crossings: &[u64; WORDS], place: u16, lane: usize) -> usize {
    let crosses = crossings[lane / LANES % WORDS] & 1 << (lane % LANES) != 0;
    select_unpredictable(crosses, lane ^ usize::from(place), lane)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        Code, Rng,
        codes::conv::{Config, Run, Viterbi},
    };
    use rand::{Rng as _, SeedableRng};

    #[test]
    fn every_instruction_set_gives_the_plain_models_bits_and_count() {
        let (rng, mut checked) = (&mut Rng::seed_from_u64(1), 0);
        while checked < 140 {
            let (k, n) = (3 + checked % 9, if rng.random() { 2 } else { rng.random_range(3..=8) });
            let mut config =
                Config::new(Vec::from_iter((0..n).map(|_| rng.random_range(1..1 << k))));
            (config.k, config.feedback) = (Some(k), rng.random::<bool>().then_some(config.poly[0]));
            config.invert = (0..n).map(|_| rng.random()).collect();
            config.soft_bits = rng.random_range(1..=8);
            config.traceback = Some(rng.random_range(k..40));
            let Ok(spec) = Spec::new(config) else { continue };
            let (trellis, depth) = (spec.trellis(), spec.depth());
            let mut decoders: Vec<_> =
                Simd::available().map(|simd| Single::new(&spec, Some(depth), simd)).collect();
            // Few sizes make many ties, and the extremes try the metrics' width.
            let (low, high) = spec.quantiser().range().into_inner();
            for (steps, least, most) in [(3 * depth, -1, 1), (k, low, low), (1500, low, high)] {
                let most = most.min(high);
                let values: Vec<i8> =
                    (0..steps * n).map(|_| rng.random_range(least..=most)).collect();
                let (mut plain, mut expected) = (Viterbi::new(trellis, depth), Vec::new());
                for (step, values) in values.chunks(n).enumerate() {
                    plain.step(values, step + 1 == steps, &mut expected);
                }
                let run = Run { values, message: 0..steps + 1 - k, counted: 0..steps };
                let decoded = spec.decoded(&run, &expected);
                for decoder in &mut decoders {
                    let (first, rest) = run.values.split_at(n * rng.random_range(0..steps));
                    let mut path = vec![0; k - 1];
                    decoder.push(first, false, &mut path);
                    decoder.push(rest, true, &mut path);
                    assert_eq!(path[k - 1..], expected, "{spec:?} on {}", decoder.simd);
                    let mut bits = Vec::new();
                    let corrected = read(decoder.simd, trellis, &path, &run.values, &mut bits);
                    assert_eq!(bits[run.message.clone()], decoded.bits);
                    assert_eq!(corrected, decoded.corrected);
                }
            }
            checked += 1;
        }
    }
}
