//! How a payload is cut into codewords, and where their bits go.

use crate::{
    Code, Error, Result,
    codes::interleaver::transpose,
    engine::{Decoder, Encoder},
    params::{Flag, Params},
};

/// The order in which a packet's bits are sent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Interleaving {
    /// One codeword after another.
    None,
    /// A bit of each codeword in turn. Of four codewords, two then get only tones, and two phases.
    Block,
    /// The same, with each symbol's bits rotated so that every codeword gets both.
    Rotating,
}

impl Interleaving {
    /// The flag that chooses it.
    pub const FLAG: Flag = Flag::value(
        "interleaver",
        "rotating|block|none",
        "unb: how codewords are spread over a packet [default: rotating]",
    );

    /// What the flag asks for.
    pub fn from_params(params: &Params) -> Result<Self> {
        let choices = [("rotating", Self::Rotating), ("block", Self::Block), ("none", Self::None)];
        Ok(params.choice(Self::FLAG.name, &choices)?.unwrap_or(Self::Rotating))
    }
}

/// The shape of a packet.
#[derive(Clone, Debug)]
pub struct Layout {
    /// How many frames of the code it holds.
    pub codewords: usize,
    /// The message bits of each. Zeros follow the payload.
    pub message_bits: usize,
    /// The channel bits of each.
    pub coded_bits: usize,
    /// For each bit on the air, its index in the codewords laid end to end. Higher indices stand for
    /// the zeros that fill the last symbol.
    pub order: Vec<usize>,
}

/// The most channel bits in a packet.
const MAX_CHIPS: usize = 1 << 18;

/// The length of a code's messages, if it has only one.
fn fixed_length(code: &dyn Code) -> Option<usize> {
    Some(code.padded_bits(1)).filter(|&bits| bits >= code.default_frame_bits())
}

impl Layout {
    /// The payload of the thesis's packet: four codewords, or else 256 bits.
    pub fn usual_payload(code: &dyn Code) -> usize {
        fixed_length(code).map_or(256, |bits| 4 * bits)
    }

    /// The packet for `payload_bits`. A code of any length takes it as one frame, and is interleaved
    /// as codewords of four bits, which sets neighbours a quarter of the packet apart.
    pub fn new(code: &dyn Code, payload_bits: usize, interleaving: Interleaving) -> Result<Self> {
        let too_long = || Error::input(format!("a packet has from 1 to {MAX_CHIPS} channel bits"));
        if !(1..=MAX_CHIPS).contains(&payload_bits) {
            return Err(too_long());
        }
        if !code.takes_any_message() {
            return Err(Error::input("a packet needs a code that takes every message"));
        }
        let fixed = fixed_length(code);
        let message_bits = fixed.unwrap_or_else(|| code.padded_bits(payload_bits));
        let (codewords, coded_bits) =
            (payload_bits.div_ceil(message_bits), code.coded_bits(message_bits)?);
        code.info_bits(coded_bits)?;
        let (used, symbols) = (codewords * coded_bits, (codewords * coded_bits).div_ceil(4));
        if used > MAX_CHIPS {
            return Err(too_long().note(format!("this one would have {used}")));
        }
        let mut order: Vec<usize> = (0..4 * symbols).collect();
        if interleaving != Interleaving::None {
            let (count, rows) = fixed.map_or((4 * symbols, symbols), |_| (used, codewords));
            let spread = transpose(&order[..count], rows);
            order[..count].copy_from_slice(&spread);
        }
        if interleaving == Interleaving::Rotating {
            let quarter = symbols.div_ceil(4);
            for (index, symbol) in order.chunks_mut(4).enumerate() {
                symbol.rotate_left((index % quarter + index / quarter) % 4);
            }
        }
        Ok(Self { codewords, message_bits, coded_bits, order })
    }

    /// The bits on the air, given the codewords end to end.
    pub fn interleave<T: Copy + Default>(&self, coded: &[T]) -> Vec<T> {
        self.order.iter().map(|&index| coded.get(index).copied().unwrap_or_default()).collect()
    }

    /// The codewords' values end to end, given those on the air.
    pub fn deinterleave(&self, soft: &[f32]) -> Vec<f32> {
        let mut coded = vec![0.0; self.order.len()];
        self.order.iter().zip(soft).for_each(|(&index, &value)| coded[index] = value);
        coded.truncate(self.codewords * self.coded_bits);
        coded
    }

    pub(super) fn encode(
        &self,
        mut payload: Vec<u8>,
        encoder: &mut dyn Encoder,
    ) -> Result<Vec<u8>> {
        payload.resize(self.codewords * self.message_bits, 0);
        let words = payload.chunks(self.message_bits).map(|message| encoder.encode(message));
        Ok(self.interleave(&words.collect::<Result<Vec<_>>>()?.concat()))
    }

    /// The payload and its padding.
    pub(super) fn decode(&self, soft: &[f32], decoder: &mut dyn Decoder) -> Result<Vec<u8>> {
        let coded = self.deinterleave(soft);
        let words: Vec<&[f32]> = coded.chunks(self.coded_bits).collect();
        Ok(decoder.decode_batch(&words)?.into_iter().flat_map(|word| word.bits).collect())
    }
}
