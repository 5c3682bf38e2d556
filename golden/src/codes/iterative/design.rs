//! The numbers that the fixed-point model and the cores share.
//!
//! Log-likelihood ratios count in eighths of a natural unit.

/// The shortest payload.
pub const MIN_BYTES: usize = 10;
/// The longest payload.
pub const MAX_BYTES: usize = 127;
/// Chips for four bits.
pub const SYMBOL_CHIPS: usize = 32;
/// Chips for a byte. It is also the interleaver's period, and the window of the backward recursion.
pub const BYTE_CHIPS: usize = 64;
/// The width of a soft chip.
pub const SOFT_BITS: usize = 4;
/// The largest magnitude of a ratio that is stored.
pub const TOP: i16 = 31;
/// What a ratio of [`TOP`] is taken for in an XOR, since it stands for all larger ones too. At face
/// value, long frames stall short of certainty.
const SATURATED: i16 = 40;
/// A soft chip times this is its ratio. It suits -7.2 dB; short frames work in less noise, and do
/// better for the understatement.
pub const GAIN: i16 = 3;
/// ln(1 + e^-d), for each four steps of the difference d between two ratios.
pub const JACOBIAN: [i16; 8] = [5, 3, 2, 1, 1, 1, 0, 0];
/// Decoding succeeds once every chip's a-posteriori ratio is at least this large.
pub const SURE: i16 = 64;
/// The most that `--iterations` may be.
pub const MAX_ITERATIONS: usize = 127;
/// The standard's symbol 0, with its first chip in bit 0.
pub const SYMBOL_0: u32 = 0x744A_C39B;

/// A chip of a standard symbol. Each symbol is the one before, four chips later; from 8 on, the odd
/// chips are inverted.
#[inline(always)]
pub const fn chip(symbol: usize, place: usize) -> usize {
    (SYMBOL_0 >> ((place + 64 - 4 * symbol) % 32)) as usize & 1 ^ (symbol >> 3 & place)
}

/// For each chip, the eight symbols in which it is 0, and then the eight in which it is 1. Each list
/// is the one of four chips before, with every symbol moved on by one.
pub const SIDES: [[usize; 16]; SYMBOL_CHIPS] = {
    let (mut sides, mut place) = ([[0; 16]; SYMBOL_CHIPS], 0);
    while place < SYMBOL_CHIPS {
        let (mut next, mut symbol) = ([0, 8], 0);
        while symbol < 16 {
            let side = chip(symbol, place % 4);
            sides[place][next[side]] = (symbol + place / 4) & 7 | symbol & 8;
            next[side] += 1;
            symbol += 1;
        }
        place += 1;
    }
    sides
};

/// The magnitude of the ratio of the XOR of two bits, from theirs.
pub fn box_plus(a: i16, b: i16) -> i16 {
    let soft = |ratio: i16| (f64::from(if ratio < TOP { ratio } else { SATURATED }) / 16.0).tanh();
    ((16.0 * (soft(a) * soft(b)).atanh()).round() as i16).min(TOP)
}
