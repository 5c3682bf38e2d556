//! Cuts frames into runs, and deals them to the engines in turn.

use super::sizes::Sizes;
use crate::prelude::*;
use chipwright_golden::codes::conv::Wide;

/// A record's marks, from its low bit: its word opens a run; it is in the run before too; and that
/// run gives its bits.
pub(super) const MARKS: usize = 3;

block! {
    pub fn new(wide: &Wide, sizes: Sizes) {
        let (word_bits, outputs) = (wide.steps * sizes.step_bits, sizes.values / wide.steps);
        let low_bit = |value| value / outputs * sizes.step_bits + value % outputs * sizes.value_bits;
    }
    /// Gives each word to the engines of the runs that it is in, and a record of it to the collector.
    pub(super) struct Dealer {
        pub rst: Wire<In>,
        pub s_axis: Sink::new(word_bits, sizes.note_bits),
        /// The collector has begun a run.
        pub released: Wire<In>,
        /// The core can take more.
        pub room: Wire<Out>,
        /// For each engine: it takes the word that shows on the next clock, and that closes its run.
        pub takes, closes: Bus<Out>::unsigned(wide.engines),
        pub word: Bus<Out>::unsigned(word_bits),
        /// Records. `tdata` has the notes, then which values are negative, then which are not zero.
        pub m_axis: Source::new(sizes.note_bits + 2 * sizes.values, MARKS),
        /// The next word's place in its block, and its marks.
        place: Reg::up_to(wide.block - 1),
        opens, shared, older: Flag,
        block_ends, overlap_ends: Wire<Local>,
        /// A bit for the engine of the newest run, and for that of the run before.
        newest: Reg::unsigned(wide.engines),
        before: Bus<Local>::unsigned(wide.engines),
        taking, closing: Reg::unsigned(wide.engines),
        held, sent: Reg::unsigned(word_bits),
        notes: Reg::unsigned(sizes.note_bits),
        marks: Reg::unsigned(MARKS),
        valid, last: Flag,
        values: Vec<Bus<Local>> = vec![Bus::signed(sizes.value_bits); sizes.values],
        negative, heard: Vec<Wire<Local>> = vec![Wire::default(); sizes.values],
        low_bit: Vec<Int> = Int::table((0..sizes.values).map(low_bit)),
        inside: Reg::up_to(wide.most_runs + Wide::TO_COUNT),
        has_room: Flag,
        block: Int::new(wide.block),
        margin: Int::new(wide.margin),
        most_runs: Int::new(wide.most_runs),
        top_engine: Int::new(wide.engines - 1),
        value_count: Int::new(sizes.values),
        note_bits: Int::new(sizes.note_bits),
    }
}

impl Logic for Dealer {
    #[hdl_gen]
    fn update(&mut self) {
        self.s_axis.tready.next = true;
        self.block_ends.next = self.place.val() == self.block.val() - 1;
        self.overlap_ends.next = self.place.val() == 2 * self.margin.val() - 1;
        self.before.next = 0.into();
        if self.shared.val() {
            self.before.next =
                (self.newest.val() >> 1) | (self.newest.val() << self.top_engine.val());
        }
        self.taking.next = 0.into();
        self.closing.next = 0.into();
        if self.s_axis.tvalid.val() {
            self.taking.next = self.newest.val() | self.before.val();
            if self.s_axis.tlast.val() {
                self.closing.next = self.newest.val() | self.before.val();
            } else if self.overlap_ends.val() {
                self.closing.next = self.before.val();
            }
            if self.s_axis.tlast.val() || self.block_ends.val() {
                self.place.next = 0.into();
                self.newest.next =
                    (self.newest.val() << 1) | (self.newest.val() >> self.top_engine.val());
                self.opens.next = true;
                self.shared.next = !self.s_axis.tlast.val();
                self.older.next = !self.s_axis.tlast.val();
            } else {
                self.place.next = self.place.val() + 1;
                self.opens.next = false;
                self.shared.next = self.shared.val() && !self.overlap_ends.val();
                self.older.next = self.older.val() && self.place.val() != self.margin.val() - 1;
            }
        }
        self.held.next = self.s_axis.tdata.val();
        self.sent.next = self.held.val();
        self.notes.next = self.s_axis.tuser.val();
        self.marks.next =
            (bits(self.older.val(), 1) << 2) | (bits(self.shared.val(), 1) << 1) | self.opens.val();
        self.valid.next = self.s_axis.tvalid.val();
        self.last.next = self.s_axis.tlast.val();
        self.takes.next = self.taking.val();
        self.closes.next = self.closing.val();
        self.word.next = self.sent.val();

        for i in 0..self.values.len() {
            self.values[i].next = self.held.val() >> self.low_bit[i].val();
            self.negative[i].next = self.values[i].val() < 0;
            self.heard[i].next = self.values[i].val().any();
        }
        self.m_axis.tdata.next = (((self.heard.val() << self.value_count.val())
            | self.negative.val())
            << self.note_bits.val())
            | self.notes.val();
        self.m_axis.tuser.next = self.marks.val();
        self.m_axis.tlast.next = self.last.val();
        self.m_axis.tvalid.next = self.valid.val();

        if (self.valid.val() && self.marks.val().get_bit(0)) != self.released.val() {
            self.inside.next = self.inside.val() + (-bits(self.released.val(), 1) | 1);
        }
        self.has_room.next = self.inside.val() < self.most_runs.val();
        self.room.next = self.has_room.val();
        if self.rst.val() {
            self.place.next = 0.into();
            self.opens.next = true;
            self.shared.next = false;
            self.older.next = false;
            self.newest.next = 1.into();
            self.taking.next = 0.into();
            self.closing.next = 0.into();
            self.valid.next = false;
            self.inside.next = 0.into();
            self.has_room.next = false;
        }
    }
}
