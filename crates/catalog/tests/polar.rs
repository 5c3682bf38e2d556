//! The polar cores, in configurations that no preset has.

mod common;

use chipwright_catalog::Request;
use chipwright_golden::{Rng, bits, engine::Engine};
use rand::{Rng as _, SeedableRng, seq::index};
use rand_distr::StandardNormal;

fn standard(n: usize, info: usize) -> Request {
    Request::named("polar").with("n", n).with("info", info)
}

/// A code whose `free` positions are anywhere at all.
fn random(n: usize, free: usize, seed: u64) -> Request {
    let frozen = index::sample(&mut Rng::seed_from_u64(seed), n, n - free);
    let frozen: Vec<String> = frozen.iter().map(|position| position.to_string()).collect();
    let file = tempfile::NamedTempFile::new_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
    std::fs::write(&file, frozen.join("\n")).unwrap();
    let path = format!("{}/polar-{n}-{free}-{seed}.txt", env!("CARGO_TARGET_TMPDIR"));
    file.persist(&path).unwrap();
    Request::named("polar").with("n", n).with("frozen", path)
}

fn passes_the_suite(core: &str, request: Request) {
    common::passes(&request.core(core).unwrap(), 48, 7);
}

fn fast(request: Request) -> Request {
    request.with("arch", "fast")
}

#[test]
fn the_encoder_passes_the_suite() {
    passes_the_suite("encoder", standard(32, 1).with("crc", "crc24c"));
    passes_the_suite("encoder", standard(1024, 1024));
    passes_the_suite("encoder", random(128, 50, 1).with("systematic", true).with("crc", "crc6"));
}

#[test]
fn the_small_decoder_passes_the_suite() {
    passes_the_suite("decoder", standard(32, 1).with("lanes", 16).with("soft-bits", 1));
    passes_the_suite("decoder", standard(1024, 1024).with("lanes", 1).with("soft-bits", 8));
    let mixed = random(128, 30, 2).with("systematic", true).with("crc", "crc8");
    passes_the_suite("decoder", mixed.with("lanes", 4).with("internal-bits", 5));
}

#[test]
fn the_fast_decoder_passes_the_suite() {
    passes_the_suite("decoder", fast(standard(32, 1).with("soft-bits", 2)));
    passes_the_suite("decoder", fast(standard(64, 64).with("lanes", 4).with("soft-bits", 8)));
    passes_the_suite("decoder", fast(random(256, 60, 3).with("lanes", 4).with("crc", "crc11")));
    passes_the_suite("decoder", fast(random(64, 45, 4).with("lanes", 8).with("systematic", true)));
}

#[test]
fn the_list_decoder_passes_the_suite() {
    passes_the_suite("decoder", standard(32, 1).with("list", 4).with("lanes", 1));
    passes_the_suite("decoder", standard(32, 32).with("list", 2).with("soft-bits", 3));
    passes_the_suite("decoder", standard(64, 24).with("list", 4).with("metric-bits", 5));
    let mixed = random(64, 20, 5).with("systematic", true).with("crc", "crc6");
    passes_the_suite("decoder", mixed.with("list", 4).with("lanes", 4));
}

#[test]
fn the_fast_list_decoder_passes_the_suite() {
    passes_the_suite("decoder", fast(standard(32, 1).with("list", 4).with("lanes", 1)));
    passes_the_suite(
        "decoder",
        fast(standard(32, 32).with("list", 8).with("lanes", 16).with("soft-bits", 1)),
    );
    let mixed = random(64, 20, 5).with("systematic", true).with("crc", "crc6");
    passes_the_suite(
        "decoder",
        fast(mixed.with("list", 2).with("lanes", 4).with("internal-bits", 5)),
    );
}

fn unrolled(request: Request, clocks: usize) -> Request {
    request.with("clocks-per-frame", clocks)
}

#[test]
fn the_unrolled_decoder_passes_the_suite() {
    passes_the_suite("decoder", unrolled(standard(32, 1).with("soft-bits", 1), 32));
    passes_the_suite("decoder", unrolled(standard(32, 32).with("soft-bits", 8), 2));
    passes_the_suite("decoder", unrolled(random(32, 13, 3).with("internal-bits", 5), 1));
    let mixed = random(64, 45, 4).with("systematic", true).with("crc", "crc8");
    passes_the_suite("decoder", unrolled(mixed, 8));
}

#[test]
fn the_unrolled_and_the_fast_list_decoders_keep_their_pace() {
    let clocks =
        |request: Request| request.core("decoder").unwrap().timing().unwrap().cycles_per_frame;
    for rows in [4, 8, 16, 32] {
        assert_eq!(clocks(unrolled(standard(256, 64), rows)), rows as u64);
    }
    assert_eq!(clocks(fast(standard(256, 64).with("list", 4).with("crc", "crc11"))), 313);
}

#[test]
fn what_cannot_be_unrolled_is_refused() {
    for (request, cause) in [
        (unrolled(standard(256, 64), 12), "a power of two from 1 to 32"),
        (unrolled(standard(256, 64), 2), "over the limit of 512"),
        (unrolled(standard(256, 64).with("list", 2), 8), "one path"),
        (unrolled(standard(256, 64).with("lanes", 4), 8), "needs 32 lanes"),
    ] {
        let error = request.select().err().expect(cause).to_string();
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn rate_matched_cores_pass_the_suite_when_they_puncture_shorten_and_repeat() {
    passes_the_suite("encoder", standard(100, 30));
    passes_the_suite("encoder", standard(300, 3).with("crc", "0x13"));
    passes_the_suite("decoder", fast(standard(100, 30).with("lanes", 8)));
    passes_the_suite(
        "decoder",
        standard(23, 12).with("crc", "0x13").with("list", 2).with("soft-bits", 2),
    );
    passes_the_suite("decoder", standard(150, 4).with("lanes", 1));
}

#[test]
#[ignore = "takes millions of clocks"]
fn sweep_the_longest_polar_cores_pass_the_suite() {
    for request in
        [standard(4096, 2000), fast(standard(3000, 1000)), standard(2048, 900).with("list", 2)]
    {
        for core in ["encoder", "decoder"] {
            passes_the_suite(core, request.clone().with("crc", "crc32"));
        }
    }
}

/// The messages that were sent are the expectation here, besides the model.
#[test]
fn the_verilog_decodes_noisy_frames_and_a_list_loses_fewer() {
    let lost = |request: Request| {
        passes_the_suite("decoder", request.clone());
        let (selection, rng) = (request.select().unwrap(), &mut Rng::seed_from_u64(6));
        let [mut rtl, mut model] =
            [Engine::Rtl, Engine::Model].map(|engine| selection.decoder(engine).unwrap());
        let mut lost = 0;
        for _ in 0..400 {
            let message = bits::random(64, rng);
            let noisy = |bit| bits::antipodal(bit) + 1.12 * rng.sample::<f32, _>(StandardNormal);
            let sent = selection.code.encode(&message).unwrap();
            let soft: Vec<f32> = sent.into_iter().map(noisy).collect();
            let decoded = rtl.decode(&soft).unwrap();
            assert_eq!(decoded, model.decode(&soft).unwrap());
            lost += usize::from(decoded.bits != message);
        }
        lost
    };
    let alone = lost(fast(standard(256, 64)));
    let listed = lost(standard(256, 64).with("list", 8).with("crc", "crc11"));
    assert!((15..70).contains(&alone) && 2 * listed < alone, "{alone} against {listed}");
    assert_eq!(lost(unrolled(standard(256, 64), 8)), alone);
    assert!(3 * lost(fast(standard(256, 64).with("list", 4).with("crc", "crc11"))) < 2 * alone);
}

#[test]
#[ignore = "compiles 64 cores"]
fn sweep_random_configurations_pass_the_suite() {
    for seed in 0..64 {
        let rng = &mut Rng::seed_from_u64(seed);
        let (n, soft_bits) = (32_usize << rng.random_range(0..6), rng.random_range(1..=8));
        let (crc, width) = [("none", 0), ("crc6", 6), ("crc16", 16)][rng.random_range(0..3)];
        let free = [width + 1, n, rng.random_range(width + 1..n), rng.random_range(width + 1..n)];
        let free = free[rng.random_range(0..4)];
        let code = if free < n && rng.random_bool(0.7) {
            random(n, free, seed)
        } else {
            standard(n, free - width)
        };
        let code = code.with("crc", crc).with("systematic", rng.random_bool(0.4));
        let code = code.with("soft-bits", soft_bits);
        let code = code.with("internal-bits", rng.random_range(soft_bits.max(3)..=16));
        let mut lanes = |fewest: u32, most| (1 << rng.random_range(fewest..=most)).min(n / 2);
        match seed % 8 {
            0 => passes_the_suite("encoder", code),
            1 => passes_the_suite("decoder", code.with("lanes", lanes(0, 6))),
            2 | 3 => passes_the_suite("decoder", fast(code.with("lanes", lanes(2, 6)))),
            4 => {
                let fewest = (n * soft_bits).div_ceil(512).next_power_of_two().max(n / 64);
                passes_the_suite("decoder", unrolled(code, (fewest << (seed / 8 % 3)).min(32)));
            }
            _ => {
                let code = code.with("lanes", lanes(0, 4)).with("list", 2 << (seed / 8 % 3));
                passes_the_suite("decoder", if seed % 8 == 5 { code } else { fast(code) });
            }
        }
    }
}
