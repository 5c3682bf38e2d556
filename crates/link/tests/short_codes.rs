//! LDPC and list decoders against published error rates, and their fixed point against floating point.
//!
//! The references are from AFF3CT's <https://github.com/aff3ct/error_rate_references>.

use chipwright_catalog::Request;
use chipwright_golden::{
    Code, Rng, bits,
    codes::ldpc::{PRESETS, Spec, timing},
    engine::Engine,
};
use chipwright_link::{Metric, Plan, Report, Setup, Shard, Sweep, snr::Snr};
use rand::{Rng as _, SeedableRng};
use rand_distr::StandardNormal;

/// The frame error rate, from `errors` wrong frames or `frames` in all.
fn fer(code: &Request, engine: Engine, ebn0_db: f64, errors: u64, frames: u64) -> f64 {
    let links = [Setup { engine, ..Setup::new(code.clone()) }.link().unwrap()];
    let plan = Plan { seed: 1, max_frames: frames, min_errors: errors, shard: Shard::whole() };
    let sweep = Sweep {
        links: &links,
        grid: vec![Snr::PerBit(ebn0_db)],
        target: None,
        plan,
        threads: None,
    };
    sweep.run(Report::default(), &mut ()).unwrap().points[0].estimate(Metric::Fer).rate
}

fn assert_near(code: &Request, ebn0_db: f64, reference: f64, errors: u64) {
    let found = fer(code, Engine::Float, ebn0_db, errors, u64::MAX >> 20);
    println!(
        "{} at {ebn0_db} dB: {found:.2e}, for {reference:.2e}",
        code.select().unwrap().command_line()
    );
    assert!((found / reference - 1.0).abs() < 0.3, "{ebn0_db} dB: {found}");
}

fn ccsds() -> Request {
    Request::named("ccsds-ldpc-128-64").with("iterations", 50)
}

fn wifi() -> Request {
    Request::named("wifi-648-540").with("iterations", 10)
}

#[test]
fn sum_product_loses_the_frames_that_aff3ct_does() {
    assert_near(&ccsds(), 3.5, 1.03e-2, 200);
    assert_near(&wifi(), 4.0, 8.95e-3, 100);
}

#[test]
#[ignore = "decodes millions of frames"]
fn sweep_ldpc_float_meets_aff3cts_lower_points() {
    assert_near(&ccsds(), 4.0, 1.52e-3, 200);
    assert_near(&wifi(), 4.5, 4.76e-4, 100);
    assert_near(&ccsds(), 5.0, 1.77e-5, 60);
}

#[test]
#[ignore = "a list of 32 decodes a frame at a time"]
fn sweep_polar_lists_meet_aff3cts_points() {
    for (list, ebn0_db, reference) in [(8, 1.7, 8.73e-3), (32, 1.5, 8.74e-3)] {
        let code = Request::named("polar").with("n", 2048).with("info", 1024).with("crc", "crc32");
        assert_near(&code.with("design-snr", ebn0_db).with("list", list), ebn0_db, reference, 400);
    }
}

/// The first of 1, 1.05, 1.1 and so on dB at which the model loses under a frame in a hundred.
fn working_point(code: &Request) -> f64 {
    let works = |step: &u32| fer(code, Engine::Model, f64::from(*step) / 20.0, 60, 6000) < 0.01;
    let steps = Vec::from_iter(20..120);
    f64::from(steps[steps.partition_point(|step| !works(step))]) / 20.0
}

#[test]
#[ignore = "decodes millions of frames"]
fn sweep_ldpc_models_lose_under_a_quarter_of_a_db() {
    let mut worst = 0.0_f64;
    for preset in PRESETS {
        let code = Request::named(preset.name);
        let db = working_point(&code);
        // Both engines' curves, as lines through two points near 1%.
        let [model, float] =
            [(Engine::Model, db - 0.1), (Engine::Float, db - 0.25)].map(|(engine, from)| {
                let [high, low] = [from, from + 0.15].map(|db| fer(&code, engine, db, 60, 30_000));
                from + 0.15 * (high / 0.01).ln() / (high / low).ln()
            });
        println!("{}: the model needs {model:.2} dB, and loses {:.2}", preset.name, model - float);
        worst = worst.max(model - float);
    }
    assert!(worst <= 0.25, "{worst}");
}

#[test]
#[ignore = "decodes millions of frames"]
fn sweep_ldpc_models_have_no_floor_above_one_frame_in_100_000() {
    let mut worst = 0.0_f64;
    for preset in PRESETS {
        let code = Request::named(preset.name);
        // Short codes fall more slowly.
        let n = Spec::from_params(&(preset.params)()).unwrap().n();
        let db = working_point(&code) + 0.9 + 16.0 / (n as f64).sqrt();
        let rate = fer(&code, Engine::Model, db, 0, 400_000);
        println!("{} at {db:.2} dB: {rate:.1e}", preset.name);
        worst = worst.max(rate);
    }
    assert!(worst <= 1e-5, "{worst}");
}

#[test]
fn the_small_ccsds_core_takes_under_4000_clocks_for_a_frame_at_its_one_percent_point() {
    let (spec, rng) =
        (Spec::from_params(&(PRESETS[0].params)()).unwrap(), &mut Rng::seed_from_u64(1));
    let (sigma, mut clocks, mut lost) = (10_f32.powf(-3.6 / 20.0), 0, 0);
    for _ in 0..10_000 {
        let message = bits::random(64, rng);
        let noisy = |bit| bits::antipodal(bit) + sigma * rng.sample::<f32, _>(StandardNormal);
        let soft = Vec::from_iter(spec.encode(&message).unwrap().into_iter().map(noisy));
        let outcome = spec.iterate_model(&spec.quantiser().quantise_all(&soft)).unwrap();
        clocks += timing::frame(&spec, outcome.passes);
        lost += usize::from(outcome.decoded.bits != message);
    }
    println!("{lost} of 10,000 frames lost, in {} clocks each", clocks / 10_000);
    assert!((70..140).contains(&lost) && clocks < 4000 * 10_000, "{lost}, {clocks}");
}
