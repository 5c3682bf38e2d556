//! nextpnr's routed netlist of an ECP5, as Verilog.
//!
//! Its cells are the chip's own halves of slices, with constants and inversions moved into
//! parameters. yosys's models do not know those parameters, so each cell is written out here.

use crate::{
    ecp5_blocks,
    netlist::{Cell, Module},
};
use chipwright_base::{Error, Result};
use std::collections::BTreeSet;

impl Cell {
    fn parameter(&self, name: &str) -> Option<&str> {
        Some(self.rest.get("parameters")?.get(name)?.as_str()?.trim_end())
    }

    fn net(&self, pin: &str) -> Option<String> {
        self.bit(pin).map(|bit| format!("n{bit}"))
    }

    /// What reaches the cell from an input, which is `open` if nothing sets it.
    fn input(&self, pin: &str, open: bool) -> String {
        match (self.parameter(&format!("{pin}MUX")), self.net(pin)) {
            (Some(level @ ("0" | "1")), _) => format!("1'b{level}"),
            (Some("INV"), Some(net)) => format!("!{net}"),
            // A wire that nothing drives is high.
            (Some("INV"), None) => "1'b0".to_owned(),
            (_, Some(net)) => net,
            (_, None) => format!("1'b{}", u8::from(open)),
        }
    }

    /// Drives an output, if anything reads it.
    fn drive(&self, pin: &str, value: &str) -> String {
        self.net(pin).map_or_else(String::new, |net| format!("  assign {net} = {value};\n"))
    }
}

/// A LUT4, which may also be a bit of a carry chain or of a RAM, and the multiplexer after it.
fn lut(cell: &Cell, name: &str) -> String {
    let [a, b, c, d, m] = ["A", "B", "C", "D", "M"].map(|pin| cell.input(pin, true));
    let (table, mode) = (cell.parameter("INITVAL").unwrap_or("0"), cell.parameter("MODE"));
    let kind = if mode == Some("DPRAM") { "reg" } else { "localparam" };
    let mut text = format!("  {kind} [15:0] {name} = 16'b{table};\n");
    let mut result = format!("{name}[{{{d}, {c}, {b}, {a}}}]");
    if mode == Some("DPRAM") {
        let [clock, write, data, w0, w1, w2, w3] =
            ["WCK", "WRE", "WD", "WAD0", "WAD1", "WAD2", "WAD3"].map(|pin| cell.input(pin, false));
        // The address that is read has its bits 0 to 3 on D, B, C and A.
        let place = format!("{name}[{{{w0}, {w2}, {w1}, {w3}}}]");
        text += &format!("  always @(posedge {clock}) if ({write}) {place} <= {data};\n");
    } else if mode == Some("CCU2") {
        let (carry, made) = (cell.input("FCI", false), format!("{name}[{{2'b00, {b}, {a}}}]"));
        let injects = cell.parameter("CCU2_INJECT1") != Some("NO");
        text += &cell.drive(
            "FCO",
            &format!("{result} ? {carry} : {}", if injects { "1'b0" } else { &made }),
        );
        if !injects {
            result = format!("{result} ^ {carry}");
        }
    }
    let choices = match cell.net("FXA") {
        Some(low) => format!("{} : {low}", cell.input("FXB", false)),
        None => format!("{} : {result}", cell.input("F1", false)),
    };
    text + &cell.drive("F", &result) + &cell.drive("OFX", &format!("{m} ? {choices}"))
}

fn flip_flop(cell: &Cell, name: &str) -> String {
    let (clock, enable, reset) =
        (cell.input("CLK", false), cell.input("CE", true), cell.input("LSR", false));
    let data = cell.input(if cell.parameter("SD") == Some("1") { "DI" } else { "M" }, false);
    let first = u8::from(cell.parameter("REGSET") == Some("SET"));
    let mut edges = format!("posedge {clock}");
    if cell.parameter("SRMODE") == Some("ASYNC") && cell.net("LSR").is_some() {
        edges += &format!(", posedge {reset}");
    }
    format!(
        "  reg {name} = {first};\n  \
         always @({edges}) if ({reset}) {name} <= {first}; else if ({enable}) {name} <= {data};\n{}",
        cell.drive("Q", name)
    )
}

/// Hands a LUT RAM its write address and data.
fn write_port(cell: &Cell) -> String {
    let outputs = ["WADO0", "WADO1", "WADO2", "WADO3", "WDO0", "WDO1", "WDO2", "WDO3"];
    let inputs = ["D0", "B0", "C0", "A0", "C1", "A1", "D1", "B1"];
    outputs.iter().zip(inputs).map(|(to, from)| cell.drive(to, &cell.input(from, true))).collect()
}

fn block_ram(cell: &Cell, name: &str) -> String {
    let given = cell.rest.get("parameters").and_then(|it| it.as_object()).into_iter().flatten();
    let parameters = given.filter(|(key, _)| !key.ends_with("MUX")).map(|(key, value)| {
        let value = value.as_str().unwrap_or_default();
        if value.bytes().all(|digit| b"01x".contains(&digit)) {
            format!(".{key}({}'b{})", value.len(), value.replace('x', "0"))
        } else {
            format!(".{key}({value:?})")
        }
    });
    let pins = cell.connections.keys().map(|pin| {
        let is_enable = pin.contains("CE");
        let is_output = pin.starts_with("DO");
        let wire = if is_output { cell.net(pin) } else { Some(cell.input(pin, is_enable)) };
        format!(".{pin}({})", wire.unwrap_or_default())
    });
    let (parameters, pins) = (Vec::from_iter(parameters), Vec::from_iter(pins));
    format!("  DP16KD #({}) {name} ({});\n", parameters.join(",\n"), pins.join(",\n"))
}

/// `routed` as a module called `top`, with the models that it needs.
pub fn verilog(top: &str, routed: &Module) -> Result<String> {
    let (mut ports, mut body) = (Vec::new(), String::new());
    for (name, port) in &routed.ports {
        let is_input = port.is_input();
        let (direction, high) = (if is_input { "input" } else { "output" }, port.bits.len() - 1);
        ports.push(format!("{direction} [{high}:0] {name}"));
        for (index, bit) in port.bits.iter().enumerate() {
            let (pad, net) = (format!("{name}[{index}]"), format!("n{bit}"));
            let (to, from) = if is_input { (net, pad) } else { (pad, net) };
            body += &format!("  assign {to} = {from};\n");
        }
    }
    for (index, cell) in routed.cells.values().enumerate() {
        let name = &format!("cell{index}");
        body += &match (&*cell.kind, cell.parameter("DIR")) {
            ("TRELLIS_COMB", _) => lut(cell, name),
            ("TRELLIS_FF", _) => flip_flop(cell, name),
            ("TRELLIS_RAMW", _) => write_port(cell),
            ("DP16KD", _) => block_ram(cell, name),
            ("DCCA", _) => cell.drive("CLKO", &cell.input("CLKI", false)),
            ("TRELLIS_IO", Some("INPUT")) => cell.drive("O", &cell.input("B", false)),
            ("TRELLIS_IO", Some("OUTPUT")) => cell.drive("B", &cell.input("I", false)),
            (kind, _) => {
                return Err(Error::input(format!("a design with a {kind} cannot be read back")));
            }
        };
    }
    let pins = routed.cells.values().flat_map(|cell| cell.connections.values());
    let nets = pins.chain(routed.ports.values().map(|port| &port.bits)).flatten();
    let nets: BTreeSet<String> = nets.map(|bit| format!("  wire n{bit};\n")).collect();
    let (ports, nets) = (ports.join(", "), String::from_iter(nets));
    let has_ram = routed.cells.values().any(|cell| cell.kind == "DP16KD");
    let models = if has_ram { ecp5_blocks::block_ram() } else { String::new() };
    Ok(format!("module {top} ({ports});\n{nets}{body}endmodule\n{models}"))
}
