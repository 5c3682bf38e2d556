//! A Viterbi decoder with the ports of the one that openofdm instantiates.

use super::Decoder;
use crate::prelude::*;
use chipwright_golden::codes::conv::Spec;

/// After so many steps of sure zeros, the encoder is in state zero.
const QUIET_STEPS: usize = 16;

block! {
    /// Takes the zero-terminated code of IEEE 802.11a, in the `fast` architecture with 4 soft bits.
    pub fn new(spec: &Spec) {}
    /// A Viterbi decoder for openofdm, which gives a bit for every step that it takes.
    ///
    /// openofdm marks no frame's end, but follows each with sure zeros. The decoder is told that a frame
    /// has ended after a run of those, which is true of the trellis even if the run was data. So a field's last
    /// bits do not wait for a whole trace-back.
    pub struct OpenOfdm {
        /// Starts a new field.
        pub rst: Wire<In>,
        /// While it is low, no step is taken.
        pub aclken: Wire<In>,
        /// A value in bits 2 to 0, and the next in bits 10 to 8: a hard decision above a confidence.
        pub s_axis_data_tdata: Bus<In>::unsigned(16),
        /// Bits 0 and 1 erase those values.
        pub s_axis_data_tuser: Bus<In>::unsigned(8),
        /// A step is on offer.
        pub s_axis_data_tvalid: Wire<In>,
        /// High from the second clock after a reset.
        pub s_axis_data_tready: Wire<Out>,
        /// A decoded bit, in bit 0.
        pub m_axis_data_tdata: Bus<Out>::unsigned(8),
        /// It is there for this clock alone.
        pub m_axis_data_tvalid: Wire<Out>,
        decoder: Decoder::new(spec),
        given: Vec<Bus<Local>> = vec![Bus::unsigned(3); 2],
        values: Vec<Bus<Local>> = vec![Bus::signed(4); 2],
        sure_zeros: Wire<Local>,
        quiet: Reg::up_to(QUIET_STEPS - 1),
        /// A 1 for each zero of a frame's tail that is still to leave. The decoder gives none of them.
        tail: Reg::unsigned(spec.trellis().memory()),
        last_quiet: Const::new(QUIET_STEPS - 1),
    }
}

impl Logic for OpenOfdm {
    #[hdl_gen]
    fn update(&mut self) {
        for i in 0..self.values.len() {
            self.given[i].next = self.s_axis_data_tdata.val() >> (8 * i);
            self.values[i].next = ((self.given[i].val() & 3) << 1) | 1;
            if self.given[i].val().get_bit(2) {
                self.values[i].next = -(((self.given[i].val() & 3) << 1) | 1);
            }
            if ((self.s_axis_data_tuser.val() >> i) & 1) == 1 {
                self.values[i].next = 0.into();
            }
        }
        self.sure_zeros.next = self.values[0].val() == 7 && self.values[1].val() == 7;
        self.decoder.s_axis.tdata.next = self.values.val();
        self.decoder.s_axis.tuser.next = 0.into();
        self.decoder.s_axis.tvalid.next = self.s_axis_data_tvalid.val() && self.aclken.val();
        self.decoder.s_axis.tlast.next =
            self.sure_zeros.val() && self.quiet.val() == self.last_quiet.val();
        self.s_axis_data_tready.next = self.decoder.s_axis.tready.val();
        if self.decoder.s_axis.tvalid.val() && self.decoder.s_axis.tready.val() {
            self.quiet.next = 0.into();
            if self.sure_zeros.val() && !self.decoder.s_axis.tlast.val() {
                self.quiet.next = self.quiet.val() + 1;
            }
        }

        self.decoder.m_axis.tready.next = true;
        self.m_axis_data_tvalid.next =
            self.decoder.m_axis.tvalid.val() || self.tail.val().get_bit(0);
        self.m_axis_data_tdata.next =
            (self.decoder.m_axis.tvalid.val() && self.decoder.m_axis.tdata.val().any()).into();
        self.tail.next = self.tail.val() >> 1;
        if self.decoder.m_axis.tvalid.val() && self.decoder.m_axis.tlast.val() {
            self.tail.next = (-1).into();
        }
        if self.rst.val() {
            self.quiet.next = 0.into();
            self.tail.next = 0.into();
        }
    }
}
