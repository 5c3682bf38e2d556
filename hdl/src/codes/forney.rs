//! The convolutional interleaver and its deinterleaver.
//!
//! The branches lie end to end in one ring of memory, each with a word more than its length. A symbol
//! is written at its branch's start, and on the next clock the branch's far end is read. After every
//! turn of the commutator the whole layout moves back by a word, which moves every symbol along its
//! branch. So no branch needs a pointer of its own, and a frame may start at any address.

use crate::prelude::*;
use chipwright_golden::codes::forney::Spec;

block! {
    /// For beats of `bits`: the interleaver if it is `sending`, or else the deinterleaver.
    pub fn new(spec: &Spec, bits: usize, sending: bool) {
        let longest = (spec.branches() - 1) * spec.delay();
        let words = spec.latency() / 2 + spec.branches();
        // The spare word keeps a turn's first write off the read that ends the turn before.
        let memory = Ram::new(Shape::unsigned(bits), words + 1, Storage::Block);
        let address = memory.read_address.shape();
        let (first, last) = if sending { (0, longest) } else { (longest, 0) };
    }
    /// Delays each symbol by the length of its branch.
    pub struct Forney {
        /// Drops the frame.
        pub rst: Wire<In>,
        /// Symbols in.
        pub s_axis: Sink::new(bits, 0),
        /// Symbols out.
        pub m_axis: Source::new(bits, 0),
        memory: Ram = memory,
        slice: Slice::new(bits, 0),
        /// The start of the present branch, and the far end of the one before.
        start, far_end: Reg::new(address),
        /// The length of the present branch.
        length: Reg::up_to(longest),
        /// Turns of the commutator in this frame, until every branch is full.
        turns: Reg::up_to(longest),
        flushing: Flag,
        flushed: Reg::up_to(spec.latency() - 1),
        reading, reading_blank, reading_last: Flag,
        showing, showing_blank, showing_last: Flag,
        advance, flush, moves, ends, full: Wire<Local>,
        sending: Switch::new(sending),
        delay: Int::new(spec.delay()),
        longest: Int::new(longest),
        first_length: Int::new(first),
        last_length: Int::new(last),
        /// From the last branch's start to the first one's, a word further back.
        rewind: Int::new(words - last),
        final_flush: Int::new(spec.latency() - 1),
    }
}

impl Logic for Forney {
    #[hdl_gen]
    fn update(&mut self) {
        comment!(
            "Delay lines of graded lengths, end to end in a ring that turns by a word each round."
        );
        Stream::join(&mut self.slice.m_axis, &mut self.m_axis);
        self.advance.next = self.slice.s_axis.tready.val();
        self.full.next = self.turns.val() == self.longest.val();
        if self.sending.val() {
            self.flush.next = self.flushing.val();
            self.ends.next = self.flushed.val() == self.final_flush.val();
        } else {
            self.flush.next = false;
            self.ends.next = self.s_axis.tlast.val();
        }
        self.s_axis.tready.next = self.advance.val() && !self.flush.val();
        self.moves.next = self.advance.val() && (self.s_axis.tvalid.val() || self.flush.val());
        self.memory.write.next = self.moves.val();
        self.memory.write_address.next = self.start.val();
        if self.flush.val() {
            self.memory.write_data.next = 0.into();
        } else {
            self.memory.write_data.next = self.s_axis.tdata.val();
        }
        self.memory.read.next = self.advance.val();
        self.memory.read_address.next = self.far_end.val();
        self.slice.s_axis.tvalid.next = self.showing.val();
        self.slice.s_axis.tlast.next = self.showing_last.val();
        if self.showing_blank.val() {
            self.slice.s_axis.tdata.next = 0.into();
        } else {
            self.slice.s_axis.tdata.next = self.memory.read_data.val();
        }

        if self.advance.val() {
            self.far_end.next = self.start.val() + self.length.val();
            if self.sending.val() {
                self.reading.next = self.moves.val();
                self.reading_blank.next = self.turns.val() < self.length.val();
            } else {
                self.reading.next = self.moves.val() && (self.full.val() || self.ends.val());
                self.reading_blank.next = !self.full.val();
            }
            self.reading_last.next = self.ends.val();
            self.showing.next = self.reading.val();
            self.showing_blank.next = self.reading_blank.val();
            self.showing_last.next = self.reading_last.val();
        }
        if self.moves.val() {
            if self.length.val() == self.last_length.val() {
                self.start.next = self.start.val() - self.rewind.val();
                self.length.next = self.first_length.val().into();
                if !self.full.val() {
                    self.turns.next = self.turns.val() + 1;
                }
            } else {
                self.start.next = self.start.val() + self.length.val() + 1;
                if self.sending.val() {
                    self.length.next = self.length.val() + self.delay.val();
                } else {
                    self.length.next = self.length.val() - self.delay.val();
                }
            }
            if self.flush.val() {
                self.flushed.next = self.flushed.val() + 1;
            } else {
                self.flushing.next = self.s_axis.tlast.val();
            }
        }
        if self.rst.val() || (self.moves.val() && self.ends.val()) {
            self.length.next = self.first_length.val().into();
            self.turns.next = 0.into();
            self.flushing.next = false;
            self.flushed.next = 0.into();
        }
        if self.rst.val() {
            self.start.next = 0.into();
            self.reading.next = false;
            self.showing.next = false;
        }
    }
}
