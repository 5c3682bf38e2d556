//! Takes the engines' words back in the order in which they were dealt.

use super::{dealer::MARKS, sizes::Sizes};
use crate::prelude::*;
use crate::stream::Ring;
use chipwright_golden::codes::conv::Wide;

block! {
    pub fn new(wide: &Wide, sizes: Sizes) {
        let record_bits = sizes.note_bits + 2 * sizes.values;
        let records = Ring::new(record_bits, MARKS, sizes.words, Storage::Auto);
        let pointer = records.tail.shape();
    }
    /// Follows the dealer's records. At one that opens a run, it waits for that run's engine.
    pub(super) struct Collector {
        pub rst, advance: Wire<In>,
        pub s_axis: Sink::new(record_bits, MARKS),
        /// A bit for each engine, as its ports of these names have.
        pub finished: Bus<In>::unsigned(wide.engines),
        pub claims, pops, picks: Bus<Out>::unsigned(wide.engines),
        /// It has begun a run.
        pub released: Wire<Out>,
        /// The record of the word that is being collected. `advance` stands for `tready`.
        pub m_axis: Source::new(record_bits, 0),
        records: Ring = records,
        tail: Reg::new(pointer),
        record: Reg::unsigned(record_bits),
        marks: Reg::unsigned(MARKS),
        waiting, last: Flag,
        /// A bit for the engine of the next run, and whether that has finished it.
        upcoming: Reg::unsigned(wide.engines),
        ready: Flag,
        goes, opening: Wire<Local>,
        /// A bit for the engine of the word's newest run, and for that of the run before.
        newest, before: Bus<Local>::unsigned(wide.engines),
        claiming, popping, picking: Reg::unsigned(wide.engines),
        opened: Flag,
        top_engine: Int::new(wide.engines - 1),
    }
}

impl Logic for Collector {
    #[hdl_gen]
    fn update(&mut self) {
        Stream::join(&mut self.s_axis, &mut self.records.s_axis);
        self.records.tail.next = self.tail.val();
        self.records.limit.next = self.tail.val();
        if self.s_axis.tvalid.val() {
            self.tail.next = self.tail.val() + 1;
        }
        self.goes.next = self.waiting.val() && (self.ready.val() || !self.marks.val().get_bit(0));
        self.records.m_axis.tready.next =
            !self.waiting.val() || (self.advance.val() && self.goes.val());
        if self.records.m_axis.tready.val() {
            self.waiting.next = self.records.m_axis.tvalid.val();
            self.record.next = self.records.m_axis.tdata.val();
            self.marks.next = self.records.m_axis.tuser.val();
            self.last.next = self.records.m_axis.tlast.val();
        }
        self.m_axis.tvalid.next = self.goes.val();
        self.m_axis.tdata.next = self.record.val();
        self.m_axis.tlast.next = self.last.val();

        self.opening.next = self.advance.val() && self.goes.val() && self.marks.val().get_bit(0);
        self.ready.next = (self.finished.val() & self.upcoming.val()).any() && !self.opening.val();
        self.opened.next = self.opening.val();
        self.claiming.next = 0.into();
        if self.opening.val() {
            self.claiming.next = self.upcoming.val();
            self.upcoming.next =
                (self.upcoming.val() << 1) | (self.upcoming.val() >> self.top_engine.val());
        }
        if self.marks.val().get_bit(0) {
            self.newest.next = self.upcoming.val();
        } else {
            self.newest.next =
                (self.upcoming.val() >> 1) | (self.upcoming.val() << self.top_engine.val());
        }
        self.before.next = (self.newest.val() >> 1) | (self.newest.val() << self.top_engine.val());
        if self.advance.val() {
            if !self.goes.val() {
                self.popping.next = 0.into();
            } else if self.marks.val().get_bit(1) {
                self.popping.next = self.newest.val() | self.before.val();
            } else {
                self.popping.next = self.newest.val();
            }
            if self.marks.val().get_bit(2) {
                self.picking.next = self.before.val();
            } else {
                self.picking.next = self.newest.val();
            }
        }
        self.claims.next = self.claiming.val();
        self.pops.next = self.popping.val();
        self.picks.next = self.picking.val();
        self.released.next = self.opened.val();
        if self.rst.val() {
            self.tail.next = 0.into();
            self.waiting.next = false;
            self.upcoming.next = 1.into();
            self.ready.next = false;
            self.opened.next = false;
            self.claiming.next = 0.into();
            self.popping.next = 0.into();
        }
    }
}
