//! The key equation, on 1.5 t bit-serial cells.
//!
//! A step moves the helper up by x², so even and odd coefficients never meet, and each `miss` is an
//! even coefficient of locator · S(x). That product's odd half is therefore not kept.
//!
//! The main chain starts with the product's t even coefficients. It moves down a cell in each step,
//! so cell 0 always holds `miss`, and the locator's even half follows into the cells that fall free.
//! A second chain of t / 2 cells holds the locator's odd half.

use super::corrector::slack_shape;
use crate::prelude::*;
use chipwright_golden::codes::{bch::Spec, gf::Field};

block! {
    fn new(field: &Field) {
        let m = field.bits();
    }
    /// A coefficient of a polynomial and of its helper.
    struct Cell {
        /// Starts a new `sum`, and replaces `value`.
        pub restart: Wire<In>,
        pub new_value: Bus<In>::unsigned(m),
        pub replace_helper: Wire<In>,
        pub new_helper: Bus<In>::unsigned(m),
        /// Adds the next digit's terms to `sum`.
        pub advance: Wire<In>,
        pub scale_digit, miss_digit: Wire<In>,
        pub value, helper, sum: Bus<Out>::unsigned(m),
        held_value, held_helper, partial: Reg::unsigned(m),
        terms: Vec<Bus<Local>> = vec![Bus::unsigned(m); 3],
        polynomial: Const::new(field.polynomial()),
        top: Int::new(m - 1),
    }
}

impl Logic for Cell {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Works out scale * value + miss * helper by Horner's rule, highest digit first.");
        self.value.next = self.held_value.val();
        self.helper.next = self.held_helper.val();
        self.sum.next = self.partial.val();
        for i in 0..3 {
            self.terms[i].next = 0.into();
        }
        if self.partial.val().get_bit(self.top.val()) {
            self.terms[0].next = self.polynomial.val();
        }
        if self.scale_digit.val() {
            self.terms[1].next = self.held_value.val();
        }
        if self.miss_digit.val() {
            self.terms[2].next = self.held_helper.val();
        }
        if self.advance.val() {
            if self.restart.val() {
                self.held_value.next = self.new_value.val();
                self.partial.next = 0.into();
            } else {
                self.partial.next = (self.partial.val() << 1)
                    ^ self.terms[0].val()
                    ^ self.terms[1].val()
                    ^ self.terms[2].val();
            }
            if self.replace_helper.val() {
                self.held_helper.next = self.new_helper.val();
            }
        }
    }
}

block! {
    pub fn new(spec: &Spec) {
        let (field, m, t) = (spec.field(), spec.field().bits(), spec.correctable());
        let cells = |count: usize| (0..count).map(|_| Cell::new(field)).collect();
    }
    /// Finds the locator in t steps of m + 1 clocks.
    pub struct Solver {
        pub rst, advance: Wire<In>,
        /// Takes the syndromes. It may come with `solved`, but no sooner.
        pub start: Wire<In>,
        /// S1 to S(2t - 1).
        pub syndromes: Vec<Bus<In>> = vec![Bus::unsigned(m); 2 * t - 1],
        /// `locator` and `slack` are ready, for this clock.
        pub solved: Wire<Out>,
        /// Lowest power first.
        pub locator: Vec<Bus<Out>> = vec![Bus::unsigned(m); t + 1],
        /// t less the locator's length.
        pub slack: Bus<Out>::new(slack_shape(spec)),
        main: Vec<Cell> = cells(t + 1),
        odd: Vec<Cell> = cells(t.div_ceil(2)),
        scale, miss: Reg::unsigned(m),
        held_slack: Reg::new(slack_shape(spec)),
        grows: Flag,
        /// One-hot: the digit in hand.
        digit: Reg::unsigned(m),
        stepping: Flag,
        /// One-hot: the highest cell that holds a part of the product.
        border: Reg::unsigned(t),
        done: Flag,
        restart: Wire<Local>,
        t: Int::new(t),
        top: Int::new(m - 1),
    }
}

impl Logic for Solver {
    #[hdl_gen]
    fn update(&mut self) {
        comment!(
            "Berlekamp-Massey without division. The main chain moves down a cell in each step, and ends with the locator's even half."
        );
        self.restart.next = self.start.val() || self.stepping.val();
        for i in 0..self.main.len() {
            self.main[i].restart.next = self.restart.val();
            self.main[i].scale_digit.next = self.scale.val().get_bit(self.top.val());
            self.main[i].miss_digit.next = self.miss.val().get_bit(self.top.val());
            self.main[i].replace_helper.next = self.start.val()
                || (self.stepping.val() && (self.grows.val() || self.border.val().get_bit(i)));
            self.main[i].new_helper.next = self.main[i].value.val();
            if i == self.t.val() {
                self.main[i].new_value.next = self.start.val().into();
            } else if self.start.val() {
                self.main[i].new_value.next = self.syndromes[2 * i].val();
            } else {
                self.main[i].new_value.next = self.main[i + 1].sum.val();
            }
            if self.start.val() {
                if i == 0 || i == self.t.val() {
                    self.main[i].new_helper.next = 0.into();
                } else {
                    self.main[i].new_helper.next = self.syndromes[2 * i - 1].val();
                }
            }
            if self.stepping.val() && self.border.val().get_bit(i) {
                self.main[i].new_helper.next = 0.into();
            }
        }
        for i in 0..self.odd.len() {
            self.odd[i].restart.next = self.restart.val();
            self.odd[i].scale_digit.next = self.scale.val().get_bit(self.top.val());
            self.odd[i].miss_digit.next = self.miss.val().get_bit(self.top.val());
            self.odd[i].replace_helper.next = self.restart.val();
            if self.start.val() {
                self.odd[i].new_value.next = 0.into();
            } else {
                self.odd[i].new_value.next = self.odd[i].sum.val();
            }
            if i == 0 {
                self.odd[i].new_helper.next = self.start.val().into();
            } else if self.start.val() {
                self.odd[i].new_helper.next = 0.into();
            } else if self.grows.val() {
                self.odd[i].new_helper.next = self.odd[i - 1].value.val();
            } else {
                self.odd[i].new_helper.next = self.odd[i - 1].helper.val();
            }
        }
        for i in 0..self.locator.len() {
            if (i & 1) == 0 {
                self.locator[i].next = self.main[i / 2].value.val();
            } else {
                self.locator[i].next = self.odd[i / 2].value.val();
            }
        }
        self.solved.next = self.done.val();
        self.slack.next = self.held_slack.val();

        if self.advance.val() {
            self.grows.next = self.main[0].value.val().any() && self.held_slack.val() >= 0;
            self.digit.next = (self.digit.val() << 1)
                | (self.start.val() || (self.stepping.val() && !self.border.val().get_bit(0)));
            self.stepping.next = self.digit.val().get_bit(self.top.val());
            self.done.next = self.stepping.val() && self.border.val().get_bit(0);
            if self.restart.val() {
                self.miss.next = self.main[0].new_value.val();
            } else {
                self.miss.next = self.miss.val() << 1;
            }
            if self.start.val() {
                self.scale.next = 1.into();
                self.held_slack.next = 0.into();
                self.border.next = bits(1, 1) << (self.t.val() - 1);
            } else if self.stepping.val() {
                self.border.next = self.border.val() >> 1;
                if self.grows.val() {
                    self.scale.next = self.main[0].value.val();
                    self.held_slack.next = -self.held_slack.val();
                } else {
                    self.held_slack.next = self.held_slack.val() + 1;
                }
            } else {
                self.scale.next = (self.scale.val() << 1) | (self.scale.val() >> self.top.val());
            }
        }
        if self.rst.val() {
            self.digit.next = 0.into();
            self.stepping.next = false;
            self.done.next = false;
        }
    }
}
