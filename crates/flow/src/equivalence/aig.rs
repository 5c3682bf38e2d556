//! And-inverter graphs, and their binary AIGER format.

use std::{collections::HashMap, ops::Not};

/// A node's number, doubled, plus one if it is inverted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Lit(u32);

impl Lit {
    pub const FALSE: Self = Self(0);
    pub const TRUE: Self = Self(1);

    pub fn of(value: bool) -> Self {
        Self(value.into())
    }

    fn node(self) -> usize {
        self.0 as usize / 2
    }
}

impl Not for Lit {
    type Output = Self;

    fn not(self) -> Self {
        Self(self.0 ^ 1)
    }
}

#[derive(Clone, Copy)]
enum Node {
    False,
    Input,
    /// It starts at 0, and then takes this.
    Latch(Lit),
    And(Lit, Lit),
}

/// A graph in which equal gates are one node.
pub struct Aig {
    nodes: Vec<Node>,
    gates: HashMap<(Lit, Lit), Lit>,
}

impl Aig {
    pub fn new() -> Self {
        Self { nodes: vec![Node::False], gates: HashMap::new() }
    }

    fn add(&mut self, node: Node) -> Lit {
        self.nodes.push(node);
        Lit(2 * (self.nodes.len() as u32 - 1))
    }

    pub fn input(&mut self) -> Lit {
        self.add(Node::Input)
    }

    /// A latch that stays at 0 until it is [driven](Self::drive).
    pub fn latch(&mut self) -> Lit {
        self.add(Node::Latch(Lit::FALSE))
    }

    pub fn drive(&mut self, latch: Lit, next: Lit) {
        self.nodes[latch.node()] = Node::Latch(next);
    }

    pub fn and(&mut self, a: Lit, b: Lit) -> Lit {
        let (low, high) = (a.min(b), a.max(b));
        if low == Lit::FALSE || low == !high {
            return Lit::FALSE;
        } else if low == Lit::TRUE || low == high {
            return high;
        } else if let Some(&known) = self.gates.get(&(low, high)) {
            return known;
        }
        let gate = self.add(Node::And(high, low));
        self.gates.insert((low, high), gate);
        gate
    }

    pub fn or(&mut self, a: Lit, b: Lit) -> Lit {
        !self.and(!a, !b)
    }

    pub fn xor(&mut self, a: Lit, b: Lit) -> Lit {
        self.mux(a, !b, b)
    }

    /// `a` if `test`, or else `b`.
    pub fn mux(&mut self, test: Lit, a: Lit, b: Lit) -> Lit {
        if a == b {
            return a;
        }
        let (a, b) = (self.and(test, a), self.and(!test, b));
        self.or(a, b)
    }

    /// Whether two words differ.
    pub fn differ(&mut self, a: &[Lit], b: &[Lit]) -> Lit {
        a.iter().zip(b).fold(Lit::FALSE, |any, (&a, &b)| {
            let bit = self.xor(a, b);
            self.or(any, bit)
        })
    }

    /// Choice number `address`, of as many as it can count.
    pub fn select(&mut self, address: &[Lit], mut choices: Vec<Lit>) -> Lit {
        for &bit in address {
            choices = choices.chunks(2).map(|two| self.mux(bit, two[1], two[0])).collect();
        }
        choices[0]
    }

    /// Which nodes `output` depends on, at any clock.
    fn cone(&self, output: Lit) -> Vec<bool> {
        let (mut needed, mut waiting) = (vec![false; self.nodes.len()], vec![output]);
        while let Some(lit) = waiting.pop() {
            match self.nodes[lit.node()] {
                _ if std::mem::replace(&mut needed[lit.node()], true) => {}
                Node::Latch(next) => waiting.push(next),
                Node::And(a, b) => waiting.extend([a, b]),
                Node::False | Node::Input => {}
            }
        }
        needed
    }

    /// The file of `output` and all that it depends on.
    pub fn aiger(&self, output: Lit) -> Vec<u8> {
        let needed = self.cone(output);
        let (mut inputs, mut latches, mut gates) = (Vec::new(), Vec::new(), Vec::new());
        for (index, &node) in self.nodes.iter().enumerate().filter(|&(index, _)| needed[index]) {
            match node {
                Node::False => {}
                Node::Input => inputs.push(index),
                Node::Latch(next) => latches.push((index, next)),
                Node::And(a, b) => gates.push((index, [a, b])),
            }
        }
        // The format numbers inputs first, then latches, then gates.
        let mut numbers = vec![0; self.nodes.len()];
        let order = (inputs.iter().copied())
            .chain(latches.iter().map(|latch| latch.0))
            .chain(gates.iter().map(|gate| gate.0));
        (1..).zip(order).for_each(|(number, index)| numbers[index] = 2 * number);
        let number = |lit: Lit| numbers[lit.node()] + lit.0 % 2;
        let (i, l, a) = (inputs.len(), latches.len(), gates.len());
        let mut text = format!("aig {} {i} {l} 1 {a}\n", i + l + a);
        let lines = latches.iter().map(|latch| latch.1).chain([output]);
        text.extend(lines.map(|lit| format!("{}\n", number(lit))));
        let mut bytes = text.into_bytes();
        for (index, operands) in gates {
            let [a, b] = operands.map(number);
            for mut step in [numbers[index] - a.max(b), a.abs_diff(b)] {
                while step >= 0x80 {
                    bytes.push(step as u8 | 0x80);
                    step >>= 7;
                }
                bytes.push(step as u8);
            }
        }
        bytes
    }
}

/// Whether an AIGER file has no latch and no gate, and its one output is zero.
pub fn is_never_high(aiger: &[u8]) -> bool {
    let mut lines = aiger.split(|&byte| byte == b'\n');
    lines.next().is_some_and(|header| header.ends_with(b" 0 1 0")) && lines.next() == Some(b"0")
}
