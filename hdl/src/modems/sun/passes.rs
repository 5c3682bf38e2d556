//! The way from a coded frame's symbols to its bits.

use crate::codes::conv::Decoder;
use crate::prelude::*;
use chipwright_golden::{
    codes::conv::interleaver::{BLOCK_STEPS, source},
    modems::sun::frame,
};

block! {
    pub fn new() {}
    /// Keeps the latest pairs of symbols, and decodes from the frame's start as often as it is
    /// told. It undoes whitening and interleaving as it reads.
    pub(super) struct Passes {
        pub rst: Wire<In>,
        pub start, recursive: Wire<In>,
        /// The frame is not interleaved.
        pub plain: Wire<In>,
        /// Read at the start, as are the next two.
        pub whitened: Wire<In>,
        pub message_bits: Bus<In>::unsigned(15),
        /// Otherwise the tail is erased.
        pub terminated: Wire<In>,
        pub write: Wire<In>,
        /// Its whitening mask above its soft value.
        pub symbol: Bus<In>::unsigned(5),
        /// The symbols before it.
        pub count: Bus<In>::unsigned(16),
        pub valid, decoded: Wire<Out>,
        memory: Ram::new(Shape::unsigned(10), 4 * BLOCK_STEPS, Storage::Auto),
        decoder: Decoder::new(&frame::switched(false)),
        earlier: Reg::unsigned(5),
        step, tail, available: Reg::unsigned(15),
        running, unmasks, keeps_tail, fetched, erased, closes, shown: Flag,
        in_tail, fetch: Wire<Local>,
        place: Bus<Local>::unsigned(4),
        values: Vec<Reg> = vec![Reg::unsigned(4); 2],
        sources: Vec<Const> = Const::table((0..BLOCK_STEPS).map(source)),
    }
}

impl Logic for Passes {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Feeds the decoder from a ring of pairs, undoing whitening and interleaving.");
        self.memory.write.next = self.write.val() && self.count.val().get_bit(0);
        self.memory.write_address.next = self.count.val() >> 1;
        self.memory.write_data.next = (self.symbol.val() << 5) | self.earlier.val();
        if self.write.val() {
            self.earlier.next = self.symbol.val();
        }
        self.place.next = self.step.val();
        if self.plain.val() {
            self.available.next = self.count.val() >> 1;
            self.memory.read_address.next = self.step.val();
        } else {
            self.available.next = (self.count.val() >> 5) << 4;
            self.memory.read_address.next =
                ((self.step.val() >> 4) << 4) | self.sources[self.place.val().index()].val();
        }
        self.in_tail.next = self.step.val() >= self.tail.val();
        self.fetch.next = self.running.val()
            && !self.fetched.val()
            && !self.shown.val()
            && (self.step.val() < self.available.val()
                || (self.in_tail.val() && !self.keeps_tail.val()));
        self.memory.read.next = self.fetch.val();
        self.fetched.next = self.fetch.val();
        if self.fetch.val() {
            self.step.next = self.step.val() + 1;
            self.erased.next = self.in_tail.val() && !self.keeps_tail.val();
            self.closes.next = self.in_tail.val() && self.step.val().get_bit(1);
            self.running.next = !(self.in_tail.val() && self.step.val().get_bit(1));
        }
        for i in 0..2 {
            if self.erased.val() {
                self.values[i].next = 0.into();
            } else if self.unmasks.val() && self.memory.read_data.val().get_bit(5 * i + 4) {
                self.values[i].next = -(self.memory.read_data.val() >> (5 * i));
            } else {
                self.values[i].next = self.memory.read_data.val() >> (5 * i);
            }
        }
        self.shown.next =
            self.fetched.val() || (self.shown.val() && !self.decoder.s_axis.tready.val());
        self.decoder.s_axis.tvalid.next = self.shown.val();
        self.decoder.s_axis.tdata.next = self.values.val();
        self.decoder.s_axis.tlast.next = self.closes.val();
        self.decoder.s_axis.tuser.next = self.recursive.val().into();
        self.decoder.m_axis.tready.next = true;
        self.valid.next = self.decoder.m_axis.tvalid.val();
        self.decoded.next = self.decoder.m_axis.tdata.val().any();
        if self.start.val() {
            self.running.next = true;
            self.step.next = 0.into();
            self.tail.next = self.message_bits.val();
            self.unmasks.next = self.whitened.val();
            self.keeps_tail.next = self.terminated.val();
        }
        if self.rst.val() {
            self.running.next = false;
            self.fetched.next = false;
            self.shown.next = false;
        }
    }
}
