//! Codewords of 8 chips, and the fast transform that finds the nearest.
//!
//! Phases are in quarter turns. A *base* is a word without its common phase, numbered
//! 16 φ2 + 4 φ3 + φ4. A chip of phase 0 is 1 + j, so that each of its parts is a channel bit.

use num_complex::Complex32;

/// Chips in a word.
pub const CHIPS: usize = 8;
/// How many bases there are.
pub const BASES: usize = 64;
/// The phase step of a pair of bits, the first in the low bit: DQPSK's Gray code.
pub const STEPS: [u8; 4] = [0, 3, 1, 2];
/// The pair of bits of a phase step.
pub const DIBITS: [u8; 4] = [0, 2, 3, 1];
/// The channel bits of a phase, I in the low bit. The table is its own inverse.
pub const QUADRANTS: [u8; 4] = [0, 1, 3, 2];

/// A base with its common phase φ1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Word {
    /// 16 φ2 + 4 φ3 + φ4.
    pub base: u8,
    /// φ1.
    pub phase: u8,
}

impl Word {
    /// The phase of each chip.
    pub fn phases(self) -> [u8; CHIPS] {
        let (two, three, four) = (self.base >> 4, self.base >> 2 & 3, self.base & 3);
        [two + three + four, three + four, two + four, four + 2, two + three, three, two + 2, 0]
            .map(|phase| (phase + self.phase) & 3)
    }

    /// Its chips.
    pub fn chips(self) -> [Complex32; CHIPS] {
        self.phases().map(chip)
    }
}

/// `value`, turned anticlockwise.
#[inline]
pub(crate) fn turned(value: Complex32, quarters: u8) -> Complex32 {
    match quarters & 3 {
        0 => value,
        1 => Complex32::new(-value.im, value.re),
        2 => -value,
        _ => Complex32::new(value.im, -value.re),
    }
}

/// The chip of a phase.
pub fn chip(phase: u8) -> Complex32 {
    turned(Complex32::new(1.0, 1.0), phase)
}

/// The correlation with every base, in 112 complex additions.
pub(super) fn transform(r: &[Complex32; CHIPS]) -> [Complex32; BASES] {
    let mut sums = [Complex32::ZERO; BASES];
    for two in 0..4 {
        let back = |index: usize| turned(r[index], 4 - two);
        let pairs = [back(0) + r[1], back(2) - r[3], back(4) + r[5], r[7] - back(6)];
        for three in 0..4 {
            let [early, late] = [0, 2].map(|i| turned(pairs[i], 4 - three) + pairs[i + 1]);
            for four in 0..4 {
                sums[usize::from(16 * two + 4 * three + four)] = turned(early, 4 - four) + late;
            }
        }
    }
    sums
}

/// The bases of the 16-chip code whose halves have `select_bits`, by label.
///
/// Those of even labels are a subgroup of Z4³, and the others one of its cosets. The coset always
/// differs in φ2 or φ3, so the four values of φ4 that a core tries at once have one parity.
pub(super) fn halves(select_bits: usize) -> Vec<u8> {
    const GENERATORS: [[u8; 3]; 5] = [[0, 0, 2], [0, 2, 0], [2, 0, 0], [1, 1, 1], [0, 0, 1]];
    let coset = match select_bits {
        1..=3 => [2, 0, 0],
        4 => [1, 1, 1],
        _ => [1, 0, 0],
    };
    let base = |label: u8| {
        let chosen = (0..select_bits - 1).filter(|bit| label >> bit & 1 == 1);
        let odd = (label.count_ones() % 2 == 1).then_some(coset);
        let terms: Vec<[u8; 3]> = chosen.map(|bit| GENERATORS[bit]).chain(odd).collect();
        (0..3).fold(0, |base, i| base << 2 | terms.iter().map(|term| term[i]).sum::<u8>() & 3)
    };
    (0..1 << select_bits).map(base).collect()
}
