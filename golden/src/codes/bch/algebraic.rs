//! Hard-decision decoding: syndromes, an error locator, and a search for its roots.

use super::Spec;
use crate::codes::gf::Field;

/// A polynomial whose roots are α^-p for each power x^p that is wrong. The lowest power comes first.
pub(super) struct Locator {
    coefficients: Vec<u16>,
    /// How many errors it stands for, which may exceed its degree.
    length: usize,
}

/// Finds a locator from the syndromes S1 to S2t.
pub(super) type Solver = fn(&Field, &[u16]) -> Locator;

/// The indices of the wrong bits, if a codeword lies within t of `word`.
pub(super) fn errors(spec: &Spec, word: &[u8], solve: Solver) -> Option<Vec<usize>> {
    let (field, n) = (spec.field(), spec.n());
    let Locator { coefficients, length } = solve(field, &syndromes(spec, word));
    if length > spec.correctable() {
        return None;
    }
    let mut values = vec![0; n];
    for (i, &coefficient) in coefficients.iter().enumerate().take(length + 1) {
        field.add_progression(&mut values, coefficient, (field.order() - i) % field.order());
    }
    let wrong: Vec<usize> = (0..n).filter(|&index| values[n - 1 - index] == 0).collect();
    (wrong.len() == length).then_some(wrong)
}

/// The word's values at α^1 to α^2t.
fn syndromes(spec: &Spec, word: &[u8]) -> Vec<u16> {
    let field = spec.field();
    let mut odd = vec![0; spec.correctable()];
    for (power, _) in word.iter().rev().enumerate().filter(|(_, bit)| **bit != 0) {
        field.add_progression(&mut odd, field.power(power), 2 * power % field.order());
    }
    let mut all = Vec::with_capacity(2 * odd.len());
    for (half, &value) in odd.iter().enumerate() {
        all.push(value);
        all.push(field.multiply(all[half], all[half]));
    }
    all
}

/// How far `locator` is from predicting the last of `syndromes`.
fn discrepancy(field: &Field, locator: &[u16], syndromes: &[u16]) -> u16 {
    locator.iter().zip(syndromes.iter().rev()).fold(0, |sum, (&a, &b)| sum ^ field.multiply(a, b))
}

/// Massey's shift-register synthesis: a step for every syndrome, with division.
pub(super) fn massey(field: &Field, syndromes: &[u16]) -> Locator {
    let mut locator = vec![0; syndromes.len() + 1];
    locator[0] = 1;
    let (mut length, mut earlier, mut earlier_miss, mut gap) = (0, vec![1], 1, 0);
    for step in 0..syndromes.len() {
        gap += 1;
        let miss = discrepancy(field, &locator[..=length], &syndromes[..=step]);
        if miss == 0 {
            continue;
        }
        let before = locator[..=length].to_vec();
        let scale = field.multiply(miss, field.inverse(earlier_miss));
        locator[gap..].iter_mut().zip(&earlier).for_each(|(a, &b)| *a ^= field.multiply(scale, b));
        if 2 * length <= step {
            (length, earlier, earlier_miss, gap) = (step + 1 - length, before, miss, 0);
        }
    }
    Locator { coefficients: locator, length }
}

/// The cores' form: t steps, no division, and only t + 1 coefficients.
pub(super) fn inversion_free(field: &Field, syndromes: &[u16]) -> Locator {
    let t = syndromes.len() / 2;
    let (mut locator, mut helper) = (vec![0; t + 1], vec![0; t + 1]);
    (locator[0], helper[1]) = (1, 1);
    let (mut length, mut scale) = (0, 1);
    for step in 0..t {
        let miss = discrepancy(field, &locator, &syndromes[..=2 * step]);
        let grows = miss != 0 && length <= step;
        for i in (0..=t).rev() {
            locator[i] = field.multiply(scale, locator[i]) ^ field.multiply(miss, helper[i]);
            helper[i] = i.checked_sub(2).map_or(0, |i| if grows { locator[i] } else { helper[i] });
        }
        if grows {
            (length, scale) = (2 * step + 1 - length, miss);
        }
    }
    Locator { coefficients: locator, length }
}
