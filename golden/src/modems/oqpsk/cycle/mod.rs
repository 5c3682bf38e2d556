//! Cycle models of the O-QPSK receivers and transmitters, from their data sheets.

mod receiver;
mod serial;
mod shaper;
mod transmitter;

pub use receiver::Receiver;
pub use serial::Serial;
pub use transmitter::Transmitter;
