//! What a radio's frames meet on the air.

use crate::{Curve, decibels};
use serde::{Deserialize, Serialize};
use std::fmt;

/// The offsets and the header of a link that sends whole frames.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct OnAir {
    /// The carrier's offset.
    pub cfo_hz: f64,
    /// The offset of the chips' clock.
    pub clock_ppm: f64,
    /// The chips of a frame that Eb does not count: its preamble and header.
    pub header_chips: usize,
    /// How much stronger those are than the payload's.
    pub header_boost_db: f64,
}

impl OnAir {
    /// The energy of a whole frame of `curve` over that of its payload, in dB.
    pub fn header_db(&self, curve: &Curve) -> f64 {
        let header = self.header_chips as f64 * decibels::ratio(self.header_boost_db);
        10.0 * (1.0 + header / curve.chips as f64).log10()
    }
}

impl fmt::Display for OnAir {
    /// Writes the offsets.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (hz, ppm) = (self.cfo_hz.abs(), self.clock_ppm.abs());
        let (carrier, unit) = if hz < 1e3 { (hz, "Hz") } else { (hz / 1e3, "kHz") };
        write!(f, "offsets {carrier} {unit} and {ppm} ppm")
    }
}
