//! NRZ-M and NRZ-S, which carry a bit as a change of level, so that polarity does not matter.
//!
//! NRZ-M is the self-synchronising scrambler 1 + x, so its [`Spec`] is a scrambler's.

mod flags;

pub use super::scrambler::Spec;
pub use flags::FLAGS;

use crate::codes::bit_order::BitOrder;

/// What a [`Spec`] is made from. The level before a frame is 0.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Config {
    /// Whether a 0 changes the level, as in NRZ-S and HDLC's NRZI. Otherwise a 1 does.
    pub nrzs: bool,
    /// Which bit of a byte, and which lane of a beat, is first.
    pub sent_first: BitOrder,
    /// The bits in a beat, 1 to 32. A frame is whole beats.
    pub lanes: usize,
}

impl Default for Config {
    /// NRZ-M, a bit on each clock.
    fn default() -> Self {
        Self { nrzs: false, sent_first: BitOrder::LowFirst, lanes: 1 }
    }
}
