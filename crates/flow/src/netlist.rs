//! A mapped design, in yosys's JSON.

use crate::{step, tools::Tool};
use chipwright_base::{Error, Result};
use chipwright_boards::{FpgaFamily, Part};
use serde::{Deserialize, Serialize, de::DeserializeOwned};
use serde_json::{Map, Value, json};
use std::{
    collections::BTreeMap,
    path::{Path, PathBuf},
};

/// What yosys puts in the names that it makes up from a neighbouring cell's type.
const MADE_UP: [&str; 8] =
    ["$", "_SB_", "_TRELLIS_", "_LUT4_", "_CCU2C_", "_PFUMX_", "_L6MUX21_", "_MULT18X18D_"];

/// One bit of a signal: a net's number, or a constant such as `"0"`.
pub(crate) type Bit = Value;

/// A port or a named signal.
#[derive(Clone, Debug, Deserialize, Serialize)]
pub(crate) struct Wire {
    pub bits: Vec<Bit>,
    #[serde(flatten)]
    pub rest: Map<String, Value>,
}

#[derive(Clone, Debug, Deserialize, Serialize)]
pub(crate) struct Cell {
    #[serde(rename = "type")]
    pub kind: String,
    pub connections: BTreeMap<String, Vec<Bit>>,
    #[serde(flatten)]
    pub rest: Map<String, Value>,
}

#[derive(Clone, Debug, Deserialize, Serialize)]
pub(crate) struct Module {
    pub ports: BTreeMap<String, Wire>,
    pub cells: BTreeMap<String, Cell>,
    pub netnames: BTreeMap<String, Wire>,
    #[serde(flatten)]
    rest: Map<String, Value>,
}

/// yosys's JSON, with as much of each module as `M` reads.
#[derive(Deserialize)]
pub(crate) struct File<M = Module> {
    pub modules: BTreeMap<String, M>,
}

/// Reads the module `top` from such a file.
pub(crate) fn read_module<M: DeserializeOwned>(path: &Path, top: &str) -> Result<M> {
    let module = step::read_json::<File<M>>(path)?.modules.remove(top);
    module.ok_or_else(|| Error::tool(format!("yosys left no module {top}")))
}

/// A design mapped to the cells of one part.
#[derive(Clone, Debug)]
pub struct Netlist {
    pub(crate) top: String,
    pub(crate) part: Part,
    pub(crate) module: Module,
    /// The log of its synthesis.
    pub log: PathBuf,
}

impl Wire {
    pub(crate) fn is_input(&self) -> bool {
        self.rest.get("direction").is_some_and(|direction| direction == "input")
    }
}

impl Cell {
    pub(crate) fn bit(&self, port: &str) -> Option<&Bit> {
        self.connections.get(port)?.first()
    }
}

impl Netlist {
    pub(crate) fn read(directory: &Path, top: &str, part: Part) -> Result<Self> {
        let module = read_module(&directory.join("netlist.json"), top)?;
        Ok(Self { top: top.to_owned(), part, module, log: step::log_path(directory, Tool::Yosys) })
    }

    /// The JSON of the top module, which is flat, without the library of cells.
    pub(crate) fn top_alone(&self) -> Vec<u8> {
        json!({ "modules": { &self.top: self.module } }).to_string().into_bytes()
    }

    /// How many cells have a type that starts with `prefix`.
    pub fn count(&self, prefix: &str) -> usize {
        self.module.cells.values().filter(|cell| cell.kind.starts_with(prefix)).count()
    }

    /// How many cells it has of each type.
    pub fn cells(&self) -> BTreeMap<&str, usize> {
        let mut counts = BTreeMap::new();
        for cell in self.module.cells.values().filter(|cell| cell.kind != "$scopeinfo") {
            *counts.entry(cell.kind.as_str()).or_default() += 1;
        }
        counts
    }

    /// How many flip-flops it has, outside memories and multipliers.
    pub fn flip_flops(&self) -> usize {
        self.count(match self.part.family {
            FpgaFamily::Ice40 => "SB_DFF",
            FpgaFamily::Ecp5 => "TRELLIS_FF",
        })
    }

    /// The designer's name for the register or hard block in one of nextpnr's cells.
    pub(crate) fn register_in(&self, placed: &str) -> String {
        let cells = &self.module.cells;
        // nextpnr names a packed cell by adding to the name of one that it holds.
        let stems = ["", "_LC", "_DFFLC"].into_iter().filter_map(|end| placed.strip_suffix(end));
        let register = stems.filter_map(|stem| cells.get(stem)).find_map(|cell| {
            let is_fed = |it: &&Cell| it.kind.starts_with("SB_DFF") && it.bit("D") == cell.bit("O");
            let cell = if cell.kind == "SB_LUT4" { cells.values().find(is_fed)? } else { cell };
            // The harness's flip-flop on an output drives nothing.
            cell.bit("Q").or(cell.bit("D"))
        });
        register.and_then(|bit| self.name_of(bit)).unwrap_or_else(|| {
            let end =
                MADE_UP.iter().filter_map(|mark| placed.find(mark)).filter(|&at| at > 0).min();
            placed[..end.unwrap_or(placed.len())].to_owned()
        })
    }

    /// The shortest name that the Verilog gives to `bit`.
    fn name_of(&self, bit: &Bit) -> Option<String> {
        let given = |(name, _): &(&String, _)| !MADE_UP.iter().any(|mark| name.contains(mark));
        let names = self.module.netnames.iter().filter(given).filter_map(|(name, wire)| {
            let index = wire.bits.iter().position(|other| other == bit)?;
            Some(if wire.bits.len() == 1 { name.clone() } else { format!("{name}[{index}]") })
        });
        names.min_by_key(String::len)
    }
}
