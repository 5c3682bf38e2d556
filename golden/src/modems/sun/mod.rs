//! The SUN FSK PHY of IEEE 802.15.4g, with two levels.
//!
//! A symbol is a bit, and a 1 is the higher frequency. Soft symbols follow the rest of the crate,
//! and are positive for 0. Times are in symbols, and frequencies in cycles per symbol.

pub mod air;
mod compat;
pub mod cycle;
pub mod design;
pub mod fixed;
pub mod float;
pub mod frame;
mod modulation;
pub mod settings;
#[cfg(test)]
mod tests;
#[doc(hidden)]
pub mod tuning;

pub use modulation::Modulation;

/// Samples in a symbol, where the receivers demodulate.
pub const OVERSAMPLING: usize = 8;

/// A received frame.
#[derive(Clone, Debug, PartialEq)]
pub struct Reception {
    /// The first sample of its preamble, or 0 if that came before the stream began.
    pub sample: u64,
    /// How it was sent.
    pub format: frame::Format,
    /// The PSDU, with its FCS.
    pub psdu: Vec<u8>,
    /// Whether the FCS is right.
    pub fcs_ok: bool,
    /// The carrier's offset, in cycles per symbol.
    pub offset: f32,
    /// The level, in dB over an envelope of 1.
    pub rssi_db: f32,
    /// Link quality: near 0 for noise, and near 255 for a clean signal.
    pub lqi: u8,
}
