//! The Verilog back end, over rust-hdl's AST.
//!
//! rust-hdl's own emitter leaves widths and precedence to Verilog, whose rules differ from Rust's.
//! This one works out the bounds of every value ([`value`]), builds logic of explicit widths
//! ([`graph`]) and prints that. It refuses latches, combinational loops, and whatever rust-hdl's
//! AST does not record exactly.

mod body;
mod expression;
mod graph;
mod names;
mod netlist;
mod path;
mod printer;
mod refusal;
mod scope;
mod statement;
mod symbols;
mod value;

pub use names::check_module_name;

use chipwright_base::design::{Design, Direction, Port};
use chipwright_base::{Error, Result};
use expression::Translator;
use names::Names;
use netlist::{Netlist, Outline};
use refusal::Refusal;
use rust_hdl_core::prelude::{Block, Verilog};
use scope::Scope;
use std::collections::HashMap;
use symbols::Symbols;

/// Translates `circuit` into one Verilog-2005 file whose top module is `top`.
///
/// Equal blocks share a module, and every module's name begins with `top`.
pub fn emit(circuit: &dyn Block, top: &str) -> Result<Design> {
    check_module_name(top)?;
    let scope = Scope::of(circuit).ok_or_else(|| Error::input("the circuit is not one block"))?;
    let mut file = File { top, names: Names::new(), modules: Vec::new(), known: HashMap::new() };
    file.names.take(top);
    let ports = all_ports(&file.module(&scope, top)?);
    if ports.iter().any(|port| port.name == top) {
        return Err(Error::input(format!(
            "the module name {top:?} is the name of one of its ports"
        )));
    }
    file.modules.reverse();
    Ok(Design { top: top.into(), verilog: file.modules.join("\n"), ports })
}

fn all_ports(module: &Outline) -> Vec<Port> {
    let clock = Port { name: "clk".into(), dir: Direction::In, bits: 1 };
    let fields = module.ports.iter().map(|(_, port)| port.clone());
    module.implicit_clock.then_some(clock).into_iter().chain(fields).collect()
}

struct File<'a> {
    top: &'a str,
    /// The names of the modules.
    names: Names,
    modules: Vec<String>,
    /// The name of each module, by the rest of its text.
    known: HashMap<String, String>,
}

impl File<'_> {
    /// Adds the module of `scope`, which is found at `place`, and the modules in it.
    fn module(&mut self, scope: &Scope, place: &str) -> Result<Outline> {
        let children = (scope.children.iter())
            .map(|child| self.module(child, &format!("{place}.{}", path::show(&child.path))))
            .collect::<Result<Vec<Outline>>>()?;
        let (mut outline, heading, body) = translate(scope, children, self.top)
            .map_err(|why| Error::input(format!("cannot translate `{place}` to Verilog: {why}")))?;
        let ports: Vec<String> = (all_ports(&outline).iter())
            .map(|port| {
                let direction = if port.dir == Direction::In { "input " } else { "output" };
                format!("  {direction} wire {}{}", printer::range(port.bits), port.name)
            })
            .collect();
        let text = format!("(\n{}\n);\n{body}endmodule\n", ports.join(",\n"));
        let name = self.known.entry(text).or_insert_with_key(|text| {
            let words = scope.path.split('$').filter(|word| word.parse::<usize>().is_err());
            let name = match words.collect::<Vec<_>>().join("_") {
                field if field.is_empty() => self.top.to_owned(),
                field => self.names.take(&format!("{}_{field}", self.top)),
            };
            self.modules.push(format!("{heading}module {name} {text}"));
            name
        });
        outline.name.clone_from(name);
        Ok(outline)
    }
}

/// A block's ports, the comment above its module, and the module's body.
fn translate(
    scope: &Scope,
    children: Vec<Outline>,
    top: &str,
) -> std::result::Result<(Outline, String, String), Refusal> {
    let mut netlist = Netlist::default();
    let symbols = Symbols::new(scope, children, &mut netlist)?;
    let mut kernel = Translator { netlist, symbols, loops: Vec::new() };
    let mut custom = None;
    match &scope.code {
        Verilog::Combinatorial(block) => statement::translate(&mut kernel, block)?,
        Verilog::Custom(text) if scope.children.is_empty() => custom = Some(text),
        Verilog::Empty => {}
        _ => return Err("hand-written Verilog must be `Custom`, and have no children".into()),
    }
    let explicit_clock = kernel.symbols.net("clk").is_some();
    let mut netlist = kernel.netlist;
    let live = if custom.is_some() { Vec::new() } else { netlist.prune()? };
    let inputs = netlist.combinational_inputs()?;

    let mut names = Names::new();
    if !explicit_clock {
        names.take("clk");
    }
    let ports: Vec<(usize, Direction)> = netlist
        .nets
        .iter()
        .enumerate()
        .filter_map(|(i, net)| Some((i, net.direction()?)))
        .collect();
    let mut nets = vec![String::new(); netlist.nets.len()];
    ports.iter().for_each(|&(net, _)| nets[net] = names.take(&netlist.nets[net].path));
    names.take(top);
    for (name, net) in nets.iter_mut().zip(&netlist.nets).filter(|(name, _)| name.is_empty()) {
        *name = names.take(&net.path);
    }

    let mentions_clock = |text: &String| {
        text.split(|c: char| !c.is_alphanumeric() && c != '_').any(|word| word == "clk")
    };
    let clocked = custom.is_some_and(mentions_clock)
        || !netlist.clocked.is_empty()
        || netlist.instances.iter().any(|instance| instance.module.implicit_clock);
    let port = |&(net, dir): &(usize, Direction)| {
        let bits = netlist.nets[net].shape.bits;
        (netlist.nets[net].path.clone(), Port { name: nets[net].clone(), dir, bits })
    };
    let through = |&(net, _): &(usize, Direction)| {
        (0..ports.len()).filter(|&other| inputs[net].contains(&ports[other].0)).collect()
    };
    let outline = Outline {
        name: String::new(),
        implicit_clock: clocked && !explicit_clock,
        ports: ports.iter().map(port).collect(),
        through: ports.iter().map(through).collect(),
    };
    let heading = netlist.heading.iter().map(|text| body::folded(text, "// ", "// ")).collect();
    let body = match custom {
        Some(text) => text.trim_matches('\n').to_owned() + "\n",
        None => body::body(&netlist, &live, names, nets),
    };
    Ok((outline, heading, body))
}
