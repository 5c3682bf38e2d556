//! What a host asks of the MAC, and what it is told.

use super::{Settings, operation};
use crate::{Error, Result};

/// How a frame is to be sent. By default it goes once, at once, and nothing is awaited.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Access {
    /// For CSMA-CA, how often the channel may be found busy before it gives up at the next: 0 to 7.
    pub backoffs: Option<u8>,
    /// Symbols to wait for an acknowledgement, up to [`Access::LONGEST_WAIT`]. With 0, none is awaited.
    pub wait_symbols: u16,
    /// How often to send it again if none comes: 0 to 15.
    pub retries: u8,
}

impl Access {
    /// The standard's macMaxCSMABackoffs.
    pub const USUAL_BACKOFFS: u8 = 4;
    /// Its macMaxFrameRetries.
    pub const USUAL_RETRIES: u8 = 3;
    /// Its macAckWaitDuration.
    pub const USUAL_WAIT: u16 = 54;
    /// The most that [`wait_symbols`](Self::wait_symbols) can be.
    pub const LONGEST_WAIT: u16 = 509;
}

/// A request.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Request<'a> {
    /// Sends a frame, given without its FCS, with this `tuser` for the transmitter.
    Transmit(&'a [u8], u8, Access),
    /// Takes settings, the transmitter's `tuser` for a standard frame, and a seed for the back-offs.
    Configure(&'a Settings, u8, u8),
    /// Finds the highest level in this many periods of back-off, and one assessment.
    Measure(u8),
}

impl Request<'_> {
    /// Its bytes, or why the MAC has no such request.
    pub fn to_bytes(self) -> Result<Vec<u8>> {
        Ok(match self {
            Self::Transmit(frame, user, Access { backoffs, wait_symbols, retries }) => {
                if backoffs > Some(7) || retries > 15 || wait_symbols > Access::LONGEST_WAIT {
                    return Err(Error::input(format!(
                        "the MAC takes at most 7 back-offs, 15 retries and a wait of {} symbols",
                        Access::LONGEST_WAIT
                    )));
                }
                let tries = retries | backoffs.map_or(0, |backoffs| 0x80 | backoffs << 4);
                // The first symbol that the MAC counts may be nearly over.
                let wait = if wait_symbols == 0 { 0 } else { wait_symbols / 2 + 1 } as u8;
                [&[operation::TRANSMIT << 3 | user & 7, tries, wait], frame].concat()
            }
            Self::Configure(settings, user, seed) => {
                [&[operation::CONFIGURE << 3][..], &settings.to_bytes(user & 3, seed)?].concat()
            }
            Self::Measure(periods) => vec![operation::MEASURE << 3, periods],
        })
    }
}

/// What came of a request. The first three are numbered as the serial protocol's are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Outcome {
    /// It was carried out. A frame was sent, and no acknowledgement awaited.
    Done,
    /// It is malformed, or the transmitter takes no such frame.
    Refused,
    /// The front end did not send the frame.
    Failed,
    /// No acknowledgement came to any try.
    NoAck,
    /// CSMA-CA found no clear channel.
    ChannelBusy,
    /// The frame was acknowledged.
    Acknowledged,
    /// It was, with the pending bit set.
    Pending,
}

/// The MAC's result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Report {
    /// What came of the request.
    pub outcome: Outcome,
    /// The retries that were not needed.
    pub retries_left: u8,
    /// The highest level in a measurement, or in the latest assessment. With none, it is -128.
    pub peak_dbm: i8,
}

impl Report {
    /// The result that is on `m_axis_tdata`.
    pub fn from_bits(bits: u16) -> Self {
        use Outcome::*;
        let outcomes = [Done, Refused, Failed, NoAck, ChannelBusy, Acknowledged, Pending, Failed];
        let [low, high] = bits.to_le_bytes();
        Self {
            outcome: outcomes[usize::from(low & 7)],
            retries_left: low >> 4,
            peak_dbm: high as i8,
        }
    }

    /// The reverse.
    pub fn to_bits(self) -> u16 {
        u16::from_le_bytes([self.outcome as u8 | self.retries_left << 4, self.peak_dbm as u8])
    }
}
