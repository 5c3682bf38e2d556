//! What one transfer on a stream carries.

use std::fmt;

const WORDS: usize = 8;

/// The value of a `tdata` port.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Payload(pub [u64; WORDS]);

impl Payload {
    /// The widest port, in bits.
    pub const BITS: usize = 64 * WORDS;

    /// Packs lanes of `width` bits, at most 64, with the first in the low bits.
    pub fn from_lanes(width: usize, lanes: impl IntoIterator<Item = u64>) -> Self {
        let mut payload = Self::default();
        for (index, lane) in lanes.into_iter().enumerate() {
            let (word, shift) = (index * width / 64, index * width % 64);
            let lane = lane & low_ones(width);
            payload.0[word] |= lane << shift;
            if shift + width > 64 {
                payload.0[word + 1] |= lane >> (64 - shift);
            }
        }
        payload
    }

    /// Lane number `index`, of `width` bits.
    pub fn lane(&self, width: usize, index: usize) -> u64 {
        let (word, shift) = (index * width / 64, index * width % 64);
        let above = if shift + width > 64 { self.0[word + 1] << (64 - shift) } else { 0 };
        (self.0[word] >> shift | above) & low_ones(width)
    }

    /// The low 64 bits.
    pub fn low(&self) -> u64 {
        self.0[0]
    }

    /// The low `width` bits, with zeros above.
    #[must_use]
    pub fn truncated(&self, width: usize) -> Self {
        Self(std::array::from_fn(|i| self.0[i] & low_ones(width.saturating_sub(64 * i))))
    }
}

fn low_ones(count: usize) -> u64 {
    if count >= 64 { u64::MAX } else { (1 << count) - 1 }
}

impl From<u64> for Payload {
    fn from(value: u64) -> Self {
        Self::from_lanes(64, [value])
    }
}

impl fmt::LowerHex for Payload {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let top = self.0.iter().rposition(|&word| word != 0).unwrap_or(0);
        let rest: String = self.0[..top].iter().rev().map(|word| format!("{word:016x}")).collect();
        f.pad_integral(true, "0x", &format!("{:x}{rest}", self.0[top]))
    }
}

impl fmt::Debug for Payload {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{self:#x}")
    }
}

/// One transfer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Beat {
    /// `tdata`.
    pub data: Payload,
    /// `tuser`; zero on a stream that has none.
    pub user: u64,
    /// `tlast`.
    pub last: bool,
}

impl Beat {
    /// A beat with no `tuser`.
    pub fn new(data: impl Into<Payload>, last: bool) -> Self {
        Self { data: data.into(), user: 0, last }
    }

    /// A frame of one beat for each payload.
    pub fn frame(payloads: impl IntoIterator<Item = impl Into<Payload>>) -> Vec<Self> {
        let mut beats: Vec<Self> =
            payloads.into_iter().map(|data| Self::new(data, false)).collect();
        if let Some(beat) = beats.last_mut() {
            beat.last = true;
        }
        beats
    }

    /// A frame of `items`, with `lanes` of them in each beat and the first lowest, unless `top_first`.
    /// Zeros fill the last beat.
    pub fn pack(items: &[u64], item_bits: usize, lanes: usize, top_first: bool) -> Vec<Self> {
        let payload = |items: &[u64]| {
            let place = |lane| if top_first { lanes - 1 - lane } else { lane };
            Payload::from_lanes(
                item_bits,
                (0..lanes).map(|it| items.get(place(it)).copied().unwrap_or(0)),
            )
        };
        Self::frame(items.chunks(lanes).map(payload))
    }

    /// The reverse of [`pack`](Self::pack), for items of one bit.
    pub fn unpack_bits(beats: &[Self], lanes: usize, top_first: bool) -> Vec<u8> {
        let place = move |lane| if top_first { lanes - 1 - lane } else { lane };
        beats
            .iter()
            .flat_map(|beat| (0..lanes).map(move |it| beat.data.lane(1, place(it)) as u8))
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lanes_may_straddle_words() {
        let payload = Payload::from_lanes(7, 50..123);
        assert!((0..73).all(|i| payload.lane(7, i) == 50 + i as u64));
        assert_eq!(format!("{:?}", Payload::from_lanes(60, [1, 0x1F])), "0x1f000000000000001");
    }
}
