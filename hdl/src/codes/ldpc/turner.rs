//! Turns a word by some lanes.

use crate::prelude::*;
use chipwright_golden::codes::ldpc::timing;

block! {
    pub fn new(lanes: usize, width: usize) {
        let (stages, turn) = (timing::turning(lanes), Shape::up_to(lanes - 1).bits);
        let moves = (0..2 * stages).map(|bit| (1 << bit) % lanes * width);
    }
    /// Brings lane `turn` to lane 0, and the others along. Each stage takes two bits of `turn`, and a clock.
    pub(super) struct Turner {
        pub word: Bus<In>::unsigned(lanes * width),
        pub turn: Bus<In>::unsigned(turn),
        pub turned: Bus<Out>::unsigned(lanes * width),
        words: Vec<Bus<Local>> = vec![Bus::unsigned(lanes * width); stages + 1],
        turns: Vec<Bus<Local>> = (0..=stages).map(|stage| Bus::unsigned(turn.saturating_sub(2 * stage))).collect(),
        halfway: Vec<Bus<Local>> = vec![Bus::unsigned(lanes * width); stages],
        held_words: Vec<Reg> = vec![Reg::unsigned(lanes * width); stages],
        held_turns: Vec<Reg> = (1..=stages).map(|stage| Reg::unsigned(turn.saturating_sub(2 * stage))).collect(),
        /// For each bit of `turn`, the bits by which it turns the word.
        moves: Vec<Int> = Int::table(moves),
        word_bits: Int::new(lanes * width),
        stages: Int::new(stages),
    }
}

impl Logic for Turner {
    #[hdl_gen]
    fn update(&mut self) {
        self.words[0].next = self.word.val();
        self.turns[0].next = self.turn.val();
        for s in 0..self.held_words.len() {
            self.halfway[s].next = self.words[s].val();
            if self.turns[s].val().get_bit(0) {
                self.halfway[s].next = ((self.words[s].val() << self.word_bits.val())
                    | self.words[s].val())
                    >> self.moves[2 * s].val();
            }
            self.held_words[s].next = self.halfway[s].val();
            if self.turns[s].val().get_bit(1) {
                self.held_words[s].next = ((self.halfway[s].val() << self.word_bits.val())
                    | self.halfway[s].val())
                    >> self.moves[2 * s + 1].val();
            }
            self.held_turns[s].next = self.turns[s].val() >> 2;
            self.words[s + 1].next = self.held_words[s].val();
            self.turns[s + 1].next = self.held_turns[s].val();
        }
        self.turned.next = self.words[self.stages.val()].val();
    }
}
