//! The pruned decoder.
//!
//! Each stage up to `lanes` pairs has elements and a register of its own, so F or G takes a clock
//! with no multiplexer in its way. Larger nodes stand in memory, and pass row by row through the
//! widest stage. A codeword rises through all stages in one clock. Frozen subtrees are skipped, and
//! free and parity ones decided from signs and comparisons, with the very bits of the whole tree.

mod clocks;
mod control;
mod joiner;
mod outlet;

use super::{
    arithmetic::{Converter, Elements},
    padder::Padder,
};
use crate::kernel::shape::log2;
use crate::prelude::*;
use chipwright_golden::codes::polar::Spec;
use clocks::{Clocks, block_size};
use control::Control;
use joiner::Joiner;
use outlet::Outlet;

block! {
    pub fn new(spec: &Spec) {
        let (lanes, width) = (spec.lanes(), spec.internal_bits());
        let (top, rows, user_bits) =
            (log2(lanes), spec.n() / lanes, usize::from(spec.crc().width > 0));
    }
    /// The memories and the stages, joined.
    pub struct PolarFast {
        pub rst: Wire<In>,
        /// Soft values, the first lowest.
        pub s_axis: Sink::new(lanes * spec.soft_bits(), 0),
        /// A message bit. With a CRC, `tuser` on the last says that the check failed.
        pub m_axis: Source::new(1, user_bits),
        padder: Padder::new(lanes * spec.soft_bits()),
        converter: Converter::new(spec),
        control: Control::new(spec),
        /// A node with `r` rows in each half has addresses `r` to `2r - 1`.
        a_memory, b_memory: Ram::new(Shape::unsigned(lanes * width), rows, Storage::Auto),
        elements: Vec<Elements> = (0..=top).map(|stage| Elements::new(1 << stage, width)).collect(),
        joiners: Vec<Joiner> = (0..spec.stages()).map(|stage| Joiner::new(1 << stage)).collect(),
        outlet: Outlet::new(spec),
        slice: Slice::new(1, user_bits),
        advance, loads_b: Wire<Local>,
        beat: Reg::up_to(rows - 1),
        /// What each stage's elements last made: the node of the stage below.
        child: Vec<Reg> = (0..=top).map(|stage| Reg::unsigned(width << stage)).collect(),
        left: Vec<Bus<Local>> = (0..spec.stages()).map(|stage| Bus::unsigned(1 << stage)).collect(),
        sums: Vec<Bus<Local>> = vec![Bus::unsigned(lanes); rows],
        lanes: Int::new(lanes),
        width: Int::new(width),
        top: Int::new(top),
        block_stage: Int::new(log2(block_size(spec)) - 1),
        second_half: Int::new(Clocks::address_bits(spec) - 1),
    }
}

impl Logic for PolarFast {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("Pruned polar decoder. Everything advances while the output slice has room.");
        self.advance.next = self.slice.s_axis.tready.val();
        Stream::join(&mut self.s_axis, &mut self.padder.s_axis);
        self.padder.ready.next = self.advance.val() && !self.control.closed.val();
        self.padder.last.next = self.beat.val().all();
        self.converter.beat.next = self.padder.data.val();
        self.loads_b.next = self.beat.val().get_bit(self.second_half.val());
        if self.rst.val() {
            self.beat.next = 0.into();
        } else if self.padder.taken.val() {
            self.beat.next = self.beat.val() + 1;
        }
        self.control.start.next = self.padder.taken.val() && self.padder.last.val();

        if self.control.closed.val() {
            self.a_memory.write.next = self.control.write_a.val() && self.advance.val();
            self.b_memory.write.next = self.control.write_b.val() && self.advance.val();
            self.a_memory.write_address.next = self.control.write_address.val();
            self.a_memory.write_data.next = self.child[self.top.val()].val();
        } else {
            comment!("Until a beat is taken, its row is written with whatever the port shows.");
            self.a_memory.write.next = !self.loads_b.val();
            self.b_memory.write.next = self.loads_b.val();
            self.a_memory.write_address.next = self.beat.val() | (1 << self.second_half.val());
            self.a_memory.write_data.next = self.converter.row.val();
        }
        self.b_memory.write_address.next = self.a_memory.write_address.val();
        self.b_memory.write_data.next = self.a_memory.write_data.val();
        self.a_memory.read.next = self.advance.val() && self.control.read.val();
        self.b_memory.read.next = self.a_memory.read.val();
        self.a_memory.read_address.next = self.control.read_address.val();
        self.b_memory.read_address.next = self.control.read_address.val();
        for row in 0..self.sums.len() {
            if row < 2 {
                self.sums[row].next = 0.into();
            } else {
                self.sums[row].next = self.left.val() >> (row * self.lanes.val() - 1);
            }
        }

        for s in 0..self.joiners.len() {
            self.joiners[s].keep.next = self.advance.val() && self.control.keep.val().get_bit(s);
            self.joiners[s].clear.next = self.advance.val() && self.control.clear.val().get_bit(s);
            self.joiners[s].preset.next = 0.into();
            self.joiners[s].right_free.next = self.control.right_free.val().get_bit(s);
            self.joiners[s].right_frozen.next = self.control.right_frozen.val().get_bit(s);
            self.joiners[s].all_free.next = self.control.all_free.val().get_bit(s);
            self.joiners[s].a_signs.next = 0.into();
            self.joiners[s].b_signs.next = 0.into();
            self.joiners[s].a_greater.next = 0.into();
            if s == 0 {
                self.joiners[s].child.next = self.child[0].val();
            } else {
                self.joiners[s].child.next = self.joiners[s - 1].word.val();
            }
            self.left[s].next = self.joiners[s].left.val();
        }
        for s in 0..self.elements.len() {
            if s == self.top.val() {
                self.elements[s].a.next = self.a_memory.read_data.val();
                self.elements[s].b.next = self.b_memory.read_data.val();
                self.joiners[s].clear.next = self.a_memory.read.val();
                self.joiners[s].preset.next =
                    self.sums[self.control.sums_address.val().index()].val();
            } else {
                self.elements[s].a.next = self.child[s + 1].val();
                self.elements[s].b.next = self.child[s + 1].val() >> (self.width.val() << s);
            }
            self.elements[s].g.next = self.control.g.val().get_bit(s);
            self.elements[s].sums.next = self.joiners[s].left.val();
            self.joiners[s].a_signs.next = self.elements[s].a_signs.val();
            self.joiners[s].b_signs.next = self.elements[s].b_signs.val();
            self.joiners[s].a_greater.next = self.elements[s].a_greater.val();
            if self.advance.val() && self.control.works.val().get_bit(s) {
                self.child[s].next = self.elements[s].result.val();
            }
        }

        self.outlet.word.next = self.joiners[self.block_stage.val()].word.val();
        self.outlet.finished.next = self.control.finished.val();
        self.outlet.last.next = self.control.last.val();
        Stream::join(&mut self.outlet.m_axis, &mut self.slice.s_axis);
        Stream::join(&mut self.slice.m_axis, &mut self.m_axis);
    }
}
