//! Sums and products of probabilities, in logarithms.

use super::RATIO_BITS;
use crate::prelude::*;
use chipwright_golden::codes::iterative::design::{JACOBIAN, box_plus};

/// The width of a symbol's metric: sixteen ratios, and the corrections of a tree.
pub(super) const METRIC_BITS: usize = 11;

block! {
    fn default() {}
    /// The ratio of the XOR of two bits.
    pub(super) struct BoxPlus {
        pub a, b: Bus<In>::unsigned(RATIO_BITS),
        pub negative: Wire<Out>,
        pub size: Bus<Out>::unsigned(5),
        sizes: Vec<Const> =
            Const::table((0..1024).map(|index| i32::from(box_plus(index >> 5, index & 31)))),
    }
}

impl Logic for BoxPlus {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("The log-likelihood ratio of the XOR of two bits, rounded to the nearest step.");
        self.negative.next = self.a.val().get_bit(5) != self.b.val().get_bit(5);
        self.size.next =
            self.sizes[(((self.a.val() & 31) << 5) | (self.b.val() & 31)).index()].val();
    }
}

block! {
    fn default() {}
    /// A step of the accumulator's trellis, in either direction.
    pub(super) struct Step {
        pub state, prior: Bus<In>::unsigned(RATIO_BITS),
        /// The received chip's ratio, in two's complement.
        pub seen: Bus<In>::signed(RATIO_BITS),
        pub result: Bus<Out>::unsigned(RATIO_BITS),
        across: BoxPlus,
        along, against, sum, negated: Bus<Local>::signed(7),
        size: Bus<Local>::unsigned(6),
    }
}

impl Logic for Step {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Adds the channel to state XOR prior. Signs are settled beside the table.");
        self.across.a.next = self.state.val();
        self.across.b.next = self.prior.val();
        if self.across.negative.val() {
            self.along.next = 0 - self.seen.val();
            self.against.next = self.seen.val();
        } else {
            self.along.next = self.seen.val();
            self.against.next = 0 - self.seen.val();
        }
        self.sum.next = self.along.val() + self.across.size.val();
        self.negated.next = self.against.val() - self.across.size.val();
        if self.sum.val().get_bit(6) {
            self.size.next = self.negated.val();
        } else {
            self.size.next = self.sum.val();
        }
        if self.size.val().get_bit(5) {
            self.result.next =
                (bits(self.across.negative.val() != self.sum.val().get_bit(6), 1) << 5) | 31;
        } else {
            self.result.next = (bits(self.across.negative.val() != self.sum.val().get_bit(6), 1)
                << 5)
                | (self.size.val() & 31);
        }
    }
}

block! {
    fn default() {
        let correction = |near: usize| i32::from(JACOBIAN[near.min(64 - near).min(31) / 4]);
    }
    /// The logarithm of a sum from those of its terms, two clocks later.
    pub(super) struct MaxStar {
        pub advance: Wire<In>,
        pub a, b: Bus<In>::signed(METRIC_BITS),
        pub sum: Bus<Out>::signed(METRIC_BITS),
        apart: Bus<Local>::signed(METRIC_BITS),
        /// The difference, or its lowest value if it does not fit.
        near: Reg::unsigned(6),
        larger, result: Reg::signed(METRIC_BITS),
        corrections: Vec<Const> = Const::table((0..64usize).map(correction)),
    }
}

impl Logic for MaxStar {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("The larger of two metrics, plus the Jacobian correction for their difference.");
        self.apart.next = self.a.val() - self.b.val();
        self.sum.next = self.result.val();
        if self.advance.val() {
            if self.apart.val() < 0 {
                self.larger.next = self.b.val();
            } else {
                self.larger.next = self.a.val();
            }
            if (self.apart.val() >> 5) == 0 || bits(self.apart.val() >> 5, 6).all() {
                self.near.next = self.apart.val();
            } else {
                self.near.next = 32.into();
            }
            self.result.next = self.larger.val() + self.corrections[self.near.val().index()].val();
        }
    }
}
