//! The key equation, and the search for its solution's roots.

use super::field::Field;

/// A polynomial that is zero at β^-p for each power x^p of a word that is wrong or erased.
pub(crate) struct Locator {
    /// Lowest power first.
    pub coefficients: Vec<u16>,
    /// How many positions it stands for, which may exceed its degree.
    pub length: usize,
}

/// The coefficient of the product of two polynomials whose power is that of the last of `series`.
pub(crate) fn product_term(field: &Field, polynomial: &[u16], series: &[u16]) -> u16 {
    polynomial.iter().zip(series.iter().rev()).fold(0, |sum, (&a, &b)| sum ^ field.multiply(a, b))
}

impl Locator {
    /// Massey's shift-register synthesis, begun from the `erased` positions, each given as β^p.
    /// There are no more of those than `syndromes`.
    pub fn solve(field: &Field, syndromes: &[u16], erased: &[u16]) -> Self {
        let mut locator = vec![0; syndromes.len() + 1];
        locator[0] = 1;
        for (degree, &position) in erased.iter().enumerate() {
            for i in (0..=degree).rev() {
                locator[i + 1] ^= field.multiply(locator[i], position);
            }
        }
        let mut length = erased.len();
        let (mut earlier, mut earlier_miss, mut gap) = (locator[..=length].to_vec(), 1, 0);
        let mut before = Vec::with_capacity(locator.len());
        for step in erased.len()..syndromes.len() {
            gap += 1;
            let miss = product_term(field, &locator[..=length], &syndromes[..=step]);
            if miss == 0 {
                continue;
            }
            locator[..=length].clone_into(&mut before);
            let scale = field.multiply(miss, field.inverse(earlier_miss));
            for (coefficient, &term) in locator[gap..].iter_mut().zip(&earlier) {
                *coefficient ^= field.multiply(scale, term);
            }
            if 2 * length <= step + erased.len() {
                length = step + 1 + erased.len() - length;
                std::mem::swap(&mut earlier, &mut before);
                (earlier_miss, gap) = (miss, 0);
            }
        }
        Self { coefficients: locator, length }
    }

    /// The powers below `n` that it stands for, lowest first, where β is α^`step`. If they are fewer
    /// than its length, no codeword is near.
    pub fn powers(&self, field: &Field, n: usize, step: usize) -> Option<Vec<usize>> {
        let (mut values, order) = (vec![0; n], field.order());
        for (i, &coefficient) in self.coefficients.iter().enumerate().take(self.length + 1) {
            field.add_progression(&mut values, coefficient, (order - i * step % order) % order);
        }
        let powers: Vec<usize> = (0..n).filter(|&power| values[power] == 0).collect();
        (powers.len() == self.length).then_some(powers)
    }
}
