//! Cores for any CRC, a byte or a bit per clock.
//!
//! Their register holds the check sequence of the items so far just as it is sent, with the first item
//! in the low bits. So one shifts it out and the other compares it, whatever the CRC's orders.

use crate::prelude::*;
use chipwright_golden::codes::crc::General;

/// `word`, which has a bit for each of the CRC's, backwards.
fn reversed(spec: &General, word: u64) -> u64 {
    word.reverse_bits() >> (64 - spec.width())
}

/// The check sequence of no items.
fn empty(spec: &General) -> u64 {
    spec.as_sent(spec.checksum(&[]))
}

block! {
    fn new(spec: &General) {
        let (config, width, item) = (spec.config(), spec.width(), spec.item_bits());
        let taps = |row| super::taps(reversed(spec, config.crc_poly), item, row);
        // Reversing bits or bytes undoes itself, so one table serves both ways.
        let place = |bit: usize| {
            let value = if config.reflect_out == Some(true) { bit } else { width - 1 - bit };
            spec.as_sent(1 << value).trailing_zeros() as usize
        };
        let lane = |time: usize| if config.reflect { time } else { item - 1 - time };
    }
    /// Moves a check sequence on by one item. It has no clock.
    struct Step {
        /// The sequence before, as it is sent.
        pub before: Bus<In>::unsigned(width),
        /// The item.
        pub item: Bus<In>::unsigned(item),
        /// The sequence after.
        pub after: Bus<Out>::unsigned(width),
        /// The remainder, with its highest power in bit 0.
        remainder, divided: Bus<Local>::unsigned(width),
        plain: Bus<Local>::unsigned(width),
        feedback: Bus<Local>::unsigned(item),
        entering: Vec<Wire<Local>> = vec![Wire::default(); item],
        gathered, flips, placed: Vec<Wire<Local>> = vec![Wire::default(); width],
        taps: Vec<Const> = Const::table((0..width).map(taps)),
        places: Vec<Int> = Int::table((0..width).map(place)),
        lanes: Vec<Int> = Int::table((0..item).map(lane)),
        inversion: Const::new(spec.as_sent(config.xor_out)),
        item_bits: Int::new(item),
    }
}

impl Logic for Step {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Divides by the polynomial, for every bit of an item at once.");
        self.plain.next = self.before.val() ^ self.inversion.val();
        for i in 0..self.gathered.len() {
            self.gathered[i].next = self.plain.val().get_bit(self.places[i].val());
        }
        self.remainder.next = self.gathered.val();
        for i in 0..self.entering.len() {
            self.entering[i].next = self.item.val().get_bit(self.lanes[i].val());
        }
        self.feedback.next = self.remainder.val() ^ self.entering.val();
        for i in 0..self.flips.len() {
            self.flips[i].next = (self.feedback.val() & self.taps[i].val()).xor();
        }
        self.divided.next = (self.remainder.val() >> self.item_bits.val()) ^ self.flips.val();
        for i in 0..self.placed.len() {
            self.placed[i].next = self.divided.val().get_bit(self.places[i].val());
        }
        self.after.next = self.placed.val() ^ self.inversion.val();
    }
}

block! {
    /// The core for `spec`.
    pub fn new(spec: &General) {
        let (item, items) = (spec.item_bits(), spec.width() / spec.item_bits());
    }
    /// Passes a frame on, and appends its CRC.
    pub struct CrcAppender {
        /// Drops the frame.
        pub rst: Wire<In>,
        /// The message.
        pub s_axis: Sink::new(item, 0),
        /// The message and its CRC.
        pub m_axis: Source::new(item, 0),
        slice: Slice::new(item, 0),
        step: Step::new(spec),
        /// The CRC so far, with the item that is sent first in the low bits.
        sum: Reg::unsigned(spec.width()),
        appending: Flag,
        sent: Reg::up_to(items - 1),
        ending: Wire<Local>,
        empty: Const::new(empty(spec)),
        item_bits: Int::new(item),
        final_item: Int::new(items - 1),
    }
}

impl Logic for CrcAppender {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Appends a CRC.");
        Stream::join(&mut self.s_axis, &mut self.slice.s_axis);
        Stream::join(&mut self.slice.m_axis, &mut self.m_axis);
        self.step.before.next = self.sum.val();
        self.step.item.next = self.s_axis.tdata.val();
        self.ending.next = self.appending.val() && self.sent.val() == self.final_item.val();
        self.slice.s_axis.tlast.next = self.ending.val();
        if self.appending.val() {
            self.s_axis.tready.next = false;
            self.slice.s_axis.tvalid.next = true;
            self.slice.s_axis.tdata.next = self.sum.val();
            if self.slice.s_axis.tready.val() {
                self.sent.next = self.sent.val() + 1;
                self.sum.next = self.sum.val() >> self.item_bits.val();
            }
        } else if self.s_axis.tvalid.val() && self.slice.s_axis.tready.val() {
            self.sum.next = self.step.after.val();
            self.appending.next = self.s_axis.tlast.val();
        }
        if self.rst.val() || (self.ending.val() && self.slice.s_axis.tready.val()) {
            self.sum.next = self.empty.val();
            self.appending.next = false;
            self.sent.next = 0.into();
        }
    }
}

block! {
    /// The core for `spec`.
    pub fn new(spec: &General) {
        let (item, items) = (spec.item_bits(), spec.width() / spec.item_bits());
    }
    /// Strips a frame's CRC, and sets `tuser` with the final item if it was wrong.
    pub struct CrcChecker {
        /// Drops the frame.
        pub rst: Wire<In>,
        /// The message and its CRC.
        pub s_axis: Sink::new(item, 0),
        /// The message.
        pub m_axis: Source::new(item, 1),
        slice: Slice::new(item, 1),
        step: Step::new(spec),
        /// The latest items, which may yet be the CRC.
        held: Reg::unsigned(spec.width()),
        /// The CRC of the items before those.
        sum: Reg::unsigned(spec.width()),
        /// How many items of this frame are held.
        filled: Reg::up_to(items),
        full: Wire<Local>,
        leaving: Reg::unsigned(item),
        is_message, valid, ended: Flag,
        empty: Const::new(empty(spec)),
        item_bits: Int::new(item),
        items: Int::new(items),
        top: Int::new(spec.width() - item),
    }
}

impl Logic for CrcChecker {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Checks and strips a CRC. Items wait until they cannot be part of it.");
        Stream::join(&mut self.slice.m_axis, &mut self.m_axis);
        self.s_axis.tready.next = self.slice.s_axis.tready.val();
        self.slice.s_axis.tvalid.next = self.valid.val();
        self.slice.s_axis.tdata.next = self.leaving.val();
        self.slice.s_axis.tlast.next = self.ended.val();
        self.slice.s_axis.tuser.next = (self.ended.val()
            && (self.sum.val() != self.held.val() || !self.is_message.val()))
        .into();
        self.step.before.next = self.sum.val();
        self.step.item.next = self.held.val();
        self.full.next = self.filled.val() == self.items.val();
        if self.slice.s_axis.tready.val() {
            self.valid.next =
                self.s_axis.tvalid.val() && (self.full.val() || self.s_axis.tlast.val());
            self.ended.next = self.s_axis.tlast.val();
            self.is_message.next = self.full.val();
            if self.s_axis.tvalid.val() {
                self.held.next = (self.held.val() >> self.item_bits.val())
                    | (self.s_axis.tdata.val() << self.top.val());
                if self.full.val() {
                    self.leaving.next = self.held.val();
                    self.sum.next = self.step.after.val();
                } else {
                    self.leaving.next = 0.into();
                    self.sum.next = self.empty.val();
                    self.filled.next = self.filled.val() + 1;
                }
                if self.s_axis.tlast.val() {
                    self.filled.next = 0.into();
                }
            }
        }
        if self.rst.val() {
            self.filled.next = 0.into();
            self.valid.next = false;
        }
    }
}
