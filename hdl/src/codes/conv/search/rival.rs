//! The scores of one rotation's phases.

use crate::prelude::*;
use chipwright_golden::codes::conv::search::Plan;

/// The values in which slack is counted: the most that divide both a beat and a period.
pub(super) fn unit(plan: &Plan) -> usize {
    let divides =
        |&unit: &usize| plan.lanes.is_multiple_of(unit) && plan.period.is_multiple_of(unit);
    (1..=plan.lanes).rfind(divides).unwrap_or(1)
}

/// What holds a slack.
pub(super) fn slack(plan: &Plan) -> Shape {
    Shape::spanning(-(plan.period as i64), (plan.slack / unit(plan)) as i64)
}

/// By how much one check's worth may exceed another's.
pub(super) fn excess(plan: &Plan) -> Shape {
    Shape::spanning(-2 * plan.levels.len() as i64, 2 * plan.levels.len() as i64)
}

block! {
    pub fn new(plan: &Plan) {
        let (lanes, period) = (plan.lanes, plan.period);
        let score = Shape::up_to(plan.threshold - 1 + 2 * plan.levels.len());
    }
    /// A ring with an entry for each phase. On each step the first ones, one for each lane, are scored
    /// and go to the back.
    pub(super) struct Rivals {
        /// Clears the scores.
        pub rst: Wire<In>,
        pub advance: Wire<In>,
        pub excesses: Vec<Bus<In>> = vec![Bus::new(excess(plan)); lanes],
        /// Which of the first entries have won, and their slack.
        pub winners: Bus<Out>::unsigned(lanes),
        pub first_slacks: Vec<Bus<Out>> = vec![Bus::new(slack(plan)); lanes],
        scores: Vec<Reg> = vec![Reg::new(score); period],
        won: Vec<Flag> = vec![Flag::default(); period],
        /// How long the phase would wait to take effect. It runs down while the score is not zero.
        slacks: Vec<Reg> = vec![Reg::new(slack(plan)); period],
        sums: Vec<Bus<Local>> = vec![Bus::signed(score.bits + 1); lanes],
        lanes: Int::new(lanes),
        sign_bit: Int::new(slack(plan).bits - 1),
        back: Int::new(period - lanes),
        threshold: Const::new(plan.threshold),
        full_slack: Const::new(plan.slack / unit(plan)),
        period: Const::new(period / unit(plan)),
    }
}

impl Logic for Rivals {
    #[hdl_gen]
    fn update(&mut self) {
        comment!(
            "Adds up by how much each phase beats the present one, and never falls below zero."
        );
        self.winners.next = self.won.val();
        for i in 0..self.sums.len() {
            self.first_slacks[i].next = self.slacks[i].val();
            self.sums[i].next = self.scores[i].val() + self.excesses[i].val();
        }
        if self.advance.val() {
            for i in 0..self.back.val() {
                self.scores[i].next = self.scores[i + self.lanes.val()].val();
                self.won[i].next = self.won[i + self.lanes.val()].val();
                self.slacks[i].next = self.slacks[i + self.lanes.val()].val();
            }
            for i in 0..self.sums.len() {
                if self.sums[i].val() < 0 {
                    self.scores[self.back.val() + i].next = 0.into();
                } else {
                    self.scores[self.back.val() + i].next = self.sums[i].val();
                }
                self.won[self.back.val() + i].next =
                    self.won[i].val() || self.scores[i].val() >= self.threshold.val();
                if self.scores[i].val() == 0 && !self.won[i].val() {
                    self.slacks[self.back.val() + i].next = self.full_slack.val();
                } else {
                    self.slacks[self.back.val() + i].next = self.slacks[i].val()
                        - (self.period.val()
                            & ((self.slacks[i].val() >> self.sign_bit.val()) ^ -1));
                }
            }
        }
        if self.rst.val() {
            for i in 0..self.scores.len() {
                self.scores[i].next = 0.into();
                self.won[i].next = false;
            }
        }
    }
}
