//! Switches the chip's amplifier on before a frame, and off after it.

use super::program::PROBE;
use crate::board::front_end::SAMPLE_BITS;
use crate::prelude::*;

#[derive(LogicState, Clone, Copy, Debug, PartialEq)]
enum Part {
    Waiting,
    Lead,
    Frame,
    Tail,
}

block! {
    /// A burst with these numbers of samples around the frame, each at least 1.
    pub fn new(lead: usize, tail: usize) {}
    /// Sends zeros with the control bit set, then the frame, then its last sample with the bit
    /// clear.
    pub struct Burst {
        pub rst: Wire<In>,
        /// The chip is ready to send.
        pub cleared: Wire<In>,
        /// Sends the link's test sample instead, with the control bit clear.
        pub probing: Wire<In>,
        /// High as the tail ends.
        pub finished: Wire<Out>,
        pub s_axis: Sink::new(SAMPLE_BITS, 0),
        pub m_axis: Source::new(SAMPLE_BITS, 1),
        part: State<Part>,
        left: Reg::up_to(lead.max(tail) - 1),
        lead: Int::new(lead),
        tail: Int::new(tail),
        probe: Const::new(PROBE),
    }
}

impl Logic for Burst {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("The last sample stays on offer through the tail, as the amplifier ramps down.");
        self.m_axis.tdata.next = self.s_axis.tdata.val();
        self.m_axis.tuser.next = (self.part.val() != Part::Tail).into();
        self.m_axis.tlast.next = false;
        self.m_axis.tvalid.next = self.part.val() != Part::Waiting && self.s_axis.tvalid.val();
        self.finished.next =
            self.part.val() == Part::Tail && self.left.val() == 0 && self.m_axis.tready.val();
        self.s_axis.tready.next = self.finished.val();
        if self.m_axis.tready.val() {
            self.left.next = self.left.val() - 1;
        }
        match self.part.val() {
            Part::Waiting => {
                self.left.next = (self.lead.val() - 1).into();
                if self.cleared.val() && self.s_axis.tvalid.val() {
                    self.part.next = Part::Lead;
                }
            }
            Part::Lead => {
                self.m_axis.tdata.next = 0.into();
                if self.m_axis.tready.val() && self.left.val() == 0 {
                    self.part.next = Part::Frame;
                }
            }
            Part::Frame => {
                self.left.next = (self.tail.val() - 1).into();
                self.s_axis.tready.next = self.m_axis.tready.val() && !self.s_axis.tlast.val();
                if self.m_axis.tready.val() && self.s_axis.tvalid.val() && self.s_axis.tlast.val() {
                    self.part.next = Part::Tail;
                }
            }
            Part::Tail => {
                if self.finished.val() {
                    self.part.next = Part::Waiting;
                }
            }
        }
        if self.probing.val() {
            self.m_axis.tdata.next = self.probe.val();
            self.m_axis.tuser.next = 0.into();
            self.m_axis.tvalid.next = true;
        }
        if self.rst.val() {
            self.part.next = Part::Waiting;
        }
    }
}
