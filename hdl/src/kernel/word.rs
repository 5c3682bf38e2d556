//! The integers that kernels compute with.

use super::shape::{Shape, ones};
use num_bigint::{BigInt, Sign};
use std::{cmp::Ordering, ops};

/// An exact integer: no operator overflows, and only an assignment drops bits.
///
/// Values read from nets, casts, and `&`, `|`, `^` of two such also know their width. `!`, [`all`],
/// [`replace_bit`] and the sign casts depend on it, so the back end refuses them on anything else.
///
/// [`all`]: Self::all
/// [`replace_bit`]: Self::replace_bit
#[derive(Clone, Debug, Default)]
pub struct Word {
    pub(crate) value: BigInt,
    shape: Option<Shape>,
}

impl Word {
    pub(crate) fn shaped(value: &BigInt, shape: Shape) -> Self {
        Self { value: shape.wrap(value), shape: Some(shape) }
    }

    /// The number with these `bits`, the first lowest.
    pub(crate) fn of_bits(bits: impl IntoIterator<Item = bool>) -> Self {
        let mut value = BigInt::ZERO;
        (0..).zip(bits).for_each(|(place, bit)| value.set_bit(place, bit));
        Self { value, shape: None }
    }

    fn shape(&self) -> Shape {
        self.shape.unwrap_or_else(|| Shape::of_range(&self.value, &self.value))
    }

    /// The width.
    pub fn bits(&self) -> usize {
        self.shape().bits
    }

    /// The value as an index, or for a `match`. A negative one is taken as 0.
    pub fn index(&self) -> usize {
        usize::try_from(&self.value).unwrap_or(if self.value.sign() == Sign::Minus {
            0
        } else {
            usize::MAX
        })
    }

    /// Bit number `index`. Above the top are zeros, or copies of the sign.
    pub fn get_bit(&self, index: impl Into<Self>) -> bool {
        self.value.bit(index.into().index() as u64)
    }

    /// `N` bits from number `offset` up, unsigned.
    #[must_use]
    pub fn get_bits<const N: usize>(&self, offset: impl Into<Self>) -> Self {
        bits(self.clone() >> offset, N)
    }

    /// A copy with bit number `index` set to `bit`.
    #[must_use]
    pub fn replace_bit(&self, index: impl Into<Self>, bit: bool) -> Self {
        let mut value = self.value.clone();
        value.set_bit(index.into().index().min(self.bits()) as u64, bit);
        Self::shaped(&value, self.shape())
    }

    /// Whether any bit is 1.
    pub fn any(&self) -> bool {
        self.value.sign() != Sign::NoSign
    }

    /// Whether every bit is 1.
    pub fn all(&self) -> bool {
        unsigned_cast(self.clone()).value == ones(self.bits())
    }

    /// Whether an odd number of bits are 1.
    pub fn xor(&self) -> bool {
        unsigned_cast(self.clone()).value.magnitude().count_ones() % 2 == 1
    }
}

/// The low `width` bits of `value`, unsigned. rust-hdl evaluates the arguments outside any loop, so
/// they cannot name a loop index: there, mask with `&` or assign to a net.
pub fn bits(value: impl Into<Word>, width: usize) -> Word {
    Word::shaped(&value.into().value, Shape::unsigned(width))
}

/// The same bits, read as two's complement.
pub fn signed_cast(word: Word) -> Word {
    Word::shaped(&word.value, Shape::signed(word.bits()))
}

/// The same bits, read as unsigned.
pub fn unsigned_cast(word: Word) -> Word {
    Word::shaped(&word.value, Shape::unsigned(word.bits()))
}

impl From<bool> for Word {
    fn from(bit: bool) -> Self {
        Self { value: u8::from(bit).into(), shape: Some(Shape::BIT) }
    }
}

macro_rules! from_integers {
    ($($integer:ty),*) => {$(
        impl From<$integer> for Word {
            fn from(value: $integer) -> Self {
                Self { value: value.into(), shape: None }
            }
        }
    )*};
}
from_integers!(BigInt, i32, i64, u8, u16, u32, u64, u128, usize);

macro_rules! operator {
    ($name:ident, $method:ident, |$a:ident, $b:ident| $value:expr, $keeps_shape:expr) => {
        impl<T: Into<Word>> ops::$name<T> for Word {
            type Output = Word;
            fn $method(self, other: T) -> Word {
                let ($a, $b): (Word, Word) = (self, other.into());
                let shapes = $a.shape.zip($b.shape).filter(|_| $keeps_shape);
                Word { shape: shapes.map(|(a, b)| a.union(b)), value: $value }
            }
        }
        operator!($name, $method, usize);
        operator!($name, $method, i32);
    };
    ($name:ident, $method:ident, $left:ty) => {
        impl ops::$name<Word> for $left {
            type Output = Word;
            fn $method(self, other: Word) -> Word {
                ops::$name::$method(Word::from(self), other)
            }
        }
    };
}
operator!(Add, add, |a, b| a.value + b.value, false);
operator!(Sub, sub, |a, b| a.value - b.value, false);
operator!(Mul, mul, |a, b| a.value * b.value, false);
operator!(Shl, shl, |a, b| a.value << b.index(), false);
operator!(Shr, shr, |a, b| a.value >> b.index(), false);
operator!(BitAnd, bitand, |a, b| a.value & b.value, true);
operator!(BitOr, bitor, |a, b| a.value | b.value, true);
operator!(BitXor, bitxor, |a, b| a.value ^ b.value, true);

impl ops::Neg for Word {
    type Output = Self;
    fn neg(self) -> Self {
        (-self.value).into()
    }
}

impl ops::Not for Word {
    type Output = Self;
    fn not(self) -> Self {
        Self::shaped(&!&self.value, self.shape())
    }
}

impl<T: Into<Word> + Clone> PartialEq<T> for Word {
    fn eq(&self, other: &T) -> bool {
        self.value == other.clone().into().value
    }
}

impl<T: Into<Word> + Clone> PartialOrd<T> for Word {
    fn partial_cmp(&self, other: &T) -> Option<Ordering> {
        self.value.partial_cmp(&other.clone().into().value)
    }
}

impl From<Word> for BigInt {
    fn from(word: Word) -> Self {
        word.value
    }
}
