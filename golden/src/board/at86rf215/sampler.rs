//! The far end of a data pair: the input cell that reads it on both edges of RXCLK.

use super::CLOCK_MHZ;
use crate::Rng;
use rand::{Rng as _, SeedableRng};

/// The length of a bit.
const BIT_NS: f64 = 500.0 / CLOCK_MHZ;
/// A bit that changes this near to the clock's edge is read at random.
const APERTURE_NS: f64 = 1.0;

/// What the FPGA's input cell catches of a data pair.
pub struct Sampler {
    /// The chip's latest bits, the newest lowest.
    recent: u8,
    rng: Rng,
}

impl Default for Sampler {
    fn default() -> Self {
        Self { recent: 0, rng: Rng::seed_from_u64(0) }
    }
}

impl Sampler {
    /// Takes the bit for this edge of the clock, and returns the one that is caught if the data
    /// changes `lag_ns` after each edge. It is a period late, which leaves room for data that is early.
    pub fn catch(&mut self, bit: bool, lag_ns: f64) -> bool {
        self.recent = self.recent << 1 | u8::from(bit);
        let at = |ns: f64| self.recent >> (2.0 + ns / BIT_NS).clamp(0.0, 7.0) as u8 & 1 == 1;
        let (early, late) = (at(lag_ns - APERTURE_NS), at(lag_ns + APERTURE_NS));
        if early == late { early } else { self.rng.random() }
    }

    /// What a pair that nothing drives gives.
    pub fn noise(&mut self) -> bool {
        self.rng.random()
    }
}
