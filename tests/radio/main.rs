//! `tx` and `rx`, end to end.

mod channels;
#[path = "../common/mod.rs"]
mod common;
mod containers;
mod faults;
mod sub_ghz;

use assert_cmd::Command;
use chipwright_golden::{codes::crc::Spec, modems::oqpsk::frame};
use chipwright_radio::{Complex32, format::Format, hex, resample, tuning::Mixer};
use common::shared;
use serde_json::Value;
use std::{collections::BTreeMap, env, f32::consts::PI, fs, path::PathBuf, process::Output};
use tempfile::TempDir;

/// The standard's example frame, and the same with its FCS.
const ACK: &str = "02006a";
const ACK_PSDU: &str = "02006ae479";

struct Bench(TempDir);

impl Bench {
    fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_chipwright"));
        command.current_dir(self.0.path()).arg("--json").args(line.split_whitespace());
        command
    }

    fn run(&self, line: &str) -> Vec<Value> {
        lines(self.command(line).assert().success().get_output())
    }

    /// The PSDUs with a good FCS.
    fn good(&self, line: &str) -> Vec<String> {
        let frames = self.run(line).into_iter().filter(|frame| frame["fcs_ok"] == true);
        frames.map(|frame| frame["psdu"].as_str().unwrap().to_owned()).collect()
    }

    /// The samples that `tx` makes with `flags`.
    fn sent(&self, flags: &str) -> Vec<Complex32> {
        self.run(&format!("tx {flags} --out sent.cf32"));
        read(self.path("sent.cf32"))
    }

    fn write(&self, name: &str, samples: &[Complex32]) {
        fs::write(self.path(name), Format::Cf32.encode(samples)).unwrap();
    }

    /// What a command that prints no frame says, and its exit status.
    fn complaint(&self, line: &str) -> (i32, String) {
        let output = self.command(line).output().unwrap();
        assert!(output.stdout.is_empty(), "{line}");
        (output.status.code().unwrap(), String::from_utf8(output.stderr).unwrap())
    }
}

fn lines(output: &Output) -> Vec<Value> {
    let text = std::str::from_utf8(&output.stdout).unwrap();
    text.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

fn read(path: PathBuf) -> Vec<Complex32> {
    let mut samples = Vec::new();
    Format::Cf32.decode(&fs::read(path).unwrap(), &mut samples);
    samples
}

/// The `fields` of each frame of a capture, as tshark reads them.
fn dissected(capture: Vec<u8>, fields: &str) -> Vec<String> {
    let mut tshark = Command::new("tshark");
    tshark.args(["-r", "-", "-T", "fields", "-E", "separator=/s"]).write_stdin(capture);
    let listed = tshark.args(fields.split(' ').flat_map(|field| ["-e", field])).assert().success();
    String::from_utf8_lossy(&listed.get_output().stdout).lines().map(String::from).collect()
}

#[test]
fn frames_come_back_at_any_rate_and_in_any_format() {
    let bench = Bench::new();
    for (file, flags) in [
        ("a.cf32", "--rate 4e6"),
        ("a.cs16", "--rate 61.44M --offset-hz -15M"),
        ("a.cs8", "--rate 10M --offset-hz 2M"),
        ("a.cu8", "--rate 2.4M"),
        ("a.bin", "--rate 5e6 --format cf64"),
    ] {
        let sent = bench.run(&format!("tx --psdu {ACK} --psdu 0102 --out {file} {flags}"));
        let got = bench.run(&format!("rx {file} {flags}"));
        assert_eq!((got.len(), &got[0]["psdu"]), (2, &ACK_PSDU.into()), "{file}");
        for (sent, got) in sent.iter().zip(&got) {
            assert_eq!((&sent["psdu"], &got["fcs_ok"]), (&got["psdu"], &true.into()));
            let late = got["sample"].as_f64().unwrap() - sent["sample"].as_f64().unwrap();
            assert!(late.abs() <= sent["rate"].as_f64().unwrap() / 2e6, "{file}: {late}");
        }
    }
}

#[test]
fn sigmf_and_pipes_need_no_flags() {
    let bench = Bench::new();
    bench.run(&format!("tx --psdu {ACK} --rate 7M --format cs16 --out a.sigmf-data"));
    for name in ["a", "a.sigmf-meta", "a.sigmf-data"] {
        assert_eq!(bench.good(&format!("rx {name}")), [ACK_PSDU]);
    }
    let samples = bench.command(&format!("tx --psdu {ACK} --out -")).output().unwrap().stdout;
    let piped = bench.command("rx -").write_stdin(samples).output().unwrap();
    assert_eq!(lines(&piped)[0]["psdu"], ACK_PSDU);
}

#[test]
fn a_coded_frame_names_its_code_and_standard_frames_still_pass() {
    let bench = Bench::new();
    bench.run(&format!("tx --psdu {ACK} --out plain"));
    for code in ["ebch-32-4", "ebch-32-6", "tbc-8"] {
        bench.run(&format!("tx --psdu {ACK} --code {code} --out coded"));
        assert_eq!(bench.good(&format!("rx coded plain --code {code}")), [ACK_PSDU; 2]);
        assert!(bench.complaint("rx coded").1.contains(&format!("--code {code}")));
    }
}

#[test]
fn bad_input_is_named_and_leaves_no_output() {
    let bench = Bench::new();
    bench.run(&format!("tx --psdu {ACK} --psdu {ACK} --out good"));
    bench.run(&format!("tx --psdu {ACK} --psdu {ACK} --format cs16 --out shorts"));
    let good = fs::read(bench.path("good")).unwrap();
    let nan = [&good[..], &f32::NAN.to_le_bytes(), &[0; 4]].concat();
    let files: [(&str, &[u8]); 4] = [
        ("empty", b""),
        ("cut", &good[..good.len() - 3]),
        ("nan", &nan),
        ("csv", b"0.5,1\n1,0.5\n"),
    ];
    files.iter().for_each(|(name, bytes)| fs::write(bench.path(name), bytes).unwrap());
    for (line, cause) in [
        ("rx good empty --pcap out", "empty"),
        ("rx cut --pcap out", "truncated"),
        ("rx nan --pcap out", "NaN"),
        ("rx csv", "text"),
        ("rx shorts", "--format cs16"),
        ("rx missing", "cannot read"),
        ("rx good --rate 4", "--rate"),
        ("rx good --offset-hz 5M", "outside"),
        ("rx good --pcap good", "overwrite"),
        ("rx good --phy morse", "oqpsk"),
        ("tx --psdu 123 --out out", "odd"),
        (&format!("tx --psdu 00 --psdu {} --out -", "00".repeat(126)), "125"),
    ] {
        let (status, message) = bench.complaint(line);
        assert!(status == 2 && message.contains(cause), "{line}: {message}");
        assert!(!bench.path("out").exists());
    }
    assert!(bench.complaint("rx good --rate 8M").1.contains("2 burst(s)"));
    assert!(bench.complaint("rx good --format cs16").1.contains("--format cf32"));
}

#[test]
fn the_verilog_transmitter_and_receiver_understand_the_reference_modem() {
    let bench = Bench::new();
    let longest = "5a".repeat(125);
    for code in ["oqpsk-32-4", "tbc-8"] {
        let send = |engine: &str| {
            let frames = format!("--psdu {longest} --psdu {ACK} --psdu {longest} --gap-us 0");
            bench.run(&format!("tx {frames} --code {code} --engine {engine} --out {engine}"))
        };
        let (sent, _) = (send("float"), send("rtl"));
        let (ideal, real) = (read(bench.path("float")), read(bench.path("rtl")));
        assert_eq!(ideal.len(), real.len());
        assert!(ideal.iter().zip(&real).all(|(a, b)| (a - b).norm() < 2e-4));
        let got = bench.run(&format!("rx float --code {code} --engine rtl"));
        assert_eq!(got, bench.run(&format!("rx float --code {code} --engine model")));
        assert_eq!(got.len(), sent.len());
        for (sent, got) in sent.iter().zip(&got) {
            assert!(["psdu", "sample"].iter().all(|key| sent[key] == got[key]), "{got}");
            assert!(got["fcs_ok"] == true && got["rssi_db"].as_f64().unwrap().abs() < 1.0, "{got}");
        }
    }
}

/// The mask is -20 dB beyond 3.5 MHz, in 100 kHz, against the strongest within 1 MHz. The standard
/// takes the error vector at the chips' peaks.
#[test]
fn the_verilog_transmitter_meets_the_mask_and_the_limit_on_evm() {
    const PER_CHIP: usize = 10;
    let bench = Bench::new();
    let payload: Vec<u8> = (0..125u64).map(|n| ((n.pow(3) * 40_503) >> 7) as u8).collect();
    bench.run(&format!("tx --psdu {} --engine rtl --rate 20M --out out", hex::format(&payload)));
    let samples = read(bench.path("out"));
    // A Hann window of 300 samples has a noise bandwidth of 100 kHz.
    let power = |bin: i32| {
        let tap = |n: usize| {
            let hann = (PI * n as f32 / 300.0).sin().powi(2);
            Complex32::from_polar(hann, -PI * (bin * n as i32 % 400) as f32 / 200.0)
        };
        let taps: Vec<Complex32> = (0..300).map(tap).collect();
        let filtered = |part: &[Complex32]| part.iter().zip(&taps).map(|(a, b)| a * b).sum();
        samples.chunks_exact(300).map(filtered).map(|sum: Complex32| sum.norm_sqr()).sum::<f32>()
    };
    let peak = (-20..=20).map(power).fold(0.0, f32::max);
    let skirt = (70..=200).flat_map(|bin| [bin, -bin]).map(power).fold(0.0, f32::max);
    let mask_db = 10.0 * (skirt / peak).log10();

    let chips = frame::standard(&Spec::Fcs16.append(&payload)).unwrap();
    let error = |(n, &chip): (usize, &u8)| {
        let peak = samples[(n + 1) * PER_CHIP];
        ([peak.re, peak.im][n % 2] - (2.0 * f32::from(chip) - 1.0)).powi(2)
    };
    let evm = (chips.iter().enumerate().map(error).sum::<f32>() / chips.len() as f32).sqrt();
    println!("beyond 3.5 MHz: {mask_db:.1} dB; EVM: {evm:.5}");
    assert!(mask_db < -20.0 && evm < 0.05);
}

#[test]
fn the_model_takes_any_level_and_any_step_between_frames() {
    let bench = Bench::new();
    bench.run(&format!("tx --psdu {ACK} --out one"));
    let levels = [-120, 0, -40, 0, 90, -60, -20];
    let burst = |db: i32| {
        let gain = 10f32.powf(db as f32 / 20.0);
        let frame = read(bench.path("one")).into_iter().map(move |sample| sample * gain);
        frame.chain([Complex32::ZERO; 768])
    };
    let samples: Vec<Complex32> = levels.into_iter().flat_map(burst).collect();
    fs::write(bench.path("all"), Format::Cf32.encode(&samples)).unwrap();
    let frames = bench.run("rx all --engine model");
    assert_eq!(frames.len(), levels.len());
    for (frame, db) in frames.iter().zip(levels) {
        assert_eq!(frame["psdu"], ACK_PSDU);
        assert!((frame["rssi_db"].as_f64().unwrap() - f64::from(db)).abs() < 1.0, "{frame}");
    }
}

#[test]
fn ber_runs_whole_frames() {
    let bench = Bench::new();
    let offsets = "--phy oqpsk --cfo-hz 196e3 --clock-ppm 80 --max-frames 64";
    let errors = |flags: &str| {
        let output = bench.command(&format!("ber {offsets} {flags}")).output().unwrap();
        let report: Value = serde_json::from_slice(&output.stdout).unwrap();
        report["points"][0]["frame_errors"].as_u64().unwrap()
    };
    assert!(errors("--code oqpsk-32-4 --esn0=-4.5") > 16);
    assert!(errors("--code tbc-8 --esn0=-4") < 3);
    assert_eq!(errors("--code oqpsk-32-4 --arch small --esn0 3"), 0);
}

/// Each recording with its frames. They are from "Data set of 802.15.4 data captures",
/// <https://github.com/jeroenyntema/802.15.4-data-captures>, under ODC-By 1.0.
fn captures() -> Vec<(PathBuf, Vec<String>)> {
    let folder = shared("captures/zigbee");
    let index = fs::read(folder.join("frames.json")).unwrap();
    let frames: BTreeMap<String, Vec<String>> = serde_json::from_slice(&index).unwrap();
    frames.into_iter().map(|(name, psdus)| (folder.join(name), psdus)).collect()
}

const RECEIVERS: &[&str] = &["--engine float", "--engine model", "--engine model --arch small"];

#[test]
#[ignore = "needs the recordings"]
fn shared_recordings_give_every_frame_and_tshark_sees_zigbee() {
    let bench = Bench::new();
    let (files, psdus): (Vec<_>, Vec<_>) = captures().into_iter().unzip();
    for flags in RECEIVERS.iter().chain(&["--engine rtl --arch small", "--engine rtl"]) {
        let mut command = bench.command(&format!("rx --rate 4e6 --pcap out.pcap {flags}"));
        let frames = lines(command.args(&files).assert().success().get_output());
        let got: Vec<&str> = frames.iter().map(|frame| frame["psdu"].as_str().unwrap()).collect();
        assert!(got == psdus.concat(), "{flags}: {} frames", got.len());
        assert!(frames.iter().all(|frame| frame["fcs_ok"] == true));
    }
    let mut tshark = Command::new("tshark");
    tshark.args(["-Y", "zbee_nwk && wpan.fcs_ok == 1", "-r"]).arg(bench.path("out.pcap"));
    let listed = tshark.assert().success().get_output().stdout.clone();
    assert_eq!(String::from_utf8(listed).unwrap().lines().count(), psdus.concat().len());
}

#[test]
#[ignore = "needs the recordings"]
fn shared_recordings_need_only_part_of_their_preambles() {
    let (bench, mut all) = (Bench::new(), Vec::new());
    let (files, psdus): (Vec<_>, Vec<_>) = captures().into_iter().unzip();
    let found = lines(bench.command("rx --rate 4M").args(&files).assert().success().get_output());
    for (file, frame) in files.into_iter().zip(found) {
        all.push(format!("{}.cf32", all.len()));
        bench.write(
            &all[all.len() - 1],
            &read(file)[frame["sample"].as_u64().unwrap() as usize + 3 * 64..],
        );
    }
    for flags in RECEIVERS.iter().chain(&["--engine rtl --arch small"]) {
        let got = bench.good(&format!("rx {} {flags}", all.join(" ")));
        assert!(got == psdus.concat(), "{flags}: {} frames", got.len());
    }
}

#[test]
#[ignore = "needs the recordings"]
fn shared_recordings_survive_other_radios_faults() {
    let bench = Bench::new();
    let (files, psdus): (Vec<_>, Vec<_>) = captures().into_iter().unzip();
    let all: Vec<Complex32> = files.into_iter().flat_map(read).collect();
    let peak = all.iter().map(|sample| sample.norm()).fold(0.0, f32::max);
    type Fault = fn(Complex32) -> Complex32;
    let faults: [(&str, f64, f64, Fault); 7] = [
        ("swapped.cf32", 4e6, 0.0, |x| Complex32::new(x.im, x.re)),
        ("faint.cf32", 5e6, 170e3, |x| x * 1e-6),
        ("loud.cf32", 7.68e6, -170e3, |x| x * 3e4),
        ("offset.cs16", 10e6, 0.0, |x| x * 0.05 + Complex32::new(0.3, -0.2)),
        ("clipped.cs8", 8e6, 50e3, |x| x * 8.0),
        ("skewed.cu8", 3.2e6, 0.0, |x| Complex32::new(x.re, 0.8 * x.im + 0.15 * x.re)),
        ("narrow.cs8", 2e6, 0.0, |x| x),
    ];
    for (name, rate, cfo_hz, fault) in faults {
        let mut samples = resample::convert(&all, 4e6, rate * (1.0 + 60e-6));
        Mixer::new(cfo_hz, rate).shift(&mut samples);
        samples.iter_mut().for_each(|sample| *sample = fault(*sample / peak));
        let path = bench.path(name);
        fs::write(&path, Format::of_path(&path).unwrap().encode(&samples)).unwrap();
        for flags in RECEIVERS {
            let got = bench.good(&format!("rx {name} --rate {rate} {flags}"));
            assert!(got == psdus.concat(), "{name} {flags}: {} frames", got.len());
        }
    }
}

#[test]
fn unb_frames_come_back_in_each_code_and_off_tune() {
    let bench = Bench::new();
    for (flags, rate, offset) in [
        ("", 3200, 0),
        ("--code bch-255-63 --interleaver block", 48_000, -730),
        ("--code repeat-4 --symbol-rate 600", 250_000, 4000),
        ("--code wifi-k7 --interleaver none", 1000, 0),
    ] {
        let link = format!("--phy unb {flags} --rate {rate}");
        bench.run(&format!("tx {link} --psdu {ACK} --offset-hz={offset} --out a.cs16"));
        let frames = bench.run(&format!("rx a.cs16 {link}"));
        assert_eq!((frames.len(), &frames[0]["psdu"]), (1, &ACK_PSDU.into()), "{link}");
        assert!((frames[0]["cfo_hz"].as_f64().unwrap() - f64::from(offset)).abs() <= 2.0);
    }
    let link = "--phy unb --code bch-255-63 --engine rtl --rate 3200";
    bench.run(&format!("tx {link} --psdu {ACK} --out a.cf32"));
    assert_eq!(bench.good(&format!("rx a.cf32 {link}")), [ACK_PSDU]);
    let wrong_code = bench.command("rx a.cf32 --phy unb --rate 3200").output().unwrap();
    assert!(String::from_utf8_lossy(&wrong_code.stderr).contains("must be the sender's"));
    for (flags, cause) in [
        (format!("--psdu {}", "00".repeat(254)), "2 to 255 bytes"),
        ("--psdu 00 --rate 1e9".to_owned(), "lower --rate"),
        ("--psdu 00 --symbol-rate 0".to_owned(), "--symbol-rate"),
    ] {
        let (status, text) = bench.complaint(&format!("tx --phy unb {flags} --out b.cf32"));
        assert!(status == 2 && text.contains(cause) && !bench.path("b.cf32").exists(), "{text}");
    }
}
