//! Cores that append and check IEEE 802.15.4's frame check sequences, a byte per clock.

use crate::prelude::*;
use chipwright_golden::codes::crc::Spec;

block! {
    /// The step of `spec`'s polynomial.
    pub fn new(spec: Spec) {
        let taps = |row| super::taps(spec.reflected_polynomial().into(), 8, row);
    }
    /// Moves a CRC register on by one byte, least significant bit first. It has no clock.
    pub struct ByteStep {
        /// The register before.
        pub before: Bus<In>::unsigned(spec.width()),
        /// The byte.
        pub octet: Bus<In>::unsigned(8),
        /// The register after.
        pub after: Bus<Out>::unsigned(spec.width()),
        feedback: Bus<Local>::unsigned(8),
        flips: Vec<Wire<Local>> = vec![Wire::default(); spec.width()],
        taps: Vec<Const> = Const::table((0..spec.width()).map(taps)),
    }
}

impl Logic for ByteStep {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Eight shifts of the CRC register at once.");
        self.feedback.next = self.before.val() ^ self.octet.val();
        for i in 0..self.flips.len() {
            self.flips[i].next = (self.feedback.val() & self.taps[i].val()).xor();
        }
        self.after.next = (self.before.val() >> 8) ^ self.flips.val();
    }
}

block! {
    /// The core for `spec`.
    pub fn new(spec: Spec) {}
    /// Passes a frame of bytes on, and appends its check sequence.
    pub struct Appender {
        /// Drops the frame.
        pub rst: Wire<In>,
        /// The message.
        pub s_axis: Sink::new(8, 0),
        /// The message and its check sequence.
        pub m_axis: Source::new(8, 0),
        slice: Slice::new(8, 0),
        step: ByteStep::new(spec),
        sum: Reg::unsigned(spec.width()),
        appending: Flag,
        sent: Reg::up_to(spec.width() / 8 - 1),
        inversion: Const::new(spec.inversion()),
    }
}

impl Logic for Appender {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Appends a frame check sequence.");
        Stream::join(&mut self.s_axis, &mut self.slice.s_axis);
        Stream::join(&mut self.slice.m_axis, &mut self.m_axis);
        self.step.before.next = self.sum.val();
        self.step.octet.next = self.s_axis.tdata.val();
        self.slice.s_axis.tlast.next = self.sent.val().all();
        if self.appending.val() {
            self.s_axis.tready.next = false;
            self.slice.s_axis.tvalid.next = true;
            self.slice.s_axis.tdata.next =
                (self.sum.val() >> (self.sent.val() << 3)) ^ self.inversion.val();
            if self.slice.s_axis.tready.val() {
                self.sent.next = self.sent.val() + 1;
                if self.sent.val().all() {
                    self.appending.next = false;
                    self.sum.next = self.inversion.val();
                }
            }
        } else if self.s_axis.tvalid.val() && self.slice.s_axis.tready.val() {
            self.sum.next = self.step.after.val();
            self.appending.next = self.s_axis.tlast.val();
        }
        if self.rst.val() {
            self.sum.next = self.inversion.val();
            self.appending.next = false;
            self.sent.next = 0.into();
        }
    }
}

block! {
    /// The core for `spec`.
    pub fn new(spec: Spec) {}
    /// Strips a frame's check sequence, and sets `tuser` with the final byte if it was wrong.
    pub struct Checker {
        /// Drops the frame.
        pub rst: Wire<In>,
        /// The message and its check sequence.
        pub s_axis: Sink::new(8, 0),
        /// The message.
        pub m_axis: Source::new(8, 1),
        slice: Slice::new(8, 1),
        step: ByteStep::new(spec),
        sum, held: Reg::unsigned(spec.width()),
        /// A one for each byte of this frame in `held`.
        filled: Reg::unsigned(spec.width() / 8),
        octet: Reg::unsigned(8),
        real_octet, valid, ended: Flag,
        inversion: Const::new(spec.inversion()),
        good: Const::new(spec.residue() ^ spec.inversion()),
        width: Int::new(spec.width()),
    }
}

impl Logic for Checker {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Checks and strips a check sequence. Bytes wait until they cannot be part of it.");
        Stream::join(&mut self.slice.m_axis, &mut self.m_axis);
        self.s_axis.tready.next = self.slice.s_axis.tready.val();
        self.slice.s_axis.tvalid.next = self.valid.val();
        self.slice.s_axis.tdata.next = self.octet.val();
        self.slice.s_axis.tlast.next = self.ended.val();
        self.slice.s_axis.tuser.next = (self.ended.val()
            && (self.sum.val() != self.good.val() || !self.real_octet.val()))
        .into();
        self.step.octet.next = self.s_axis.tdata.val();
        if self.filled.val().get_bit(0) {
            self.step.before.next = self.sum.val();
        } else {
            self.step.before.next = self.inversion.val();
        }
        if self.slice.s_axis.tready.val() {
            self.valid.next =
                self.s_axis.tvalid.val() && (self.filled.val().all() || self.s_axis.tlast.val());
            self.ended.next = self.s_axis.tlast.val();
            self.real_octet.next = self.filled.val().all();
            if self.filled.val().all() {
                self.octet.next = self.held.val();
            } else {
                self.octet.next = 0.into();
            }
            if self.s_axis.tvalid.val() {
                self.sum.next = self.step.after.val();
                self.held.next =
                    (self.held.val() >> 8) | (self.s_axis.tdata.val() << (self.width.val() - 8));
                self.filled.next = (self.filled.val() << 1) | 1;
                if self.s_axis.tlast.val() {
                    self.filled.next = 0.into();
                }
            }
        }
        if self.rst.val() {
            self.filled.next = 0.into();
            self.valid.next = false;
        }
    }
}
