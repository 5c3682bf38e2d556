//! Follows the mean size of the values, and looks up the gain.

use crate::prelude::*;
use chipwright_golden::codes::gain::{FRACTION_BITS, LOW_SAMPLES, QUICK_SAMPLES, Spec};

const _: () = assert!(QUICK_SAMPLES.is_power_of_two(), "a counter's top bit ends the quick start");

block! {
    pub fn new(spec: &Spec) {
        let gains = spec.gains();
    }
    /// Gives a beat's gain three clocks after its sizes.
    pub(super) struct Meter {
        pub rst, advance: Wire<In>,
        pub sizes: Bus<In>::unsigned(8 * spec.lanes()),
        pub valid, last: Wire<In>,
        /// The gain is 4 more than the mantissa, over 2 to the shift, times a constant power of two.
        pub mantissa: Bus<Out>::unsigned(2),
        pub shift: Bus<Out>::unsigned(3),
        /// The beat's first size that is not zero.
        sample: Reg::unsigned(8),
        sampled, ended: Flag,
        mean: Reg::unsigned(7 + FRACTION_BITS),
        /// By how much the sample before exceeded the mean, and the part of that which moves it.
        excess: Reg::signed(9 + FRACTION_BITS),
        nudge: Bus<Local>::signed(7 + FRACTION_BITS),
        /// Samples since the start or the latest fall.
        settled: Reg::up_to(QUICK_SAMPLES),
        /// Whether each of the latest samples was under a quarter of the mean.
        low: Reg::unsigned(LOW_SAMPLES),
        whole: Reg::unsigned(7),
        gain: Reg::unsigned(5),
        gains: Vec<Const> = Const::table(gains.iter().map(|gain| {
            gains[0].exponent.abs_diff(gain.exponent) << 2 | (gain.mantissa - 4)
        })),
        lanes: Int::new(spec.lanes()),
        fraction_bits: Int::new(FRACTION_BITS),
        settled_bit: Int::new(QUICK_SAMPLES.ilog2() as usize),
    }
}

impl Logic for Meter {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("A leaky mean of one value from each beat. It is quick after a start or a fall.");
        self.mantissa.next = self.gain.val();
        self.shift.next = self.gain.val() >> 2;
        if self.settled.val().get_bit(self.settled_bit.val()) {
            self.nudge.next = self.excess.val() >> self.fraction_bits.val();
        } else {
            self.nudge.next = self.excess.val() >> 2;
        }
        if self.advance.val() {
            self.sample.next = self.sizes.val() >> (8 * (self.lanes.val() - 1));
            for i in 1..self.lanes.val() {
                if ((self.sizes.val() >> (8 * (self.lanes.val() - 1 - i))) & 255) != 0 {
                    self.sample.next = self.sizes.val() >> (8 * (self.lanes.val() - 1 - i));
                }
            }
            self.sampled.next = self.valid.val() && self.sizes.val().any();
            self.ended.next = self.valid.val() && self.last.val();
            self.whole.next = self.mean.val() >> self.fraction_bits.val();
            self.gain.next = self.gains[self.whole.val().index()].val();
            if self.sampled.val() {
                self.mean.next = self.mean.val() + self.nudge.val();
                self.excess.next =
                    (self.sample.val() << self.fraction_bits.val()) - self.mean.val();
                self.low.next = (self.low.val() << 1)
                    | (self.sample.val() < (self.mean.val() >> (self.fraction_bits.val() + 2)));
                if self.low.val().all() {
                    self.settled.next = 0.into();
                } else if !self.settled.val().get_bit(self.settled_bit.val()) {
                    self.settled.next = self.settled.val() + 1;
                }
            }
            if self.ended.val() {
                self.mean.next = 0.into();
                self.excess.next = 0.into();
                self.settled.next = 0.into();
                self.low.next = 0.into();
            }
        }
        if self.rst.val() {
            self.ended.next = true;
        }
    }
}
