//! The SUN FSK PHY of IEEE 802.15.4g: `sun-fsk-tx` and `sun-fsk-rx`.
//!
//! ```text
//! Transmitter: Serialiser, [conv::Encoder], Whitener, Modulator
//! Receiver:    Front, Meter, Slicer, Framer, [Passes, conv::Decoder], Gatherer, Queue
//! ```
//!
//! The receiver's state changes on `tick`, eight times in a symbol. A register that `tick` does not
//! enable is a pipeline stage whose inputs hold still for longer than it needs, so gaps between
//! samples change nothing.

mod checksum;
mod framer;
mod front;
mod gatherer;
mod meter;
mod modulator;
mod passes;
mod polar;
mod receiver;
mod serialiser;
mod slicer;
mod transmitter;
mod whitener;

pub use receiver::Receiver;
pub use transmitter::Transmitter;
