//! DC offsets, wrong clocks and floods.

use crate::*;
use chipwright_golden::Rng;
use rand::{Rng as _, SeedableRng};

/// `samples` with `dc`, in even noise that reaches `noise` on each axis.
fn spoilt(samples: &[Complex32], dc: Complex32, noise: f32) -> Vec<Complex32> {
    let mut rng = Rng::seed_from_u64(1);
    let mut part = || rng.random_range(-noise..=noise);
    samples.iter().map(|sample| sample + dc + Complex32::new(part(), part())).collect()
}

#[test]
fn a_dc_spur_costs_no_frame_even_without_silence() {
    let bench = Bench::new();
    for (link, size, noise) in [
        ("--rate 8M --offset-hz 2M", 32.0, 0.3),
        ("--rate 8M --offset-hz 300k", 32.0, 0.0),
        ("", 100.0, 0.1),
        ("--phy oqpsk-subghz", 30.0, 0.1),
        ("--phy sun-fsk", 1.0, 0.1),
        ("--phy sun-fsk --rate 250k --symbol-rate 100k --mod-index 0.5", 1.0, 0.1),
        ("--phy sun-fsk --rate 1M --offset-hz 25k", 10.0, 0.3),
    ] {
        let samples = bench.sent(&format!("{link} --psdu {ACK}"));
        bench.write("a", &spoilt(&samples, Complex32::from_polar(size, 2.0), noise));
        for engine in ["float", "model"] {
            assert_eq!(
                bench.good(&format!("rx a {link} --engine {engine}")).len(),
                1,
                "{link} {engine}"
            );
        }
    }
}

#[test]
#[ignore = "needs the recordings"]
fn shared_recordings_with_dc_give_every_frame() {
    for (name, flags, count) in [
        ("dc30_offset2M_8M", "--rate 8M --offset-hz 2M", 5),
        ("sun_100k_250k_dc", "--phy sun-fsk --rate 250k --symbol-rate 100k --mod-index 0.5", 5),
        ("sun_trimmed_dc", "--phy sun-fsk", 1),
    ] {
        for engine in ["float", "model", "rtl"] {
            let (bench, file) = (Bench::new(), shared(&format!("cases/{name}.cf32")));
            let frames = lines(
                &bench
                    .command(&format!("rx {flags} --engine {engine}"))
                    .arg(file)
                    .output()
                    .unwrap(),
            );
            assert_eq!(
                frames.iter().filter(|it| it["fcs_ok"] == true).count(),
                count,
                "{name} {engine}"
            );
        }
    }
}

#[test]
fn wifi_frames_of_1500_bytes_survive_a_wrong_clock_and_dc() {
    let bench = Bench::new();
    let payload = hex::format(&Vec::from_iter((0..1496_u32).map(|n| (n * n / 7) as u8)));
    for rate in
        ["--barker 1", "--barker 2 --plcp short", "--code cck-5.5", "--code cck-11 --plcp short"]
    {
        for ppm in [-50.0, 50.0] {
            let mut samples = bench
                .sent(&format!("--phy cck {rate} --psdu {payload} --rate {}", 22e6 + 22.0 * ppm));
            Mixer::new(-2412.0 * ppm, 22e6).shift(&mut samples);
            bench.write("a", &spoilt(&samples, Complex32::from_polar(4.6, 1.0), 0.15));
            for engine in ["float", "model"] {
                let good = bench.good(&format!("rx a --phy cck --engine {engine}"));
                assert!(
                    good.len() == 1 && good[0].starts_with(&payload),
                    "{rate} at {ppm} ppm on {engine}"
                );
            }
        }
    }
}

/// So many headers use up all the work that `float` allows itself.
#[test]
fn a_frame_after_a_flood_of_cut_off_headers_arrives() {
    let bench = Bench::new();
    let longest = bench.sent(&format!("--psdu {}", "5a".repeat(125)));
    bench.write(
        "a",
        &spoilt(&[longest[..1024].repeat(100), longest].concat(), Complex32::ZERO, 0.1),
    );
    assert_eq!(bench.good("rx a").len(), 1);
}

#[test]
fn a_stream_gives_every_frame_before_a_damaged_sample() {
    let bench = Bench::new();
    let mut samples = bench.sent(&format!("--psdu {ACK} --psdu {ACK} --psdu {ACK}"));
    samples.extend([Complex32::ZERO; 1000].into_iter().chain([Complex32::new(f32::NAN, 0.0)]));
    let run = bench.command("rx -").write_stdin(Format::Cf32.encode(&samples)).assert().code(2);
    assert_eq!(lines(run.get_output()).len(), 3);
}

#[test]
fn tx_refuses_too_long_a_frame_and_warns_of_an_archives_name() {
    let bench = Bench::new();
    let slow = format!("--phy oqpsk-subghz --band 868 --code repeat --copies 64 --psdu {:0250}", 0);
    let (status, said) = bench.complaint(&format!("tx {slow} --rate 1e9 --out a.cf32"));
    assert!(status == 2 && said.contains("too long"), "{said}");
    let run = bench.command(&format!("tx --psdu {ACK} --out a.sigmf")).unwrap();
    assert!(String::from_utf8_lossy(&run.stderr).contains(".sigmf-data"));
}
