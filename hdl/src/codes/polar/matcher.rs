//! Rate matching, and its undoing.

use super::padder::Padder;
use crate::kernel::shape::log2;
use crate::prelude::*;
use chipwright_golden::codes::polar::Pass;

block! {
    pub fn new(pass: &Pass) {
        let Pass { n, item_bits, lanes, written, read, sub_blocks, .. } = pass.clone();
        let item = Shape::signed(item_bits);
    }
    /// Stores a frame, adding up items that come round again, and reads it with its sub-blocks in another
    /// order. An item before those that were stored reads as an erasure, and one after them as a sure 0.
    pub struct Matcher {
        pub rst: Wire<In>,
        pub s_axis: Sink::new(item_bits, 0),
        pub m_axis: Source::new(lanes * item_bits, 0),
        slice: Slice::new(lanes * item_bits, 0),
        padder: Padder::new(item_bits),
        memory: Ram::new(item, n, Storage::Auto),
        advance: Wire<Local>,
        writer: Reg::up_to(written.end - 1),
        reader: Reg::up_to(read.end - 1),
        place: Bus<Local>::up_to(n - 1),
        sub_block: Bus<Local>::unsigned(5),
        /// An item is to be stored, it adds to an earlier one, and it is the frame's last.
        storing, adding, closing: Flag,
        stored_at: Reg::up_to(n - 1),
        stored: Reg::new(item),
        sum: Bus<Local>::signed(item_bits + 1),
        reading, fetched, fetched_last, ends_beat, punctured, shortened, valid, last: Flag,
        shown: Bus<Local>::unsigned(item_bits),
        beat: Reg::unsigned(lanes * item_bits),
        sub_blocks: Vec<Const> = Const::table(sub_blocks),
        repeats: Switch::new(written.len() > n),
        n: Int::new(n),
        low_bits: Int::new(log2(n / 32)),
        item_bits: Int::new(item_bits),
        last_lane: Int::new(lanes - 1),
        top: Int::new((1 << (item_bits - 1)) - 1),
        bottom: Const::new(1 - (1_i32 << (item_bits - 1))),
        first_written: Int::new(written.start),
        last_written: Int::new(written.end - 1),
        first_read: Int::new(read.start),
        last_read: Int::new(read.end - 1),
    }
}

impl Logic for Matcher {
    #[hdl_gen]
    fn update(&mut self) {
        Stream::join(&mut self.s_axis, &mut self.padder.s_axis);
        Stream::join(&mut self.slice.m_axis, &mut self.m_axis);
        self.advance.next = self.slice.s_axis.tready.val();
        self.padder.ready.next = self.advance.val() && !self.closing.val() && !self.reading.val();
        self.padder.last.next = self.writer.val() == self.last_written.val();
        self.sub_block.next = self.reader.val() >> self.low_bits.val();
        self.place.next = (self.sub_blocks[self.sub_block.val().index()].val()
            << self.low_bits.val())
            | bits(self.reader.val(), self.low_bits.val());
        self.memory.read.next = self.advance.val() && self.reading.val();
        self.memory.read_address.next = self.place.val();
        if self.repeats.val() && self.padder.taken.val() {
            self.memory.read.next = true;
            self.memory.read_address.next = self.writer.val();
        }
        self.sum.next = self.memory.read_data.val() + self.stored.val();
        self.memory.write.next = self.advance.val() && self.storing.val();
        self.memory.write_address.next = self.stored_at.val();
        self.memory.write_data.next = self.stored.val();
        if self.repeats.val() && self.adding.val() {
            self.memory.write_data.next = self.sum.val();
            if self.sum.val() > self.top.val() {
                self.memory.write_data.next = self.top.val().into();
            } else if self.sum.val() + self.top.val() < 0 {
                self.memory.write_data.next = self.bottom.val();
            }
        }
        self.shown.next = self.memory.read_data.val();
        if self.punctured.val() {
            self.shown.next = 0.into();
        } else if self.shortened.val() {
            self.shown.next = self.top.val().into();
        }
        self.slice.s_axis.tvalid.next = self.valid.val();
        self.slice.s_axis.tlast.next = self.last.val();
        self.slice.s_axis.tdata.next = self.beat.val();
        if self.advance.val() {
            self.storing.next = self.padder.taken.val();
            self.closing.next = self.padder.taken.val() && self.padder.last.val();
            self.adding.next = self.writer.val() >= self.n.val();
            self.stored_at.next = self.writer.val();
            self.stored.next = self.padder.data.val();
            if self.padder.taken.val() {
                self.writer.next = self.writer.val() + 1;
            }
            self.reader.next = self.reader.val() + 1;
            self.fetched.next = self.reading.val();
            self.fetched_last.next = self.reader.val() == self.last_read.val();
            self.ends_beat.next =
                (self.reader.val() & self.last_lane.val()) == self.last_lane.val();
            self.punctured.next = self.place.val() < self.first_written.val();
            self.shortened.next = self.place.val() > self.last_written.val();
            if self.reader.val() == self.last_read.val() {
                self.reading.next = false;
            }
            if self.closing.val() {
                self.writer.next = self.first_written.val().into();
                self.reader.next = self.first_read.val().into();
                self.reading.next = true;
            }
            self.valid.next = self.fetched.val() && self.ends_beat.val();
            self.last.next = self.fetched_last.val();
            self.beat.next = (self.beat.val() >> self.item_bits.val())
                | (self.shown.val() << (self.last_lane.val() * self.item_bits.val()));
        }
        if self.rst.val() {
            self.writer.next = self.first_written.val().into();
            self.storing.next = false;
            self.closing.next = false;
            self.reading.next = false;
            self.fetched.next = false;
            self.valid.next = false;
        }
    }
}
