//! What every code offers, whatever its family.

use crate::{
    Error, Quantiser, Result, Rng, bits,
    coders::{Decoded, Engine, Relay, StreamDecoder, StreamEncoder},
    codes::{
        lanes::{self, LANES, LaneDecoder, Simd},
        spectrum::Term,
    },
};
use std::any::Any;

/// The longest message of any code, in bits.
pub const MAX_FRAME_BITS: usize = 1 << 24;

/// The lengths of a code whose frame is one codeword.
pub(crate) struct OneCodeword {
    pub info: usize,
    pub n: usize,
}

impl OneCodeword {
    /// As [`Code::coded_bits`]. `remedy` says how to get a message of another length.
    pub fn coded_bits(&self, info_bits: usize, remedy: &str) -> Result<usize> {
        if info_bits != self.info {
            return Err(misfit(
                format!("a message has {} bits, not {info_bits}", self.info),
                remedy,
            ));
        }
        Ok(self.n)
    }

    /// As [`Code::info_bits`].
    pub fn info_bits(&self, coded_bits: usize) -> Result<usize> {
        if coded_bits != self.n {
            let message = format!("a frame has {} soft values, not {coded_bits}", self.n);
            return Err(misfit(message, "`n` sets its length"));
        }
        Ok(self.info)
    }
}

fn misfit(message: String, remedy: &str) -> Error {
    Error::input(message).note(format!("a frame is one codeword; {remedy}"))
}

/// A validated code, with the parameters of its fixed-point decoder.
///
/// A frame of a length that the code does not have is an error, never a panic.
pub trait Code: Any + Send + Sync {
    /// How many channel bits carry a message of `info_bits`.
    fn coded_bits(&self, info_bits: usize) -> Result<usize>;

    /// How long the message in `coded_bits` channel bits is.
    fn info_bits(&self, coded_bits: usize) -> Result<usize>;

    /// The shortest message that the code takes with room for `payload_bits`.
    fn padded_bits(&self, payload_bits: usize) -> usize {
        payload_bits
    }

    /// The payload's length when the user names none: 20 bytes, or a fixed block.
    fn default_frame_bits(&self) -> usize {
        160
    }

    /// A flag and its value that the decoder needs for a payload of `payload_bits`, if a received
    /// frame would not show its length.
    fn length_flag(&self, _payload_bits: usize) -> Option<(&'static str, usize)> {
        None
    }

    /// Whether every string of bits of a legal length is a message.
    fn takes_any_message(&self) -> bool {
        true
    }

    /// The bits in a message, if the code takes no other length.
    fn only_length(&self) -> Option<usize> {
        let bits = self.padded_bits(1);
        let longer = self.coded_bits(self.padded_bits(bits + 1));
        (self.coded_bits(bits).is_ok() && longer.is_err()).then_some(bits)
    }

    /// Why this code, though valid, may not be the one that the user meant.
    fn warning(&self) -> Option<String> {
        None
    }

    /// Every such doubt, where a code can have several.
    fn warnings(&self) -> Vec<String> {
        self.warning().into_iter().collect()
    }

    /// Whether the code's standard sends a byte's top bit first. Most send the low bit first.
    fn top_bit_first(&self) -> bool {
        false
    }

    /// Encodes one frame, with its tail if it has one.
    fn encode(&self, message: &[u8]) -> Result<Vec<u8>>;

    /// Decodes one frame by the textbook algorithm: the `float` engine.
    fn decode_float(&self, soft: &[f32]) -> Result<Decoded>;

    /// Whether [`decode_float`](Self::decode_float) takes the noise to be the quantiser's
    /// [`noise`](Quantiser::noise). A caller that knows the true noise should then scale its values
    /// by the ratio of the two variances.
    fn float_assumes_noise(&self) -> bool {
        false
    }

    /// How floating-point soft values become the input of the model and the core.
    fn quantiser(&self) -> Quantiser;

    /// Decodes one frame bit for bit as the core does: the `model` engine.
    fn decode_model(&self, soft: &[i8]) -> Result<Decoded>;

    /// [`decode_float`](Self::decode_float) of each of `frames`, which a code may do side by side.
    fn decode_float_batch(&self, frames: &[&[f32]]) -> Result<Vec<Decoded>> {
        frames.iter().map(|soft| self.decode_float(soft)).collect()
    }

    /// The same for [`decode_model`](Self::decode_model).
    fn decode_model_batch(&self, frames: &[&[i8]]) -> Result<Vec<Decoded>> {
        frames.iter().map(|soft| self.decode_model(soft)).collect()
    }

    /// A message drawn evenly from those of `info_bits`. Override it with `takes_any_message`.
    fn random_message(&self, info_bits: usize, rng: &mut Rng) -> Vec<u8> {
        bits::random(info_bits, rng)
    }

    /// [`encode`](Self::encode) on the planes of a batch; see [`lanes`].
    fn encode_lanes(&self, message: &[u64]) -> Result<Vec<u64>> {
        encode_each(&|bits| self.encode(bits), message)
    }

    /// The bits of [`decode_model`](Self::decode_model) for a batch, if the code has a faster way.
    fn lane_model(&self, _simd: Simd) -> Option<Box<dyn LaneDecoder<i8>>> {
        None
    }

    /// The bits of [`decode_float`](Self::decode_float) for a batch, if the code has a faster way.
    fn lane_float(&self, _simd: Simd) -> Option<Box<dyn LaneDecoder<f32>>> {
        None
    }

    /// An encoder for a stream that may never end, if a receiver can join that anywhere. Only such
    /// a code may follow a marker in a chain.
    fn endless_encoder(&self) -> Option<Box<dyn StreamEncoder>> {
        None
    }

    /// The decoder of that stream on `engine`, which is `float` or `model`.
    fn endless_decoder(&self, _engine: Engine) -> Option<Box<dyn StreamDecoder>> {
        None
    }

    /// The decoder of a code that only moves, inverts or scales values, and so can leave them soft.
    /// Its decoder core gives the same values.
    fn relay_model(&self) -> Option<Box<dyn Relay<i8>>> {
        None
    }

    /// The same in floating point.
    fn relay_float(&self) -> Option<Box<dyn Relay<f32>>> {
        None
    }

    /// The leading terms of a frame's distance spectrum, nearest first, if they are known.
    fn spectrum(&self, _info_bits: usize) -> Option<Vec<Term>> {
        None
    }
}

/// Not generic, so that it is compiled in this crate, which is optimised when the registry is not.
fn encode_each(encode: &dyn Fn(&[u8]) -> Result<Vec<u8>>, message: &[u64]) -> Result<Vec<u64>> {
    let frames = (0..LANES).map(|lane| encode(&lanes::bits_of(message, lane)));
    Ok(lanes::planes(frames.collect::<Result<Vec<_>>>()?))
}
