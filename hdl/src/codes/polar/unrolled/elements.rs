//! F and G, each alone and with its registers.

use crate::codes::polar::arithmetic::SignMagnitude;
use crate::prelude::*;

block! {
    pub fn new(width: usize) {}
    /// F of one pair, a clock later.
    pub(super) struct Least {
        pub a, b: Bus<In>::unsigned(width),
        pub result: Bus<Out>::unsigned(width),
        magnitude: Reg::unsigned(width - 1),
        sign: Flag,
    }
}

impl Logic for Least {
    #[hdl_gen]
    fn update(&mut self) {
        self.sign.next = self.a.val().get_bit(0) != self.b.val().get_bit(0);
        if (self.b.val() >> 1) < (self.a.val() >> 1) {
            self.magnitude.next = self.b.val() >> 1;
        } else {
            self.magnitude.next = self.a.val() >> 1;
        }
        self.result.next = (self.magnitude.val() << 1) | self.sign.val();
    }
}

block! {
    pub fn new(width: usize, result_width: usize) {}
    /// G of one pair, two clocks later. On a tie it takes b's sign, so zero keeps one.
    pub(super) struct Sum {
        pub a, b: Bus<In>::unsigned(width),
        /// The left child's codeword bit. It comes a clock after the values.
        pub sum: Wire<In>,
        pub result: Bus<Out>::unsigned(result_width),
        /// The sum of the magnitudes, and b's less a's.
        total, gap: Reg::unsigned(width),
        signs_differ, b_sign: Flag,
        distance: SignMagnitude::new(width, width),
        magnitude: Reg::unsigned(result_width - 1),
        sign: Flag,
        magnitude_bits: Int::new(result_width - 1),
    }
}

impl Logic for Sum {
    #[hdl_gen]
    fn update(&mut self) {
        self.total.next = (self.b.val() >> 1) + (self.a.val() >> 1);
        self.gap.next = (self.b.val() >> 1) - (self.a.val() >> 1);
        self.signs_differ.next = self.a.val().get_bit(0) != self.b.val().get_bit(0);
        self.b_sign.next = self.b.val().get_bit(0);
        self.distance.received.next = self.gap.val();
        if self.signs_differ.val() != self.sum.val() {
            self.magnitude.next = self.distance.value.val() >> 1;
            self.sign.next = self.b_sign.val() != self.distance.value.val().get_bit(0);
        } else {
            self.magnitude.next =
                self.total.val() | -bits(self.total.val().get_bit(self.magnitude_bits.val()), 1);
            self.sign.next = self.b_sign.val();
        }
        self.result.next = (self.magnitude.val() << 1) | self.sign.val();
    }
}
