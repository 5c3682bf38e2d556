//! What the test of the link has found, and the settings that follow from it.

use super::program::{best_skew, note};
use crate::prelude::*;

block! {
    pub fn new(sends: bool) {}
    /// Keeps the result of each step that has one.
    pub struct Notes {
        pub rst: Wire<In>,
        /// The host's skew, and above it whether any will do.
        pub wish: Bus<In>::unsigned(3),
        /// The skew is about to be written.
        pub choose: Wire<In>,
        /// Notes `result` at `place`.
        pub take: Wire<In>,
        pub place: Bus<In>::unsigned(3),
        pub result: Wire<In>,
        /// A frame is about to be sent.
        pub starting: Wire<In>,
        /// The chip has taken a word of it.
        pub seen: Wire<In>,
        pub skew: Bus<Out>::unsigned(2),
        /// Whether to invert TXCLK, and above that TXD.
        pub swap: Bus<Out>::unsigned(2),
        pub findings: Bus<Out>::unsigned(note::BROKEN),
        /// The chip did not take the last words sent.
        pub unheard: Wire<Out>,
        results: Reg::unsigned(8),
        chosen: Reg = Reg::unsigned(2).powering_up(best_skew(0).into()),
        polarities: Reg = Reg::unsigned(2).powering_up(0.into()),
        heard: Flag,
        /// A bit for each skew that passed.
        good: Bus<Local>::unsigned(4),
        best: Vec<Const> = Const::table((0..16).map(best_skew)),
        synchronised: Int::new(note::SYNCHRONISED),
        broken: Int::new(note::BROKEN),
        sends: Switch::new(sends),
    }
}

impl Logic for Notes {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Keeps what the test of the link finds, and picks the skew and the polarities.");
        self.skew.next = self.chosen.val();
        self.swap.next = self.polarities.val();
        self.findings.next = self.results.val();
        self.unheard.next = self.sends.val()
            && (!self.heard.val() || self.results.val().get_bit(self.broken.val()));
        self.good.next = self.results.val();
        if self.choose.val() {
            self.chosen.next = self.wish.val();
            if self.wish.val().get_bit(2) {
                self.chosen.next = self.best[self.good.val().index()].val();
            }
        }
        self.heard.next = (self.heard.val() || self.seen.val()) && !self.starting.val();
        if self.take.val() {
            self.results.next = self.results.val().replace_bit(self.place.val(), self.result.val());
            if self.place.val() == self.synchronised.val() {
                self.heard.next = self.result.val();
                if !self.result.val() {
                    self.polarities.next = self.polarities.val() + 1;
                }
            }
        }
        if self.rst.val() {
            self.results.next = 0.into();
            self.polarities.next = 0.into();
            self.heard.next = false;
        }
    }
}
