//! Symbols to chips. A symbol that has no word sends word 0.

use crate::prelude::*;
use chipwright_golden::codes::block::Codebook;

fn words(codebook: &Codebook) -> Vec<Const> {
    let words = codebook.words();
    Const::table(
        (0..1 << codebook.symbol_bits()).map(|symbol| *words.get(symbol).unwrap_or(&words[0])),
    )
}

block! {
    pub fn new(codebook: &Codebook) {}
    /// A word per beat.
    pub struct Whole {
        pub rst: Wire<In>,
        /// A symbol.
        pub s_axis: Sink::new(codebook.symbol_bits(), 0),
        /// Its chips, the first lowest.
        pub m_axis: Source::new(codebook.chips(), 0),
        slice: Slice::new(codebook.chips(), 0),
        words: Vec<Const> = words(codebook),
    }
}

impl Logic for Whole {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Spreader: a word per clock.");
        Stream::join(&mut self.s_axis, &mut self.slice.s_axis);
        self.slice.s_axis.tdata.next = self.words[self.s_axis.tdata.val().index()].val();
        Stream::join(&mut self.slice.m_axis, &mut self.m_axis);
    }
}

block! {
    pub fn new(codebook: &Codebook) {}
    /// A chip per beat.
    pub struct Serial {
        pub rst: Wire<In>,
        /// A symbol.
        pub s_axis: Sink::new(codebook.symbol_bits(), 0),
        /// A chip.
        pub m_axis: Source::new(1, 0),
        slice: Slice::new(1, 0),
        symbol: Reg::unsigned(codebook.symbol_bits()),
        ended, busy: Flag,
        chip: Reg::up_to(codebook.chips() - 1),
        final_chip: Flag,
        word: Bus<Local>::unsigned(codebook.chips()),
        /// A clock later: the group of four chips that holds the chip, and its place there.
        group: Reg::unsigned(codebook.chips().min(4)),
        place: Reg::up_to(codebook.chips().min(4) - 1),
        sending, closing: Flag,
        words: Vec<Const> = words(codebook),
        chips: Int::new(codebook.chips()),
        before_final: Int::new(codebook.chips().saturating_sub(2)),
    }
}

impl Logic for Serial {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Spreader: a chip per clock.");
        Stream::join(&mut self.slice.m_axis, &mut self.m_axis);
        self.word.next = self.words[self.symbol.val().index()].val();
        self.slice.s_axis.tvalid.next = self.sending.val();
        self.slice.s_axis.tdata.next = self.group.val() >> self.place.val();
        self.slice.s_axis.tlast.next = self.closing.val();
        if self.slice.s_axis.tready.val() {
            self.group.next = self.word.val() >> ((self.chip.val() >> 2) << 2);
            self.place.next = self.chip.val();
            self.sending.next = self.busy.val();
            self.closing.next = self.ended.val() && self.final_chip.val();
        }
        self.s_axis.tready.next =
            self.slice.s_axis.tready.val() && (self.final_chip.val() || !self.busy.val());
        if self.s_axis.tready.val() {
            self.busy.next = self.s_axis.tvalid.val();
            self.symbol.next = self.s_axis.tdata.val();
            self.ended.next = self.s_axis.tlast.val();
            self.chip.next = 0.into();
            self.final_chip.next = self.chips.val() == 1;
        } else if self.slice.s_axis.tready.val() {
            self.chip.next = self.chip.val() + 1;
            self.final_chip.next = self.chip.val() == self.before_final.val();
        }
        if self.rst.val() {
            self.busy.next = false;
            self.sending.next = false;
        }
    }
}
