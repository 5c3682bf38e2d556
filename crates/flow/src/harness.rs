//! Puts a flip-flop on every port of a core that has already been mapped.
//!
//! yosys sees the core alone, so it can neither prune it nor share logic with the harness, and
//! nextpnr removes nothing. The harness therefore need not compute: an input's flip-flop feeds
//! itself, and an output's feeds nothing. That takes no LUT, ties no bit to another's place, and
//! leaves the clock as the only pin, however wide the ports are.

use crate::{
    Netlist,
    netlist::{Bit, Cell, Wire},
};
use chipwright_boards::{CLOCK, FpgaFamily};
use serde_json::{Map, json};
use std::{cmp::Reverse, collections::BTreeMap};

fn flip_flop(family: FpgaFamily, clock: &Bit, input: &Bit, output: Option<&Bit>) -> Cell {
    let (kind, clock_pin, input_pin, parameters) = match family {
        FpgaFamily::Ice40 => ("SB_DFF", "C", "D", json!({})),
        // The space marks "1" as a string in yosys's JSON.
        FpgaFamily::Ecp5 => {
            ("TRELLIS_FF", "CLK", "DI", json!({ "CEMUX": "1 ", "GSR": "DISABLED" }))
        }
    };
    let connections = BTreeMap::from([
        (clock_pin.to_owned(), vec![clock.clone()]),
        (input_pin.to_owned(), vec![input.clone()]),
        ("Q".to_owned(), output.cloned().into_iter().collect()),
    ]);
    let directions = json!({ clock_pin: "input", input_pin: "input", "Q": "output" });
    let rest = [("parameters", parameters), ("port_directions", directions)];
    let rest = Map::from_iter(rest.map(|(key, value)| (key.to_owned(), value)));
    Cell { kind: kind.to_owned(), connections, rest }
}

/// The pins that take a clock, on flip-flops, memories and multipliers of both families.
const CLOCK_PINS: [&str; 11] =
    ["C", "CLK", "CLOCK", "RCLK", "RCLKN", "WCLK", "WCLKN", "WCK", "CLKA", "CLKB", "CLK0"];

/// The one-bit inputs that clock something: [`CLOCK`] first, and then by their load.
fn clocks(core: &Netlist) -> Vec<&str> {
    // `C` is also a data input of ECP5's LUTs and of both families' multipliers.
    let is_clock_pin = |cell: &Cell, pin: &str| {
        CLOCK_PINS.contains(&pin) && (pin != "C" || cell.kind.starts_with("SB_DFF"))
    };
    let load = |bits: &Vec<Bit>| {
        let is_clocked = |cell: &&Cell| {
            cell.connections.iter().any(|(pin, on)| on == bits && is_clock_pin(cell, pin.as_str()))
        };
        core.module.cells.values().filter(is_clocked).count()
    };
    let inputs =
        core.module.ports.iter().filter(|(_, port)| port.is_input() && port.bits.len() == 1);
    let mut loads: Vec<(usize, &str)> = inputs
        .map(|(name, port)| (if name == CLOCK { usize::MAX } else { load(&port.bits) }, &**name))
        .filter(|&(load, _)| load > 0)
        .collect();
    loads.sort_by_key(|&(load, _)| Reverse(load));
    loads.into_iter().map(|(_, name)| name).collect()
}

/// `core`, with flip-flops on its main clock in place of every port that is no clock.
/// A core without a clock is given one.
pub(crate) fn register_ports(core: &Netlist) -> Netlist {
    let mut netlist = core.clone();
    let module = &mut netlist.module;
    let clocks = clocks(core);
    module.ports.retain(|name, _| clocks.contains(&name.as_str()));
    let clock = &match clocks.first() {
        Some(&name) => core.module.ports[name].bits[0].clone(),
        None => {
            let nets = core.module.netnames.values().flat_map(|wire| &wire.bits);
            let unused = json!(nets.filter_map(Bit::as_u64).max().unwrap_or(1) + 1);
            let rest = Map::from_iter([("direction".to_owned(), json!("input"))]);
            let port = Wire { bits: vec![unused.clone()], rest };
            module.netnames.insert(CLOCK.to_owned(), Wire { rest: Map::new(), ..port.clone() });
            module.ports.insert(CLOCK.to_owned(), port);
            unused
        }
    };
    for (name, port) in
        core.module.ports.iter().filter(|(name, _)| !clocks.contains(&name.as_str()))
    {
        for (index, bit) in port.bits.iter().enumerate().filter(|(_, bit)| bit.is_number()) {
            let cell = flip_flop(core.part.family, clock, bit, port.is_input().then_some(bit));
            module.cells.insert(format!("{name}[{index}]$harness"), cell);
        }
    }
    netlist
}
