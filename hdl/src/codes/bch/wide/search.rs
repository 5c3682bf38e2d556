//! Chien's search, a beat at a time.
//!
//! A common factor moves no root, so the locator's powers are counted from its middle term.

use super::layout::{exponent, final_lanes, position};
use crate::{
    codes::gf::{Countdown, Linear, Terms},
    prelude::*,
};
use chipwright_golden::codes::bch::Spec;

block! {
    /// The test of the position that lies `offset` beyond the terms' own.
    fn new(spec: &Spec, offset: i64) {
        let (field, m, t) = (spec.field(), spec.field().bits(), spec.correctable());
        let stride = offset.unsigned_abs() as usize;
        let shifts = (0..=t).map(|i| stride * if offset > 0 { t - i } else { i });
        let (width, middle) = (m + stride * t, (stride * t / 2) as i64);
    }
    /// Says whether the locator is zero at one lane's position, two clocks later.
    struct Lane {
        pub advance: Wire<In>,
        pub terms: Vec<Bus<In>> = vec![Bus::unsigned(m); t + 1],
        pub root: Wire<Out>,
        chain: Vec<Bus<Local>> = vec![Bus::unsigned(width); t + 1],
        unreduced: Reg::unsigned(width),
        reduction: Linear::new(field, width, |i| exponent(spec, i as i64 - middle)),
        value: Reg::unsigned(m),
        shifts: Vec<Int> = Int::table(shifts),
        t: Int::new(t),
    }
}

impl Logic for Lane {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("A power of alpha is a shift, so the terms can share one reduction.");
        self.chain[0].next = self.terms[0].val() << self.shifts[0].val();
        for i in 1..self.terms.len() {
            self.chain[i].next =
                self.chain[i - 1].val() ^ (self.terms[i].val() << self.shifts[i].val());
        }
        self.reduction.operand.next = self.unreduced.val();
        self.root.next = !self.value.val().any();
        if self.advance.val() {
            self.unreduced.next = self.chain[self.t.val()].val();
            self.value.next = self.reduction.result.val();
        }
    }
}

block! {
    pub fn new(spec: &Spec) {
        let (m, t, lanes) = (spec.field().bits(), spec.correctable(), spec.lanes());
        let per_beat = |i: usize| exponent(spec, (t as i64 / 2 - i as i64) * lanes as i64);
    }
    /// Finds the wrong bits of each beat, from the codeword's last back, beginning four clocks after
    /// `load`.
    pub struct Search {
        pub rst, advance: Wire<In>,
        pub load: Wire<In>,
        pub locator: Vec<Bus<In>> = vec![Bus::unsigned(m); t + 1],
        /// `roots` are those of the next beat.
        pub tested: Wire<Out>,
        /// That is the codeword's first.
        pub final_test: Wire<Out>,
        pub roots: Bus<Out>::unsigned(lanes),
        terms: Terms::new(spec.field(), &(0..=t).map(per_beat).collect::<Vec<_>>()),
        lanes: Vec<Lane> = (0..lanes).map(|lane| Lane::new(spec, position(spec, lane))).collect(),
        found: Vec<Flag> = vec![Flag::default(); lanes],
        /// `load`, with the latest in bit 0.
        loaded: Reg::unsigned(3),
        beats: Countdown::new(spec.n().div_ceil(lanes)),
        /// The lanes that the codeword has in its last beat.
        used: Int::new(final_lanes(spec, spec.n())),
    }
}

impl Logic for Search {
    #[hdl_gen]
    fn update(&mut self) {
        self.terms.load.next = self.load.val();
        for i in 0..self.locator.len() {
            self.terms.coefficients[i].next = self.locator[i].val();
            for j in 0..self.lanes.len() {
                self.lanes[j].terms[i].next = self.terms.values[i].val();
            }
        }
        self.beats.start.next = self.loaded.val().get_bit(2);
        self.tested.next = self.beats.busy.val();
        self.final_test.next = self.beats.last.val();
        self.roots.next = self.found.val();
        if self.advance.val() {
            self.loaded.next = (self.loaded.val() << 1) | self.load.val();
            for j in 0..self.lanes.len() {
                self.found[j].next =
                    self.lanes[j].root.val() && (j < self.used.val() || !self.beats.start.val());
            }
        }
        if self.rst.val() {
            self.loaded.next = 0.into();
        }
    }
}
