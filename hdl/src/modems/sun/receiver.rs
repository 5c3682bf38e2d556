//! The core `sun-fsk-rx`.

use super::{
    centring::Centring, decimator::Decimator, filter::Filter, framer::Framer, level::Level,
    loops::Loops, preamble::Preamble, sync::FrameSync, trellis::Trellis,
};
use crate::modems::queue::Queue;
use crate::prelude::*;
use chipwright_golden::modems::sun::{design::*, tuning::*};

block! {
    /// A receiver with both codes.
    pub fn new() {}
    /// Samples in; a report and a PSDU out for each frame.
    pub struct Receiver {
        /// Drops every frame inside.
        pub rst: Wire<In>,
        /// I and Q, with the settings.
        pub s_axis: Sink::new(2 * SAMPLE_BITS, user::RECEIVER_BITS),
        /// Bytes. `tuser` is high with the last if the FCS is wrong.
        pub m_axis: Source::new(8, 1),
        decimator: Decimator::new(),
        /// Of I and of Q.
        filters: Vec<Filter> = several(2, Filter::new),
        centring: Centring::new(),
        level: Level::new(),
        preamble: Preamble::new(),
        loops: Loops::new(),
        trellis: Trellis::new(),
        sync: FrameSync::new(),
        framer: Framer::new(),
        queue: Queue::new(8, 1, QUEUE_BYTES, true),
        slice: Slice::new(8, 1),
        timer: Reg::unsigned(STEP_BITS),
        step: Bus<Local>::unsigned(STEP_BITS),
        later: Bus<Local>::unsigned(STEP_BITS + 1),
        settings: Reg::unsigned(user::RECEIVER_BITS - STEP_BITS),
        taken, stamp: Reg::unsigned(24),
        pause: Reg::up_to(ROUND - 1),
        tick, narrow, reporting: Flag,
        place: Reg::up_to(REPORT_BYTES - 1),
        report: Vec<Bus<Local>> = vec![Bus::unsigned(8); REPORT_BYTES],
        longest_pause: Const::new(ROUND - 1),
        report_bytes: Const::new(REPORT_BYTES),
        pass_place: Const::new(place::PASS),
        stamp_place: Const::new(place::STAMP),
        step_bits: Int::new(STEP_BITS),
        fine_time_bits: Int::new(STEP_BITS - FRACTION_BITS),
        narrow_bit: Int::new(user::NARROW - STEP_BITS),
        fine_bits: Int::new(FREQUENCY_BITS - 8),
    }
}

impl Default for Receiver {
    fn default() -> Self {
        Self::new()
    }
}

impl Logic for Receiver {
    #[hdl_gen]
    fn update(&mut self) {
        comment!(
            "SUN FSK receiver. It gathers samples into ticks of an eighth of a symbol, and pauses after each."
        );
        self.s_axis.tready.next = !self.pause.val().any();
        self.step.next = self.s_axis.tuser.val();
        self.later.next = self.timer.val() + self.step.val();
        self.tick.next = false;
        if self.pause.val().any() {
            self.pause.next = self.pause.val() - 1;
        } else if self.s_axis.tvalid.val() {
            self.timer.next = self.later.val();
            self.taken.next = self.taken.val() + 1;
            self.settings.next = self.s_axis.tuser.val() >> self.step_bits.val();
            if self.later.val().get_bit(self.step_bits.val()) {
                self.tick.next = true;
                self.pause.next = self.longest_pause.val();
            }
        }

        if self.tick.val() {
            self.narrow.next = self.settings.val().get_bit(self.narrow_bit.val());
        }

        comment!("From samples to an angle and a weight for each tick.");
        self.decimator.take.next = self.s_axis.tvalid.val() && self.s_axis.tready.val();
        self.decimator.sample.next = self.s_axis.tdata.val();
        self.decimator.moment.next = self.timer.val() >> self.fine_time_bits.val();
        self.decimator.tick.next = self.tick.val();
        for i in 0..2 {
            self.filters[i].tick.next = self.tick.val();
            self.filters[i].narrow.next = self.narrow.val();
            self.filters[i].newest.next = self.decimator.finished[i].val();
            self.centring.filtered[i].next = self.filters[i].filtered.val();
            self.level.centred[i].next = self.centring.centred[i].val();
        }
        self.centring.tick.next = self.tick.val();
        self.centring.may_be_preamble.next = self.preamble.possible.val();
        self.centring.framing.next = self.framer.framing.val();
        self.level.tick.next = self.tick.val();

        comment!("From there to symbols.");
        self.preamble.tick.next = self.tick.val();
        self.preamble.narrow.next = self.narrow.val();
        self.preamble.angle.next = self.level.angle.val();
        self.preamble.weight.next = self.level.weight.val();
        self.loops.tick.next = self.tick.val();
        self.loops.narrow.next = self.narrow.val();
        self.loops.framing.next = self.framer.framing.val();
        self.loops.score.next = self.preamble.score.val();
        self.loops.seen_clear.next = self.preamble.clear.val();
        self.loops.seen_frequency.next = self.preamble.frequency.val();
        self.loops.seen_drift.next = self.preamble.drift.val();
        self.loops.changes.next = self.trellis.changes.val();
        self.loops.error.next = self.trellis.error.val();
        self.loops.excess.next = self.trellis.excess.val();
        self.loops.lateness.next = self.trellis.lateness.val();
        self.trellis.tick.next = self.tick.val();
        self.trellis.narrow.next = self.narrow.val();
        self.trellis.framing.next = self.framer.framing.val();
        self.trellis.ending.next = self.framer.ending.val();
        self.trellis.angle.next = self.level.angle.val() - self.loops.carrier.val();
        self.trellis.weight.next = self.level.weight.val();
        self.trellis.place.next = self.loops.place.val();
        self.trellis.mod_index.next = self.loops.mod_index.val();
        self.trellis.learning.next = self.loops.learning.val();

        comment!("From there to frames.");
        self.sync.tick.next = self.tick.val();
        self.sync.place.next = self.loops.place.val();
        self.sync.framing.next = self.framer.framing.val();
        self.sync.is_preamble.next = self.preamble.present.val();
        self.sync.has_stepped.next = self.level.has_stepped.val();
        self.sync.hard.next = self.trellis.hard.val();
        self.sync.margin.next = self.trellis.margin.val();
        self.sync.gain.next = self.trellis.gain.val();
        self.framer.strobe.next =
            self.tick.val() && self.loops.place.val() == self.pass_place.val();
        self.framer.hard.next = self.trellis.hard.val();
        if self.trellis.hard.val() {
            self.framer.soft_value.next = -self.trellis.margin.val();
        } else {
            self.framer.soft_value.next = self.trellis.margin.val();
        }
        self.framer.found.next = self.sync.found.val();
        self.framer.sfd.next = self.sync.sfd.val();
        self.framer.lost.next = self.sync.lost.val();
        self.framer.coding.next = self.settings.val();

        comment!("The report is queued in the pause after the tick that accepts the PHR.");
        if self.tick.val()
            && self.loops.place.val() == self.stamp_place.val()
            && self.framer.at_stamp.val()
        {
            self.stamp.next = self.taken.val();
        }
        self.report[0].next = self.framer.flags.val();
        self.report[1].next = self.level.mean.val();
        self.report[2].next = self.sync.quality.val();
        self.report[3].next = self.loops.frequency.val() >> self.fine_bits.val();
        for i in 0..3 {
            self.report[i + 4].next = self.stamp.val() >> (8 * i);
        }
        self.report[7].next = self.queue.dropped.val();
        self.queue.opens.next = self.framer.opens.val();
        self.queue.length.next = self.framer.length.val() + self.report_bytes.val();
        self.queue.commits.next = self.framer.commits.val();
        self.queue.append.next = self.reporting.val() || self.framer.append.val();
        self.reporting.next =
            self.framer.opens.val() || (self.reporting.val() && !self.place.val().all());
        if self.reporting.val() {
            self.queue.entry.next = self.report[self.place.val().index()].val();
            self.place.next = self.place.val() + 1;
        } else {
            self.queue.entry.next = self.framer.entry.val();
            self.place.next = 0.into();
        }
        Stream::join(&mut self.queue.m_axis, &mut self.slice.s_axis);
        Stream::join(&mut self.slice.m_axis, &mut self.m_axis);
        if self.rst.val() {
            self.timer.next = 0.into();
            self.taken.next = 0.into();
            self.pause.next = self.longest_pause.val();
            self.tick.next = false;
            self.narrow.next = false;
            self.reporting.next = false;
        }
    }
}
