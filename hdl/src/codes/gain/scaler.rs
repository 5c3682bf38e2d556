//! Multiplies one lane by the gain.

use crate::prelude::*;
use chipwright_golden::codes::gain::Spec;

block! {
    pub fn new(spec: &Spec) {
        let (soft_bits, exponent) = (spec.output().bits(), spec.gains()[0].exponent + 1);
        let (up, down) = (exponent.max(0) as usize, (-exponent).max(0) as usize);
    }
    /// Gives a value's size after one clock, takes its gain after four, and gives the result after eight.
    pub(super) struct Scaler {
        pub advance: Wire<In>,
        pub value: Bus<In>::signed(8),
        pub size: Bus<Out>::unsigned(8),
        pub mantissa: Bus<In>::unsigned(2),
        pub shift: Bus<In>::unsigned(3),
        pub scaled: Bus<Out>::unsigned(soft_bits),
        /// The size and the sign, clock by clock.
        sizes: Vec<Reg> = vec![Reg::unsigned(8); 4],
        negative: Reg::unsigned(7),
        /// The size times 4 or 5, and times 0 or 1.
        most: Reg::up_to(5 * 128),
        rest: Reg::unsigned(8),
        product: Reg::up_to(7 * 128),
        shifts: Vec<Reg> = vec![Reg::unsigned(3); 2],
        /// The result's size in halves, and then its saturated whole part and its half.
        halves: Bus<Local>::unsigned(10 + up),
        whole: Reg::unsigned(soft_bits - 1),
        half: Flag,
        rounds_up: Wire<Local>,
        result: Reg::unsigned(soft_bits),
        top: Const::new((1_usize << (soft_bits - 1)) - 1),
        soft_bits: Int::new(soft_bits),
        up: Int::new(up),
        down: Int::new(down),
    }
}

impl Logic for Scaler {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Scales a value's size, so that rounding and saturation are symmetric.");
        self.size.next = self.sizes[0].val();
        self.scaled.next = self.result.val();
        self.halves.next =
            ((self.product.val() << self.up.val()) >> self.down.val()) >> self.shifts[1].val();
        self.rounds_up.next = self.half.val() && !self.whole.val().all();
        if self.advance.val() {
            self.negative.next = (self.negative.val() << 1) | self.value.val().get_bit(7);
            self.sizes[0].next =
                (self.value.val() ^ (self.value.val() >> 7)) + self.value.val().get_bit(7);
            for i in 1..self.sizes.len() {
                self.sizes[i].next = self.sizes[i - 1].val();
            }
            self.most.next =
                (self.sizes[3].val() << 2) + (self.sizes[3].val() & -bits(self.mantissa.val(), 1));
            self.rest.next = self.sizes[3].val() & -(self.mantissa.val() >> 1);
            self.product.next = self.most.val() + (self.rest.val() << 1);
            self.shifts[0].next = self.shift.val();
            self.shifts[1].next = self.shifts[0].val();
            self.whole.next = self.halves.val() >> 1;
            if (self.halves.val() >> self.soft_bits.val()) != 0 {
                self.whole.next = self.top.val();
            }
            self.half.next = self.halves.val().get_bit(0);
            self.result.next = (self.whole.val() ^ -(self.negative.val() >> 6))
                + (self.rounds_up.val() != self.negative.val().get_bit(6));
        }
    }
}
