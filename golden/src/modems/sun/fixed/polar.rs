//! From I and Q to an angle and a size, and back.

use crate::modems::sun::{design::*, tuning::*};
use std::sync::LazyLock;

/// The low `bits` of `value`, as two's complement.
pub(super) fn wrap(value: i32, bits: usize) -> i32 {
    value << (32 - bits) >> (32 - bits)
}

/// `value` over 2^`bits`, to the nearest integer.
pub(super) fn rounded(value: i32, bits: usize) -> i32 {
    (value + (1 << bits >> 1)) >> bits
}

/// An angle, and 8 log2 of 1.647 times a size.
#[derive(Clone, Copy, Default)]
pub(super) struct Polar {
    pub angle: i32,
    pub log: i32,
}

impl Polar {
    pub fn new([re, im]: [i32; 2]) -> Self {
        let half = 1 << (ANGLE_BITS - 1);
        let (mut x, mut y, mut angle) = if re < 0 { (-re, -im, half) } else { (re, im, 0) };
        for (n, step) in ARCTANGENTS.into_iter().enumerate() {
            let sign = y >> 31 | 1;
            (x, y, angle) = (x + sign * (y >> n), y - sign * (x >> n), angle + sign * step);
        }
        let top = x.max(1).ilog2() as i32;
        Self { angle, log: if top < 3 { 0 } else { 8 * top + (x >> (top - 3) & 7) } }
    }
}

/// An angle with a weight, which is 0 in silence.
#[derive(Clone, Copy, Default)]
pub(super) struct Point {
    pub angle: i32,
    pub weight: i32,
}

impl Point {
    /// Its I and Q, once it is turned back by `angle`.
    #[inline]
    pub fn phasor(self, angle: i32) -> [i32; 2] {
        static SECTORS: LazyLock<[[i32; 2]; 1 << SECTOR_BITS]> = LazyLock::new(sectors);
        let sector = ((self.angle - angle) >> (ANGLE_BITS - SECTOR_BITS)) as usize;
        SECTORS[sector % (1 << SECTOR_BITS)].map(|part| (part * self.weight) >> PHASOR_SHIFT)
    }
}
