//! Arithmetic in GF(2^m).

/// The usual primitive polynomials of degree 3 to 16.
const USUAL: [usize; 14] = [
    0xb, 0x13, 0x25, 0x43, 0x89, 0x11d, 0x211, 0x409, 0x805, 0x1053, 0x201b, 0x402b, 0x8003,
    0x1002d,
];

/// The usual primitive polynomial of a `degree` from 3 to 16.
pub(crate) fn usual_polynomial(degree: usize) -> usize {
    USUAL[degree - 3]
}

/// The polynomial that `text` writes after `0b`, `0o` or `0x`.
pub(crate) fn parse_polynomial(text: &str) -> Option<usize> {
    [("0b", 2), ("0o", 8), ("0x", 16)]
        .into_iter()
        .find_map(|(prefix, radix)| usize::from_str_radix(text.strip_prefix(prefix)?, radix).ok())
}

/// A binary field. An element is a polynomial in α, with the coefficient of α^i in bit `i`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Field {
    polynomial: usize,
    /// Two periods of the powers of α, so that a sum of logarithms needs no reduction. Zeros
    /// follow, and the logarithm of zero leads there.
    powers: Vec<u16>,
    logarithms: Vec<u32>,
}

impl Field {
    /// The field of `polynomial`, of degree 2 to 16, if that is primitive.
    pub fn new(polynomial: usize) -> Option<Self> {
        let size = 1 << polynomial.checked_ilog2().filter(|degree| (2..=16).contains(degree))?;
        let times_alpha = |x: &usize| Some((x << 1).min(x << 1 ^ polynomial));
        let mut powers: Vec<u16> =
            std::iter::successors(Some(1), times_alpha).take(2 * size).map(|x| x as u16).collect();
        if powers[1..].iter().position(|&x| x == 1) != Some(size - 2) {
            return None;
        }
        let mut logarithms = vec![2 * size as u32; size];
        (0..size - 1).for_each(|exponent| logarithms[powers[exponent] as usize] = exponent as u32);
        powers.resize(4 * size + 1, 0);
        Some(Self { polynomial, powers, logarithms })
    }

    /// The polynomial whose root is α, with the coefficient of x^i in bit `i`.
    pub fn polynomial(&self) -> usize {
        self.polynomial
    }

    /// The width of an element: m.
    pub fn bits(&self) -> usize {
        self.polynomial.ilog2() as usize
    }

    /// The order of α: 2^m − 1.
    pub fn order(&self) -> usize {
        self.logarithms.len() - 1
    }

    /// α to the power `exponent`.
    pub fn power(&self, exponent: usize) -> u16 {
        self.powers[exponent % self.order()]
    }

    fn logarithm(&self, element: u16) -> usize {
        self.logarithms[usize::from(element)] as usize
    }

    /// The product of two elements.
    pub fn multiply(&self, a: u16, b: u16) -> u16 {
        self.powers[self.logarithm(a) + self.logarithm(b)]
    }

    /// The inverse of an element that is not zero.
    pub fn inverse(&self, element: u16) -> u16 {
        self.powers[self.order().saturating_sub(self.logarithm(element))]
    }

    /// The product of x + α^e over the `exponents`, highest power first.
    pub(crate) fn with_roots(&self, exponents: impl IntoIterator<Item = usize>) -> Vec<u16> {
        let mut product = vec![1];
        for root in exponents.into_iter().map(|exponent| self.power(exponent)) {
            product.push(0);
            for i in (1..product.len()).rev() {
                product[i] ^= self.multiply(product[i - 1], root);
            }
        }
        product
    }

    /// The value at α^`exponent` of the polynomial with `coefficients`, lowest power first.
    /// `exponent` is below the order.
    pub(crate) fn evaluate<'a>(
        &self,
        coefficients: impl IntoIterator<Item = &'a u16>,
        exponent: usize,
    ) -> u16 {
        let (order, mut power, mut sum) = (self.order(), 0, 0);
        for &coefficient in coefficients {
            sum ^= self.powers[self.logarithm(coefficient) + power];
            power += exponent;
            power -= if power >= order { order } else { 0 };
        }
        sum
    }

    /// Adds `first`, `first`·α^step, `first`·α^2step and so on to `sums`. `step` is below the order.
    pub(crate) fn add_progression(&self, sums: &mut [u16], first: u16, step: usize) {
        if first == 0 {
            return;
        }
        let (order, mut exponent) = (self.order(), self.logarithm(first));
        for sum in sums {
            *sum ^= self.powers[exponent];
            exponent += step;
            exponent -= if exponent >= order { order } else { 0 };
        }
    }
}
