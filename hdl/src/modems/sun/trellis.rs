//! Coherent sequence detection, with a carrier phase for each path.

use super::{branches::Branches, survivor::Survivor};
use crate::prelude::*;
use chipwright_golden::modems::sun::{design::ANGLE_BITS, tuning::*};

block! {
    pub fn new() {}
    /// A Viterbi algorithm with soft outputs, whose state is the last symbol.
    pub(super) struct Trellis {
        pub rst: Wire<In>,
        /// High eight times in a symbol.
        pub tick: Wire<In>,
        /// The deviation is small.
        pub narrow: Wire<In>,
        /// A frame's symbols are coming in.
        pub framing: Wire<In>,
        /// The last of them has come, so what follows is left out.
        pub ending: Wire<In>,
        /// A clear preamble is teaching the index.
        pub learning: Wire<In>,
        /// Without the carrier's phase.
        pub angle: Bus<In>::unsigned(ANGLE_BITS),
        pub weight: Bus<In>::unsigned(WEIGHT_BITS),
        /// The tick of the span.
        pub place: Bus<In>::unsigned(3),
        pub mod_index: Bus<In>::unsigned(INDEX_BITS),
        /// The latest symbol that has been decided.
        pub hard: Wire<Out>,
        pub margin: Bus<Out>::unsigned(3),
        /// The best branch joins two symbols that differ.
        pub changes: Wire<Out>,
        /// Its errors in the phase, the deviation and, if they differ, the timing.
        pub error, excess, lateness: Bus<Out>::signed(SPAN_BITS),
        /// Its fit, less what its weights would give in deep noise.
        pub gain: Bus<Out>::signed(SPAN_BITS + 1),
        branches: Branches::new(),
        survivors: Vec<Survivor> = [false, true].map(Survivor::new).into(),
        /// Of each path: its phase, and the symbol before its state's own.
        phases: Vec<Reg> = vec![Reg::unsigned(ANGLE_BITS); 2],
        symbols: Vec<Flag> = several(2, Flag::default),
        margins: Vec<Reg> = vec![Reg::unsigned(3); 2],
        /// By how much the path to 1 fits better than that to 0: now, and after this span.
        lead, next_lead: Reg::signed(SPAN_BITS + 1),
        weights: Reg::unsigned(WEIGHT_BITS + 2),
        charge: Bus<Local>::unsigned(WEIGHT_BITS),
        /// The state that the best branch of this span leads to, and the one that it comes from.
        winner, origin: Bus<Local>::unsigned(1),
        fit, phase_error: Reg::signed(SPAN_BITS),
        toll: Reg::unsigned(WEIGHT_BITS + 5),
        own_margin, new_margin: Reg::unsigned(3),
        best_error, best_excess, best_lateness: Reg::signed(SPAN_BITS),
        best_gain: Reg::signed(SPAN_BITS + 1),
        decided_margin: Reg::unsigned(3),
        /// Fading sums of all the branches' fits, and of the excess in the best one's swing.
        upright: Reg::signed(SPAN_BITS + 4),
        aligned: Reg::signed(SPAN_BITS + 3),
        all_fits: Reg::signed(SPAN_BITS + 2),
        muted, best_changes, decided, inverted, crossed: Flag,
        silent_weight: Const::new(SILENT_WEIGHT),
        least_upright: Const::new(INVERTED),
        least_aligned: Const::new(CROSSED),
        pass_place: Const::new(place::PASS),
        mute_place: Const::new(place::MUTE),
        decide_place: Const::new(place::DECIDE),
        top_bit: Int::new(ANGLE_BITS - 1),
    }
}

impl Logic for Trellis {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("The even ticks go to the branches.");
        self.branches.take.next = self.tick.val() && !self.place.val().get_bit(0);
        self.branches.part.next = self.place.val() >> 1;
        self.branches.angle.next = self.angle.val();
        self.branches.mod_index.next = self.mod_index.val();
        self.branches.weight.next = self.weight.val();
        self.charge.next = self.weight.val();
        if self.muted.val() {
            self.branches.weight.next = 0.into();
            self.charge.next = 0.into();
        } else if !self.weight.val().any() {
            self.charge.next = self.silent_weight.val();
        }
        if self.tick.val() && !self.place.val().any() {
            self.weights.next = self.charge.val();
        } else if self.branches.take.val() {
            self.weights.next = self.weights.val() + self.charge.val();
        }
        if self.tick.val() && self.place.val() == self.mute_place.val() {
            self.muted.next = self.ending.val();
        }

        comment!("Each state keeps the better of its two ways, and the better state decides.");
        for i in 0..2 {
            self.branches.phases[i].next = self.phases[i].val();
            self.survivors[i].lead.next = self.lead.val();
            self.survivors[i].turn.next = self.mod_index.val() >> 2;
            self.survivors[i].learning.next = self.learning.val();
            for j in 0..2 {
                self.survivors[i].fits[j].next = self.branches.fits[2 * j + i].val();
                self.survivors[i].errors[j].next = self.branches.errors[2 * j + i].val();
                self.survivors[i].phases[j].next = self.phases[j].val();
            }
        }
        self.next_lead.next = self.survivors[1].total.val() - self.survivors[0].total.val();
        self.winner.next = (self.next_lead.val() >= 0).into();
        self.origin.next = self.survivors[self.winner.val().index()].origin.val().into();
        self.fit.next = self.survivors[self.winner.val().index()].fit.val();
        self.phase_error.next = self.survivors[self.winner.val().index()].error.val();
        self.new_margin.next = self.survivors[self.winner.val().index()].margin.val();
        self.own_margin.next = self.margins[self.origin.val().index()].val();
        self.toll.next = (self.weights.val() << 2) + (self.weights.val() >> 1);

        comment!(
            "A preamble can hold both paths half a turn out, or with a small deviation a symbol out."
        );
        self.all_fits.next = (self.branches.fits[0].val() + self.branches.fits[1].val())
            + (self.branches.fits[2].val() + self.branches.fits[3].val());
        self.inverted.next = self.upright.val() < self.least_upright.val() && !self.framing.val();
        self.crossed.next = self.aligned.val() < self.least_aligned.val()
            && self.narrow.val()
            && !self.framing.val();
        if self.tick.val() && self.place.val() == self.pass_place.val() {
            if self.best_changes.val() {
                self.aligned.next =
                    self.aligned.val() + self.best_excess.val() - (self.aligned.val() >> 3);
            } else {
                self.aligned.next = self.aligned.val() - (self.aligned.val() >> 3);
            }
        }
        if self.tick.val() && self.place.val() == self.decide_place.val() {
            for i in 0..2 {
                self.symbols[i].next = self.survivors[i].origin.val();
                self.margins[i].next = self.survivors[i].margin.val();
                if self.crossed.val() {
                    self.phases[i].next = self.survivors[1 - i].phase.val()
                        ^ (bits(self.inverted.val(), 1) << self.top_bit.val());
                } else {
                    self.phases[i].next = self.survivors[i].phase.val()
                        ^ (bits(self.inverted.val(), 1) << self.top_bit.val());
                }
            }
            if self.crossed.val() {
                self.lead.next = -self.next_lead.val();
                self.aligned.next = 0.into();
            } else {
                self.lead.next = self.next_lead.val();
            }
            if self.inverted.val() {
                self.upright.next = 0.into();
            } else {
                self.upright.next =
                    self.upright.val() + self.all_fits.val() - (self.upright.val() >> 2);
            }
            self.decided.next = self.symbols[self.origin.val().index()].val();
            if self.symbols[0].val() != self.symbols[1].val()
                && self.new_margin.val() < self.own_margin.val()
            {
                self.decided_margin.next = self.new_margin.val();
            } else {
                self.decided_margin.next = self.own_margin.val();
            }
            self.best_changes.next = self.origin.val() != self.winner.val();
            self.best_gain.next = self.fit.val() - self.toll.val();
            self.best_error.next = self.phase_error.val();
            if self.origin.val().any() {
                self.best_excess.next = self.phase_error.val();
                self.best_lateness.next = self.branches.tilts[1].val();
            } else {
                self.best_excess.next = -self.phase_error.val();
                self.best_lateness.next = -self.branches.tilts[0].val();
            }
        }
        self.hard.next = self.decided.val();
        self.margin.next = self.decided_margin.val();
        self.changes.next = self.best_changes.val();
        self.error.next = self.best_error.val();
        self.excess.next = self.best_excess.val();
        self.lateness.next = self.best_lateness.val();
        self.gain.next = self.best_gain.val();
        if self.rst.val() {
            for i in 0..2 {
                self.phases[i].next = 0.into();
                self.symbols[i].next = false;
                self.margins[i].next = 0.into();
            }
            self.lead.next = 0.into();
            self.upright.next = 0.into();
            self.aligned.next = 0.into();
            self.muted.next = false;
            self.decided.next = false;
            self.decided_margin.next = 0.into();
            self.best_changes.next = false;
            self.best_gain.next = 0.into();
            self.best_error.next = 0.into();
            self.best_excess.next = 0.into();
        }
    }
}
