//! Messages on the serial line: SLIP, with an FCS.

use crate::board::uart::{Receiver, Transmitter};
use crate::codes::crc::{Appender, ByteStep};
use crate::prelude::*;
use crate::stream::FrameQueue;
use chipwright_golden::{board::protocol::*, codes::crc::Spec};

block! {
    pub fn new(divisor: usize, longest: usize) {}
    /// Gives each message that came whole, without its FCS.
    pub struct Inbox {
        pub rst: Wire<In>,
        pub line: Wire<In>,
        pub m_axis: Source::new(8, 0),
        uart: Receiver::new(divisor),
        step: ByteStep::new(Spec::Fcs16),
        queue: FrameQueue::new(8, 0, longest),
        octet: Reg::unsigned(8),
        arrived, ended, escaped: Flag,
        /// The last three bytes, oldest lowest. Any may yet turn out to be the FCS or the final
        /// byte.
        recent: Reg::unsigned(24),
        /// A 1 for each of those that belongs to this message.
        filled: Reg::unsigned(3),
        sum: Reg::unsigned(16),
        end_mark: Const::new(END),
        escape: Const::new(ESCAPE),
        escaped_end: Const::new(ESCAPED_END),
    }
}

impl Logic for Inbox {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Unwraps SLIP, and keeps the messages whose FCS is right.");
        self.uart.line.next = self.line.val();
        self.ended.next = self.uart.valid.val() && self.uart.octet.val() == self.end_mark.val();
        self.arrived.next = self.uart.valid.val()
            && self.uart.octet.val() != self.end_mark.val()
            && self.uart.octet.val() != self.escape.val();
        if self.uart.valid.val() {
            self.escaped.next = self.uart.octet.val() == self.escape.val();
        }
        if !self.escaped.val() {
            self.octet.next = self.uart.octet.val();
        } else if self.uart.octet.val() == self.escaped_end.val() {
            self.octet.next = self.end_mark.val();
        } else {
            self.octet.next = self.escape.val();
        }

        self.step.before.next = self.sum.val();
        self.step.octet.next = self.octet.val();
        self.queue.s_axis.tdata.next = self.recent.val();
        self.queue.s_axis.tlast.next = self.ended.val();
        self.queue.s_axis.tvalid.next =
            (self.arrived.val() || self.ended.val()) && self.filled.val().get_bit(2);
        self.queue.discard.next = self.ended.val() && self.sum.val() != 0;
        Stream::join(&mut self.queue.m_axis, &mut self.m_axis);
        if self.arrived.val() {
            self.sum.next = self.step.after.val();
            self.recent.next = (self.octet.val() << 16) | (self.recent.val() >> 8);
            self.filled.next = (self.filled.val() << 1) | 1;
        }
        if self.ended.val() || self.rst.val() {
            self.sum.next = 0.into();
            self.filled.next = 0.into();
        }
        if self.rst.val() {
            self.escaped.next = false;
        }
    }
}

block! {
    pub fn new(divisor: usize) {}
    /// Sends each message with its FCS.
    pub struct Outbox {
        pub rst: Wire<In>,
        pub s_axis: Sink::new(8, 0),
        pub line: Wire<Out>,
        appender: Appender::new(Spec::Fcs16),
        uart: Transmitter::new(divisor),
        escaped, ending: Flag,
        /// The transmitter was free a clock ago, and takes a byte now.
        sends: Flag,
        special: Wire<Local>,
        end_mark: Const::new(END),
        escape: Const::new(ESCAPE),
        escaped_end: Const::new(ESCAPED_END),
        escaped_escape: Const::new(ESCAPED_ESCAPE),
    }
}

impl Logic for Outbox {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Wraps messages in SLIP. An end mark after reset cuts off any noise before it.");
        Stream::join(&mut self.s_axis, &mut self.appender.s_axis);
        self.line.next = self.uart.line.val();
        self.special.next = self.appender.m_axis.tdata.val() == self.end_mark.val()
            || self.appender.m_axis.tdata.val() == self.escape.val();
        self.sends.next = self.uart.ready.val()
            && !self.sends.val()
            && (self.ending.val() || self.appender.m_axis.tvalid.val());
        self.uart.valid.next = !self.rst.val() && self.sends.val();
        self.appender.m_axis.tready.next =
            self.sends.val() && !self.ending.val() && (self.escaped.val() || !self.special.val());
        if self.ending.val() {
            self.uart.octet.next = self.end_mark.val();
        } else if !self.special.val() {
            self.uart.octet.next = self.appender.m_axis.tdata.val();
        } else if !self.escaped.val() {
            self.uart.octet.next = self.escape.val();
        } else if self.appender.m_axis.tdata.val().get_bit(0) {
            self.uart.octet.next = self.escaped_escape.val();
        } else {
            self.uart.octet.next = self.escaped_end.val();
        }
        if self.sends.val() {
            self.escaped.next = !self.ending.val() && !self.appender.m_axis.tready.val();
            self.ending.next =
                self.appender.m_axis.tready.val() && self.appender.m_axis.tlast.val();
        }
        if self.rst.val() {
            self.escaped.next = false;
            self.ending.next = true;
            self.sends.next = false;
        }
    }
}
