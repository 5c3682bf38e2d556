//! From the rows of a codeword to its message.

use super::line::Mark;
use crate::codes::polar::butterflies::Butterflies;
use crate::prelude::*;
use chipwright_golden::codes::polar::Spec;

block! {
    pub fn new(spec: &Spec, rows: usize) {
        let (lanes, free, crc) = (spec.lanes(), spec.free(), spec.crc());
        let transforms = !spec.systematic();
        let columns = crc.columns(free.len());
        let check = |bit| Word::of_bits(columns.iter().map(|column: &u32| column >> bit & 1u32 == 1));
    }
    /// Undoes the transform, within each row and then across them. The message shows four clocks
    /// after the last row.
    pub(super) struct Outlet {
        pub rst, start: Wire<In>,
        pub word: Bus<In>::unsigned(lanes),
        /// It never waits.
        pub m_axis: Source::new(spec.info(), usize::from(crc.width > 0)),
        in_row: Vec<Butterflies> = optional(transforms, || Butterflies::new(lanes)),
        row: Reg::unsigned(lanes),
        gathered: Vec<Reg> = vec![Reg::unsigned(rows); lanes],
        across: Vec<Butterflies> = several(if transforms { lanes } else { 0 }, || Butterflies::new(rows)),
        carried: Vec<Bus<Local>> = vec![Bus::unsigned(rows); lanes],
        /// The message, and then its CRC.
        message: Vec<Flag> = vec![Flag::default(); free.len()],
        whole: Mark::new(rows + 3),
        /// For each bit of the CRC's remainder, the bits of `message` that it adds up.
        checks: Vec<Const> = Const::table((0..crc.width).map(check)),
        remainder: Vec<Flag> = vec![Flag::default(); crc.width],
        leaving: Reg::unsigned(spec.info()),
        lane_of: Vec<Int> = Int::table(free.iter().map(|position| position / rows)),
        row_of: Vec<Int> = Int::table(free.iter().map(|position| position % rows)),
        crc_bits: Int::new(crc.width),
        last_row: Int::new(rows - 1),
    }
}

impl Logic for Outlet {
    #[hdl_gen]
    fn update(&mut self) {
        self.row.next = self.word.val();
        for i in 0..self.in_row.len() {
            self.in_row[i].word.next = self.word.val();
            self.row.next = self.in_row[i].transformed.val();
        }
        for i in 0..self.gathered.len() {
            self.gathered[i].next =
                ((self.row.val() >> i) << self.last_row.val()) | (self.gathered[i].val() >> 1);
            self.carried[i].next = self.gathered[i].val();
        }
        for i in 0..self.across.len() {
            self.across[i].word.next = self.gathered[i].val();
            self.carried[i].next = self.across[i].transformed.val();
        }
        for i in 0..self.message.len() {
            self.message[i].next =
                (self.carried[self.lane_of[i].val()].val() >> self.row_of[i].val()).get_bit(0);
        }
        self.whole.early.next = self.start.val();
        self.leaving.next = self.message.val();
        for i in 0..self.remainder.len() {
            self.remainder[i].next = (self.message.val() & self.checks[i].val()).xor();
        }
        self.m_axis.tvalid.next = self.whole.late.val();
        self.m_axis.tlast.next = true;
        self.m_axis.tdata.next = self.leaving.val();
        if self.crc_bits.val() > 0 {
            self.m_axis.tuser.next = self.remainder.val().any().into();
        }
    }
}
