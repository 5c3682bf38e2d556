//! The lanes of a stream's `tdata`.

use super::Payload;

/// How items lie in a stream's `tdata`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Port {
    /// The width of an item.
    pub item_bits: usize,
    /// The items in a beat.
    pub lanes: usize,
    /// Whether the first is in the top lane.
    pub top_first: bool,
}

impl Port {
    /// A port with these.
    pub fn new(item_bits: usize, lanes: usize, top_first: bool) -> Self {
        Self { item_bits, lanes, top_first: top_first && lanes > 1 }
    }

    /// The width of `tdata`.
    pub fn bits(self) -> usize {
        self.item_bits * self.lanes
    }

    /// The lane of a beat's item number `item`, and the other way round.
    pub fn lane(self, item: usize) -> usize {
        if self.top_first { self.lanes - 1 - item } else { item }
    }

    /// A beat of `items`, which zeros fill.
    pub fn pack(self, items: &[u64]) -> Payload {
        let item = |lane| items.get(self.lane(lane)).copied().unwrap_or(0);
        Payload::from_lanes(self.item_bits, (0..self.lanes).map(item))
    }

    /// The items of a beat.
    pub fn unpack(self, data: Payload) -> impl Iterator<Item = u64> {
        (0..self.lanes).map(move |item| data.lane(self.item_bits, self.lane(item)))
    }
}
