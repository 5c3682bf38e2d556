//! Every path's soft values.

use super::steps::Steps;
use crate::prelude::*;
use crate::{codes::polar::arithmetic::Elements, kernel::shape::log2};
use chipwright_golden::codes::polar::Spec;

block! {
    pub fn new(spec: &Spec) {
        let (paths, lanes, width) = (spec.list(), spec.lanes(), spec.internal_bits());
        let (row, rows, stage_bits) = (lanes * width, spec.n() / lanes, Steps::stage_bits(spec));
        let base = |stage: usize| match (1 << stage) / lanes {
            0 if stage > 0 => rows + stage - 1,
            base => base % rows,
        };
        let depth = rows + log2(lanes).saturating_sub(1);
        let memory = || Ram::new(Shape::unsigned(row), depth, Storage::Auto);
    }
    /// Two memories for each path hold the halves of one node of each stage, and elements work on
    /// them.
    ///
    /// A node with `r` rows in each half has addresses `r` to `2r - 1`. A half that is narrower
    /// than a row has an address to itself, and stands in the low lanes.
    pub struct Values {
        pub advance: Wire<In>,
        pub read: Wire<In>,
        /// The row that was read is at the elements.
        pub staged: Wire<In>,
        pub write: Wire<In>,
        /// G rather than F.
        pub g: Wire<In>,
        /// Takes `channel` as every path's result.
        pub load: Wire<In>,
        /// A row of the frame's soft values.
        pub channel: Bus<In>::unsigned(row),
        pub stage: Bus<In>::unsigned(stage_bits),
        /// One less than the positions that the step covers.
        pub span: Bus<In>::up_to(spec.n() - 1),
        pub read_offset, write_offset: Bus<In>::up_to(spec.n() - 1),
        /// For each path, whose memories hold its node.
        pub origins: Bus<In>::unsigned(paths * log2(paths)),
        /// A row for each path, when its values are staged.
        pub sums: Bus<In>::unsigned(paths * lanes),
        /// A row for each path, a clock later.
        pub results: Bus<Out>::unsigned(paths * row),
        a_memory, b_memory: Vec<Ram> = several(paths, memory),
        elements: Vec<Elements> = several(paths, || Elements::new(lanes, width)),
        origin: Vec<Bus<Local>> = vec![Bus::up_to(paths - 1); paths],
        a, b, result: Vec<Reg> = vec![Reg::unsigned(row); paths],
        read_address, write_address: Bus<Local>::up_to(depth - 1),
        second_half, narrow: Wire<Local>,
        bases: Vec<Const> = Const::table((0..spec.stages()).map(base)),
        child_bases: Vec<Const> =
            Const::table((0..=spec.stages()).map(|stage| base(stage.saturating_sub(1)))),
        /// The bits in a half of each narrow child.
        narrow_bits: Vec<Int> = Int::table((0..log2(lanes)).map(|stage| width << stage)),
        narrow_masks: Vec<Const> =
            Const::table((0..log2(lanes)).map(|stage| (Word::from(1) << (width << stage)) - 1)),
        lanes: Int::new(lanes),
        lane_bits: Int::new(log2(lanes)),
        path_bits: Int::new(log2(paths)),
    }
}

impl Logic for Values {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Soft values: read a row, stage it, work out F or G, and write the child's row.");
        self.read_address.next = self.bases[self.stage.val().index()].val()
            | (self.read_offset.val() >> self.lane_bits.val());
        self.write_address.next = self.child_bases[self.stage.val().index()].val()
            | ((self.write_offset.val() & (self.span.val() >> 1)) >> self.lane_bits.val());
        self.second_half.next =
            (self.write_offset.val() | (self.span.val() >> 1)) != (self.span.val() >> 1);
        self.narrow.next = !self.span.val().get_bit(self.lane_bits.val());
        for p in 0..self.elements.len() {
            self.origin[p].next = self.origins.val() >> (p * self.path_bits.val());
            self.a_memory[p].read.next = self.advance.val() && self.read.val();
            self.b_memory[p].read.next = self.advance.val() && self.read.val();
            self.a_memory[p].read_address.next = self.read_address.val();
            self.b_memory[p].read_address.next = self.read_address.val();
            self.elements[p].g.next = self.g.val();
            self.elements[p].a.next = self.a[p].val();
            self.elements[p].b.next = self.b[p].val();
            self.elements[p].sums.next = self.sums.val() >> (p * self.lanes.val());
            if self.advance.val() {
                self.a[p].next = self.a_memory[self.origin[p].val().index()].read_data.val();
                self.b[p].next = self.b_memory[self.origin[p].val().index()].read_data.val();
                if self.load.val() {
                    self.result[p].next = self.channel.val();
                } else if self.staged.val() {
                    self.result[p].next = self.elements[p].result.val();
                }
            }
            self.a_memory[p].write.next =
                self.advance.val() && self.write.val() && !self.second_half.val();
            self.b_memory[p].write.next = self.advance.val()
                && self.write.val()
                && (self.second_half.val() || self.narrow.val());
            self.a_memory[p].write_address.next = self.write_address.val();
            self.b_memory[p].write_address.next = self.write_address.val();
            self.a_memory[p].write_data.next = self.result[p].val();
            self.b_memory[p].write_data.next = self.result[p].val();
            for k in 0..self.narrow_bits.len() {
                if self.stage.val() == k + 1 {
                    self.b_memory[p].write_data.next = ((self.result[p].val()
                        >> self.narrow_bits[k].val())
                        << self.narrow_bits[k].val())
                        | ((self.result[p].val() >> self.narrow_bits[k].val())
                            & self.narrow_masks[k].val());
                }
            }
        }
        self.results.next = self.result.val();
    }
}
