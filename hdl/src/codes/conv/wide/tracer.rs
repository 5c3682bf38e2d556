//! An engine's trace-back.
//!
//! A run is traced back whole while the next is stored. That one is written the other way round,
//! into the words that the tracer has just read, so the memory need hold only one run.

use crate::prelude::*;

block! {
    pub fn new(state_bits: usize, steps: usize) {
        let memory = Ram::new(Shape::unsigned((1 << state_bits) + 1), steps + 1, Storage::Auto);
        let pointer = memory.read_address.shape();
    }
    /// Stores a run's decisions, and then gives its bits from the last to the first, one per clock.
    pub(super) struct RunTracer {
        pub rst: Wire<In>,
        /// `decisions` are a step's. A run's steps come without a pause.
        pub store: Wire<In>,
        /// The next clock has a step too.
        pub goes_on: Wire<In>,
        pub decisions: Bus<In>::unsigned(1 << state_bits),
        /// It takes over the stored run. The first bit shows five clocks later.
        pub begins: Wire<Out>,
        pub found, found_bit: Wire<Out>,
        /// That bit is of the run's first step.
        pub ends: Wire<Out>,
        /// Decisions, above a bit that marks a run's first step.
        memory: Ram = memory.always_reading(),
        writer, reader: Reg::new(pointer),
        downward: Flag,
        stride: Bus<Local>::signed(2),
        stored, full, walking, tracing: Flag,
        /// Bit `i`: it began `i + 1` clocks ago.
        begun: Reg::unsigned(4),
        word: Reg::unsigned((1 << state_bits) + 1),
        /// All but the two low bits of a state are known a step ahead, and choose four decisions.
        fours: Vec<Bus<Local>> = vec![Bus::unsigned(4); 1 << (state_bits - 2)],
        high: Bus<Local>::unsigned(state_bits - 2),
        four: Reg::unsigned(4),
        first: Flag,
        state: Reg::unsigned(state_bits),
        top: Int::new(state_bits - 1),
    }
}

impl Logic for RunTracer {
    #[hdl_gen]
    fn update(&mut self) {
        self.memory.write.next = self.store.val();
        self.memory.write_address.next = self.writer.val();
        self.memory.write_data.next = (self.decisions.val() << 1) | !self.stored.val();
        self.memory.read_address.next = self.reader.val();
        self.stored.next = self.store.val();
        self.stride.next = (bits(self.downward.val(), 1) << 1) | 1;
        if self.store.val() {
            self.writer.next = self.writer.val() + self.stride.val();
        }

        self.begins.next = self.full.val() && !self.walking.val();
        self.ends.next = self.tracing.val() && self.first.val();
        self.full.next =
            (self.store.val() && !self.goes_on.val()) || (self.full.val() && self.walking.val());
        self.walking.next = self.begins.val() || (self.walking.val() && !self.ends.val());
        self.begun.next = (self.begun.val() << 1) | self.begins.val();
        self.tracing.next =
            self.begun.val().get_bit(3) || (self.tracing.val() && !self.first.val());
        self.reader.next = self.reader.val() + self.stride.val();
        if self.begins.val() {
            self.reader.next = self.writer.val();
            self.downward.next = !self.downward.val();
        }

        self.word.next = self.memory.read_data.val();
        for i in 0..self.fours.len() {
            self.fours[i].next = self.word.val() >> (1 + 4 * i);
        }
        self.high.next = self.state.val() >> 1;
        self.four.next = self.fours[self.high.val().index()].val();
        self.first.next = self.word.val().get_bit(0);
        self.state.next = 0.into();
        if self.tracing.val() {
            self.state.next =
                (self.state.val() << 1) | self.four.val().get_bit(bits(self.state.val(), 2));
        }
        self.found.next = self.tracing.val();
        self.found_bit.next = self.state.val().get_bit(self.top.val());
        if self.rst.val() {
            self.writer.next = 0.into();
            self.downward.next = false;
            self.full.next = false;
            self.walking.next = false;
            self.begun.next = 0.into();
            self.tracing.next = false;
        }
    }
}
