//! The run-time driver: Verilog becomes a shared library in the cache, which is then loaded.

mod build;
mod crash;
mod simulation;
mod tools;

pub use build::{Build, preprocess};
pub use simulation::{Library, Pin, PowerUp, Simulation};
