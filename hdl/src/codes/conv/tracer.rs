//! One walker of the `fast` engine's trace-back, with its own copy of the decisions.

use crate::prelude::*;

block! {
    pub fn new(state_bits: usize, steps: usize) {
        let memory = Ram::new(Shape::unsigned(1 << state_bits), steps, Storage::Auto);
        let step = memory.read_address.shape();
    }
    /// Walks back through stored decisions, a step per clock. A walk that `start`s on clock 0 reads
    /// on clock 1, takes its state from `origin` on clock 3, and shows that on clock 4.
    ///
    /// All but the two low bits of a state are known two steps ahead, so they choose four of its
    /// step's decisions a clock early. The loop is then a small multiplexer, and the registers
    /// behind the block RAM, whose output is slow, are free to stand beside it.
    pub(super) struct Tracer {
        pub advance: Wire<In>,
        pub store: Wire<In>,
        pub store_step: Bus<In>::new(step),
        pub decisions: Bus<In>::unsigned(1 << state_bits),
        pub start: Wire<In>,
        pub start_step: Bus<In>::new(step),
        /// The state from which a walk starts.
        pub origin: Bus<In>::unsigned(state_bits),
        /// The high bits of `origin`, a clock before it.
        pub origin_ahead: Bus<In>::unsigned(state_bits - 2),
        /// Reads the decisions of `step`.
        pub walking: Wire<In>,
        /// The step being read.
        pub step: Bus<Out>::new(step),
        /// The state after the step that was read three clocks ago.
        pub state: Bus<Out>::unsigned(state_bits),
        /// The state before that step.
        pub earlier: Bus<Out>::unsigned(state_bits),
        /// The high bits of the state a step earlier still.
        pub ahead: Bus<Out>::unsigned(state_bits - 2),
        memory: Ram = memory,
        address: Reg::new(step),
        started: Reg::unsigned(3),
        word: Reg::unsigned(1 << state_bits),
        high: Reg::unsigned(state_bits - 2),
        fours: Vec<Bus<Local>> = vec![Bus::unsigned(4); 1 << (state_bits - 2)],
        four: Reg::unsigned(4),
        reached: Reg::unsigned(state_bits),
    }
}

impl Logic for Tracer {
    #[hdl_gen]
    fn update(&mut self) {
        self.memory.write.next = self.store.val();
        self.memory.write_address.next = self.store_step.val();
        self.memory.write_data.next = self.decisions.val();
        self.memory.read.next = self.advance.val() && self.walking.val();
        self.memory.read_address.next = self.address.val();
        self.step.next = self.address.val();
        self.state.next = self.reached.val();
        self.earlier.next =
            (self.reached.val() << 1) | self.four.val().get_bit(bits(self.reached.val(), 2));
        self.ahead.next = self.reached.val();
        for i in 0..self.fours.len() {
            self.fours[i].next = self.word.val() >> (4 * i);
        }
        if self.advance.val() {
            self.started.next = (self.started.val() << 1) | self.start.val();
            self.word.next = self.memory.read_data.val();
            if self.start.val() {
                self.address.next = self.start_step.val();
            } else {
                self.address.next = self.address.val() - 1;
            }
            self.four.next = self.fours[self.high.val().index()].val();
            self.high.next = self.ahead.val();
            self.reached.next = self.earlier.val();
            if self.started.val().get_bit(1) {
                self.high.next = self.origin_ahead.val();
            }
            if self.started.val().get_bit(2) {
                self.high.next = self.origin.val() >> 1;
                self.reached.next = self.origin.val();
            }
        }
    }
}
