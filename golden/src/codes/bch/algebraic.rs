//! Hard-decision decoding: syndromes, an error locator, and a search for its roots.

use super::Spec;
use crate::codes::{
    gf::{Field, Locator, product_term},
    lanes::Simd,
};

/// Finds a locator from the syndromes S1 to S2t.
pub(super) type Solver = fn(&Field, &[u16]) -> Locator;

/// The indices of the wrong bits, if a codeword lies within t of `word`.
pub(super) fn errors(spec: &Spec, word: &[u8], solve: Solver) -> Option<Vec<usize>> {
    let (field, n) = (spec.field(), spec.n());
    let locator = solve(field, &syndromes(spec, word));
    if locator.length > spec.correctable() {
        return None;
    }
    let powers = match spec.tables() {
        Some(tables) => tables.powers(Simd::best(), field, &locator, n),
        None => locator.powers(field, n, 1),
    };
    Some(powers?.into_iter().rev().map(|power| n - 1 - power).collect())
}

/// The word's values at α^1, α^3 and so on.
fn odd_syndromes(spec: &Spec, word: &[u8]) -> Vec<u16> {
    let field = spec.field();
    if let Some(tables) = spec.tables() {
        let (first, fours) = word.as_rchunks();
        // The product gathers the low bits of four bytes in its top byte, the first on top.
        let digit = |&bits| (u32::from_be_bytes(bits).wrapping_mul(0x0102_0408) >> 24) as u8;
        let top = first.iter().fold(0, |digit, bit| digit << 1 | bit);
        let digits: Vec<u8> = fours.iter().rev().map(digit).chain([top]).collect();
        return tables.syndromes(Simd::best(), field, &digits);
    }
    let mut odd = vec![0; spec.correctable()];
    for (power, _) in word.iter().rev().enumerate().filter(|(_, bit)| **bit != 0) {
        field.add_progression(&mut odd, field.power(power), 2 * power % field.order());
    }
    odd
}

/// The word's values at α^1 to α^2t.
fn syndromes(spec: &Spec, word: &[u8]) -> Vec<u16> {
    let (field, odd) = (spec.field(), odd_syndromes(spec, word));
    let mut all = Vec::with_capacity(2 * odd.len());
    for (half, &value) in odd.iter().enumerate() {
        all.push(value);
        all.push(field.multiply(all[half], all[half]));
    }
    all
}

/// The textbook's form, which Reed-Solomon codes use too.
pub(super) fn massey(field: &Field, syndromes: &[u16]) -> Locator {
    Locator::solve(field, syndromes, &[])
}

/// The form of the cores with one lane: t steps, no division, and only t + 1 coefficients.
pub(super) fn inversion_free(field: &Field, syndromes: &[u16]) -> Locator {
    let t = syndromes.len() / 2;
    let (mut locator, mut helper) = (vec![0; t + 1], vec![0; t + 1]);
    (locator[0], helper[1]) = (1, 1);
    let (mut length, mut scale) = (0, 1);
    for step in 0..t {
        let miss = product_term(field, &locator, &syndromes[..=2 * step]);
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
