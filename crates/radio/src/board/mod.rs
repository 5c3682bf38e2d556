//! A radio board on a serial port: the host's side, and a co-simulated board to try it on.

mod bench;
mod dialect;
mod emulator;
mod findings;
mod link;
mod message;
mod wires;

pub use bench::Bench;
pub use emulator::{Emulator, Happening};
pub use findings::Findings;
pub use link::{Event, Link, Wishes};
pub use message::{Message, Status};
pub use wires::{Faults, Pair};
