//! The encoder.

use crate::codes::padder::Padder;
use crate::prelude::*;
use chipwright_golden::codes::ldpc::Spec;

/// For each block of `z` positions that holds message bits, what its first bit adds to the parity bits
/// that are still to come.
fn table(spec: &Spec, z: usize) -> Vec<Word> {
    let row = |(bit, &position): (usize, &usize)| {
        let later =
            spec.parity_of(position).into_iter().take(spec.n().next_multiple_of(z) - spec.info());
        later.skip(position - bit).rev().fold(Word::from(0), |row, one| (row << 1) | one)
    };
    spec.message_positions().iter().enumerate().step_by(z).map(row).collect()
}

block! {
    pub fn new(spec: &Spec) {
        let z = spec.generator_circulant();
        let (blocks, sums) = (spec.n().div_ceil(z), (spec.n().next_multiple_of(z) - spec.info()).max(1));
        let is_message = |block: usize| spec.message_positions().binary_search(&(block % blocks * z)).is_ok();
        let tops = (0..sums / z).fold(Word::from(0), |tops, _| (tops << z) | (Word::from(1) << (z - 1)));
    }
    /// A systematic encoder. The generator is made of circulants, so the sums turn by a place for each
    /// message bit, and a row of the table serves a whole block.
    pub struct LdpcEncoder {
        pub rst: Wire<In>,
        pub s_axis: Sink::new(1, 0),
        pub m_axis: Source::new(1, 0),
        slice: Slice::new(1, 0),
        padder: Padder::new(1),
        table: Rom::new(Shape::unsigned(sums), table(spec, z), Storage::Auto),
        /// For each block, whether the next holds message bits.
        next_is_message: Vec<Switch> = Switch::table((1..=blocks).map(is_message)),
        advance, moves, block_ends, word_ends: Wire<Local>,
        place: Reg::up_to(z - 1),
        block: Reg::up_to(blocks - 1),
        row: Reg::up_to(spec.info() / z - 1),
        in_message: Flag,
        /// A position's way through the two stages.
        valid, last: Reg::unsigned(2),
        message, bit: Flag,
        /// The parity bits that are still to come, the next one lowest.
        sums: Reg::unsigned(sums),
        added: Bus<Local>::unsigned(sums),
        /// The second stage's bit.
        sent: Flag,
        tops: Const::new(tops.clone()),
        others: Const::new((Word::from(1) << sums) - 1 - tops),
        /// Whether sums are left over, since part of a block is not sent.
        clears: Switch::new(!spec.n().is_multiple_of(z)),
        last_place: Int::new(z - 1),
        last_row: Int::new(spec.info() / z - 1),
        last_block: Int::new(blocks - 1),
        final_place: Int::new((spec.n() - 1) % z),
    }
}

impl Logic for LdpcEncoder {
    #[hdl_gen]
    fn update(&mut self) {
        Stream::join(&mut self.s_axis, &mut self.padder.s_axis);
        Stream::join(&mut self.slice.m_axis, &mut self.m_axis);
        self.advance.next = self.slice.s_axis.tready.val();
        self.block_ends.next = self.place.val() == self.last_place.val();
        self.word_ends.next =
            self.block.val() == self.last_block.val() && self.place.val() == self.final_place.val();
        self.padder.ready.next = self.advance.val() && self.in_message.val();
        self.padder.last.next = self.block_ends.val() && self.row.val() == self.last_row.val();
        self.moves.next = self.padder.taken.val() || !self.in_message.val();
        self.table.read.next = self.advance.val();
        self.table.read_address.next = self.row.val();
        self.added.next = self.sums.val();
        if self.bit.val() {
            self.added.next = self.sums.val() ^ self.table.read_data.val();
        }
        self.slice.s_axis.tvalid.next = self.valid.val().get_bit(1);
        self.slice.s_axis.tlast.next = self.last.val().get_bit(1);
        self.slice.s_axis.tdata.next = self.sent.val().into();
        if self.advance.val() {
            self.valid.next = (self.valid.val() << 1) | self.moves.val();
            self.last.next = (self.last.val() << 1) | self.word_ends.val();
            self.message.next = self.in_message.val();
            self.bit.next = self.padder.data.val().any();
            if self.moves.val() {
                self.place.next = self.place.val() + 1;
                if self.block_ends.val() || self.word_ends.val() {
                    self.place.next = 0.into();
                    self.block.next = self.block.val() + 1;
                    self.in_message.next = self.next_is_message[self.block.val().index()].val();
                    self.row.next = self.row.val() + self.in_message.val();
                }
                if self.word_ends.val() {
                    self.block.next = 0.into();
                    self.row.next = 0.into();
                }
            }
            if self.valid.val().get_bit(0) {
                if self.message.val() {
                    self.sent.next = self.bit.val();
                    self.sums.next = ((self.added.val() >> 1) & self.others.val())
                        | ((self.added.val() << self.last_place.val()) & self.tops.val());
                } else {
                    self.sent.next = self.sums.val().get_bit(0);
                    self.sums.next = self.sums.val() >> 1;
                }
                if self.clears.val() && self.last.val().get_bit(0) {
                    self.sums.next = 0.into();
                }
            }
        }
        if self.rst.val() {
            self.place.next = 0.into();
            self.block.next = 0.into();
            self.row.next = 0.into();
            self.in_message.next = true;
            self.valid.next = 0.into();
            self.sums.next = 0.into();
        }
    }
}
