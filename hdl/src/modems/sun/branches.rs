//! The correlations that the trellis weighs.

use super::phasors::Phasors;
use crate::prelude::*;
use chipwright_golden::modems::sun::{design::ANGLE_BITS, tuning::*};

block! {
    pub fn new() {}
    /// Correlates a span, from the middle of one symbol to that of the next, with the waveform of each
    /// pair of symbols. A branch's number has the first of them above the second.
    pub(super) struct Branches {
        pub rst: Wire<In>,
        /// Takes `angle` and `weight`.
        pub take: Wire<In>,
        /// The quarter of the span.
        pub part: Bus<In>::unsigned(2),
        pub angle: Bus<In>::unsigned(ANGLE_BITS),
        pub weight: Bus<In>::unsigned(WEIGHT_BITS),
        pub mod_index: Bus<In>::unsigned(INDEX_BITS),
        /// Of the paths to 0 and to 1.
        pub phases: Vec<Bus<In>> = vec![Bus::unsigned(ANGLE_BITS); 2],
        /// The real part, and the imaginary part.
        pub fits, errors: Vec<Bus<Out>> = vec![Bus::signed(SPAN_BITS); 4],
        /// Of branches 1 and 2: the error in the span's first half, less that in its second.
        pub tilts: Vec<Bus<Out>> = vec![Bus::signed(SPAN_BITS); 2],
        phasors: Phasors::new(),
        /// Between equal symbols, and between two that differ.
        shapes: Vec<Reg> = vec![Reg::unsigned(6); 2],
        swings: Vec<Reg> = vec![Reg::unsigned(ANGLE_BITS); 2],
        relative: Vec<Reg> = vec![Reg::unsigned(ANGLE_BITS); 2],
        angles: Vec<Reg> = vec![Reg::unsigned(ANGLE_BITS); 4],
        reals, imaginaries: Vec<Reg> = vec![Reg::signed(SPAN_BITS); 4],
        halves: Vec<Reg> = vec![Reg::signed(SPAN_BITS - 1); 2],
        straight: Vec<Const> = Const::table(shape(false)),
        bent: Vec<Const> = Const::table(shape(true)),
    }
}

impl Logic for Branches {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Turns each tick back by what each branch expects, and sums the results.");
        self.shapes[0].next = self.straight[self.part.val().index()].val();
        self.shapes[1].next = self.bent[self.part.val().index()].val();
        for i in 0..2 {
            self.swings[i].next = (self.mod_index.val() * self.shapes[i].val()) >> 8;
            self.relative[i].next = self.angle.val() - self.phases[i].val();
            self.angles[i].next = self.relative[0].val() + self.swings[i].val();
            self.angles[3 - i].next = self.relative[1].val() - self.swings[i].val();
        }
        for i in 0..4 {
            self.phasors.angles[i].next = self.angles[i].val();
            self.phasors.weights[i].next = self.weight.val();
            if self.take.val() && !self.part.val().any() {
                self.reals[i].next = self.phasors.re[i].val();
                self.imaginaries[i].next = self.phasors.im[i].val();
            } else if self.take.val() {
                self.reals[i].next = self.reals[i].val() + self.phasors.re[i].val();
                self.imaginaries[i].next = self.imaginaries[i].val() + self.phasors.im[i].val();
            }
            self.fits[i].next = self.reals[i].val();
            self.errors[i].next = self.imaginaries[i].val();
        }
        for i in 0..2 {
            if self.take.val() && self.part.val() == 2 {
                self.halves[i].next = self.imaginaries[i + 1].val();
            }
            self.tilts[i].next = (self.halves[i].val() << 1) - self.imaginaries[i + 1].val();
        }
    }
}
