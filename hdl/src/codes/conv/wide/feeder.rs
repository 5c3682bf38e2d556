//! An engine's input: words in, and a step per clock out.

use super::sizes::Sizes;
use crate::prelude::*;
use chipwright_golden::codes::conv::Wide;

block! {
    pub fn new(most: usize) {}
    /// Counts up to a few, in unary, so that whether there are any is a register.
    pub(super) struct Tally {
        pub rst, up, down: Wire<In>,
        pub some: Wire<Out>,
        ones: Reg::unsigned(most),
    }
}

impl Logic for Tally {
    #[hdl_gen]
    fn update(&mut self) {
        self.some.next = self.ones.val().get_bit(0);
        if self.rst.val() {
            self.ones.next = 0.into();
        } else if self.up.val() && !self.down.val() {
            self.ones.next = (self.ones.val() << 1) | 1;
        } else if self.down.val() && !self.up.val() {
            self.ones.next = self.ones.val() >> 1;
        }
    }
}

block! {
    pub fn new(wide: &Wide, sizes: Sizes) {
        let word_bits = wide.steps * sizes.step_bits;
        let memory = Ram::new(Shape::unsigned(word_bits + 1), sizes.engine_words, Storage::Auto);
        let pointer = memory.read_address.shape();
    }
    /// Stores words until their run is whole, and then gives its steps without a pause, from three
    /// clocks after it starts.
    pub(super) struct Feeder {
        pub rst: Wire<In>,
        /// Takes the next clock's `word`, which may close its run.
        pub takes, closes: Wire<In>,
        pub word: Bus<In>::unsigned(word_bits),
        /// The tracer has taken over the last run, so the next may start.
        pub traced: Wire<In>,
        pub valid: Wire<Out>,
        pub step: Bus<Out>::unsigned(sizes.step_bits),
        /// The address after the last word that was read.
        pub head: Bus<Out>::new(pointer),
        taking, closing: Flag,
        memory: Ram = memory.always_reading(),
        tail, oldest: Reg::new(pointer),
        whole_runs: Tally::new(sizes.engine_runs),
        starts: Wire<Local>,
        busy, loading, feeding: Flag,
        /// A word, above a bit that says whether it closes its run.
        held: Reg::unsigned(word_bits + 1),
        phase: Reg::up_to(wide.steps - 1),
        steps: Vec<Bus<Local>> = vec![Bus::unsigned(sizes.step_bits); wide.steps],
        shown: Reg::unsigned(sizes.step_bits),
        showing: Flag,
        step_bits: Int::new(sizes.step_bits),
        last_phase: Int::new(wide.steps - 1),
    }
}

impl Logic for Feeder {
    #[hdl_gen]
    fn update(&mut self) {
        self.taking.next = self.takes.val();
        self.closing.next = self.closes.val();
        self.memory.write.next = self.taking.val();
        self.memory.write_address.next = self.tail.val();
        self.memory.write_data.next = (self.word.val() << 1) | self.closing.val();
        self.memory.read_address.next = self.oldest.val();
        self.head.next = self.oldest.val();
        if self.taking.val() {
            self.tail.next = self.tail.val() + 1;
        }

        self.starts.next = self.whole_runs.some.val() && !self.busy.val();
        self.whole_runs.up.next = self.closing.val();
        self.whole_runs.down.next = self.starts.val();
        self.busy.next = self.starts.val() || (self.busy.val() && !self.traced.val());
        self.loading.next = self.starts.val()
            || (self.feeding.val()
                && self.phase.val() == self.last_phase.val() - 1
                && !self.held.val().get_bit(0));
        self.feeding.next =
            self.loading.val() || (self.feeding.val() && self.phase.val() != self.last_phase.val());
        self.phase.next = self.phase.val() + 1;
        if self.loading.val() {
            self.held.next = self.memory.read_data.val();
            self.oldest.next = self.oldest.val() + 1;
            self.phase.next = 0.into();
        }
        for i in 0..self.steps.len() {
            self.steps[i].next = self.held.val() >> (1 + i * self.step_bits.val());
        }
        self.shown.next = self.steps[self.phase.val().index()].val();
        self.showing.next = self.feeding.val();
        self.step.next = self.shown.val();
        self.valid.next = self.showing.val();
        if self.rst.val() {
            self.taking.next = false;
            self.closing.next = false;
            self.tail.next = 0.into();
            self.oldest.next = 0.into();
            self.busy.next = false;
            self.loading.next = false;
            self.feeding.next = false;
            self.showing.next = false;
        }
    }
}
