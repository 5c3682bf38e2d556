//! The core `sun-fsk-rx`.

use super::{framer::Framer, front::Front, meter::Meter, slicer::Slicer};
use crate::modems::queue::Queue;
use crate::prelude::*;
use chipwright_golden::modems::sun::design::*;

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
        front: Front::new(),
        meter: Meter::new(),
        slicer: Slicer::new(),
        framer: Framer::new(),
        queue: Queue::new(8, 1, QUEUE_BYTES, true),
        slice: Slice::new(8, 1),
        timer: Reg::unsigned(STEP_BITS),
        step: Bus<Local>::unsigned(STEP_BITS),
        later: Bus<Local>::unsigned(STEP_BITS + 1),
        parts: Vec<Bus<Local>> = vec![Bus::signed(SAMPLE_BITS); 2],
        sums: Vec<Reg> = vec![Reg::signed(SUM_BITS); 2],
        settings: Reg::unsigned(user::RECEIVER_BITS - STEP_BITS),
        taken: Reg::unsigned(24),
        pause: Reg::up_to(ROUND - 1),
        tick, reporting: Flag,
        place: Reg::up_to(REPORT_BYTES - 1),
        report: Vec<Bus<Local>> = vec![Bus::unsigned(8); REPORT_BYTES],
        longest_pause: Const::new(ROUND - 1),
        report_bytes: Const::new(REPORT_BYTES),
        step_bits: Int::new(STEP_BITS),
        sample_bits: Int::new(SAMPLE_BITS),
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
            "SUN FSK receiver. It sums samples into ticks of an eighth of a symbol, and pauses after each."
        );
        self.s_axis.tready.next = !self.pause.val().any();
        self.step.next = self.s_axis.tuser.val();
        self.later.next = self.timer.val() + self.step.val();
        self.tick.next = false;
        for i in 0..2 {
            self.parts[i].next = self.s_axis.tdata.val() >> (i * self.sample_bits.val());
            if self.tick.val() || self.rst.val() {
                self.sums[i].next = 0.into();
            } else if self.s_axis.tvalid.val() && self.s_axis.tready.val() {
                self.sums[i].next = self.sums[i].val() + self.parts[i].val();
            }
        }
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

        self.front.tick.next = self.tick.val();
        self.front.sums.next = self.sums.val();
        self.front.frequency.next = self.slicer.frequency.val();
        self.meter.tick.next = self.tick.val();
        self.meter.log.next = self.front.log.val();
        self.slicer.tick.next = self.tick.val();
        self.slicer.swing.next = self.front.swing.val();
        self.slicer.rough.next = self.meter.rough.val();
        self.slicer.framing.next = self.framer.framing.val();
        self.slicer.narrow.next = self.settings.val().get_bit(self.narrow_bit.val());
        self.framer.strobe.next = self.slicer.strobe.val();
        self.framer.hard.next = self.slicer.hard.val();
        self.framer.soft_value.next = self.slicer.soft_value.val();
        self.framer.found.next = self.slicer.found.val();
        self.framer.sfd.next = self.slicer.sfd.val();
        self.framer.lost.next = self.meter.lost.val();
        self.framer.coding.next = self.settings.val();

        comment!("The report is queued in the pause after the tick that accepts the PHR.");
        self.report[0].next = self.framer.flags.val();
        self.report[1].next = self.meter.level.val();
        self.report[2].next = self.meter.quality.val();
        self.report[3].next = self.slicer.frequency.val() >> self.fine_bits.val();
        for i in 0..3 {
            self.report[i + 4].next = self.taken.val() >> (8 * i);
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
            self.reporting.next = false;
        }
    }
}
