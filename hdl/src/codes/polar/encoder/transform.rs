//! The polar transform of a stream, at a bit per clock.

use crate::prelude::*;
use crate::{codes::polar::butterflies::Butterflies, kernel::shape::log2};

block! {
    pub fn new(n: usize) {
        let row_bits = 1 << log2(n).div_ceil(2);
    }
    /// Transforms frames that it holds as a square of rows, in two banks of one memory.
    ///
    /// Row `j` of the result is the transform of the sum of the rows whose numbers have all of
    /// `j`'s bits. There are no more rows than bits in a row, so one sum is made while the one
    /// before leaves. A frame takes as long to leave as to enter at full speed, so the input never
    /// waits.
    pub struct Transform {
        pub rst, advance: Wire<In>,
        pub data, valid: Wire<In>,
        pub result, result_valid: Wire<Out>,
        /// Where `result` stands in its frame.
        pub position: Bus<Out>::up_to(n - 1),
        memory: Ram::new(Shape::unsigned(row_bits), 2 * n / row_bits, Storage::Auto),
        butterflies: Butterflies::new(row_bits),
        /// A bank above a position.
        written: Reg::up_to(2 * n - 1),
        gathered: Reg::unsigned(row_bits - 1),
        scanned: Reg::up_to(2 * n - 1),
        scanning: Flag,
        source_row: Bus<Local>::up_to(n / row_bits - 1),
        counts, row_begins: Flag,
        row_ends: Reg::unsigned(2),
        sum, leaving: Reg::unsigned(row_bits),
        leaving_valid: Flag,
        left: Reg::up_to(n - 1),
        row_bits: Int::new(row_bits),
        row_log: Int::new(log2(row_bits)),
        stages: Int::new(log2(n)),
    }
}

impl Logic for Transform {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("The polar transform of a stream: rows are summed from memory, then transformed.");
        self.memory.write.next = self.advance.val()
            && self.valid.val()
            && bits(self.written.val(), self.row_log.val()).all();
        self.memory.write_address.next = self.written.val() >> self.row_log.val();
        self.memory.write_data.next =
            (bits(self.data.val(), 1) << (self.row_bits.val() - 1)) | self.gathered.val();
        self.source_row.next = self.scanned.val();
        self.memory.read.next = self.advance.val() && self.scanning.val();
        self.memory.read_address.next = ((self.scanned.val() >> self.stages.val())
            << (self.stages.val() - self.row_log.val()))
            | self.source_row.val();
        self.butterflies.word.next = self.sum.val();
        self.result.next = self.leaving.val().get_bit(0);
        self.result_valid.next = self.leaving_valid.val();
        self.position.next = self.left.val();
        if self.advance.val() {
            if self.scanning.val() {
                self.scanned.next = self.scanned.val() + 1;
                self.scanning.next = !bits(self.scanned.val(), self.stages.val()).all();
            }
            if self.valid.val() {
                self.gathered.next = self.memory.write_data.val() >> 1;
                self.written.next = self.written.val() + 1;
                if bits(self.written.val(), self.stages.val()).all() {
                    self.scanning.next = true;
                }
            }

            self.counts.next = (bits(self.scanned.val(), self.row_log.val())
                == self.source_row.val())
                && !((bits(self.scanned.val(), self.stages.val()) >> self.row_log.val())
                    & !self.source_row.val())
                .any();
            self.row_begins.next = !bits(self.scanned.val(), self.row_log.val()).any();
            self.row_ends.next =
                (self.row_ends.val() << 1) | bits(self.scanned.val(), self.row_log.val()).all();
            if self.row_begins.val() {
                self.sum.next = 0.into();
                if self.counts.val() {
                    self.sum.next = self.memory.read_data.val();
                }
            } else if self.counts.val() {
                self.sum.next = self.sum.val() ^ self.memory.read_data.val();
            }

            self.leaving.next = self.leaving.val() >> 1;
            if self.leaving_valid.val() {
                self.left.next = self.left.val() + 1;
                self.leaving_valid.next = !self.left.val().all();
            }
            if self.row_ends.val().get_bit(1) {
                self.leaving.next = self.butterflies.transformed.val();
                self.leaving_valid.next = true;
            }
        }
        if self.rst.val() {
            self.written.next = 0.into();
            self.scanned.next = 0.into();
            self.scanning.next = false;
            self.row_ends.next = 0.into();
            self.leaving_valid.next = false;
            self.left.next = 0.into();
        }
    }
}
