//! The parity checks that end in each beat.

use crate::prelude::*;
use chipwright_golden::codes::conv::search::Plan;

/// What a check may be worth.
pub(super) fn worth(plan: &Plan) -> Shape {
    Shape::spanning(-(plan.levels.len() as i64), plan.levels.len() as i64)
}

block! {
    pub fn new(plan: &Plan, value_bits: usize) {
        let (levels, probes) = (plan.levels.len(), plan.probes.len());
        let taps = plan.probes.iter().fold(0, |all, probe| all | probe.taps);
        let history = Shape::unsigned(taps.ilog2() as usize + 1);
        let worth_of = |verdict: u32| {
            // Values that reach a level reach the lower ones too, so no other verdict comes.
            let comes = (verdict / 2 + 1).is_power_of_two();
            let size = if comes { (verdict >> 1).count_ones() as i32 } else { 0 };
            if verdict & 1 == 1 { -size } else { size }
        };
    }
    /// Says what each of a beat's checks is worth, three steps after the beat.
    pub(super) struct Checks {
        pub rst, advance: Wire<In>,
        pub beat: Bus<In>::unsigned(plan.lanes * value_bits),
        pub worths: Bus<Out>::unsigned(probes * worth(plan).bits),
        /// The beat's values, last first, with their signs and the levels that they reach.
        values: Vec<Bus<Local>> = vec![Bus::unsigned(value_bits); plan.lanes],
        signs: Vec<Wire<Local>> = vec![Wire::default(); plan.lanes],
        reaches: Vec<Wire<Local>> = vec![Wire::default(); levels * plan.lanes],
        /// The same of the latest values, with the newest lowest.
        negative: Reg::new(history),
        reaching: Vec<Reg> = vec![Reg::new(history); levels],
        taken: Vec<Bus<Local>> = vec![Bus::new(history); probes],
        /// For each check: whether it fails, and for each level whether all its values reach that.
        fails: Vec<Flag> = vec![Flag::default(); probes],
        reached: Vec<Flag> = vec![Flag::default(); probes * levels],
        verdicts: Vec<Bus<Local>> = vec![Bus::unsigned(levels + 1); probes],
        results: Vec<Reg> = vec![Reg::unsigned(worth(plan).bits); probes],
        taps: Vec<Const> = Const::table(plan.probes.iter().map(|probe| probe.taps)),
        odd: Vec<Switch> = Switch::table(plan.probes.iter().map(|probe| probe.odd)),
        /// For each level, bit v is set if the value whose wire holds v reaches it.
        levels: Vec<Const> = Const::table(plan.levels.iter().map(|&level| {
            let wires = usize::from(level)..=(1 << value_bits) - usize::from(level);
            wires.fold(Word::from(0), |mask, wire| mask | Word::from(1) << wire)
        })),
        worth_of: Vec<Const> = Const::table((0..2 << levels).map(worth_of)),
        lanes: Int::new(plan.lanes),
        beat_mask: Const::new((1_usize << plan.lanes) - 1),
        level_count: Int::new(levels),
        value_bits: Int::new(value_bits),
    }
}

impl Logic for Checks {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("A check is worth as much as its least sure value, and less than 0 if it fails.");
        self.worths.next = self.results.val();
        for i in 0..self.values.len() {
            self.values[i].next =
                self.beat.val() >> ((self.lanes.val() - 1 - i) * self.value_bits.val());
            self.signs[i].next = self.values[i].val().get_bit(self.value_bits.val() - 1);
            for j in 0..self.levels.len() {
                self.reaches[j * self.lanes.val() + i].next =
                    self.levels[j].val().get_bit(self.values[i].val());
            }
        }
        for i in 0..self.verdicts.len() {
            self.taken[i].next = self.negative.val() & self.taps[i].val();
            self.verdicts[i].next =
                ((self.reached.val() >> (i * self.level_count.val())) << 1) | self.fails[i].val();
        }
        if self.advance.val() {
            self.negative.next = (self.negative.val() << self.lanes.val()) | self.signs.val();
            for j in 0..self.reaching.len() {
                self.reaching[j].next = (self.reaching[j].val() << self.lanes.val())
                    | ((self.reaches.val() >> (j * self.lanes.val())) & self.beat_mask.val());
            }
            for i in 0..self.results.len() {
                self.fails[i].next = self.taken[i].val().xor() != self.odd[i].val();
                for j in 0..self.reaching.len() {
                    self.reached[i * self.level_count.val() + j].next =
                        (!self.reaching[j].val() & self.taps[i].val()) == 0;
                }
                self.results[i].next = self.worth_of[self.verdicts[i].val().index()].val();
            }
        }
        if self.rst.val() {
            self.negative.next = 0.into();
            for j in 0..self.reaching.len() {
                self.reaching[j].next = 0.into();
            }
            for i in 0..self.reached.len() {
                self.reached[i].next = false;
            }
            for i in 0..self.results.len() {
                self.fails[i].next = false;
                self.results[i].next = 0.into();
            }
        }
    }
}
