//! What the test of the link has found, and the settings that follow from it.

use super::program::{best_skew, note};
use crate::prelude::*;

/// Keeps the result of each step that has one.
#[derive(LogicBlock)]
pub struct Notes {
    pub rst: Wire<In>,
    /// The host's skew, and above it whether any will do.
    pub wish: Bus<In>,
    /// The skew is about to be written.
    pub choose: Wire<In>,
    /// Notes `result` at `place`.
    pub take: Wire<In>,
    pub place: Bus<In>,
    pub result: Wire<In>,
    /// A frame is about to be sent.
    pub starting: Wire<In>,
    /// The chip has taken a word of it.
    pub seen: Wire<In>,
    pub skew: Bus<Out>,
    pub swap: Bus<Out>,
    pub findings: Bus<Out>,
    pub unheard: Wire<Out>,
    results: Reg,
    chosen: Reg,
    polarities: Reg,
    heard: Flag,
    /// A bit for each skew that passed.
    good: Bus<Local>,
    best: Vec<Const>,
    synchronised: Int,
    broken: Int,
    sends: Switch,
}

impl Notes {
    pub fn new(sends: bool) -> Self {
        Self {
            rst: Wire::default(),
            wish: Bus::unsigned(3),
            choose: Wire::default(),
            take: Wire::default(),
            place: Bus::unsigned(3),
            result: Wire::default(),
            starting: Wire::default(),
            seen: Wire::default(),
            skew: Bus::unsigned(2),
            swap: Bus::unsigned(2),
            findings: Bus::unsigned(note::BROKEN),
            unheard: Wire::default(),
            results: Reg::unsigned(8),
            chosen: Reg::unsigned(2).powering_up(best_skew(0).into()),
            polarities: Reg::unsigned(2).powering_up(0.into()),
            heard: Flag::default(),
            good: Bus::unsigned(4),
            best: Const::table((0..16).map(best_skew)),
            synchronised: Int::new(note::SYNCHRONISED),
            broken: Int::new(note::BROKEN),
            sends: Switch::new(sends),
        }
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
