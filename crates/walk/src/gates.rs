//! A design as simple gates, flip-flops and whole memories.

use serde::Deserialize;
use std::collections::{BTreeMap, HashMap};

/// The outputs that always count, and those that count while `VALID` is high.
pub const HANDSHAKE: [&str; 2] = ["s_axis_tready", VALID];
pub const PAYLOAD: [&str; 3] = ["m_axis_tdata", "m_axis_tuser", "m_axis_tlast"];
pub const VALID: &str = "m_axis_tvalid";

/// One bit of a signal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(untagged)]
pub enum Bit {
    Net(usize),
    /// `0`, `1` or `x`.
    Constant(char),
}

/// What drives a net.
#[derive(Clone, Copy)]
pub enum Driver {
    Not(Bit),
    And(Bit, Bit),
    Or(Bit, Bit),
    Xor(Bit, Bit),
    /// The test, and the values if it is 1 and if it is 0.
    Mux(Bit, Bit, Bit),
    FlipFlop(Bit),
    /// A memory, and a bit of the word that it reads.
    Read(usize, usize),
}

/// A memory that is read without a clock, and has one write port or none.
pub struct Memory {
    pub width: usize,
    pub read_address: Vec<Bit>,
    /// An enable for each bit. A ROM has none.
    pub write: Vec<Bit>,
    pub write_address: Vec<Bit>,
    pub write_data: Vec<Bit>,
    /// A ROM's words, one after another. Some may be `x`.
    pub contents: Vec<Bit>,
}

impl Memory {
    /// Its bits, unless it is a ROM.
    pub fn ram_bits(&self) -> usize {
        self.write.len() << self.read_address.len()
    }
}

/// A flat design with one clock.
pub struct Gates {
    pub ports: BTreeMap<String, Vec<Bit>>,
    pub drivers: HashMap<usize, Driver>,
    pub memories: Vec<Memory>,
}

impl Gates {
    /// The bits of a port, or none if there is no such port.
    pub fn port(&self, name: &str) -> &[Bit] {
        self.ports.get(name).map_or(&[], Vec::as_slice)
    }
}
