//! The receiver cores of every band.

use super::{Serial, demodulator::Demodulator};
use crate::codes::crc::ByteStep;
use crate::modems::queue::Queue;
use crate::prelude::*;
use chipwright_golden::codes::crc::Spec;
use chipwright_golden::modems::oqpsk::design::*;

block! {
    /// A receiver of standard frames, and of coded ones if it has their decoder. A [`Bank`] stands
    /// for its design at 2.4 GHz.
    pub fn new(design: impl Into<Design>, payload: Option<(PayloadLengths, Serial)>) {
        let (design, (lengths, decoder)): (Design, _) = (design.into(), payload.unzip());
        let design = design.for_payload(lengths.is_some());
    }
    /// Samples in; a report and a PSDU out for each frame.
    pub struct Receiver {
        /// Drops every frame inside.
        pub rst: Wire<In>,
        /// I and Q.
        pub s_axis: Sink::new(2 * SAMPLE_BITS, 0),
        /// Bytes. `tuser` is high with the last if the FCS is wrong.
        pub m_axis: Source::new(8, 1),
        demodulator: Demodulator::new(design, lengths.as_ref()),
        queue: Queue::new(4, 0, design.bank.queue(lengths.is_some()), false),
        decoder: Vec<Serial> = decoder.into_iter().collect(),
        step: ByteStep::new(Spec::Fcs16),
        slice: Slice::new(8, 1),
        octet: Reg::unsigned(8),
        /// Bits in `octet`.
        filled: Reg::unsigned(4),
        /// Bytes of the report that have left.
        place: Reg::up_to(REPORT_BYTES),
        /// Bytes of the PSDU that have not.
        left: Reg::unsigned(7),
        sum: Reg::unsigned(16),
        coded, feeding: Flag,
        collects, in_psdu, decoding: Wire<Local>,
        has_code: Switch::new(lengths.is_some()),
    }
}

impl Logic for Receiver {
    #[hdl_gen]
    fn update(&mut self) {
        comment!(
            "Unloads the queue: gathers bytes from it or from the payload's decoder, and checks the FCS."
        );
        Stream::join(&mut self.s_axis, &mut self.demodulator.s_axis);
        Stream::join(&mut self.slice.m_axis, &mut self.m_axis);
        self.queue.append.next = self.demodulator.append.val();
        self.queue.commits.next = self.demodulator.closes.val();
        self.queue.length.next = 0.into();
        self.queue.opens.next = self.demodulator.discard.val();
        self.queue.entry.next =
            (bits(self.demodulator.closes.val(), 1) << 4) | self.demodulator.nibble.val();
        self.in_psdu.next = self.place.val().get_bit(3);
        self.decoding.next = self.has_code.val() && self.in_psdu.val() && self.coded.val();
        self.collects.next = self.slice.s_axis.tready.val() && !self.filled.val().get_bit(3);
        self.queue.m_axis.tready.next = self.collects.val() && !self.decoding.val();
        if self.collects.val()
            && !self.decoding.val()
            && !self.feeding.val()
            && self.queue.m_axis.tvalid.val()
        {
            self.octet.next = (self.queue.m_axis.tdata.val() << 4) | (self.octet.val() >> 4);
            self.filled.next = self.filled.val() + 4;
        }
        for i in 0..self.decoder.len() {
            self.decoder[i].s_axis.tvalid.next =
                self.feeding.val() && self.queue.m_axis.tvalid.val();
            self.decoder[i].s_axis.tdata.next = self.queue.m_axis.tdata.val();
            self.decoder[i].s_axis.tlast.next = self.queue.m_axis.tlast.val();
            self.decoder[i].m_axis.tready.next = self.collects.val();
            if self.feeding.val() {
                self.queue.m_axis.tready.next = self.decoder[i].s_axis.tready.val();
                self.feeding.next = !(self.queue.m_axis.tvalid.val()
                    && self.decoder[i].s_axis.tready.val()
                    && self.queue.m_axis.tlast.val());
            }
            if self.collects.val() && self.decoding.val() && self.decoder[i].m_axis.tvalid.val() {
                self.octet.next =
                    (self.decoder[i].m_axis.tdata.val() << 7) | (self.octet.val() >> 1);
                self.filled.next = self.filled.val() + 1;
            }
        }
        self.step.before.next = self.sum.val();
        self.step.octet.next = self.octet.val();
        self.slice.s_axis.tvalid.next = self.filled.val().get_bit(3);
        self.slice.s_axis.tlast.next = self.in_psdu.val() && self.left.val() == 1;
        comment!("The last byte brings the register to zero only if it equals it.");
        self.slice.s_axis.tuser.next =
            (self.slice.s_axis.tlast.val() && self.sum.val() != self.octet.val()).into();
        if self.place.val() == 7 {
            self.slice.s_axis.tdata.next = self.queue.dropped.val();
        } else {
            self.slice.s_axis.tdata.next = self.octet.val();
        }
        if self.slice.s_axis.tready.val() && self.filled.val().get_bit(3) {
            self.filled.next = 0.into();
            if self.in_psdu.val() {
                self.sum.next = self.step.after.val();
                self.left.next = self.left.val() - 1;
                if self.slice.s_axis.tlast.val() {
                    self.place.next = 0.into();
                }
            } else {
                self.sum.next = 0.into();
                self.place.next = self.place.val() + 1;
                if self.place.val() == 0 {
                    self.left.next = self.octet.val();
                    self.coded.next = self.octet.val().get_bit(7);
                }
                if self.has_code.val() && self.place.val() == 7 && self.coded.val() {
                    self.feeding.next = true;
                }
            }
        }
        if self.rst.val() {
            self.filled.next = 0.into();
            self.place.next = 0.into();
            self.feeding.next = false;
        }
    }
}
