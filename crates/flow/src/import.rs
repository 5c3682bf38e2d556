//! Reading a user's own Verilog files as a design.

use crate::{Flow, step, yosys::checked_top};
use chipwright_base::{
    Error, Result,
    design::{Design, Direction, Port},
    text,
};
use serde::Deserialize;
use serde_json::{Map, Value};
use std::{collections::BTreeMap, path::Path};

#[derive(Deserialize)]
struct File {
    modules: BTreeMap<String, Module>,
}

#[derive(Deserialize)]
struct Module {
    attributes: Map<String, Value>,
    /// A `Map` keeps the order of the declaration.
    ports: Map<String, Value>,
    cells: BTreeMap<String, Instance>,
}

#[derive(Deserialize)]
struct Instance {
    #[serde(rename = "type")]
    module: String,
}

impl File {
    /// The modules that no other one instantiates.
    fn roots(&self) -> Vec<&str> {
        let is_used = |name: &str| {
            self.modules.values().flat_map(|it| it.cells.values()).any(|cell| cell.module == name)
        };
        let is_root = |(name, module): &(&String, &Module)| {
            !is_used(name) && !module.attributes.contains_key("blackbox")
        };
        self.modules.iter().filter(is_root).map(|(name, _)| name.as_str()).collect()
    }

    fn top(&self, wanted: Option<&str>) -> Result<&str> {
        let roots = self.roots();
        let problem = match (wanted, &roots[..]) {
            (Some(name), _) => match self.modules.get_key_value(name) {
                Some((name, _)) => return Ok(name),
                None => format!("the Verilog has no module {name}"),
            },
            (None, [only]) => return Ok(only),
            (None, []) => return Err(Error::input("the Verilog has no module with a body")),
            (None, _) => "the Verilog has several top modules".to_owned(),
        };
        Err(Error::input(problem).help(format!("use --top with one of {}", roots.join(", "))))
    }
}

fn port(name: &str, port: &Value) -> Result<Port> {
    let dir = match port["direction"].as_str() {
        Some("input") => Direction::In,
        Some("output") => Direction::Out,
        _ => {
            return Err(Error::input(format!(
                "the port {name} is an inout, which is not supported"
            )));
        }
    };
    Ok(Port { name: name.to_owned(), dir, bits: port["bits"].as_array().map_or(0, Vec::len) })
}

/// Turns what yosys says of a numbered file into bad input in the user's file.
fn blame_files(error: Error, paths: &[impl AsRef<Path>]) -> Error {
    let Some(complaint) = step::complaints(&error).into_iter().next() else { return error };
    let located = complaint.split_once(".v:").and_then(|(number, rest)| {
        Some(format!("{}:{rest}", paths.get(number.parse::<usize>().ok()?)?.as_ref().display()))
    });
    let error = Error::input(located.unwrap_or(complaint).replace("ERROR: ", ""));
    error.note("files are read as Verilog-2005, and cannot use `include or $readmemh")
}

impl Flow {
    /// Reads Verilog files. Without `top`, exactly one module must be instantiated by no other.
    pub fn import(&self, paths: &[impl AsRef<Path>], top: Option<&str>) -> Result<Design> {
        let texts = paths.iter().map(|path| text::read(path.as_ref()));
        let texts = texts.collect::<Result<Vec<_>>>()?;
        let names: Vec<String> = (0..texts.len()).map(|file| format!("{file}.v")).collect();
        let script = format!("read_verilog {}\nproc\nwrite_json modules.json\n", names.join(" "));
        let files: Vec<_> = names.iter().zip(&texts).map(|(n, it)| (&**n, it.as_bytes())).collect();
        let directory = self
            .yosys("Reading the Verilog".to_owned(), &script, &files)
            .map_err(|error| blame_files(error, paths))?;
        let file: File = step::read_json(&directory.join("modules.json"))?;
        let top = checked_top(file.top(top)?)?;
        let ports = file.modules[top].ports.iter().map(|(name, value)| port(name, value));
        let ports = ports.collect::<Result<_>>()?;
        Ok(Design { top: top.to_owned(), verilog: texts.join("\n"), ports })
    }
}
