//! The soft values: their memories, and the elements that work on them.

use super::steps;
use crate::codes::polar::arithmetic::Elements;
use crate::kernel::shape::log2;
use crate::prelude::*;
use chipwright_golden::codes::polar::{
    Spec,
    timing::{self, SLOTS},
};

block! {
    fn new(spec: &Spec) {
        let (lanes, width) = (spec.lanes(), spec.internal_bits());
    }
    /// Gives a row to both of a node's memories, a clock later. If the whole child is in that row,
    /// its second half moves down to the first lanes.
    struct Halves {
        pub row: Bus<In>::unsigned(lanes * width),
        pub stage: Bus<In>::up_to(spec.stages() - 1),
        pub first, second: Bus<Out>::unsigned(lanes * width),
        kept: Reg::unsigned(lanes * width),
        moved: Vec<Reg> = vec![Reg::unsigned(width); lanes / 2],
        /// For each stage whose child fits one row, the lanes in half of it.
        half_lanes: Vec<Int> = Int::table((0..=log2(lanes)).map(|stage| (1 << stage) / 2)),
        moved_bits: Int::new(lanes / 2 * width),
        width: Int::new(width),
    }
}

impl Logic for Halves {
    #[hdl_gen]
    fn update(&mut self) {
        self.kept.next = self.row.val();
        self.first.next = self.kept.val();
        self.second.next = self.kept.val();
        for i in 0..self.moved.len() {
            self.moved[i].next = self.row.val() >> (i * self.width.val());
            for s in 0..self.half_lanes.len() {
                if i < self.half_lanes[s].val() && self.stage.val() == s {
                    self.moved[i].next =
                        self.row.val() >> ((i + self.half_lanes[s].val()) * self.width.val());
                }
            }
            self.second.next = ((self.kept.val() >> self.moved_bits.val())
                << self.moved_bits.val())
                | self.moved.val();
        }
    }
}

block! {
    pub fn new(spec: &Spec) {
        let (paths, lanes, width) = (spec.list(), spec.lanes(), spec.internal_bits());
        let (row, half_rows) = (Shape::unsigned(lanes * width), spec.n() / 2 / lanes);
        let frame = || Ram::new(row, timing::most_frames(spec) * half_rows, Storage::Auto).always_reading();
        let node = || Ram::new(row, steps::rows(spec) * SLOTS, Storage::Auto).always_reading();
        let (frame_address, address) = (frame().read_address.shape(), node().read_address.shape());
    }
    /// A path writes only to its own memories, and reads those of the path that it forked from.
    pub(super) struct Values {
        /// Stores a row of a frame. The address is the frame's number, above the row's.
        pub load: Wire<In>,
        pub load_address: Bus<In>::unsigned(frame_address.bits + 1),
        pub loaded: Bus<In>::new(row),
        /// Age 1.
        pub read_address: Bus<In>::new(address),
        pub frame_address: Bus<In>::new(frame_address),
        /// Age 3. For each path, the path whose memories hold its node.
        pub sources: Bus<In>::unsigned(paths * log2(paths)),
        pub at_root: Wire<In>,
        /// Age 4.
        pub g: Wire<In>,
        pub sums: Bus<In>::unsigned(paths * lanes),
        /// Age 5.
        pub stage: Bus<In>::up_to(spec.stages() - 1),
        pub results: Bus<Out>::unsigned(paths * row.bits),
        /// Age 6.
        pub write_address: Bus<In>::new(address),
        pub writes: Bus<In>::unsigned(2),
        /// Each of these vectors has a first half and then a second half, for the frames or for each path.
        frames: Vec<Ram> = several(2, frame),
        frame_rows: Vec<Reg> = vec![Reg::new(row); 2],
        nodes: Vec<Ram> = several(2 * paths, node),
        inherited: Vec<Reg> = vec![Reg::new(row); 2 * paths],
        a_rows, b_rows, result: Vec<Reg> = vec![Reg::new(row); paths],
        source: Vec<Bus<Local>> = vec![Bus::up_to(paths - 1); paths],
        elements: Vec<Elements> = several(paths, || Elements::new(lanes, width)),
        halves: Vec<Halves> = several(paths, || Halves::new(spec)),
        row_bits: Int::new(log2(half_rows)),
        path_bits: Int::new(log2(paths)),
        lanes: Int::new(lanes),
    }
}

impl Logic for Values {
    #[hdl_gen]
    fn update(&mut self) {
        for half in 0..2 {
            self.frames[half].write.next =
                self.load.val() && ((self.load_address.val() >> self.row_bits.val()) & 1) == half;
            self.frames[half].write_address.next =
                ((self.load_address.val() >> (self.row_bits.val() + 1)) << self.row_bits.val())
                    | bits(self.load_address.val(), self.row_bits.val());
            self.frames[half].write_data.next = self.loaded.val();
            self.frames[half].read_address.next = self.frame_address.val();
            self.frame_rows[half].next = self.frames[half].read_data.val();
        }
        for i in 0..self.nodes.len() {
            self.nodes[i].write.next = (self.writes.val() >> (i & 1)).get_bit(0);
            self.nodes[i].write_address.next = self.write_address.val();
            self.nodes[i].read_address.next = self.read_address.val();
        }
        for p in 0..self.elements.len() {
            self.a_rows[p].next = self.nodes[2 * p].read_data.val();
            self.b_rows[p].next = self.nodes[2 * p + 1].read_data.val();
            self.source[p].next = self.sources.val() >> (p * self.path_bits.val());
            if self.at_root.val() {
                self.inherited[2 * p].next = self.frame_rows[0].val();
                self.inherited[2 * p + 1].next = self.frame_rows[1].val();
            } else {
                self.inherited[2 * p].next = self.a_rows[self.source[p].val().index()].val();
                self.inherited[2 * p + 1].next = self.b_rows[self.source[p].val().index()].val();
            }
            self.elements[p].g.next = self.g.val();
            self.elements[p].a.next = self.inherited[2 * p].val();
            self.elements[p].b.next = self.inherited[2 * p + 1].val();
            self.elements[p].sums.next = self.sums.val() >> (p * self.lanes.val());
            self.result[p].next = self.elements[p].result.val();
            self.halves[p].row.next = self.result[p].val();
            self.halves[p].stage.next = self.stage.val();
            self.nodes[2 * p].write_data.next = self.halves[p].first.val();
            self.nodes[2 * p + 1].write_data.next = self.halves[p].second.val();
        }
        self.results.next = self.result.val();
    }
}
