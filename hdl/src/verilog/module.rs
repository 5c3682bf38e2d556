//! Takes one block from its kernel to the text of its module.

use super::expression::Translator;
use super::graph::Node;
use super::netlist::{Module, Netlist, Place};
use super::page::Page;
use super::{body, names::Names, printer::range, refusal::Refusal};
use super::{scope::Scope, statement, style::Style, symbols::Symbols};
use crate::kernel::memory::{ROM_CONTENTS, ROM_READ};
use chipwright_base::design::{Direction, Port, Site};
use rust_hdl_core::prelude::Verilog;
use std::rc::Rc;

/// The block of `scope`, and its text from the first port on. One that only passes values on has none.
pub fn translate(
    scope: &Scope,
    children: &[Rc<Module>],
    top: &str,
    style: Style,
) -> Result<(Module, Option<Page>), Refusal> {
    let mut netlist = Netlist::default();
    let symbols = Symbols::new(scope, &mut netlist)?;
    let mut kernel = Translator { netlist, symbols, loops: Vec::new() };
    let mut custom = None;
    match &scope.code {
        Verilog::Combinatorial(block) => statement::translate(&mut kernel, block)?,
        Verilog::Custom(text) if scope.children.is_empty() => custom = Some(text),
        Verilog::Empty => {}
        _ => return Err("hand-written Verilog must be `Custom`, and have no children".into()),
    }
    let Translator { mut netlist, symbols, .. } = kernel;
    if netlist.heading.is_empty() {
        netlist.heading.extend(scope.doc(""));
    }
    for (child, module) in scope.children.iter().zip(children) {
        netlist.connect(&child.path, module, &symbols);
    }
    netlist.clock = symbols.net("clk");

    let is_top = scope.path.is_empty();
    let mut live: Vec<bool> = netlist.nets.iter().map(|net| net.direction().is_some()).collect();
    if custom.is_none() {
        netlist.simplify()?;
        live = netlist.prune()?;
        if !is_top {
            live = netlist.shed_ports()?;
        }
    }
    let mentions_clock = |text: &String| {
        text.split(|c: char| !c.is_alphanumeric() && c != '_').any(|word| word == "clk")
    };
    let clocked = custom.is_some_and(mentions_clock)
        || !netlist.clocked.is_empty()
        || netlist.instances.iter().any(|instance| instance.module.implicit_clock);
    let dissolves = !is_top && custom.is_none() && netlist.only_passes_on(&live);
    let (names, nets) = name_nets(&netlist, &live, top);
    let port = |(net, name): (usize, &String)| {
        let (dir, bits) = (netlist.nets[net].direction()?, netlist.nets[net].shape.bits);
        Some((net, Port { name: name.clone(), dir, bits }))
    };
    let module = Module {
        name: None,
        implicit_clock: clocked && netlist.clock.is_none(),
        ports: nets.iter().enumerate().filter_map(port).collect(),
        through: netlist.combinational_inputs()?,
        netlist,
    };
    if dissolves {
        return Ok((module, None));
    }

    let mut page = port_list(&module, if is_top { style } else { Style::default() });
    if is_top {
        page.push(&style.aliases(&module.all_ports()));
        page.mark(Site::TopBody);
    }
    match custom {
        Some(text) => page.append(hand_written(text, scope, &module)),
        None => page.append(body::body(&module.netlist, &live, names, nets)),
    }
    page.push("endmodule\n");
    Ok((module, Some(page)))
}

/// The name of each net that is a port or `live`. A child drives an output with no wire between.
fn name_nets(netlist: &Netlist, live: &[bool], top: &str) -> (Names, Vec<String>) {
    let (mut names, mut nets) = (Names::new(), vec![String::new(); live.len()]);
    if netlist.clock.is_none() {
        names.take("clk");
    }
    for (index, net) in netlist.nets.iter().enumerate().filter(|(_, net)| net.direction().is_some())
    {
        nets[index] = names.take(&net.path);
        if let Some(&Node::Net(source)) = net.driver.map(|driver| netlist.graph.node(driver))
            && matches!(netlist.nets[source].place, Place::FromChild(_))
            && nets[source].is_empty()
        {
            nets[source] = nets[index].clone();
        }
    }
    names.take(top);
    for (index, net) in netlist.nets.iter().enumerate() {
        if live[index] && nets[index].is_empty() {
            nets[index] = names.take_joined(&net.path);
        }
    }
    (names, nets)
}

fn port_list(module: &Module, style: Style) -> Page {
    let (ports, nets) = (module.all_ports(), &module.netlist.nets);
    let docs = module.implicit_clock.then_some(None).into_iter();
    let docs = docs.chain(module.ports.iter().map(|&(net, _)| nets[net].doc.clone()));
    let row = |(index, port): (usize, &Port)| {
        let direction = if port.dir == Direction::In { "input " } else { "output" };
        let comma = if index + 1 < ports.len() { "," } else { "" };
        format!("{direction} wire {}{}{comma}", range(port.bits), style.name(&port.name))
    };
    let rows = ports.iter().enumerate().map(row).zip(docs);
    let mut page = Page::default();
    if style.interfaces {
        for (port, row) in ports.iter().zip(rows) {
            // Folding would break an attribute's string.
            style
                .attributes(port, &ports)
                .iter()
                .for_each(|line| page.push(&format!("  {line}\n")));
            page.append(Page::declarations(vec![(row.0, None)]));
        }
    } else {
        page = Page::declarations(rows.collect());
    }
    page.push(");\n");
    page
}

fn hand_written(text: &str, scope: &Scope, module: &Module) -> Page {
    let mut page = Page::default();
    page.push(text.trim_matches('\n'));
    page.push("\n");
    if let Some(addresses) = scope.addresses.clone()
        && let Some((contents, read)) = page.text.find(ROM_CONTENTS).zip(page.text.find(ROM_READ))
        && let Some((_, word)) = module.ports.iter().find(|(_, port)| port.dir == Direction::Out)
    {
        let gap = page.text[contents..read].matches('\n').count() - addresses.len();
        page.map.add(read..read + ROM_READ.len(), Site::Rom { bits: word.bits, addresses, gap });
    }
    page
}
