//! Puts a core behind bus ports.

mod regroup;
mod resize;
mod split;

use crate::prelude::*;
use chipwright_golden::stream::bus::Packing;
use regroup::Regroup;
use resize::Resize;
use split::Split;

/// From the bytes of a bus to cells if `inwards`, or else back.
fn at_bus(packing: &Packing, inwards: bool) -> Resize {
    let (per_byte, cell_bits) = (packing.cells_per_byte(), packing.cell_bits());
    let (from, to) = if inwards { (8 / per_byte, cell_bits) } else { (cell_bits, 8 / per_byte) };
    let cells = packing.bytes * per_byte;
    let start = |cell: usize| (cell - cell % per_byte + packing.bit_of(cell % per_byte)) * from;
    Resize::new(cells * from, (0..cells).map(start).collect(), from, to)
}

/// From cells to the core's lanes if `inwards`, or else back.
fn at_core(packing: &Packing, inwards: bool) -> Resize {
    let (port, in_cells) = (packing.port, packing.cells_per_item() * packing.cell_bits());
    let (from, to) = if inwards { (in_cells, port.item_bits) } else { (port.item_bits, in_cells) };
    let starts = (0..port.lanes).map(|lane| port.lane(lane) * from);
    match packing.erased.bits {
        0 => Resize::new(port.lanes * from, starts.collect(), from, to),
        _ => Resize::new(port.lanes * from, starts.map(|start| start + from - 1).collect(), 1, 1),
    }
}

block! {
    /// Puts `core` between an input and an output.
    pub fn new(core: AnyCore, [takes, gives]: [Packing; 2]) {
        let (part, bus_cells) = (takes.part_bytes() * takes.cells_per_byte(), gives.bytes * gives.cells_per_byte());
        let erasable = takes.erased.bits * takes.port.lanes;
    }
    /// A core behind ports of whole bytes.
    pub struct OnBus {
        /// Drops every frame inside.
        pub rst: Wire<In>,
        /// The input, with its first byte lowest.
        pub s_axis: Sink::new(8 * takes.bytes, takes.user_bits()),
        /// High for each byte of the input that counts.
        pub s_axis_tkeep: Bus<In>::unsigned(takes.bytes),
        /// The output, with its first byte lowest.
        pub m_axis: Source::new(8 * gives.bytes, gives.user_bits()),
        /// High for each byte of the output that counts.
        pub m_axis_tkeep: Bus<Out>::unsigned(gives.bytes),
        from_bus: Resize = at_bus(&takes, true),
        split: Split::new(&takes),
        inlet: Regroup::new(takes.cell_bits(), part, takes.core_cells(), takes.passed_bits),
        to_core: Resize = at_core(&takes, true),
        core: AnyCore = core,
        from_core: Resize = at_core(&gives, false),
        outlet: Regroup::new(gives.cell_bits(), gives.core_cells(), bus_cells, gives.passed_bits),
        to_bus: Resize = at_bus(&gives, false),
        values: Vec<Bus<Local>> = vec![Bus::unsigned(takes.cell_bits()); erasable],
        zeros: Vec<Wire<Local>> = vec![Wire::default(); erasable],
        /// The field of the core's `s_axis_tuser` that the bus does not carry.
        derived: Bus<Local>::unsigned(takes.unused_lanes.bits + takes.erased.bits),
        /// The core's count of the cells that its last beat leaves unused.
        unused: Bus<Local>::unsigned(gives.unused_lanes.bits),
        kept: Vec<Wire<Local>> = vec![Wire::default(); gives.bytes],
        cell_bits: Int::new(takes.cell_bits()),
        cells_in: Const::new(takes.core_cells()),
        cells_out: Const::new(gives.core_cells()),
        last_cells: Const::new(gives.core_cells() - gives.fixed_unused()),
        per_byte: Int::new(gives.cells_per_byte()),
        passed_in: Int::new(takes.passed_bits),
        passed_out: Int::new(gives.passed_bits),
    }
}

impl Logic for OnBus {
    #[hdl_gen]
    fn update(&mut self) {
        self.from_bus.given.next = self.s_axis.tdata.val();
        Stream::join(&mut self.s_axis, &mut self.split.s_axis);
        self.split.s_axis.tdata.next = self.from_bus.made.val();
        self.split.keep.next = self.s_axis_tkeep.val();
        Stream::join(&mut self.split.m_axis, &mut self.inlet.s_axis);
        self.inlet.offered.next = self.split.given.val();

        self.derived.next = self.cells_in.val() - self.inlet.given.val();
        for i in 0..self.values.len() {
            self.values[i].next = self.inlet.m_axis.tdata.val() >> (i * self.cell_bits.val());
            self.zeros[i].next = !self.values[i].val().any();
            self.derived.next = self.zeros.val().any().into();
        }
        self.to_core.given.next = self.inlet.m_axis.tdata.val();
        Stream::join(&mut self.inlet.m_axis, &mut self.core.s_axis);
        self.core.s_axis.tdata.next = self.to_core.made.val();
        self.core.s_axis.tuser.next =
            (self.derived.val() << self.passed_in.val()) | self.inlet.m_axis.tuser.val();

        self.from_core.given.next = self.core.m_axis.tdata.val();
        Stream::join(&mut self.core.m_axis, &mut self.outlet.s_axis);
        self.outlet.s_axis.tdata.next = self.from_core.made.val();
        self.unused.next = self.core.m_axis.tuser.val() >> self.passed_out.val();
        if !self.core.m_axis.tlast.val() {
            self.outlet.offered.next = self.cells_out.val();
        } else if self.unused.val() < self.last_cells.val() {
            self.outlet.offered.next = self.last_cells.val() - self.unused.val();
        } else {
            self.outlet.offered.next = 1.into();
        }

        self.to_bus.given.next = self.outlet.m_axis.tdata.val();
        Stream::join(&mut self.outlet.m_axis, &mut self.m_axis);
        self.m_axis.tdata.next = self.to_bus.made.val();
        self.m_axis.tuser.next =
            (-self.outlet.given.val() << self.passed_out.val()) | self.outlet.m_axis.tuser.val();
        for i in 0..self.kept.len() {
            self.kept[i].next = self.outlet.given.val() > i * self.per_byte.val();
        }
        self.m_axis_tkeep.next = self.kept.val();
    }
}
