//! Plays the program, a word in each clock.

use super::clocks::Clocks;
use crate::codes::polar::program::Program;
use crate::prelude::*;
use chipwright_golden::codes::polar::Spec;

block! {
    pub fn new(spec: &Spec) {
        let (words, word_bits) = (Clocks::of(spec), Clocks::word_bits(spec));
        let (address_bits, stages) = (Clocks::address_bits(spec), spec.stages());
        // Block RAM's output would be the slowest path, and a short program takes few LUTs.
        let storage = if words.len() <= 128 { Storage::Logic } else { Storage::Auto };
    }
    /// The fields of the present clock's word, from a register. `clocks.rs` describes them.
    pub struct Control {
        pub rst, advance: Wire<In>,
        /// A frame's last beat goes in at this edge.
        pub start: Wire<In>,
        /// The input takes no beat.
        pub closed: Wire<Out>,
        pub read, write_a, write_b: Wire<Out>,
        /// The message is complete.
        pub last: Wire<Out>,
        pub read_address, sums_address, write_address: Bus<Out>::unsigned(address_bits),
        /// One more than the number of the block whose codeword is on show, or zero.
        pub finished: Bus<Out>::unsigned(address_bits),
        /// For each stage, whether its elements' result is stored.
        pub works: Bus<Out>::unsigned(stages),
        /// For each stage, G rather than F.
        pub g: Bus<Out>::unsigned(stages),
        /// That input of each stage's joiner.
        pub keep, clear, right_free, right_frozen, all_free: Bus<Out>::unsigned(stages),
        word: Reg::unsigned(word_bits),
        masks: Bus<Local>::unsigned(7 * stages),
        /// The bits that any word sets. Masking the others removes what they would control.
        used: Const::new(words.iter().fold(Word::default(), |used, word| used | word.clone())),
        schedule: Program::new(word_bits, words, storage),
        address_bits: Int::new(address_bits),
        stages: Int::new(stages),
    }
}

impl Logic for Control {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("The controls of each clock. The idle word is all zeros, and waits for a frame.");
        self.schedule.step.next =
            self.start.val() || (self.advance.val() && self.word.val().get_bit(0));
        if self.schedule.step.val() {
            self.word.next = self.schedule.word.val() & self.used.val();
        }
        if self.rst.val() {
            self.word.next = 0.into();
        }
        self.closed.next = self.word.val().get_bit(1);
        self.read.next = self.word.val().get_bit(2);
        self.write_a.next = self.word.val().get_bit(3);
        self.write_b.next = self.word.val().get_bit(4);
        self.last.next = self.word.val().get_bit(5);
        self.read_address.next = self.word.val() >> 6;
        self.sums_address.next = self.word.val() >> (6 + self.address_bits.val());
        self.write_address.next = self.word.val() >> (6 + 2 * self.address_bits.val());
        self.finished.next = self.word.val() >> (6 + 3 * self.address_bits.val());
        self.masks.next = self.word.val() >> (6 + 4 * self.address_bits.val());
        self.works.next = self.masks.val();
        self.g.next = self.masks.val() >> self.stages.val();
        self.keep.next = self.masks.val() >> (2 * self.stages.val());
        self.clear.next = self.masks.val() >> (3 * self.stages.val());
        self.right_free.next = self.masks.val() >> (4 * self.stages.val());
        self.right_frozen.next = self.masks.val() >> (5 * self.stages.val());
        self.all_free.next = self.masks.val() >> (6 * self.stages.val());
    }
}
