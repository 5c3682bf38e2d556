//! Verilog text with its ports: what the generator hands to simulators and synthesis.

use serde::Serialize;
use std::ops::Range;

/// Which way a port's data flows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Direction {
    /// Into the module.
    In,
    /// Out of the module.
    Out,
}

/// A port of a module.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Port {
    /// Its name in Verilog.
    pub name: String,
    /// Its direction.
    pub dir: Direction,
    /// Its width.
    pub bits: usize,
}

/// A self-contained Verilog file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Design {
    /// The name of the top module.
    pub top: String,
    /// The text.
    pub verilog: String,
    /// The top module's ports, in order.
    pub ports: Vec<Port>,
}

impl Design {
    /// The width of the port called `name`, or 0 if there is none.
    pub fn bits(&self, name: &str) -> usize {
        self.ports.iter().find(|port| port.name == name).map_or(0, |port| port.bits)
    }
}

/// What a stretch of a design's text is.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Site {
    /// A value that a net, a register or a child's input takes, or a condition.
    Value {
        /// What takes it, or `if` for a condition.
        target: String,
        /// Its width.
        bits: usize,
        /// Whether it is known.
        constant: bool,
    },
    /// The word that a ROM reads, at its port `read_address`.
    Rom {
        /// The width of a word.
        bits: usize,
        /// The addresses that have contents. Each has a line, and the last is `gap` lines above.
        addresses: Range<usize>,
        /// See `addresses`.
        gap: usize,
    },
    /// The start of a module's list of ports.
    Ports,
    /// The start of the top module's list of ports.
    TopPorts,
    /// The start of the top module's body.
    TopBody,
    /// The start of an instance's list of connections.
    Connections,
}

/// Where the parts of a design lie in its text, as its generator knows them.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct SourceMap(Vec<(Range<usize>, Site)>);

impl SourceMap {
    /// Notes that the bytes at `span` are `site`.
    pub fn add(&mut self, span: Range<usize>, site: Site) {
        self.0.push((span, site));
    }

    /// Takes in the map of a text that begins at `offset`.
    pub fn include(&mut self, other: Self, offset: usize) {
        let moved =
            |(span, site): (Range<usize>, Site)| (span.start + offset..span.end + offset, site);
        self.0.extend(other.0.into_iter().map(moved));
    }

    /// Each site with its bytes.
    pub fn sites(&self) -> &[(Range<usize>, Site)] {
        &self.0
    }
}

impl std::fmt::Display for Direction {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.pad(if *self == Self::In { "in" } else { "out" })
    }
}
