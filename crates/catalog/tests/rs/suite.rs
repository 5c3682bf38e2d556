//! The cores against their cycle models, and against the messages that were sent.

use crate::{
    damage::{damaged, mixes},
    request,
};
use chipwright_catalog::Request;
use chipwright_golden::{
    Code, Decoded, Rng, bits,
    codes::{gf::Field, rs::Spec},
    engine::Engine,
};
use rand::{Rng as _, SeedableRng};

fn passes_the_suite(request: &Request, core: &str, frames: usize) {
    crate::common::passes(&request.core(core).unwrap(), frames, 7);
}

/// Decodes every mix of errors and erasures, back to back. The expectation needs no decoder.
fn corrects_every_mix(request: &Request, engine: Engine, each: usize) {
    let (selection, rng) = (request.select().unwrap(), &mut Rng::seed_from_u64(1));
    let spec = selection.spec::<Spec>();
    let case = |mix| {
        let message = bits::random(spec.default_frame_bits(), rng);
        let sent = spec.encode(&message).unwrap();
        let soft = damaged(spec, &sent, mix, rng);
        let differs = |&(&bit, &value): &(&u8, &f32)| (bit == 1) != (value < 0.0);
        let corrected = sent.iter().zip(&soft).filter(differs).count();
        (soft, Decoded { bits: message, corrected, failed: false })
    };
    let (soft, expected): (Vec<_>, Vec<_>) = mixes(spec).repeat(each).into_iter().map(case).unzip();
    let frames: Vec<&[f32]> = soft.iter().map(Vec::as_slice).collect();
    let decoded = selection.decoder(engine).unwrap().decode_batch(&frames).unwrap();
    assert!(decoded == expected, "{} on {engine}", selection.command_line());
}

/// A code of any field, roots, length and depth.
fn random_code(most_bits: usize, most_parity: usize, rng: &mut Rng) -> Request {
    loop {
        let bits = rng.random_range(3..=most_bits);
        let (order, n) = ((1 << bits) - 1, rng.random_range(3..1_usize << bits));
        let polynomial = rng.random_range(1_usize << bits..2 << bits);
        let code = Request::named("rs")
            .with("n", n)
            .with("info", n - rng.random_range(2..=most_parity.min(n - 1)))
            .with("symbol-bits", bits)
            .with("field-poly", polynomial)
            .with("first-root", rng.random_range(0..order))
            .with("root-step", rng.random_range(1..order))
            .with("depth", if rng.random() { 1 } else { rng.random_range(2..=8) })
            .with("erasures", rng.random::<bool>());
        if Field::new(polynomial).is_some() && code.select().is_ok() {
            return code;
        }
    }
}

#[test]
fn the_model_corrects_every_mix_of_presets_and_of_random_codes() {
    for preset in ["rs-255-223", "ccsds-rs depth=5", "rs-204-188", "rs-63-55"] {
        corrects_every_mix(&request(preset).with("erasures", true), Engine::Model, 2);
    }
    let rng = &mut Rng::seed_from_u64(2);
    (0..60).for_each(|_| corrects_every_mix(&random_code(12, 16, rng), Engine::Model, 1));
}

#[test]
fn the_cores_correct_every_mix_and_pass_the_suite() {
    for code in [
        "ccsds-rs erasures=true arch=small",
        "rs-63-55 erasures=true depth=3",
        "rs n=6 info=1 symbol-bits=3 first-root=2 root-step=5 depth=2 arch=small",
        "rs n=3 info=1 symbol-bits=4 erasures=true",
    ] {
        passes_the_suite(&request(code), "decoder", 24);
        corrects_every_mix(&request(code), Engine::Rtl, 1);
    }
    passes_the_suite(&request("rs-63-55 depth=3"), "encoder", 24);
}

#[test]
fn a_core_of_too_many_parity_symbols_is_refused() {
    let error = request("rs n=1023 info=511 symbol-bits=10").core("decoder").err().unwrap();
    assert!(error.to_string().contains("at most 256 parity symbols"), "{error}");
}

#[test]
#[ignore = "takes minutes"]
fn sweep_random_codes_pass_the_suite() {
    let rng = &mut Rng::seed_from_u64(3);
    for round in 0..12 {
        let code = random_code(if round % 3 == 0 { 12 } else { 7 }, 20, rng);
        passes_the_suite(&code, "encoder", 16);
        for code in ["fast", "small"].map(|arch| code.clone().with("arch", arch)) {
            passes_the_suite(&code, "decoder", 16);
            corrects_every_mix(&code, Engine::Rtl, 1);
        }
    }
}
