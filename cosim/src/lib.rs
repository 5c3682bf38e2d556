//! Runs Verilog under Verilator, and compares it with a model on every clock. It knows no codes.
//!
//! A [`Subject`] gives a core's cycle model and its frames. From those alone, a [`Script`] makes
//! the inputs and the expected outputs of every clock. [`compare`] holds any [`Device`] to them,
//! and [`check`] runs the whole shared suite on a [`Library`] that was built at run time. A core
//! with more than one pair of streams also gives its [`Sides`].

mod check;
mod compat;
mod coverage;
mod device;
mod icarus;
mod mutation;
mod pace;
mod script;
mod sides;
mod source;
mod stream;
mod testbench;
mod verilator;

pub use check::{Mismatch, Options, Report, check, compare};
pub use coverage::{Coverage, Share};
pub use device::{Device, Inputs, Modelled, Outputs, Ports};
pub use icarus::four_state;
pub use mutation::{Effect, Fault, Mutants, Suite};
pub use script::{Script, Step, Stimulus, Subject};
pub use sides::{Accompanied, Sides};
pub use stream::{Stream, Transfers};
pub use testbench::testbench;
pub use verilator::{Build, Library, Pin, PowerUp, Simulation, preprocess};
