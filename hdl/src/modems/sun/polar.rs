//! From I and Q to an angle and a logarithm.

use crate::prelude::*;
use chipwright_golden::modems::sun::design::*;

block! {
    pub fn new(input_bits: usize) {
        let steps = ARCTANGENTS.len();
    }
    /// A CORDIC. Its outputs follow its inputs 10 clocks later.
    pub(super) struct Polar {
        pub re, im: Bus<In>::signed(input_bits),
        pub angle: Bus<Out>::unsigned(ANGLE_BITS),
        /// In eighths of an octave.
        pub log: Bus<Out>::unsigned(8),
        x, y: Vec<Reg> = vec![Reg::signed(input_bits + 1); steps + 1],
        angles: Vec<Reg> = vec![Reg::unsigned(ANGLE_BITS); steps + 1],
        /// The place of the size's highest one.
        top: Reg::unsigned(5),
        found: Reg::unsigned(8),
        arctangents: Vec<Const> = Const::table(ARCTANGENTS),
        places: Vec<Const> = Const::table(0..input_bits),
        half_turn: Const::new(1_usize << (ANGLE_BITS - 1)),
        steps: Int::new(steps),
    }
}

impl Logic for Polar {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Turns a sample on to the positive real axis, and sums the turns.");
        if self.re.val() < 0 {
            self.x[0].next = -self.re.val();
            self.y[0].next = -self.im.val();
            self.angles[0].next = self.half_turn.val();
        } else {
            self.x[0].next = self.re.val();
            self.y[0].next = self.im.val();
            self.angles[0].next = 0.into();
        }
        for i in 0..self.arctangents.len() {
            if self.y[i].val() < 0 {
                self.x[i + 1].next = self.x[i].val() - (self.y[i].val() >> i);
                self.y[i + 1].next = self.y[i].val() + (self.x[i].val() >> i);
                self.angles[i + 1].next = self.angles[i].val() - self.arctangents[i].val();
            } else {
                self.x[i + 1].next = self.x[i].val() + (self.y[i].val() >> i);
                self.y[i + 1].next = self.y[i].val() - (self.x[i].val() >> i);
                self.angles[i + 1].next = self.angles[i].val() + self.arctangents[i].val();
            }
        }
        self.top.next = 0.into();
        for i in 3..self.places.len() {
            if self.x[self.steps.val()].val().get_bit(i) {
                self.top.next = self.places[i].val();
            }
        }
        if self.top.val().any() {
            self.found.next = (self.top.val() << 3)
                | (((self.x[self.steps.val()].val() << 3) >> self.top.val()) & 7);
        } else {
            self.found.next = 0.into();
        }
        self.angle.next = self.angles[self.steps.val()].val();
        self.log.next = self.found.val();
    }
}
