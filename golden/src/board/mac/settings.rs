//! Who a radio is, and so which frames are for it.

use super::{Address, FrameType, Header, PENDING_ENTRIES, flag, setting};
use crate::{Error, Result};

/// What a host tells the MAC. By default it has no address, and passes every frame on.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Settings {
    /// The identifier of its PAN, or 0xFFFF for none.
    pub pan: u16,
    /// Its short address, or 0xFFFF for none.
    pub short: u16,
    /// Its extended address.
    pub extended: u64,
    /// Whether frames that are not for it are passed on too, and those with a wrong FCS.
    pub promiscuous: bool,
    /// Whether it acknowledges the frames that are for it.
    pub auto_ack: bool,
    /// Whether it is its PAN's coordinator, and so takes frames that name no destination.
    pub coordinator: bool,
    /// The devices whose acknowledgements have the pending bit set.
    pub pending: Vec<Address>,
    /// Whether everyone's have.
    pub always_pending: bool,
    /// The level from which the channel is busy.
    pub threshold_dbm: i8,
    /// The least and the greatest back-off exponent, from 0 to 8.
    pub exponents: [u8; 2],
}

impl Default for Settings {
    /// The threshold is the highest that the standard allows at 2.4 GHz, and the exponents are its defaults.
    fn default() -> Self {
        Self {
            pan: 0xFFFF,
            short: 0xFFFF,
            extended: u64::MAX,
            promiscuous: true,
            auto_ack: false,
            coordinator: false,
            pending: Vec::new(),
            always_pending: false,
            threshold_dbm: -75,
            exponents: [3, 5],
        }
    }
}

/// The place of one byte of an entry in the pending table that begins at `table`.
fn place(table: usize, entry: usize, byte: usize) -> usize {
    table + PENDING_ENTRIES * byte + entry
}

impl Settings {
    /// Whether a frame with this header is for the radio, by the standard's third level of filtering.
    pub fn admits(&self, header: &Header) -> bool {
        let ours =
            [Address::Short(self.short), Address::Extended(self.extended), Address::BROADCAST];
        let in_pan = header.destination_pan.is_none_or(|pan| pan == self.pan || pan == 0xFFFF);
        let from_pan = header.source_pan.is_none_or(|pan| pan == self.pan);
        in_pan
            && match (header.destination, header.kind) {
                (Some(destination), _) => ours.contains(&destination),
                (None, FrameType::Beacon) => from_pan || self.pan == 0xFFFF,
                (None, FrameType::Ack) => from_pan,
                (None, _) => from_pan && self.coordinator,
            }
    }

    /// Whether the acknowledgement of a frame with this header has the pending bit set.
    pub fn has_pending_for(&self, header: &Header) -> bool {
        self.always_pending || header.source.is_some_and(|source| self.pending.contains(&source))
    }

    /// Checks that the MAC can hold them.
    pub fn check(&self) -> Result<()> {
        let [least, most] = self.exponents;
        if least > most || most > 8 {
            return Err(Error::input(format!(
                "the back-off exponents are {least} and {most}, but must be in order and at most 8"
            )));
        }
        let short = self.pending.iter().filter(|it| matches!(it, Address::Short(_))).count();
        if short.max(self.pending.len() - short) > PENDING_ENTRIES {
            return Err(Error::input(format!(
                "the pending table holds {PENDING_ENTRIES} short addresses and as many extended ones"
            )));
        }
        Ok(())
    }

    /// The settings as a request holds them. Unused entries of the table are all ones.
    pub(super) fn to_bytes(&self, band: u8, seed: u8) -> Result<[u8; setting::BYTES]> {
        self.check()?;
        let mut bytes = [0xFF; setting::BYTES];
        let flags = [
            (self.promiscuous, flag::PROMISCUOUS),
            (self.auto_ack, flag::AUTO_ACK),
            (self.coordinator, flag::COORDINATOR),
            (self.always_pending, flag::ALWAYS_PENDING),
        ];
        let flags: u8 = flags.iter().map(|&(set, bit)| u8::from(set) << bit).sum();
        let exponents = self.exponents[0] | self.exponents[1] << 4;
        let own = [
            &self.pan.to_le_bytes()[..],
            &self.short.to_le_bytes(),
            &[flags | band << flag::BAND, self.threshold_dbm as u8, exponents, seed],
            &self.extended.to_le_bytes(),
        ];
        bytes[..setting::PENDING_SHORT].copy_from_slice(&own.concat());
        let mut used = [0; 2];
        for address in &self.pending {
            let (kind, table, air) = match *address {
                Address::Short(it) => (0, setting::PENDING_SHORT, it.to_le_bytes().to_vec()),
                Address::Extended(it) => (1, setting::PENDING_EXTENDED, it.to_le_bytes().to_vec()),
            };
            (0..).zip(air).for_each(|(n, byte)| bytes[place(table, used[kind], n)] = byte);
            used[kind] += 1;
        }
        Ok(bytes)
    }

    /// The settings that a request holds, with every entry of the table.
    pub fn from_bytes(bytes: &[u8; setting::BYTES]) -> Self {
        fn gather<const N: usize>(bytes: &[u8], first: usize, stride: usize) -> [u8; N] {
            std::array::from_fn(|byte| bytes[first + stride * byte])
        }
        let has = |bit: usize| bytes[setting::FLAGS] >> bit & 1 == 1;
        let entry = |entry: usize| {
            let short = gather(bytes, setting::PENDING_SHORT + entry, PENDING_ENTRIES);
            let long = gather(bytes, setting::PENDING_EXTENDED + entry, PENDING_ENTRIES);
            [Address::Short(u16::from_le_bytes(short)), Address::Extended(u64::from_le_bytes(long))]
        };
        Self {
            pan: u16::from_le_bytes(gather(bytes, setting::PAN, 1)),
            short: u16::from_le_bytes(gather(bytes, setting::SHORT, 1)),
            extended: u64::from_le_bytes(gather(bytes, setting::EXTENDED, 1)),
            promiscuous: has(flag::PROMISCUOUS),
            auto_ack: has(flag::AUTO_ACK),
            coordinator: has(flag::COORDINATOR),
            pending: (0..PENDING_ENTRIES).flat_map(entry).collect(),
            always_pending: has(flag::ALWAYS_PENDING),
            threshold_dbm: bytes[setting::THRESHOLD] as i8,
            exponents: [bytes[setting::EXPONENTS] & 15, bytes[setting::EXPONENTS] >> 4],
        }
    }
}
