//! A radio board on a serial port: the host's side, and a co-simulated board to try it on.

mod bench;
mod connection;
pub(crate) mod driver;
mod emulator;
mod findings;
mod message;
mod wires;

pub use crate::compat::board::*;
pub use bench::Bench;
pub use connection::{Connection, Event};
pub use driver::BoardSettings;
pub use emulator::{Emulator, Happening};
pub use findings::Findings;
pub use message::{Message, Status};
pub use wires::{Faults, Pair};
