//! Widths chosen at run time.

use num_bigint::{BigInt, Sign};

/// The width of a net, and how its bits are read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shape {
    /// The width. A net of no bits reads as zero and leaves no trace in the Verilog.
    pub bits: usize,
    /// Whether the bits are two's complement.
    pub signed: bool,
}

impl Shape {
    /// One bit.
    pub const BIT: Self = Self::unsigned(1);

    /// Values from 0 to 2^`bits` − 1.
    pub const fn unsigned(bits: usize) -> Self {
        Self { bits, signed: false }
    }

    /// Two's complement values.
    pub const fn signed(bits: usize) -> Self {
        Self { bits, signed: bits > 0 }
    }

    /// The narrowest shape that counts from 0 to `most`.
    pub const fn up_to(most: usize) -> Self {
        Self::unsigned((usize::BITS - most.leading_zeros()) as usize)
    }

    /// The narrowest shape that holds `least`, `most` and everything between.
    pub fn spanning(least: i64, most: i64) -> Self {
        Self::of_range(&least.into(), &most.into())
    }

    pub(crate) fn of_range(least: &BigInt, most: &BigInt) -> Self {
        let magnitude = |x: &BigInt| if x.sign() == Sign::Minus { (!x).bits() } else { x.bits() };
        let bits = magnitude(least).max(magnitude(most)) as usize;
        if least.sign() == Sign::Minus { Self::signed(bits + 1) } else { Self::unsigned(bits) }
    }

    /// The least and the greatest value.
    pub(crate) fn range(self) -> (BigInt, BigInt) {
        let most = ones(self.bits - usize::from(self.signed));
        (if self.signed { !&most } else { BigInt::ZERO }, most)
    }

    /// The narrowest shape that holds every value of both.
    pub(crate) fn union(self, other: Self) -> Self {
        let signed = self.signed || other.signed;
        let needs = |shape: Self| shape.bits + usize::from(signed && !shape.signed);
        Self { bits: needs(self).max(needs(other)), signed }
    }

    /// The value that a net of this shape holds after `value` is assigned to it.
    pub(crate) fn wrap(self, value: &BigInt) -> BigInt {
        let low = value & ones(self.bits);
        if self.signed && low.bit(self.bits as u64 - 1) { low | !ones(self.bits) } else { low }
    }
}

/// 2^`count` − 1.
pub(crate) fn ones(count: usize) -> BigInt {
    (BigInt::from(1) << count) - 1
}

/// The exponent of a power of two.
pub(crate) fn log2(power: usize) -> usize {
    power.ilog2() as usize
}
