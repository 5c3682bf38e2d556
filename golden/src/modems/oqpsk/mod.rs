//! The O-QPSK PHYs of IEEE 802.15.4, with optional stronger payload codes.
//!
//! Even chips go on I and odd ones on Q, each a half sine two chips long. A chip of 1 is positive.
//! Soft chips follow the rest of the crate, and are positive for 0. What takes no [`Band`] is for
//! 2.4 GHz.

pub mod air;
mod band;
pub mod cycle;
pub mod design;
pub mod fixed;
pub mod float;
pub mod frame;
#[cfg(test)]
mod tests;

pub use band::Band;

use num_complex::Complex32;

/// Chips per second.
pub const CHIP_RATE: f64 = Band::Mhz2450.chip_rate();
/// The rate at which receivers and cores work, in samples per second.
pub const SAMPLE_RATE: f64 = Band::Mhz2450.sample_rate();
/// Chips in a symbol of the standard code.
pub const SYMBOL_CHIPS: usize = Band::Mhz2450.symbol_chips();
/// Samples in a symbol at [`SAMPLE_RATE`].
pub const SYMBOL_SAMPLES: usize = 2 * SYMBOL_CHIPS;

/// A received frame.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Reception {
    /// The first sample of its preamble, or 0 if that came before the stream began.
    pub sample: u64,
    /// The PSDU, with its FCS.
    pub psdu: Vec<u8>,
    /// Whether the FCS is right.
    pub fcs_ok: bool,
    /// Whether the payload had the stronger code.
    pub coded: bool,
    /// The carrier's offset.
    pub cfo_hz: f32,
    /// The level, in dB over an envelope of 1.
    pub rssi_db: f32,
    /// Link quality: 255 less eight for each percent of the chips that arrived wrong. In fixed point
    /// it is the header's margin.
    pub lqi: u8,
}

/// The waveform of `chips` at `rate` samples per second. Its envelope is 1, and it starts at 0.
pub fn modulate(chips: &[u8], rate: f64) -> Vec<Complex32> {
    Band::Mhz2450.modulate(chips, rate)
}

/// The waveform of `chips` at `time`, counted in chips. It is zero outside the frame.
pub fn waveform(chips: &[u8], time: f64) -> Complex32 {
    Band::Mhz2450.waveform(chips, time)
}
