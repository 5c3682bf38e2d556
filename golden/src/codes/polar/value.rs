//! The rules that combine soft values: min-sum, in floating point and in the cores' sign and
//! magnitude, and the exact rule.

/// A soft value inside a decoder.
pub(super) trait Value: Copy + Default + Send + 'static {
    /// What the channel gives.
    type Input: Copy;

    /// Whether [`bit`](Self::bit) heeds the sign of a zero.
    const SIGNED_ZERO: bool;

    /// A channel value. A fixed-point magnitude is cut to `top`.
    fn new(soft: Self::Input, top: u16) -> Self;

    /// The soft value of the XOR of two bits.
    fn f(a: Self, b: Self) -> Self;

    /// The soft value of `b`'s bit, given that the XOR of the two is `sum`. Fixed-point magnitudes
    /// saturate at `top`.
    fn g(a: Self, b: Self, sum: u8, top: u16) -> Self;

    /// The likelier bit.
    fn bit(self) -> u8;

    /// What it costs a path to take the other bit.
    fn magnitude(self) -> f64;

    /// What it costs a path to take either bit. Min-sum leaves this out.
    fn doubt(self) -> f64 {
        0.0
    }
}

impl Value for f32 {
    type Input = f32;
    const SIGNED_ZERO: bool = false;

    #[inline(always)]
    fn new(soft: f32, _: u16) -> Self {
        soft
    }

    #[inline(always)]
    fn f(a: Self, b: Self) -> Self {
        let least = if a.abs() < b.abs() { a.abs() } else { b.abs() };
        Self::from_bits(least.to_bits() | (a.to_bits() ^ b.to_bits()) & 1 << 31)
    }

    #[inline(always)]
    fn g(a: Self, b: Self, sum: u8, _: u16) -> Self {
        b + Self::from_bits(a.to_bits() ^ u32::from(sum) << 31)
    }

    #[inline(always)]
    fn bit(self) -> u8 {
        u8::from(self < 0.0)
    }

    fn magnitude(self) -> f64 {
        self.abs().into()
    }
}

/// A log-likelihood ratio under the exact rule.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Exact(f32);

impl Value for Exact {
    type Input = f32;
    const SIGNED_ZERO: bool = false;

    fn new(ratio: f32, _: u16) -> Self {
        Self(ratio)
    }

    /// 2 artanh(tanh(a/2) tanh(b/2)). That form is precise for small ratios, and min-sum with its
    /// corrections for large ones.
    fn f(Self(a): Self, Self(b): Self) -> Self {
        let least = f32::f(a, b);
        Self(if least.abs() < 4.0 {
            2.0 * libm::atanhf(libm::tanhf(a / 2.0) * libm::tanhf(b / 2.0))
        } else {
            least + (Self(a + b).doubt() - Self(a - b).doubt()) as f32
        })
    }

    fn g(a: Self, b: Self, sum: u8, top: u16) -> Self {
        Self(f32::g(a.0, b.0, sum, top))
    }

    fn bit(self) -> u8 {
        self.0.bit()
    }

    fn magnitude(self) -> f64 {
        self.0.magnitude()
    }

    fn doubt(self) -> f64 {
        libm::log1pf(libm::expf(-self.0.abs())).into()
    }
}

/// A magnitude above a sign in bit 0.
///
/// Zero keeps a sign: `f` always multiplies the signs, and `g` takes `b`'s on a tie. That is what
/// makes the shortcuts for rate-1 and parity nodes give the very bits of the whole tree.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Fixed<T>(pub T);

/// Bytes fill twice as many SIMD lanes as the wider values that only codes of low rate need.
macro_rules! fixed {
    ($($word:ty),*) => {$(
        impl Fixed<$word> {
            /// The magnitude, as an integer.
            #[inline(always)]
            pub fn size(self) -> $word {
                self.0 >> 1
            }
        }

        impl Value for Fixed<$word> {
            type Input = i8;
            const SIGNED_ZERO: bool = true;

            #[inline(always)]
            fn new(soft: i8, top: u16) -> Self {
                Self(<$word>::from(soft.unsigned_abs()).min(top as _) << 1 | <$word>::from(soft < 0))
            }

            #[inline(always)]
            fn f(a: Self, b: Self) -> Self {
                Self(a.0.min(b.0) & !1 | (a.0 ^ b.0) & 1)
            }

            #[inline(always)]
            fn g(a: Self, b: Self, sum: u8, top: u16) -> Self {
                let (a, b) = (a.0 ^ <$word>::from(sum), b.0);
                let (x, y) = (a & !1, b & !1);
                let agreeing = x.saturating_add(y).min((top << 1) as _);
                let opposed = x.max(y).wrapping_sub(x.min(y));
                Self(if (a ^ b) & 1 == 0 { agreeing } else { opposed } | if x > y { a } else { b } & 1)
            }

            #[inline(always)]
            fn bit(self) -> u8 {
                u8::from(self.0 & 1 == 1)
            }

            fn magnitude(self) -> f64 {
                self.size().into()
            }
        }
    )*};
}

fixed!(u8, u16);
