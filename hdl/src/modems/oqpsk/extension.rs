//! What the framer needs only for coded frames.

use super::despreader::{Best, CHIP_BITS, FIT_BITS};
use crate::prelude::*;
use chipwright_golden::modems::oqpsk::{design::*, frame::WHITENING_SEED};

/// The width of the sum of the six symbols after the PHR.
pub(super) const QUALITY_BITS: usize = FIT_BITS + 3;

block! {
    pub fn new(lengths: &PayloadLengths) {}
    /// Reads the symbols after the PHR as an extension, and prepares the payload's chips.
    pub(super) struct Extension {
        pub restart, symbol_ends, valid: Wire<In>,
        pub word: Bus<In>::unsigned(4),
        /// The correlation with `word`, then what lies across it.
        pub fits: Bus<In>::unsigned(2 * FIT_BITS),
        /// The latest two symbols were a pair of the extension.
        pub pair_ends: Wire<In>,
        /// The sum of the best pairs' correlations.
        pub quality: Bus<Out>::signed(QUALITY_BITS),
        /// The PSDU's length, as the extension gives it.
        pub bytes: Bus<Out>::unsigned(7),
        /// The coded chips of that length.
        pub chips: Bus<Out>::up_to(MAX_CHIPS),
        /// Whether the code and the length are ones that the decoder takes.
        pub known: Wire<Out>,
        pub phase_error: Bus<Out>::signed(FIT_BITS),
        /// The best correlation, upright or inverted.
        pub fit_size: Bus<Out>::signed(FIT_BITS),
        pub chip: Bus<In>::signed(CHIP_BITS),
        pub chip_taken: Wire<In>,
        pub soft_chip: Bus<Out>::unsigned(SOFT_BITS),
        fit, crosswise: Bus<Local>::signed(FIT_BITS),
        previous: Ram::new(Shape::signed(FIT_BITS), 16, Storage::Auto),
        late_fit, size, upright: Reg::signed(FIT_BITS),
        late_word, pair_word: Reg::unsigned(4),
        late_valid, pair_valid: Flag,
        pair: Reg::signed(FIT_BITS + 1),
        best_pair: Best::new(FIT_BITS + 1, Shape::unsigned(4)),
        best_size: Best::new(FIT_BITS, Shape::signed(FIT_BITS)),
        total: Reg::signed(QUALITY_BITS),
        symbols: Reg::unsigned(12),
        lengths: Rom::new(Shape::up_to(MAX_CHIPS), lengths.chips.iter().copied(), Storage::Auto),
        whitening: Reg::unsigned(9),
        rounded: Reg::signed(CHIP_BITS - 1),
        number: Const::new(lengths.number),
        seed: Const::new(WHITENING_SEED),
        fit_bits: Int::new(FIT_BITS),
    }
}

impl Logic for Extension {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Finds the inverted word that fits two symbols together best.");
        self.fit.next = self.fits.val();
        self.crosswise.next = self.fits.val() >> self.fit_bits.val();
        self.late_fit.next = self.fit.val();
        self.late_word.next = self.word.val();
        self.late_valid.next = self.valid.val();
        self.previous.read.next = self.valid.val();
        self.previous.read_address.next = self.word.val();
        self.previous.write.next = self.late_valid.val();
        self.previous.write_address.next = self.late_word.val();
        self.previous.write_data.next = self.late_fit.val();
        self.pair.next = -(self.late_fit.val() + self.previous.read_data.val());
        self.pair_word.next = self.late_word.val();
        self.pair_valid.next = self.late_valid.val();
        self.best_pair.start.next = self.symbol_ends.val();
        self.best_pair.valid.next = self.pair_valid.val();
        self.best_pair.value.next = self.pair.val();
        self.best_pair.label.next = self.pair_word.val();
        if self.pair_ends.val() {
            self.total.next = self.total.val() + self.best_pair.peak.val();
            self.symbols.next = (self.best_pair.peak_label.val() << 8) | (self.symbols.val() >> 4);
        }
        self.quality.next = self.total.val();
        self.bytes.next = self.symbols.val();
        self.lengths.read.next = true;
        self.lengths.read_address.next = self.symbols.val();
        self.chips.next = self.lengths.read_data.val();
        self.known.next =
            (self.symbols.val() >> 8) == self.number.val() && self.lengths.read_data.val().any();

        comment!("The phase error is what lies across the best word, upright or inverted.");
        if self.fit.val() < 0 {
            self.size.next = -self.fit.val();
            self.upright.next = -self.crosswise.val();
        } else {
            self.size.next = self.fit.val();
            self.upright.next = self.crosswise.val();
        }
        self.best_size.start.next = self.symbol_ends.val();
        self.best_size.valid.next = self.late_valid.val();
        self.best_size.value.next = self.size.val();
        self.best_size.label.next = self.upright.val();
        self.fit_size.next = self.best_size.peak.val();
        self.phase_error.next = self.best_size.peak_label.val();

        comment!("Payload chips lose their whitening and two bits, and become positive for 0.");
        if self.whitening.val().get_bit(0) {
            self.rounded.next = (2 + self.chip.val()) >> 2;
        } else {
            self.rounded.next = (2 - self.chip.val()) >> 2;
        }
        if self.rounded.val() > 7 {
            self.soft_chip.next = 7.into();
        } else {
            self.soft_chip.next = self.rounded.val();
        }
        if self.chip_taken.val() {
            self.whitening.next = ((self.whitening.val() ^ (self.whitening.val() >> 5)) << 8)
                | (self.whitening.val() >> 1);
        }
        if self.restart.val() {
            self.total.next = 0.into();
            self.whitening.next = self.seed.val();
        }
    }
}
