//! Scores the hypotheses, and says which is in effect.

use super::{Plan, Probe};

/// A phase, and a rotation by its place in the plan.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Hypothesis {
    pub phase: usize,
    pub rotation: usize,
}

#[derive(Clone, Copy, Default)]
struct Rival {
    score: i32,
    /// Values until it should take effect, if it wins. It stops once it is negative.
    slack: i32,
    won: bool,
}

/// Every decision rests on the state before the beat, and a beat's checks are scored with the next.
#[derive(Clone)]
pub(super) struct Tracker {
    /// Which of the latest values are negative, and which reach each level.
    negative: u128,
    reaching: [u128; 3],
    /// The phase that lane 0 of the beat before tested.
    turn: usize,
    /// For each probe, by how much its check in that beat was worth more than `reference`.
    excess: [i32; 16],
    /// The worth of the present hypothesis's latest check, and whether that was in the beat before.
    reference: i32,
    fresh: bool,
    /// For each rotation, and then each phase.
    rivals: Vec<Rival>,
    present: Hypothesis,
    /// Values until `present` takes effect, and whether it has locked meanwhile.
    wait: i32,
    proven: bool,
    meter: i32,
    pub locked: bool,
    pub in_effect: Hypothesis,
}

impl Tracker {
    /// A tracker that will be given `early` erased beats before the stream.
    pub fn new(plan: &Plan, early: usize) -> Self {
        let back = (early + 1) * plan.lanes % plan.period;
        Self {
            negative: 0,
            reaching: [0; 3],
            turn: (plan.first_phase + plan.period - back) % plan.period,
            excess: [0; 16],
            reference: 0,
            fresh: false,
            rivals: vec![Rival::default(); plan.rotations.len() * plan.period],
            present: Hypothesis::default(),
            wait: -1,
            proven: false,
            meter: 0,
            locked: false,
            in_effect: Hypothesis::default(),
        }
    }

    pub fn step(&mut self, plan: &Plan, beat: &[i8]) {
        let winner = self.score(plan);
        let waiting = self.wait >= 0;
        self.proven = waiting && (self.proven || self.locked);
        if waiting {
            self.wait -= plan.lanes as i32;
        } else {
            self.in_effect = self.present;
        }
        self.judge_lock(plan);
        self.check(plan, beat);
        if let Some((hypothesis, slack)) = winner {
            (self.present, self.wait) = (hypothesis, slack);
            (self.proven, self.locked, self.meter) = (false, false, 0);
            self.rivals.fill(Rival::default());
        }
    }

    /// The hypotheses that the probes test at the present turn, in their order.
    fn tested(&self, plan: &Plan) -> impl Iterator<Item = Hypothesis> + use<> {
        let (turn, lanes, period) = (self.turn, plan.lanes, plan.period);
        let wrapped = move |phase| if phase < period { phase } else { phase - period };
        (0..plan.rotations.len()).flat_map(move |rotation| {
            (turn..turn + lanes).map(move |phase| Hypothesis { phase: wrapped(phase), rotation })
        })
    }

    /// Returns the first of those tested that had already won, if it may take over, and its slack.
    fn score(&mut self, plan: &Plan) -> Option<(Hypothesis, i32)> {
        let mut winner = None;
        for (hypothesis, excess) in self.tested(plan).zip(self.excess) {
            let rival = &mut self.rivals[hypothesis.rotation * plan.period + hypothesis.phase];
            if rival.won && !self.proven {
                winner = winner.or(Some((hypothesis, rival.slack)));
            }
            if rival.score == 0 && !rival.won {
                rival.slack = plan.slack as i32;
            } else if rival.slack >= 0 {
                rival.slack -= plan.period as i32;
            }
            rival.won |= rival.score >= plan.threshold as i32;
            rival.score = if rival.won { 0 } else { (rival.score + excess).max(0) };
        }
        winner
    }

    fn judge_lock(&mut self, plan: &Plan) {
        let (full, empty) = (self.meter >= 4 * plan.threshold as i32, self.meter < 0);
        self.locked = full || self.locked && !empty;
        if self.fresh && self.reference > 0 && !full {
            self.meter += 4 * self.reference;
        } else if self.fresh && self.reference < 0 && !empty {
            self.meter += 5 * self.reference;
        }
    }

    fn check(&mut self, plan: &Plan, beat: &[i8]) {
        for &value in beat {
            self.negative = self.negative << 1 | u128::from(value < 0);
            for (reaching, &level) in self.reaching.iter_mut().zip(&plan.levels) {
                *reaching = *reaching << 1 | u128::from(value.unsigned_abs() >= level);
            }
        }
        self.turn += plan.lanes;
        self.turn -= if self.turn < plan.period { 0 } else { plan.period };
        let before = self.reference;
        self.fresh = false;
        for (index, hypothesis) in self.tested(plan).enumerate() {
            let worth = self.worth(plan.probes[index]);
            self.excess[index] = worth - before;
            if hypothesis == self.present {
                (self.reference, self.fresh) = (worth, true);
            }
        }
    }

    fn worth(&self, Probe { taps, odd }: Probe) -> i32 {
        let size = self.reaching.iter().filter(|&reaching| reaching & taps == taps).count() as i32;
        let holds = (self.negative & taps).count_ones() % 2 == u32::from(odd);
        if holds { size } else { -size }
    }
}
