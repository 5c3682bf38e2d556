//! The MAC's numbers, and the meaning of the bits on its ports.

use crate::modems::oqpsk::{Band, design, frame};
use crate::{modems::iq::BAD_FCS, params::Arch, stream::UserField};

/// Symbols from a frame's end to its acknowledgement: the standard's aTurnaroundTime.
pub const TURNAROUND_SYMBOLS: usize = 12;
/// Symbols in a period of back-off.
pub const BACKOFF_SYMBOLS: usize = 20;
/// Symbols in an assessment of the channel.
pub const ASSESSMENT_SYMBOLS: usize = 8;
/// The ends of symbols that must pass after a short frame, and after a long one. Each is the
/// standard's spacing and one more, since the first symbol may be nearly over.
pub const SPACING_SYMBOLS: [usize; 2] = [13, 41];
/// The longest PSDU that counts as short.
pub const SHORT_PSDU_BYTES: usize = 18;
/// The frame-pending table holds this many short addresses, and as many extended ones.
pub const PENDING_ENTRIES: usize = 16;
/// Stands for a level while the front end does not listen.
pub const NO_LEVEL: i8 = 127;
/// The byte of a record's report that a configured MAC replaces with the frame's level.
pub const LEVEL_BYTE: usize = 7;
/// The bits of the random register whose parity is shifted in: x^16 + x^14 + x^13 + x^11 + 1.
pub const RANDOM_TAPS: u16 = 0xB400;

/// The numbers of the MAC's pairs of streams.
pub mod pair {
    /// Requests in, and results out.
    pub const HOST: usize = 0;
    /// A beat in for each sample's time, and one out to let a frame go.
    pub const AIR: usize = 1;
    /// Records from the receiver, and on to the host.
    pub const RX: usize = 2;
    /// Frames out to the transmitter, and what came of each.
    pub const TX: usize = 3;
}

/// The bit of a beat on `s_axis_air` that forbids acknowledgements. The level is below it.
pub const MUTE_BIT: usize = 8;

/// The field of `m_axis_rx_tuser` that holds a [`handling`].
pub const HANDLING: UserField = BAD_FCS.then(
    "handling",
    2,
    "0 if the MAC has no settings, 1 if it does not acknowledge the frame, 2 if it does, and 3 if \
     it does with the pending bit set",
);
/// The field above that.
pub const REJECTED: UserField = HANDLING.then("rejected", 1, "1 if the filter rejects the frame");

/// What the MAC did with a frame.
pub mod handling {
    /// Nothing, since it has no settings. The record is as the receiver gave it.
    pub const UNSET: u8 = 0;
    /// It sent no acknowledgement.
    pub const SILENT: u8 = 1;
    /// It acknowledged the frame.
    pub const ACKNOWLEDGED: u8 = 2;
    /// It did so with the pending bit set.
    pub const PENDING: u8 = 3;
}

/// The kinds of request, in bits 3 and 4 of the first byte.
pub mod operation {
    /// Sends the bytes that follow, at once.
    pub const SEND: u8 = 0;
    /// Sends them as the two bytes before them say.
    pub const TRANSMIT: u8 = 1;
    /// Takes new settings.
    pub const CONFIGURE: u8 = 2;
    /// Measures the channel's energy.
    pub const MEASURE: u8 = 3;
}

/// Where each setting begins.
pub mod setting {
    use super::PENDING_ENTRIES;

    /// The PAN's identifier.
    pub const PAN: usize = 0;
    /// The short address.
    pub const SHORT: usize = 2;
    /// The bits of [`flag`](super::flag).
    pub const FLAGS: usize = 4;
    /// The level in dBm from which the channel is busy.
    pub const THRESHOLD: usize = 5;
    /// The least back-off exponent, and in the high nibble the greatest.
    pub const EXPONENTS: usize = 6;
    /// The seed of the back-offs.
    pub const SEED: usize = 7;
    /// The extended address.
    pub const EXTENDED: usize = 8;
    /// The first byte of each short address in the pending table, and then the second.
    pub const PENDING_SHORT: usize = 16;
    /// The extended ones, likewise.
    pub const PENDING_EXTENDED: usize = PENDING_SHORT + 2 * PENDING_ENTRIES;
    /// The length of them all.
    pub const BYTES: usize = PENDING_EXTENDED + 8 * PENDING_ENTRIES;
}

/// The numbers of the bits of the setting `FLAGS`.
pub mod flag {
    /// No frame is rejected.
    pub const PROMISCUOUS: usize = 0;
    /// Frames are acknowledged.
    pub const AUTO_ACK: usize = 1;
    /// Frames with no destination are ours.
    pub const COORDINATOR: usize = 2;
    /// Every acknowledgement has the pending bit set.
    pub const ALWAYS_PENDING: usize = 3;
    /// Below 1 GHz, this bit and the next name the band of acknowledgements to the transmitter.
    pub const BAND: usize = 4;
}

/// What differs among MACs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Design {
    /// The band.
    pub band: Band,
    /// Samples from the go to the first sample on the air.
    pub lead: usize,
    /// Whether the transmitter can send an acknowledgement in its payload code.
    pub codes_acks: bool,
}

impl Design {
    /// The MAC for a front end that takes `lead_microseconds` to put a sample on the air.
    pub fn new(band: Band, lead_microseconds: f64, codes_acks: bool) -> Self {
        Self { band, lead: (lead_microseconds * band.sample_rate() / 1e6) as usize, codes_acks }
    }

    /// The width of the transmitter's `tuser`, whose top bit asks for the payload code.
    pub fn user_bits(&self) -> usize {
        1 + if self.band.is_sub_ghz() { design::BAND.bits } else { 0 }
    }

    /// Samples from a frame's end until the receiver offers its record.
    pub fn record_lag(&self) -> usize {
        let header = frame::HEADER_SYMBOLS;
        design::Design::of(self.band, Arch::Fast).stamp_lag() - header * self.band.symbol_samples()
    }

    /// Samples from then until an acknowledgement is let go.
    pub fn ack_delay(&self) -> usize {
        let turnaround = TURNAROUND_SYMBOLS * self.band.symbol_samples();
        turnaround.saturating_sub(self.record_lag() + self.lead + 2 * self.band.lead_chips()).max(1)
    }
}
