//! The Verilog back end, over rust-hdl's AST.
//!
//! rust-hdl's own emitter leaves widths and precedence to Verilog, whose rules differ from Rust's.
//! This one works out the bounds of every value ([`value`]), builds logic of explicit widths
//! ([`graph`]), takes out what only passes a value on ([`simplify`], [`hierarchy`]) and prints the
//! rest. It refuses latches, combinational loops, and whatever rust-hdl's AST does not record exactly.

mod body;
mod expression;
mod graph;
mod hierarchy;
mod module;
mod names;
mod netlist;
mod page;
mod path;
mod printer;
mod refusal;
mod scope;
mod simplify;
mod statement;
mod style;
mod symbols;
mod value;
mod wire_names;

pub use names::check_module_name;
pub use style::Style;

use chipwright_base::design::{Design, Site, SourceMap};
use chipwright_base::{Error, Result};
use names::Names;
use netlist::Module;
use page::Page;
use rust_hdl_core::prelude::Block;
use scope::Scope;
use std::{collections::HashMap, rc::Rc};

/// A `timescale` of ours would leak into the files that follow it.
const OPENING: &str = "\
// Nothing here has a delay, so the file may come before or after one with a timescale.
/* verilator lint_save */
/* verilator lint_off TIMESCALEMOD */
";
const CLOSING: &str = "\n/* verilator lint_restore */\n";

/// Translates `circuit` into one Verilog-2005 file whose top module is `top`.
///
/// Equal blocks share a module, and every module's name begins with `top`.
pub fn emit(circuit: &dyn Block, top: &str) -> Result<Design> {
    emit_mapped(circuit, top).map(|(design, _)| design)
}

/// The same as [`emit`], with the place of each value in the text.
pub fn emit_mapped(circuit: &dyn Block, top: &str) -> Result<(Design, SourceMap)> {
    emit_styled(circuit, top, Style::default())
}

/// The same, with the top module's ports in `style`.
pub fn emit_styled(circuit: &dyn Block, top: &str, style: Style) -> Result<(Design, SourceMap)> {
    check_module_name(top)?;
    let scope = Scope::of(circuit).ok_or_else(|| Error::input("the circuit is not one block"))?;
    let mut file =
        File { top, style, names: Names::new(), modules: Vec::new(), known: HashMap::new() };
    file.names.take(top);
    let mut ports = file.module(&scope, top)?.all_ports();
    if ports.iter().any(|port| port.name == top || style.name(&port.name) == top) {
        return Err(Error::input(format!(
            "the module name {top:?} is the name of one of its ports"
        )));
    }
    ports.iter_mut().for_each(|port| port.name = style.name(&port.name).to_owned());
    let mut page = Page::default();
    page.push(OPENING);
    for module in file.modules.into_iter().rev() {
        page.section(module);
    }
    page.push(CLOSING);
    Ok((Design { top: top.into(), verilog: page.text, ports }, page.map))
}

/// The names of the blocks that do the work of `circuit`, each with how often it stands there.
pub fn parts_of(circuit: &dyn Block) -> Vec<(String, usize)> {
    let mut parts: Vec<(String, usize)> = Vec::new();
    for child in Scope::of(circuit).unwrap_or_default().children {
        let name = child.path.split('$').next().unwrap_or_default().replace('_', " ");
        match parts.last_mut().filter(|(last, _)| *last == name) {
            Some((_, count)) => *count += 1,
            None => parts.push((name, 1)),
        }
    }
    parts
}

struct File<'a> {
    top: &'a str,
    style: Style,
    /// The names of the modules.
    names: Names,
    modules: Vec<Page>,
    /// The name of each module, by the rest of its text.
    known: HashMap<String, String>,
}

impl File<'_> {
    /// Adds the module of `scope`, which is found at `place`, and the modules in it.
    fn module(&mut self, scope: &Scope, place: &str) -> Result<Rc<Module>> {
        let children = (scope.children.iter())
            .map(|child| self.module(child, &format!("{place}.{}", path::show(&child.path))))
            .collect::<Result<Vec<_>>>()?;
        let (mut module, text) = module::translate(scope, &children, self.top, self.style)
            .map_err(|why| Error::input(format!("cannot translate `{place}` to Verilog: {why}")))?;
        let Some(text) = text else { return Ok(module.into()) };
        let name = self.known.entry(text.text.clone()).or_insert_with(|| {
            let words = scope.path.split('$').filter(|word| word.parse::<usize>().is_err());
            let (name, ports) = match words.collect::<Vec<_>>().join("_") {
                field if field.is_empty() => (self.top.to_owned(), Site::TopPorts),
                field => (self.names.take(&format!("{}_{field}", self.top)), Site::Ports),
            };
            let mut page = Page::default();
            module.netlist.heading.iter().for_each(|text| page.remark(text, 0));
            page.push(&format!("module {name} (\n"));
            page.mark(ports);
            page.append(text);
            self.modules.push(page);
            name
        });
        module.name = Some(name.clone());
        Ok(module.into())
    }
}
