//! The BCH, repetition and interleaver cores, in configurations that no preset has.

mod common;

use chipwright_catalog::Request;
use chipwright_golden::{Decoded, Rng, bits, codes::bch::Spec, engine::Engine};
use rand::{SeedableRng, seq::index};

fn bch(n: usize, info: usize, arch: &str) -> Request {
    Request::named("bch").with("n", n).with("info", info).with("arch", arch)
}

fn passes_the_suite(request: &Request, core: &str, frames: usize) {
    common::passes(&request.core(core).unwrap(), frames, 7);
}

/// Decodes `sent` in Verilog with each of `patterns` flipped. The expectation needs no decoder.
fn corrects(request: &Request, patterns: impl Iterator<Item = Vec<usize>>) {
    let selection = request.select().unwrap();
    let (spec, rng) = (selection.spec::<Spec>(), &mut Rng::seed_from_u64(1));
    let mut decoder = selection.decoder(Engine::Rtl).unwrap();
    let mut patterns = patterns.peekable();
    while patterns.peek().is_some() {
        let message = bits::random(spec.info(), rng);
        let sent = selection.code.encode(&message).unwrap();
        let batch: Vec<Vec<usize>> = patterns.by_ref().take(256).collect();
        let received = |wrong: &Vec<usize>| -> Vec<f32> {
            (0..spec.n()).map(|i| bits::antipodal(sent[i] ^ u8::from(wrong.contains(&i)))).collect()
        };
        let words: Vec<Vec<f32>> = batch.iter().map(received).collect();
        let frames: Vec<&[f32]> = words.iter().map(Vec::as_slice).collect();
        let results = decoder.decode_batch(&frames).unwrap();
        for ((wrong, word), decoded) in batch.iter().zip(&words).zip(results) {
            let hard: Vec<u8> = word.iter().map(|&value| u8::from(value < 0.0)).collect();
            if wrong.len() <= spec.correctable() {
                let corrected = wrong.len();
                assert_eq!(decoded, Decoded { bits: message.clone(), corrected, failed: false });
            } else if decoded.failed {
                assert_eq!((&decoded.bits[..], decoded.corrected), (&hard[..spec.info()], 0));
            } else {
                let other = selection.code.encode(&decoded.bits).unwrap();
                let distance = other.iter().zip(&hard).filter(|(a, b)| a != b).count();
                assert!(distance == decoded.corrected && distance <= spec.correctable());
            }
        }
    }
}

/// Every set of at most `most` of `n` positions.
fn every_pattern(n: usize, most: usize) -> impl Iterator<Item = Vec<usize>> {
    let mut pending = vec![Vec::new()];
    std::iter::from_fn(move || {
        let pattern: Vec<usize> = pending.pop()?;
        let first = pattern.last().map_or(0, |last| last + 1);
        let longer = (first..n).map(|next| [&pattern[..], &[next]].concat());
        pending.extend(longer.take_while(|_| pattern.len() < most));
        Some(pattern)
    })
}

fn every_weight(n: usize, most: usize, each: usize) -> impl Iterator<Item = Vec<usize>> {
    let mut rng = Rng::seed_from_u64(2);
    (0..(most + 1) * each).map(move |i| index::sample(&mut rng, n, i / each).into_vec())
}

#[test]
fn both_decoders_get_every_word_of_length_15_right() {
    for arch in ["fast", "small"] {
        passes_the_suite(&bch(15, 5, arch), "decoder", 64);
        corrects(&bch(15, 5, arch), every_pattern(15, 15));
    }
}

#[test]
fn both_decoders_correct_every_weight_to_30_and_own_up_beyond() {
    corrects(&Request::named("bch-255-63"), every_weight(255, 40, 20));
    let small = Request::named("bch-255-63").with("arch", "small");
    passes_the_suite(&small, "decoder", 8);
    corrects(&small, every_weight(255, 40, 2));
}

#[test]
fn the_shortest_and_a_shortened_code_pass_the_suite() {
    passes_the_suite(&bch(5, 1, "fast"), "encoder", 64);
    passes_the_suite(&bch(5, 1, "fast"), "decoder", 64);
    passes_the_suite(&bch(600, 560, "fast").with("soft-bits", 4), "decoder", 32);
    passes_the_suite(&bch(13, 9, "small"), "decoder", 64);
}

#[test]
fn wide_cores_pass_the_suite_when_no_length_fills_its_final_beat() {
    // In the second, the parity fits into the message's final beat.
    for code in [bch(63, 39, "fast").with("lanes", 5), bch(28, 23, "small").with("lanes", 11)] {
        let code = code.with("soft-bits", 2);
        passes_the_suite(&code, "encoder", 32);
        passes_the_suite(&code, "decoder", 32);
    }
    corrects(&Request::named("bch-4200-4096"), every_weight(4200, 10, 8));
}

#[test]
#[ignore = "takes minutes"]
fn sweep_long_and_wide_codes() {
    let codes = [(5, 1, 4), (255, 30, 32), (1023, 1, 32), (2000, 5, 3), (4200, 8, 32)];
    for (n, t, lanes) in codes.into_iter().chain([(48600, 12, 16), (33000, 2, 1)]) {
        let code = Request::named("bch").with("n", n).with("correct", t).with("lanes", lanes);
        passes_the_suite(&code, "encoder", 12);
        for arch in ["fast", "small"] {
            let code = code.clone().with("arch", arch);
            passes_the_suite(&code, "decoder", 12);
            corrects(&code, every_weight(n, t + 2, 2));
        }
    }
}

#[test]
fn odd_repetitions_and_interleavers_pass_the_suite() {
    let hard = Request::named("repeat").with("copies", 3).with("soft-bits", 1);
    passes_the_suite(&hard, "combiner", 64);
    let odd = Request::named("interleave").with("n", 5).with("codewords", 3);
    passes_the_suite(&odd, "deinterleaver", 64);
}

#[test]
#[ignore = "takes many minutes"]
fn sweep_every_correctable_pattern_of_length_15_and_31_in_verilog() {
    let codes = [(15, 11, 15), (15, 7, 15), (15, 1, 15), (31, 26, 2), (31, 21, 3), (31, 16, 4)];
    for (n, info, most) in codes.into_iter().chain([(31, 11, 5)]) {
        for arch in ["fast", "small"] {
            passes_the_suite(&bch(n, info, arch), "decoder", 64);
            corrects(&bch(n, info, arch), every_pattern(n, most));
        }
    }
    // The small core would need three thousand million clocks for this one.
    corrects(&bch(31, 6, "fast"), every_pattern(31, 7));
}

#[test]
#[ignore = "takes many minutes"]
fn sweep_every_field() {
    for (n, t) in [(6, 1), (16, 2), (63, 15), (64, 4), (127, 10), (200, 12), (511, 8), (1023, 40)] {
        let code = Request::named("bch").with("n", n).with("correct", t);
        passes_the_suite(&code, "encoder", 32);
        for arch in ["fast", "small"] {
            let code = code.clone().with("arch", arch);
            passes_the_suite(&code, "decoder", 32);
            corrects(&code, every_weight(n, t + 3, 3));
        }
    }
}
