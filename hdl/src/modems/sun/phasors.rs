//! From angles and weights to I and Q.

use crate::prelude::*;
use chipwright_golden::modems::sun::{design::ANGLE_BITS, tuning::*};

block! {
    pub fn new() {}
    /// Four lanes, which take turns at one table. The outputs follow the inputs within 6 clocks.
    pub(super) struct Phasors {
        pub rst: Wire<In>,
        pub angles: Vec<Bus<In>> = vec![Bus::unsigned(ANGLE_BITS); 4],
        pub weights: Vec<Bus<In>> = vec![Bus::unsigned(WEIGHT_BITS); 4],
        pub re, im: Vec<Bus<Out>> = vec![Bus::signed(PHASOR_BITS); 4],
        /// The lane that enters, and the one that leaves.
        lane: Reg::unsigned(2),
        done: Bus<Local>::unsigned(2),
        sector: Reg::unsigned(SECTOR_BITS),
        early_weight, late_weight: Reg::unsigned(WEIGHT_BITS),
        cosine, sine: Reg::signed(6),
        reals, imaginaries: Vec<Reg> = vec![Reg::signed(PHASOR_BITS); 4],
        cosines: Vec<Const> = Const::table(sectors().map(|[cos, _]| cos)),
        sines: Vec<Const> = Const::table(sectors().map(|[_, sin]| sin)),
        fine_bits: Int::new(ANGLE_BITS - SECTOR_BITS),
        shift: Int::new(PHASOR_SHIFT),
    }
}

impl Logic for Phasors {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Each lane's cosine and sine, times its weight.");
        self.lane.next = self.lane.val() + 1;
        self.sector.next = self.angles[self.lane.val().index()].val() >> self.fine_bits.val();
        self.early_weight.next = self.weights[self.lane.val().index()].val();
        self.cosine.next = self.cosines[self.sector.val().index()].val();
        self.sine.next = self.sines[self.sector.val().index()].val();
        self.late_weight.next = self.early_weight.val();
        self.done.next = self.lane.val() ^ 2;
        comment!("Angles have no reset, so one without a weight may be unknown.");
        if self.late_weight.val().any() {
            self.reals[self.done.val().index()].next =
                (self.cosine.val() * self.late_weight.val()) >> self.shift.val();
            self.imaginaries[self.done.val().index()].next =
                (self.sine.val() * self.late_weight.val()) >> self.shift.val();
        } else {
            self.reals[self.done.val().index()].next = 0.into();
            self.imaginaries[self.done.val().index()].next = 0.into();
        }
        for i in 0..4 {
            self.re[i].next = self.reals[i].val();
            self.im[i].next = self.imaginaries[i].val();
        }
        if self.rst.val() {
            self.lane.next = 0.into();
        }
    }
}
