//! Cores that write and read a length header, a byte per clock.

use crate::prelude::*;
use chipwright_golden::codes::length::Spec;

block! {
    /// The core for `spec`, which has no trailer.
    pub fn new(spec: &Spec) {}
    /// Stores a frame, and sends it behind its length.
    pub struct LengthWriter {
        /// Drops the frame.
        pub rst: Wire<In>,
        /// The payload.
        pub s_axis: Sink::new(8, 0),
        /// The header and the payload.
        pub m_axis: Source::new(8, 0),
        memory: Ram::new(Shape::unsigned(8), spec.frame_bytes(), Storage::Auto),
        slice: Slice::new(8, 0),
        stored, fetched: Reg::up_to(spec.frame_bytes()),
        too_long: Flag,
        /// The header's high byte is due, or its low one, or the payload.
        high_due, low_due, payload_due: Flag,
        header: Bus<Local>::unsigned(8 * spec.header_bytes()),
        advance, high, sending, taken, room, ending: Wire<Local>,
        wide: Switch::new(spec.header_bytes() == 2),
        /// What the header counts beyond the payload.
        offset: Const::new(spec.offset()),
        longest: Int::new(spec.frame_bytes()),
    }
}

impl Logic for LengthWriter {
    #[hdl_gen]
    fn update(&mut self) {
        comment!(
            "Stores a frame, and sends it behind its length. One that is too long claims none."
        );
        Stream::join(&mut self.slice.m_axis, &mut self.m_axis);
        self.advance.next = self.slice.s_axis.tready.val();
        self.high.next = self.wide.val() && self.high_due.val();
        self.sending.next = self.high.val() || self.low_due.val() || self.payload_due.val();
        self.s_axis.tready.next = self.advance.val() && !self.sending.val();
        self.taken.next = self.advance.val() && !self.sending.val() && self.s_axis.tvalid.val();
        self.room.next = self.stored.val() != self.longest.val();
        self.ending.next = self.payload_due.val() && self.fetched.val() == self.stored.val();
        self.memory.write.next = self.taken.val() && self.room.val();
        self.memory.write_address.next = self.stored.val();
        self.memory.write_data.next = self.s_axis.tdata.val();
        self.memory.read.next = self.advance.val();
        self.memory.read_address.next = self.fetched.val();
        if self.too_long.val() {
            self.header.next = self.offset.val();
        } else {
            self.header.next = self.stored.val() + self.offset.val();
        }
        self.slice.s_axis.tvalid.next = self.sending.val();
        self.slice.s_axis.tlast.next = self.ending.val();
        if self.payload_due.val() {
            self.slice.s_axis.tdata.next = self.memory.read_data.val();
        } else if self.high.val() {
            self.slice.s_axis.tdata.next = self.header.val() >> 8;
        } else {
            self.slice.s_axis.tdata.next = self.header.val();
        }

        if self.taken.val() {
            self.too_long.next = !self.room.val();
            if self.room.val() {
                self.stored.next = self.stored.val() + 1;
            }
        }
        if self.advance.val() {
            self.high_due.next = self.taken.val() && self.s_axis.tlast.val();
            if self.wide.val() {
                self.low_due.next = self.high.val();
            } else {
                self.low_due.next = self.taken.val() && self.s_axis.tlast.val();
            }
            if self.low_due.val() || self.payload_due.val() {
                self.payload_due.next = true;
                self.fetched.next = self.fetched.val() + 1;
            }
        }
        if self.rst.val() || (self.advance.val() && self.ending.val()) {
            self.stored.next = 0.into();
            self.fetched.next = 0.into();
            self.payload_due.next = false;
        }
        if self.rst.val() {
            self.high_due.next = false;
            self.low_due.next = false;
        }
    }
}

block! {
    /// The core for `spec`.
    pub fn new(spec: &Spec) {
        let trailer = spec.trailer().unwrap_or(0);
        let count = Shape::up_to(spec.frame_bytes() + trailer - 1);
        let final_count = (spec.offset() + 1).wrapping_sub(trailer) % (1 << count.bits);
    }
    /// Ends a frame where its header says, and sets `tuser` with the final byte if it cannot.
    pub struct LengthReader {
        /// Drops the frame.
        pub rst: Wire<In>,
        /// The header, the payload, and anything more.
        pub s_axis: Sink::new(8, 0),
        /// The frame.
        pub m_axis: Source::new(8, 1),
        slice: Slice::new(8, 1),
        /// The byte before this one, if the header has two.
        previous: Reg::unsigned(8 * (spec.header_bytes() - 1)),
        /// Counts down from the header's value.
        count: Reg::new(count),
        begun, in_payload, discarding: Flag,
        header: Bus<Local>::unsigned(8 * spec.header_bytes()),
        header_ends, refused, complete, ending: Wire<Local>,
        narrow: Switch::new(spec.header_bytes() == 1),
        strips: Switch::new(spec.trailer().is_none()),
        /// What the header counts beyond the payload.
        offset: Int::new(spec.offset()),
        /// The largest legal header.
        largest: Int::new(spec.offset() + spec.frame_bytes()),
        /// The count at the frame's final byte.
        final_count: Int::new(final_count),
    }
}

impl Logic for LengthReader {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Ends a frame where its header says, and discards the rest.");
        Stream::join(&mut self.s_axis, &mut self.slice.s_axis);
        Stream::join(&mut self.slice.m_axis, &mut self.m_axis);
        self.header.next = (self.previous.val() << 8) | self.s_axis.tdata.val();
        self.header_ends.next = self.narrow.val() || self.begun.val();
        self.refused.next = !self.in_payload.val()
            && self.header_ends.val()
            && (self.header.val() <= self.offset.val() || self.header.val() > self.largest.val());
        self.complete.next = self.in_payload.val() && self.count.val() == self.final_count.val();
        self.ending.next = self.s_axis.tlast.val() || self.refused.val() || self.complete.val();
        self.slice.s_axis.tvalid.next = self.s_axis.tvalid.val() && !self.discarding.val();
        self.slice.s_axis.tlast.next = self.ending.val();
        self.slice.s_axis.tuser.next = (self.ending.val() && !self.complete.val()).into();
        if self.strips.val() && !self.in_payload.val() {
            self.slice.s_axis.tvalid.next = self.s_axis.tvalid.val() && self.ending.val();
            self.slice.s_axis.tdata.next = 0.into();
        }

        if self.s_axis.tvalid.val() && self.slice.s_axis.tready.val() {
            self.previous.next = self.s_axis.tdata.val();
            if self.in_payload.val() {
                self.count.next = self.count.val() - 1;
            } else {
                self.count.next = self.header.val();
            }
            self.begun.next = !self.s_axis.tlast.val();
            self.in_payload.next = self.header_ends.val() && !self.s_axis.tlast.val();
            self.discarding.next =
                (self.discarding.val() || self.ending.val()) && !self.s_axis.tlast.val();
        }
        if self.rst.val() {
            self.begun.next = false;
            self.in_payload.next = false;
            self.discarding.next = false;
        }
    }
}
