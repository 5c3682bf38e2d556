//! The Viterbi decoder with a search for the symbol phase before it.

mod checks;
mod line;
mod rival;
mod tracker;

use super::decoder::Decoder;
use crate::prelude::*;
use chipwright_golden::{
    Code,
    codes::conv::{Spec, search::Plan},
};
use line::Line;

block! {
    /// The decoder of `spec`, whose search is `plan`.
    pub fn new(spec: &Spec, plan: &Plan) {
        let layout = spec.layout();
    }
    /// A Viterbi decoder that finds and follows the symbol phase of a stream.
    pub struct SearchingDecoder {
        /// Drops the stream, and goes back to phase 0.
        pub rst: Wire<In>,
        /// Soft values.
        pub s_axis: Sink::new(layout.lanes * spec.quantiser().bits(), layout.ending_bits),
        /// Message bits.
        pub m_axis: Source::new(1, layout.count_bits + 1),
        line: Line::new(spec, plan),
        decoder: Decoder::new(&spec.after_search()),
        slice: Slice::new(1, layout.count_bits + 1),
        /// The search was locked when the decoder's latest beat came.
        locked: Flag,
        /// Bits of the erased steps before the stream that have been dropped.
        dropped: Reg::up_to(plan.lead_steps),
        lead_steps: Int::new(plan.lead_steps),
        ending_bits: Int::new(layout.ending_bits),
        count_bits: Int::new(layout.count_bits),
    }
}

impl Logic for SearchingDecoder {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Phase search and Viterbi decoder.");
        Stream::join(&mut self.s_axis, &mut self.line.s_axis);
        Stream::join(&mut self.line.m_axis, &mut self.decoder.s_axis);
        Stream::join(&mut self.decoder.m_axis, &mut self.slice.s_axis);
        Stream::join(&mut self.slice.m_axis, &mut self.m_axis);
        self.slice.s_axis.tvalid.next =
            self.decoder.m_axis.tvalid.val() && self.dropped.val() == self.lead_steps.val();
        self.slice.s_axis.tuser.next =
            (bits(self.locked.val(), 1) << self.count_bits.val()) | self.decoder.m_axis.tuser.val();
        if self.line.m_axis.tvalid.val() && self.decoder.s_axis.tready.val() {
            self.locked.next = self.line.m_axis.tuser.val().get_bit(self.ending_bits.val());
        }
        if self.decoder.m_axis.tvalid.val() && self.slice.s_axis.tready.val() {
            if self.decoder.m_axis.tlast.val() {
                self.dropped.next = 0.into();
            } else if self.dropped.val() != self.lead_steps.val() {
                self.dropped.next = self.dropped.val() + 1;
            }
        }
        if self.rst.val() {
            self.dropped.next = 0.into();
        }
    }
}
