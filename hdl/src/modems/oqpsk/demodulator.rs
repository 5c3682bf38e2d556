//! The part of the receiver that keeps step with the samples.

use super::{
    detector::{Detector, offsets, score_bits},
    framer::Framer,
    front::Front,
    tracker::Tracker,
};
use crate::prelude::*;
use chipwright_golden::modems::oqpsk::design::*;

block! {
    pub fn new(design: Design, payload: Option<&PayloadLengths>) {
        let bank = design.bank;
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
        front: Front::new(design),
        detector: Detector::new(design, payload.is_some()),
        delay: Ram::new(Shape::unsigned(PHASE_BITS + 4), design.delay() + 1, Storage::Block),
        tracker: Tracker::new(design, payload.is_some()),
        framer: Framer::new(design, payload),
        tick: Reg::unsigned(bank.bins),
        stamp: Reg::unsigned(24),
        takes: Wire<Local>,
        room, run, levelling, warm, restart, appended, closed, discarded: Flag,
        written: Reg::unsigned(4),
        level: Reg::unsigned(LOG_BITS + LEVEL_SHIFT),
        excess: Reg::signed(LOG_BITS + 1),
        /// The row of the projections, before and after it is held to their range.
        raised: Bus<Local>::signed(LOG_BITS + 1),
        row: Bus<Local>::unsigned(4),
        /// The score that last restarted the tracker.
        best: Reg::unsigned(score_bits(design)),
        /// It was that of a strong signal.
        strong_signal: Flag,
        /// The filter's tilt for that peak, and for this round's sample.
        wanted_tilt, tilt: Reg::signed(2),
        tilts: Vec<Const> = Const::table(offsets(design).map(|offset| design.tilt(offset))),
        usual_row: Const::new(USUAL_ROW),
        least_excess: Const::new(i32::from(FAINT_ROW) - USUAL_ROW),
        threshold: Const::new(bank.threshold),
        intruder: Const::new(bank.intruder),
        strong_score: Const::new(bank.strong),
        lag: Const::new(design.delay()),
        level_start: Int::new(clog2(LEVEL_START)),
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
        if self.tick.val().get_bit(self.last.val()) {
            self.stamp.next = self.stamp.val() + 1;
            self.warm.next = self.warm.val()
                || (self.stamp.val() & self.last_cold.val()) == self.last_cold.val();
        }
        self.front.tick.next = self.tick.val();
        if self.tick.val().get_bit(0) {
            self.tilt.next = self.wanted_tilt.val() & -bits(!self.framer.idle.val(), 1);
        }
        self.front.tilt.next = self.tilt.val();
        self.front.room.next = self.room.val();
        self.front.sample.next = self.s_axis.tdata.val();
        self.detector.run.next = self.run.val();
        self.detector.tick.next = self.tick.val();
        self.detector.warm.next = self.warm.val();
        self.detector.phase.next = self.front.phase.val();
        self.detector.faint.next = self.excess.val() < self.least_excess.val();

        comment!("Gain control: the tracker is given each sample's size over the recent level.");
        if self.tick.val().get_bit(0) {
            self.excess.next = self.front.log.val() - (self.level.val() >> self.level_shift.val());
            self.levelling.next =
                self.levelling.val() || self.stamp.val().get_bit(self.level_start.val());
        }
        if self.tick.val().get_bit(2) && self.levelling.val() {
            self.level.next = self.level.val() + self.excess.val();
        }
        self.raised.next = self.excess.val() + self.usual_row.val();
        if self.raised.val() < 0 {
            self.row.next = 0.into();
        } else if (self.raised.val() >> 4).any() {
            self.row.next = 15.into();
        } else {
            self.row.next = self.raised.val();
        }
        self.delay.write.next = self.tick.val().get_bit(1);
        self.delay.write_address.next = self.stamp.val();
        self.delay.write_data.next =
            (self.row.val() << self.phase_bits.val()) | self.front.phase.val();
        self.delay.read.next = self.tick.val().get_bit(0);
        self.delay.read_address.next = self.stamp.val() - self.lag.val();

        self.restart.next = self.tick.val().get_bit(6)
            && self.warm.val()
            && ((self.framer.idle.val() && self.detector.peak.val() > self.threshold.val())
                || (self.framer.unsettled.val() && self.detector.peak.val() > self.best.val())
                || (self.framer.gives_way.val() && self.detector.peak.val() > self.intruder.val()));
        if self.restart.val() {
            self.best.next = self.detector.peak.val();
            self.wanted_tilt.next = self.tilts[self.detector.peak_bin.val().index()].val();
            self.strong_signal.next = self.detector.peak.val() > self.strong_score.val();
        }
        self.tracker.tick.next = self.tick.val();
        self.tracker.phase.next = self.delay.read_data.val();
        self.tracker.row.next = self.delay.read_data.val() >> self.phase_bits.val();
        self.tracker.restart.next = self.restart.val();
        self.tracker.peak_bin.next = self.detector.peak_bin.val();
        self.tracker.retry.next = self.framer.retry.val();
        self.tracker.confident.next = self.framer.confident.val();
        self.tracker.calm.next = self.framer.calm.val();
        self.tracker.steer.next = self.framer.steer.val();
        self.tracker.symbol_error.next = self.framer.phase_error.val();
        self.framer.restart.next = self.restart.val();
        self.framer.tick.next = self.tick.val();
        self.framer.strong_signal.next = self.strong_signal.val();
        self.framer.fresh.next = self.tracker.fresh.val();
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
            self.levelling.next = false;
            self.warm.next = false;
            self.level.next = 0.into();
            self.restart.next = false;
            self.appended.next = false;
        }
    }
}
