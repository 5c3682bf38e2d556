//! The header of a MAC frame, up to the end of its addresses.

use crate::{Error, Result};
use std::{fmt, ops::Range, str::FromStr};

/// The kinds of frame that have this header.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum FrameType {
    Beacon,
    Data,
    Ack,
    Command,
}

/// A device's address.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Address {
    /// One that its PAN has given it.
    Short(u16),
    /// Its EUI-64.
    Extended(u64),
}

impl Address {
    /// Every device.
    pub const BROADCAST: Self = Self::Short(0xFFFF);

    /// The address that has these 2 or 8 bytes on the air.
    fn from_air(bytes: &[u8]) -> Option<Self> {
        let short = bytes.try_into().map(u16::from_le_bytes).map(Self::Short);
        short.or(bytes.try_into().map(u64::from_le_bytes).map(Self::Extended)).ok()
    }
}

impl fmt::Display for Address {
    /// As Wireshark shows it.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Short(short) => write!(f, "{short:#06x}"),
            Self::Extended(long) => {
                f.write_str(&long.to_be_bytes().map(|byte| format!("{byte:02x}")).join(":"))
            }
        }
    }
}

impl FromStr for Address {
    type Err = Error;

    /// Reads hexadecimal, top digit first. A short address with no letter needs `0x` unless it is
    /// under 10, since it may be meant as decimal.
    fn from_str(text: &str) -> Result<Self> {
        let text = text.trim().to_lowercase();
        let (marked, rest) = text.strip_prefix("0x").map_or((false, &*text), |rest| (true, rest));
        let digits = rest.replace([':', '-', '_', ' '], "");
        let is_hex = digits.bytes().all(|digit| digit.is_ascii_hexdigit());
        match (u64::from_str_radix(&digits, 16).ok().filter(|_| is_hex), digits.len()) {
            (Some(value), 16) => Ok(Self::Extended(value)),
            (Some(value), ..=4)
                if marked || digits.parse::<u16>().ok().is_none_or(|it| it < 10) =>
            {
                Ok(Self::Short(value as u16))
            }
            (Some(_), ..=5) if !marked => Err(Error::input(format!(
                "{text} could be decimal or hexadecimal: write it in hexadecimal, after 0x"
            ))),
            _ => Err(Error::input("write 4 hexadecimal digits, as in 0xabcd, or 16 for an EUI-64")),
        }
    }
}

/// A frame's first two bytes, the frame control field.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Control(pub u16);

impl Control {
    /// That of `psdu`, if it is so long.
    pub fn of(psdu: &[u8]) -> Option<Self> {
        psdu.first_chunk().map(|&bytes| Self(u16::from_le_bytes(bytes)))
    }

    fn field(self, low: usize, bits: usize) -> usize {
        usize::from(self.0) >> low & ((1 << bits) - 1)
    }

    /// Whether an auxiliary security header follows the addresses.
    pub fn is_secured(self) -> bool {
        self.field(3, 1) == 1
    }

    /// Whether the sender has more for the receiver.
    pub fn is_pending(self) -> bool {
        self.field(4, 1) == 1
    }

    /// Whether the sender asks for an acknowledgement.
    pub fn wants_ack(self) -> bool {
        self.field(5, 1) == 1
    }

    /// Whether the frame follows the rules of IEEE 802.15.4-2015.
    pub fn is_2015(self) -> bool {
        self.field(13, 1) == 1
    }

    /// Whether information elements follow the header.
    pub fn has_elements(self) -> bool {
        self.is_2015() && self.field(9, 1) == 1
    }

    /// The frame's kind, unless that, its version or an addressing mode is one that we do not know.
    pub fn kind(self) -> Option<FrameType> {
        let known = self.field(12, 2) < 3 && self.field(10, 2) != 1 && self.field(14, 2) != 1;
        let kinds = [FrameType::Beacon, FrameType::Data, FrameType::Ack, FrameType::Command];
        kinds.get(self.field(0, 3)).copied().filter(|_| known)
    }

    /// The bytes of the sequence number, the destination's PAN and address, and the source's.
    pub(super) fn layout(self) -> [Range<usize>; 5] {
        let [destination, source] = [10, 14].map(|low| [0, 0, 2, 8][self.field(low, 2)]);
        let compressed = self.field(6, 1) == 1;
        // IEEE 802.15.4-2015, table 7-2.
        let pans = match (self.is_2015(), destination, source) {
            (true, 0, 0) => [compressed, false],
            (true, 0, _) => [false, !compressed],
            (true, _, 0) | (true, 8, 8) => [!compressed, false],
            (_, 0, _) => [false, source > 0],
            _ => [true, source > 0 && !compressed],
        };
        let sequence = usize::from(!(self.is_2015() && self.field(8, 1) == 1));
        let (mut end, pans) = (2, pans.map(|present| 2 * usize::from(present)));
        [sequence, pans[0], destination, pans[1], source].map(|bytes| {
            end += bytes;
            end - bytes..end
        })
    }
}

/// A frame's header. What the frame leaves out is `None`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs)]
pub struct Header {
    pub control: Control,
    pub kind: FrameType,
    pub sequence: Option<u8>,
    pub destination_pan: Option<u16>,
    pub destination: Option<Address>,
    pub source_pan: Option<u16>,
    pub source: Option<Address>,
    /// Its length.
    pub bytes: usize,
}

impl Header {
    /// The header of `frame`, which has no FCS, unless it is cut short or of an unknown kind.
    pub fn parse(frame: &[u8]) -> Option<Self> {
        let control = Control::of(frame)?;
        let layout = control.layout();
        let header = frame.get(..layout[4].end)?;
        let [sequence, destination_pan, destination, source_pan, source] =
            layout.map(|span| &header[span]);
        let pan = |bytes: &[u8]| bytes.try_into().ok().map(u16::from_le_bytes);
        Some(Self {
            control,
            kind: control.kind()?,
            sequence: sequence.first().copied(),
            destination_pan: pan(destination_pan),
            destination: Address::from_air(destination),
            source_pan: pan(source_pan),
            source: Address::from_air(source),
            bytes: header.len(),
        })
    }

    /// Whether the device that the frame is for must acknowledge it.
    pub fn needs_ack(&self) -> bool {
        matches!(self.kind, FrameType::Data | FrameType::Command)
            && self.control.wants_ack()
            && self.sequence.is_some()
            && self.destination != Some(Address::BROADCAST)
    }
}
