//! Correlates a symbol with the 16 standard words, one chip on each clock.
//!
//! Words k and k + 8 differ in their odd chips alone, so eight passes that sum even and odd chips
//! apart give all sixteen.

use crate::prelude::*;
use chipwright_golden::modems::oqpsk::design::*;

/// The width of a soft chip.
pub(super) const CHIP_BITS: usize = 6;
/// The width of a symbol's correlation.
pub(super) const FIT_BITS: usize = CHIP_BITS + 5;

block! {
    pub fn new() {}
    /// Sums a pass, and gives both of its words on the two clocks after `finish`.
    struct Sums {
        pub chip: Bus<In>::signed(CHIP_BITS),
        /// Adds the chip. Otherwise it is subtracted.
        pub plus: Wire<In>,
        /// The chip is the first of its accumulator's sum.
        pub fresh: Wire<In>,
        /// The pass is complete.
        pub finish: Wire<In>,
        /// A word's correlation.
        pub fit: Bus<Out>::signed(FIT_BITS),
        base: Bus<Local>::signed(FIT_BITS - 1),
        older, newer: Reg::signed(FIT_BITS - 1),
        shown, waiting: Reg::signed(FIT_BITS),
    }
}

impl Logic for Sums {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Two accumulators take turns, one for the even chips and one for the odd.");
        if self.fresh.val() {
            self.base.next = 0.into();
        } else {
            self.base.next = self.older.val();
        }
        self.older.next = self.newer.val();
        self.newer.next =
            self.base.val() + (self.chip.val() ^ -bits(!self.plus.val(), 1)) + !self.plus.val();
        self.waiting.next = self.older.val() - self.newer.val();
        if self.finish.val() {
            self.shown.next = self.older.val() + self.newer.val();
        } else {
            self.shown.next = self.waiting.val();
        }
        self.fit.next = self.shown.val();
    }
}

block! {
    pub fn new(bits: usize, tag: Shape) {}
    /// Keeps the first of the largest values since `start`, with its tag.
    pub(super) struct Best {
        pub start, valid: Wire<In>,
        pub value: Bus<In>::signed(bits),
        pub label: Bus<In>::new(tag),
        pub peak: Bus<Out>::signed(bits),
        pub peak_label: Bus<Out>::new(tag),
        kept: Reg::signed(bits),
        kept_label: Reg::new(tag),
        empty: Flag,
    }
}

impl Logic for Best {
    #[hdl_gen]
    fn update(&mut self) {
        self.peak.next = self.kept.val();
        self.peak_label.next = self.kept_label.val();
        if self.valid.val() && (self.empty.val() || self.value.val() > self.kept.val()) {
            self.kept.next = self.value.val();
            self.kept_label.next = self.label.val();
        }
        self.empty.next = self.start.val() || (self.empty.val() && !self.valid.val());
    }
}

block! {
    pub fn new(design: Design, parts: usize) {
        let chips = design.chips();
    }
    /// Stores the chips of a symbol, and after its end gives its 16 correlations within 8 clocks for
    /// each chip, and 4 more.
    pub(super) struct Despreader {
        pub restart, chip_ready, symbol_ends: Wire<In>,
        pub chip_number: Bus<In>::up_to(chips - 1),
        /// The soft chip, then any part that lay across it.
        pub chip_parts: Bus<In>::unsigned(parts * CHIP_BITS),
        /// Shows chip `replay_number` of the last symbol in place of the correlations.
        pub replay: Wire<In>,
        pub replay_number: Bus<In>::up_to(chips - 1),
        pub replayed: Bus<Out>::signed(CHIP_BITS),
        pub valid: Wire<Out>,
        /// The word that `fits` is for.
        pub word: Bus<Out>::unsigned(4),
        /// The correlation of each part of the chips.
        pub fits: Bus<Out>::unsigned(parts * FIT_BITS),
        store: Ram::new(Shape::unsigned(parts * CHIP_BITS), 2 * chips, Storage::Auto),
        sums: Vec<Sums> = (0..parts).map(|_| Sums::new()).collect(),
        each: Vec<Bus<Local>> = vec![Bus::unsigned(FIT_BITS); parts],
        count: Reg::up_to(8 * chips + 4),
        page, plus, fresh, finish, first, second: Flag,
        preamble: Const::new(design.band.preamble_word()),
        last_chip: Const::new(chips - 1),
        number_bits: Int::new(clog2(chips)),
        chip_bits: Int::new(CHIP_BITS),
    }
}

impl Logic for Despreader {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("One page of the store fills while the other is read eight times.");
        self.store.write.next = self.chip_ready.val();
        self.store.write_address.next =
            (bits(self.page.val(), 1) << self.number_bits.val()) | self.chip_number.val();
        self.store.write_data.next = self.chip_parts.val();
        self.store.read.next = true;
        if self.replay.val() {
            self.store.read_address.next =
                (bits(!self.page.val(), 1) << self.number_bits.val()) | self.replay_number.val();
        } else {
            self.store.read_address.next = (bits(!self.page.val(), 1) << self.number_bits.val())
                | (self.count.val() & self.last_chip.val());
        }
        self.replayed.next = self.store.read_data.val();
        self.plus.next = self.preamble.val().get_bit(bits(
            self.count.val()
                - ((self.count.val() >> self.number_bits.val()) << (self.number_bits.val() - 3)),
            self.number_bits.val(),
        ));
        self.fresh.next = !((self.count.val() & self.last_chip.val()) >> 1).any();
        self.finish.next =
            !(self.count.val() & self.last_chip.val()).any() && self.count.val().any();
        self.first.next = self.finish.val();
        self.second.next = self.first.val();
        for i in 0..self.sums.len() {
            self.sums[i].chip.next = self.store.read_data.val() >> (i * self.chip_bits.val());
            self.sums[i].plus.next = self.plus.val();
            self.sums[i].fresh.next = self.fresh.val();
            self.sums[i].finish.next = self.finish.val();
            self.each[i].next = self.sums[i].fit.val();
        }
        self.fits.next = self.each.val();
        self.valid.next = self.first.val() || self.second.val();
        self.word.next = (bits(self.second.val(), 1) << 3)
            | (((self.count.val() >> self.number_bits.val()) - 1) & 7);
        if !(self.count.val().get_bit(self.number_bits.val() + 3) && self.count.val().get_bit(2)) {
            self.count.next = self.count.val() + 1;
        }
        if self.symbol_ends.val() {
            self.count.next = 0.into();
            self.page.next = !self.page.val();
        }
        if self.restart.val() {
            self.page.next = false;
        }
    }
}
