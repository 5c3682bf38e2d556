//! Cycle models of `oqpsk-rx` and `oqpsk-tx`, from their data sheets.

mod receiver;
mod serial;
mod transmitter;

pub use receiver::Receiver;
pub use serial::Serial;
pub use transmitter::Transmitter;
