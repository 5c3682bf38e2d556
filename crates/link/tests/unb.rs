//! The ultra-narrowband link, and BCH over BPSK.

use chipwright_catalog::Request;
use chipwright_golden::Rng;
use chipwright_link::{Counts, Metric, Setup, snr, theory};
use rand::SeedableRng;

fn rate(setup: &Setup, ebn0_db: f64, batches: u64, metric: Metric) -> f64 {
    let link = setup.link().unwrap();
    let (mut trial, mut counts) = (link.trial().unwrap(), Counts::default());
    for batch in 0..batches {
        let wrong = trial.run(ebn0_db + link.curve().rate_db(), Rng::seed_from_u64(batch), 64);
        counts += Counts::of(&wrong.unwrap());
    }
    match metric {
        Metric::Fer => counts.frame_errors as f64 / counts.frames as f64,
        Metric::Ber => {
            counts.bit_errors as f64 / counts.frames as f64 / link.curve().frame_bits as f64
        }
    }
}

fn unb(code: &str) -> Setup {
    Setup::new(Request::named(code)).with("phy", "unb")
}

#[test]
fn bch_loses_the_frames_that_have_more_than_t_errors() {
    let p = theory::q((2.0 * snr::ratio(4.5) * 63.0 / 255.0).sqrt());
    let next = |(chance, k): &(f64, f64)| {
        Some((chance * (255.0 - k) / (k + 1.0) * p / (1.0 - p), k + 1.0))
    };
    let weights = std::iter::successors(Some(((1.0 - p).powi(255), 0.0)), next);
    let expected = 1.0 - weights.take(31).map(|(chance, _)| chance).sum::<f64>();
    let found = rate(&Setup::new(Request::named("bch-255-63")), 4.5, 100, Metric::Fer);
    assert!((found / expected - 1.0).abs() < 0.05, "{found} for {expected}");
}

#[test]
fn a_small_carrier_offset_costs_little() {
    let [centred, off] =
        [0, 5].map(|hz| rate(&unb("repeat-4").with("cfo-hz", hz), 7.0, 10, Metric::Ber));
    assert!(centred > 1e-3 && off > 0.95 * centred && off < 1.2 * centred, "{centred}, {off}");
}

#[test]
fn interleaving_helps_in_fading() {
    for code in ["repeat-4", "bch-255-63", "polar-256-64"] {
        let fading = unb(code).with("channel", "rayleigh").with("doppler-hz", 2);
        let [spread, plain] = ["rotating", "none"]
            .map(|kind| rate(&fading.clone().with("interleaver", kind), 16.0, 8, Metric::Ber));
        assert!(2.0 * spread < plain, "{code}: {spread}, {plain}");
    }
}
