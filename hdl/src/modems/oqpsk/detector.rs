//! Finds preambles, trying one carrier offset on each clock.

use crate::prelude::*;
use chipwright_golden::modems::oqpsk::design::*;

block! {
    pub fn new(bits: usize, imaginary: bool) {
        let most = (1 << bits) - 1;
        // Odd chips lie on Q, so they turn back by a quarter.
        let place = |chip: usize| (2 * chip + (chip + usize::from(imaginary)) % 2) * bits;
        let flip = |chip: usize| {
            most * usize::from((PREAMBLE_WORD >> chip & 1 == 0) != (imaginary && chip % 2 == 1))
        };
    }
    /// One part, real or imaginary, of a symbol's correlation with the preamble's word.
    struct Tally {
        /// High on every clock of a round.
        pub run: Wire<In>,
        /// I and Q of 32 chips in offset binary, oldest first.
        pub window: Bus<In>::unsigned(64 * bits),
        /// Four clocks later.
        pub size: Bus<Out>::up_to(16 * most),
        term: Vec<Bus<Local>> = vec![Bus::unsigned(bits); 32],
        fours: Vec<Reg> = vec![Reg::up_to(4 * most); 8],
        sixteens: Vec<Reg> = vec![Reg::up_to(16 * most); 2],
        total: Reg::signed(5 + bits + usize::from(bits == 1)),
        absolute: Reg::up_to(16 * most),
        place: Vec<Int> = Int::table((0..32).map(place)),
        flip: Vec<Const> = Const::table((0..32).map(flip)),
        middle: Const::new(16 * most),
    }
}

impl Logic for Tally {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("The magnitude of the sum of 32 chips, each signed by the preamble's word.");
        for i in 0..32 {
            self.term[i].next = (self.window.val() >> self.place[i].val()) ^ self.flip[i].val();
        }
        if self.run.val() {
            for i in 0..8 {
                self.fours[i].next = (self.term[4 * i].val() + self.term[4 * i + 1].val())
                    + (self.term[4 * i + 2].val() + self.term[4 * i + 3].val());
            }
            for i in 0..2 {
                self.sixteens[i].next = (self.fours[4 * i].val() + self.fours[4 * i + 1].val())
                    + (self.fours[4 * i + 2].val() + self.fours[4 * i + 3].val());
            }
            self.total.next = self.sixteens[0].val() + self.sixteens[1].val() - self.middle.val();
            if self.total.val() < 0 {
                self.absolute.next = -self.total.val();
            } else {
                self.absolute.next = self.total.val();
            }
        }
        self.size.next = self.absolute.val();
    }
}

/// The shape of a score.
pub(super) fn score_shape(bank: Bank) -> Shape {
    Shape::up_to((largest_size(bank) + 1) << LEAK_SHIFT)
}

fn largest_size(bank: Bank) -> usize {
    3 * 16 * ((1 << bank.bits) - 1)
}

block! {
    pub fn new(bank: Bank) {
        let score = score_shape(bank);
    }
    /// Gives the best score of a round's sample, and its bin, on clocks 1 to 7 of the round after
    /// next.
    pub(super) struct Detector {
        pub rst: Wire<In>,
        /// High on every clock of a round.
        pub run: Wire<In>,
        /// Bit n marks the round's clock n.
        pub tick: Bus<In>::unsigned(bank.bins),
        /// Enough samples have come since reset to fill the memories.
        pub warm: Wire<In>,
        pub phase: Bus<In>::unsigned(PHASE_BITS),
        pub peak: Bus<Out>::new(score),
        pub peak_bin: Bus<Out>::up_to(bank.bins - 1),
        origin, spacing, angle: Reg::unsigned(BIN_PHASE_BITS),
        cell_now, cell_before, cell_earlier: Reg::up_to(64 * bank.bins - 1),
        left, below, steep: Wire<Local>,
        code: Vec<Bus<Local>> = vec![Bus::unsigned(bank.bits); 2],
        window: Bus<Local>::unsigned(64 * bank.bits),
        history: Ram::new(Shape::unsigned(62 * bank.bits), 2 * bank.bins, Storage::Block),
        tallies: Vec<Tally> = vec![Tally::new(bank.bits, false), Tally::new(bank.bits, true)],
        greater, lesser: Reg::up_to(largest_size(bank) / 3),
        size: Reg::up_to(largest_size(bank)),
        scores: Ram::new(score, 64 * bank.bins, Storage::Block),
        scoring: Flag,
        score, leader, winner: Reg::new(score),
        leader_bin, winner_bin: Reg::up_to(bank.bins - 1),
        code_bits: Int::new(bank.bits),
        last: Int::new(bank.bins - 1),
        /// A bin's score is ready eight clocks after its turn.
        first_score: Int::new(8 % bank.bins),
        widening: Int::new(BIN_PHASE_BITS - PHASE_BITS),
        top: Int::new(BIN_PHASE_BITS - 1),
        leak: Int::new(LEAK_SHIFT),
        lowest: Const::new(bank.frequency(0)),
        bin_spacing: Const::new(2 * bank.step),
    }
}

impl Logic for Detector {
    #[hdl_gen]
    fn update(&mut self) {
        comment!(
            "Correlates the phases of the last symbol with the preamble's, and keeps a leaky score for each timing and carrier offset."
        );
        self.below.next = self.angle.val().get_bit(self.top.val());
        self.left.next = self.below.val() != self.angle.val().get_bit(self.top.val() - 1);
        self.steep.next = self.angle.val().get_bit(self.top.val() - 1)
            != self.angle.val().get_bit(self.top.val() - 2);
        self.code[0].next = ((bits(!self.left.val(), 1) << 1)
            | (self.steep.val() == self.left.val()))
            >> (2 - self.code_bits.val());
        self.code[1].next = ((bits(!self.below.val(), 1) << 1)
            | (self.steep.val() != self.below.val()))
            >> (2 - self.code_bits.val());
        self.window.next =
            (self.code.val() << (62 * self.code_bits.val())) | self.history.read_data.val();
        self.history.read.next = self.run.val();
        self.history.read_address.next = self.cell_now.val();
        self.history.write.next = self.run.val();
        self.history.write_address.next = self.cell_before.val();
        self.history.write_data.next = self.window.val() >> (2 * self.code_bits.val());
        for i in 0..2 {
            self.tallies[i].run.next = self.run.val();
            self.tallies[i].window.next = self.window.val();
        }
        self.scores.read.next = self.run.val();
        self.scores.read_address.next = self.cell_now.val();
        self.scores.write.next = self.run.val();
        self.scores.write_address.next = self.cell_earlier.val();
        self.scores.write_data.next = self.score.val();
        self.peak.next = self.winner.val();
        self.peak_bin.next = self.winner_bin.val();
        if self.run.val() {
            self.cell_now.next = self.cell_now.val() + 1;
            self.cell_before.next = self.cell_now.val();
            self.cell_earlier.next = self.cell_before.val();
            if self.tick.val().get_bit(0) {
                self.angle.next = (self.phase.val() << self.widening.val()) + self.origin.val();
            } else {
                self.angle.next = self.angle.val() - self.spacing.val();
            }
            if self.tallies[0].size.val() > self.tallies[1].size.val() {
                self.greater.next = self.tallies[0].size.val();
                self.lesser.next = self.tallies[1].size.val();
            } else {
                self.greater.next = self.tallies[1].size.val();
                self.lesser.next = self.tallies[0].size.val();
            }
            self.size.next = (self.greater.val() << 1) + self.lesser.val();
            if self.scoring.val() {
                self.score.next = self.scores.read_data.val()
                    - (self.scores.read_data.val() >> self.leak.val())
                    + self.size.val();
            } else {
                self.score.next = 0.into();
            }
            if self.tick.val().get_bit(self.first_score.val())
                || self.score.val() > self.leader.val()
            {
                self.leader.next = self.score.val();
                self.leader_bin.next = self.cell_now.val() ^ 8;
            }
        }
        if self.tick.val().get_bit(self.first_score.val()) {
            self.winner.next = self.leader.val();
            self.winner_bin.next = self.leader_bin.val();
        }
        if self.tick.val().get_bit(6) {
            self.scoring.next = self.warm.val();
        }
        if self.tick.val().get_bit(self.last.val()) {
            self.origin.next = self.origin.val() - self.lowest.val();
            self.spacing.next = self.spacing.val() + self.bin_spacing.val();
        }
        if self.rst.val() {
            self.origin.next = 0.into();
            self.spacing.next = 0.into();
            self.cell_now.next = 0.into();
            self.scoring.next = false;
        }
    }
}
