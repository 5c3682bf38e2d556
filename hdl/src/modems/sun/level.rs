//! The gain control.

use super::polar::Polar;
use crate::prelude::*;
use chipwright_golden::modems::sun::{design::*, tuning::*};

block! {
    pub fn new() {}
    /// Keeps of each tick the angle, and the size relative to the recent mean.
    pub(super) struct Level {
        pub rst: Wire<In>,
        /// High eight times in a symbol.
        pub tick: Wire<In>,
        /// I and Q.
        pub centred: Vec<Bus<In>> = vec![Bus::signed(FILTERED_BITS + 1); 2],
        pub angle: Bus<Out>::unsigned(ANGLE_BITS),
        /// 6 at the mean level, and 0 in silence.
        pub weight: Bus<Out>::unsigned(WEIGHT_BITS),
        /// In eighths of an octave.
        pub mean: Bus<Out>::unsigned(8),
        /// The level has just risen or fallen.
        pub has_stepped: Wire<Out>,
        polar: Polar::new(FILTERED_BITS + 1),
        /// The tick before its weight is known, and after.
        early_angle, late_angle: Reg::unsigned(ANGLE_BITS),
        log: Reg::unsigned(8),
        late_weight: Reg::unsigned(WEIGHT_BITS),
        quick: Reg::unsigned(8 + QUICK_BITS),
        slow: Reg::unsigned(8 + SLOW_BITS),
        rise, gap: Reg::signed(9),
        rank: Reg::up_to(weights().len() - 1),
        stepped: Flag,
        weights: Vec<Const> = Const::table(weights()),
        faintest: Const::new(FAINTEST),
        top_rank: Const::new(weights().len() - 1),
        level_step: Const::new(LEVEL_STEP),
        quick_bits: Int::new(QUICK_BITS),
        slow_bits: Int::new(SLOW_BITS),
    }
}

impl Logic for Level {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Weighs each tick against a slow mean of the level. A quick one shows steps.");
        self.polar.re.next = self.centred[0].val();
        self.polar.im.next = self.centred[1].val();
        self.mean.next = self.slow.val() >> self.slow_bits.val();
        self.rise.next = self.log.val() - self.mean.val() - self.faintest.val();
        if self.rise.val() < 0 {
            self.rank.next = 0.into();
        } else if self.rise.val() > self.top_rank.val() {
            self.rank.next = self.top_rank.val();
        } else {
            self.rank.next = self.rise.val();
        }
        self.gap.next = (self.quick.val() >> self.quick_bits.val()) - self.mean.val();
        self.stepped.next =
            self.gap.val() >= self.level_step.val() || self.gap.val() <= -self.level_step.val();
        self.has_stepped.next = self.stepped.val();
        self.angle.next = self.late_angle.val();
        self.weight.next = self.late_weight.val();
        if self.tick.val() {
            self.early_angle.next = self.polar.angle.val();
            self.log.next = self.polar.log.val();
            self.late_angle.next = self.early_angle.val();
            if self.log.val().any() {
                self.late_weight.next = self.weights[self.rank.val().index()].val();
            } else {
                self.late_weight.next = 0.into();
            }
            self.quick.next =
                self.quick.val() + self.log.val() - (self.quick.val() >> self.quick_bits.val());
            self.slow.next = self.slow.val() + self.log.val() - self.mean.val();
        }
        if self.rst.val() {
            self.log.next = 0.into();
            self.late_weight.next = 0.into();
            self.quick.next = 0.into();
            self.slow.next = 0.into();
        }
    }
}
