//! Reads the simple gates, flip-flops and whole memories that yosys makes of a design.

use crate::netlist;
use chipwright_base::{Error, Result};
use chipwright_walk::{Bit, Driver, Memory};
use serde::Deserialize;
use std::{collections::BTreeMap, path::Path, sync::OnceLock};

/// What leaves only the cells below. Lines for simulators stay, since they mark unknown values.
pub const SCRIPT: &str = "proc -norom\nmemory_collect\ntechmap\nopt_clean\nflatten -noscopeinfo\n\
                          opt_clean -purge\nrename -hide c:*\nwrite_json gates.json\n";

/// A flat design with one clock.
pub struct Gates {
    pub(super) flat: chipwright_walk::Gates,
    /// Whether its control logic has few enough states to visit.
    pub(super) walkable: OnceLock<bool>,
}

#[derive(Deserialize)]
struct Module {
    ports: BTreeMap<String, Port>,
    cells: BTreeMap<String, Cell>,
}

#[derive(Deserialize)]
struct Port {
    bits: Vec<Bit>,
}

#[derive(Deserialize)]
struct Cell {
    #[serde(rename = "type")]
    kind: String,
    parameters: BTreeMap<String, String>,
    connections: BTreeMap<String, Vec<Bit>>,
}

impl Cell {
    fn bits(&self, port: &str) -> Vec<Bit> {
        self.connections.get(port).cloned().unwrap_or_default()
    }

    fn number(&self, parameter: &str) -> Option<usize> {
        usize::from_str_radix(self.parameters.get(parameter)?, 2).ok()
    }

    /// The net that a gate or a flip-flop drives, and how.
    fn gate(&self, clock: &[Bit]) -> Option<(Bit, Driver)> {
        let pin = |port: &str| self.connections.get(port)?.first().copied();
        let driver = match &*self.kind {
            "$_NOT_" => Driver::Not(pin("A")?),
            "$_AND_" => Driver::And(pin("A")?, pin("B")?),
            "$_OR_" => Driver::Or(pin("A")?, pin("B")?),
            "$_XOR_" => Driver::Xor(pin("A")?, pin("B")?),
            "$_MUX_" => Driver::Mux(pin("S")?, pin("B")?, pin("A")?),
            "$_DFF_P_" if self.bits("C") == clock => Driver::FlipFlop(pin("D")?),
            _ => return None,
        };
        Some((pin("Y").or(pin("Q"))?, driver))
    }

    fn memory(&self, clock: &[Bit]) -> Option<Memory> {
        let (width, read_address) = (self.number("WIDTH")?, self.bits("RD_ADDR"));
        let plain = self.kind == "$mem_v2"
            && (self.number("RD_PORTS")?, self.number("RD_CLK_ENABLE")?) == (1, 0)
            && (self.number("OFFSET")?, self.number("SIZE")?) == (0, 1 << read_address.len())
            && (self.number("WR_PORTS")? == 0 || self.bits("WR_CLK") == clock);
        let contents = self.parameters.get("INIT")?.chars().rev().map(Bit::Constant).collect();
        let [write, write_address, write_data] =
            ["WR_EN", "WR_ADDR", "WR_DATA"].map(|it| self.bits(it));
        plain.then_some(Memory { width, read_address, write, write_address, write_data, contents })
    }
}

impl Gates {
    pub(super) fn read(directory: &Path, top: &str) -> Result<Self> {
        let module: Module = netlist::read_module(&directory.join("gates.json"), top)?;
        let ports: BTreeMap<_, _> =
            module.ports.into_iter().map(|(name, port)| (name, port.bits)).collect();
        let clock = ports.get("clk").cloned().unwrap_or_default();
        let (mut driven, mut memories) = (Vec::new(), Vec::new());
        for cell in module.cells.values() {
            if let Some(gate) = cell.gate(&clock) {
                driven.push(gate);
            } else if let Some(memory) = cell.memory(&clock) {
                let lanes = cell.bits("RD_DATA").into_iter().enumerate();
                driven.extend(lanes.map(|(lane, bit)| (bit, Driver::Read(memories.len(), lane))));
                memories.push(memory);
            } else {
                return Err(Error::input(format!("no proof can take the {} in {top}", cell.kind))
                    .note("it takes one clock, and memories with one port of each kind"));
            }
        }
        let net = |(bit, driver)| if let Bit::Net(net) = bit { Some((net, driver)) } else { None };
        let drivers = driven.into_iter().filter_map(net).collect();
        Ok(Self {
            flat: chipwright_walk::Gates { ports, drivers, memories },
            walkable: OnceLock::new(),
        })
    }
}
