//! Correlators for codebooks that no preset has, against the suite and a brute-force search.

use chipwright_catalog::Request;
use chipwright_cosim::{Options, Script, check};
use chipwright_golden::{
    Rng,
    stream::{Beat, Payload},
};
use rand::{Rng as _, SeedableRng, seq::SliceRandom};

/// Random distinct words, of which at least `pairs` have their complement too.
fn codebook(count: usize, chips: usize, pairs: usize, rng: &mut Rng) -> Vec<u64> {
    let (mask, mut words) = (u64::MAX >> (64 - chips), Vec::new());
    while words.len() < count {
        let word = rng.random::<u64>() & mask;
        if !words.contains(&word) {
            words.extend(
                (words.len() < 2 * pairs).then_some(!word & mask).into_iter().chain([word]),
            );
        }
    }
    words.shuffle(rng);
    words
}

fn try_codebook([count, chips, pairs, soft_bits]: [usize; 4], arch: &str, rng: &mut Rng) {
    let words = codebook(count, chips, pairs, rng);
    let row = |word: &u64| {
        (0..chips).map(|chip| (word >> chip & 1).to_string()).collect::<String>() + "\n"
    };
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, words.iter().map(row).collect::<String>()).unwrap();
    let code = Request::named("block").with("codebook", file.path().display());
    let core = code.with("arch", arch).with("soft-bits", soft_bits).core("correlator").unwrap();
    let case = format!("{count} words, {chips} chips, {pairs} pairs, {soft_bits} bits, {arch}");

    let options = Options { script: Script { frames: Script::ROUND, seed: 4 }, wave: None };
    assert_eq!(check(&core.library().unwrap(), &core, &options).unwrap().mismatch, None, "{case}");

    let mut stream = core.stream().unwrap();
    for trial in 0..200 {
        // Small values make ties.
        let top = if trial % 2 == 0 { 1 } else { 1 << (soft_bits - 1) };
        let wires: Vec<i64> = (0..chips).map(|_| rng.random_range(-top..top)).collect();
        let value = |chip: usize| if soft_bits == 1 { wires[chip] | 1 } else { wires[chip] };
        let correlation = |word: u64| -> i64 {
            (0..chips).map(|c| value(c) * (1 - 2 * (word >> c & 1) as i64)).sum()
        };
        let mut ranking: Vec<(i64, u64)> =
            words.iter().map(|&word| -correlation(word)).zip(0..).collect();
        ranking.sort_unstable();
        let lanes = wires.chunks(if arch == "fast" { chips } else { 1 });
        let frame = Beat::frame(
            lanes.map(|it| Payload::from_lanes(soft_bits, it.iter().map(|&v| v as u64))),
        );
        let expected = Beat {
            data: ranking[0].1.into(),
            user: (ranking[1].0 - ranking[0].0) as u64 / 2,
            last: true,
        };
        assert_eq!(stream.exchange(&[frame]).unwrap(), [[expected]], "{case}");
    }
}

#[test]
fn odd_codebooks_decode_as_a_brute_force_search_does() {
    let rng = &mut Rng::seed_from_u64(1);
    for shape in [[3, 7, 1, 2], [11, 5, 3, 1], [23, 9, 0, 8], [4, 2, 2, 3]] {
        for arch in ["small", "fast"] {
            try_codebook(shape, arch, rng);
        }
    }
}

#[test]
#[ignore = "takes minutes"]
fn sweep_codebooks_up_to_the_limits() {
    let rng = &mut Rng::seed_from_u64(2);
    let mut shapes = vec![[256, 64, 0, 8], [256, 8, 128, 4], [2, 64, 1, 8], [2, 2, 0, 1]];
    for _ in 0..16 {
        let chips = rng.random_range(2..=20);
        let count = rng.random_range(2..=(1usize << chips).min(40));
        shapes.push([
            count,
            chips,
            rng.random_range(0..=count / 2).min(rng.random_range(0..5)),
            rng.random_range(1..=8),
        ]);
    }
    for shape in shapes {
        for arch in ["small", "fast"] {
            try_codebook(shape, arch, rng);
        }
    }
}
