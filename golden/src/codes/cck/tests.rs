use super::*;
use crate::{Rng, params::Params};
use rand::{Rng as _, SeedableRng};
use std::f32::consts::{FRAC_PI_2, PI};

fn code(symbol_bits: usize) -> Spec {
    Spec::from_params(&Params::default().with("symbol-bits", symbol_bits)).unwrap()
}

fn sent(spec: &Spec, symbol: u64) -> Vec<f32> {
    let message: Vec<u8> = bits::unpack(symbol, spec.symbol_bits).collect();
    spec.encode(&message).unwrap().into_iter().map(bits::antipodal).collect()
}

#[test]
fn every_word_follows_the_formula_of_802_11b() {
    for (width, mapping) in [(8, "802.11b"), (4, "802.11b"), (8, "proposed"), (4, "proposed")] {
        let params = Params::default().with("symbol-bits", width).with("cck-mapping", mapping);
        // Each symbol twice, so that it stands in an even place and an odd one.
        let message: Vec<u8> = (0..2 << width).flat_map(|it| bits::unpack(it / 2, width)).collect();
        let coded = Spec::from_params(&params).unwrap().encode(&message).unwrap();
        let mut p1 = 0.0;
        for (place, (d, chips)) in message.chunks(width).zip(coded.chunks(16)).enumerate() {
            let step = [[0.0, FRAC_PI_2], [3.0 * FRAC_PI_2, PI]][d[0] as usize][d[1] as usize];
            let turn = if place % 2 == 1 && mapping == "802.11b" { PI } else { 0.0 };
            p1 = (p1 + step + turn) % (2.0 * PI);
            let [p2, p3, p4] = match width {
                8 => [2, 4, 6].map(|i| f32::from(2 * d[i] + d[i + 1]) * FRAC_PI_2),
                _ => [f32::from(d[2]) * PI + FRAC_PI_2, 0.0, f32::from(d[3]) * PI],
            };
            let phases = [p2 + p3 + p4, p3 + p4, p2 + p4, p4 + PI, p2 + p3, p3, p2 + PI, 0.0];
            for (phase, chip) in phases.iter().zip(chips.chunks(2)) {
                let chip = Complex32::new(bits::antipodal(chip[0]), bits::antipodal(chip[1]));
                assert!((chip / words::chip(0) - Complex32::cis(p1 + phase)).norm() < 1e-2);
            }
        }
    }
}

#[test]
fn every_fast_decoder_equals_a_search_of_all_codewords() {
    let rng = &mut Rng::seed_from_u64(1);
    for width in [4, 8, 5, 7, 9, 11, 13, 15] {
        let spec = code(width);
        let book: Vec<Vec<f32>> = (0..1 << width).map(|symbol| sent(&spec, symbol)).collect();
        for trial in 0..200 {
            // Small values make ties, so scores are compared.
            let top = if trial % 2 == 0 { 2 } else { 16 };
            let fixed: Vec<i8> = book[0].iter().map(|_| rng.random_range(-top..top)).collect();
            let soft: Vec<f32> = fixed.iter().map(|&value| value.into()).collect();
            let score = |word: &Vec<f32>| word.iter().zip(&soft).map(|(a, b)| a * b).sum::<f32>();
            let best = book.iter().map(score).fold(f32::MIN, f32::max);
            for decoded in [spec.decode_float(&soft), spec.decode_model(&fixed)] {
                assert_eq!(score(&book[bits::pack(&decoded.unwrap().bits) as usize]), best);
            }
        }
    }
}

/// The size of the largest set among `candidates` of which every two are `apart`.
fn largest(mut candidates: u64, apart: &[u64], size: u32, mut record: u32) -> u32 {
    while candidates != 0 && size + candidates.count_ones() > record {
        let next = candidates.trailing_zeros() as usize;
        candidates &= candidates - 1;
        record = largest(candidates & apart[next], apart, size + 1, record);
    }
    record.max(size)
}

#[test]
fn no_choice_of_bases_gives_a_16_chip_code_a_greater_distance() {
    // In channel bits. A word is 8 from itself a quarter turn on, so no code does better than 8.
    let distance = |a: u8, b: u8| {
        let chips = Word { base: a, phase: 0 }.chips();
        let from = |phase| {
            let other = Word { base: b, phase }.chips();
            chips.iter().zip(other).map(|(x, y)| (x - y).norm_sqr()).sum::<f32>() as usize / 4
        };
        (0..4).map(from).min().unwrap()
    };
    let most_beyond = |limit: usize| {
        let row = |a| (0..64).map(|b| u64::from(distance(a, b) > limit) << b).sum();
        let apart: Vec<u64> = (0..64).map(row).collect();
        // All bases are alike, so the set may as well hold the first.
        largest(apart[0], &apart, 1, 0)
    };
    // The even bases of cck16-15 number 32, and those of cck16-13 number 16.
    assert_eq!([most_beyond(4), most_beyond(6)], [16, 8]);
    for (width, expected) in [(15, 4), (13, 6), (11, 8), (9, 8), (7, 8), (5, 8)] {
        let spec = code(width);
        let book: Vec<u64> = (0..1 << width)
            .map(|it| {
                bits::pack(&spec.encode(&bits::unpack(it, width).collect::<Vec<_>>()).unwrap())
            })
            .collect();
        let nearest = |(i, a): (usize, &u64)| book[..i].iter().map(|b| (a ^ b).count_ones()).min();
        assert_eq!(book.iter().enumerate().filter_map(nearest).min(), Some(expected));
    }
}

#[test]
fn lengths_and_parameters_that_no_code_has_are_refused() {
    assert!(code(8).encode(&[0; 12]).is_err() && code(8).encode(&[]).is_err());
    assert!(code(15).decode_float(&[1.0; 16]).is_err() && code(4).decode_model(&[]).is_err());
    let width = |bits: usize| Params::default().with("symbol-bits", bits);
    for params in
        [width(6), width(15).with("cck-mapping", "802.11b"), width(8).with("soft-bits", 1)]
    {
        assert!(Spec::from_params(&params).is_err());
    }
}
