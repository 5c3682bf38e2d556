//! The RAKE.

use crate::prelude::*;
use chipwright_golden::codes::cck::equaliser::{FILTER_SHIFT, FINGERS, PART_BITS};

/// The width of a sum of 12 products, after the shift.
pub(super) const FILTERED_BITS: usize = 2 * PART_BITS + 3 - FILTER_SHIFT;

block! {
    pub fn new() {
        let parts = || several(FINGERS, || Reg::signed(PART_BITS));
        let partials = || several(FINGERS + 1, || Bus::signed(FILTERED_BITS + FILTER_SHIFT));
    }
    /// The channel matched filter. Its output is right three advancing clocks after a shift.
    pub(super) struct Rake {
        pub advance: Wire<In>,
        /// Takes `value` as a sample.
        pub shift: Wire<In>,
        /// Takes `value` as a finger's weight.
        pub load: Wire<In>,
        pub value: Bus<In>::unsigned(2 * PART_BITS),
        pub re, im: Bus<Out>::signed(FILTERED_BITS),
        line_re, line_im, finger_re, finger_im: Vec<Reg> = parts(),
        products: Vec<Reg> = several(4 * FINGERS, || Reg::signed(2 * PART_BITS)),
        partial_re, partial_im: Vec<Bus<Local>> = partials(),
        sum_re, sum_im: Reg::signed(FILTERED_BITS),
        top: Int::new(FINGERS - 1),
        part_bits: Int::new(PART_BITS),
        fraction: Int::new(FILTER_SHIFT),
        half: Const::new(1 << (FILTER_SHIFT - 1)),
    }
}

impl Logic for Rake {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("A complex FIR filter, rounded half up. Samples and fingers enter at the top.");
        self.re.next = self.sum_re.val();
        self.im.next = self.sum_im.val();
        self.partial_re[0].next = self.half.val();
        self.partial_im[0].next = self.half.val();
        for i in 0..self.line_re.len() {
            self.partial_re[i + 1].next = self.partial_re[i].val()
                + (self.products[4 * i].val() - self.products[4 * i + 1].val());
            self.partial_im[i + 1].next = self.partial_im[i].val()
                + (self.products[4 * i + 2].val() + self.products[4 * i + 3].val());
        }
        if self.advance.val() {
            for i in 0..self.line_re.len() {
                self.products[4 * i].next = self.line_re[i].val() * self.finger_re[i].val();
                self.products[4 * i + 1].next = self.line_im[i].val() * self.finger_im[i].val();
                self.products[4 * i + 2].next = self.line_re[i].val() * self.finger_im[i].val();
                self.products[4 * i + 3].next = self.line_im[i].val() * self.finger_re[i].val();
            }
            self.sum_re.next = self.partial_re[self.top.val() + 1].val() >> self.fraction.val();
            self.sum_im.next = self.partial_im[self.top.val() + 1].val() >> self.fraction.val();
        }
        if self.shift.val() {
            for i in 0..self.top.val() {
                self.line_re[i].next = self.line_re[i + 1].val();
                self.line_im[i].next = self.line_im[i + 1].val();
            }
            self.line_re[self.top.val()].next = self.value.val();
            self.line_im[self.top.val()].next = self.value.val() >> self.part_bits.val();
        }
        if self.load.val() {
            for i in 0..self.top.val() {
                self.finger_re[i].next = self.finger_re[i + 1].val();
                self.finger_im[i].next = self.finger_im[i + 1].val();
            }
            self.finger_re[self.top.val()].next = self.value.val();
            self.finger_im[self.top.val()].next = self.value.val() >> self.part_bits.val();
        }
    }
}
