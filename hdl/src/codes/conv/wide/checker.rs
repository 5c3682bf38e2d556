//! Encodes the path again, a word at a time, for the message and the count of corrected bits.

use super::sizes::Sizes;
use crate::codes::conv::parts::{Cost, Delay};
use crate::prelude::*;
use chipwright_golden::codes::conv::{Spec, Wide};

block! {
    pub fn new(spec: &Spec, wide: &Wide, sizes: Sizes) {
        let (trellis, steps) = (spec.trellis(), wide.steps);
        let (outputs, adding) = (trellis.outputs(), Cost::latency(sizes.values));
        let taps = |value| Word::from(trellis.generators()[value % outputs]) << (value / outputs);
        let every = |item: usize, width: usize, count: usize| {
            (0..count).fold(Word::default(), |all, _| (all << width) | item)
        };
    }
    /// A word's message bits leave with the word that is a tail's length later, so that a frame's
    /// last beat has the count of its tail too.
    pub(super) struct Checker {
        pub rst, advance: Wire<In>,
        /// Records. `advance` stands for `tready` on both streams.
        pub s_axis: Sink::new(sizes.note_bits + 2 * sizes.values, 0),
        /// The path's bits, three clocks after their record.
        pub found: Bus<In>::unsigned(steps),
        pub m_axis: Source::new(steps, wide.corrected.bits + wide.unused_bits.bits),
        /// Bit `i`: a record came `i + 1` clocks ago.
        flight: Reg::unsigned(adding + 6),
        signs: Delay::new(2 * sizes.values, 4),
        /// The notes, above `tlast`.
        notes: Delay::new(sizes.note_bits + 1, adding + 6),
        /// A word of the path, above the K-1 bits before it.
        path: Reg::unsigned(steps + trellis.memory()),
        taps: Vec<Const> = Const::table((0..sizes.values).map(taps)),
        feedback: Const::new(trellis.feedback()),
        inverted: Const::new(every(trellis.inverted(), outputs, steps)),
        labels: Vec<Wire<Local>> = vec![Wire::default(); sizes.values],
        message: Vec<Wire<Local>> = vec![Wire::default(); steps],
        /// The latest words of the message, the oldest lowest.
        late: Reg::unsigned((wide.tail + 1) * steps),
        decoded: Delay::new(steps, adding + 1),
        wrong: Reg::unsigned(sizes.values),
        /// With a value of 1 in every lane, a label costs as much as it has ones.
        errors: Cost::new(sizes.values, 2),
        ones: Const::new(every(1, 2, sizes.values)),
        count: Reg::unsigned(wide.corrected.bits),
        steps: Int::new(steps),
        values: Int::new(sizes.values),
        tail: Int::new(wide.tail),
        state_bits: Int::new(trellis.memory()),
        note_bits: Int::new(sizes.note_bits),
        count_bits: Int::new(wide.corrected.bits),
        adding: Int::new(adding),
        leaving: Wire<Local>,
        kept, gained: Bus<Local>::unsigned(wide.corrected.bits),
    }
}

impl Logic for Checker {
    #[hdl_gen]
    fn update(&mut self) {
        self.s_axis.tready.next = true;
        self.signs.early.next = self.s_axis.tdata.val() >> self.note_bits.val();
        self.notes.early.next = (self.s_axis.tdata.val() << 1) | self.s_axis.tlast.val();
        for i in 0..self.labels.len() {
            self.labels[i].next = (self.path.val() & self.taps[i].val()).xor();
        }
        for i in 0..self.message.len() {
            self.message[i].next = ((self.path.val() >> i) & self.feedback.val()).xor();
        }
        self.errors.values.next = self.ones.val();
        self.errors.label.next = self.wrong.val();
        self.decoded.early.next = self.late.val();

        self.leaving.next = self.flight.val().get_bit(self.adding.val() + 5);
        self.m_axis.tvalid.next = self.leaving.val() && self.notes.late.val().get_bit(1);
        self.m_axis.tlast.next = self.notes.late.val().get_bit(0);
        self.m_axis.tdata.next = self.decoded.late.val();
        self.m_axis.tuser.next =
            ((self.notes.late.val() >> 2) << self.count_bits.val()) | self.count.val();
        self.kept.next = self.count.val();
        if self.leaving.val() && self.m_axis.tlast.val() {
            self.kept.next = 0.into();
        }
        self.gained.next = 0.into();
        if self.flight.val().get_bit(self.adding.val() + 4) {
            self.gained.next = self.errors.total.val();
        }

        if self.advance.val() {
            self.flight.next = (self.flight.val() << 1) | self.s_axis.tvalid.val();
            // A frame's path ends in state zero, where the next begins.
            if self.flight.val().get_bit(2) {
                self.path.next = (self.found.val() << self.state_bits.val())
                    | (self.path.val() >> self.steps.val());
            }
            if self.flight.val().get_bit(3) {
                self.late.next = (self.message.val() << (self.tail.val() * self.steps.val()))
                    | (self.late.val() >> self.steps.val());
            }
            self.wrong.next = (self.labels.val() ^ self.inverted.val() ^ self.signs.late.val())
                & (self.signs.late.val() >> self.values.val());
            self.count.next = self.kept.val() + self.gained.val();
        }
        if self.rst.val() {
            self.flight.next = 0.into();
            self.path.next = 0.into();
            self.count.next = 0.into();
        }
    }
}
