//! Which bit of a byte is sent first.

use crate::{
    Result, bits,
    params::{Flag, Params},
};

/// The order in time of the bits of a byte, or of a beat of several bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum BitOrder {
    /// The most significant bit is first.
    TopFirst,
    /// The least significant bit is first.
    LowFirst,
}

impl BitOrder {
    pub(crate) const FLAG: Flag =
        Flag::value("sent-first", "msb|lsb", "Which bit of a byte is sent first");

    pub(crate) fn from_params(params: &Params) -> Result<Option<Self>> {
        params.choice(Self::FLAG.name, &[("msb", Self::TopFirst), ("lsb", Self::LowFirst)])
    }

    pub(crate) fn label(self) -> &'static str {
        match self {
            Self::TopFirst => "msb",
            Self::LowFirst => "lsb",
        }
    }

    /// The lane of the item that comes at `time` in a beat of `lanes`, and so also the reverse.
    pub fn lane(self, time: usize, lanes: usize) -> usize {
        match self {
            Self::TopFirst => lanes - 1 - time,
            Self::LowFirst => time,
        }
    }

    /// Whole `bits` in time order, as items of `width` bits, at most 8.
    pub(crate) fn gather(self, bits: &[u8], width: usize) -> Vec<u8> {
        let item = |bits: &[u8]| (0..width).map(|time| bits[time] << self.lane(time, width)).sum();
        bits.chunks_exact(width).map(item).collect()
    }

    /// The bits of such items, in time order.
    pub(crate) fn spread(self, items: &[u8], width: usize) -> Vec<u8> {
        let ordered = |&item: &u8| match self {
            Self::TopFirst => item.reverse_bits() >> (8 - width),
            Self::LowFirst => item,
        };
        items.iter().map(ordered).flat_map(|item| bits::unpack(item.into(), width)).collect()
    }
}
