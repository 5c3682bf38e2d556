//! The CCK encoder.

use crate::prelude::*;
use chipwright_golden::codes::cck::{
    Spec,
    words::{CHIPS, QUADRANTS, STEPS},
};

block! {
    pub fn new() {}
    /// The phase of one chip of a word.
    pub(super) struct ChipPhase {
        /// The base, above the two bits of the common phase.
        pub word: Bus<In>::unsigned(8),
        pub place: Bus<In>::unsigned(3),
        pub phase: Bus<Out>::unsigned(2),
        terms: Vec<Bus<Local>> = super::several(4, || Bus::unsigned(2)),
    }
}

impl Logic for ChipPhase {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Each bit of the place that is 0 brings in a phase. Chips 3 and 6 are negated.");
        for i in 0..4 {
            self.terms[i].next = 0.into();
        }
        if !self.place.val().get_bit(0) {
            self.terms[0].next = self.word.val() >> 6;
        }
        if !self.place.val().get_bit(1) {
            self.terms[1].next = self.word.val() >> 4;
        }
        if !self.place.val().get_bit(2) {
            self.terms[2].next = self.word.val() >> 2;
        }
        if self.place.val() == 3 || self.place.val() == 6 {
            self.terms[3].next = 2.into();
        }
        self.phase.next = self.word.val()
            + self.terms[0].val()
            + self.terms[1].val()
            + self.terms[2].val()
            + self.terms[3].val();
    }
}

block! {
    /// The encoder of `spec`.
    pub fn new(spec: &Spec) {
        let chips = CHIPS * spec.words();
    }
    /// Takes a symbol's bits in one beat, and gives a chip on every clock.
    pub struct Encoder {
        /// Drops the symbol in hand.
        pub rst: Wire<In>,
        /// Symbols.
        pub s_axis: Sink::new(spec.symbol_bits(), 0),
        /// Chips: I, then Q.
        pub m_axis: Source::new(2, 0),
        slice: Slice::new(2, 0),
        chip: ChipPhase::new(),
        symbol: Reg::unsigned(spec.symbol_bits()),
        ends, busy, odd: Flag,
        place: Reg::up_to(chips - 1),
        reference: Reg::unsigned(2),
        dibit: Bus<Local>::unsigned(2),
        label, first_label: Bus<Local>::unsigned(spec.label_bits()),
        parity: Bus<Local>::unsigned(1),
        phase: Bus<Local>::unsigned(2),
        closes: Wire<Local>,
        /// A clock later: the chip's word and place. After another: the chip.
        word: Reg::unsigned(8),
        place_in_word: Reg::unsigned(3),
        quadrant: Reg::unsigned(2),
        /// Bit `i` is of the chip of `i + 1` clocks ago.
        sending, closing: Reg::unsigned(2),
        bases: Vec<Const> = Const::table(spec.bases().iter().copied()),
        steps: Vec<Const> = Const::table(STEPS),
        quadrants: Vec<Const> = Const::table(QUADRANTS),
        alternates: Switch::new(spec.alternates()),
        label_bits: Int::new(spec.label_bits()),
        chips: Int::new(chips),
    }
}

impl Logic for Encoder {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("CCK encoder. A second word's last label bit makes the labels' parity even.");
        Stream::join(&mut self.slice.m_axis, &mut self.m_axis);
        self.first_label.next = self.symbol.val() >> 2;
        self.parity.next = (self.first_label.val()
            ^ (self.symbol.val() >> (self.label_bits.val() + 4)))
            .xor()
            .into();
        self.dibit.next = self.symbol.val();
        self.label.next = self.first_label.val();
        if (self.place.val() >> 3) == 1 {
            self.dibit.next = self.symbol.val() >> (self.label_bits.val() + 2);
            self.label.next = (self.symbol.val() >> (self.label_bits.val() + 4))
                | (self.parity.val() << (self.label_bits.val() - 1));
        }
        self.phase.next = self.reference.val() + self.steps[self.dibit.val().index()].val();
        self.chip.word.next = self.word.val();
        self.chip.place.next = self.place_in_word.val();
        self.closes.next = self.place.val() == self.chips.val() - 1;
        self.s_axis.tready.next =
            self.slice.s_axis.tready.val() && (!self.busy.val() || self.closes.val());
        self.slice.s_axis.tvalid.next = self.sending.val().get_bit(1);
        self.slice.s_axis.tdata.next = self.quadrant.val();
        self.slice.s_axis.tlast.next = self.closing.val().get_bit(1);
        if self.slice.s_axis.tready.val() {
            self.word.next = (self.bases[self.label.val().index()].val() << 2) | self.phase.val();
            self.place_in_word.next = self.place.val();
            self.quadrant.next = self.quadrants[self.chip.phase.val().index()].val();
            self.sending.next = (self.sending.val() << 1) | self.busy.val();
            self.closing.next = (self.closing.val() << 1) | (self.ends.val() && self.closes.val());
        }
        if self.slice.s_axis.tready.val() && self.busy.val() {
            self.place.next = self.place.val() + 1;
            if (self.place.val() & 7) == 7 {
                self.odd.next = !self.odd.val();
                self.reference.next = self.phase.val();
                if self.alternates.val() && !self.odd.val() {
                    self.reference.next = self.phase.val() ^ 2;
                }
            }
            if self.ends.val() && self.closes.val() {
                self.odd.next = false;
                self.reference.next = 0.into();
            }
        }
        if self.s_axis.tready.val() {
            self.busy.next = self.s_axis.tvalid.val();
            self.symbol.next = self.s_axis.tdata.val();
            self.ends.next = self.s_axis.tlast.val();
        }
        if self.rst.val() {
            self.sending.next = 0.into();
            self.busy.next = false;
            self.odd.next = false;
            self.place.next = 0.into();
            self.reference.next = 0.into();
        }
    }
}
