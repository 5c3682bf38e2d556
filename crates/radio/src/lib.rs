//! Frames to and from I/Q samples: recordings, resampling, pcap, and the PHYs.
//!
//! A [`phy::Modem`] sees only a stream of complex samples at its own rate. [`receive`] brings a
//! recording to that form, and [`transmit`] does the reverse. Both stream in constant memory.

pub mod board;
mod bursts;
pub mod channel;
mod compat;
mod container;
mod dc;
pub mod format;
pub mod hex;
mod level;
mod onsets;
pub mod pcap;
pub mod phy;
pub mod rcp;
pub mod receive;
pub mod recording;
pub mod resample;
mod source;
mod terminal;
pub mod transmit;
mod tuner;
pub mod tuning;

pub use num_complex::Complex32;
