//! A radio board on a serial port: the host's side, and co-simulated boards to try it on.

mod bench;
mod connection;
mod conversation;
pub(crate) mod driver;
mod emulation;
mod findings;
mod line;
mod message;
mod news;
mod retuning;
mod survey;
mod wires;

pub use crate::compat::board::*;
pub use bench::Bench;
pub use connection::Connection;
pub use conversation::Delivery;
pub use driver::BoardSettings;
pub(crate) use emulation::LEAST_POWER_DBM;
pub use emulation::{AirSettings, EmulatedBoard, Emulation, Happening, Observation};
pub use findings::Findings;
pub use message::{Message, Status};
pub use news::{Event, Heard, News};
pub use survey::{ChannelSurvey, Network};
pub use wires::{Faults, Pair};
