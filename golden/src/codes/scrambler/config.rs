//! A scrambler, before it is validated.

use crate::codes::bit_order::BitOrder;

/// What a [`Spec`](super::Spec) is made from.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Config {
    /// How long ago each bit that is fed back was made, 1 to 64: 12 and 17 for 1 + x^12 + x^17.
    /// The largest is the register's length.
    pub taps: Vec<usize>,
    /// The seed, as the bits that come before a frame, newest first.
    pub register: Option<Vec<u8>>,
    /// Or, if it is additive, as the bits that its sequence starts with. With neither, those are all
    /// ones, and a self-synchronising register starts at zero.
    pub first_bits: Option<Vec<u8>>,
    /// Whether the register is fed with the bits that are sent, and not with a sequence of its own.
    pub self_synchronising: bool,
    /// Whether each 8 bits of an additive sequence are used last first.
    pub reverse_bytes: bool,
    /// Which bit of a byte, and which lane of a beat, is first.
    pub sent_first: BitOrder,
    /// The bits or values in a beat, 1 to 32. A frame is whole beats.
    pub lanes: usize,
    /// The width of a soft value, 1 to 8. It must be 1 if it is self-synchronising.
    pub soft_bits: usize,
}

impl Config {
    /// An additive scrambler of hard bits, one on each clock.
    pub fn new(taps: impl Into<Vec<usize>>) -> Self {
        Self {
            taps: taps.into(),
            register: None,
            first_bits: None,
            self_synchronising: false,
            reverse_bytes: false,
            sent_first: BitOrder::LowFirst,
            lanes: 1,
            soft_bits: 1,
        }
    }
}
