//! `tx` and `rx` with `--phy sun-fsk`, end to end.

use assert_cmd::Command;
use chipwright_golden::Rng;
use chipwright_radio::{Complex32, format::Format, tuning::Mixer};
use rand::{Rng as _, SeedableRng};
use serde_json::Value;
use std::{fs, process::Output};
use tempfile::TempDir;

const ENGINES: [&str; 3] = ["float", "model", "rtl"];
const ACK_PSDU: &str = "02006aba945f14";

struct Bench(TempDir);

impl Bench {
    fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    fn output(&self, line: &str) -> Output {
        let mut command = Command::new(env!("CARGO_BIN_EXE_chipwright"));
        command.current_dir(self.0.path()).args(line.split_whitespace());
        command.args(["--json", "--phy", "sun-fsk"]).output().unwrap()
    }

    fn run(&self, line: &str) -> Vec<Value> {
        let output = self.output(line);
        assert!(output.status.success(), "{line}: {}", String::from_utf8_lossy(&output.stderr));
        let values = serde_json::Deserializer::from_slice(&output.stdout).into_iter();
        values.map(Result::unwrap).collect()
    }

    fn good(&self, line: &str) -> Vec<Value> {
        self.run(line).into_iter().filter(|frame| frame["fcs_ok"] == true).collect()
    }

    fn read(&self, name: &str) -> Vec<Complex32> {
        let mut samples = Vec::new();
        Format::Cf32.decode(&fs::read(self.0.path().join(name)).unwrap(), &mut samples);
        samples
    }
}

/// The frames of IEEE document 15-14-0225, read off the air by a bare discriminator.
#[test]
fn every_engine_sends_the_published_frames() {
    let bench = Bench::new();
    for (flags, expected) in [
        ("--whiten off", "904e00074000565d29fa28"),
        ("", "904e08074f70e5326a6260"),
        ("--whiten off --code sun-nrnsc", "6f4ebf7f3ffffcfdfcf237aabcb75e13a45db2f0b43c"),
        ("--code sun-rsc", "6f4ec0e8680ca5dab06f909c1fe6aa4ca0e9999f129b"),
    ] {
        for engine in ENGINES {
            bench.run(&format!("tx --psdu 02006a --rate 4M --out a --engine {engine} {flags}"));
            let bit = |symbol: &[Complex32]| u8::from((symbol[50] * symbol[30].conj()).im > 0.0);
            let byte = |byte: &[Complex32]| byte.chunks(80).fold(0, |sum, it| sum << 1 | bit(it));
            let bytes: Vec<u8> = bench.read("a").chunks_exact(8 * 80).map(byte).collect();
            let text = chipwright_radio::hex::format(&bytes);
            assert_eq!(text, "55".repeat(8) + expected, "{engine} {flags}");
            let got = bench.good(&format!("rx a --rate 4M --engine {engine} {flags}"));
            assert_eq!((got.len(), &got[0]["psdu"]), (1, &ACK_PSDU.into()), "{engine} {flags}");
        }
    }
}

#[test]
fn frames_come_back_in_every_mode() {
    let bench = Bench::new();
    let long = "a5".repeat(2043);
    for (flags, sample_rate, symbol_rate) in [
        ("--mod-index 0.5 --shaping none --fcs 16", 250e3, 50e3),
        ("--mod-index 0.5 --offset-hz 400k --sfd 1", 2.048e6, 100e3),
        ("--mod-index 0.5 --code sun-rsc --interleave=false --preamble 24", 1e6, 200e3),
        ("--code sun-nrnsc --sfd 1 --preamble 4", 100e3, 4800.0),
    ] {
        let flags = format!("{flags} --rate {sample_rate} --symbol-rate {symbol_rate}");
        for (sender, receiver) in [("float", "model"), ("model", "float")] {
            let frames = format!("--psdu 01 --psdu {long} --psdu 0203");
            let sent = bench.run(&format!("tx {frames} --out a.cs8 {flags} --engine {sender}"));
            let got = bench.good(&format!("rx a.cs8 {flags} --engine {receiver}"));
            assert_eq!(got.len(), 3, "{flags} {receiver}");
            for (sent, got) in sent.iter().zip(&got) {
                let late = got["sample"].as_f64().unwrap() - sent["sample"].as_f64().unwrap();
                assert!(sent["psdu"] == got["psdu"], "{flags} {receiver}");
                assert!(late.abs() < sample_rate / symbol_rate, "{flags} {receiver}: {late}");
            }
        }
    }
}

#[test]
fn a_cheap_receivers_faults_lose_no_frame() {
    let (bench, rng) = (Bench::new(), &mut Rng::seed_from_u64(1));
    bench.run("tx --psdu 02006a --rate 1M --mod-index 0.5 --out a");
    let frame = bench.read("a");
    type Fault = fn(Complex32) -> Complex32;
    let faults: [(&str, f64, Fault); 5] = [
        ("offset", 38e3, |x| x),
        ("DC", 0.0, |x| x + Complex32::new(3.0, -2.0)),
        ("swapped", -9e3, |x| Complex32::new(x.im, x.re)),
        ("imbalance", 15e3, |x| Complex32::new(1.1 * x.re + 0.1 * x.im, x.im)),
        ("clipped", 20e3, |x| Complex32::new(x.re.clamp(-0.3, 0.3), x.im.clamp(-0.3, 0.3))),
    ];
    for (name, hz, fault) in faults {
        let quiet = [Complex32::ZERO; 3000];
        let mut samples = [&quiet[..], &frame, &quiet, &frame].concat();
        Mixer::new(hz, 1e6).shift(&mut samples);
        let mut noise = || rng.random_range(-0.3..0.3);
        samples.iter_mut().for_each(|x| *x = fault(*x + Complex32::new(noise(), noise())));
        fs::write(bench.0.path().join("b"), Format::Cf32.encode(&samples)).unwrap();
        let heard =
            |engine| bench.good(&format!("rx b --rate 1M --mod-index 0.5 --engine {engine}"));
        let [float, model, rtl] = ENGINES.map(heard);
        assert_eq!((float.len(), model.len()), (2, 2), "{name}");
        assert_eq!(model, rtl, "{name}");
    }
}

#[test]
fn float_finds_the_code_and_the_index_by_itself() {
    let bench = Bench::new();
    bench.run("tx --psdu 02006a --code sun-rsc --interleave=false --mod-index 0.5 --out a");
    assert_eq!(bench.good("rx a")[0]["code"], "sun-rsc");
}

#[test]
fn tshark_checks_both_sizes_of_fcs() {
    let bench = Bench::new();
    for fcs in [16, 32] {
        bench.run(&format!("tx --psdu 41880100cdabffff0100aabbcc --fcs {fcs} --out a{fcs}"));
    }
    bench.run("rx a16 a32 --pcap out.pcap");
    let mut tshark = Command::new("tshark");
    tshark.args(["-Y", "wpan.fcs_ok == 1", "-r"]).arg(bench.0.path().join("out.pcap"));
    let listed = tshark.assert().success().get_output().stdout.clone();
    assert_eq!(String::from_utf8(listed).unwrap().lines().count(), 2);
}

/// Each is a little above where docs/sun-fsk.md has 1% of frames lost, and far below it.
#[test]
fn error_rates_are_those_of_a_good_receiver() {
    let rates = |flags: &str| {
        let line =
            format!("ber --max-frames 128 --min-errors 128 --cfo-hz 20e3 --clock-ppm 300 {flags}");
        let points = Bench::new().run(&line)[0]["points"].as_array().unwrap().clone();
        points.iter().map(|point| point["fer"].as_f64().unwrap()).collect::<Vec<_>>()
    };
    for flags in [
        "--engine float --esn0 4:11:7",
        "--engine model --esn0 4:12:8",
        "--engine model --esn0 4:11:7 --mod-index 0.5",
        "--engine float --esn0 0:7:7 --code sun-rsc",
        "--engine model --esn0 0:6:6 --code sun-nrnsc",
        "--engine model --esn0 0:8:8 --code sun-nrnsc --mod-index 0.5",
    ] {
        let rates = rates(flags);
        assert!(rates[0] > 0.5 && rates[1] < 0.05, "{flags}: {rates:?}");
    }
}

/// The table of sensitivities in docs/sun-fsk.md.
#[test]
#[ignore = "takes minutes"]
fn sweep_sun_fsk_core_is_within_1_5_db_of_float() {
    for (flags, esn0) in [
        ("--mod-index 1", "10.5:12.5:0.5"),
        ("--mod-index 1 --code sun-nrnsc", "4:6:0.5"),
        ("--mod-index 0.5", "10:12:0.5"),
        ("--mod-index 0.5 --code sun-nrnsc", "6:8:0.5"),
    ] {
        let [float, model] = ["float", "model"].map(|engine| {
            let report = Bench::new().run(&format!(
                "ber --engine {engine} {flags} --esn0 {esn0} --cfo-hz 20e3 --clock-ppm 300 \
                 --max-frames 10000 --min-errors 200"
            ));
            let point = |it: &Value| ["esn0_db", "fer"].map(|key| it[key].as_f64().unwrap());
            let points: Vec<_> =
                report[0]["points"].as_array().unwrap().iter().map(point).collect();
            let last = points.iter().rposition(|&[_, rate]| rate > 0.01).expect("a poor point");
            let ([low, above], [high, below]) = (points[last], points[last + 1]);
            low + (high - low) * (above / 0.01).ln() / (above / below).ln()
        });
        println!("{flags}: float {float:.2} dB, model {model:.2} dB");
        assert!(model - float <= 1.5, "{flags}");
    }
}

/// The core's own part in this is tested on its model, with nothing in front of it.
#[test]
fn a_recording_with_neighbours_and_a_step_in_level_gives_its_frame() {
    let (bench, mode) = (Bench::new(), "--rate 4M --symbol-rate 100k --mod-index 0.5");
    bench.run(&format!("tx --psdu 02006a --out a {mode}"));
    let quiet = [Complex32::ZERO; 8000];
    let mut samples = [&quiet[..], &bench.read("a"), &quiet].concat();
    samples[quiet.len() + 40 * 110..].iter_mut().for_each(|sample| *sample *= 10.0);
    for (byte, hz, size) in [("17", "200k", 3.2), ("c4", "-400k", 32.0)] {
        bench.run(&format!("tx --psdu {} --out b {mode} --offset-hz={hz}", byte.repeat(90)));
        samples.iter_mut().zip(bench.read("b")).for_each(|(sum, other)| *sum += other * size);
    }
    fs::write(bench.0.path().join("c"), Format::Cf32.encode(&samples)).unwrap();
    let [model, rtl] = ["model", "rtl"].map(|it| bench.good(&format!("rx c {mode} --engine {it}")));
    assert_eq!((model.len(), &model[0]["psdu"]), (1, &ACK_PSDU.into()));
    assert_eq!(model, rtl);
}

#[test]
fn the_longest_run_of_equal_symbols_is_received() {
    let (bench, mode) = (Bench::new(), "--symbol-rate 100k --mod-index 0.5 --whiten off");
    bench.run(&format!(
        "tx --psdu {} --psdu {} --out a {mode}",
        "00".repeat(2000),
        "ff".repeat(2000)
    ));
    for engine in ["model", "rtl"] {
        assert_eq!(bench.good(&format!("rx a {mode} --engine {engine}")).len(), 2, "{engine}");
    }
}

#[test]
fn bad_settings_are_refused() {
    let bench = Bench::new();
    for (flags, cause) in [
        ("--symbol-rate 50", "--symbol-rate is from"),
        ("--mod-index 25k", "twice the deviation"),
        ("--preamble 2", "--preamble must be"),
        ("--code tbc-8", "cannot carry"),
        ("--fcs-bits 16", "the size of the FCS is --fcs"),
        ("--rate 60k", "cannot hold this signal"),
        (&format!("--psdu {}", "00".repeat(2044)), "do not fit"),
    ] {
        let output = bench.output(&format!("tx --psdu 01 --out a {flags}"));
        let message = String::from_utf8(output.stderr).unwrap();
        assert!(output.status.code() == Some(2) && message.contains(cause), "{message}");
        assert!(!bench.0.path().join("a").exists());
    }
}
