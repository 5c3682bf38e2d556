//! A short, seeded search, for every run of the tests. `scripts/fuzz` makes a long and guided one.

use chipwright_fuzz::PARSERS;
use chipwright_golden::Rng;
use rand::{Rng as _, SeedableRng, seq::IndexedRandom};
use std::panic::catch_unwind;

const TRIES: usize = 1500;
const TOKENS: [&str; 14] = [
    "0",
    "-1",
    "99999999999999999999",
    "18446744073709551615",
    "1e308",
    "nan",
    "\"",
    "'",
    "\n",
    "\\n",
    ",",
    "[",
    "é",
    "\0",
];

fn mangle(bytes: &mut Vec<u8>, other: &[u8], rng: &mut Rng) {
    let at = rng.random_range(0..=bytes.len());
    let digits = bytes[at..].iter().take_while(|byte| byte.is_ascii_digit()).count();
    let end = bytes.len().min(at + rng.random_range(0..8));
    let from = rng.random_range(0..other.len());
    let (range, new) = match rng.random_range(0..4) {
        0 => (at..at + digits, TOKENS.choose(rng).unwrap().as_bytes().to_vec()),
        1 => (at..end, Vec::new()),
        2 => (at..end, (at..end).map(|_| rng.random()).collect()),
        _ => (at..at, other[from..].iter().copied().take(rng.random_range(1..40)).collect()),
    };
    bytes.splice(range, new);
}

#[test]
fn good_inputs_are_read_and_mangled_ones_never_panic() {
    for parser in PARSERS {
        let (seeds, rng, mut refused) = ((parser.seeds)(), &mut Rng::seed_from_u64(1), 0);
        for seed in &seeds {
            assert_eq!((parser.read)(seed), Ok(()), "{}", String::from_utf8_lossy(seed));
        }
        let tries = if parser.name == "experiment" { TRIES / 10 } else { TRIES };
        for _ in 0..tries {
            let mut bytes = seeds.choose(rng).unwrap().clone();
            for _ in 0..rng.random_range(1..4) {
                mangle(&mut bytes, seeds.choose(rng).unwrap(), rng);
            }
            let outcome = catch_unwind(|| (parser.read)(&bytes));
            let shown = String::from_utf8_lossy(&bytes);
            refused += usize::from(
                outcome.unwrap_or_else(|_| panic!("{}: {shown:?}", parser.name)).is_err(),
            );
        }
        assert!((1..tries).contains(&refused), "{} refused {refused} of {tries}", parser.name);
    }
}
