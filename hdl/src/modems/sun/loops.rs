//! The carrier's frequency, the modulation index and the timing.

use crate::prelude::*;
use chipwright_golden::modems::sun::{design::*, tuning::*};

block! {
    pub fn new() {}
    /// Outside a frame, the loops take the preamble's estimates whenever its score is at a peak. The
    /// errors of the trellis's best branch steer them from there.
    pub(super) struct Loops {
        pub rst: Wire<In>,
        /// High eight times in a symbol.
        pub tick: Wire<In>,
        /// The deviation is small.
        pub narrow: Wire<In>,
        /// A frame's symbols are coming in.
        pub framing: Wire<In>,
        /// How like a preamble the signal is.
        pub score: Bus<In>::unsigned(9),
        pub seen_clear: Wire<In>,
        pub seen_frequency: Bus<In>::signed(FREQUENCY_BITS),
        pub seen_drift: Bus<In>::signed(DRIFT_UNIT + 3),
        /// The best branch joins two symbols that differ.
        pub changes: Wire<In>,
        /// Its errors in the phase, the deviation and the timing.
        pub error, excess, lateness: Bus<In>::signed(SPAN_BITS),
        /// The tick of the span.
        pub place: Bus<Out>::unsigned(3),
        /// The carrier's phase.
        pub carrier: Bus<Out>::unsigned(ANGLE_BITS),
        pub frequency: Bus<Out>::signed(FREQUENCY_BITS),
        pub mod_index: Bus<Out>::unsigned(INDEX_BITS),
        /// A clear preamble is teaching the index.
        pub learning: Wire<Out>,
        position: Reg::unsigned(3),
        phase: Reg::unsigned(CARRIER_BITS),
        tuning: Reg::signed(FREQUENCY_BITS),
        deviation: Reg::unsigned(INDEX_BITS),
        pull: Reg::signed(SPAN_BITS - 1),
        pulled: Reg::signed(INDEX_BITS + 1),
        /// How early the span is.
        drift: Reg::signed(DRIFT_UNIT + 4),
        correction: Reg::signed(SPAN_BITS + 2),
        peak: Reg::unsigned(9 + PEAK_BITS),
        /// Equal symbols in a row, up to a long run.
        run: Reg::up_to(LONG_RUN as usize),
        long_run: Const::new(LONG_RUN),
        clear, in_range, at_peak, is_late, is_early: Flag,
        usual_indices: Vec<Const> = Const::table(USUAL_INDICES),
        index_range: Vec<Const> = Const::table(INDEX_RANGE),
        whole_tick: Const::new(1_usize << DRIFT_UNIT),
        half_tick: Const::new(1_usize << (DRIFT_UNIT - 1)),
        pass_place: Const::new(place::PASS),
        load_place: Const::new(place::LOAD),
        hurry_place: Const::new(place::HURRY),
        wait_place: Const::new(place::WAIT),
        fine_bits: Int::new(CARRIER_BITS - ANGLE_BITS),
        drift_memory_bits: Int::new(DRIFT_MEMORY_BITS),
        peak_bits: Int::new(PEAK_BITS),
    }
}

impl Logic for Loops {
    #[hdl_gen]
    fn update(&mut self) {
        self.place.next = self.position.val();
        self.carrier.next = self.phase.val() >> self.fine_bits.val();
        self.frequency.next = self.tuning.val();
        self.mod_index.next = self.deviation.val();
        self.learning.next = self.clear.val() && !self.framing.val();

        comment!("A clear preamble shows its index by its swing. Otherwise only equal symbols do.");
        if self.learning.val() && self.narrow.val() {
            self.pull.next = (self.excess.val() + 2) >> 2;
        } else if self.learning.val() {
            self.pull.next = (self.excess.val() + 1) >> 1;
        } else if self.changes.val() || self.run.val() == self.long_run.val() {
            self.pull.next = 0.into();
        } else if self.clear.val() {
            self.pull.next = (self.excess.val() + 8) >> 4;
        } else {
            self.pull.next = (self.excess.val() + 32) >> 6;
        }
        self.pulled.next = self.deviation.val() + self.pull.val();
        self.in_range.next = self.pulled.val() >= self.index_range[0].val()
            && self.pulled.val() <= self.index_range[1].val();

        comment!("Only symbols that differ show the timing.");
        if self.changes.val() {
            self.correction.next =
                (self.lateness.val() << 1) + (self.drift.val() >> self.drift_memory_bits.val());
        } else {
            self.correction.next = self.drift.val() >> self.drift_memory_bits.val();
        }
        self.is_late.next = self.drift.val() < -self.half_tick.val();
        self.is_early.next = self.drift.val() >= self.half_tick.val();
        self.at_peak.next = self.score.val() >= (self.peak.val() >> self.peak_bits.val());
        if self.tick.val() {
            self.phase.next = self.phase.val() + self.tuning.val();
            self.position.next = self.position.val() + 1;
            if self.position.val() == self.pass_place.val() {
                self.tuning.next = self.tuning.val() + ((self.error.val() + 4) >> 3);
                self.drift.next = self.drift.val() - self.correction.val();
                if self.changes.val() {
                    self.run.next = 0.into();
                } else if self.run.val() != self.long_run.val() {
                    self.run.next = self.run.val() + 1;
                }
                if self.in_range.val() {
                    self.deviation.next = self.pulled.val();
                }
            }
            if self.position.val() == self.load_place.val() {
                if self.framing.val() {
                    self.peak.next = 0.into();
                } else if self.at_peak.val() {
                    self.peak.next = ((self.score.val() + 1) << self.peak_bits.val()) - 1;
                    self.tuning.next = self.seen_frequency.val();
                    self.drift.next = self.seen_drift.val();
                    self.clear.next = self.seen_clear.val();
                    if !self.seen_clear.val() && self.narrow.val() {
                        self.deviation.next = self.usual_indices[1].val();
                    } else if !self.seen_clear.val() {
                        self.deviation.next = self.usual_indices[0].val();
                    }
                } else {
                    self.peak.next = self.peak.val() - 1;
                }
            }
            if self.position.val() == self.hurry_place.val() && self.is_late.val() {
                self.position.next = self.hurry_place.val() + 2;
                self.drift.next = self.drift.val() + self.whole_tick.val();
            }
            if self.position.val() == self.wait_place.val() && self.is_early.val() {
                self.position.next = self.wait_place.val();
                self.drift.next = self.drift.val() - self.whole_tick.val();
            }
        }
        if self.rst.val() {
            self.position.next = 0.into();
            self.phase.next = 0.into();
            self.tuning.next = 0.into();
            self.deviation.next = 0.into();
            self.drift.next = 0.into();
            self.peak.next = 0.into();
            self.run.next = 0.into();
            self.clear.next = false;
        }
    }
}
