//! The part of the receiver that keeps step with the samples.

use super::{
    detector::{Detector, score_shape},
    framer::Framer,
    front::Front,
    tracker::Tracker,
};
use crate::prelude::*;
use chipwright_golden::modems::oqpsk::design::*;

block! {
    pub fn new(bank: Bank, payload: Option<&PayloadLengths>) {
        let frequency = |bin| bank.frequency(bin) << (CARRIER_BITS - BIN_PHASE_BITS);
    }
    /// Turns samples into writes to the queue, each nine clocks after its sample was taken.
    pub(super) struct Demodulator {
        pub rst: Wire<In>,
        pub s_axis: Sink::new(2 * SAMPLE_BITS, 0),
        /// Adds `nibble` to the record.
        pub append: Wire<Out>,
        /// That nibble is the record's last.
        pub closes: Wire<Out>,
        /// Forgets the open record, and begins another.
        pub discard: Wire<Out>,
        pub nibble: Bus<Out>::unsigned(4),
        front: Front::new(bank.bins),
        detector: Detector::new(bank),
        delay: Ram::new(Shape::unsigned(PHASE_BITS + LOG_BITS), DELAY + 1, Storage::Block),
        tracker: Tracker::new(payload.is_some()),
        framer: Framer::new(payload),
        tick: Reg::unsigned(bank.bins),
        sample: Reg::unsigned(2 * SAMPLE_BITS),
        stamp: Reg::unsigned(24),
        takes: Wire<Local>,
        room, run, warm, restart, appended, closed, discarded: Flag,
        written: Reg::unsigned(4),
        level: Reg::unsigned(LOG_BITS + LEVEL_SHIFT),
        excess: Reg::signed(LOG_BITS + 1),
        /// The score that last restarted the tracker.
        best: Reg::new(score_shape(bank)),
        frequencies: Vec<Const> = Const::table((0..bank.bins).map(frequency)),
        threshold: Const::new(bank.threshold),
        intruder: Const::new(bank.intruder),
        strong_score: Const::new(bank.strong),
        lag: Const::new(DELAY),
        last_cold: Const::new(WARM_UP - 1),
        last: Int::new(bank.bins - 1),
        phase_bits: Int::new(PHASE_BITS),
        level_shift: Int::new(LEVEL_SHIFT),
    }
}

impl Logic for Demodulator {
    #[hdl_gen]
    fn update(&mut self) {
        comment!(
            "Each sample starts a round of clocks. The detector sees it at once, and the tracker some symbols later."
        );
        self.s_axis.tready.next = self.room.val();
        self.takes.next = self.s_axis.tvalid.val() && self.room.val();
        self.tick.next = (self.tick.val() << 1) | self.takes.val();
        self.run.next =
            self.takes.val() || (self.run.val() && !self.tick.val().get_bit(self.last.val()));
        self.room.next = !self.takes.val()
            && (self.room.val() || !self.run.val() || self.tick.val().get_bit(self.last.val() - 1));
        if self.room.val() {
            self.sample.next = self.s_axis.tdata.val();
        }
        if self.tick.val().get_bit(self.last.val()) {
            self.stamp.next = self.stamp.val() + 1;
            self.warm.next = self.warm.val()
                || (self.stamp.val() & self.last_cold.val()) == self.last_cold.val();
        }
        self.front.tick.next = self.tick.val();
        self.front.sample.next = self.sample.val();
        self.detector.run.next = self.run.val();
        self.detector.tick.next = self.tick.val();
        self.detector.warm.next = self.warm.val();
        self.detector.phase.next = self.front.phase.val();
        self.delay.write.next = self.tick.val().get_bit(0);
        self.delay.write_address.next = self.stamp.val();
        self.delay.write_data.next =
            (self.front.log.val() << self.phase_bits.val()) | self.front.phase.val();
        self.delay.read.next = self.tick.val().get_bit(0);
        self.delay.read_address.next = self.stamp.val() - self.lag.val();
        self.excess.next = (self.delay.read_data.val() >> self.phase_bits.val())
            - (self.level.val() >> self.level_shift.val());
        if self.tick.val().get_bit(2) && self.warm.val() {
            self.level.next = self.level.val() + self.excess.val();
        }

        self.restart.next = self.tick.val().get_bit(6)
            && self.warm.val()
            && self.detector.peak.val() > self.threshold.val()
            && (self.framer.idle.val()
                || (self.framer.unsettled.val() && self.detector.peak.val() > self.best.val())
                || (self.framer.in_long_payload.val()
                    && self.detector.peak.val() > self.intruder.val()));
        if self.restart.val() {
            self.best.next = self.detector.peak.val();
        }
        self.tracker.tick.next = self.tick.val();
        self.tracker.phase.next = self.delay.read_data.val();
        self.tracker.excess.next = self.excess.val();
        self.tracker.restart.next = self.restart.val();
        self.tracker.strong_signal.next = self.detector.peak.val() > self.strong_score.val();
        self.tracker.start_frequency.next =
            self.frequencies[self.detector.peak_bin.val().index()].val();
        self.tracker.steer.next = self.framer.steer.val();
        self.tracker.symbol_error.next = self.framer.phase_error.val();
        self.framer.restart.next = self.restart.val();
        self.framer.tick.next = self.tick.val();
        self.framer.young.next = self.tracker.young.val();
        self.framer.chip_ready.next = self.tracker.chip_ready.val();
        self.framer.symbol_ends.next = self.tracker.symbol_ends.val();
        self.framer.chip_number.next = self.tracker.chip_number.val();
        self.framer.chip_parts.next = self.tracker.chip_parts.val();
        self.framer.rssi.next = self.level.val() >> (self.level_shift.val() - 2);
        self.framer.cfo.next = self.tracker.cfo.val();
        self.framer.stamp.next = self.stamp.val();

        self.appended.next = self.framer.append.val() && !self.restart.val();
        self.closed.next = self.framer.closes.val();
        self.written.next = self.framer.nibble.val();
        self.discarded.next = self.restart.val();
        self.append.next = self.appended.val();
        self.closes.next = self.closed.val();
        self.nibble.next = self.written.val();
        self.discard.next = self.discarded.val();
        if self.rst.val() {
            self.tick.next = 0.into();
            self.run.next = false;
            self.room.next = false;
            self.stamp.next = 0.into();
            self.warm.next = false;
            self.level.next = 0.into();
            self.restart.next = false;
            self.appended.next = false;
        }
    }
}
