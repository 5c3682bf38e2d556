//! Every path's CRC.

use crate::kernel::shape::log2;
use crate::prelude::*;
use chipwright_golden::codes::polar::Spec;

block! {
    pub fn new(spec: &Spec) {
        let (paths, width) = (spec.list(), spec.crc().width);
    }
    /// The remainder is linear in the decided bits, so each 1 adds a column from a table. That
    /// serves a systematic code too, whose message is not known until the end.
    pub struct Check {
        /// A frame comes in, which clears the remainders.
        pub load: Wire<In>,
        /// Each path takes its parent's remainder, and its `decided` bit.
        pub settle: Wire<In>,
        pub parents: Bus<In>::unsigned(paths * log2(paths)),
        pub decided: Bus<In>::unsigned(paths),
        pub failed: Bus<Out>::unsigned(paths),
        columns: Rom::new(Shape::unsigned(width), spec.crc_columns(), Storage::Auto),
        leaves: Reg::up_to(spec.free().len() - 1),
        parent: Vec<Bus<Local>> = vec![Bus::up_to(paths - 1); paths],
        remainder: Vec<Reg> = vec![Reg::unsigned(width); paths],
        fails: Vec<Wire<Local>> = vec![Wire::default(); paths],
        path_bits: Int::new(log2(paths)),
    }
}

impl Logic for Check {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Each path's CRC remainder. A decided 1 adds its position's column.");
        self.columns.read.next = true;
        self.columns.read_address.next = self.leaves.val();
        if self.load.val() {
            self.leaves.next = 0.into();
        } else if self.settle.val() {
            self.leaves.next = self.leaves.val() + 1;
        }
        for p in 0..self.remainder.len() {
            self.parent[p].next = self.parents.val() >> (p * self.path_bits.val());
            self.fails[p].next = self.remainder[p].val().any();
            if self.load.val() {
                self.remainder[p].next = 0.into();
            } else if self.settle.val() {
                self.remainder[p].next = self.remainder[self.parent[p].val().index()].val();
                if self.decided.val().get_bit(p) {
                    self.remainder[p].next = self.remainder[self.parent[p].val().index()].val()
                        ^ self.columns.read_data.val();
                }
            }
        }
        self.failed.next = self.fails.val();
    }
}
