//! The transmitters and receivers of IEEE 802.15.4's O-QPSK PHYs.
//!
//! The receiver's demodulator keeps step with the samples. Each one starts a round of clocks, and
//! bit n of `tick` marks the round's clock n. A register that no tick enables is a pipeline stage
//! whose inputs hold still for longer than it needs, so gaps between samples change nothing.

mod correlator;
mod demodulator;
mod despreader;
mod detector;
mod extension;
mod framer;
mod front;
mod purity;
mod receiver;
mod serial;
mod shaper;
mod tracker;
mod transmitter;

pub use receiver::Receiver;
pub use serial::Serial;
pub use transmitter::Transmitter;
