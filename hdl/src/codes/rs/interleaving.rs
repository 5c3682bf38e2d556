//! Takes a frame apart into its codewords, and puts their messages together again.

use crate::{codes::gf::Countdown, prelude::*};
use chipwright_golden::{
    codes::rs::{Config, Spec, timing},
    params::Arch,
};

block! {
    /// The walk down each column in turn of a table that is stored by rows, in one of `banks`.
    fn new(rows: usize, columns: usize, banks: usize) {
        let (size, bank_bits) = (rows * columns, Shape::up_to(banks - 1).bits);
        let offset_bits = Shape::up_to(size - 1).bits;
    }
    /// The addresses of a frame's symbols. It moves to the next on every advancing clock.
    struct Walk {
        pub rst, advance: Wire<In>,
        pub address: Bus<Out>::unsigned(bank_bits + offset_bits),
        /// The symbol is its column's last.
        pub column_ends: Wire<Out>,
        /// It is the frame's last.
        pub frame_ends: Wire<Out>,
        bank: Reg::unsigned(bank_bits),
        offset: Reg::unsigned(offset_bits),
        bottom, last: Flag,
        one_row: Switch::new(rows == 1),
        columns: Int::new(columns),
        last_row: Int::new(size - columns),
        last_but_one: Int::new(size - 1 - if rows == 1 { 1 } else { columns }),
        offset_bits: Int::new(offset_bits),
    }
}

impl Logic for Walk {
    #[hdl_gen]
    fn update(&mut self) {
        self.address.next = (self.bank.val() << self.offset_bits.val()) | self.offset.val();
        self.column_ends.next = self.one_row.val() || self.bottom.val();
        self.frame_ends.next = self.last.val();
        if self.advance.val() {
            self.last.next = self.offset.val() == self.last_but_one.val();
            self.bottom.next =
                !self.bottom.val() && self.offset.val() + self.columns.val() >= self.last_row.val();
            if self.last.val() {
                self.offset.next = 0.into();
                self.bank.next = self.bank.val() + 1;
            } else if self.column_ends.val() {
                self.offset.next = self.offset.val() - self.last_row.val() + 1;
            } else {
                self.offset.next = self.offset.val() + self.columns.val();
            }
        }
        if self.rst.val() {
            self.bank.next = 0.into();
            self.offset.next = 0.into();
            self.bottom.next = false;
            self.last.next = false;
        }
    }
}

block! {
    /// For a decoder of codewords whose `tuser` has `status_bits`.
    pub fn new(spec: &Spec, status_bits: usize) {
        let &Config { n, info, depth, symbol_bits: m, erasures, arch, .. } = spec.config();
        let (width, rest) = (m + usize::from(erasures), timing::frame_pace(spec).rest);
        let (apart, [_, count]) = (arch == Arch::Fast, timing::status(spec));
        let banks = 1 + usize::from(apart);
        let memory = |width: usize, symbols: usize| {
            Ram::new(Shape::unsigned(width), banks * symbols.next_power_of_two(), Storage::Auto)
        };
    }
    /// Stores a frame, feeds its codewords to their decoder, collects the messages, and sends them.
    ///
    /// In `fast`, all four go on at once, in two banks of two memories. In `small`, each message
    /// goes back where it came from, and the next frame waits.
    pub struct Interleaving {
        pub rst, advance: Wire<In>,
        /// Whole frames. `tready` leaves out `advance`.
        pub s_axis: Sink::new(width, 0),
        /// A frame's codewords, one after another.
        pub codewords: Source::new(width, 0),
        /// Their messages, each with its status.
        pub messages: Sink::new(m, status_bits),
        /// A frame's message. `tready` is ignored: `advance` stands for it.
        pub m_axis: Source::new(m, 1 + count.bits),
        rest: Vec<Countdown> = optional(rest > 0, || Countdown::new(rest)),
        frames: Ram = memory(width, n * depth),
        results: Vec<Ram> = optional(apart, || memory(m, info * depth)),
        store: Walk::new(1, n * depth, banks),
        feed: Walk::new(n, depth, banks),
        collect: Walk::new(info, depth, banks),
        send: Walk::new(1, info * depth, banks),
        feeding, fetched, fetched_last, offering, offering_last: Flag,
        offered: Reg::unsigned(width),
        sending, found, found_last, showing, showing_last: Flag,
        shown: Reg::unsigned(m),
        any_failed, failed: Flag,
        subtotal, corrected: Reg::unsigned(count.bits),
        total: Bus<Local>::unsigned(count.bits),
        result: Bus<Local>::unsigned(m),
        take, flows, fails: Wire<Local>,
        apart: Switch::new(apart),
    }
}

impl Logic for Interleaving {
    #[hdl_gen]
    fn update(&mut self) {
        self.s_axis.tready.next = true;
        for i in 0..self.rest.len() {
            self.rest[i].start.next = self.take.val() && self.store.frame_ends.val();
            self.s_axis.tready.next = !self.rest[i].busy.val();
        }
        self.take.next = self.s_axis.tvalid.val() && self.s_axis.tready.val();
        self.flows.next = self.codewords.tready.val() || !self.offering.val();
        self.store.advance.next = self.advance.val() && self.take.val();
        self.feed.advance.next = self.advance.val() && self.feeding.val() && self.flows.val();
        self.collect.advance.next = self.advance.val() && self.messages.tvalid.val();
        self.send.advance.next = self.advance.val() && self.sending.val();

        self.frames.write.next = self.store.advance.val();
        self.frames.write_address.next = self.store.address.val();
        self.frames.write_data.next = self.s_axis.tdata.val();
        self.frames.read.next = self.feed.advance.val();
        self.frames.read_address.next = self.feed.address.val();
        self.result.next = self.frames.read_data.val();
        if !self.apart.val() && self.messages.tvalid.val() {
            self.frames.write.next = self.advance.val();
            self.frames.write_address.next = self.collect.address.val();
            self.frames.write_data.next = self.messages.tdata.val();
        }
        if !self.apart.val() && self.sending.val() {
            self.frames.read.next = self.advance.val();
            self.frames.read_address.next = self.send.address.val();
        }
        for i in 0..self.results.len() {
            self.results[i].write.next = self.collect.advance.val();
            self.results[i].write_address.next = self.collect.address.val();
            self.results[i].write_data.next = self.messages.tdata.val();
            self.results[i].read.next = self.send.advance.val();
            self.results[i].read_address.next = self.send.address.val();
            self.result.next = self.results[i].read_data.val();
        }

        self.codewords.tvalid.next = self.offering.val();
        self.codewords.tdata.next = self.offered.val();
        self.codewords.tlast.next = self.offering_last.val();
        self.messages.tready.next = true;
        self.total.next = self.subtotal.val() + (self.messages.tuser.val() >> 1);
        self.fails.next = self.any_failed.val() || self.messages.tuser.val().get_bit(0);
        self.m_axis.tvalid.next = self.showing.val();
        self.m_axis.tdata.next = self.shown.val();
        self.m_axis.tlast.next = self.showing_last.val();
        self.m_axis.tuser.next = (self.corrected.val() << 1) | self.failed.val();

        if self.advance.val() {
            if self.flows.val() {
                self.feeding.next = self.feeding.val() && !self.feed.frame_ends.val();
                self.fetched.next = self.feeding.val();
                self.fetched_last.next = self.feed.column_ends.val();
                self.offering.next = self.fetched.val();
                self.offering_last.next = self.fetched_last.val();
                self.offered.next = self.frames.read_data.val();
            }
            if self.take.val() && self.store.frame_ends.val() {
                self.feeding.next = true;
            }
            self.sending.next = self.sending.val() && !self.send.frame_ends.val();
            self.found.next = self.sending.val();
            self.found_last.next = self.send.frame_ends.val();
            self.showing.next = self.found.val();
            self.showing_last.next = self.found_last.val();
            self.shown.next = self.result.val();
            if self.messages.tvalid.val() && self.messages.tlast.val() {
                self.subtotal.next = self.total.val();
                self.any_failed.next = self.fails.val();
                if self.collect.frame_ends.val() {
                    self.sending.next = true;
                    self.corrected.next = self.total.val();
                    self.failed.next = self.fails.val();
                    self.subtotal.next = 0.into();
                    self.any_failed.next = false;
                }
            }
        }
        if self.rst.val() {
            self.feeding.next = false;
            self.fetched.next = false;
            self.offering.next = false;
            self.sending.next = false;
            self.found.next = false;
            self.showing.next = false;
            self.subtotal.next = 0.into();
            self.any_failed.next = false;
        }
    }
}
