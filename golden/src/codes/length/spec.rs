//! A validated length header.

use crate::{
    Code, Decoded, Error, Quantiser, Result, Rng, bits,
    codes::{bit_order::BitOrder, uncoded},
    config::{optional, within},
};

/// The longest payload when none is named and the header could count further.
const USUAL_LIMIT: usize = 2048;

/// What a [`Spec`] is made from.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Config {
    /// The bytes in the header, 1 or 2. The high one is first.
    pub header_bytes: usize,
    /// The header's value is the payload's bytes plus this.
    pub offset: usize,
    /// The longest payload. Left out, it is all that the header can count, up to 2,048.
    pub frame_bytes: Option<usize>,
    /// If given, the decoder keeps the header, and this many bytes after the payload.
    pub trailer: Option<usize>,
    /// Which bit of a byte is first.
    pub sent_first: BitOrder,
}

impl Default for Config {
    /// One byte that counts the payload alone, top bit first.
    fn default() -> Self {
        let sent_first = BitOrder::TopFirst;
        Self { header_bytes: 1, offset: 0, frame_bytes: None, trailer: None, sent_first }
    }
}

/// A length header.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Spec {
    header_bytes: usize,
    offset: usize,
    frame_bytes: usize,
    trailer: Option<usize>,
    sent_first: BitOrder,
}

impl Spec {
    /// Validates `config`.
    pub fn new(config: Config) -> Result<Self> {
        let header_bytes = within("header_bytes", config.header_bytes, 1..=2)?;
        let largest = (1 << (8 * header_bytes)) - 1;
        let offset = within("offset", config.offset, 0..=largest - 1)?;
        let note = format!("the header counts to {largest}, with `offset` {offset} in that");
        let frame_bytes = optional("frame_bytes", config.frame_bytes, 1..=largest - offset)
            .map_err(|error| error.note(note))?
            .unwrap_or(USUAL_LIMIT.min(largest - offset));
        let trailer = optional("trailer", config.trailer, 0..=65535)?;
        Ok(Self { header_bytes, offset, frame_bytes, trailer, sent_first: config.sent_first })
    }

    /// The bytes in the header.
    pub fn header_bytes(&self) -> usize {
        self.header_bytes
    }

    /// What the header counts beyond the payload.
    pub fn offset(&self) -> usize {
        self.offset
    }

    /// The longest payload.
    pub fn frame_bytes(&self) -> usize {
        self.frame_bytes
    }

    /// The bytes that the decoder keeps after the payload, if it keeps the header.
    pub fn trailer(&self) -> Option<usize> {
        self.trailer
    }

    /// The bytes of a message that are not payload.
    fn kept(&self) -> usize {
        self.trailer.map_or(0, |trailer| self.header_bytes + trailer)
    }

    /// The header of a payload of `bytes`.
    pub(super) fn header(&self, bytes: usize) -> Vec<u8> {
        ((bytes + self.offset) as u16).to_be_bytes()[2 - self.header_bytes..].to_vec()
    }

    /// Where the frame that starts with `received` ends, if those hold a header and it is legal.
    pub(super) fn end(&self, received: &[u8]) -> Option<usize> {
        let header = received.get(..self.header_bytes)?;
        let value = header.iter().fold(0, |value, &byte| value << 8 | usize::from(byte));
        let payload = value.checked_sub(self.offset)?;
        let end = self.header_bytes + payload + self.trailer.unwrap_or(0);
        (1..=self.frame_bytes).contains(&payload).then_some(end)
    }

    fn decode(&self, received: &[u8]) -> Result<Decoded> {
        self.info_bits(received.len())?;
        let mut bytes = self.sent_first.gather(received, 8);
        let end = self.end(&bytes);
        let failed = end.is_none_or(|end| end > bytes.len());
        bytes.truncate(end.unwrap_or(self.header_bytes));
        let given = match self.trailer {
            Some(_) => &bytes[..],
            None if bytes.len() > self.header_bytes => &bytes[self.header_bytes..],
            None => &[0],
        };
        Ok(Decoded { bits: self.sent_first.spread(given, 8), corrected: 0, failed })
    }
}

impl Code for Spec {
    fn coded_bits(&self, info_bits: usize) -> Result<usize> {
        let (least, most) = (self.kept() + 1, self.kept() + self.frame_bytes);
        if !info_bits.is_multiple_of(8) || !(least..=most).contains(&(info_bits / 8)) {
            let message =
                format!("a message has {least} to {most} whole bytes, not {info_bits} bits");
            return Err(Error::input(message).note("`frame_bytes` sets the longest payload"));
        }
        Ok(info_bits + if self.trailer.is_some() { 0 } else { 8 * self.header_bytes })
    }

    /// The longest result that so many bits can give. The header may say less.
    fn info_bits(&self, coded_bits: usize) -> Result<usize> {
        let stripped = if self.trailer.is_some() { 0 } else { self.header_bytes };
        let bytes = (uncoded::whole(coded_bits, 8)? / 8).saturating_sub(stripped);
        Ok(8 * bytes.clamp(1, self.kept() + self.frame_bytes))
    }

    fn padded_bits(&self, payload_bits: usize) -> usize {
        payload_bits.next_multiple_of(8).max(8 * (self.kept() + 1))
    }

    fn default_frame_bits(&self) -> usize {
        8 * (self.kept() + self.frame_bytes.min(20))
    }

    fn takes_any_message(&self) -> bool {
        self.trailer.is_none()
    }

    fn random_message(&self, info_bits: usize, rng: &mut Rng) -> Vec<u8> {
        let mut message = bits::random(info_bits, rng);
        if self.trailer.is_some() && self.coded_bits(info_bits).is_ok() {
            let header = self.sent_first.spread(&self.header(info_bits / 8 - self.kept()), 8);
            message[..header.len()].copy_from_slice(&header);
        }
        message
    }

    fn top_bit_first(&self) -> bool {
        self.sent_first == BitOrder::TopFirst
    }

    fn encode(&self, message: &[u8]) -> Result<Vec<u8>> {
        self.coded_bits(message.len())?;
        let payload = message.len() / 8 - self.kept();
        let header = self.sent_first.spread(&self.header(payload), 8);
        match self.trailer {
            None => Ok([&header, message].concat()),
            Some(_) if message.starts_with(&header) => Ok(message.to_vec()),
            Some(_) => Err(Error::input(format!(
                "the message does not start with its header, whose value is {}",
                payload + self.offset
            ))
            .note("with `trailer`, a message is a header, a payload and a trailer")),
        }
    }

    fn decode_float(&self, soft: &[f32]) -> Result<Decoded> {
        self.decode(&uncoded::signs(soft))
    }

    fn quantiser(&self) -> Quantiser {
        Quantiser::new(1, 1.0)
    }

    fn decode_model(&self, soft: &[i8]) -> Result<Decoded> {
        self.decode(&uncoded::signs(soft))
    }
}
