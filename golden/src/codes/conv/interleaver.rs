//! The interleaver of IEEE 802.15.4g and the CC1101, and the pad bits that fill its last block.

/// Steps, or pairs of coded bits, in a block.
pub const BLOCK_STEPS: usize = 16;

/// Pad bits after an odd number of bytes. They are the last five of the long pad.
pub const SHORT_PAD: usize = 5;

/// Pad bits after an even number of bytes.
pub const LONG_PAD: usize = 13;

/// The long pad that is sent. A receiver must not rely on it: some radios send all ones.
pub const PAD: [u8; LONG_PAD] = [0, 1, 0, 1, 1, 0, 0, 0, 0, 1, 0, 1, 1];

/// The pad bits that follow the tail of a message of `bytes` bytes.
pub fn pad(bytes: usize) -> &'static [u8] {
    &PAD[if bytes % 2 == 1 { LONG_PAD - SHORT_PAD } else { 0 }..]
}

/// The pair of a block that goes to place `pair`.
pub fn source(pair: usize) -> usize {
    15 - 4 * (pair % 4) - pair / 4
}

/// Interleaves coded bits, or restores the order of soft values: it is its own inverse.
/// Values after the last whole block stay where they are.
pub fn permute<T>(values: &mut [T]) {
    for block in values.chunks_exact_mut(2 * BLOCK_STEPS) {
        for pair in (0..BLOCK_STEPS).filter(|&pair| pair < source(pair)) {
            block.swap(2 * pair, 2 * source(pair));
            block.swap(2 * pair + 1, 2 * source(pair) + 1);
        }
    }
}
