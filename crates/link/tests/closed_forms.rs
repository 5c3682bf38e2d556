//! Simulated links against what theory says of them.

use chipwright_catalog::Request;
use chipwright_golden::{codes::lanes::Simd, engine::Engine};
use chipwright_link::{
    Metric, Plan, Point, Report, Setup, Shard, Sweep,
    snr::{Snr, ratio},
    target::Target,
    theory::q,
};

fn setup(code: &str, flags: &str) -> Setup {
    let base = Setup { engine: Engine::Float, ..Setup::new(Request::named(code)) };
    let pairs = flags.split(' ').filter_map(|word| word.split_once('='));
    pairs.fold(base, |setup, (flag, value)| setup.with(flag, value))
}

fn sweep(setup: &Setup, grid: Vec<Snr>, target: Option<Target>, max_frames: u64) -> Report {
    let plan = Plan { seed: 1, max_frames, min_errors: 0, shard: Shard::whole() };
    let sweep = Sweep { links: &[setup.link().unwrap()], grid, target, plan, threads: None };
    sweep.run(Report::default(), &mut ()).unwrap()
}

fn point(setup: &Setup, ebn0_db: f64, frames: u64) -> Point {
    sweep(setup, vec![Snr::PerBit(ebn0_db)], None, frames).points.remove(0)
}

/// Within four standard deviations, which must be a small part of the rate.
#[track_caller]
fn assert_rate(point: &Point, metric: Metric, expected: f64) {
    let found = point.estimate(metric);
    let (width, place) = (found.high - found.low, (&point.curve.channel, point.ebn0_db));
    println!("{place:?}: {metric} {:.4e}, expected {expected:.4e}", found.rate);
    assert!(
        (found.rate - expected).abs() < width && width < 0.2 * expected,
        "{place:?}: {found:?}, not {expected}"
    );
}

fn rayleigh(snr: f64) -> f64 {
    0.5 * (1.0 - (snr / (1.0 + snr)).sqrt())
}

#[test]
fn uncoded_bpsk_matches_its_closed_form_in_awgn_and_on_the_bsc() {
    for (db, frames) in
        [(-4.0, 2000), (0.0, 2000), (4.0, 10_000), (8.0, 100_000), (10.0, 1_000_000)]
    {
        let point = point(&setup("uncoded", ""), db, frames);
        let p = q((2.0 * ratio(db)).sqrt());
        assert_rate(&point, Metric::Ber, p);
        assert_rate(&point, Metric::Fer, 1.0 - (1.0 - p).powi(160));
    }
    let grid = vec![Snr::of_crossover(0.03).unwrap()];
    assert_rate(
        &sweep(&setup("uncoded", "channel=bsc"), grid, None, 5000).points[0],
        Metric::Ber,
        0.03,
    );
}

#[test]
fn uncoded_bpsk_matches_its_closed_form_however_rayleigh_fading_changes() {
    let kinds = ["coherence=1", "coherence=7", "coherence=frame", "no-csi=true", "doppler-hz=2e4"];
    for (kind, db) in kinds.iter().flat_map(|kind| [(kind, 0.0), (kind, 15.0)]) {
        let point = point(&setup("uncoded", &format!("channel=rayleigh {kind}")), db, 20_000);
        assert_rate(&point, Metric::Ber, rayleigh(ratio(db)));
    }
    assert_rate(
        &point(&setup("uncoded", "channel=rayleigh"), 30.0, 50_000),
        Metric::Ber,
        rayleigh(1e3),
    );
}

#[test]
fn a_rician_channel_matches_its_moment_generating_function() {
    for kind in ["coherence=1", "doppler-hz=1e5"] {
        let setup = setup("uncoded", &format!("channel=rician k-factor-db=3 {kind}"));
        let link = self::setup("uncoded", "channel=rician k-factor-db=3").link().unwrap();
        let (_, expected) = link.union_bound(&link.spectrum().unwrap(), 10.0).unwrap();
        assert_rate(&point(&setup, 10.0, 3000), Metric::Ber, expected);
    }
}

/// The two words of `bpsk-15-1` are opposite, so five fades of three chips give five-fold diversity.
#[test]
fn coherence_sets_the_diversity_of_a_spreading_code() {
    let p = rayleigh(ratio(6.0) / 5.0);
    let ways = (0..).zip([1.0, 5.0, 15.0, 35.0, 70.0]);
    let expected = p.powi(5) * ways.map(|(k, ways)| ways * (1.0 - p).powi(k)).sum::<f64>();
    assert_rate(
        &point(&setup("bpsk-15-1", "channel=rayleigh coherence=3"), 6.0, 5000),
        Metric::Ber,
        expected,
    );
}

#[test]
fn union_bounds_are_tight_at_high_snr() {
    for (code, db) in [("oqpsk-32-4", 7.0), ("sun-rsc", 5.0), ("tbc-4", 3.5)] {
        let setup = setup(code, "");
        let (link, point) = (setup.link().unwrap(), point(&setup, db, 60_000));
        let (frames, bits) = link.union_bound(&link.spectrum().unwrap(), point.esn0_db).unwrap();
        for (metric, bound) in [(Metric::Fer, frames), (Metric::Ber, bits)] {
            let found = point.estimate(metric);
            assert!(
                found.low < bound && bound < 2.0 * found.high,
                "{code}: {found:?}, bound {bound}"
            );
        }
    }
}

#[test]
fn a_search_finds_the_snr_of_a_target() {
    let target = Target::new(Metric::Ber, 1e-3).unwrap();
    let report = sweep(&setup("uncoded", ""), Vec::new(), Some(target), 50_000);
    let curve = report.curves()[0];
    let found = target.crossing(curve, &report.along(curve)).unwrap();
    assert!((found.ebn0_db - 6.7895).abs() < 0.04 && found.margin_db < 0.04, "{found:?}");
}

#[test]
fn every_instruction_set_counts_the_same() {
    for (code, flags) in
        [("tbc-4", "channel=rayleigh"), ("ebch-32-6", ""), ("wifi-k7", "channel=bsc")]
    {
        let counts = |simd| {
            point(&Setup { simd, engine: Engine::Model, ..setup(code, flags) }, 2.0, 500).counts
        };
        let expected = counts(Simd::SCALAR);
        assert!(
            expected.frame_errors > 0 && Simd::available().all(|simd| counts(simd) == expected),
            "{code}"
        );
    }
}

/// The references are from AFF3CT's <https://github.com/aff3ct/error_rate_references>.
#[test]
fn reed_solomon_loses_the_frames_with_over_16_wrong_symbols_as_aff3ct_does() {
    let tail = |db: f64| {
        let wrong = 1.0 - (1.0 - q((2.0 * ratio(db) * 223.0 / 255.0).sqrt())).powi(8);
        let exactly = |count: i32| {
            let ways: f64 = (0..count).map(|i| f64::from(255 - i) / f64::from(i + 1)).product();
            ways * wrong.powi(count) * (1.0 - wrong).powi(255 - count)
        };
        (17..100).map(exactly).sum::<f64>()
    };
    for (db, reference) in [(5.8, 2.27e-2), (6.0, 4.95e-3), (6.4, 9.02e-5)] {
        assert!((tail(db) / reference - 1.0).abs() < 0.3, "{db} dB: {}", tail(db));
    }
    let model = Setup::new(Request::named("rs-255-223"));
    assert_rate(&point(&model, 5.8, 24_000), Metric::Fer, tail(5.8));
}
