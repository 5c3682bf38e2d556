//! Test streams for the searcher, with everything that can befall a frame.

use crate::cores::Stimulus;
use chipwright_golden::{
    Code, Rng, bits,
    codes::marker::{IDLE_VALUES, SLIP_VALUES, Spec},
    stream::Beat,
};
use rand::{Rng as _, seq::index};

/// Values of any size with these signs.
fn beats(spec: &Spec, signs: &[u8], rng: &mut Rng) -> Vec<Beat> {
    let sign_bit = spec.quantiser().bits() - 1;
    let wire = |&sign: &u8| u64::from(sign) << sign_bit | rng.random_range(0..1_u64 << sign_bit);
    Beat::frame(signs.iter().map(wire))
}

/// The marker with `errors` wrong bits.
fn marker(spec: &Spec, errors: usize, inverted: bool, rng: &mut Rng) -> Vec<u8> {
    let mut word = spec.lead().split_off(spec.preamble());
    index::sample(rng, word.len(), errors.min(word.len())).iter().for_each(|at| word[at] ^= 1);
    word.into_iter().map(|bit| bit ^ u8::from(inverted)).collect()
}

/// What follows a marker: random bits, perhaps with an idle stretch or a false marker.
fn body(spec: &Spec, rng: &mut Rng) -> Vec<u8> {
    let mut body = bits::random(spec.span(), rng);
    let near = body.len().min(2 * SLIP_VALUES);
    let from =
        if rng.random() { rng.random_range(0..near) } else { rng.random_range(0..body.len()) };
    let patch: Vec<u8> = match rng.random_range(0..6) {
        0 | 1 => marker(spec, rng.random_range(0..=spec.tolerance() + 1), rng.random(), rng),
        2 | 3 => {
            let length = IDLE_VALUES + rng.random_range(0..20);
            bits::random(8, rng).into_iter().cycle().take(length).collect()
        }
        _ => Vec::new(),
    };
    body[from..].iter_mut().zip(patch).for_each(|(bit, patch)| *bit = patch);
    body
}

/// Frames whose markers are good, weak or missing, and which slip, turn over or pause.
fn troubled(spec: &Spec, frames: usize, rng: &mut Rng) -> Vec<u8> {
    let (mut signs, mut inverted) = (Vec::new(), rng.random());
    for _ in 0..frames {
        let gap = match rng.random_range(0..16) {
            0 | 1 => rng.random_range(1..=SLIP_VALUES + 2),
            2 => rng.random_range(1..=4 * spec.period()),
            3 => {
                signs.truncate(
                    signs.len().saturating_sub(rng.random_range(1..=2 * spec.word_bits())),
                );
                0
            }
            4..10 if spec.is_variable() => {
                signs.truncate(signs.len().saturating_sub(rng.random_range(0..=spec.span())));
                0
            }
            _ => 0,
        };
        signs.extend(bits::random(gap, rng));
        let (wrong, phase) = (rng.random_range(0.0..0.4), rng.random_range(0..2));
        signs.extend(
            (phase..)
                .take(spec.preamble())
                .map(|at: usize| at as u8 & 1 ^ u8::from(rng.random_bool(wrong))),
        );
        let errors = match rng.random_range(0..8) {
            0..=3 => rng.random_range(0..=spec.tolerance()),
            4 => spec.tolerance(),
            5 => rng.random_range(spec.tolerance()..=spec.due_tolerance() + 1),
            _ => rng.random_range(spec.due_tolerance()..=spec.word_bits() / 2),
        };
        inverted ^= rng.random_ratio(1, 5);
        signs.extend(marker(spec, errors, inverted, rng));
        signs.extend(body(spec, rng));
    }
    signs
}

/// One frame with nothing wrong.
pub(super) fn one_frame(spec: &Spec, rng: &mut Rng) -> Vec<Beat> {
    beats(spec, &[spec.lead(), bits::random(spec.span(), rng)].concat(), rng)
}

pub(super) fn of_kind(spec: &Spec, kind: Stimulus, rng: &mut Rng) -> Vec<Beat> {
    if kind == Stimulus::Clean {
        return one_frame(spec, rng);
    }
    let frames = rng.random_range(1..=(4000 / spec.period()).clamp(4, 16));
    let mut signs = troubled(spec, frames, rng);
    if kind == Stimulus::WrongLength {
        // It starts and ends anywhere, and often just within a marker.
        let lost = if rng.random() { spec.span() + rng.random_range(0..3) } else { 0 };
        signs.truncate(signs.len().saturating_sub(lost.max(rng.random_range(0..spec.span()))));
        signs.drain(..signs.len().min(rng.random_range(0..3) + spec.preamble()));
        signs.push(rng.random_range(0..2));
    }
    beats(spec, &signs, rng)
}

/// A stream that takes the position through many of its bits.
pub(super) fn long(spec: &Spec, rng: &mut Rng) -> Vec<Beat> {
    let signs = troubled(spec, (1_100_000 / spec.period()).max(2), rng);
    beats(spec, &signs, rng)
}
