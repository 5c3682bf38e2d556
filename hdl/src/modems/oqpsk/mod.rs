//! The 2.4 GHz O-QPSK PHY of IEEE 802.15.4: `oqpsk-tx` and `oqpsk-rx`.
//!
//! The receiver's demodulator keeps step with the samples. Each one starts a round of clocks, and
//! bit n of `tick` marks the round's clock n. A register that no tick enables is a pipeline stage
//! whose inputs hold still for longer than it needs, so gaps between samples change nothing.

mod demodulator;
mod despreader;
mod detector;
mod extension;
mod framer;
mod front;
mod receiver;
mod serial;
mod tracker;
mod transmitter;

pub use receiver::Receiver;
pub use serial::Serial;
pub use transmitter::Transmitter;
