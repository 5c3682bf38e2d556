//! A frame on the air: a preamble, the PSDU's length, and the packet.

use super::{Interleaving, Layout, Symbol, extend};
use crate::{Code, Error, Result, bits, engine::Encoder};

/// The longest PSDU, in bytes, with its FCS.
pub const MAX_PSDU: usize = 255;

/// The preamble's tones; its phases are all zero. It has eight of each tone, and matches itself in
/// few places when shifted in time or by whole tones.
pub(super) const PREAMBLE: [u8; 32] = [
    1, 2, 0, 2, 3, 3, 1, 0, 3, 3, 0, 0, 2, 1, 2, 3, 3, 1, 1, 0, 1, 0, 2, 1, 3, 0, 2, 2, 2, 0, 1, 3,
];

/// Symbols that carry the length.
pub(super) const HEADER_SYMBOLS: usize = 32;

/// How many standard deviations of noise a header must stand above.
const SURE: f32 = 4.5;

/// The length in the (128,8) Reed-Muller code: bit `i` is the parity of `length & (128 + i)`.
fn header(length: usize) -> impl Iterator<Item = u8> {
    (128..256).map(move |mask: usize| (length & mask).count_ones() as u8 & 1)
}

/// The likeliest length, unless the header looks like noise.
pub(super) fn read_length(soft: &[f32]) -> Option<usize> {
    let fit = |length: usize| -> f32 {
        header(length).zip(soft).map(|(bit, value)| bits::antipodal(bit) * value).sum()
    };
    let lengths = (2..=MAX_PSDU).map(|length| (fit(length), length));
    let (best, length) = lengths.max_by(|a, b| a.0.total_cmp(&b.0))?;
    (best > SURE * soft.iter().map(|value| value * value).sum::<f32>().sqrt()).then_some(length)
}

/// The symbols of the frame that carries `psdu`, which ends in its two-byte FCS.
pub fn frame(
    psdu: &[u8],
    code: &dyn Code,
    encoder: &mut dyn Encoder,
    interleaving: Interleaving,
) -> Result<Vec<Symbol>> {
    if !(2..=MAX_PSDU).contains(&psdu.len()) {
        let length = psdu.len();
        return Err(Error::input(format!("a PSDU has 2 to {MAX_PSDU} bytes, not {length}"))
            .note("two of them are the FCS, which is appended for you"));
    }
    let layout = Layout::new(code, 8 * psdu.len(), interleaving)?;
    let mut symbols = PREAMBLE.map(|tone| Symbol { tone, phase: 0 }).to_vec();
    extend(&mut symbols, &header(psdu.len()).collect::<Vec<_>>());
    extend(&mut symbols, &layout.encode(bits::from_bytes(psdu), encoder)?);
    Ok(symbols)
}
