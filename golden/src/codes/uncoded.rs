//! What the stages that correct nothing share.

use crate::{Decoded, Error, MAX_FRAME_BITS, Result};

/// The hard decisions of soft values. An erasure is a 0.
pub fn signs<V: Copy + Default + PartialOrd>(soft: &[V]) -> Vec<u8> {
    soft.iter().map(|&value| u8::from(value < V::default())).collect()
}

/// The result of a decoder that can neither correct nor fail.
pub fn unchecked(bits: Vec<u8>) -> Decoded {
    Decoded { bits, ..Decoded::default() }
}

/// `bits`, if that is the length of a message of whole beats, each of `beat` bits.
pub fn whole(bits: usize, beat: usize) -> Result<usize> {
    if !(1..=MAX_FRAME_BITS).contains(&bits) {
        return Err(Error::input(format!("a message has 1 to {MAX_FRAME_BITS} bits, not {bits}")));
    } else if !bits.is_multiple_of(beat) {
        return Err(Error::input(format!("a message has a multiple of {beat} bits, not {bits}"))
            .note(format!("the cores take {beat} bits on each clock")));
    }
    Ok(bits)
}
