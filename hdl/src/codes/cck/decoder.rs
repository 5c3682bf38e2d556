//! The CCK decoder.

use super::search::Search;
use crate::prelude::*;
use chipwright_golden::{
    Code,
    codes::cck::{
        Spec,
        words::{CHIPS, DIBITS},
    },
};

block! {
    pub fn new(spec: &Spec) {
        let count = spec.words();
    }
    /// Turns a symbol's words into its bits, and keeps the differential phase.
    pub(super) struct Demapper {
        pub rst: Wire<In>,
        /// The symbol leaves on this clock.
        pub pass: Wire<In>,
        /// It is the frame's last.
        pub ends: Wire<In>,
        pub words: Vec<Bus<In>> = several(count, || Bus::unsigned(8)),
        pub symbol: Bus<Out>::unsigned(spec.symbol_bits()),
        reference: Reg::unsigned(2),
        odd: Flag,
        phases: Vec<Bus<Local>> = several(count + 1, || Bus::unsigned(2)),
        steps: Vec<Bus<Local>> = several(count, || Bus::unsigned(2)),
        bases: Vec<Bus<Local>> = several(count, || Bus::unsigned(6)),
        fields: Vec<Bus<Local>> = several(count, || Bus::unsigned(spec.label_bits() + 2)),
        labels: Vec<Const> = super::labels(spec),
        dibits: Vec<Const> = Const::table(DIBITS),
        alternates: Switch::new(spec.alternates()),
        count: Int::new(count),
    }
}

impl Logic for Demapper {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("A word's bits are its phase step, then its label. A top parity bit falls off.");
        self.phases[0].next = self.reference.val();
        for i in 0..self.count.val() {
            self.phases[i + 1].next = self.words[i].val();
            self.steps[i].next = self.words[i].val() - self.phases[i].val();
            self.bases[i].next = self.words[i].val() >> 2;
            self.fields[i].next = (self.labels[self.bases[i].val().index()].val() << 2)
                | self.dibits[self.steps[i].val().index()].val();
        }
        self.symbol.next = self.fields.val();
        if self.pass.val() {
            self.odd.next = !self.odd.val();
            self.reference.next = self.phases[self.count.val()].val();
            if self.alternates.val() && !self.odd.val() {
                self.reference.next = self.phases[self.count.val()].val() ^ 2;
            }
        }
        if self.rst.val() || (self.pass.val() && self.ends.val()) {
            self.odd.next = false;
            self.reference.next = 0.into();
        }
    }
}

block! {
    /// The decoder of `spec`.
    pub fn new(spec: &Spec) {
        let (soft_bits, count) = (spec.quantiser().bits(), spec.words());
    }
    /// Takes a complex chip on every second clock, and gives each symbol's bits in one beat.
    pub struct Decoder {
        /// Drops the frame in hand.
        pub rst: Wire<In>,
        /// Soft chips: I, then Q.
        pub s_axis: Sink::new(2 * soft_bits, 0),
        /// Symbols.
        pub m_axis: Source::new(spec.symbol_bits(), 0),
        slice: Slice::new(spec.symbol_bits(), 0),
        advance: Wire<Local>,
        search: Search::new(spec, soft_bits, 1),
        demapper: Demapper::new(spec),
        line_re, line_im: Vec<Reg> = several(CHIPS, || Reg::signed(soft_bits)),
        place: Reg::up_to(CHIPS * count - 1),
        resting, ending: Flag,
        early_scores: Vec<Reg> =
            several(2 * (count - 1), || Reg::unsigned(Search::score_bits(soft_bits, 1))),
        early_words: Vec<Reg> = several(2 * (count - 1), || Reg::unsigned(8)),
        chosen: Vec<Reg> = several(count, || Reg::unsigned(8)),
        whole, ends: Flag,
        top: Int::new(count - 1),
        soft_bits: Int::new(soft_bits),
        paired: Switch::new(count == 2),
    }
}

impl Logic for Decoder {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("CCK decoder. One word gathers while the one before it is searched.");
        self.advance.next = self.slice.s_axis.tready.val();
        Stream::join(&mut self.slice.m_axis, &mut self.m_axis);
        self.s_axis.tready.next = self.advance.val() && !self.resting.val() && !self.ending.val();
        self.search.start.next = self.resting.val() && (self.place.val() & 7) == 0;
        comment!("The note says whether the word ends a symbol, and whether it ends a frame.");
        self.search.note.next = 0.into();
        if self.place.val() == 0 {
            self.search.note.next = 1.into();
            if self.ending.val() {
                self.search.note.next = 3.into();
            }
        }
        for i in 0..8 {
            self.search.chip_re[i].next = self.line_re[i].val();
            self.search.chip_im[i].next = self.line_im[i].val();
        }
        for i in 0..4 {
            self.search.bonuses[i].next = 0.into();
        }
        self.demapper.pass.next = self.whole.val() && self.advance.val();
        self.demapper.ends.next = self.ends.val();
        for i in 0..(self.top.val() + 1) {
            self.demapper.words[i].next = self.chosen[i].val();
        }
        self.slice.s_axis.tvalid.next = self.whole.val();
        self.slice.s_axis.tdata.next = self.demapper.symbol.val();
        self.slice.s_axis.tlast.next = self.ends.val();
        if self.advance.val() {
            if self.resting.val() {
                self.resting.next = false;
                if self.place.val() == 0 {
                    self.ending.next = false;
                }
            } else if self.ending.val() || self.s_axis.tvalid.val() {
                self.resting.next = true;
                self.place.next = self.place.val() + 1;
                for i in 0..7 {
                    self.line_re[i].next = self.line_re[i + 1].val();
                    self.line_im[i].next = self.line_im[i + 1].val();
                }
                if self.ending.val() {
                    self.line_re[7].next = 0.into();
                    self.line_im[7].next = 0.into();
                } else {
                    self.line_re[7].next = self.s_axis.tdata.val();
                    self.line_im[7].next = self.s_axis.tdata.val() >> self.soft_bits.val();
                    self.ending.next = self.s_axis.tlast.val();
                }
            }
            self.whole.next = self.search.done.val() && self.search.noted.val().get_bit(0);
            self.ends.next = self.search.noted.val().get_bit(1);
            self.chosen[self.top.val()].next = self.search.words[0].val();
            if self.paired.val() {
                comment!("Best even goes with best even, and best odd with best odd.");
                self.chosen[0].next = self.early_words[0].val();
                if self.early_scores[1].val() + self.search.scores[1].val()
                    > self.early_scores[0].val() + self.search.scores[0].val()
                {
                    self.chosen[0].next = self.early_words[1].val();
                    self.chosen[1].next = self.search.words[1].val();
                }
                if self.search.done.val() {
                    for i in 0..2 {
                        self.early_scores[i].next = self.search.scores[i].val();
                        self.early_words[i].next = self.search.words[i].val();
                    }
                }
            }
        }
        if self.rst.val() {
            self.place.next = 0.into();
            self.resting.next = false;
            self.ending.next = false;
            self.whole.next = false;
        }
    }
}
