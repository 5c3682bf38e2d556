//! The SUN FSK PHY of IEEE 802.15.4g: `sun-fsk-tx` and `sun-fsk-rx`.
//!
//! ```text
//! Transmitter: Serialiser, [conv::Encoder], Whitener, Modulator
//! Receiver:    Decimator, Filter, Centring, Level, Trellis, FrameSync, Framer,
//!              [Passes, conv::Decoder], Gatherer, Queue; Preamble and Loops steer the Trellis
//! ```
//!
//! The receiver's state changes on `tick`, eight times in a symbol. A register that `tick` does not
//! enable is a pipeline stage whose inputs hold still for longer than it needs, so gaps between
//! samples change nothing.

mod branches;
mod centring;
mod checksum;
mod correlations;
mod decimator;
mod filter;
mod framer;
mod gatherer;
mod level;
mod loops;
mod modulator;
mod passes;
mod phasors;
mod polar;
mod preamble;
mod receiver;
mod serialiser;
mod survivor;
mod sync;
mod transmitter;
mod trellis;
mod whitener;

pub use receiver::Receiver;
pub use transmitter::Transmitter;
