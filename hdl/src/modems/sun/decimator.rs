//! From samples at any rate to ticks.

use crate::prelude::*;
use chipwright_golden::modems::sun::{design::SAMPLE_BITS, tuning::*};

block! {
    pub fn new() {}
    /// Shares each sample among three ticks by a quadratic B-spline, which keeps other channels from
    /// folding on to this one.
    pub(super) struct Decimator {
        pub rst: Wire<In>,
        /// Takes `sample`.
        pub take: Wire<In>,
        /// I and Q.
        pub sample: Bus<In>::unsigned(2 * SAMPLE_BITS),
        /// The sample's time within its tick.
        pub moment: Bus<In>::unsigned(FRACTION_BITS),
        /// The sample of the clock before ended a tick.
        pub tick: Wire<In>,
        /// I and Q of that tick, from four clocks later.
        pub finished: Vec<Bus<Out>> = vec![Bus::signed(TICK_BITS); 2],
        /// `take` and `tick` on their way through the three stages.
        takes, ticks: Reg::unsigned(3),
        fraction, rising: Reg::unsigned(FRACTION_BITS),
        square: Bus<Local>::unsigned(FRACTION_BITS),
        falling: Reg::unsigned(FRACTION_BITS + 1),
        /// The sample in each stage.
        arrived, weighed, shared: Vec<Reg> = vec![Reg::signed(SAMPLE_BITS); 2],
        first_shares, last_shares: Vec<Reg> = vec![Reg::signed(SAMPLE_BITS); 2],
        /// The tick that has ended, the one that ends next, and the two after it.
        ended, first, second, third: Vec<Reg> = vec![Reg::signed(TICK_BITS); 2],
        whole: Const::new(1_usize << FRACTION_BITS),
        fraction_bits: Int::new(FRACTION_BITS),
        sample_bits: Int::new(SAMPLE_BITS),
    }
}

impl Logic for Decimator {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Sums samples into ticks, with weights that depend on their times.");
        self.takes.next = (self.takes.val() << 1) | self.take.val();
        self.ticks.next = (self.ticks.val() << 1) | self.tick.val();
        self.fraction.next = self.moment.val();
        self.square.next = (self.fraction.val() * self.fraction.val()) >> self.fraction_bits.val();
        self.rising.next = self.square.val();
        self.falling.next = self.whole.val() - (self.fraction.val() << 1) + self.square.val();
        for i in 0..2 {
            self.arrived[i].next = self.sample.val() >> (i * self.sample_bits.val());
            self.weighed[i].next = self.arrived[i].val();
            self.shared[i].next = self.weighed[i].val();
            self.first_shares[i].next =
                (self.weighed[i].val() * self.falling.val()) >> self.fraction_bits.val();
            self.last_shares[i].next =
                (self.weighed[i].val() * self.rising.val()) >> self.fraction_bits.val();
            if self.takes.val().get_bit(2) {
                self.first[i].next = self.first[i].val() + self.first_shares[i].val();
                self.second[i].next = self.second[i].val() + (self.shared[i].val() << 1)
                    - self.first_shares[i].val()
                    - self.last_shares[i].val();
                self.third[i].next = self.third[i].val() + self.last_shares[i].val();
            }
            if self.ticks.val().get_bit(2) {
                self.ended[i].next = self.first[i].val();
                self.first[i].next = self.second[i].val();
                self.second[i].next = self.third[i].val();
                self.third[i].next = 0.into();
            }
            self.finished[i].next = self.ended[i].val();
            if self.rst.val() {
                self.ended[i].next = 0.into();
                self.first[i].next = 0.into();
                self.second[i].next = 0.into();
                self.third[i].next = 0.into();
            }
        }
        if self.rst.val() {
            self.takes.next = 0.into();
            self.ticks.next = 0.into();
        }
    }
}
