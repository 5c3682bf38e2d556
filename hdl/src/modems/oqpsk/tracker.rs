//! Follows the carrier and the chip clock, and gives soft chips.

use super::despreader::{CHIP_BITS, FIT_BITS};
use super::detector::offsets;
use crate::prelude::*;
use chipwright_golden::modems::oqpsk::design::*;

block! {
    pub fn new(design: Design, steered: bool) {
        let starts = offsets(design).map(|it| design.frequency(it) << (CARRIER_BITS - BIN_PHASE_BITS));
        // The calm gains come last, as a gear of their own.
        let gains: Vec<_> = design.gains.iter().copied().chain(steered.then_some(design.calm_gains)).collect();
        let coarsening = (design.timing_limits[0] | design.timing_limits[1]).trailing_zeros() as usize;
        let steepest = gains.iter().fold(0, |most, gain| gain.1.max(most));
        let words = projections().map(|(cos, sin)| cos | sin << 4);
    }
    /// Does the whole of a sample's work, feedback included, within clocks 1 to 7 of its round.
    pub(super) struct Tracker {
        /// Bit n marks the round's clock n.
        pub tick: Bus<In>::unsigned(8),
        /// On clock 1.
        pub phase: Bus<In>::unsigned(PHASE_BITS),
        /// The row of the projections, on clock 2.
        pub row: Bus<In>::unsigned(4),
        /// On clock 7.
        pub restart: Wire<In>,
        /// Read with `restart`.
        pub peak_bin: Bus<In>::up_to(OFFSETS - 1),
        /// On clock 0: the preamble has not begun, so it is to forget the carrier that it has learnt.
        pub retry: Wire<In>,
        /// Its own decisions are better than the preamble's word, which may have ended.
        pub confident: Wire<In>,
        /// On clock 5: it is in the coded payload of a weak signal.
        pub calm: Wire<In>,
        /// High on clock 7 to apply `symbol_error` in the next round.
        pub steer: Wire<In>,
        pub symbol_error: Bus<In>::signed(FIT_BITS),
        /// On clock 5.
        pub chip_ready: Wire<Out>,
        pub chip_number: Bus<Out>::up_to(design.chips() - 1),
        /// The soft chip, then what lay across it.
        pub chip_parts: Bus<Out>::unsigned(2 * CHIP_BITS),
        /// On clock 7.
        pub symbol_ends: Wire<Out>,
        /// Whether it restarted less than `OPEN_SYMBOLS` ago.
        pub young: Wire<Out>,
        /// Whether that was at most the design's `fresh_symbols` ago.
        pub fresh: Wire<Out>,
        pub cfo: Bus<Out>::unsigned(8),
        carrier, phase_step: Reg::unsigned(CARRIER_BITS),
        frequency: Reg::signed(FREQUENCY_BITS),
        frequency_step: Reg::signed(8 + steepest),
        addend: Bus<Local>::unsigned(CARRIER_BITS),
        angle: Reg::unsigned(PHASE_BITS),
        folded: Bus<Local>::unsigned(4),
        projections: Rom::new(Shape::unsigned(8), words, Storage::Block),
        /// Newest first.
        recent_i, recent_q: Vec<Reg> = vec![Reg::signed(5); 3],
        on_axis, off_axis: Vec<Bus<Local>> = vec![Bus::signed(5); 3],
        partner_on, partner_off, leading: Bus<Local>::signed(5),
        along, across, slope: Reg::signed(CHIP_BITS),
        size: Bus<Local>::unsigned(CHIP_BITS - 1),
        aided, due, trusted, doubled, negative, moves: Wire<Local>,
        weighed_turn, weighed_slope: Bus<Local>::signed(8),
        turn, drift: Reg::signed(8),
        lateness: Reg::signed(14),
        /// Its size, without the bits that are zero in both limits.
        distance: Bus<Local>::unsigned(13 - coarsening),
        coarsening: Int::new(coarsening),
        between, restarted: Flag,
        bin: Reg::up_to(OFFSETS - 1),
        pause: Reg::unsigned(2),
        chip: Reg::up_to(design.chips() - 1),
        age: Reg::up_to(GEARS.len() - 1),
        gear: Reg::up_to(gains.len() - 1),
        gears: Vec<Const> = Const::table(design.gears),
        calm_gear: Const::new(gains.len() - 1),
        to_phase: Vec<Int> = Int::table(gains.iter().map(|gain| gain.0)),
        to_frequency: Vec<Int> = Int::table(gains.iter().map(|gain| gain.1)),
        steered: Switch::new(steered),
        symbol_gains: Vec<Int> = Int::table(<[usize; 2]>::from(design.symbol_gains)),
        starts: Vec<Const> = Const::table(starts),
        trust: Vec<Const> = Const::table(design.trust),
        limits: Vec<Const> = Const::table(design.timing_limits.map(|limit| limit >> coarsening)),
        preamble: Const::new(design.band.preamble_word()),
        aided_symbols: Const::new(AIDED_SYMBOLS),
        fresh_symbols: Const::new(design.fresh_symbols),
        open_symbols: Const::new(OPEN_SYMBOLS),
        oldest: Const::new(GEARS.len() - 1),
        fraction: Int::new(CARRIER_BITS - PHASE_BITS),
        cfo_shift: Int::new(FREQUENCY_BITS - 8),
    }
}

impl Logic for Tracker {
    #[hdl_gen]
    fn update(&mut self) {
        comment!(
            "Turns each sample back by the carrier, picks the chips, and steers phase, frequency and timing by decisions on them."
        );
        self.aided.next = self.age.val() < self.aided_symbols.val() && !self.confident.val();
        self.due.next = !self.pause.val().any();
        self.young.next = self.age.val() < self.open_symbols.val();
        self.fresh.next = self.age.val() <= self.fresh_symbols.val();
        self.cfo.next = self.frequency.val() >> self.cfo_shift.val();
        if self.steered.val() && self.calm.val() {
            self.gear.next = self.calm_gear.val();
        } else {
            self.gear.next = self.gears[self.age.val().index()].val();
        }

        comment!("Clocks 1 to 3: from polar form to I and Q, each standing for itself plus 1/2.");
        if self.tick.val().get_bit(1) {
            self.angle.next = self.phase.val() - (self.carrier.val() >> self.fraction.val());
        }
        if self.angle.val().get_bit(4) {
            self.folded.next = !self.angle.val();
        } else {
            self.folded.next = self.angle.val();
        }
        self.projections.read.next = self.tick.val().get_bit(2);
        self.projections.read_address.next = (self.row.val() << 4) | self.folded.val();
        if self.tick.val().get_bit(3) {
            self.recent_i[0].next = (self.projections.read_data.val() & 15)
                ^ -bits(self.angle.val().get_bit(5) != self.angle.val().get_bit(4), 1);
            self.recent_q[0].next =
                (self.projections.read_data.val() >> 4) ^ -bits(self.angle.val().get_bit(5), 1);
            for i in 1..3 {
                self.recent_i[i].next = self.recent_i[i - 1].val();
                self.recent_q[i].next = self.recent_q[i - 1].val();
            }
        }

        comment!("Clock 4: the chip, what lies across it, and its slope.");
        for i in 0..3 {
            if self.chip.val().get_bit(0) {
                self.on_axis[i].next = self.recent_q[i].val();
                self.off_axis[i].next = !self.recent_i[i].val();
            } else {
                self.on_axis[i].next = self.recent_i[i].val();
                self.off_axis[i].next = self.recent_q[i].val();
            }
        }
        if self.between.val() {
            self.partner_on.next = self.on_axis[2].val();
            self.partner_off.next = self.off_axis[2].val();
            self.leading.next = self.on_axis[1].val();
        } else {
            self.partner_on.next = self.on_axis[1].val();
            self.partner_off.next = self.off_axis[1].val();
            self.leading.next = self.on_axis[0].val();
        }
        self.along.next = self.on_axis[1].val() + self.partner_on.val() + 1;
        self.across.next = self.off_axis[1].val() + self.partner_off.val() + 1;
        self.slope.next = self.leading.val() - self.on_axis[2].val();

        comment!("Clock 5: both errors, weighed by the decision.");
        self.chip_ready.next = self.tick.val().get_bit(5) && self.due.val();
        self.chip_number.next = self.chip.val();
        self.chip_parts.next = (self.across.val() << 6) | (self.along.val() & 63);
        if self.along.val() < 0 {
            self.size.next = !self.along.val();
        } else {
            self.size.next = self.along.val();
        }
        self.trusted.next =
            self.due.val() && (self.aided.val() || self.size.val() >= self.trust[0].val());
        self.doubled.next = self.aided.val() || self.size.val() >= self.trust[1].val();
        if self.aided.val() {
            self.negative.next = !self.preamble.val().get_bit(self.chip.val());
        } else {
            self.negative.next = self.along.val() < 0;
        }
        self.weighed_turn.next = self.across.val() << bits(self.doubled.val(), 1);
        self.weighed_slope.next =
            (self.slope.val() << bits(self.between.val(), 1)) << bits(self.doubled.val(), 1);
        if !self.trusted.val() {
            self.turn.next = 0.into();
            self.drift.next = 0.into();
        } else if self.negative.val() {
            self.turn.next = -self.weighed_turn.val();
            self.drift.next = -self.weighed_slope.val();
        } else {
            self.turn.next = self.weighed_turn.val();
            self.drift.next = self.weighed_slope.val();
        }

        comment!("Clocks 6 and 7: the loops.");
        if self.tick.val().get_bit(6) {
            for i in 0..self.to_phase.len() {
                if self.gear.val() == i {
                    self.phase_step.next = self.turn.val() << self.to_phase[i].val();
                    self.frequency_step.next = self.turn.val() << self.to_frequency[i].val();
                }
            }
            self.lateness.next = self.lateness.val() + self.drift.val();
        }
        if self.steered.val() && self.tick.val().get_bit(7) {
            if self.steer.val() && !self.restart.val() && self.age.val() > self.aided_symbols.val()
            {
                self.phase_step.next = self.symbol_error.val() << self.symbol_gains[0].val();
                self.frequency_step.next = self.symbol_error.val() << self.symbol_gains[1].val();
            } else {
                self.phase_step.next = 0.into();
                self.frequency_step.next = 0.into();
            }
        }
        if self.tick.val().get_bit(1) {
            self.addend.next = self.frequency.val();
        } else {
            self.addend.next = self.phase_step.val();
        }
        if self.tick.val().get_bit(1)
            || self.tick.val().get_bit(7)
            || (self.steered.val() && self.tick.val().get_bit(0))
        {
            self.carrier.next = self.carrier.val() + self.addend.val();
        }
        if self.tick.val().get_bit(7) || (self.steered.val() && self.tick.val().get_bit(0)) {
            self.frequency.next = self.frequency.val() + self.frequency_step.val();
        }
        if self.lateness.val() < 0 {
            self.distance.next = !self.lateness.val() >> self.coarsening.val();
        } else {
            self.distance.next = self.lateness.val() >> self.coarsening.val();
        }
        if self.age.val() < self.aided_symbols.val() {
            self.moves.next = self.distance.val() >= self.limits[0].val();
        } else {
            self.moves.next = self.distance.val() >= self.limits[1].val();
        }
        self.symbol_ends.next =
            self.tick.val().get_bit(7) && self.due.val() && self.chip.val().all();
        if self.tick.val().get_bit(7) {
            if self.due.val() {
                self.pause.next = 1.into();
                self.chip.next = self.chip.val() + 1;
            } else {
                self.pause.next = self.pause.val() - 1;
            }
        }
        if self.symbol_ends.val() {
            if self.age.val() != self.oldest.val() {
                self.age.next = self.age.val() + 1;
            }
            if self.moves.val() {
                self.between.next = !self.between.val();
                self.lateness.next = 0.into();
                if self.between.val() && self.lateness.val() < 0 {
                    self.pause.next = 0.into();
                } else if !self.between.val() && self.lateness.val() >= 0 {
                    self.pause.next = 2.into();
                }
            }
        }
        self.restarted.next = self.restart.val();
        if self.restarted.val() || self.retry.val() {
            self.frequency.next = self.starts[self.bin.val().index()].val();
            self.age.next = 0.into();
        }
        if self.restart.val() {
            self.carrier.next = 0.into();
            self.lateness.next = 0.into();
            self.bin.next = self.peak_bin.val();
            self.pause.next = 2.into();
            self.chip.next = 0.into();
            self.between.next = false;
        }
    }
}
