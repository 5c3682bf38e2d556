//! The lengths of coded payloads.

use super::receiver::Design;
use crate::modems::oqpsk::{
    Band,
    frame::{self, MAX_PSDU_BYTES, PayloadCode},
};
use crate::params::Arch;

/// What the cores know of a payload code.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PayloadLengths {
    /// What the extension calls it.
    pub number: u8,
    /// The chips for each length of PSDU, or 0 if the cores take no such frame.
    pub chips: Vec<usize>,
}

impl PayloadLengths {
    /// The lengths of `payload` at 2.4 GHz.
    pub fn of(payload: &PayloadCode) -> Self {
        Self::in_band(Band::Mhz2450, payload)
    }

    /// The lengths of `payload`.
    pub fn in_band(band: Band, payload: &PayloadCode) -> Self {
        let most = Design::of(band, Arch::Fast).most_chips();
        let chips = |bytes: usize| {
            let chips = frame::check_length(bytes).and_then(|()| payload.chips(bytes));
            chips.ok().filter(|&chips| chips <= most).unwrap_or(0)
        };
        Self { number: payload.number, chips: (0..=MAX_PSDU_BYTES).map(chips).collect() }
    }
}
