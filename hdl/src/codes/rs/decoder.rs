//! The decoder's top.

use super::{interleaving::Interleaving, word::WordDecoder};
use crate::{prelude::*, stream::Blocks};
use chipwright_golden::codes::rs::{Spec, timing};

block! {
    /// The decoder of `spec`.
    pub fn new(spec: &Spec) {
        let (m, flag_bits) = (spec.field().bits(), timing::erased(spec).bits);
        let user_bits = timing::status(spec).iter().map(|field| field.bits).sum();
        let (words, interleaved) = (WordDecoder::new(spec), spec.config().depth > 1);
        let interleaving = || Interleaving::new(spec, words.m_axis.user_bits());
    }
    /// Takes a frame and gives its message, a symbol per beat.
    ///
    /// On every output beat, `tuser` has the failure flag in bit 0 and the corrected bits' count
    /// above.
    pub struct RsDecoder {
        /// Drops every frame inside.
        pub rst: Wire<In>,
        /// Received symbols. Any `tuser` marks an erased one.
        pub s_axis: Sink::new(m, flag_bits),
        /// Message symbols.
        pub m_axis: Source::new(m, user_bits),
        blocks: Blocks::new(m + flag_bits, spec.frame_symbols()),
        interleaving: Vec<Interleaving> = optional(interleaved, interleaving),
        words: WordDecoder = words,
        slice: Slice::new(m, user_bits),
        advance, ready: Wire<Local>,
        m: Int::new(m),
    }
}

impl Logic for RsDecoder {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Reed-Solomon decoder. A message leaves once its whole codeword is judged.");
        self.advance.next = self.slice.s_axis.tready.val();
        Stream::join(&mut self.s_axis, &mut self.blocks.s_axis);
        self.blocks.s_axis.tdata.next =
            (self.s_axis.tuser.val() << self.m.val()) | self.s_axis.tdata.val();
        Stream::join(&mut self.blocks.m_axis, &mut self.words.s_axis);
        Stream::join(&mut self.words.m_axis, &mut self.slice.s_axis);
        self.ready.next = self.words.s_axis.tready.val();
        for i in 0..self.interleaving.len() {
            Stream::join(&mut self.blocks.m_axis, &mut self.interleaving[i].s_axis);
            self.ready.next = self.interleaving[i].s_axis.tready.val();
            Stream::join(&mut self.interleaving[i].codewords, &mut self.words.s_axis);
            Stream::join(&mut self.words.m_axis, &mut self.interleaving[i].messages);
            Stream::join(&mut self.interleaving[i].m_axis, &mut self.slice.s_axis);
        }
        self.blocks.m_axis.tready.next = self.advance.val() && self.ready.val();
        Stream::join(&mut self.slice.m_axis, &mut self.m_axis);
    }
}
