//! Verilog text with its ports: what the generator hands to simulators and synthesis.

use serde::Serialize;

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

impl std::fmt::Display for Direction {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.pad(if *self == Self::In { "in" } else { "out" })
    }
}
