//! A design as simple gates, flip-flops and whole memories.

use serde::Deserialize;
use std::collections::{BTreeMap, HashMap};

/// A stream out of a design. Its payload counts only while it is valid.
pub struct Source {
    pub valid: Bit,
    pub payload: Vec<Bit>,
}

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

    /// The names of the streams that begin with `prefix`, each with its trailing underscore.
    pub(crate) fn streams(&self, prefix: &str) -> impl Iterator<Item = &str> {
        let names = self.ports.keys().filter_map(|port| port.strip_suffix("tvalid"));
        names.filter(move |name| name.starts_with(prefix))
    }

    /// The outputs that always count: those of every stream's handshake.
    pub fn handshakes(&self) -> Vec<Bit> {
        let ready = self.streams("s_axis").map(|stream| format!("{stream}tready"));
        let valid = self.streams("m_axis").map(|stream| format!("{stream}tvalid"));
        ready.chain(valid).flat_map(|name| self.port(&name).to_vec()).collect()
    }

    /// Every stream out of the design.
    pub fn outlets(&self) -> Vec<Source> {
        let source = |stream: &str| {
            let port = |name: &str| self.port(&format!("{stream}{name}"));
            let payload = ["tdata", "tkeep", "tuser", "tlast"].map(port).concat();
            Source { valid: port("tvalid")[0], payload }
        };
        self.streams("m_axis").map(source).collect()
    }
}
