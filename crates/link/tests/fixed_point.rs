//! What the `model` engine loses to `float`, in white noise and in fading.
//!
//! Both engines see the same frames, fades and noise, so most of the sampling error cancels.

use chipwright_catalog::Request;
use chipwright_golden::{Rng, codes::polar, engine::Engine};
use chipwright_link::{Metric, Plan, Report, Setup, Shard, Sweep, snr::Snr, target::Target};
use rand::{Rng as _, SeedableRng, seq::IndexedRandom, seq::SliceRandom};
use std::fs;

const FER: f64 = 0.01;

/// A code, and then `flag=value` for the code or the link.
fn setup(words: &str, engine: Engine) -> Setup {
    let (code, flags) = words.split_once(' ').unwrap_or((words, ""));
    let mut setup = Setup { engine, ..Setup::new(Request::named(code)) };
    for (flag, value) in flags.split(' ').filter_map(|word| word.split_once('=')) {
        match flag {
            "frame-bits" => setup.frame_bits = value.parse().ok(),
            _ if Setup::flags().any(|known| known.name == flag) => setup = setup.with(flag, value),
            _ => setup.code = setup.code.with(flag, value),
        }
    }
    setup
}

fn errors(words: &str, engine: Engine, ebn0_db: f64, max_frames: u64) -> f64 {
    let plan = Plan { seed: 1, max_frames, min_errors: 0, shard: Shard::whole() };
    let (links, grid) = ([setup(words, engine).link().expect(words)], vec![Snr::PerBit(ebn0_db)]);
    let sweep = Sweep { links: &links, grid, target: None, plan, threads: None };
    sweep.run(Report::default(), &mut ()).unwrap().points[0].counts.frame_errors as f64
}

/// Roughly where `float` loses one frame in a hundred.
fn working_point(words: &str) -> f64 {
    let target = Target::new(Metric::Fer, FER).unwrap();
    let plan = Plan { seed: 2, max_frames: 3000, min_errors: 15, shard: Shard::whole() };
    let links = [setup(words, Engine::Float).link().expect(words)];
    let sweep =
        Sweep { links: &links, grid: Vec::new(), target: Some(target), plan, threads: None };
    let report = sweep.run(Report::default(), &mut ()).unwrap();
    target.crossing(links[0].curve(), &report.along(links[0].curve())).expect(words).ebn0_db
}

/// The loss in dB, from `model`'s errors at `float`'s working point and at `step` dB more.
fn loss(words: &str, step: f64, frames: u64) -> f64 {
    let at = working_point(words);
    let float = errors(words, Engine::Float, at, frames);
    let [level, raised] = [at, at + step].map(|db| errors(words, Engine::Model, db, frames));
    assert!(raised < level, "{words}: `model` has a floor of {level} frames");
    let loss = step * (level / float).ln() / (level / raised).ln();
    println!("{loss:5.2} dB at {at:5.2} dB, {float:4} errors: {words}");
    loss
}

#[track_caller]
fn assert_losses(cases: &[(String, u64)], step: f64, most: f64) {
    let losses = cases.iter().map(|(words, frames)| (loss(words, step, *frames), words));
    let (worst, words) = losses.max_by(|a, b| a.0.total_cmp(&b.0)).unwrap();
    println!("The worst of {} is {worst:.2} dB: {words}", cases.len());
    assert!(worst <= most, "{words} loses {worst} dB");
}

fn each(cases: &[&str], frames: u64) -> Vec<(String, u64)> {
    cases.iter().map(|&words| (words.to_owned(), frames)).collect()
}

/// Where `float` has no floor, `model` must lose no more frames than it.
fn assert_no_floor(words: &str, frames: u64) {
    let [float, model] = [Engine::Float, Engine::Model].map(|it| errors(words, it, 70.0, frames));
    assert!(model <= 1.5 * float + 1.0, "{words}: {model} frames against {float}");
}

/// Each width may lose no more frames than the one before, but for the sampling error of their
/// difference, which is a few per cent.
fn wider_is_no_worse(words: &str, widths: impl Iterator<Item = usize>, frames: u64) -> bool {
    let at = working_point(words);
    let lost = |bits| errors(&format!("{words} soft-bits={bits}"), Engine::Model, at, frames);
    let counts: Vec<f64> = widths.map(lost).collect();
    println!("{counts:?}: {words}");
    let no_worse = |pair: &[f64]| pair[1] <= pair[0] + pair[0].sqrt();
    counts.windows(2).all(no_worse)
}

#[test]
fn a_deep_fade_without_noise_costs_no_frames() {
    assert_no_floor("oqpsk-32-4 channel=rayleigh doppler-hz=500", 256);
    assert_no_floor("wifi-k7 channel=rayleigh coherence=32", 4096);
    assert_no_floor("wifi-k7 channel=rayleigh coherence=32 no-csi=true", 4096);
    assert_no_floor("wifi-k7 phy=unb channel=rayleigh doppler-hz=1", 1024);
}

#[test]
fn fading_costs_fixed_point_under_a_decibel() {
    let cases = ["wifi-k7", "oqpsk-16-4"].map(|it| format!("{it} channel=rayleigh coherence=32"));
    assert_losses(&cases.map(|words| (words, 30_000)), 1.0, 1.0);
}

/// The sync word `D391D391` is half seen again in every frame.
#[test]
fn a_chain_that_finds_its_frames_loses_none_without_noise() {
    for code in ["cc1101-packet", "cc1101-packet frame-bits=2024", "ccsds-tm frame-bytes=20"] {
        assert_no_floor(code, 1024);
    }
}

#[test]
fn a_decoder_of_signs_is_the_same_at_every_width() {
    for code in ["bch n=63 info=39", "interleave n=16 codewords=2", "uncoded", "polar n=32 info=32"]
    {
        let lost = |bits| errors(&format!("{code} soft-bits={bits}"), Engine::Model, 4.0, 1024);
        assert!(lost(1) > 10.0 && [2, 3, 8].map(lost) == [lost(1); 3], "{code}");
    }
}

#[test]
fn codes_of_low_rate_lose_little_in_white_noise() {
    let weak_and_short = "conv k=3 poly=0o7,0o5,0o7,0o5,0o7,0o7";
    let cases = ["polar n=1024 info=64", "polar n=1024 info=16", weak_and_short];
    assert_losses(&each(&cases, 20_000), 0.2, 0.2);
}

#[test]
fn the_exact_polar_rule_loses_fewer_frames_than_min_sum() {
    let [exact, min_sum] = ["exact", "min-sum"].map(|rule| {
        errors(&format!("polar n=512 info=128 float-rule={rule}"), Engine::Float, 1.0, 2048)
    });
    assert!(exact < 0.92 * min_sum, "{exact} against {min_sum}");
}

/// Draws codes until `count` are valid.
fn drawn(count: usize, rng: &mut Rng, mut draw: impl FnMut(&mut Rng) -> String) -> Vec<String> {
    let valid = |words: &String| setup(words, Engine::Model).link().is_ok();
    std::iter::repeat_with(|| draw(rng)).filter(valid).take(count).collect()
}

fn convolutional(rng: &mut Rng) -> String {
    let (k, outputs) = (rng.random_range(3..=9), *[2, 2, 2, 3, 4, 6, 8].choose(rng).unwrap());
    let generator = |_| format!("{:#o}", rng.random_range(1 << (k - 1)..1 << k) | 1);
    let poly = (0..outputs).map(generator).collect::<Vec<_>>().join(",");
    let end = ["zero", "zero", "tail-biting", "stream"].choose(rng).unwrap();
    let patterns = ["none", "11,10", "110,101", "11010,10101", "1111010,1000101"];
    let pattern = if outputs == 2 { patterns.choose(rng).unwrap() } else { "none" };
    format!("conv k={k} poly={poly} termination={end} puncture={pattern}")
}

fn polar_code(longest_log2: u32, rng: &mut Rng) -> String {
    let n = 1 << rng.random_range(5..=longest_log2);
    let share: f64 = rng.random();
    let info = if rng.random() { f64::from(n).powf(share) } else { f64::from(n) * share }.ceil();
    format!("polar n={n} info={info} systematic={}", rng.random_bool(0.3))
}

#[test]
#[ignore = "twenty million frames of 127 codes"]
fn sweep_no_default_loses_over_a_fifth_of_a_decibel_in_white_noise() {
    let (rng, folder) = (&mut Rng::seed_from_u64(1), tempfile::tempdir().unwrap());
    let file = |rows: Vec<String>, rng: &mut Rng| {
        let path = folder.path().join(format!("{}.txt", rng.random::<u32>()));
        fs::write(&path, rows.join("\n")).unwrap();
        path.display().to_string()
    };
    let mut quick = drawn(40, rng, convolutional);
    quick.extend(drawn(24, rng, |rng| polar_code(10, rng)));
    quick.extend(drawn(4, rng, |rng| {
        let mut order: Vec<_> = polar::RELIABILITY.iter().filter(|&&at| at < 128).collect();
        order[32..96].shuffle(rng);
        let frozen = order[..rng.random_range(40..90)].iter().map(|at| at.to_string()).collect();
        format!("polar n=128 frozen={}", file(frozen, rng))
    }));
    quick.extend(drawn(16, rng, |rng| {
        let (words, chips) = (1 << rng.random_range(1..=6), rng.random_range(2..=64));
        let word = |_| format!("{:064b}", rng.random::<u64>())[..chips].to_owned();
        format!("block codebook={}", file((0..words).map(word).collect(), rng))
    }));
    quick.extend(drawn(6, rng, |rng| format!("repeat copies={}", 2 << rng.random_range(0..6))));
    quick.extend([1, 16, 64].map(|info| format!("polar n=1024 info={info}")));
    let mut slow = drawn(12, rng, |rng| {
        let crc = ["none", "crc6", "crc11", "crc24a"].choose(rng).unwrap();
        format!("{} crc={crc} list={}", polar_code(8, rng), 2 << rng.random_range(0..3))
    });
    slow.extend(drawn(4, rng, |rng| {
        format!("bch n={} correct={}", rng.random_range(15..=511), rng.random_range(1..=8))
    }));
    slow.extend([4, 8, 5, 7, 9, 11, 13, 15].map(|bits| format!("cck symbol-bits={bits}")));
    slow.extend([80, 160, 320].map(|bits| format!("oqpsk-iterative frame-bits={bits}")));
    let named = ["polar-256-64 list=8 crc=crc11", "polar n=1024 info=64 list=4 crc=crc11"];
    slow.extend(named.into_iter().chain(["interleave-4-256", "fcs-16"]).map(str::to_owned));
    slow.extend(["rs-63-55", "rs-63-55 erasures=true", "rs-204-188"].map(str::to_owned));
    let cases =
        quick.into_iter().map(|it| (it, 64_000)).chain(slow.into_iter().map(|it| (it, 16_000)));
    assert_losses(&cases.collect::<Vec<_>>(), 0.2, 0.2);
}

/// Here `float` is also told the level, the phase and the place of every frame.
#[test]
#[ignore = "sixty thousand long frames"]
fn sweep_telemetry_finds_its_own_frames_at_little_cost() {
    let rates = ["1/2", "3/4", "7/8"];
    let cases = rates.map(|it| (format!("ccsds-tm frame-bytes=1115 depth=5 puncture={it}"), 6400));
    assert_losses(&cases, 0.1, 0.3);
}

const FAMILIES: [&str; 9] = [
    "oqpsk-32-4",
    "wifi-k7",
    "wifi-k7 puncture=3/4",
    "sun-nrnsc",
    "polar-256-64",
    "polar n=256 info=8",
    "repeat-4",
    "cck-11 frame-bits=64",
    "bch n=63 info=39 soft-bits=4",
];

#[test]
#[ignore = "six million frames"]
fn sweep_fading_has_no_floor_and_costs_under_a_decibel() {
    let blocks =
        ["1", "4", "32", "200", "frame"].map(|chips| format!("rayleigh coherence={chips}"));
    let others = [
        "rayleigh doppler-hz=500",
        "rayleigh doppler-hz=20000",
        "rayleigh coherence=32 no-csi=true",
        "rician coherence=32",
    ];
    let channels: Vec<&str> = blocks.iter().map(String::as_str).chain(others).collect();
    let pairs = FAMILIES.iter().flat_map(|code| channels.iter().map(move |it| (code, it)));
    let mut cases: Vec<String> = pairs.map(|(code, it)| format!("{code} channel={it}")).collect();
    for code in
        ["oqpsk-iterative frame-bits=80", "tbc-4 frame-bits=64", "polar n=64 info=24 list=4"]
    {
        cases.extend([32, 200].map(|chips| format!("{code} channel=rayleigh coherence={chips}")));
    }
    for code in ["wifi-k7", "polar-256-64", "repeat-4"] {
        cases.extend(
            [0.1, 1.0].map(|hz| format!("{code} phy=unb channel=rayleigh doppler-hz={hz}")),
        );
    }
    cases.push("polar n=1024 info=1 channel=rayleigh".to_owned());
    cases.push("wifi-k7 channel=multipath delay-spread-ns=100 doppler-hz=2000".to_owned());
    cases.iter().for_each(|words| assert_no_floor(words, 2048));
    assert_losses(&cases.into_iter().map(|words| (words, 24_000)).collect::<Vec<_>>(), 1.0, 1.0);
}

#[test]
#[ignore = "twenty million frames"]
fn sweep_more_soft_bits_are_never_worse() {
    let small = ["repeat copies=2", "repeat copies=3", "uncoded", "polar n=32 info=31"];
    let mut worse = Vec::new();
    for code in FAMILIES.into_iter().chain(small).chain(["polar n=1024 info=1"]) {
        for channel in ["awgn", "rayleigh", "rayleigh coherence=32"] {
            let fewest = if code.starts_with("cck") { 2 } else { 1 };
            let words = format!("{code} channel={channel}");
            worse.extend((!wider_is_no_worse(&words, fewest..=8, 64_000)).then_some(words));
        }
    }
    assert!(worse.is_empty(), "{worse:?}");
}
