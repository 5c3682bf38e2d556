//! Every path's soft values.

use super::steps::Steps;
use crate::polar::{arithmetic::Elements, log2};
use crate::prelude::*;
use chipwright_golden::polar::Spec;

/// Two memories for each path hold the halves of one node of each stage, and elements work on them.
///
/// A node with `r` rows in each half has addresses `r` to `2r - 1`. A half that is narrower than a row
/// has an address to itself, and stands in the low lanes.
#[derive(LogicBlock)]
pub struct Values {
    pub advance: Wire<In>,
    pub read: Wire<In>,
    pub staged: Wire<In>,
    pub write: Wire<In>,
    pub g: Wire<In>,
    /// Takes `channel` as every path's result.
    pub load: Wire<In>,
    pub channel: Bus<In>,
    pub stage: Bus<In>,
    pub span: Bus<In>,
    pub read_offset: Bus<In>,
    pub write_offset: Bus<In>,
    /// For each path, whose memories hold its node.
    pub origins: Bus<In>,
    /// A row for each path, when its values are staged.
    pub sums: Bus<In>,
    /// A row for each path, a clock later.
    pub results: Bus<Out>,
    a_memory: Vec<Ram>,
    b_memory: Vec<Ram>,
    elements: Vec<Elements>,
    origin: Vec<Bus<Local>>,
    a: Vec<Reg>,
    b: Vec<Reg>,
    result: Vec<Reg>,
    read_address: Bus<Local>,
    write_address: Bus<Local>,
    second_half: Wire<Local>,
    narrow: Wire<Local>,
    bases: Vec<Const>,
    child_bases: Vec<Const>,
    /// The bits in a half of each narrow child.
    narrow_bits: Vec<Int>,
    narrow_masks: Vec<Const>,
    lanes: Int,
    lane_bits: Int,
    path_bits: Int,
}

impl Values {
    pub fn new(spec: &Spec) -> Self {
        let (paths, lanes, width) = (spec.list(), spec.lanes(), spec.internal_bits());
        let (row, rows, stage_bits) = (lanes * width, spec.n() / lanes, Steps::stage_bits(spec));
        let base = |stage: usize| match (1 << stage) / lanes {
            0 if stage > 0 => rows + stage - 1,
            base => base % rows,
        };
        let depth = rows + log2(lanes).saturating_sub(1);
        let memory = || Ram::new(Shape::unsigned(row), depth, Storage::Auto);
        Self {
            advance: Wire::default(),
            read: Wire::default(),
            staged: Wire::default(),
            write: Wire::default(),
            g: Wire::default(),
            load: Wire::default(),
            channel: Bus::unsigned(row),
            stage: Bus::unsigned(stage_bits),
            span: Bus::up_to(spec.n() - 1),
            read_offset: Bus::up_to(spec.n() - 1),
            write_offset: Bus::up_to(spec.n() - 1),
            origins: Bus::unsigned(paths * log2(paths)),
            sums: Bus::unsigned(paths * lanes),
            results: Bus::unsigned(paths * row),
            a_memory: several(paths, memory),
            b_memory: several(paths, memory),
            elements: several(paths, || Elements::new(lanes, width)),
            origin: vec![Bus::up_to(paths - 1); paths],
            a: vec![Reg::unsigned(row); paths],
            b: vec![Reg::unsigned(row); paths],
            result: vec![Reg::unsigned(row); paths],
            read_address: Bus::up_to(depth - 1),
            write_address: Bus::up_to(depth - 1),
            second_half: Wire::default(),
            narrow: Wire::default(),
            bases: Const::table((0..spec.stages()).map(base)),
            child_bases: Const::table(
                (0..=spec.stages()).map(|stage| base(stage.saturating_sub(1))),
            ),
            narrow_bits: Int::table((0..log2(lanes)).map(|stage| width << stage)),
            narrow_masks: Const::table(
                (0..log2(lanes)).map(|stage| (Word::from(1) << (width << stage)) - 1),
            ),
            lanes: Int::new(lanes),
            lane_bits: Int::new(log2(lanes)),
            path_bits: Int::new(log2(paths)),
        }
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
