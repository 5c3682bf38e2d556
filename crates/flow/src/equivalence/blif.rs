//! Writes a circuit gate by gate, as BLIF. Folding and merging the gates is left to ABC.

use std::fmt::{self, Write};

/// A signal, by its number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Signal(u32);

impl Signal {
    pub const FALSE: Self = Self(0);
    pub const TRUE: Self = Self(1);

    pub fn of(value: bool) -> Self {
        Self(value.into())
    }
}

impl fmt::Display for Signal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "s{:x}", self.0)
    }
}

pub struct Blif {
    signals: u32,
    inputs: String,
    body: String,
}

impl Blif {
    pub fn new() -> Self {
        let body = format!(".names {}\n.names {}\n1\n", Signal::FALSE, Signal::TRUE);
        Self { signals: 2, inputs: String::new(), body }
    }

    /// A signal that has yet to be [latched](Self::latch).
    pub fn signal(&mut self) -> Signal {
        self.signals += 1;
        Signal(self.signals - 1)
    }

    pub fn input(&mut self) -> Signal {
        let input = self.signal();
        let _ = writeln!(self.inputs, ".inputs {input}");
        input
    }

    /// Has `stored` start at 0, and then take `next`.
    pub fn latch(&mut self, stored: Signal, next: Signal) {
        let _ = writeln!(self.body, ".latch {next} {stored} 0");
    }

    /// The gate that is high in the rows of `cover`.
    fn gate(&mut self, operands: &[Signal], cover: &str) -> Signal {
        let result = self.signal();
        self.body += ".names";
        operands.iter().for_each(|operand| _ = write!(self.body, " {operand}"));
        let _ = writeln!(self.body, " {result}\n{cover}");
        result
    }

    pub fn not(&mut self, a: Signal) -> Signal {
        self.gate(&[a], "0 1")
    }

    pub fn and(&mut self, a: Signal, b: Signal) -> Signal {
        self.gate(&[a, b], "11 1")
    }

    pub fn or(&mut self, a: Signal, b: Signal) -> Signal {
        self.gate(&[a, b], "00 0")
    }

    pub fn xor(&mut self, a: Signal, b: Signal) -> Signal {
        self.gate(&[a, b], "01 1\n10 1")
    }

    /// `a` if `test`, or else `b`. A choice between equals is no gate, which ABC's hashing would miss.
    pub fn mux(&mut self, test: Signal, a: Signal, b: Signal) -> Signal {
        if a == b { a } else { self.gate(&[test, a, b], "11- 1\n0-1 1") }
    }

    /// Whether two words differ.
    pub fn differ(&mut self, a: &[Signal], b: &[Signal]) -> Signal {
        a.iter().zip(b).fold(Signal::FALSE, |any, (&a, &b)| {
            let bit = self.xor(a, b);
            self.or(any, bit)
        })
    }

    /// Choice number `address`, of as many as it can count.
    pub fn select(&mut self, address: &[Signal], mut choices: Vec<Signal>) -> Signal {
        for &bit in address {
            choices = choices.chunks(2).map(|two| self.mux(bit, two[1], two[0])).collect();
        }
        choices[0]
    }

    /// The file, whose one output is the gate `output`.
    pub fn text(self, output: Signal) -> String {
        format!(".model miter\n{}.outputs {output}\n{}.end\n", self.inputs, self.body)
    }
}
