//! Which word the decoder reads on each clock.

use crate::prelude::*;
use chipwright_golden::codes::ldpc::{Spec, timing};

/// What a step does with its word.
const READ: usize = 1;
const READ_LAST: usize = 2;
const UNLOAD: usize = 3;

/// A pass, and after it the reads of the message. From its low bits up, a step has its action, its word,
/// its turn, and its turn in the first pass. A word stays turned as its last layer left it.
fn steps(spec: &Spec, word_bits: usize, turn_bits: usize) -> Vec<usize> {
    let lanes = spec.lanes();
    let step = |action: usize, word: usize, turns: [usize; 2]| {
        ((((turns[1] % lanes) << turn_bits) | (turns[0] % lanes)) << word_bits | word) << 2 | action
    };
    let mut first = vec![0; spec.matrix().columns() / lanes];
    let mut later = first.clone();
    spec.layers().iter().flatten().for_each(|read| later[read.word] = read.turn);
    let mut steps = vec![0; timing::whole_pass(spec)];
    for layer in spec.layers() {
        for (place, read) in layer.iter().enumerate() {
            let turns = [&mut later, &mut first]
                .map(|left| lanes + read.turn - std::mem::replace(&mut left[read.word], read.turn));
            steps[read.clock] =
                step(if place + 1 == layer.len() { READ_LAST } else { READ }, read.word, turns);
        }
    }
    let message = spec.message_positions().iter().step_by(lanes).map(|position| position / lanes);
    steps.extend(message.map(|word| step(UNLOAD, word, [lanes - later[word]; 2])));
    steps
}

block! {
    pub fn new(spec: &Spec) {
        let word = Shape::up_to(spec.matrix().columns() / spec.lanes() - 1);
        let turn = Shape::up_to(spec.lanes() - 1);
        let steps = steps(spec, word.bits, turn.bits);
        let (depth, width) = (steps.len().next_power_of_two(), 2 + word.bits + 2 * turn.bits);
        let first_step = depth - steps.len();
        let steps = std::iter::repeat_n(0, first_step).chain(steps);
    }
    /// Runs passes over the matrix until one finds nothing to change, or they run out and one more checks
    /// the result. Then it reads out the message.
    pub(super) struct Program {
        pub rst: Wire<In>,
        /// The first step comes on the next clock.
        pub start: Wire<In>,
        /// A check failed or a bit changed.
        pub unrest: Wire<In>,
        /// Age 2.
        pub reads, closes, unloads, first_pass, checking: Wire<Out>,
        pub word: Bus<Out>::new(word),
        pub turn: Bus<Out>::new(turn),
        /// The frame's result, until the next start.
        pub failed: Wire<Out>,
        pub iterations: Bus<Out>::up_to(spec.iterations()),
        rom: Rom = Rom::new(Shape::unsigned(width), steps, Storage::Auto).starting_at(first_step),
        step: Reg::up_to(depth - 1),
        count: Reg::up_to(spec.iterations()),
        running, fetched, pass_ends, unsettled, in_first, in_final: Flag,
        /// Bit `i` belongs to age `i + 1`.
        first, final_pass: Reg::unsigned(2),
        action: Reg::unsigned(2),
        held_word: Reg::new(word),
        held_turn: Reg::new(turn),
        early_stop: Switch::new(spec.early_stop()),
        most: Int::new(spec.iterations()),
        nearly_a_pass: Int::new(first_step + timing::pass(spec) - 2),
        first_step: Int::new(first_step),
        turn_at: Int::new(2 + word.bits),
        first_turn_at: Int::new(2 + word.bits + turn.bits),
        read: Int::new(READ),
        read_last: Int::new(READ_LAST),
        unload: Int::new(UNLOAD),
    }
}

impl Logic for Program {
    #[hdl_gen]
    fn update(&mut self) {
        self.rom.read.next = true;
        self.rom.read_address.next = self.step.val();
        self.fetched.next = self.running.val();
        self.action.next = 0.into();
        if self.fetched.val() {
            self.action.next = self.rom.read_data.val();
        }
        self.held_word.next = self.rom.read_data.val() >> 2;
        self.held_turn.next = self.rom.read_data.val() >> self.turn_at.val();
        if self.first.val().get_bit(0) {
            self.held_turn.next = self.rom.read_data.val() >> self.first_turn_at.val();
        }
        self.first.next = (self.first.val() << 1) | self.in_first.val();
        self.final_pass.next = (self.final_pass.val() << 1) | self.in_final.val();
        self.closes.next = self.action.val() == self.read_last.val();
        self.reads.next = self.action.val() == self.read.val() || self.closes.val();
        self.unloads.next = self.action.val() == self.unload.val();
        self.first_pass.next = self.first.val().get_bit(1);
        self.checking.next = self.final_pass.val().get_bit(1);
        self.word.next = self.held_word.val();
        self.turn.next = self.held_turn.val();
        self.failed.next = self.unsettled.val();
        self.iterations.next = self.count.val();

        self.unsettled.next = self.unsettled.val() || self.unrest.val();
        self.pass_ends.next = self.running.val() && self.step.val() == self.nearly_a_pass.val();
        self.step.next = self.step.val() + 1;
        if self.step.val().all() {
            self.running.next = false;
        }
        if self.pass_ends.val()
            && !self.in_final.val()
            && (self.unsettled.val() || !self.early_stop.val())
        {
            self.step.next = self.first_step.val().into();
            self.unsettled.next = false;
            self.in_first.next = false;
            if self.count.val() == self.most.val() {
                self.in_final.next = true;
            } else {
                self.count.next = self.count.val() + 1;
            }
        }
        if self.start.val() {
            self.running.next = true;
            self.step.next = self.first_step.val().into();
            self.count.next = 1.into();
            self.unsettled.next = false;
            self.in_first.next = true;
            self.in_final.next = false;
        }
        if self.rst.val() {
            self.running.next = false;
            self.fetched.next = false;
            self.pass_ends.next = false;
            self.action.next = 0.into();
        }
    }
}
