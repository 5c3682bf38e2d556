//! The decoder's top.

use super::{corrector::Corrector, parallel::ParallelLocator, serial::SerialLocator};
use crate::{prelude::*, stream::Blocks};
use chipwright_golden::{Code, codes::bch::Spec, params::Arch};

block! {
    /// The decoder of `spec`.
    pub fn new(spec: &Spec) {
        let (corrector, soft_bits) = (Corrector::new(spec), spec.quantiser().bits());
        let (user_bits, fast) = (corrector.m_axis.user_bits(), spec.arch() == Arch::Fast);
    }
    /// Takes a codeword and gives its message, a bit per beat.
    ///
    /// On every output beat, `tuser` has the failure flag in bit 0 and the corrected bits' count
    /// above.
    pub struct BchDecoder {
        /// Drops every codeword inside.
        pub rst: Wire<In>,
        /// Received bits, or soft values of which only the sign counts.
        pub s_axis: Sink::new(soft_bits, 0),
        /// Message bits.
        pub m_axis: Source::new(1, user_bits),
        blocks: Blocks::new(1, spec.n()),
        fast: Vec<ParallelLocator> = optional(fast, || ParallelLocator::new(spec)),
        least: Vec<SerialLocator> = optional(!fast, || SerialLocator::new(spec)),
        corrector: Corrector = corrector,
        slice: Slice::new(1, user_bits),
        in_message: Flag,
        advance, ready, offered, received: Wire<Local>,
        info: Int::new(spec.info()),
        sign: Int::new(soft_bits - 1),
    }
}

impl Logic for BchDecoder {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("BCH decoder. A locator finds the wrong positions, and the corrector flips them.");
        self.advance.next = self.slice.s_axis.tready.val();
        Stream::join(&mut self.s_axis, &mut self.blocks.s_axis);
        self.blocks.s_axis.tdata.next = self.s_axis.tdata.val() >> self.sign.val();
        self.blocks.m_axis.tready.next = self.advance.val() && self.ready.val();
        self.offered.next = self.blocks.m_axis.tvalid.val() && self.ready.val();
        self.received.next = self.blocks.m_axis.tdata.val().any();
        for i in 0..self.fast.len() {
            self.fast[i].take.next = self.offered.val();
            self.fast[i].received.next = self.received.val();
            self.fast[i].at_end.next = self.blocks.m_axis.tlast.val();
            self.fast[i].final_test.next = self.corrector.final_test.val();
            self.ready.next = self.fast[i].ready.val();
            self.corrector.tested.next = self.fast[i].tested.val();
            self.corrector.root.next = self.fast[i].root.val();
            self.corrector.slack.next = self.fast[i].slack.val();
        }
        for i in 0..self.least.len() {
            self.least[i].take.next = self.offered.val();
            self.least[i].received.next = self.received.val();
            self.least[i].at_end.next = self.blocks.m_axis.tlast.val();
            self.least[i].final_test.next = self.corrector.final_test.val();
            self.ready.next = self.least[i].ready.val();
            self.corrector.tested.next = self.least[i].tested.val();
            self.corrector.root.next = self.least[i].root.val();
            self.corrector.slack.next = self.least[i].slack.val();
        }
        self.corrector.store.next = self.offered.val() && self.in_message.val();
        self.corrector.received.next = self.received.val();
        Stream::join(&mut self.corrector.m_axis, &mut self.slice.s_axis);
        Stream::join(&mut self.slice.m_axis, &mut self.m_axis);

        if self.advance.val() && self.offered.val() {
            if self.blocks.position.val() == self.info.val() - 1 {
                self.in_message.next = false;
            }
            if self.blocks.m_axis.tlast.val() {
                self.in_message.next = true;
            }
        }
        if self.rst.val() {
            self.in_message.next = true;
        }
    }
}
