//! The multipath receivers: the RAKE, alone or with its symbol-decision feedback equaliser.

use super::{
    canceller::{Canceller, ECHO_BITS},
    decoder::Demapper,
    rake::{FILTERED_BITS, Rake},
    search::Search,
};
use crate::prelude::*;
use chipwright_golden::codes::cck::{
    Spec,
    equaliser::{BONUS_BITS, FEEDBACK, FINGERS, PART_BITS},
    timing::coefficient_beats,
    words::CHIPS,
};

block! {
    /// The RAKE for a code of 8 chips, with or without the equaliser.
    pub fn new(spec: &Spec, equalises: bool) {
        let first_sample = coefficient_beats(equalises);
        let last_place = first_sample + FINGERS + CHIPS - 2;
    }
    /// Takes a frame's coefficients and then its samples, one on every fourth clock, and gives
    /// symbols.
    pub struct Receiver {
        /// Drops the frame in hand.
        pub rst: Wire<In>,
        /// Coefficients, then samples.
        pub s_axis: Sink::new(2 * PART_BITS, 0),
        /// Symbols.
        pub m_axis: Source::new(spec.symbol_bits(), 0),
        slice: Slice::new(spec.symbol_bits(), 0),
        advance: Wire<Local>,
        rake: Rake::new(),
        canceller: Vec<Canceller> = several(equalises.into(), Canceller::new),
        search: Search::new(spec, PART_BITS, BONUS_BITS),
        demapper: Demapper::new(spec),
        takes: Wire<Local>,
        value: Bus<Local>::unsigned(2 * PART_BITS),
        /// The real parts of a word's chips, then the imaginary ones.
        line: Vec<Reg> = several(2 * CHIPS, || Reg::signed(FILTERED_BITS)),
        clean: Vec<Bus<Local>> = several(2 * CHIPS, || Bus::signed(ECHO_BITS)),
        limited: Vec<Bus<Local>> = several(2 * CHIPS, || Bus::signed(PART_BITS)),
        place: Reg::up_to(last_place),
        rest: Reg::unsigned(2),
        ending, closing, closing_frame, start: Flag,
        chosen: Reg::unsigned(8),
        whole, ends: Flag,
        most: Const::new(127),
        least: Const::new(-127),
        equalises: Switch::new(equalises),
        first_tap: Int::new(FINGERS),
        first_bonus: Int::new(FINGERS + FEEDBACK),
        first_sample: Int::new(first_sample),
        last_place: Int::new(last_place),
    }
}

impl Logic for Receiver {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("CCK receiver. Of a symbol's 32 clocks, the search takes 24 and the feedback 8.");
        self.advance.next = self.slice.s_axis.tready.val();
        Stream::join(&mut self.slice.m_axis, &mut self.m_axis);
        self.s_axis.tready.next = self.advance.val() && self.rest.val() == 0 && !self.ending.val();
        self.takes.next = self.advance.val()
            && self.rest.val() == 0
            && (self.ending.val() || self.s_axis.tvalid.val());
        self.value.next = self.s_axis.tdata.val();
        if self.ending.val() {
            self.value.next = 0.into();
        }
        self.rake.shift.next = self.takes.val();
        self.rake.load.next = self.takes.val() && self.place.val() < self.first_tap.val();
        self.rake.value.next = self.value.val();
        for i in 0..16 {
            self.clean[i].next = self.line[i].val();
        }
        for i in 0..4 {
            self.search.bonuses[i].next = 0.into();
        }
        if self.equalises.val() {
            self.canceller[0].load_tap.next =
                self.takes.val() && self.place.val() < self.first_bonus.val();
            self.canceller[0].load_bonus.next = self.takes.val()
                && self.place.val() >= self.first_bonus.val()
                && self.place.val() < self.first_sample.val();
            self.canceller[0].value.next = self.value.val();
            self.canceller[0].decided.next = self.search.done.val();
            self.canceller[0].word.next = self.chosen.val();
            self.canceller[0].row.next = self.search.row.val();
            for i in 0..8 {
                self.clean[i].next = self.line[i].val() + self.canceller[0].re[i].val();
                self.clean[i + 8].next = self.line[i + 8].val() + self.canceller[0].im[i].val();
            }
            for i in 0..4 {
                self.search.bonuses[i].next = self.canceller[0].bonuses[i].val();
            }
        }
        for i in 0..16 {
            if self.clean[i].val() > self.most.val() {
                self.limited[i].next = self.most.val();
            } else if self.clean[i].val() < self.least.val() {
                self.limited[i].next = self.least.val();
            } else {
                self.limited[i].next = self.clean[i].val();
            }
        }
        for i in 0..8 {
            self.search.chip_re[i].next = self.limited[i].val();
            self.search.chip_im[i].next = self.limited[i + 8].val();
        }
        self.search.start.next = self.start.val();
        self.search.note.next = self.closing_frame.val().into();
        self.demapper.pass.next = self.whole.val() && self.advance.val();
        self.demapper.ends.next = self.ends.val();
        self.demapper.words[0].next = self.chosen.val();
        self.slice.s_axis.tvalid.next = self.whole.val();
        self.slice.s_axis.tdata.next = self.demapper.symbol.val();
        self.slice.s_axis.tlast.next = self.ends.val();
        if self.advance.val() {
            if self.rest.val() != 0 || self.takes.val() {
                self.rest.next = self.rest.val() + 1;
            }
            if self.rest.val() == 3 {
                for i in 0..7 {
                    self.line[i].next = self.line[i + 1].val();
                    self.line[i + 8].next = self.line[i + 9].val();
                }
                self.line[7].next = self.rake.re.val();
                self.line[15].next = self.rake.im.val();
            }
            self.start.next = self.rest.val() == 3 && self.closing.val();
            self.whole.next = self.search.done.val();
            if self.search.done.val() {
                self.chosen.next = self.search.words[0].val();
                self.ends.next = self.search.noted.val().get_bit(0);
            }
        }
        if self.takes.val() {
            self.place.next = self.place.val() + 1;
            self.ending.next = self.ending.val() || self.s_axis.tlast.val();
            self.closing.next = self.place.val() == self.last_place.val();
            self.closing_frame.next = self.ending.val() || self.s_axis.tlast.val();
            if self.place.val() == self.last_place.val() {
                self.ending.next = false;
                self.place.next = self.place.val() - 7;
                if self.ending.val() || self.s_axis.tlast.val() {
                    self.place.next = 0.into();
                }
            }
        }
        if self.rst.val() {
            self.place.next = 0.into();
            self.rest.next = 0.into();
            self.ending.next = false;
            self.start.next = false;
            self.whole.next = false;
        }
    }
}
