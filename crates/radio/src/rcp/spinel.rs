//! Spinel's numbers, and its ways of writing values. They are those of version 4.3, as in OpenThread's
//! `spinel.h`.

use chipwright_base::Error;

/// The top bits of a frame's first byte. The low four hold the number of a transaction.
pub const FLAG: u8 = 0x80;

pub mod command {
    pub const NOOP: u32 = 0;
    pub const RESET: u32 = 1;
    pub const GET: u32 = 2;
    pub const SET: u32 = 3;
    pub const INSERT: u32 = 4;
    pub const REMOVE: u32 = 5;
    pub const IS: u32 = 6;
    pub const INSERTED: u32 = 7;
    pub const REMOVED: u32 = 8;
}

pub mod status {
    pub const OK: u32 = 0;
    pub const INVALID_ARGUMENT: u32 = 3;
    pub const INVALID_STATE: u32 = 4;
    pub const INVALID_COMMAND: u32 = 5;
    pub const INVALID_INTERFACE: u32 = 6;
    pub const PARSE_ERROR: u32 = 9;
    pub const NO_MEMORY: u32 = 11;
    pub const PROPERTY_NOT_FOUND: u32 = 13;
    pub const NO_ACK: u32 = 17;
    pub const CCA_FAILURE: u32 = 18;
    pub const ITEM_NOT_FOUND: u32 = 20;
    pub const RESET_SOFTWARE: u32 = 114;
}

pub mod prop {
    pub const LAST_STATUS: u32 = 0;
    pub const PROTOCOL_VERSION: u32 = 1;
    pub const VERSION: u32 = 2;
    pub const INTERFACE_TYPE: u32 = 3;
    pub const CAPABILITIES: u32 = 5;
    pub const HARDWARE_ADDRESS: u32 = 8;
    pub const ENABLED: u32 = 0x20;
    pub const CHANNEL: u32 = 0x21;
    pub const SUPPORTED_CHANNELS: u32 = 0x22;
    pub const CCA_THRESHOLD: u32 = 0x24;
    pub const TX_POWER: u32 = 0x25;
    pub const RSSI: u32 = 0x26;
    pub const SENSITIVITY: u32 = 0x27;
    pub const PREFERRED_CHANNELS: u32 = 0x29;
    pub const SCAN_STATE: u32 = 0x30;
    pub const SCAN_MASK: u32 = 0x31;
    pub const SCAN_PERIOD: u32 = 0x32;
    pub const EXTENDED_ADDRESS: u32 = 0x34;
    pub const SHORT_ADDRESS: u32 = 0x35;
    pub const PAN: u32 = 0x36;
    pub const RECEIVING: u32 = 0x37;
    pub const PROMISCUOUS: u32 = 0x38;
    pub const ENERGY_SCAN_RESULT: u32 = 0x39;
    pub const STREAM_RAW: u32 = 0x71;
    pub const RCP_API_VERSION: u32 = 0xB0;
    pub const LEAST_HOST_API_VERSION: u32 = 0xB1;
    pub const MAC_KEYS: u32 = 0x800;
    pub const FRAME_COUNTER: u32 = 0x801;
    pub const TIMESTAMP: u32 = 0x802;
    pub const CSL_ACCURACY: u32 = 0x804;
    pub const CSL_UNCERTAINTY: u32 = 0x805;
    pub const RADIO_CAPABILITIES: u32 = 0x120B;
    pub const MATCH_SOURCES: u32 = 0x1303;
    pub const PENDING_SHORT: u32 = 0x1304;
    pub const PENDING_EXTENDED: u32 = 0x1305;
}

/// Why a command was not carried out.
#[derive(Debug)]
pub enum Refusal {
    /// The stack is told this status.
    Status(u32),
    /// The board has failed.
    Broken(Error),
}

impl From<u32> for Refusal {
    fn from(status: u32) -> Self {
        Self::Status(status)
    }
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        Self::Broken(error)
    }
}

/// Numbers, each in sevens of bits from the lowest. The top bit of a byte says that more follow.
pub fn packed(numbers: &[u32]) -> Vec<u8> {
    let mut bytes = Vec::new();
    for mut number in numbers.iter().copied() {
        while number >= 0x80 {
            bytes.push(number as u8 | 0x80);
            number >>= 7;
        }
        bytes.push(number as u8);
    }
    bytes
}

/// Bytes behind their length.
pub fn counted(bytes: &[u8]) -> Vec<u8> {
    [&(bytes.len() as u16).to_le_bytes(), bytes].concat()
}

/// What is left of a command. An error is the status to answer with.
#[derive(Clone, Copy)]
pub struct Reader<'a>(pub &'a [u8]);

impl<'a> Reader<'a> {
    pub fn bytes<const N: usize>(&mut self) -> Result<[u8; N], u32> {
        let (first, rest) = self.0.split_first_chunk().ok_or(status::PARSE_ERROR)?;
        self.0 = rest;
        Ok(*first)
    }

    pub fn byte(&mut self) -> Result<u8, u32> {
        self.bytes().map(u8::from_le_bytes)
    }

    pub fn packed(&mut self) -> Result<u32, u32> {
        let mut number = 0;
        for shift in [0, 7, 14] {
            let byte = self.byte()?;
            number |= u32::from(byte & 0x7F) << shift;
            if byte < 0x80 {
                return Ok(number);
            }
        }
        Err(status::PARSE_ERROR)
    }

    pub fn counted(&mut self) -> Result<&'a [u8], u32> {
        let length = u16::from_le_bytes(self.bytes()?).into();
        let (bytes, rest) = self.0.split_at_checked(length).ok_or(status::PARSE_ERROR)?;
        self.0 = rest;
        Ok(bytes)
    }
}
