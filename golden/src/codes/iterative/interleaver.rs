//! The dithered relative-prime interleavers: one for each length, and part of the wire format.
//!
//! Chip `n` of `N` is dithered within its 64 to `i`, and taken to `j = p (i + 1) mod N`. The second
//! dither moves `j` within its 64, which are a byte's chips. It is chosen so that chip `n` always
//! gets place [`place`]`(n)` there: only the byte, `j / 64`, depends on the length.

use super::design::{BYTE_CHIPS, MIN_BYTES, SYMBOL_CHIPS};
use std::{fmt, sync::LazyLock};

/// The version of the table. Radios with different versions cannot hear each other.
pub const VERSION: usize = 1;
/// The table, as [`search::table`](super::search::table) writes it.
pub const TABLE: &str = include_str!("interleavers.txt");

static DESIGNS: LazyLock<Vec<Design>> = LazyLock::new(|| {
    let design = |line: &str| {
        let numbers: Vec<usize> = line.split_whitespace().flat_map(str::parse).collect();
        Design {
            bytes: numbers[0],
            prime: numbers[1],
            dither: std::array::from_fn(|k| numbers[2 + k]),
        }
    };
    TABLE
        .lines()
        .filter(|line| line.starts_with(|c: char| c.is_ascii_digit()))
        .map(design)
        .collect()
});

/// The parameters of one interleaver.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Design {
    pub bytes: usize,
    /// Shares no factor with the number of chips.
    pub prime: usize,
    /// A permutation that leaves 63 in its place, so that a frame's last chip comes from byte 0.
    pub dither: [usize; BYTE_CHIPS],
}

impl Design {
    /// The byte that chip `n` comes from.
    pub fn byte(&self, n: usize) -> usize {
        let dithered = n - n % BYTE_CHIPS + self.dither[n % BYTE_CHIPS];
        self.prime * (dithered + 1) / BYTE_CHIPS % self.bytes
    }

    pub fn order(&self) -> Vec<u16> {
        let from = |n| (BYTE_CHIPS * self.byte(n) + place(n)) as u16;
        (0..BYTE_CHIPS * self.bytes).map(from).collect()
    }
}

impl fmt::Display for Design {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.bytes, self.prime)?;
        self.dither.iter().try_for_each(|index| write!(f, " {index}"))
    }
}

/// Which of its byte's chips becomes chip `n`. The two symbols take turns.
pub fn place(n: usize) -> usize {
    n % 2 * SYMBOL_CHIPS + n % BYTE_CHIPS / 2
}

/// For each chip on the air, the spread chip that it accumulates.
///
/// # Panics
/// If no payload has `bytes`.
pub fn order(bytes: usize) -> Vec<u16> {
    DESIGNS[bytes - MIN_BYTES].order()
}

/// How far the byte of chip `n` lies beyond that of the chip before, modulo `bytes`, for each
/// `n mod 64`. The walk starts from byte 0. This is the form that the cores store.
///
/// # Panics
/// If no payload has `bytes`.
pub fn steps(bytes: usize) -> [usize; BYTE_CHIPS] {
    let design = &DESIGNS[bytes - MIN_BYTES];
    let byte = |n| design.byte(BYTE_CHIPS + n);
    std::array::from_fn(|n| (bytes + byte(n) - design.byte(BYTE_CHIPS + n - 1)) % bytes)
}
