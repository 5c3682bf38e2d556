//! The correlations that show a preamble.

use super::phasors::Phasors;
use crate::prelude::*;
use chipwright_golden::modems::sun::{design::ANGLE_BITS, tuning::*};

block! {
    pub fn new() {
        let lags = |mode: usize| [PERIOD, COARSE_LAGS[mode], SWING_LAGS[mode]].map(|lag| lag - 1);
    }
    /// Four correlations of the phase's turn: its repetition after two symbols, its mean over a short
    /// lag, and the upper and the lower line of its swing over a middling one.
    pub(super) struct Correlations {
        pub rst: Wire<In>,
        /// Takes `angle` and `weight`.
        pub tick: Wire<In>,
        /// Doubles the two shorter lags.
        pub narrow: Wire<In>,
        pub angle: Bus<In>::unsigned(ANGLE_BITS),
        pub weight: Bus<In>::unsigned(WEIGHT_BITS),
        /// The tick of the preamble's period.
        pub beat: Bus<In>::up_to(PERIOD - 1),
        pub re, im: Vec<Bus<Out>> = vec![Bus::signed(CORRELATION_BITS); 4],
        phasors: Phasors::new(),
        /// The latest ticks, newest first.
        angles: Vec<Reg> = vec![Reg::unsigned(ANGLE_BITS); PERIOD],
        weights: Vec<Reg> = vec![Reg::unsigned(WEIGHT_BITS); PERIOD],
        /// For each lag.
        turns: Vec<Reg> = vec![Reg::unsigned(ANGLE_BITS); 3],
        partners: Vec<Reg> = vec![Reg::unsigned(WEIGHT_BITS); 3],
        products: Vec<Reg> = vec![Reg::unsigned(2 * WEIGHT_BITS - 3); 3],
        joint: Vec<Bus<Local>> = vec![Bus::up_to(MOST_JOINT_WEIGHT as usize); 3],
        reals, imaginaries: Vec<Reg> = vec![Reg::signed(CORRELATION_BITS); 4],
        wide_places: Vec<Int> = Int::table(lags(0)),
        narrow_places: Vec<Int> = Int::table(lags(1)),
        most_weight: Const::new(MOST_JOINT_WEIGHT),
        beat_shift: Int::new(ANGLE_BITS - PERIOD.ilog2() as usize),
        memory_bits: Int::new(MEMORY_BITS),
    }
}

impl Logic for Correlations {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Fading sums of the phase's turn over three lags.");
        for i in 0..3 {
            if self.narrow.val() {
                self.turns[i].next =
                    self.angle.val() - self.angles[self.narrow_places[i].val()].val();
                self.partners[i].next = self.weights[self.narrow_places[i].val()].val();
            } else {
                self.turns[i].next =
                    self.angle.val() - self.angles[self.wide_places[i].val()].val();
                self.partners[i].next = self.weights[self.wide_places[i].val()].val();
            }
            self.products[i].next = (self.weight.val() * self.partners[i].val() + 4) >> 3;
            if self.products[i].val() > self.most_weight.val() {
                self.joint[i].next = self.most_weight.val();
            } else {
                self.joint[i].next = self.products[i].val();
            }
            self.phasors.weights[i].next = self.joint[i].val();
        }
        self.phasors.weights[3].next = self.joint[2].val();
        self.phasors.angles[0].next = self.turns[0].val();
        self.phasors.angles[1].next = self.turns[1].val();
        self.phasors.angles[2].next =
            self.turns[2].val() - (self.beat.val() << self.beat_shift.val());
        self.phasors.angles[3].next =
            self.turns[2].val() + (self.beat.val() << self.beat_shift.val());
        for i in 0..4 {
            self.re[i].next = self.reals[i].val();
            self.im[i].next = self.imaginaries[i].val();
            if self.rst.val() {
                self.reals[i].next = 0.into();
                self.imaginaries[i].next = 0.into();
            } else if self.tick.val() {
                self.reals[i].next = self.reals[i].val() + self.phasors.re[i].val()
                    - (self.reals[i].val() >> self.memory_bits.val());
                self.imaginaries[i].next = self.imaginaries[i].val() + self.phasors.im[i].val()
                    - (self.imaginaries[i].val() >> self.memory_bits.val());
            }
        }
        if self.tick.val() {
            self.angles[0].next = self.angle.val();
            self.weights[0].next = self.weight.val();
            for i in 1..self.angles.len() {
                self.angles[i].next = self.angles[i - 1].val();
                self.weights[i].next = self.weights[i - 1].val();
            }
        }
        if self.rst.val() {
            for i in 0..self.weights.len() {
                self.weights[i].next = 0.into();
            }
        }
    }
}
