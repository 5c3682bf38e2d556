//! The shared suite, across the space of parameters.

use crate::request;
use chipwright_catalog::Request;
use chipwright_cosim::Script;
use chipwright_golden::{Rng, codes::conv::PRESETS};
use rand::{Rng as _, SeedableRng, seq::IndexedRandom};

fn passes(request: &Request, core: &str) {
    crate::common::passes(&request.core(core).unwrap(), 4 * Script::ROUND, 3);
}

#[test]
fn every_preset_passes_in_both_architectures() {
    for preset in PRESETS {
        for arch in ["fast", "small"] {
            let request = Request::named(preset.name).with("arch", arch);
            passes(&request, "encoder");
            passes(&request, "decoder");
        }
    }
}

#[test]
fn the_corners_pass() {
    for words in [
        "sun-switched interleave=true",
        "sun-switched interleave=true arch=fast soft-bits=1",
        "conv poly=0o13,0o15 feedback=0o13 termination=tail-biting max-frame-bits=20 wrap=4",
        "conv poly=5,7 termination=tail-biting max-frame-bits=1 traceback=3 arch=small",
        "conv poly=0o561,0o753 soft-bits=8 butterflies=4 termination=stream",
    ] {
        passes(&request(words), "encoder");
        passes(&request(words), "decoder");
    }
}

/// Parameters that may or may not be valid.
fn drawn(longest: usize, rng: &mut Rng) -> Request {
    let (k, outputs) =
        (rng.random_range(3..=longest), *[2, 2, 2, 3, 3, 4, 5, 6, 7, 8].choose(rng).unwrap());
    let digits = |count: usize, ones: f64, rng: &mut Rng| -> String {
        (0..count).map(|_| if rng.random_bool(ones) { '1' } else { '0' }).collect()
    };
    let pattern = |rng: &mut Rng| {
        let period = rng.random_range(1..=5);
        (0..outputs).map(|_| digits(period, 0.7, rng)).collect::<Vec<_>>().join(",")
    };
    let taps = |rng: &mut Rng| format!("{:#o}", rng.random_range(1..1_usize << k));
    let generators: Vec<String> = (0..outputs).map(|_| taps(rng)).collect();
    let termination = *["zero", "tail-biting", "stream"].choose(rng).unwrap();
    let mut request = Request::named("conv")
        .with("k", k)
        .with("poly", generators.join(","))
        .with("invert", digits(outputs, 0.3, rng))
        .with("termination", termination)
        .with("soft-bits", rng.random_range(1..=8))
        .with("traceback", rng.random_range(k..=5 * k))
        .with("max-frame-bits", rng.random_range(1..300));
    if termination == "tail-biting" {
        request = request.with("wrap", rng.random_range(k..=5 * k));
    }
    if rng.random_ratio(1, 3) {
        request = request.with("feedback", &generators[0]);
    }
    if rng.random() {
        request = request.with("butterflies", 1 << rng.random_range(0..k - 2));
    }
    match rng.random_range(0..3) {
        0 => request.with("puncture", pattern(rng)),
        1 => request.with("modes", format!("{}:none:{}", pattern(rng), pattern(rng))),
        _ => request,
    }
}

fn sample(count: usize, longest: usize, seed: u64) {
    let rng = &mut Rng::seed_from_u64(seed);
    let valid = std::iter::repeat_with(|| drawn(longest, rng)).filter(|it| it.select().is_ok());
    for request in valid.take(count) {
        passes(&request, "encoder");
        passes(&request, "decoder");
    }
}

#[test]
fn random_parameters_pass() {
    sample(12, 6, 1);
}

#[test]
#[ignore = "compiles 240 cores"]
fn sweep_random_parameters() {
    sample(120, 9, 2);
}
