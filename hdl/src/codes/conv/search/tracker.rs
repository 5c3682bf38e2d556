//! Chooses the phase and the rotation, and says when they take effect.

use super::{
    checks::{Checks, worth},
    rival::{Rivals, excess, slack, unit},
};
use crate::prelude::*;
use chipwright_golden::codes::conv::search::Plan;

block! {
    fn new(plan: &Plan) {
        let levels = plan.levels.len() as i64;
        let step = |wire: i64| {
            let worth = if wire > levels { wire - (1 << worth(plan).bits) } else { wire };
            worth * if worth < 0 { 5 } else { 4 }
        };
    }
    /// Says whether the present hypothesis's checks hold clearly more often than they fail.
    struct Lock {
        pub rst, advance: Wire<In>,
        /// A check's worth, and whether it is a new one.
        pub worth: Bus<In>::unsigned(worth(plan).bits),
        pub fresh: Wire<In>,
        pub locked: Wire<Out>,
        meter: Reg::new(Shape::spanning(-5 * levels, 4 * (plan.threshold as i64 + levels))),
        full, empty, blocked: Wire<Local>,
        is_locked: Flag,
        steps: Vec<Const> = Const::table((0..1 << worth(plan).bits).map(step)),
        top: Const::new(plan.threshold),
        sign_bit: Int::new(worth(plan).bits - 1),
    }
}

impl Logic for Lock {
    #[hdl_gen]
    fn update(&mut self) {
        self.locked.next = self.is_locked.val();
        self.full.next = (self.meter.val() >> 2) >= self.top.val();
        self.empty.next = self.meter.val() < 0;
        self.blocked.next = self.full.val();
        if self.worth.val().get_bit(self.sign_bit.val()) {
            self.blocked.next = self.empty.val();
        }
        if self.advance.val() {
            self.is_locked.next = self.full.val() || (self.is_locked.val() && !self.empty.val());
            if self.fresh.val() && !self.blocked.val() {
                self.meter.next = self.meter.val() + self.steps[self.worth.val().index()].val();
            }
        }
        if self.rst.val() {
            self.meter.next = 0.into();
            self.is_locked.next = false;
        }
    }
}

block! {
    pub fn new(plan: &Plan, value_bits: usize) {
        let (lanes, period, rotations) = (plan.lanes, plan.period, plan.rotations.len());
        let (phase, rotation) = (Shape::up_to(period - 1), Shape::up_to(rotations - 1));
        let before = |phase: usize, beats: usize| (phase + beats * (period - lanes)) % period;
        let later = |values: usize| (0..1 << phase.bits).map(move |turn| (turn + values) % period);
        let first_turn = before(plan.first_phase, 4);
    }
    /// Takes a beat on each step.
    pub(super) struct Tracker {
        pub rst, advance: Wire<In>,
        pub beat: Bus<In>::unsigned(lanes * value_bits),
        /// What is in effect at the end of the delay line.
        pub phase: Bus<Out>::new(phase),
        pub rotation: Bus<Out>::new(rotation),
        pub locked: Wire<Out>,
        checks: Checks::new(plan, value_bits),
        worths: Vec<Bus<Local>> = vec![Bus::new(worth(plan)); rotations * lanes],
        /// The worth of the present hypothesis's latest check, and by how much each exceeds it.
        reference: Reg::new(worth(plan)),
        fresh: Flag,
        excesses: Vec<Reg> = vec![Reg::new(excess(plan)); rotations * lanes],
        rivals: Vec<Rivals> = several(rotations, || Rivals::new(plan)),
        lock: Lock::new(plan),
        /// The phase of the rivals' first entries.
        turn: Reg::new(phase),
        /// The present hypothesis, and a ring whose one shows the lane that checks it.
        present_phase: Reg::new(phase),
        present_rotation: Reg::new(rotation),
        present_lane: Reg::unsigned(period),
        /// It takes effect once this is negative. Until then, a lock proves it.
        countdown: Reg::new(slack(plan)),
        proven: Flag,
        phase_in_effect: Reg::new(phase),
        rotation_in_effect: Reg::new(rotation),
        winners: Vec<Bus<Local>> = vec![Bus::unsigned(lanes); rotations],
        changes: Wire<Local>,
        turns: Vec<Const> = Const::table(later(lanes)),
        /// For each lane, the phase that it scores at each turn, and its ring after it has won.
        phases: Vec<Const> = Const::table((0..lanes).map(|lane| {
            later(lane).rev().fold(0_u64, |all, phase| all << 4 | phase as u64)
        })),
        rings: Vec<Const> = Const::table((0..lanes).map(|lane| 1_u64 << before(lane, 2))),
        first_turn: Const::new(first_turn),
        first_ring: Const::new(1_u64 << before(period - first_turn, 1)),
        lanes: Int::new(lanes),
        period: Int::new(period),
        last_rotation: Int::new(rotations - 1),
        worth_bits: Int::new(worth(plan).bits),
        beat_units: Const::new(lanes / unit(plan)),
    }
}

impl Logic for Tracker {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("A hypothesis that wins takes effect where its score began to rise.");
        self.phase.next = self.phase_in_effect.val();
        self.rotation.next = self.rotation_in_effect.val();
        self.locked.next = self.lock.locked.val();
        self.checks.beat.next = self.beat.val();
        for i in 0..self.worths.len() {
            self.worths[i].next = self.checks.worths.val() >> (i * self.worth_bits.val());
        }
        for r in 0..self.rivals.len() {
            self.winners[r].next = self.rivals[r].winners.val();
        }
        self.changes.next = self.winners.val().any() && !self.proven.val();
        self.lock.rst.next = self.rst.val() || (self.advance.val() && self.changes.val());
        self.lock.worth.next = self.reference.val();
        self.lock.fresh.next = self.fresh.val();
        for r in 0..self.rivals.len() {
            self.rivals[r].rst.next = self.lock.rst.val();
            for i in 0..self.lanes.val() {
                self.rivals[r].excesses[i].next = self.excesses[r * self.lanes.val() + i].val();
            }
        }

        if self.advance.val() {
            self.turn.next = self.turns[self.turn.val().index()].val();
            self.present_lane.next = (self.present_lane.val() >> self.lanes.val())
                | (self.present_lane.val() << (self.period.val() - self.lanes.val()));
            self.fresh.next = bits(self.present_lane.val(), self.lanes.val()).any();
            for r in 0..self.rivals.len() {
                for i in 0..self.lanes.val() {
                    self.excesses[r * self.lanes.val() + i].next =
                        self.worths[r * self.lanes.val() + i].val() - self.reference.val();
                    if self.present_lane.val().get_bit(i) && self.present_rotation.val() == r {
                        self.reference.next = self.worths[r * self.lanes.val() + i].val();
                    }
                }
            }
            if self.countdown.val() < 0 {
                self.phase_in_effect.next = self.present_phase.val();
                self.rotation_in_effect.next = self.present_rotation.val();
                self.proven.next = false;
            } else {
                self.countdown.next = self.countdown.val() - self.beat_units.val();
                self.proven.next =
                    self.proven.val() || (self.lock.locked.val() && !self.changes.val());
            }
            for r in 0..self.rivals.len() {
                for i in 0..self.lanes.val() {
                    if !self.proven.val()
                        && self.winners[self.last_rotation.val() - r]
                            .val()
                            .get_bit(self.lanes.val() - 1 - i)
                    {
                        self.present_rotation.next = (self.last_rotation.val() - r).into();
                        self.present_phase.next =
                            self.phases[self.lanes.val() - 1 - i].val() >> (self.turn.val() << 2);
                        self.present_lane.next = self.rings[self.lanes.val() - 1 - i].val();
                        self.countdown.next = self.rivals[self.last_rotation.val() - r]
                            .first_slacks[self.lanes.val() - 1 - i]
                            .val();
                    }
                }
            }
        }
        if self.rst.val() {
            self.turn.next = self.first_turn.val();
            self.present_phase.next = 0.into();
            self.present_rotation.next = 0.into();
            self.present_lane.next = self.first_ring.val();
            self.countdown.next = (-1).into();
            self.proven.next = false;
            self.reference.next = 0.into();
            for i in 0..self.excesses.len() {
                self.excesses[i].next = 0.into();
            }
        }
    }
}
