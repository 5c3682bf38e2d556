//! Syndromes and the search for roots, in SIMD lanes.
//!
//! Both are linear in their input's bits. So each four bits choose a row of a table, and the rows
//! are added up. A table covers one block of a word, and constant factors move it to the next.

use super::{Field, Locator};
use crate::codes::lanes::Simd;
use std::{
    fmt,
    sync::{Arc, OnceLock},
};

const LANES: usize = 32;
/// The digits of four bits in a block of syndromes, at most, and the powers in a block of roots.
const DIGITS: usize = 128;
const POWERS: usize = 256;
/// The most errors for which tables are made. They then take about 4 MB.
const MOST_ERRORS: usize = 128;

#[derive(Clone, Copy, Default)]
#[repr(align(64))]
struct Elements([u16; LANES]);

/// A map from digits to elements.
struct Linear {
    digits: usize,
    /// For each `LANES` outputs, each digit, and each of its values.
    rows: Vec<[Elements; 16]>,
}

impl Linear {
    /// `image(digit, bit, output)` is what that bit of that digit adds to that output.
    fn new(digits: usize, outputs: usize, image: impl Fn(usize, usize, usize) -> u16) -> Self {
        let mut rows = vec![[Elements::default(); 16]; outputs.div_ceil(LANES) * digits];
        for (index, row) in rows.iter_mut().enumerate() {
            for bit in 0..4 {
                let added: [u16; LANES] = std::array::from_fn(|lane| {
                    image(index % digits, bit, index / digits * LANES + lane)
                });
                for lower in 0..1 << bit {
                    row[1 << bit | lower].0 = std::array::from_fn(|i| row[lower].0[i] ^ added[i]);
                }
            }
        }
        Self { digits, rows }
    }

    /// Gives `take` each `LANES` outputs, with the number of the first. Missing digits are zeros.
    #[inline(always)]
    fn apply(&self, digits: &[u8], mut take: impl FnMut(usize, &[u16; LANES])) {
        for (index, rows) in self.rows.chunks_exact(self.digits).enumerate() {
            let mut sum = [0; LANES];
            for (row, &digit) in rows.iter().zip(digits) {
                let row = row[usize::from(digit) % 16].0;
                for lane in 0..LANES {
                    sum[lane] ^= row[lane];
                }
            }
            take(index * LANES, &sum);
        }
    }
}

/// The tables of one code.
pub(crate) struct Tables {
    syndromes: Linear,
    /// What moves each syndrome on by a block.
    syndrome_factors: Vec<u16>,
    roots: Linear,
    /// What moves each of a locator's terms on by a block.
    root_factors: Vec<u16>,
}

/// How a word's digits stand for a polynomial.
#[derive(Clone, Copy)]
pub(crate) enum Digits {
    /// A digit is four coefficients of one bit.
    Bits,
    /// A coefficient is an element, in as many digits as it needs.
    Elements,
}

impl Tables {
    /// For syndromes at α to each of `exponents`, and for locators of up to `errors` powers of
    /// α^`step`.
    fn new(field: &Field, digits: Digits, exponents: &[usize], errors: usize, step: usize) -> Self {
        let (order, each) = (field.order(), field.bits().div_ceil(4));
        let element = |digit: usize, bit: usize| (1 << (4 * (digit % each) + bit) & order) as u16;
        let (count, powers) = match digits {
            Digits::Bits => (DIGITS, 4 * DIGITS),
            Digits::Elements => (DIGITS / each * each, DIGITS / each),
        };
        let syndrome = |digit: usize, bit: usize, output: usize| {
            let exponent = exponents.get(output).copied().unwrap_or(0);
            match digits {
                Digits::Bits => field.power(exponent * (4 * digit + bit)),
                Digits::Elements => {
                    field.multiply(element(digit, bit), field.power(exponent * (digit / each)))
                }
            }
        };
        let back = |term: usize, power: usize| {
            field.power((order - step % order) * (term * power % order))
        };
        let value =
            |digit, bit, power| field.multiply(element(digit, bit), back(digit / each, power));
        Self {
            syndromes: Linear::new(count, exponents.len(), syndrome),
            syndrome_factors: exponents
                .iter()
                .map(|exponent| field.power(exponent * powers))
                .collect(),
            roots: Linear::new((errors + 1) * each, POWERS, value),
            root_factors: (0..=errors).map(|term| back(term, POWERS)).collect(),
        }
    }

    /// The syndromes of the word with these `digits`, lowest power first.
    pub fn syndromes(&self, simd: Simd, field: &Field, digits: &[u8]) -> Vec<u16> {
        let count = self.syndrome_factors.len();
        let mut sums = vec![0; count.next_multiple_of(LANES)];
        for block in digits.chunks(self.syndromes.digits).rev() {
            for (sum, &factor) in sums.iter_mut().zip(&self.syndrome_factors) {
                *sum = field.multiply(*sum, factor);
            }
            simd.vectorise(
                #[inline(always)]
                || {
                    self.syndromes.apply(block, |first, values| {
                        sums[first..][..LANES]
                            .iter_mut()
                            .zip(values)
                            .for_each(|(sum, value)| *sum ^= value);
                    });
                },
            );
        }
        sums.truncate(count);
        sums
    }

    /// As [`Locator::powers`].
    pub fn powers(
        &self,
        simd: Simd,
        field: &Field,
        locator: &Locator,
        n: usize,
    ) -> Option<Vec<usize>> {
        let mut terms = locator.coefficients[..=locator.length].to_vec();
        let mut powers = Vec::with_capacity(locator.length);
        for block in (0..n).step_by(POWERS) {
            if powers.len() == locator.length {
                break;
            }
            let digits = digits_of(field, terms.iter().copied());
            simd.vectorise(
                #[inline(always)]
                || {
                    self.roots.apply(&digits, |first, values| {
                        let mut zeros = 0_u32;
                        for (lane, &value) in values.iter().enumerate() {
                            zeros |= u32::from(value == 0) << lane;
                        }
                        while zeros != 0 {
                            let power = block + first + zeros.trailing_zeros() as usize;
                            powers.extend((power < n).then_some(power));
                            zeros &= zeros - 1;
                        }
                    });
                },
            );
            for (term, &factor) in terms.iter_mut().zip(&self.root_factors) {
                *term = field.multiply(*term, factor);
            }
        }
        (powers.len() == locator.length).then_some(powers)
    }
}

/// The digits of `elements`, in their order, each from its low end.
pub(crate) fn digits_of(field: &Field, elements: impl ExactSizeIterator<Item = u16>) -> Vec<u8> {
    fn split<const EACH: usize>(elements: impl ExactSizeIterator<Item = u16>) -> Vec<u8> {
        let digits = |element: u16| std::array::from_fn(|at| (element >> (4 * at)) as u8 & 15);
        elements.map(digits).collect::<Vec<[u8; EACH]>>().into_flattened()
    }
    match field.bits().div_ceil(4) {
        1 => split::<1>(elements),
        2 => split::<2>(elements),
        3 => split::<3>(elements),
        _ => split::<4>(elements),
    }
}

/// A spec's tables, made when they are first needed. They are no part of its identity.
#[derive(Clone, Default)]
pub(crate) struct Lazy(Arc<OnceLock<Tables>>);

impl Lazy {
    /// The tables that [`Tables::new`] makes, unless they would be too large.
    pub fn get(
        &self,
        field: &Field,
        digits: Digits,
        exponents: impl Iterator<Item = usize>,
        errors: usize,
        step: usize,
    ) -> Option<&Tables> {
        let make = || Tables::new(field, digits, &Vec::from_iter(exponents), errors, step);
        (errors <= MOST_ERRORS).then(|| self.0.get_or_init(make))
    }
}

impl PartialEq for Lazy {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Eq for Lazy {}

impl fmt::Debug for Lazy {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("..")
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Rng, codes::gf::usual_polynomial};
    use rand::{Rng as _, SeedableRng, seq::index};

    #[test]
    fn tables_equal_the_definitions_in_every_field_and_instruction_set() {
        let rng = &mut Rng::seed_from_u64(1);
        for (bits, simd) in (3..=16).flat_map(|bits| Simd::available().map(move |it| (bits, it))) {
            let field = Field::new(usual_polynomial(bits)).unwrap();
            let (order, step) = (field.order(), 1 << rng.random_range(0..3));
            let n = order.min(rng.random_range(500..900));
            let exponents: Vec<usize> = (0..40).map(|_| rng.random_range(0..order)).collect();
            for (digits, most) in [(Digits::Bits, 1), (Digits::Elements, order as u16)] {
                let word: Vec<u16> = (0..n).map(|_| rng.random_range(0..=most)).collect();
                let given = match digits {
                    Digits::Bits => Vec::from_iter(
                        word.chunks(4)
                            .map(|bits| bits.iter().rev().fold(0, |x, &bit| 2 * x + bit as u8)),
                    ),
                    Digits::Elements => digits_of(&field, word.iter().copied()),
                };
                let at = |&exponent: &usize| {
                    word.iter()
                        .rev()
                        .fold(0, |sum, &c| field.multiply(sum, field.power(exponent)) ^ c)
                };
                let tables = Tables::new(&field, digits, &exponents, 5, step);
                assert_eq!(
                    tables.syndromes(simd, &field, &given),
                    Vec::from_iter(exponents.iter().map(at))
                );

                let mut powers = index::sample(rng, n, 5).into_vec();
                powers.sort_unstable();
                let coefficients = field.with_roots(powers.iter().map(|power| power * step));
                let locator = Locator { coefficients, length: 5 };
                assert_eq!(tables.powers(simd, &field, &locator, powers[4]), None);
                assert_eq!(tables.powers(simd, &field, &locator, n), Some(powers));
            }
        }
    }
}
