//! FPGA parts and boards as data, and the pin and clock constraints that follow from them.
//!
//! A [`Board`] names its pins after the ports of a design's top level, so a design holds no pin
//! and no frequency. This crate runs no tool.

mod board;
mod compat;
mod constraints;
mod file;
mod lookup;
mod part;
#[cfg(test)]
mod tests;

pub use board::{BITSTREAM, Board, CLOCK, LVDS, Signal};
pub use compat::*;
pub use part::{Device, FpgaFamily, PARTS, Part};

/// Whether `name` is a plain Verilog identifier, and so safe in any tool's script.
pub fn is_identifier(name: &str) -> bool {
    name.starts_with(|c: char| c.is_ascii_alphabetic() || c == '_')
        && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
}
