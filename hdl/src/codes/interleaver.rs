//! The block interleaver. With rows and columns exchanged, it is its own deinterleaver.

use crate::{prelude::*, stream::Blocks};

block! {
    /// For items of `bits`, in at least 2 rows and 2 columns.
    pub fn new(bits: usize, rows: usize, columns: usize) {
        let address = Shape::up_to(rows * columns - 1);
    }
    /// Writes a block by rows and reads it by columns, an item per clock. One half of its memory
    /// fills while the other empties.
    pub struct Transposer {
        /// Drops the blocks inside.
        pub rst: Wire<In>,
        /// Items, row by row.
        pub s_axis: Sink::new(bits, 0),
        /// Items, column by column, with `tlast` on a block's last.
        pub m_axis: Source::new(bits, 0),
        blocks: Blocks::new(bits, rows * columns),
        memory: Ram::new(Shape::unsigned(bits), 2 << address.bits, Storage::Auto),
        slice: Slice::new(bits, 0),
        bank: Reg::unsigned(1),
        address: Reg::new(address),
        /// Where the next column starts.
        next_top: Reg::up_to(columns),
        reading, showing, showing_last: Flag,
        advance, final_item: Wire<Local>,
        rows: Int::new(rows),
        columns: Int::new(columns),
        address_bits: Int::new(address.bits),
    }
}

impl Logic for Transposer {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Writes a block by rows, and reads it by columns while the next is written.");
        Stream::join(&mut self.s_axis, &mut self.blocks.s_axis);
        Stream::join(&mut self.slice.m_axis, &mut self.m_axis);
        self.advance.next = self.slice.s_axis.tready.val();
        self.blocks.m_axis.tready.next = self.advance.val();
        self.memory.write.next = self.advance.val() && self.blocks.m_axis.tvalid.val();
        self.memory.write_address.next =
            (self.bank.val() << self.address_bits.val()) | self.blocks.position.val();
        self.memory.write_data.next = self.blocks.m_axis.tdata.val();
        self.memory.read.next = self.advance.val();
        self.memory.read_address.next =
            ((self.bank.val() ^ 1) << self.address_bits.val()) | self.address.val();
        self.slice.s_axis.tvalid.next = self.showing.val();
        self.slice.s_axis.tdata.next = self.memory.read_data.val();
        self.slice.s_axis.tlast.next = self.showing_last.val();
        self.final_item.next = self.address.val() == self.rows.val() * self.columns.val() - 1;

        if self.advance.val() {
            self.showing.next = self.reading.val();
            self.showing_last.next = self.final_item.val();
            if !self.reading.val() || self.final_item.val() {
                self.reading.next = false;
                self.address.next = 0.into();
                self.next_top.next = 1.into();
            } else if self.address.val() >= (self.rows.val() - 1) * self.columns.val() {
                self.address.next = self.next_top.val();
                self.next_top.next = self.next_top.val() + 1;
            } else {
                self.address.next = self.address.val() + self.columns.val();
            }
            if self.blocks.m_axis.tvalid.val() && self.blocks.m_axis.tlast.val() {
                self.bank.next = self.bank.val() ^ 1;
                self.reading.next = true;
            }
        }
        if self.rst.val() {
            self.bank.next = 0.into();
            self.reading.next = false;
            self.showing.next = false;
        }
    }
}
