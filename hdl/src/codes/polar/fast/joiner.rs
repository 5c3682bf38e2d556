//! A codeword's way up through one stage.

use crate::prelude::*;

block! {
    pub fn new(half: usize) {}
    /// Makes a node's codeword from the one that its child shows, without a clock.
    ///
    /// Usually that child is the right one, and the left one's codeword has been kept. A right
    /// child that is all free needs no G: where the left codeword breaks a pair's parity, the
    /// weaker value gives way. A chain of those is a parity node, whose weakest value the F steps
    /// have already found.
    pub struct Joiner {
        /// `left` takes the child's codeword.
        pub keep: Wire<In>,
        /// Otherwise it takes `preset`.
        pub clear: Wire<In>,
        pub preset: Bus<In>::unsigned(half),
        /// The child on show is the left one, and the right one is wholly of this kind.
        pub right_free, right_frozen: Wire<In>,
        /// The codeword is the node's signs.
        pub all_free: Wire<In>,
        pub child, a_signs, b_signs: Bus<In>::unsigned(half),
        /// For each pair, whether the value in the first half is the stronger.
        pub a_greater: Bus<In>::unsigned(half),
        /// The left child's codeword.
        pub left: Bus<Out>::unsigned(half),
        pub word: Bus<Out>::unsigned(2 * half),
        kept, a_stronger: Reg::unsigned(half),
        first, second: Bus<Local>::unsigned(half),
        half: Int::new(half),
    }
}

impl Logic for Joiner {
    #[hdl_gen]
    fn update(&mut self) {
        self.a_stronger.next = self.a_greater.val();
        if self.keep.val() {
            self.kept.next = self.child.val();
        } else if self.clear.val() {
            self.kept.next = self.preset.val();
        }
        self.left.next = self.kept.val();
        if self.all_free.val() {
            self.first.next = self.a_signs.val();
            self.second.next = self.b_signs.val();
        } else if self.right_frozen.val() {
            self.first.next = self.child.val();
            self.second.next = 0.into();
        } else if self.right_free.val() {
            self.first.next = (self.a_stronger.val() & self.a_signs.val())
                | (!self.a_stronger.val() & (self.b_signs.val() ^ self.child.val()));
            self.second.next = self.first.val() ^ self.child.val();
        } else {
            self.first.next = self.kept.val() ^ self.child.val();
            self.second.next = self.child.val();
        }
        self.word.next = (self.second.val() << self.half.val()) | self.first.val();
    }
}
