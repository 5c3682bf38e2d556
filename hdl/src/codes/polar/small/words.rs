//! Every path's decided bits.

use crate::prelude::*;
use crate::{codes::polar::butterflies::Butterflies, kernel::shape::log2};
use chipwright_golden::codes::polar::Spec;

block! {
    pub fn new(spec: &Spec) {
        let (paths, lanes, block) = (spec.list(), spec.lanes(), spec.block());
        let row = if spec.systematic() { block } else { 2 * block };
        let generator = |leaf: usize| Word::of_bits((0..block).map(|at| at & leaf == at));
    }
    /// The codewords of finished nodes, each in the place of its own positions.
    ///
    /// The block that is being decided is a register, to which each 1 adds its row of the generator
    /// matrix. Finished blocks are rows in memory. Unless the code is systematic, a row keeps the
    /// block's own message bits above its sums, and combining carries them along unchanged.
    pub struct Words {
        pub advance: Wire<In>,
        pub load: Wire<In>,
        /// The step puts the open block in memory.
        pub store: Wire<In>,
        /// The step adds a node's right codeword to its left one.
        pub combine: Wire<In>,
        pub read, read_right, fetched_left: Wire<In>,
        /// The row for `commit_position` is ready.
        pub commit: Wire<In>,
        /// One less than the positions that the step covers.
        pub span: Bus<In>::up_to(spec.n() - 1),
        pub read_position, commit_position: Bus<In>::up_to(spec.n() - 1),
        /// For each path, whose memory holds its left rows.
        pub origins: Bus<In>::unsigned(paths * log2(paths)),
        /// Each path takes its parent's block, and its bit at `leaf`.
        pub settle: Wire<In>,
        pub leaf: Bus<In>::up_to(block - 1),
        pub parents: Bus<In>::unsigned(paths * log2(paths)),
        pub decided: Bus<In>::unsigned(paths),
        /// A row for each path, two clocks after the read.
        pub sums: Bus<Out>::unsigned(paths * lanes),
        /// What the first path's origin carries at `commit_position`.
        pub message_bit: Wire<Out>,
        memory: Vec<Ram> =
            several(paths, || Ram::new(Shape::unsigned(row), spec.n() / block, Storage::Auto)),
        butterflies: Vec<Butterflies> = several(paths, || Butterflies::new(block)),
        origin, parent: Vec<Bus<Local>> = vec![Bus::up_to(paths - 1); paths],
        block: Vec<Reg> = vec![Reg::unsigned(block); paths],
        row: Vec<Reg> = vec![Reg::unsigned(row); paths],
        source: Vec<Bus<Local>> = vec![Bus::unsigned(block); paths],
        sum: Vec<Flag> = vec![Flag::default(); paths * lanes],
        place: Reg::up_to(block - 1),
        read_address: Bus<Local>::up_to(spec.n() / block - 1),
        generator: Vec<Const> = Const::table((0..block).map(generator)),
        sums_mask: Const::new(generator(block - 1)),
        lanes: Int::new(lanes),
        block_size: Int::new(block),
        block_bits: Int::new(log2(block)),
        message_at: Int::new(row - block),
        path_bits: Int::new(log2(paths)),
    }
}

impl Logic for Words {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Decided bits: the open block in a register, and finished blocks in memory.");
        self.read_address.next = self.read_position.val() >> self.block_bits.val();
        if self.read_right.val() {
            self.read_address.next = (self.read_position.val()
                | (self.span.val() ^ ((self.span.val() << 1) | 1)))
                >> self.block_bits.val();
        }
        if self.advance.val() {
            self.place.next = self.read_position.val();
        }
        for p in 0..self.memory.len() {
            self.origin[p].next = self.origins.val() >> (p * self.path_bits.val());
            if self.combine.val() && !self.fetched_left.val() {
                self.origin[p].next = p.into();
            }
            self.parent[p].next = self.parents.val() >> (p * self.path_bits.val());
            self.butterflies[p].word.next = self.block[p].val();
            self.memory[p].read.next = self.advance.val() && self.read.val() && !self.store.val();
            self.memory[p].read_address.next = self.read_address.val();
            self.memory[p].write.next =
                self.advance.val() && self.commit.val() && (self.store.val() || self.combine.val());
            self.memory[p].write_address.next = self.commit_position.val() >> self.block_bits.val();
            self.memory[p].write_data.next = self.row[p].val();
            self.source[p].next = self.block[p].val();
            if self.span.val().get_bit(self.block_bits.val() - 1) {
                self.source[p].next = self.memory[p].read_data.val();
            }
            if self.advance.val() {
                for j in 0..self.lanes.val() {
                    self.sum[p * self.lanes.val() + j].next =
                        self.source[p].val().get_bit(self.place.val() | j);
                }
                if self.store.val() {
                    self.row[p].next = (self.butterflies[p].transformed.val()
                        << self.block_size.val())
                        | self.block[p].val();
                } else if self.fetched_left.val() {
                    self.row[p].next = self.memory[self.origin[p].val().index()].read_data.val()
                        ^ (self.row[p].val() & self.sums_mask.val());
                } else {
                    self.row[p].next = self.memory[self.origin[p].val().index()].read_data.val();
                }
            }
            if self.settle.val() {
                self.block[p].next = self.block[self.parent[p].val().index()].val();
                if self.decided.val().get_bit(p) {
                    self.block[p].next = self.block[self.parent[p].val().index()].val()
                        ^ self.generator[self.leaf.val().index()].val();
                }
            }
            if self.advance.val() && (self.load.val() || (self.store.val() && self.commit.val())) {
                self.block[p].next = 0.into();
            }
        }
        self.sums.next = self.sum.val();
        self.message_bit.next = (self.row[0].val() >> self.message_at.val())
            .get_bit(bits(self.commit_position.val(), self.block_bits.val()));
    }
}
