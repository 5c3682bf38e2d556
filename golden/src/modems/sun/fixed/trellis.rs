//! Coherent sequence detection: a Viterbi algorithm with soft outputs, whose state is the last symbol.
//!
//! From the middle of one symbol to that of the next, the waveform depends on those two alone. The
//! phase at which it starts depends on all before, so each path carries its own, and steers it by its
//! own errors. That works at any modulation index.

use super::branch::{Branch, Decision};
use super::loops::Loops;
use super::polar::{Point, rounded};
use crate::modems::sun::{OVERSAMPLING, design::*, tuning::*};
use std::sync::LazyLock;

const TURN: i32 = 1 << ANGLE_BITS;

/// The likeliest way to one state.
#[derive(Clone, Copy, Default)]
struct Path {
    phase: i32,
    /// The symbol before the state's own.
    before: Decision,
}

#[derive(Default)]
pub(super) struct Trellis {
    /// For each symbol that the span may start in, and each that it may end in.
    branches: [[Branch; 2]; 2],
    paths: [Path; 2],
    /// By how much the path to 1 fits better than that to 0.
    lead: i32,
    /// The evidence that is weighed against [`INVERTED`] and [`CROSSED`].
    upright: i32,
    aligned: i32,
    /// The sum of the span's weights so far.
    weights: i32,
    /// What follows a frame says nothing of its last symbol, so it is left out.
    pub muted: bool,
    pub best: Branch,
    /// The best branch's fit, less what its weights would give in deep noise.
    pub gain: i32,
    pub decision: Decision,
}

impl Trellis {
    fn correlate(&mut self, point: Point, loops: &Loops) {
        static SHAPES: LazyLock<[[i32; OVERSAMPLING / 2]; 2]> =
            LazyLock::new(|| [false, true].map(shape));
        let part = usize::from(loops.place / 2);
        if part == 0 {
            (self.branches, self.weights) = Default::default();
        }
        if self.muted {
            return;
        }
        self.weights += if point.weight == 0 { SILENT_WEIGHT } else { point.weight };
        let swings = SHAPES.map(|shape| (loops.index * shape[part]) >> 8);
        let carrier = loops.carrier >> (CARRIER_BITS - ANGLE_BITS);
        for (from, to) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
            let swing = if from == 1 { swings[from ^ to] } else { -swings[from ^ to] };
            let [re, im] = point.phasor(carrier + self.paths[from].phase + swing);
            let branch = &mut self.branches[from][to];
            branch.fit += re;
            branch.error += im;
            branch.tilt += if part < 2 { im } else { -im };
        }
    }

    /// The branch into state `to` that wins, its path's fit, and that path.
    fn extend(&self, to: usize, loops: &Loops, framing: bool) -> (Branch, i32, Path) {
        let fits = [self.branches[0][to].fit, self.branches[1][to].fit + self.lead];
        let from = usize::from(fits[1] >= fits[0]);
        let branch = Branch { from: from == 1, to: to == 1, ..self.branches[from][to] };
        let turn = if from == to { branch.signed(loops.index >> 2) } else { 0 };
        let pull = rounded(3 * branch.error, if loops.clear && !framing { 2 } else { 3 });
        let margin = rounded((fits[1] - fits[0]).abs(), 6).min(7);
        let phase = (self.paths[from].phase + turn + pull) & (TURN - 1);
        (branch, fits[from], Path { phase, before: Decision { bit: branch.from, margin } })
    }

    fn decide(&mut self, loops: &Loops, framing: bool, narrow: bool) {
        let ways = [0, 1].map(|to| self.extend(to, loops, framing));
        self.lead = ways[1].1 - ways[0].1;
        let (best, _, path) = ways[usize::from(self.lead >= 0)];
        let [own, rival] = [best.from, !best.from].map(|it| self.paths[usize::from(it)].before);
        let most = if own.bit == rival.bit { own.margin } else { path.before.margin };
        self.decision = Decision { margin: own.margin.min(most), ..own };
        self.paths = ways.map(|(_, _, path)| path);
        self.gain = best.fit - ((9 * self.weights) >> 1);
        self.best = best;
        self.escape(framing, narrow);
    }

    /// A preamble can hold both paths half a turn out, or with a narrow deviation a symbol out.
    fn escape(&mut self, framing: bool, narrow: bool) {
        if self.upright < INVERTED && !framing {
            self.paths.iter_mut().for_each(|path| path.phase ^= TURN / 2);
            self.upright = 0;
        } else {
            let fits: i32 = self.branches.as_flattened().iter().map(|branch| branch.fit).sum();
            self.upright += fits - (self.upright >> 2);
        }
        if self.aligned < CROSSED && narrow && !framing {
            let [zero, one] = &mut self.paths;
            std::mem::swap(&mut zero.phase, &mut one.phase);
            (self.lead, self.aligned) = (-self.lead, 0);
        }
    }

    pub fn tick(&mut self, point: Point, loops: &Loops, framing: bool, narrow: bool) {
        if loops.place.is_multiple_of(2) {
            self.correlate(point, loops);
        } else if loops.place == place::DECIDE {
            self.decide(loops, framing, narrow);
        } else if loops.place == place::PASS {
            let best = self.best;
            let excess = if best.from == best.to { 0 } else { best.signed(best.error) };
            self.aligned += excess - (self.aligned >> 3);
        }
    }
}
