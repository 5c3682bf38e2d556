//! One codeword, as elements of the field.

use super::spec::Spec;
use crate::codes::{
    gf::{Locator, digits_of, product_term},
    lanes::Simd,
};

/// The remainder of `message` · x^(n − k) by the generator, highest power first.
pub(super) fn parity(spec: &Spec, message: &[u16]) -> Vec<u16> {
    let mut word = message.to_vec();
    word.resize(spec.config().n, 0);
    for start in 0..message.len() {
        let [low, high] = spec.multiples(word[start]);
        for ((element, low), high) in word[start + 1..].iter_mut().zip(&low[1..]).zip(&high[1..]) {
            *element ^= low ^ high;
        }
    }
    word.split_off(message.len())
}

fn syndromes(spec: &Spec, word: &[u16]) -> Vec<u16> {
    let (field, first) = (spec.field(), spec.config().first_root);
    if let Some(tables) = spec.tables() {
        return tables.syndromes(
            Simd::best(),
            field,
            &digits_of(field, word.iter().rev().copied()),
        );
    }
    // The word's remainder has the same syndromes, and is far shorter.
    let (message, received) = word.split_at(spec.config().info);
    let remainder = parity(spec, message).into_iter().zip(received).map(|(ours, its)| ours ^ its);
    let mut syndromes = vec![0; spec.parity()];
    for (power, element) in remainder.rev().enumerate() {
        let at_first_root = field.multiply(element, field.power(spec.exponent(power) * first));
        field.add_progression(&mut syndromes, at_first_root, spec.exponent(power));
    }
    syndromes
}

/// What to add at which indices of `word` to make it a codeword, if one lies within
/// 2 × errors + erasures ≤ n − k. `erased` lists indices.
pub(super) fn errors(spec: &Spec, word: &[u16], erased: &[usize]) -> Option<Vec<(usize, u16)>> {
    let (field, n, first) = (spec.field(), word.len(), spec.config().first_root);
    if erased.len() > spec.parity() {
        return None;
    }
    let syndromes = syndromes(spec, word);
    let position = |&index: &usize| field.power(spec.exponent(n - 1 - index));
    let locator = Locator::solve(field, &syndromes, &Vec::from_iter(erased.iter().map(position)));
    if 2 * locator.length > spec.parity() + erased.len() {
        return None;
    }
    let powers = match spec.tables() {
        Some(tables) => tables.powers(Simd::best(), field, &locator, n),
        None => locator.powers(field, n, spec.config().root_step),
    }?;

    // Forney's formula, in which the locator's odd terms stand for its derivative.
    let coefficients = &locator.coefficients[..=locator.length];
    let evaluator: Vec<u16> =
        (0..locator.length).map(|i| product_term(field, coefficients, &syndromes[..=i])).collect();
    let error = |power: usize| {
        let exponent = spec.inverse_exponent(power);
        let above =
            field.multiply(field.evaluate(&evaluator, exponent), field.power(exponent * first));
        let odd =
            field.evaluate(coefficients.iter().skip(1).step_by(2), 2 * exponent % field.order());
        let below = field.multiply(odd, field.power(exponent));
        (n - 1 - power, field.multiply(above, field.inverse(below)))
    };
    Some(powers.into_iter().map(error).collect())
}
