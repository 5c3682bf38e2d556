//! A board's top level that runs an encoder, noise and a decoder, and reports on LEDs and a UART.
//!
//! Each round holds the cores in reset, plays the frames of a [`Round`], prints a line and rests. A
//! round passes if every bit came back, in time, and the noise flipped as many as the model says.
//!
//! [`Round`]: chipwright_golden::board::selftest::Round

mod one_led;
mod report;
mod serial;
mod sources;
mod top;

pub use one_led::OneLed;
pub use serial::Framed;
pub use top::{SelfTest, Wiring};
