//! Lays out the inside of a module: declarations, assignments, registers, instances.

use super::graph::{Id, Node};
use super::netlist::{Action, Clocked, Instance, Netlist, Place};
use super::printer::{Printer, literal, range, site};
use super::{names::Names, page::Page};
use crate::kernel::Shape;
use chipwright_base::design::Site;
use std::{collections::HashSet, mem::take, rc::Rc};

struct Writer<'a> {
    netlist: &'a Netlist,
    printer: Printer<'a>,
    /// The part being written: the assignments, the clocked block or an instance.
    page: Page,
    /// The comments that it has.
    said: HashSet<Rc<str>>,
}

impl Writer<'_> {
    /// Ends a part. The wires that it needs come before it.
    fn finish(&mut self) -> Page {
        self.said.clear();
        let mut part = take(&mut self.printer.helpers);
        part.section(take(&mut self.page));
        part
    }

    fn comments(&mut self, comments: &[Rc<str>], depth: usize) {
        let new: Vec<_> = comments.iter().filter(|&text| self.said.insert(text.clone())).collect();
        if !new.is_empty() {
            self.page.skip();
        }
        new.into_iter().for_each(|text| self.page.remark(text, depth));
    }

    fn site(&self, target: &str, value: Id) -> Option<Site> {
        let graph = &self.netlist.graph;
        site(
            target,
            graph.width(value),
            matches!(graph.node(value), Node::Const(..) | Node::Variant(_)),
        )
    }

    fn assignment(&mut self, net: usize, driver: Id) {
        let (value, name) = (self.printer.driver(driver, net), self.printer.nets[net].clone());
        self.comments(&self.netlist.nets[net].comments, 1);
        self.page.append(take(&mut self.printer.helpers));
        self.page.statement(
            [&format!("assign {name} = "), &value, ";"],
            self.site(&name, driver),
            1,
        );
    }

    fn clocked(&mut self, block: &[Clocked], depth: usize) {
        for statement in block {
            self.comments(&statement.comments, depth);
            match statement.action {
                Action::Set(net, value) => {
                    let name = self.printer.nets[net].clone();
                    let parts = [&format!("{name} <= "), &self.printer.root(value, &name), ";"];
                    self.page.statement(parts, self.site(&name, value), depth);
                }
                Action::If(..) => self.branches(std::slice::from_ref(statement), depth),
            }
        }
    }

    /// An `if`, with the chain of `else if` that follows it.
    fn branches(&mut self, mut rest: &[Clocked], depth: usize) {
        let mut lead = "if (";
        while let [Clocked { action: Action::If(test, then, otherwise), comments }] = rest
            && comments.iter().all(|text| self.said.contains(text))
        {
            let register =
                |it: &&Clocked| if let Action::Set(net, _) = it.action { Some(net) } else { None };
            let owner = Clocked::all(rest)
                .iter()
                .find_map(register)
                .map(|net| self.printer.nets[net].clone());
            let text = self.printer.root(*test, &owner.unwrap_or_default());
            self.page.statement([lead, &text, ") begin"], self.site("if", *test), depth);
            self.clocked(then, depth + 1);
            (rest, lead) = (otherwise, "end else if (");
        }
        if !rest.is_empty() {
            self.page.code("end else begin", depth);
            self.clocked(rest, depth + 1);
        }
        self.page.code("end", depth);
    }

    /// An instance. The inputs that are `inline` have no wire.
    fn instance(&mut self, instance: &Instance, inline: &[bool]) {
        let name = self.printer.names.take(&format!("u_{}", instance.path));
        let module = instance.module.name.as_ref().expect("an instance's module is in the file");
        self.page.push(&format!("  {module} {name} (\n"));
        self.page.mark(Site::Connections);
        if instance.module.implicit_clock {
            self.page.code(if instance.nets.is_empty() { ".clk(clk)" } else { ".clk(clk)," }, 2);
        }
        for (index, ((_, port), &net)) in
            instance.module.ports.iter().zip(&instance.nets).enumerate()
        {
            let (mut value, mut site) = (self.printer.nets[net].clone(), None);
            if let Some(driver) = self.netlist.nets[net].driver.filter(|_| inline[net]) {
                self.comments(&self.netlist.nets[net].comments, 2);
                (site, value) = (self.site(&value, driver), self.printer.driver(driver, net));
            }
            let end = if index + 1 < instance.nets.len() { ")," } else { ")" };
            self.page.statement([&format!(".{}(", port.name), &value, end], site, 2);
        }
        self.page.push("  );\n");
    }
}

/// The declarations of `nets`, and the values that registers have at power-up.
fn declarations(netlist: &Netlist, nets: &[usize], names: &[String]) -> Page {
    let (mut rows, mut initial) = (Vec::new(), Page::default());
    for &index in nets {
        let (net, name) = (&netlist.nets[index], &names[index]);
        let bits = net.shape.bits;
        let kind = if matches!(net.place, Place::Register(_)) { "reg " } else { "wire" };
        rows.push((format!("{kind} {}{name};", range(bits)), net.doc.clone()));
        if let Place::Register(Some(value)) = &net.place {
            let value = literal(&Shape::unsigned(bits).wrap(value), bits);
            initial.statement([&format!("initial {name} = "), &value, ";"], None, 1);
        }
    }
    let mut page = Page::declarations(rows);
    page.section(initial);
    page
}

/// The text between a module's ports and `endmodule`. `names` holds the names of the nets.
pub fn body(netlist: &Netlist, live: &[bool], taken: Names, names: Vec<String>) -> Page {
    let nets = &netlist.nets;
    let live: Vec<usize> =
        (0..live.len()).filter(|&net| live[net] || nets[net].direction().is_some()).collect();
    let read_at_edge = |statement: &Clocked| {
        let (Action::Set(_, value) | Action::If(value, ..)) = statement.action;
        value
    };
    let mut roots: Vec<Id> = live.iter().filter_map(|&net| nets[net].driver).collect();
    roots.extend(Clocked::all(&netlist.clocked).into_iter().map(read_at_edge));
    let printer = Printer::new(netlist, taken, names.clone(), &live, &roots);

    let mut inline: Vec<bool> = (nets.iter().enumerate())
        .map(|(index, net)| {
            net.place == Place::ToChild
                && net.driver.is_some_and(|id| !printer.stands_for(id, index))
        })
        .collect();
    netlist.nets_under(roots).into_iter().for_each(|net| inline[net] = false);
    // A child's output that has the name of one of ours is that port.
    let ports: HashSet<&String> = live
        .iter()
        .filter(|&&net| nets[net].direction().is_some())
        .map(|&net| &names[net])
        .collect();
    let declared: Vec<usize> =
        live.iter().copied().filter(|&net| !inline[net] && !ports.contains(&names[net])).collect();
    let direct = |net: usize, id: Id| matches!(*netlist.graph.node(id), Node::Net(source) if names[source] == names[net]);

    let mut writer = Writer { netlist, printer, page: Page::default(), said: HashSet::new() };
    let mut assigned: Vec<(usize, Id)> =
        live.iter().filter_map(|&net| Some((net, nets[net].driver?))).collect();
    assigned.retain(|&(net, driver)| !inline[net] && !direct(net, driver));
    assigned.sort_by_key(|&(net, _)| nets[net].turn);
    assigned.into_iter().for_each(|(net, driver)| writer.assignment(net, driver));
    let mut logic = writer.finish();
    if !netlist.clocked.is_empty() {
        writer.page.code("always @(posedge clk) begin", 1);
        writer.clocked(&netlist.clocked, 2);
        writer.page.code("end", 1);
        logic.section(writer.finish());
    }
    for instance in &netlist.instances {
        writer.instance(instance, &inline);
        logic.section(writer.finish());
    }

    let mut printer = writer.printer;
    let clocks =
        !netlist.clocked.is_empty() || netlist.instances.iter().any(|it| it.module.implicit_clock);
    let inputs = live.iter().copied().filter(|&net| nets[net].place == Place::Input);
    let watched =
        inputs.chain(declared.iter().copied().filter(|&net| nets[net].place != Place::ToChild));
    let unread = printer.unread(watched.filter(|&net| !(clocks && netlist.clock == Some(net))));
    if !unread.is_empty() {
        let name = printer.names.take("unused");
        logic.skip();
        logic.code(&format!("wire {name} = &{{1'b0, {}}};", unread.join(", ")), 1);
    }
    let mut page = printer.parameters;
    page.section(declarations(netlist, &declared, &names));
    page.section(printer.functions);
    page.section(logic);
    page
}
