//! Bits to and from numbers and bytes. The first bit is the least significant.

use crate::Rng;
use rand::Rng as _;

/// The number that up to 64 bits spell.
pub fn pack(bits: &[u8]) -> u64 {
    bits.iter().rev().fold(0, |word, &bit| word << 1 | u64::from(bit))
}

/// The low `count` bits of `word`.
pub fn unpack(word: u64, count: usize) -> impl Iterator<Item = u8> {
    (0..count).map(move |i| (word >> i & 1) as u8)
}

/// The bits of `bytes`.
pub fn from_bytes(bytes: &[u8]) -> Vec<u8> {
    bytes.iter().flat_map(|&byte| unpack(byte.into(), 8)).collect()
}

/// The bytes of `bits`; zeros fill the last.
pub fn to_bytes(bits: &[u8]) -> Vec<u8> {
    let (whole, rest) = bits.as_chunks();
    // The product gathers the low bits of eight bytes in its top byte.
    let byte = |&bits| (u64::from_le_bytes(bits).wrapping_mul(0x0102_0408_1020_4080) >> 56) as u8;
    let mut bytes: Vec<u8> = whole.iter().map(byte).collect();
    bytes.extend((!rest.is_empty()).then(|| pack(rest) as u8));
    bytes
}

/// `count` random bits.
pub fn random(count: usize, rng: &mut Rng) -> Vec<u8> {
    (0..count).map(|_| u8::from(rng.random::<bool>())).collect()
}

/// The clean soft value of a bit.
pub fn antipodal(bit: u8) -> f32 {
    1.0 - 2.0 * f32::from(bit)
}

/// How many of the `soft` values have the other sign than their bit of `word`. Zeros have neither.
pub fn disagreements(word: &[u8], soft: &[i8]) -> usize {
    word.iter()
        .zip(soft)
        .filter(|&(&bit, &value)| if bit == 0 { value < 0 } else { value > 0 })
        .count()
}

/// How many bits hold every number from 0 to `largest`; at least one.
pub fn width_of(largest: usize) -> usize {
    (usize::BITS - largest.leading_zeros()).max(1) as usize
}
