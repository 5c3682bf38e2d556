//! A symbol's correlation with the preamble's word, at one carrier offset on each clock.

use crate::prelude::*;
use chipwright_golden::modems::oqpsk::design::*;

/// The largest that a part of a correlation can be.
fn largest_part(design: Design) -> usize {
    design.chips() / 2 * ((1 << design.bank.bits) - 1)
}

/// The largest that a power can be.
pub(super) fn largest_power(design: Design) -> usize {
    2 * (largest_part(design).pow(2) >> design.square_shift)
}

block! {
    pub fn new(design: Design, imaginary: bool) {
        let (chips, bits, largest) = (design.chips(), design.bank.bits, largest_part(design));
        let most = (1 << bits) - 1;
        // Odd chips lie on Q, so they turn back by a quarter.
        let place = |chip: usize| (2 * chip + (chip + usize::from(imaginary)) % 2) * bits;
        let is_flipped = |chip: usize| {
            (design.band.preamble_word() >> chip & 1 == 0) != (imaginary && chip % 2 == 1)
        };
        let squares = (0..=largest).map(|size| (size * size) >> design.square_shift);
    }
    /// One part, real or imaginary, of a symbol's correlation with the preamble's word.
    struct Tally {
        /// High on every clock of a round.
        pub run: Wire<In>,
        /// Each chip's I and Q in offset binary, oldest first. One that does not count is all zeros.
        pub window: Bus<In>::unsigned(2 * chips * bits),
        /// Whether each counts.
        pub presence: Bus<In>::unsigned(chips),
        /// Two clocks later: the sum of chips that match the word no better than they miss it.
        pub middle: Bus<In>::up_to(largest),
        /// Five clocks later.
        pub power: Bus<Out>::up_to(largest_power(design) / 2),
        term: Vec<Bus<Local>> = vec![Bus::unsigned(bits); chips],
        fours: Vec<Reg> = vec![Reg::up_to(4 * most); chips / 4],
        sixteens: Vec<Reg> = vec![Reg::up_to(16 * most); chips / 16],
        sums: Vec<Bus<Local>> = vec![Bus::up_to(2 * largest); chips / 16],
        total: Reg::signed(clog2(largest + 1) + 1),
        absolute: Reg::up_to(largest),
        squared: Reg::up_to(largest_power(design) / 2),
        place: Vec<Int> = Int::table((0..chips).map(place)),
        flip: Vec<Const> = Const::table((0..chips).map(|chip| most * usize::from(is_flipped(chip)))),
        squares: Vec<Const> = Const::table(squares),
    }
}

impl Logic for Tally {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("The square of the sum of a symbol's chips, each signed by the preamble's word.");
        for i in 0..self.term.len() {
            self.term[i].next = (self.window.val() >> self.place[i].val())
                ^ (self.flip[i].val() & -((self.presence.val() >> i) & 1));
        }
        self.sums[0].next = self.sixteens[0].val();
        for i in 1..self.sums.len() {
            self.sums[i].next = self.sums[i - 1].val() + self.sixteens[i].val();
        }
        if self.run.val() {
            for i in 0..self.fours.len() {
                self.fours[i].next = (self.term[4 * i].val() + self.term[4 * i + 1].val())
                    + (self.term[4 * i + 2].val() + self.term[4 * i + 3].val());
            }
            for i in 0..self.sixteens.len() {
                self.sixteens[i].next = (self.fours[4 * i].val() + self.fours[4 * i + 1].val())
                    + (self.fours[4 * i + 2].val() + self.fours[4 * i + 3].val());
            }
            self.total.next = self.sums[self.sums.len() - 1].val() - self.middle.val();
            if self.total.val() < 0 {
                self.absolute.next = -self.total.val();
            } else {
                self.absolute.next = self.total.val();
            }
            self.squared.next = self.squares[self.absolute.val().index()].val();
        }
        self.power.next = self.squared.val();
    }
}

block! {
    /// With `spares_ram`, it keeps in registers which chips count.
    pub fn new(design: Design, spares_ram: bool) {
        let (chips, Bank { bins, bits, .. }) = (design.chips(), design.bank);
        let masks = || Ram::new(Shape::unsigned(chips), 2 * bins, Storage::Block);
    }
    /// Keeps the last symbol of each bin, and gives the power of its correlation six clocks after
    /// the bin's angle.
    pub(super) struct Correlator {
        /// High on every clock of a round.
        pub run: Wire<In>,
        /// The round's clock 0, and its clock 2.
        pub begins, counts: Wire<In>,
        /// The receiver is warm. Until then, `present` is low.
        pub listening: Wire<In>,
        /// The sample is not faint.
        pub present: Wire<In>,
        /// The top three bits of its angle at a bin's offset.
        pub octant: Bus<In>::unsigned(3),
        /// The sample's parity above the bin: for the next angle, and for this one.
        pub next_cell, cell: Bus<In>::up_to(2 * bins - 1),
        pub power: Bus<Out>::up_to(largest_power(design)),
        left, below, steep: Wire<Local>,
        code: Vec<Bus<Local>> = vec![Bus::unsigned(bits); 2],
        window: Bus<Local>::unsigned(2 * chips * bits),
        /// All but the window's oldest chip.
        history: Ram::new(Shape::unsigned(2 * (chips - 1) * bits), 2 * bins, Storage::Block),
        /// Which chips count: in this window, and in the one two samples ago.
        presence, earlier: Bus<Local>::unsigned(chips),
        masks: Vec<Ram> = optional(!spares_ram, masks),
        /// The same for the last sample, and for the one before.
        lines: Vec<Reg> = vec![Reg::unsigned(chips); 2],
        /// The chips that count in this sample's window, and in the last one's.
        count, last_count: Reg::up_to(chips),
        tallies: Vec<Tally> = vec![Tally::new(design, false), Tally::new(design, true)],
        sum: Reg::up_to(largest_power(design)),
        code_bits: Int::new(bits),
        newest: Int::new(chips - 1),
    }
}

impl Logic for Correlator {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Each sample counts by its phase alone, and a faint one not at all.");
        self.below.next = self.octant.val().get_bit(2);
        self.left.next = self.below.val() != self.octant.val().get_bit(1);
        self.steep.next = self.octant.val().get_bit(1) != self.octant.val().get_bit(0);
        self.code[0].next = ((bits(!self.left.val(), 1) << 1)
            | (self.steep.val() == self.left.val()))
            >> (2 - self.code_bits.val());
        self.code[1].next = ((bits(!self.below.val(), 1) << 1)
            | (self.steep.val() != self.below.val()))
            >> (2 - self.code_bits.val());
        self.window.next = ((self.code.val() & -bits(self.present.val(), 1))
            << (2 * self.newest.val() * self.code_bits.val()))
            | self.history.read_data.val();
        self.presence.next =
            (bits(self.present.val(), 1) << self.newest.val()) | (self.earlier.val() >> 1);
        if self.begins.val() {
            self.lines[0].next = self.presence.val();
            self.lines[1].next = self.lines[0].val();
        }
        self.earlier.next = self.lines[1].val();
        for i in 0..self.masks.len() {
            self.masks[i].read.next = self.run.val();
            self.masks[i].read_address.next = self.next_cell.val();
            self.masks[i].write.next = self.run.val();
            self.masks[i].write_address.next = self.cell.val();
            self.masks[i].write_data.next = self.presence.val();
            self.earlier.next = self.masks[i].read_data.val();
        }
        self.history.read.next = self.run.val();
        self.history.read_address.next = self.next_cell.val();
        self.history.write.next = self.run.val();
        self.history.write_address.next = self.cell.val();
        self.history.write_data.next = self.window.val() >> (2 * self.code_bits.val());
        if !self.listening.val() {
            self.count.next = 0.into();
            self.last_count.next = 0.into();
        } else if self.counts.val() {
            self.count.next = self.last_count.val() + self.present.val() - (self.earlier.val() & 1);
            self.last_count.next = self.count.val();
        }
        for i in 0..2 {
            self.tallies[i].run.next = self.run.val();
            self.tallies[i].window.next = self.window.val();
            self.tallies[i].presence.next = self.presence.val();
            if self.code_bits.val() == 1 {
                self.tallies[i].middle.next = self.count.val() >> 1;
            } else {
                self.tallies[i].middle.next = self.count.val() + (self.count.val() >> 1);
            }
        }
        if self.run.val() {
            self.sum.next = self.tallies[0].power.val() + self.tallies[1].power.val();
        }
        self.power.next = self.sum.val();
    }
}
