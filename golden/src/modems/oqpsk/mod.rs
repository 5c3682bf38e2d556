//! The 2.4 GHz O-QPSK PHY of IEEE 802.15.4, with optional stronger payload codes.
//!
//! Even chips go on I and odd ones on Q, each a half sine two chips long. A chip of 1 is positive.
//! Soft chips follow the rest of the crate, and are positive for 0.

pub mod air;
pub mod cycle;
pub mod design;
pub mod fixed;
pub mod float;
pub mod frame;
#[cfg(test)]
mod tests;

use num_complex::Complex32;

/// Chips per second.
pub const CHIP_RATE: f64 = 2e6;
/// The rate at which receivers and cores work, in samples per second.
pub const SAMPLE_RATE: f64 = 4e6;
/// Chips in a symbol of the standard code.
pub const SYMBOL_CHIPS: usize = 32;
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
    /// Link quality: 255 less eight for each percent of the chips that arrived wrong.
    pub lqi: u8,
}

/// The waveform of `chips` at `rate` samples per second. Its envelope is 1, and it starts at 0.
pub fn modulate(chips: &[u8], rate: f64) -> Vec<Complex32> {
    let samples = ((chips.len() + 1) as f64 * rate / CHIP_RATE).ceil() as usize;
    (0..samples).map(|n| waveform(chips, n as f64 * CHIP_RATE / rate)).collect()
}

/// The waveform of `chips` at `time`, counted in chips. It is zero outside the frame.
pub fn waveform(chips: &[u8], time: f64) -> Complex32 {
    let newest = time.floor() as i64;
    let level = |chip: i64| {
        let found = usize::try_from(chip).ok().and_then(|chip| chips.get(chip));
        found.map_or(0.0, |&chip| 2.0 * f32::from(chip) - 1.0)
    };
    let (rise, fall) = ((time - time.floor()) as f32 * std::f32::consts::FRAC_PI_2).sin_cos();
    let (rising, falling) = (level(newest) * rise, level(newest - 1) * fall);
    if newest % 2 == 0 { Complex32::new(rising, falling) } else { Complex32::new(falling, rising) }
}
