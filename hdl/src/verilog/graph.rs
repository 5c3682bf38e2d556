//! Fixed-width logic, in which equal expressions are one node. Every node is one Verilog operator
//! whose operands have exactly the width that it needs, so no rule of implicit sizing applies.

use crate::kernel::{Shape, shape::ones};
use num_bigint::BigInt;
use std::{collections::HashMap, rc::Rc};

/// A node of a [`Graph`].
pub type Id = usize;

/// An operator on two nodes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Op {
    Add,
    Sub,
    And,
    Or,
    Xor,
    Shl,
    Shr,
    SignedShr,
    Mul { signed: bool },
    Eq,
    Ne,
    Less { signed: bool },
    AtLeast { signed: bool },
}

/// A parameter of a block, or a variant of an enum.
#[derive(Debug, PartialEq, Eq, Hash)]
pub struct Constant {
    /// Its path in Rust, with `$` between the parts.
    pub path: String,
    pub value: BigInt,
    pub doc: Option<Rc<str>>,
}

/// How a kernel came by a number: a constant, and what it added.
pub type Spelling = (Rc<Constant>, BigInt);

/// What a node computes.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Node {
    /// Never negative.
    Const(BigInt, Option<Spelling>),
    /// An enum's variant, which is never folded.
    Variant(Rc<Constant>),
    Net(usize),
    /// The bits of a node from an offset up.
    Slice(Id, usize),
    /// Lowest first.
    Concat(Vec<Id>),
    /// Copies of one bit.
    Repeat(Id),
    Not(Id),
    /// `&`, `|` or `^` over all bits.
    Reduce(Op, Id),
    Binary(Op, Id, Id),
    Mux(Id, Id, Id),
    /// One of some constants, chosen by a node. The first may tell their name.
    Table(Id, Vec<BigInt>, Option<Rc<Constant>>),
}

impl Node {
    /// The nodes that it reads.
    pub fn operands(&self) -> Vec<Id> {
        match *self {
            Self::Const(..) | Self::Variant(_) | Self::Net(_) => Vec::new(),
            Self::Slice(a, _) | Self::Repeat(a) | Self::Not(a) => vec![a],
            Self::Reduce(_, a) | Self::Table(a, ..) => vec![a],
            Self::Concat(ref parts) => parts.clone(),
            Self::Binary(_, a, b) => vec![a, b],
            Self::Mux(test, a, b) => vec![test, a, b],
        }
    }
}

/// The logic of one module. A node's operands have lower numbers than it has.
#[derive(Default)]
pub struct Graph {
    nodes: Vec<(Node, usize)>,
    known: HashMap<(Node, usize), Id>,
}

impl Graph {
    /// The node as it stands, with no simplification.
    pub fn add(&mut self, node: Node, width: usize) -> Id {
        *self.known.entry((node, width)).or_insert_with_key(|key| {
            self.nodes.push(key.clone());
            self.nodes.len() - 1
        })
    }

    pub fn count(&self) -> usize {
        self.nodes.len()
    }

    pub fn node(&self, id: Id) -> &Node {
        &self.nodes[id].0
    }

    pub fn width(&self, id: Id) -> usize {
        self.nodes[id].1
    }

    /// The low `width` bits of `value`.
    pub fn constant(&mut self, value: &BigInt, width: usize) -> Id {
        self.spelt(value, width, None)
    }

    /// The same, which keeps `spelling` if that gives those bits.
    pub fn spelt(&mut self, value: &BigInt, width: usize, spelling: Option<Spelling>) -> Id {
        let low = value & ones(width);
        let holds = |(constant, added): &Spelling| {
            (&constant.value + added) & ones(width) == low && added.bits() <= width as u64
        };
        let spelling = spelling.filter(holds);
        self.add(Node::Const(low, spelling), width)
    }

    pub fn spelling(&self, id: Id) -> Option<Spelling> {
        if let Node::Const(_, spelling) = self.node(id) { spelling.clone() } else { None }
    }

    pub fn zeros(&mut self, width: usize) -> Id {
        self.constant(&BigInt::ZERO, width)
    }

    pub fn value(&self, id: Id) -> Option<&BigInt> {
        if let Node::Const(value, _) = self.node(id) { Some(value) } else { None }
    }

    /// The bit that fills the node, if it is all zeros or all ones.
    pub fn filled_with(&self, id: Id) -> Option<bool> {
        let count = self.value(id)?.magnitude().count_ones() as usize;
        (count == 0 || count == self.width(id)).then_some(count > 0)
    }

    /// `width` bits from `offset` up. Logic that only feeds the other bits is left out.
    pub fn slice(&mut self, id: Id, offset: usize, width: usize) -> Id {
        let (whole, end) = (self.width(id), offset + width);
        if width == whole {
            return id;
        } else if width == 0 {
            return self.zeros(0);
        }
        match self.node(id).clone() {
            Node::Const(value, spelling) => {
                self.spelt(&(value >> offset), width, spelling.filter(|_| offset == 0))
            }
            Node::Slice(inner, base) => self.slice(inner, base + offset, width),
            Node::Repeat(bit) => self.repeat(bit, width),
            Node::Concat(parts) => {
                let (mut kept, mut start) = (Vec::new(), 0);
                for part in parts {
                    let stop = start + self.width(part);
                    let (from, to) = (offset.max(start), end.min(stop));
                    if from < to {
                        kept.push(self.slice(part, from - start, to - from));
                    }
                    start = stop;
                }
                self.concat(&kept)
            }
            Node::Not(a) => {
                let a = self.slice(a, offset, width);
                self.not(a)
            }
            Node::Binary(op @ (Op::And | Op::Or | Op::Xor), a, b) => {
                let (a, b) = (self.slice(a, offset, width), self.slice(b, offset, width));
                self.bitwise(op, a, b)
            }
            Node::Mux(test, a, b) => {
                let (a, b) = (self.slice(a, offset, width), self.slice(b, offset, width));
                self.mux(test, a, b)
            }
            Node::Table(index, values, first) => {
                let part = self.table(
                    index,
                    values.iter().map(|value| value >> offset).collect(),
                    width,
                    first,
                );
                // Only the low bits get a table of their own, so that a sign does not.
                if offset == 0 || self.value(part).is_some() {
                    part
                } else {
                    self.add(Node::Slice(id, offset), width)
                }
            }
            Node::Binary(op @ (Op::Add | Op::Sub | Op::Shl), a, b) if end < whole => {
                let a = self.slice(a, 0, end);
                let b = if op == Op::Shl { b } else { self.slice(b, 0, end) };
                let low = self.carrying(op, a, b);
                self.slice(low, offset, width)
            }
            _ => self.add(Node::Slice(id, offset), width),
        }
    }

    /// The parts side by side, lowest first.
    pub fn concat(&mut self, parts: &[Id]) -> Id {
        let mut flat: Vec<Id> = Vec::new();
        for part in parts.iter().flat_map(|&part| self.parts(part)).collect::<Vec<_>>() {
            match flat.last().and_then(|&low| self.merged(low, part)) {
                Some(both) => *flat.last_mut().expect("it was just read") = both,
                None if self.width(part) > 0 => flat.push(part),
                None => {}
            }
        }
        let width = flat.iter().map(|&part| self.width(part)).sum();
        match flat[..] {
            [] => self.zeros(0),
            [only] => only,
            _ => self.add(Node::Concat(flat), width),
        }
    }

    fn parts(&self, id: Id) -> Vec<Id> {
        if let Node::Concat(parts) = self.node(id) { parts.clone() } else { vec![id] }
    }

    /// Two neighbours as one node, where there is one.
    fn merged(&mut self, low: Id, high: Id) -> Option<Id> {
        let (below, width) = (self.width(low), self.width(low) + self.width(high));
        let bit = |id: Id| if let Node::Repeat(bit) = *self.node(id) { bit } else { id };
        match (self.node(low), self.node(high)) {
            (Node::Const(a, spelling), Node::Const(b, _)) => {
                Some(self.spelt(&(a | (b << below)), width, spelling.clone()))
            }
            (&Node::Slice(a, from), &Node::Slice(b, next)) if a == b && from + below == next => {
                Some(self.slice(a, from, width))
            }
            _ if bit(low) == bit(high) && self.width(bit(low)) == 1 => {
                Some(self.repeat(bit(low), width))
            }
            _ => None,
        }
    }

    fn repeat(&mut self, bit: Id, width: usize) -> Id {
        match self.filled_with(bit) {
            Some(fill) => self.constant(&-BigInt::from(fill), width),
            None if width == 1 => bit,
            None => self.add(Node::Repeat(bit), width),
        }
    }

    /// The node cut or extended to `width` bits.
    pub fn resize(&mut self, id: Id, signed: bool, width: usize) -> Id {
        let whole = self.width(id);
        if width <= whole {
            return self.slice(id, 0, width);
        } else if let Node::Const(value, spelling) = self.node(id).clone() {
            return self.spelt(&Shape { bits: whole, signed }.wrap(&value), width, spelling);
        }
        let fill = if signed { self.slice(id, whole - 1, 1) } else { self.zeros(1) };
        let above = self.repeat(fill, width - whole);
        self.concat(&[id, above])
    }

    pub fn not(&mut self, id: Id) -> Id {
        let width = self.width(id);
        match *self.node(id) {
            Node::Const(ref value, _) => self.constant(&!value, width),
            Node::Not(inner) => inner,
            _ => self.add(Node::Not(id), width),
        }
    }

    /// `&`, `|` or `^` over all bits.
    pub fn reduce(&mut self, op: Op, id: Id) -> Id {
        let width = self.width(id);
        let Some(value) = self.value(id) else {
            return if width == 1 { id } else { self.add(Node::Reduce(op, id), 1) };
        };
        let count = value.magnitude().count_ones() as usize;
        let bit = match op {
            Op::And => count == width,
            Op::Or => count > 0,
            _ => count % 2 == 1,
        };
        self.constant(&bit.into(), 1)
    }

    /// `+` or `-` of equal widths, or `<<`; the result is as wide as `a`.
    pub fn carrying(&mut self, op: Op, a: Id, b: Id) -> Id {
        let width = self.width(a);
        match (op, self.value(a), self.value(b)) {
            (Op::Add, Some(x), Some(y)) => self.constant(&(x + y), width),
            (Op::Sub, Some(x), Some(y)) => self.constant(&(x - y), width),
            (_, _, Some(y)) if *y == BigInt::ZERO => a,
            (Op::Add, Some(x), _) if *x == BigInt::ZERO => b,
            _ => self.add(Node::Binary(op, a, b), width),
        }
    }

    /// `&`, `|` or `^` of equal widths. Fields that are shifted and merged become a concatenation.
    pub fn bitwise(&mut self, op: Op, a: Id, b: Id) -> Id {
        let mut cuts = vec![0];
        for id in [a, b] {
            cuts.extend(self.parts(id).iter().scan(0, |end, &part| {
                *end += self.width(part);
                Some(*end)
            }));
        }
        cuts.sort_unstable();
        cuts.dedup();
        let fields: Option<Vec<Id>> = (cuts.windows(2))
            .map(|cut| {
                let [a, b] = [a, b].map(|id| self.slice(id, cut[0], cut[1] - cut[0]));
                self.without_gates(op, a, b).or_else(|| self.without_gates(op, b, a))
            })
            .collect();
        match fields {
            Some(fields) => self.concat(&fields),
            None => self.add(Node::Binary(op, a, b), self.width(a)),
        }
    }

    fn without_gates(&mut self, op: Op, a: Id, b: Id) -> Option<Id> {
        if let (Some(x), Some(y)) = (self.value(a), self.value(b)) {
            let value = match op {
                Op::And => x & y,
                Op::Or => x | y,
                _ => x ^ y,
            };
            return Some(self.constant(&value, self.width(a)));
        }
        Some(match (op, self.filled_with(b)?) {
            (Op::And, false) | (Op::Or, true) => b,
            (Op::Xor, true) => self.not(a),
            _ => a,
        })
    }

    /// `a` if `test`, or else `b`.
    pub fn mux(&mut self, test: Id, a: Id, b: Id) -> Id {
        let width = self.width(a);
        let bit = |id: Id| self.filled_with(id).filter(|_| width == 1);
        match (self.filled_with(test), bit(a), bit(b)) {
            (Some(true), ..) => a,
            (Some(false), ..) => b,
            _ if a == b => a,
            _ if self.value(a).is_some() && self.value(a) == self.value(b) => {
                self.constant(&self.value(a).cloned().unwrap_or_default(), width)
            }
            (_, _, Some(false)) => self.bitwise(Op::And, test, a),
            (_, Some(true), _) => self.bitwise(Op::Or, test, b),
            (_, Some(false), _) => {
                let otherwise = self.not(test);
                self.bitwise(Op::And, otherwise, b)
            }
            _ => self.add(Node::Mux(test, a, b), width),
        }
    }

    fn table(
        &mut self,
        index: Id,
        values: Vec<BigInt>,
        width: usize,
        first: Option<Rc<Constant>>,
    ) -> Id {
        let values: Vec<BigInt> = values.into_iter().map(|value| value & ones(width)).collect();
        let known = self.value(index).map(|index| usize::try_from(index).unwrap_or(usize::MAX));
        match known.or(values.iter().all(|value| *value == values[0]).then_some(0)) {
            Some(index) => self.constant(values.get(index).unwrap_or(&values[0]), width),
            None => self.add(Node::Table(index, values, first), width),
        }
    }

    /// Choice number `index`. An index past the end gives one of the choices.
    pub fn select(&mut self, index: Id, choices: &[Id]) -> Id {
        let values: Option<Vec<BigInt>> =
            choices.iter().map(|&choice| self.value(choice).cloned()).collect();
        if let Some(values) = values.filter(|values| values.len() > 2) {
            let first = choices.iter().find_map(|&choice| self.spelling(choice)).map(|it| it.0);
            return self.table(index, values, self.width(choices[0]), first);
        }
        let mut level = choices.to_vec();
        for place in 0..self.width(index) {
            let bit = self.slice(index, place, 1);
            level = level.chunks(2).map(|two| self.mux(bit, two[two.len() - 1], two[0])).collect();
        }
        level[0]
    }

    /// `node` with other operands, simplified.
    pub fn rebuilt(&mut self, node: &Node, width: usize, operands: &[Id]) -> Id {
        match (node, operands) {
            (Node::Concat(_), parts) => self.concat(parts),
            (&Node::Slice(_, offset), &[a]) => self.slice(a, offset, width),
            (Node::Repeat(_), &[a]) => self.repeat(a, width),
            (Node::Not(_), &[a]) => self.not(a),
            (&Node::Reduce(op, _), &[a]) => self.reduce(op, a),
            (Node::Table(_, values, first), &[a]) => {
                self.table(a, values.clone(), width, first.clone())
            }
            (Node::Mux(..), &[test, a, b]) => self.mux(test, a, b),
            (&Node::Binary(op @ (Op::And | Op::Or | Op::Xor), ..), &[a, b]) => {
                self.bitwise(op, a, b)
            }
            (&Node::Binary(op, ..), &[a, b]) => match self.worked_out(op, a, b) {
                Some(value) => self.constant(&value, width),
                None if matches!(op, Op::Add | Op::Sub | Op::Shl) => self.carrying(op, a, b),
                None => self.add(Node::Binary(op, a, b), width),
            },
            _ => self.add(node.clone(), width),
        }
    }

    /// The result of a shift, a product or a comparison, if both operands are known.
    fn worked_out(&self, op: Op, a: Id, b: Id) -> Option<BigInt> {
        let read = |id: Id, signed: bool| {
            Some(Shape { bits: self.width(id), signed }.wrap(self.value(id)?))
        };
        let places =
            || Some(usize::try_from(self.value(b)?).unwrap_or(usize::MAX).min(self.width(a)));
        Some(match op {
            Op::Shl => read(a, false)? << places()?,
            Op::Shr | Op::SignedShr => read(a, op == Op::SignedShr)? >> places()?,
            Op::Mul { signed } => read(a, signed)? * read(b, signed)?,
            Op::Eq | Op::Ne => ((read(a, false)? == read(b, false)?) == (op == Op::Eq)).into(),
            Op::Less { signed } => (read(a, signed)? < read(b, signed)?).into(),
            Op::AtLeast { signed } => (read(a, signed)? >= read(b, signed)?).into(),
            _ => return None,
        })
    }
}
