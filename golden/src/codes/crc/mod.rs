//! Cyclic redundancy checks, as codes that detect errors and correct none.
//!
//! [`Spec`] is either frame check sequence of IEEE 802.15.4. [`General`] is any CRC, from a [`Config`].

mod catalogue;
mod config;
mod flags;
mod general;
mod timing;

pub use config::{ByteOrder, Config};
pub use flags::{FLAGS, PRESETS, parse};
pub use general::General;
pub use timing::FAILED;

use crate::{Code, Decoded, Error, MAX_FRAME_BITS, Quantiser, Result, bits, stream::CycleModel};
use ::crc::{CRC_16_KERMIT, CRC_32_ISO_HDLC, Crc};

static KERMIT: Crc<u16> = Crc::<u16>::new(&CRC_16_KERMIT);
static ETHERNET: Crc<u32> = Crc::<u32>::new(&CRC_32_ISO_HDLC);

/// A check sequence over bytes. It follows the message, low byte first.
///
/// Both are valid, so it is its own configuration.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spec {
    /// CRC-16/KERMIT.
    Fcs16,
    /// CRC-32/ISO-HDLC.
    Fcs32,
}

impl Spec {
    /// The length in bits.
    pub fn width(self) -> usize {
        match self {
            Self::Fcs16 => 16,
            Self::Fcs32 => 32,
        }
    }

    /// The polynomial without its top term, with the highest power in bit 0.
    pub fn reflected_polynomial(self) -> u32 {
        match self {
            Self::Fcs16 => CRC_16_KERMIT.poly.reverse_bits().into(),
            Self::Fcs32 => CRC_32_ISO_HDLC.poly.reverse_bits(),
        }
    }

    /// What the register starts at, and what is XORed into it to give the check sequence.
    pub fn inversion(self) -> u32 {
        match self {
            Self::Fcs16 => CRC_16_KERMIT.init.into(),
            Self::Fcs32 => CRC_32_ISO_HDLC.init,
        }
    }

    /// The check sequence of any frame that ends in its own.
    pub fn residue(self) -> u32 {
        self.checksum(&self.append(&[]))
    }

    /// The check sequence of `bytes`.
    pub fn checksum(self, bytes: &[u8]) -> u32 {
        match self {
            Self::Fcs16 => KERMIT.checksum(bytes).into(),
            Self::Fcs32 => ETHERNET.checksum(bytes),
        }
    }

    /// `bytes`, then their check sequence.
    pub fn append(self, bytes: &[u8]) -> Vec<u8> {
        [bytes, &self.sequence(bytes)].concat()
    }

    /// Whether `frame` ends in the check sequence of what comes before.
    pub fn verify(self, frame: &[u8]) -> bool {
        let message = frame.len().checked_sub(self.width() / 8);
        message.is_some_and(|length| self.append(&frame[..length]) == frame)
    }

    fn sequence(self, bytes: &[u8]) -> Vec<u8> {
        self.checksum(bytes).to_le_bytes()[..self.width() / 8].to_vec()
    }

    /// The cycle model of the core that appends the sequence.
    pub fn appender_model(self) -> Box<dyn CycleModel> {
        timing::appender(move |message| self.sequence(message))
    }

    /// The cycle model of the core that checks and strips the sequence.
    pub fn checker_model(self) -> Box<dyn CycleModel> {
        timing::checker(self.width() / 8, move |message| self.sequence(message))
    }

    fn check(self, mut received: Vec<u8>) -> Result<Decoded> {
        let failed = !self.verify(&bits::to_bytes(&received));
        received.truncate(self.info_bits(received.len())?);
        Ok(Decoded { bits: received, corrected: 0, failed })
    }
}

impl Code for Spec {
    fn coded_bits(&self, info_bits: usize) -> Result<usize> {
        if !(1..=MAX_FRAME_BITS).contains(&info_bits) || !info_bits.is_multiple_of(8) {
            let most = MAX_FRAME_BITS / 8;
            let message = format!("a message has 1 to {most} whole bytes, not {info_bits} bits");
            return Err(Error::input(message));
        }
        Ok(info_bits + self.width())
    }

    fn info_bits(&self, coded_bits: usize) -> Result<usize> {
        let info_bits = coded_bits.saturating_sub(self.width());
        let note = || format!("{} of the frame's {coded_bits} bits are its FCS", self.width());
        self.coded_bits(info_bits).map_err(|error| error.note(note()))?;
        Ok(info_bits)
    }

    fn padded_bits(&self, payload_bits: usize) -> usize {
        payload_bits.next_multiple_of(8)
    }

    fn encode(&self, message: &[u8]) -> Result<Vec<u8>> {
        self.coded_bits(message.len())?;
        Ok(bits::from_bytes(&self.append(&bits::to_bytes(message))))
    }

    fn decode_float(&self, soft: &[f32]) -> Result<Decoded> {
        self.check(super::uncoded::signs(soft))
    }

    fn quantiser(&self) -> Quantiser {
        Quantiser::new(1, 1.0)
    }

    fn decode_model(&self, soft: &[i8]) -> Result<Decoded> {
        self.check(super::uncoded::signs(soft))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The acknowledgement frame that IEEE 802.15.4 uses as its example of both sequences.
    #[test]
    fn the_standard_s_example_gets_its_check_sequences() {
        let frame = [0x02, 0x00, 0x6A];
        assert_eq!(Spec::Fcs16.append(&frame)[3..], [0xE4, 0x79]);
        // The SUN PHYs pad a short payload to four bytes for the sum.
        assert_eq!(Spec::Fcs32.append(&[0x02, 0x00, 0x6A, 0])[4..], [0xBA, 0x94, 0x5F, 0x14]);
    }

    #[test]
    fn every_single_error_is_flagged() {
        for spec in [Spec::Fcs16, Spec::Fcs32] {
            let message = bits::from_bytes(b"check");
            let sent = spec.encode(&message).unwrap();
            assert_eq!(spec.checksum(&bits::to_bytes(&sent)), spec.residue());
            let clean: Vec<f32> = sent.into_iter().map(bits::antipodal).collect();
            let expected = Decoded { bits: message, ..Decoded::default() };
            assert_eq!(spec.decode_float(&clean).unwrap(), expected);
            for flipped in 0..clean.len() {
                let mut soft = clean.clone();
                soft[flipped] *= -1.0;
                assert!(spec.decode_float(&soft).unwrap().failed);
            }
        }
    }
}
