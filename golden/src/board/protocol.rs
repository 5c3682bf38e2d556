//! The serial protocol between a radio board and its host. `docs/serial-protocol.md` has its tables.
//!
//! A message is a byte of version and kind, a body, and the FCS-16 of both, in SLIP (RFC 1055).

use crate::codes::crc::Spec;

/// The high nibble of every message's first byte.
pub const VERSION: u8 = 1;
/// The speed of the serial port, unless the design was built for another.
pub const BAUD: usize = 1_000_000;
/// The most bytes in a message, with its FCS.
pub const LONGEST: usize = 4096;
/// A design with a MAC has room for this many bytes of commands that wait, without their FCSs.
pub const MAC_INBOX_BYTES: usize = 255;
/// A MAC acknowledges frames for at least this many seconds after the host's last command. Then it takes
/// the host for dead, within twice as many.
pub const HOST_SECONDS: f64 = 3.0;

/// Ends a message.
pub const END: u8 = 0xC0;
/// Starts a pair that stands for one byte.
pub const ESCAPE: u8 = 0xDB;
/// After [`ESCAPE`], stands for [`END`].
pub const ESCAPED_END: u8 = 0xDC;
/// After [`ESCAPE`], stands for it.
pub const ESCAPED_ESCAPE: u8 = 0xDD;

/// The low nibble of a message's first byte.
pub mod kind {
    /// Asks for a status. The body is a tag.
    pub const HELLO: u8 = 1;
    /// Restarts the receiver and the front end. The body is a tag, the [`Tuning`](super::Tuning),
    /// and the receiver's `tuser`.
    pub const TUNE: u8 = 2;
    /// Transmits. The body is a tag, the transmitter's `tuser`, and its bytes.
    pub const SEND: u8 = 3;
    /// As [`TUNE`], but asks for a [`PROOF`]. A design that has no link to prove refuses it.
    pub const PROVE: u8 = 4;
    /// Makes a request of the [MAC](crate::board::mac). The body is a tag and the request. The answer
    /// is a [`RESULT`]; a design that has no MAC refuses it.
    pub const REQUEST: u8 = 5;
    /// Answers a command.
    pub const STATUS: u8 = 8;
    /// Carries the receiver's bytes, and its `tuser`.
    pub const FRAME: u8 = 9;
    /// Answers [`PROVE`]: a status, and then two bytes of [`finding`](super::finding)s.
    pub const PROOF: u8 = 10;
    /// Answers [`REQUEST`]: a status, and then the two bytes of the MAC's result.
    pub const RESULT: u8 = 11;
}

/// What came of a command.
pub mod outcome {
    /// It was carried out.
    pub const DONE: u8 = 0;
    /// The design has no such command, or its transmitter takes no such frame.
    pub const REFUSED: u8 = 1;
    /// The front end did not do its part.
    pub const FAILED: u8 = 2;
}

/// The bits of a status that tell of the front end.
pub mod health {
    /// The chip has taken its set-up, or needs none.
    pub const SET_UP: u8 = 1;
    /// Its clock runs.
    pub const CLOCKED: u8 = 2;
    /// Samples arrive, or the design takes none.
    pub const LOCKED: u8 = 4;
    /// Since the last restart, samples have come faster than the receiver takes them.
    pub const OVERRUN: u8 = 8;
    /// The chip did not take the words of the last frame sent, or else those of the link's test.
    pub const UNHEARD: u8 = 16;
}

/// The bits of a proof, which say what the test of the AT86RF215's link found. A pair counts as
/// swapped if it is the other way round from the board's file.
pub mod finding {
    /// A bit for each skew at which every received word was in step, skew 0 lowest.
    pub const SKEWS: u16 = 0xF;
    /// The chip synchronised to the test's words.
    pub const SYNCHRONISED: u16 = 1 << 4;
    /// They came back unchanged through its loop-back.
    pub const LOOPED: u16 = 1 << 5;
    /// The chip found that nothing drives its inputs.
    pub const UNDRIVEN: u16 = 1 << 6;
    /// Received words start on the other edge of RXCLK.
    pub const RXCLK_SWAPPED: u16 = 1 << 8;
    /// RXD is swapped.
    pub const RXD_SWAPPED: u16 = 1 << 9;
    /// TXCLK is swapped.
    pub const TXCLK_SWAPPED: u16 = 1 << 10;
    /// TXD is swapped.
    pub const TXD_SWAPPED: u16 = 1 << 11;
}

/// The bits of a status that say what the design does.
pub mod ability {
    /// It has a receiver.
    pub const RECEIVES: u8 = 1;
    /// It has a transmitter.
    pub const SENDS: u8 = 2;
    /// It sets up the radio chip.
    pub const TUNES: u8 = 4;
    /// It uses the chip's 2.4 GHz radio.
    pub const HIGH_BAND: u8 = 8;
    /// It has a MAC.
    pub const MAC: u8 = 16;
}

/// What a status calls each PHY.
pub mod phy {
    /// O-QPSK at 2.4 GHz.
    pub const OQPSK: u8 = 1;
    /// SUN FSK.
    pub const SUN_FSK: u8 = 2;
    /// O-QPSK below 1 GHz.
    pub const OQPSK_SUB_GHZ: u8 = 3;
}

/// The front end's settings.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tuning {
    /// The carrier in steps of 25 kHz, from 0 Hz or, in the high band, from 1.5 GHz.
    pub steps: u16,
    /// The transmitter's level, from 0 to 31, in steps of about 1 dB.
    pub power: u8,
    /// The delay from the chip's clock to its data, from 0 to 3.
    pub skew: u8,
    /// The analogue filters: an index into [`Tuning::BANDWIDTHS_KHZ`].
    pub bandwidth: u8,
}

impl Tuning {
    /// The size of a step.
    pub const STEP_HZ: f64 = 25e3;

    /// Added to the skew of a command, it lets the design choose. One that cannot ignores it.
    pub const ANY_SKEW: u8 = 4;

    /// The widths that the analogue filters can pass.
    pub const BANDWIDTHS_KHZ: [u16; 12] =
        [160, 200, 250, 320, 400, 500, 630, 800, 1000, 1250, 1600, 2000];

    /// The narrowest filters that pass `hz`, or else the widest.
    pub fn bandwidth_for(hz: f64) -> u8 {
        Self::BANDWIDTHS_KHZ[..11].iter().filter(|&&khz| f64::from(khz) * 1e3 < hz).count() as u8
    }

    /// The frequency of step 0.
    pub fn origin_hz(high_band: bool) -> f64 {
        if high_band { 1.5e9 } else { 0.0 }
    }

    /// The settings as a message holds them.
    pub fn to_bytes(self) -> [u8; 5] {
        let [low, high] = self.steps.to_le_bytes();
        [low, high, self.power, self.skew, self.bandwidth]
    }

    /// The inverse of [`to_bytes`](Self::to_bytes).
    pub fn from_bytes([low, high, power, skew, bandwidth]: [u8; 5]) -> Self {
        Self { steps: u16::from_le_bytes([low, high]), power, skew, bandwidth }
    }
}

/// A message as it goes on the line. It also begins with [`END`], to cut off any noise before it.
pub fn wrap(message: &[u8]) -> Vec<u8> {
    let escaped = Spec::Fcs16.append(message).into_iter().flat_map(|byte| match byte {
        END => vec![ESCAPE, ESCAPED_END],
        ESCAPE => vec![ESCAPE, ESCAPED_ESCAPE],
        _ => vec![byte],
    });
    [END].into_iter().chain(escaped).chain([END]).collect()
}

/// Finds messages in the bytes of a line, in bounded memory.
#[derive(Clone, Debug, Default)]
pub struct Unwrapper {
    open: Vec<u8>,
    escaped: bool,
    /// How many messages were too short, too long, or had a wrong FCS.
    pub damaged: u64,
}

impl Unwrapper {
    /// Takes a byte, and returns the message that it completes, without the FCS.
    pub fn push(&mut self, byte: u8) -> Option<Vec<u8>> {
        let byte = match (std::mem::replace(&mut self.escaped, byte == ESCAPE), byte) {
            (_, END) => return self.close(),
            (_, ESCAPE) => return None,
            (true, ESCAPED_END) => END,
            (true, ESCAPED_ESCAPE) => ESCAPE,
            _ => byte,
        };
        self.open.extend((self.open.len() <= LONGEST).then_some(byte));
        None
    }

    /// Whether it has bytes that no [`END`] has followed yet.
    pub fn is_amid(&self) -> bool {
        !self.open.is_empty()
    }

    fn close(&mut self) -> Option<Vec<u8>> {
        let mut message = std::mem::take(&mut self.open);
        // The FCS of zeros is zero, and a line that is held low reads as zeros.
        if (3..=LONGEST).contains(&message.len()) && message[0] != 0 && Spec::Fcs16.verify(&message)
        {
            message.truncate(message.len() - 2);
            return Some(message);
        }
        self.damaged += u64::from(!message.is_empty());
        None
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn messages_survive_noise_between_them() {
        // 0x2189 is the catalogued check value of CRC-16/KERMIT.
        assert_eq!(wrap(b"123456789"), b"\xC0123456789\x89\x21\xC0");
        let every: Vec<u8> = (1..=255).collect();
        let line = [vec![7; 3 * LONGEST], wrap(&every), vec![0, 0, 0, ESCAPE], wrap(&[END])];
        let mut reader = Unwrapper::default();
        let found: Vec<_> = line.concat().into_iter().filter_map(|it| reader.push(it)).collect();
        assert_eq!((found, reader.damaged), (vec![every, vec![END]], 2));
    }
}
