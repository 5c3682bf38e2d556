//! The decoder that takes several steps on every clock, as [`Wide`] describes it.
//!
//! ```text
//!                    ┌──► Engine ──┐
//! Intake ──► Dealer ─┼──► Engine ──┼──► Collector ──► Checker ──► Slice
//!                    └──► records ─┘
//! ```
//!
//! An enable for the whole core would be its slowest net. So only the collector and the checker wait
//! for the slice. The rest never stops, and the intake lets in no more runs than the memories hold.

mod checker;
mod collector;
mod dealer;
mod engine;
mod feeder;
mod intake;
mod sizes;
mod tracer;

use crate::prelude::*;
use checker::Checker;
use chipwright_golden::{
    Code,
    codes::conv::{Spec, Wide},
};
use collector::Collector;
use dealer::Dealer;
use engine::Engine;
use intake::Intake;
use sizes::Sizes;

block! {
    /// The decoder of `spec`, in the shape `wide`.
    pub fn new(spec: &Spec, wide: &Wide) {
        let sizes = Sizes::new(spec, wide);
        let user_bits = wide.corrected.bits + wide.unused_bits.bits;
    }
    /// A soft-decision Viterbi decoder whose engines work on overlapping blocks.
    pub struct WideDecoder {
        /// Drops every frame inside.
        pub rst: Wire<In>,
        /// Soft values.
        pub s_axis: Sink::new(wide.lanes * spec.quantiser().bits(), wide.unused_lanes.bits),
        /// Message bits.
        pub m_axis: Source::new(wide.steps, user_bits),
        advance: Wire<Local>,
        intake: Intake::new(spec, wide, sizes),
        dealer: Dealer::new(wide, sizes),
        engines: Vec<Engine> = several(wide.engines, || Engine::new(spec, wide, sizes)),
        finished: Vec<Wire<Local>> = vec![Wire::default(); wide.engines],
        /// The bits of the engines so far. All but one give zeros.
        found: Vec<Bus<Local>> = vec![Bus::unsigned(wide.steps); wide.engines + 1],
        collector: Collector::new(wide, sizes),
        checker: Checker::new(spec, wide, sizes),
        slice: Slice::new(wide.steps, user_bits),
    }
}

impl Logic for WideDecoder {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Viterbi decoder. Its engines take turns at overlapping blocks of a frame.");
        self.advance.next = self.slice.s_axis.tready.val();
        Stream::join(&mut self.s_axis, &mut self.intake.s_axis);
        Stream::join(&mut self.intake.m_axis, &mut self.dealer.s_axis);
        self.intake.room.next = self.dealer.room.val();
        self.dealer.released.next = self.collector.released.val();
        Stream::join(&mut self.dealer.m_axis, &mut self.collector.s_axis);

        self.found[0].next = 0.into();
        for i in 0..self.engines.len() {
            self.engines[i].word.next = self.dealer.word.val();
            self.engines[i].takes.next = self.dealer.takes.val().get_bit(i);
            self.engines[i].closes.next = self.dealer.closes.val().get_bit(i);
            self.finished[i].next = self.engines[i].finished.val();
            self.engines[i].claim.next = self.collector.claims.val().get_bit(i);
            self.engines[i].pop.next = self.collector.pops.val().get_bit(i);
            self.engines[i].pick.next = self.collector.picks.val().get_bit(i);
            self.found[i + 1].next = self.found[i].val() | self.engines[i].found.val();
        }
        self.collector.finished.next = self.finished.val();

        Stream::join(&mut self.collector.m_axis, &mut self.checker.s_axis);
        self.checker.found.next = self.found[self.engines.len()].val();
        Stream::join(&mut self.checker.m_axis, &mut self.slice.s_axis);
        Stream::join(&mut self.slice.m_axis, &mut self.m_axis);
    }
}
