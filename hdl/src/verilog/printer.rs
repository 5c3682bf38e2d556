//! Writes expressions. Whatever Verilog cannot nest, or would be hard to read nested, gets a wire.

use super::graph::{Id, Node, Op};
use super::{names::Names, netlist::Netlist};
use num_bigint::BigInt;
use std::collections::{BTreeSet, HashMap};

/// An operand longer than this gets a wire of its own.
const LONGEST_OPERAND: usize = 160;

pub struct Printer<'a> {
    netlist: &'a Netlist,
    pub names: Names,
    /// The name of each net.
    pub nets: Vec<String>,
    /// How many nodes and statements read each node.
    readers: Vec<usize>,
    /// The wires that hold nodes.
    wires: HashMap<Id, String>,
    /// For each declared name, which bits are read.
    read: HashMap<String, Vec<bool>>,
    /// Parameters, functions and wires that the expressions so far need.
    pub declarations: Vec<String>,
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

impl<'a> Printer<'a> {
    /// `roots` are the nodes that statements read.
    pub fn new(netlist: &'a Netlist, names: Names, nets: Vec<String>, roots: &[Id]) -> Self {
        let mut readers = vec![0; netlist.graph.count()];
        roots.iter().for_each(|&root| readers[root] += 1);
        for id in (0..readers.len()).rev() {
            if readers[id] > 0 {
                netlist.graph.node(id).operands().into_iter().for_each(|id| readers[id] += 1);
            }
        }
        let (wires, read, declarations) = Default::default();
        Self { netlist, names, nets, readers, wires, read, declarations, owner: String::new() }
    }

    /// The text of a node that a statement about `owner` reads.
    pub fn root(&mut self, id: Id, owner: &str) -> String {
        owner.clone_into(&mut self.owner);
        if self.needs_wire(id) { self.bits_of(id, 0, self.width(id)) } else { self.operator(id) }
    }

    fn width(&self, id: Id) -> usize {
        self.netlist.graph.width(id)
    }

    fn is_simple(&self, id: Id) -> bool {
        match *self.netlist.graph.node(id) {
            Node::Const(_) | Node::Variant(_) | Node::Net(_) | Node::Slice(..) => true,
            Node::Repeat(inner) | Node::Not(inner) => self.is_simple(inner),
            Node::Concat(ref parts) => parts.len() <= 3 && parts.iter().all(|&p| self.is_simple(p)),
            _ => false,
        }
    }

    /// Products and signed shifts take their width or sign from the expression around them.
    fn needs_wire(&self, id: Id) -> bool {
        let node = self.netlist.graph.node(id);
        matches!(node, Node::Binary(Op::Mul { .. } | Op::SignedShr, ..))
            || self.readers[id] > 1 && !self.is_simple(id)
    }

    fn declare(&mut self, id: Id, text: &str) {
        let name = self.names.take(&format!("{}_t", self.owner));
        self.declarations.push(format!("wire {}{name} = {text};", range(self.width(id))));
        self.wires.insert(id, name);
    }

    /// Some bits of a node, by name.
    fn bits_of(&mut self, id: Id, offset: usize, bits: usize) -> String {
        let name = if let &Node::Net(net) = self.netlist.graph.node(id) {
            self.nets[net].clone()
        } else {
            if !self.wires.contains_key(&id) {
                let text = self.operator(id);
                self.declare(id, &text);
            }
            self.wires[&id].clone()
        };
        let whole = self.width(id);
        self.read.entry(name.clone()).or_insert(vec![false; whole])[offset..][..bits].fill(true);
        part(&name, offset, bits, whole)
    }

    /// The text of a node, fit to stand beside any operator.
    fn operand(&mut self, id: Id) -> String {
        if !self.needs_wire(id) && !self.wires.contains_key(&id) {
            let text = self.operator(id);
            if text.len() <= LONGEST_OPERAND {
                let node = self.netlist.graph.node(id);
                let loose = matches!(node, Node::Binary(..) | Node::Mux(..) | Node::Reduce(..));
                return if loose { format!("({text})") } else { text };
            }
            self.declare(id, &text);
        }
        self.bits_of(id, 0, self.width(id))
    }

    fn operator(&mut self, id: Id) -> String {
        let (netlist, bits) = (self.netlist, self.width(id));
        match *netlist.graph.node(id) {
            Node::Const(ref value) => literal(value, bits),
            Node::Net(_) => self.bits_of(id, 0, bits),
            Node::Slice(inner, offset) => self.bits_of(inner, offset, bits),
            Node::Variant(index) => self.variant(id, index),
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
            Node::Binary(op, a, b) => {
                let (a, b, symbol) = (self.operand(a), self.operand(b), symbol(op));
                match op {
                    Op::SignedShr => format!("$signed({a}) {symbol} {b}"),
                    Op::Mul { signed } | Op::Less { signed } | Op::AtLeast { signed } if signed => {
                        format!("$signed({a}) {symbol} $signed({b})")
                    }
                    _ => format!("{a} {symbol} {b}"),
                }
            }
            Node::Table(index, ref values) => self.table(index, values, bits),
        }
    }

    fn variant(&mut self, id: Id, index: usize) -> String {
        let (path, value, bits) = &self.netlist.variants[index];
        if !self.wires.contains_key(&id) {
            let (name, value) = (self.names.take(path), literal(&(*value).into(), *bits));
            self.declarations.push(format!("localparam [{}:0] {name} = {value};", bits - 1));
            self.wires.insert(id, name);
        }
        self.bits_of(id, 0, *bits)
    }

    /// A call of a new function that looks `index` up in `values`.
    fn table(&mut self, index: Id, values: &[BigInt], bits: usize) -> String {
        let name = self.names.take(&format!("{}_table", self.owner));
        let (key, key_bits) = (self.names.take(&format!("{name}_index")), self.width(index));
        let mut lines = vec![
            format!("function {}{name}(input {}{key});", range(bits), range(key_bits)),
            format!("  (* rom_style = \"logic\" *) case ({key})"),
        ];
        let mut counts: HashMap<&BigInt, usize> = HashMap::new();
        values.iter().for_each(|value| *counts.entry(value).or_default() += 1);
        let usual = values.iter().max_by_key(|value| counts[value]).expect("a table has values");
        let cases = values.iter().enumerate().filter(|&(_, value)| value != usual);
        let cases = cases.map(|(number, value)| (literal(&number.into(), key_bits), value));
        for (label, value) in cases.chain([("default".to_owned(), usual)]) {
            lines.push(format!("    {label}: {name} = {};", literal(value, bits)));
        }
        lines.extend(["  endcase".into(), "endfunction".into()]);
        self.declarations.extend(lines);
        format!("{name}({})", self.operand(index))
    }

    /// Whether any expression reads `net`.
    pub fn is_read(&self, net: usize) -> bool {
        self.read.contains_key(&self.nets[net])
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
