//! The chips of a frame.
//!
//! A standard frame is the preamble, the SFD, the PHR and the spread PSDU. A *coded* frame has the
//! same header, with its time on the air as the length, so that ordinary radios defer to it. An
//! [`Extension`] follows, then the PSDU in the payload code, whitened.

pub use super::band::STANDARD;

use super::{Band, SYMBOL_CHIPS};
use crate::{
    Code, Error, Result, Rng, bits,
    codes::{block, conv, crc, iterative},
    engine::Encoder,
    modems::pn9,
};
use std::{any::Any, sync::Arc};

/// Symbols in the preamble, all zero.
pub const PREAMBLE_SYMBOLS: usize = 8;
/// The start-of-frame delimiter.
pub const SFD: u8 = 0xA7;
/// Symbols in the preamble and the SFD.
pub const SHR_SYMBOLS: usize = PREAMBLE_SYMBOLS + 2;
/// The symbols of a coded frame that come before its payload.
pub const HEADER_SYMBOLS: usize = SHR_SYMBOLS + 2 + EXTENSION_SYMBOLS;
/// The longest PSDU, with its FCS.
pub const MAX_PSDU_BYTES: usize = 127;
/// The shortest PSDU: one byte and the FCS.
pub const MIN_PSDU_BYTES: usize = 3;
/// Symbols in the extension. Every standard PSDU has at least as many.
pub const EXTENSION_SYMBOLS: usize = 6;
/// The whitening register at a payload's first chip. The chip is XORed with bit 0.
pub const WHITENING_SEED: u16 = 0x0F0;

/// The numbers by which frames name their codes. These are part of the wire format.
const CODE_NUMBERS: &[(&str, u8)] =
    &[("ebch-32-4", 1), ("ebch-32-6", 2), ("tbc-8", 3), ("oqpsk-iterative", 4)];
const SUB_GHZ_CODE_NUMBERS: &[(&str, u8)] = &[("ebch-16-4", 5), ("ebch-16-5", 6), ("tbc-4", 7)];
/// The number of every other code, on which both ends must agree beforehand.
const PRIVATE_CODE: u8 = 15;

/// In a boosted frame, the envelope falls by [`BOOST`] as this chip starts: the header's last.
pub const BOOSTED_CHIPS: usize = HEADER_SYMBOLS * SYMBOL_CHIPS - 1;
/// A boosted header's amplitude over its payload's: 3 dB.
pub const BOOST: f32 = std::f32::consts::SQRT_2;

/// Whether frames in the code with `number` are boosted. Their payloads work where a header of the
/// same strength would be lost.
pub fn is_boosted(number: u8) -> bool {
    PayloadCode::name_of(number) == Some("oqpsk-iterative")
}

/// A code for the PSDU, other than the standard's.
#[derive(Clone)]
pub struct PayloadCode {
    /// What the extension calls it.
    pub number: u8,
    /// The code.
    pub code: Arc<dyn Code>,
}

impl PayloadCode {
    /// [`in_band`](Self::in_band) at 2.4 GHz.
    pub fn new(name: &str, code: Arc<dyn Code>) -> Result<Self> {
        Self::in_band(Band::Mhz2450, name, code)
    }

    /// Numbers `code` by its codewords. `name` is only for an error.
    pub fn in_band(band: Band, name: &str, code: Arc<dyn Code>) -> Result<Self> {
        if !code.takes_any_message() {
            return Err(Error::input(format!("{name} cannot carry arbitrary bytes"))
                .note("a payload code needs a power of two of codewords"));
        }
        let known = band.code_numbers().iter().find(|it| has_codewords_of(code.as_ref(), it.0));
        Ok(Self { number: known.map_or(PRIVATE_CODE, |&(_, number)| number), code })
    }

    /// The preset that has `number` at 2.4 GHz.
    pub fn name_of(number: u8) -> Option<&'static str> {
        Band::Mhz2450.code_name(number)
    }

    /// The chips that carry a PSDU of `bytes`.
    pub fn chips(&self, bytes: usize) -> Result<usize> {
        self.code.coded_bits(self.code.padded_bits(8 * bytes))
    }
}

/// Whether `code` encodes as `preset` does, whatever its decoder's widths and architecture.
fn has_codewords_of(code: &dyn Code, preset: &str) -> bool {
    let code: &dyn Any = code;
    if let Some(own) = code.downcast_ref::<block::Spec>() {
        let known = block::PRESETS.iter().find(|known| known.name == preset);
        let known = known.and_then(|known| block::Spec::from_params(&(known.params)()).ok());
        return known.is_some_and(|known| known.codebook() == own.codebook());
    }
    if let Some(own) = code.downcast_ref::<conv::Spec>() {
        let sent = |it: &conv::Spec| (it.modes()[it.mode()].clone(), it.termination());
        return conv::Spec::preset(preset).is_some_and(|known| sent(&known) == sent(own));
    }
    code.is::<iterative::Spec>() && preset == iterative::PRESETS[0].name
}

/// What a coded frame adds to the header: three symbols, each sent twice, with every chip inverted.
///
/// No standard PSDU looks like that, so it marks the frame. A flag in the PHR would be as weak as
/// the standard code, and would lose frames that the payload's code can still decode.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Extension {
    /// The PSDU's length.
    pub bytes: u8,
    /// The payload code's number.
    pub code: u8,
}

impl Extension {
    /// Its chips at 2.4 GHz.
    pub fn chips(self) -> Vec<u8> {
        Band::Mhz2450.extension(self)
    }

    /// The extension that has these three symbols.
    pub fn from_symbols([low, high, code]: [u8; 3]) -> Self {
        Self { bytes: low | high << 4, code }
    }
}

/// The symbols of `bytes`, low nibble first.
pub fn nibbles(bytes: &[u8]) -> impl Iterator<Item = u8> {
    bytes.iter().flat_map(|byte| [byte & 15, byte >> 4])
}

/// PN9, x^9 + x^5 + 1. It keeps a payload of equal bytes from becoming a tone.
pub fn whitening() -> impl Iterator<Item = u8> {
    pn9::states(WHITENING_SEED).map(|state| (state & 1) as u8)
}

/// Refuses a PSDU, FCS included, of a length that no frame has.
pub fn check_length(bytes: usize) -> Result<()> {
    if (MIN_PSDU_BYTES..=MAX_PSDU_BYTES).contains(&bytes) {
        return Ok(());
    }
    let given = bytes.saturating_sub(2);
    Err(Error::input(format!("an O-QPSK frame holds 1 to 125 bytes and the FCS, not {given}")))
}

/// A random PSDU of `bytes`, at least 2, with a good FCS.
pub fn random_psdu(bytes: usize, rng: &mut Rng) -> Vec<u8> {
    crc::Spec::Fcs16.append(&bits::to_bytes(&bits::random(8 * (bytes - 2), rng)))
}

impl Band {
    fn code_numbers(self) -> &'static [(&'static str, u8)] {
        if self.is_sub_ghz() { SUB_GHZ_CODE_NUMBERS } else { CODE_NUMBERS }
    }

    /// The preset that an extension calls `number`.
    pub fn code_name(self, number: u8) -> Option<&'static str> {
        self.code_numbers().iter().find(|(_, known)| *known == number).map(|&(name, _)| name)
    }

    /// The chips of the preamble and the SFD.
    pub fn shr(self) -> Vec<u8> {
        self.spread(nibbles(&[0, 0, 0, 0, SFD]))
    }

    /// The chips of a standard frame. `psdu` ends in its FCS.
    pub fn standard_frame(self, psdu: &[u8]) -> Result<Vec<u8>> {
        check_length(psdu.len())?;
        Ok([self.shr(), self.spread(nibbles(&[psdu.len() as u8]).chain(nibbles(psdu)))].concat())
    }

    /// The PHR of a coded frame whose payload has `chips`.
    pub fn coded_phr(self, chips: usize) -> u8 {
        let symbols = EXTENSION_SYMBOLS + chips.div_ceil(self.symbol_chips());
        symbols.div_ceil(2).min(MAX_PSDU_BYTES) as u8
    }

    fn extension(self, Extension { bytes, code }: Extension) -> Vec<u8> {
        let symbols = [bytes & 15, bytes >> 4, code].into_iter().flat_map(|symbol| [symbol; 2]);
        self.spread(symbols).iter().map(|chip| chip ^ 1).collect()
    }

    /// The chips before a coded payload of `chips`.
    pub fn coded_header(self, extension: Extension, chips: usize) -> Vec<u8> {
        let phr = self.spread(nibbles(&[self.coded_phr(chips)]));
        [self.shr(), phr, self.extension(extension)].concat()
    }

    /// The chips of a coded frame. `psdu` ends in its FCS.
    pub fn coded_frame(
        self,
        psdu: &[u8],
        payload: &PayloadCode,
        encoder: &mut dyn Encoder,
    ) -> Result<Vec<u8>> {
        check_length(psdu.len())?;
        let mut message = bits::from_bytes(psdu);
        message.resize(payload.code.padded_bits(message.len()), 0);
        let body = encoder.encode(&message)?;
        let extension = Extension { bytes: psdu.len() as u8, code: payload.number };
        let whitened = body.iter().zip(whitening()).map(|(chip, mask)| chip ^ mask);
        Ok(self.coded_header(extension, body.len()).into_iter().chain(whitened).collect())
    }
}

/// [`Band::spread`] at 2.4 GHz.
pub fn spread(symbols: impl IntoIterator<Item = u8>) -> Vec<u8> {
    Band::Mhz2450.spread(symbols)
}

/// [`Band::shr`] at 2.4 GHz.
pub fn shr() -> Vec<u8> {
    Band::Mhz2450.shr()
}

/// [`Band::standard_frame`] at 2.4 GHz.
pub fn standard(psdu: &[u8]) -> Result<Vec<u8>> {
    Band::Mhz2450.standard_frame(psdu)
}

/// [`Band::coded_phr`] at 2.4 GHz.
pub fn coded_phr(chips: usize) -> u8 {
    Band::Mhz2450.coded_phr(chips)
}

/// [`Band::coded_header`] at 2.4 GHz.
pub fn coded_header(extension: Extension, chips: usize) -> Vec<u8> {
    Band::Mhz2450.coded_header(extension, chips)
}

/// [`Band::coded_frame`] at 2.4 GHz.
pub fn coded(psdu: &[u8], payload: &PayloadCode, encoder: &mut dyn Encoder) -> Result<Vec<u8>> {
    Band::Mhz2450.coded_frame(psdu, payload, encoder)
}

/// Link quality, from how many of `chips` were `wrong`.
pub fn link_quality(wrong: usize, chips: usize) -> u8 {
    255usize.saturating_sub(800 * wrong / chips.max(1)) as u8
}
