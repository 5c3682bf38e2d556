//! Writes expressions. Whatever Verilog cannot nest, or would be hard to read nested, gets a wire.

use super::graph::{Constant, Id, Node, Op};
use super::netlist::{Netlist, Place};
use super::{names::Names, page::Page, wire_names};
use crate::kernel::Shape;
use chipwright_base::design::Site;
use num_bigint::{BigInt, Sign};
use std::collections::{BTreeSet, HashMap};
use std::rc::Rc;

/// An operand longer than this gets a wire of its own.
const LONGEST_OPERAND: usize = 160;
/// An expression with more operators than this is not written twice.
const MOST_REPEATED: usize = 2;

pub struct Printer<'a> {
    netlist: &'a Netlist,
    pub names: Names,
    /// The name of each net.
    pub nets: Vec<String>,
    /// Whether each node must be read by a name.
    needs_name: Vec<bool>,
    /// The net that each node drives, which then stands for it.
    homes: HashMap<Id, usize>,
    /// The wires that hold other nodes.
    wires: HashMap<Id, String>,
    /// For each declared name, which bits are read.
    read: HashMap<String, Vec<bool>>,
    /// The name and the width of each constant.
    constants: HashMap<Rc<Constant>, (String, usize)>,
    /// The function of each table, by its contents and widths.
    tables: HashMap<(&'a [BigInt], usize, usize), String>,
    /// What every table's function calls its argument.
    key: Option<String>,
    /// The constants' declarations.
    pub parameters: Page,
    /// The functions that the expressions so far need.
    pub functions: Page,
    /// The wires that they need, and that have yet to be placed.
    pub helpers: Page,
    /// What the wires being made are named after.
    owner: String,
}

/// `[7:0] ` for a width of 8.
pub fn range(bits: usize) -> String {
    if bits == 1 { String::new() } else { format!("[{}:0] ", bits - 1) }
}

pub fn literal(value: &BigInt, bits: usize) -> String {
    match bits {
        1 => format!("1'b{value}"),
        _ if value.bits() <= 10 => format!("{bits}'d{value}"),
        _ => format!("{bits}'h{value:x}"),
    }
}

fn part(name: &str, offset: usize, bits: usize, whole: usize) -> String {
    match bits {
        _ if bits == whole => name.to_owned(),
        1 => format!("{name}[{offset}]"),
        _ => format!("{name}[{}:{offset}]", offset + bits - 1),
    }
}

/// A value of `bits` that `target` takes.
pub fn site(target: &str, bits: usize, constant: bool) -> Option<Site> {
    Some(Site::Value { target: target.to_owned(), bits, constant })
}

impl<'a> Printer<'a> {
    /// `live` are the nets in the module, and `roots` the nodes that its statements read.
    pub fn new(
        netlist: &'a Netlist,
        names: Names,
        nets: Vec<String>,
        live: &[usize],
        roots: &[Id],
    ) -> Self {
        let graph = &netlist.graph;
        let mut readers = vec![0; graph.count()];
        roots.iter().for_each(|&root| readers[root] += 1);
        for id in (0..readers.len()).rev() {
            if readers[id] > 0 {
                graph.node(id).operands().into_iter().for_each(|id| readers[id] += 1);
            }
        }
        let driven = |&net: &usize| Some((netlist.nets[net].driver?, net));
        let mut drivers: Vec<(Id, usize)> = live.iter().filter_map(driven).collect();
        drivers.sort_by_key(|&(_, net)| netlist.nets[net].place != Place::Local);
        let mut homes = HashMap::new();
        drivers.into_iter().for_each(|(id, net)| _ = homes.entry(id).or_insert(net));

        let (mut needs_name, mut operators) = (vec![false; readers.len()], vec![0; readers.len()]);
        for id in (0..readers.len()).filter(|&id| readers[id] > 0) {
            let node = graph.node(id);
            let own = match node {
                Node::Binary(..) | Node::Reduce(..) => 1,
                Node::Mux(..) | Node::Table(..) => 2,
                Node::Concat(parts) => parts.len() / 4 * 3,
                _ => 0,
            };
            let within =
                node.operands().into_iter().filter(|&id| !needs_name[id]).map(|id| operators[id]);
            operators[id] =
                if matches!(node, Node::Slice(..)) { 0 } else { own + within.sum::<usize>() };
            let home = homes.get(&id).filter(|&&net| netlist.nets[net].place != Place::ToChild);
            let most = if home.is_some() { 0 } else { MOST_REPEATED };
            // Products and signed shifts take their width or sign from the expression around them.
            needs_name[id] = matches!(node, Node::Binary(Op::Mul { .. } | Op::SignedShr, ..))
                || readers[id] > 1 && operators[id] > most;
        }
        let (wires, read, constants, tables, key, parameters, functions, helpers, owner) =
            Default::default();
        let mut printer = Self {
            netlist,
            names,
            nets,
            needs_name,
            homes,
            wires,
            read,
            constants,
            tables,
            key,
            parameters,
            functions,
            helpers,
            owner,
        };
        printer.declare_constants((0..readers.len()).filter(|&id| readers[id] > 0));
        printer
    }

    /// Gives each constant among `nodes` the width of its widest use.
    fn declare_constants(&mut self, nodes: impl Iterator<Item = Id>) {
        let mut used: Vec<Rc<Constant>> = Vec::new();
        for id in nodes {
            let (constant, name) = match self.netlist.graph.node(id) {
                Node::Const(_, Some((constant, _))) => (constant, constant.path.to_uppercase()),
                Node::Variant(variant) => (variant, variant.path.clone()),
                _ => continue,
            };
            let width = self.width(id);
            let (_, bits) = self.constants.entry(constant.clone()).or_insert_with(|| {
                used.push(constant.clone());
                (self.names.take(&name), Shape::of_range(&constant.value, &constant.value).bits)
            });
            *bits = width.max(*bits);
        }
        let row = |constant: &Rc<Constant>| {
            let (name, bits) = &self.constants[constant];
            let sign = if constant.value.sign() == Sign::Minus { "-" } else { "" };
            let value = literal(&constant.value.magnitude().clone().into(), *bits);
            (format!("localparam [{}:0] {name} = {sign}{value};", bits - 1), constant.doc.clone())
        };
        used.sort_by_cached_key(|constant| natural_order(constant));
        self.parameters = Page::declarations(used.iter().map(row).collect());
    }

    /// The text of a node that a statement about `owner` reads.
    pub fn root(&mut self, id: Id, owner: &str) -> String {
        owner.clone_into(&mut self.owner);
        if self.needs_name[id] { self.bits_of(id, 0, self.width(id)) } else { self.operator(id) }
    }

    /// The text of the node that drives `net`.
    pub fn driver(&mut self, id: Id, net: usize) -> String {
        let name = self.nets[net].clone();
        if !self.is_home(id, net) {
            return self.root(id, &name);
        }
        self.owner = name;
        self.operator(id)
    }

    /// Whether other expressions may read `net` for the node `id`.
    fn is_home(&self, id: Id, net: usize) -> bool {
        self.homes.get(&id) == Some(&net)
    }

    /// Whether `net`, which `id` drives, must be a wire although it only feeds a child.
    pub fn stands_for(&self, id: Id, net: usize) -> bool {
        self.needs_name[id] && self.is_home(id, net)
    }

    fn width(&self, id: Id) -> usize {
        self.netlist.graph.width(id)
    }

    /// The net or wire that holds a node so far.
    fn name_of(&self, id: Id) -> Option<String> {
        let home = self
            .homes
            .get(&id)
            .filter(|&&net| self.needs_name[id] || self.netlist.nets[net].place != Place::ToChild);
        match (self.netlist.graph.node(id), home) {
            (&Node::Net(net), _) => Some(self.nets[net].clone()),
            (Node::Const(..) | Node::Variant(_), _) => None,
            (_, Some(&net)) => Some(self.nets[net].clone()),
            _ => self.wires.get(&id).cloned(),
        }
    }

    fn declare(&mut self, id: Id, text: &str) -> String {
        let wish = wire_names::wish(&self.netlist.graph, id, &self.owner, &|id| self.name_of(id));
        let (name, bits) = (self.names.take_joined(&wish), self.width(id));
        let before = format!("wire {}{name} = ", range(bits));
        self.helpers.statement([&before, text, ";"], site(&name, bits, false), 1);
        self.wires.insert(id, name.clone());
        name
    }

    /// Some bits of a node, by name.
    fn bits_of(&mut self, id: Id, offset: usize, bits: usize) -> String {
        let name = self.name_of(id).unwrap_or_else(|| {
            let text = self.operator(id);
            self.declare(id, &text)
        });
        let whole = self.width(id);
        self.read.entry(name.clone()).or_insert(vec![false; whole])[offset..][..bits].fill(true);
        part(&name, offset, bits, whole)
    }

    /// The text of a node, and whether it has an operator at the top.
    fn bare(&mut self, id: Id) -> (String, bool) {
        if !self.needs_name[id] && !self.wires.contains_key(&id) {
            let text = self.operator(id);
            let loose = match self.netlist.graph.node(id) {
                Node::Const(_, spelling) => {
                    return (text, spelling.as_ref().is_some_and(|(_, added)| added.bits() > 0));
                }
                node => matches!(node, Node::Binary(..) | Node::Mux(..) | Node::Reduce(..)),
            };
            if text.len() <= LONGEST_OPERAND {
                return (text, loose);
            } else if self.name_of(id).is_none() {
                self.declare(id, &text);
            }
        }
        (self.bits_of(id, 0, self.width(id)), false)
    }

    /// The text of a node, fit to stand beside any operator.
    fn operand(&mut self, id: Id) -> String {
        let (text, loose) = self.bare(id);
        if loose { format!("({text})") } else { text }
    }

    fn operator(&mut self, id: Id) -> String {
        let (netlist, bits) = (self.netlist, self.width(id));
        match *netlist.graph.node(id) {
            Node::Const(ref value, None) => literal(value, bits),
            Node::Const(_, Some((ref constant, ref added))) => {
                let (name, size) =
                    (self.constant(constant, bits), added.magnitude().clone().into());
                match added.sign() {
                    Sign::NoSign => name,
                    Sign::Plus => format!("{name} + {}", literal(&size, bits)),
                    Sign::Minus => format!("{name} - {}", literal(&size, bits)),
                }
            }
            Node::Net(_) => self.bits_of(id, 0, bits),
            Node::Slice(inner, offset) => self.bits_of(inner, offset, bits),
            Node::Variant(ref variant) => self.constant(variant, bits),
            Node::Concat(ref parts) => {
                let parts: Vec<String> = parts.iter().rev().map(|&id| self.operand(id)).collect();
                format!("{{{}}}", parts.join(", "))
            }
            Node::Repeat(bit) => format!("{{{bits}{{{}}}}}", self.operand(bit)),
            Node::Not(inner) => {
                format!("{}{}", if bits == 1 { '!' } else { '~' }, self.operand(inner))
            }
            Node::Reduce(op, inner) => {
                let inner = self.operand(inner);
                let inner = if inner.starts_with('~') { format!("({inner})") } else { inner };
                format!("{}{inner}", symbol(op))
            }
            Node::Mux(test, a, b) => {
                format!("{} ? {} : {}", self.operand(test), self.operand(a), self.operand(b))
            }
            Node::Binary(op, a, b) => self.binary(op, a, b),
            Node::Table(index, ref values, ref first) => {
                let name = self.table(values, self.width(index), bits, first.as_deref());
                format!("{name}({})", self.bare(index).0)
            }
        }
    }

    fn binary(&mut self, op: Op, a: Id, b: Id) -> String {
        let graph = &self.netlist.graph;
        // A limit reads better on the right.
        let (a, b, symbol) = match op {
            Op::Less { .. } if graph.value(a).is_some() => (b, a, ">"),
            Op::AtLeast { .. } if graph.value(a).is_some() => (b, a, "<="),
            _ => (a, b, symbol(op)),
        };
        let chains = matches!(op, Op::Add | Op::And | Op::Or | Op::Xor)
            && matches!(*graph.node(a), Node::Binary(inner, ..) if inner == op);
        match op {
            Op::SignedShr => format!("$signed({}) {symbol} {}", self.bare(a).0, self.operand(b)),
            Op::Mul { signed } | Op::Less { signed } | Op::AtLeast { signed } if signed => {
                format!("$signed({}) {symbol} $signed({})", self.bare(a).0, self.bare(b).0)
            }
            _ if chains => format!("{} {symbol} {}", self.bare(a).0, self.operand(b)),
            _ => format!("{} {symbol} {}", self.operand(a), self.operand(b)),
        }
    }

    /// The low `bits` of a constant.
    fn constant(&self, constant: &Rc<Constant>, bits: usize) -> String {
        let (name, whole) = &self.constants[constant];
        part(name, 0, bits, *whole)
    }

    /// The name of a function that looks an index up in `values`, of which `entry` is one.
    fn table(
        &mut self,
        values: &'a [BigInt],
        key_bits: usize,
        bits: usize,
        entry: Option<&Constant>,
    ) -> String {
        if let Some(name) = self.tables.get(&(values, key_bits, bits)) {
            return name.clone();
        }
        let vector = entry.and_then(|entry| entry.path.rsplit_once('$'));
        let name =
            self.names.take_joined(&format!("{}_table", vector.map_or(&*self.owner, |it| it.0)));
        let key = self.key.get_or_insert_with(|| self.names.take("index"));
        let page = &mut self.functions;
        page.skip();
        entry.iter().flat_map(|entry| &entry.doc).for_each(|doc| page.remark(doc, 1));
        page.code(&format!("function {}{name}(input {}{key});", range(bits), range(key_bits)), 1);
        page.code(&format!("(* rom_style = \"logic\" *) case ({key})"), 2);
        let mut counts: HashMap<&BigInt, usize> = HashMap::new();
        values.iter().for_each(|value| *counts.entry(value).or_default() += 1);
        let usual = values.iter().max_by_key(|value| counts[value]).expect("a table has values");
        let cases = values.iter().enumerate().filter(|&(_, value)| value != usual);
        let cases = cases.map(|(number, value)| (literal(&number.into(), key_bits), value));
        for (label, value) in cases.chain([("default".to_owned(), usual)]) {
            let parts = [&format!("{label}: {name} = "), &literal(value, bits), ";"];
            page.statement(parts, site(&name, bits, true), 3);
        }
        page.code("endcase", 2);
        page.code("endfunction", 1);
        self.tables.insert((values, key_bits, bits), name.clone());
        name
    }

    /// The bits that nothing reads, among `nets` and the wires made here.
    pub fn unread(&self, nets: impl Iterator<Item = usize>) -> Vec<String> {
        let nets = nets.map(|net| (&self.nets[net], self.netlist.nets[net].shape.bits));
        let wires: BTreeSet<_> =
            self.wires.iter().map(|(&id, name)| (name, self.width(id))).collect();
        let mut parts = Vec::new();
        for (name, whole) in nets.chain(wires) {
            let (none, mut offset) = (vec![false; whole], 0);
            for run in self.read.get(name).unwrap_or(&none).chunk_by(|a, b| a == b) {
                parts.extend((!run[0]).then(|| part(name, offset, run.len(), whole)));
                offset += run.len();
            }
        }
        parts
    }
}

/// A key that keeps the elements of a vector, and the variants of an enum, together and in order.
fn natural_order(constant: &Constant) -> (String, Vec<usize>, BigInt) {
    let mut parts = constant.path.split('$');
    let field = parts.next().unwrap_or_default().to_owned();
    (field, parts.filter_map(|part| part.parse().ok()).collect(), constant.value.clone())
}

fn symbol(op: Op) -> &'static str {
    match op {
        Op::Add => "+",
        Op::Sub => "-",
        Op::And => "&",
        Op::Or => "|",
        Op::Xor => "^",
        Op::Shl => "<<",
        Op::Shr => ">>",
        Op::SignedShr => ">>>",
        Op::Mul { .. } => "*",
        Op::Eq => "==",
        Op::Ne => "!=",
        Op::Less { .. } => "<",
        Op::AtLeast { .. } => ">=",
    }
}
