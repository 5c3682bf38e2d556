//! Frames: preamble, SFD, header, FCS, coding, interleaving and whitening.

use crate::{
    Code, Decoded, Error, Result, bits,
    codes::{conv, crc},
    modems::pn9,
};
use std::{iter, ops::Neg, sync::LazyLock};

/// The longest PSDU, with its FCS.
pub const MAX_PSDU_BYTES: usize = 2047;
/// Bits in the SFD, and in the PHR.
pub const FIELD_BITS: usize = 16;
/// Symbols in a block of the interleaver. A coded PHR fills the first.
pub const BLOCK_SYMBOLS: usize = 2 * conv::interleaver::BLOCK_STEPS;
/// Steps that return either encoder to state zero.
pub const TAIL_STEPS: usize = 3;
/// The SFDs, first bit on top: uncoded and coded in set 0, then in set 1.
pub const SFDS: [u16; 4] = [0x904E, 0x6F4E, 0x7A0E, 0x632D];
/// The register of PN9 at the start of the PSDU.
pub const PN9_SEED: u16 = 0x1FF;
/// A 32-bit FCS covers at least this many bytes: zeros follow a shorter payload.
pub const LEAST_SUMMED: usize = 4;

/// The whitening sequence.
pub fn pn9() -> impl Iterator<Item = u8> {
    pn9::states(PN9_SEED).skip(1).map(|register| (register >> 8) as u8)
}

/// The bits of an SFD or a PHR, top bit first.
pub fn field(word: u16) -> impl Iterator<Item = u8> {
    bits::unpack(word.reverse_bits().into(), FIELD_BITS)
}

/// `payload`, then its FCS.
pub fn append_fcs(fcs: crc::Spec, payload: &[u8]) -> Vec<u8> {
    let mut summed = payload.to_vec();
    if fcs == crc::Spec::Fcs32 {
        summed.resize(payload.len().max(LEAST_SUMMED), 0);
    }
    [payload, &fcs.append(&summed)[summed.len()..]].concat()
}

/// Whether `psdu` ends in the FCS of what comes before.
pub fn verify_fcs(fcs: crc::Spec, psdu: &[u8]) -> bool {
    let payload = psdu.len().checked_sub(fcs.width() / 8);
    payload.is_some_and(|bytes| append_fcs(fcs, &psdu[..bytes]) == psdu)
}

/// The PHR.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Header {
    /// The kind of FCS.
    pub fcs: crc::Spec,
    /// Whether the PSDU is whitened.
    pub whitened: bool,
    /// The PSDU's length, with its FCS.
    pub bytes: usize,
}

impl Header {
    const WHITENING_BIT: usize = 4;

    fn word(self) -> u16 {
        let short = self.fcs == crc::Spec::Fcs16;
        u16::from(short) << 12 | u16::from(self.whitened) << 11 | self.bytes as u16
    }

    /// Reads a PHR, unless it announces a mode switch or has no room for its FCS.
    fn parse(bits: &[u8]) -> Option<Self> {
        let word = (bits::pack(&bits[..FIELD_BITS]) as u16).reverse_bits();
        let fcs = if word >> 12 & 1 == 1 { crc::Spec::Fcs16 } else { crc::Spec::Fcs32 };
        let bytes = usize::from(word) & MAX_PSDU_BYTES;
        let header = Self { fcs, whitened: bits[Self::WHITENING_BIT] == 1, bytes };
        (word >> 15 == 0 && 8 * bytes >= fcs.width()).then_some(header)
    }
}

/// How a coded frame is coded. Nothing on the air says so: radios agree on it beforehand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Coding {
    /// The recursive systematic code, rather than the non-recursive one.
    pub recursive: bool,
    /// Whether the frame is padded and interleaved.
    pub interleaved: bool,
}

impl Coding {
    /// Every coding, with the commonest first.
    pub const ALL: [Self; 4] = [
        Self { recursive: false, interleaved: true },
        Self { recursive: true, interleaved: true },
        Self { recursive: true, interleaved: false },
        Self { recursive: false, interleaved: false },
    ];

    /// The name of its code's preset.
    pub fn name(self) -> &'static str {
        if self.recursive { "sun-rsc" } else { "sun-nrnsc" }
    }

    /// Its code, without the interleaver.
    pub fn code(self) -> &'static conv::Spec {
        static CODES: LazyLock<[conv::Spec; 2]> =
            LazyLock::new(|| [0, 1].map(|mode| switched(false).with_settings(mode)));
        &CODES[usize::from(self.recursive)]
    }

    fn encode(self, message: &[u8]) -> Result<Vec<u8>> {
        switched(self.interleaved).with_settings(self.recursive.into()).encode(message)
    }

    /// Decodes `message_bits` from the start of `soft`. Unless `terminated`, their tail is erased.
    fn decode<S: Soft>(
        self,
        soft: &[S],
        whitened: bool,
        message_bits: usize,
        terminated: bool,
    ) -> Decoded {
        let mut values = dewhitened(soft, BLOCK_SYMBOLS, whitened);
        if self.interleaved {
            conv::interleaver::permute(&mut values);
        }
        values.truncate(2 * (message_bits + if terminated { TAIL_STEPS } else { 0 }));
        values.resize(2 * (message_bits + TAIL_STEPS), S::default());
        S::decode(self.code(), &values).expect("whole steps, with a tail")
    }
}

/// Both codes, as the cores hold them.
pub fn switched(interleave: bool) -> conv::Spec {
    let preset = conv::PRESETS.iter().find(|preset| preset.name == "sun-switched");
    let params = (preset.expect("a preset").params)().with("interleave", interleave);
    let params = params.with("max-frame-bits", FIELD_BITS + 8 * MAX_PSDU_BYTES);
    conv::Spec::from_params(&params).expect("presets are valid")
}

/// How a frame is sent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Format {
    /// Repeats of `01010101`.
    pub preamble_bytes: usize,
    /// Whether the SFD is from set 1.
    pub second_sfd: bool,
    /// The kind of FCS.
    pub fcs: crc::Spec,
    /// Whether the PSDU is whitened.
    pub whitened: bool,
    /// The coding, if any.
    pub coding: Option<Coding>,
}

impl Default for Format {
    /// As Wi-SUN sends at 50 kBd.
    fn default() -> Self {
        let fcs = crc::Spec::Fcs32;
        Self { preamble_bytes: 8, second_sfd: false, fcs, whitened: true, coding: None }
    }
}

impl Format {
    /// The PSDU that carries `payload`, if that fits.
    pub fn psdu(&self, payload: &[u8]) -> Result<Vec<u8>> {
        let (bytes, most) = (payload.len(), MAX_PSDU_BYTES - self.fcs.width() / 8);
        if bytes > most {
            return Err(Error::input(format!("{bytes} bytes do not fit in a SUN FSK frame"))
                .note(format!("a PSDU holds {MAX_PSDU_BYTES}, so {most} come before this FCS")));
        }
        Ok(append_fcs(self.fcs, payload))
    }

    /// The symbols of the frame that carries `payload`.
    pub fn symbols(&self, payload: &[u8]) -> Result<Vec<u8>> {
        let psdu = self.psdu(payload)?;
        let header = Header { fcs: self.fcs, whitened: self.whitened, bytes: psdu.len() };
        let message: Vec<u8> = field(header.word()).chain(bits::from_bytes(&psdu)).collect();
        let (mut body, clear) = match self.coding {
            Some(coding) => (coding.encode(&message)?, BLOCK_SYMBOLS),
            None => (message, FIELD_BITS),
        };
        if self.whitened {
            body[clear..].iter_mut().zip(pn9()).for_each(|(bit, mask)| *bit ^= mask);
        }
        let preamble = [0, 1].into_iter().cycle().take(8 * self.preamble_bytes);
        let sfd = SFDS[2 * usize::from(self.second_sfd) + usize::from(self.coding.is_some())];
        Ok(preamble.chain(field(sfd)).chain(body).collect())
    }
}

/// A soft symbol: `f32` for the `float` engine, and `i8` for the `model` one.
pub trait Soft: Copy + Default + PartialOrd + Neg<Output = Self> {
    /// Decodes a frame of `code`.
    fn decode(code: &conv::Spec, values: &[Self]) -> Result<Decoded>;
}

impl Soft for f32 {
    fn decode(code: &conv::Spec, values: &[Self]) -> Result<Decoded> {
        code.decode_float(values)
    }
}

impl Soft for i8 {
    fn decode(code: &conv::Spec, values: &[Self]) -> Result<Decoded> {
        code.decode_model(values)
    }
}

fn dewhitened<S: Soft>(soft: &[S], clear: usize, whitened: bool) -> Vec<S> {
    let masks = iter::repeat_n(0, clear).chain(pn9());
    soft.iter().zip(masks).map(|(&it, mask)| if whitened && mask == 1 { -it } else { it }).collect()
}

/// Reads the soft symbols after the SFD of a frame with this coding.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Reader(pub Option<Coding>);

impl Reader {
    /// The symbols that [`header`](Self::header) reads. No frame is shorter.
    pub fn header_symbols(self) -> usize {
        if self.0.is_some() { 2 * BLOCK_SYMBOLS } else { FIELD_BITS }
    }

    /// The symbols of the whole frame.
    pub fn symbols(self, header: Header) -> usize {
        let message = FIELD_BITS + 8 * header.bytes;
        let block = |coding: Coding| if coding.interleaved { BLOCK_SYMBOLS } else { 2 };
        self.0.map_or(message, |it| (2 * (message + TAIL_STEPS)).next_multiple_of(block(it)))
    }

    /// The PHR, if it is valid, and how many symbols were corrected to read it.
    ///
    /// The last bits of a coded PHR need the block after it, which may be whitened. So the first
    /// block is decoded alone for the whitening bit, and then again with the second.
    pub fn header<S: Soft>(self, soft: &[S]) -> Option<(Header, usize)> {
        let soft = &soft[..self.header_symbols()];
        let Some(coding) = self.0 else { return Some((Header::parse(&sliced(soft))?, 0)) };
        let whitened = coding.decode(soft, false, FIELD_BITS, false).bits[Header::WHITENING_BIT];
        let Decoded { bits, corrected, .. } =
            coding.decode(soft, whitened == 1, 2 * FIELD_BITS, false);
        Some((Header::parse(&bits)?, corrected))
    }

    /// The PSDU. Pad bits are ignored, since radios disagree on them.
    pub fn psdu<S: Soft>(self, header: Header, soft: &[S]) -> Vec<u8> {
        let soft = &soft[..self.symbols(header)];
        let message = match self.0 {
            Some(it) => it.decode(soft, header.whitened, FIELD_BITS + 8 * header.bytes, true).bits,
            None => sliced(&dewhitened(soft, FIELD_BITS, header.whitened)),
        };
        bits::to_bytes(&message[FIELD_BITS..])
    }
}

fn sliced<S: Soft>(soft: &[S]) -> Vec<u8> {
    soft.iter().map(|&value| u8::from(value < S::default())).collect()
}
