//! The decoder's top.

use super::{layout::final_lanes, search::Search, syndromes::Syndromes};
use crate::{
    codes::gf::{Corrector, Countdown, Solver, Words},
    prelude::*,
    stream::Blocks,
};
use chipwright_golden::{
    Code,
    codes::bch::{
        Spec,
        timing::{self, Timing},
    },
};

block! {
    /// The decoder of `spec`, which has more than one lane.
    pub fn new(spec: &Spec) {
        let (lanes, soft_bits, timing) = (spec.lanes(), spec.quantiser().bits(), Timing::of(spec));
        let beats = spec.n().div_ceil(lanes);
        let corrector = Corrector::new(Words {
            width: lanes,
            beats,
            message: spec.info().div_ceil(lanes),
            held: timing.codewords_inside(),
            capacity: spec.correctable(),
            binary: true,
        });
        let user_bits = corrector.m_axis.user_bits();
    }
    /// Takes a codeword and gives its message, several bits per beat.
    ///
    /// On every output beat, `tuser` has the failure flag in bit 0 and the corrected bits' count
    /// above.
    pub struct WideBchDecoder {
        /// Drops every codeword inside.
        pub rst: Wire<In>,
        /// Received bits, or soft values of which only the sign counts; the first lowest.
        pub s_axis: Sink::new(lanes * soft_bits, 0),
        /// Message bits, the first lowest.
        pub m_axis: Source::new(lanes, user_bits),
        blocks: Blocks::new(lanes, beats),
        rest: Vec<Countdown> = optional(timing.rest > 0, || Countdown::new(timing.rest)),
        syndromes: Syndromes::new(spec),
        solver: Solver::new(spec.field(), timing::folding(spec), 0),
        search: Search::new(spec),
        corrector: Corrector = corrector,
        slice: Slice::new(lanes, user_bits),
        signs: Vec<Wire<Local>> = vec![Wire::default(); lanes],
        received: Reg::unsigned(lanes),
        taken, first, last, complete: Flag,
        length: Reg::up_to(spec.correctable()),
        too_long: Flag,
        advance, ready, take: Wire<Local>,
        soft_bits: Int::new(soft_bits),
        /// The lanes that a codeword, and its message, have in their last beats.
        word_lanes: Int::new(final_lanes(spec, spec.n())),
        message_lanes: Int::new(final_lanes(spec, spec.info())),
    }
}

impl Logic for WideBchDecoder {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("BCH decoder. Syndromes, the key equation and the search each take a fixed time.");
        self.advance.next = self.slice.s_axis.tready.val();
        for i in 0..self.signs.len() {
            self.signs[i].next =
                self.s_axis.tdata.val().get_bit((i + 1) * self.soft_bits.val() - 1);
        }
        Stream::join(&mut self.s_axis, &mut self.blocks.s_axis);
        self.blocks.s_axis.tdata.next = self.signs.val();
        self.ready.next = true;
        for i in 0..self.rest.len() {
            self.rest[i].start.next = self.take.val() && self.blocks.m_axis.tlast.val();
            self.ready.next = !self.rest[i].busy.val();
        }
        self.blocks.m_axis.tready.next = self.advance.val() && self.ready.val();
        self.take.next = self.blocks.m_axis.tvalid.val() && self.ready.val();

        self.syndromes.take.next = self.taken.val();
        self.syndromes.received.next = self.received.val();
        self.syndromes.at_start.next = self.first.val();
        self.solver.start.next = self.complete.val();
        self.solver.erasure.next = 0.into();
        for i in 0..self.solver.syndromes.len() {
            self.solver.syndromes[i].next = self.syndromes.values[i].val();
        }
        self.search.load.next = self.solver.solved.val();
        for i in 0..self.search.locator.len() {
            self.search.locator[i].next = self.solver.locator[i].val();
        }
        self.corrector.take.next = self.taken.val();
        self.corrector.received.next = self.received.val();
        self.corrector.at_end.next = self.last.val();
        self.corrector.tested.next = self.search.tested.val();
        self.corrector.final_test.next = self.search.final_test.val();
        self.corrector.error.next = self.search.roots.val();
        self.corrector.root.next = 0.into();
        self.corrector.length.next = self.length.val();
        self.corrector.hopeless.next = self.too_long.val();
        Stream::join(&mut self.corrector.m_axis, &mut self.slice.s_axis);
        if self.corrector.m_axis.tlast.val() {
            self.slice.s_axis.tdata.next =
                bits(self.corrector.m_axis.tdata.val(), self.message_lanes.val());
        }
        Stream::join(&mut self.slice.m_axis, &mut self.m_axis);

        if self.advance.val() {
            self.taken.next = self.take.val();
            self.received.next = self.blocks.m_axis.tdata.val();
            if self.blocks.m_axis.tlast.val() {
                self.received.next = bits(self.blocks.m_axis.tdata.val(), self.word_lanes.val());
            }
            self.last.next = self.blocks.m_axis.tlast.val();
            self.complete.next = self.taken.val() && self.last.val();
            if self.taken.val() {
                self.first.next = self.last.val();
            }
            if self.solver.solved.val() {
                self.length.next = self.solver.length.val();
                self.too_long.next = self.solver.too_long.val();
            }
        }
        if self.rst.val() {
            self.taken.next = false;
            self.first.next = true;
            self.complete.next = false;
        }
    }
}
