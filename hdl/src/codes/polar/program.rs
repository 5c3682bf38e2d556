//! The memory that a core's steps come from.

use crate::prelude::*;

block! {
    pub fn new(word_bits: usize, words: Vec<Word>, storage: Storage) {
        let last = words.len() - 1;
    }
    /// Gives the words of a program in turn, over and over.
    pub struct Program {
        /// The first word shows two clocks later, without a `step`.
        pub rst: Wire<In>,
        /// Shows the following word after this edge.
        pub step: Wire<In>,
        /// A word appears after this edge.
        pub fetch: Wire<Out>,
        pub word: Bus<Out>::unsigned(word_bits),
        memory: Rom::new(Shape::unsigned(word_bits), words, storage),
        address: Reg::up_to(last),
        fresh: Flag,
        last_address: Int::new(last),
    }
}

impl Logic for Program {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("The decoder's steps, worked out for its frozen set.");
        self.fetch.next = self.step.val() || self.fresh.val();
        self.memory.read.next = self.fetch.val();
        self.memory.read_address.next = self.address.val();
        self.word.next = self.memory.read_data.val();
        self.fresh.next = self.rst.val();
        if self.fetch.val() {
            self.address.next = self.address.val() + 1;
            if self.address.val() == self.last_address.val() {
                self.address.next = 0.into();
            }
        }
        if self.rst.val() {
            self.address.next = 0.into();
        }
    }
}

/// Joins values of the given widths, with the first lowest.
pub fn pack(fields: impl IntoIterator<Item = (usize, usize)>) -> Word {
    let join = |(word, at): (Word, usize), (value, width): (usize, usize)| {
        (word | (Word::from(value) << at), at + width)
    };
    fields.into_iter().fold((Word::default(), 0), join).0
}
