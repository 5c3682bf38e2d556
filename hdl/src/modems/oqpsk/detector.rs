//! Finds preambles, trying one carrier offset on each clock.

use super::correlator::{Correlator, largest_power};
use crate::prelude::*;
use chipwright_golden::modems::oqpsk::design::*;

/// The width of a score.
pub(super) fn score_bits(design: Design) -> usize {
    clog2((largest_power(design) + 1 + usize::from(design.relief)) << LEAK_SHIFT)
}

/// The offset of each `peak_bin`.
pub(super) fn offsets(design: Design) -> impl Iterator<Item = usize> {
    let bins = design.bank.bins;
    (0..OFFSETS).map(move |bin| design.offset(bin % bins, bin / bins))
}

block! {
    /// A receiver that `has_code` has little block RAM to spare.
    pub fn new(design: Design, has_code: bool) {
        let (bank, bits) = (design.bank, score_bits(design));
        let cells = design.band.symbol_samples() * bank.bins;
        let lowest = [0, 1].map(|parity| design.frequency(design.offset(0, parity)));
    }
    /// Gives the best score of a round's sample, and its bin, on clocks 2 to 7 of the round after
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
        /// From clock 1 to the next round's clock 0: the sample is too weak to count.
        pub faint: Wire<In>,
        /// The score over its floor.
        pub peak: Bus<Out>::signed(bits + 1),
        /// If even and odd samples try different offsets, the sample's parity is above the bin.
        pub peak_bin: Bus<Out>::up_to(OFFSETS - 1),
        /// The lowest bin's oscillator for this sample, and for the next.
        origin, next_origin: Reg::unsigned(BIN_PHASE_BITS),
        spacing, angle: Reg::unsigned(BIN_PHASE_BITS),
        cell_now, cell_before, cell_earlier: Reg::up_to(cells - 1),
        correlator: Correlator::new(design, has_code),
        scores: Ram::new(Shape::unsigned(bits), cells, Storage::Block),
        floors: Ram::new(Shape::unsigned(bits + FLOOR_SHIFT), OFFSETS, Storage::Auto),
        listening, scoring: Flag,
        score: Reg::unsigned(bits),
        excess: Bus<Local>::signed(bits + 1),
        lead, leader, winner: Reg::signed(bits + 1),
        leader_bin, winner_bin: Reg::up_to(OFFSETS - 1),
        last: Int::new(bank.bins - 1),
        /// A bin's lead is ready nine clocks after its turn.
        first_lead: Int::new(9 % bank.bins),
        parity: Int::new(clog2(bank.bins)),
        widening: Int::new(BIN_PHASE_BITS - PHASE_BITS),
        coarsening: Int::new(BIN_PHASE_BITS - 3),
        leak: Int::new(LEAK_SHIFT),
        relief: Const::new(design.relief),
        relieves: Switch::new(design.relief > 0),
        usual_loss, loss: Bus<Local>::unsigned(bits - LEAK_SHIFT),
        floor_shift: Int::new(FLOOR_SHIFT),
        /// What each origin moves by in two samples.
        strides: Vec<Const> = Const::table(lowest.map(|frequency| -2 * frequency)),
        second_origin: Const::new(-lowest[1]),
        bin_spacing: Const::new(2 * bank.step),
    }
}

impl Logic for Detector {
    #[hdl_gen]
    fn update(&mut self) {
        comment!(
            "Correlates the phases of the last symbol with the preamble's, and keeps a leaky score for each timing and carrier offset."
        );
        self.correlator.run.next = self.run.val();
        self.correlator.begins.next = self.tick.val().get_bit(0);
        self.correlator.counts.next = self.tick.val().get_bit(2);
        self.correlator.listening.next = self.listening.val();
        self.correlator.present.next = self.listening.val() && !self.faint.val();
        self.correlator.octant.next = self.angle.val() >> self.coarsening.val();
        self.correlator.next_cell.next = self.cell_now.val();
        self.correlator.cell.next = self.cell_before.val();
        self.scores.read.next = self.run.val();
        self.scores.read_address.next = self.cell_now.val();
        self.scores.write.next = self.run.val();
        self.scores.write_address.next = self.cell_earlier.val();
        self.scores.write_data.next = self.score.val();
        self.usual_loss.next = self.scores.read_data.val() >> self.leak.val();
        if !self.relieves.val() {
            self.loss.next = self.usual_loss.val();
        } else if (self.usual_loss.val() >> 1) < self.relief.val() {
            self.loss.next = self.usual_loss.val() >> 1;
        } else {
            self.loss.next = self.usual_loss.val() - self.relief.val();
        }

        comment!("A tone raises an offset's scores at every timing, and so its floor too.");
        self.excess.next =
            self.score.val() - (self.floors.read_data.val() >> self.floor_shift.val());
        self.floors.read.next = self.run.val();
        self.floors.read_address.next = self.cell_now.val();
        self.floors.write.next = self.run.val();
        self.floors.write_address.next = self.cell_before.val();
        if self.scoring.val() {
            self.floors.write_data.next = self.floors.read_data.val() + self.excess.val();
        } else {
            self.floors.write_data.next = 0.into();
        }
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
            if self.scoring.val() {
                self.score.next =
                    self.scores.read_data.val() - self.loss.val() + self.correlator.power.val();
            } else {
                self.score.next = 0.into();
            }
            self.lead.next = self.excess.val();
            if self.tick.val().get_bit(self.first_lead.val()) || self.lead.val() > self.leader.val()
            {
                self.leader.next = self.lead.val();
                self.leader_bin.next = self.cell_before.val() ^ 8;
            }
        }
        if self.tick.val().get_bit(self.first_lead.val()) {
            self.winner.next = self.leader.val();
            self.winner_bin.next = self.leader_bin.val();
        }
        if self.tick.val().get_bit(0) {
            self.listening.next = self.warm.val();
        }
        if self.tick.val().get_bit(6) {
            self.scoring.next = self.warm.val();
        }
        if self.tick.val().get_bit(self.last.val()) {
            self.origin.next = self.next_origin.val();
            self.next_origin.next = self.origin.val()
                + self.strides[((self.cell_now.val() >> self.parity.val()) & 1).index()].val();
            self.spacing.next = self.spacing.val() + self.bin_spacing.val();
        }
        if self.rst.val() {
            self.origin.next = 0.into();
            self.next_origin.next = self.second_origin.val();
            self.spacing.next = 0.into();
            self.cell_now.next = 0.into();
            self.scoring.next = false;
        }
    }
}
