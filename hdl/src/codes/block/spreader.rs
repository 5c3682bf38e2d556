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
        final_chip: Wire<Local>,
        word: Bus<Local>::unsigned(codebook.chips()),
        words: Vec<Const> = words(codebook),
        chips: Int::new(codebook.chips()),
    }
}

impl Logic for Serial {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Spreader: a chip per clock.");
        Stream::join(&mut self.slice.m_axis, &mut self.m_axis);
        self.final_chip.next = self.chip.val() == self.chips.val() - 1;
        self.word.next = self.words[self.symbol.val().index()].val();
        self.slice.s_axis.tvalid.next = self.busy.val();
        self.slice.s_axis.tdata.next = self.word.val() >> self.chip.val();
        self.slice.s_axis.tlast.next = self.ended.val() && self.final_chip.val();
        self.s_axis.tready.next =
            self.slice.s_axis.tready.val() && (self.final_chip.val() || !self.busy.val());
        if self.s_axis.tready.val() {
            self.busy.next = self.s_axis.tvalid.val();
            self.symbol.next = self.s_axis.tdata.val();
            self.ended.next = self.s_axis.tlast.val();
            self.chip.next = 0.into();
        } else if self.slice.s_axis.tready.val() {
            self.chip.next = self.chip.val() + 1;
        }
        if self.rst.val() {
            self.busy.next = false;
        }
    }
}
