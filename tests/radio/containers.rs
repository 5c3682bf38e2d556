//! WAV, SigMF and pcap.

use crate::*;
use std::{io::Read, process::Stdio};

fn parts(samples: &[Complex32]) -> impl Iterator<Item = f32> {
    samples.iter().flat_map(|sample| [sample.re, sample.im])
}

/// A WAV file at 5 MS/s with a chunk of SDR#'s before the data, laid out as EBU Tech 3306 says if it is RF64.
fn wav(channels: u16, bits: u16, data: &[u8], claimed: u32, rf64: bool) -> Vec<u8> {
    let chunk = |id: &[u8], body: &[u8]| [id, &(body.len() as u32).to_le_bytes(), body].concat();
    let (block, size) = (channels * bits / 8, data.len() as u64);
    let rates = [5_000_000, 5_000_000 * u32::from(block)].map(u32::to_le_bytes).concat();
    let [kind, widths] = [[1, channels], [block, bits]].map(|it| it.map(u16::to_le_bytes).concat());
    let sizes =
        [[size + 96, size, size / u64::from(block)].map(u64::to_le_bytes).concat(), vec![0; 4]];
    let body = [
        &b"WAVE"[..],
        &chunk(if rf64 { b"ds64" } else { b"JUNK" }, &sizes.concat()),
        &chunk(b"fmt ", &[kind, rates, widths].concat()),
        &chunk(b"auxi", &[7; 16]),
        b"data",
        &claimed.to_le_bytes(),
        data,
    ];
    chunk(if rf64 { b"RF64" } else { b"RIFF" }, &body.concat())
}

#[test]
fn wav_files_go_both_ways() {
    let bench = Bench::new();
    for (flags, bits) in
        [("", 16), ("--format cu8", 8), ("--format cf32", 32), ("--format cf64", 64)]
    {
        bench.run(&format!("tx --psdu {ACK} --psdu {ACK} --rate 6M {flags} --out a.WAV"));
        let file = fs::read(bench.path("a.WAV")).unwrap();
        assert_eq!(
            (&file[..4], &file[24..28], file[34]),
            (&b"RIFF"[..], &6_000_000_u32.to_le_bytes()[..], bits)
        );
        assert_eq!(bench.good("rx a.WAV"), [ACK_PSDU; 2]);
    }
    assert!(bench.complaint("tx --psdu 00 --format cs8 --out b.wav").1.contains("cannot hold"));
    assert!(!bench.path("b.wav").exists());

    let samples = bench.sent(&format!("--psdu {ACK} --rate 5M"));
    let pcm = |bytes: usize| {
        let part = |it: f32| ((it * 1e9) as i32).to_le_bytes().into_iter().skip(4 - bytes);
        Vec::from_iter(parts(&samples).flat_map(part))
    };
    let whole = 2 * samples.len() as u32;
    for (what, file) in [
        ("24 bits", wav(2, 24, &pcm(3), 3 * whole, false)),
        ("32 bits", wav(2, 32, &pcm(4), 4 * whole, false)),
        ("RF64", wav(2, 16, &pcm(2), u32::MAX, true)),
        ("never closed", wav(2, 16, &pcm(2), 0, false)),
        ("from a pipe", wav(2, 16, &[pcm(2), vec![0]].concat(), u32::MAX, false)),
    ] {
        fs::write(bench.path("unnamed"), file).unwrap();
        assert_eq!(bench.good("rx unnamed"), [ACK_PSDU], "{what}");
    }
    for (file, cause) in
        [(wav(1, 16, &pcm(2), 0, false), "1 channel"), (b"RIFF0000WAVE".into(), "damaged")]
    {
        fs::write(bench.path("bad.wav"), file).unwrap();
        let (status, message) = bench.complaint("rx bad.wav");
        assert!(status == 2 && message.contains(cause), "{message}");
    }
}

#[test]
fn sigmf_gives_every_complex_type_the_channel_and_the_time() {
    let bench = Bench::new();
    let samples = bench.sent(&format!("--psdu {ACK} --rate 5M"));
    for kind in ["ci32_le", "ci32_be", "cu32_le", "cu32_be", "cu16_le", "cu16_be", "ci16_be"] {
        let part = |it: f32| {
            let word = (it * 1e9) as i32 as u32 ^ u32::from(kind.starts_with("cu")) << 31;
            let mut bytes = word.to_be_bytes()[..if kind.contains("32") { 4 } else { 2 }].to_vec();
            if kind.ends_with("le") {
                bytes.reverse();
            }
            bytes
        };
        let meta = serde_json::json!({
            "global": {"core:datatype": kind, "core:sample_rate": 5e6},
            "captures": [{"core:frequency": 2425e6, "core:datetime": "2024-01-31T12:00:05.25Z"}],
        });
        fs::write(bench.path("a.sigmf-meta"), meta.to_string()).unwrap();
        fs::write(bench.path("a.sigmf-data"), Vec::from_iter(parts(&samples).flat_map(part)))
            .unwrap();
        let frame = &bench.run("rx a")[0];
        assert!(frame["psdu"] == ACK_PSDU && frame["channel"] == 15, "{kind}: {frame}");
        assert!((frame["rssi_db"].as_f64().unwrap() + 6.6).abs() < 0.5, "{kind}: {frame}");
    }
    let archive = |files: &str| {
        Command::new("tar")
            .current_dir(bench.path(""))
            .args(["cf", "a.sigmf"])
            .args(files.split(' '))
            .assert()
            .success()
    };
    archive("a.sigmf-data a.sigmf-meta");
    let piped = bench.command("rx a.sigmf --pcap - --tap").output().unwrap().stdout;
    let fields = "frame.time_epoch wpan-tap.ch_num wpan-tap.lqi wpan.fcs_ok";
    assert_eq!(dissected(piped, fields), ["1706702405.250000000 15 255 1"]);
    assert!(!bench.path("-").exists());
    archive("a.sigmf-meta");
    assert!(bench.complaint("rx a.sigmf").1.contains("no samples"));
}

#[test]
fn radiotap_has_the_rate_the_channel_and_the_level() {
    let bench = Bench::new();
    let samples = bench.sent("--phy cck --code cck-5.5 --psdu d4000000010203040506");
    let name = "gqrx_20240131_120005_2437000000_22000000_fc.raw";
    let power = samples.iter().map(Complex32::norm_sqr).sum::<f32>() / samples.len() as f32;
    bench.write(name, &Vec::from_iter(samples.iter().map(|sample| sample * 0.01 / power.sqrt())));
    bench.run(&format!("rx --phy cck {name} --pcap out"));
    let fields = "wlan_radio.data_rate wlan_radio.channel wlan_radio.signal_dbm wlan.ra";
    assert_eq!(
        dissected(fs::read(bench.path("out")).unwrap(), fields),
        ["5.5 6 -40 01:02:03:04:05:06"]
    );
}

#[test]
fn a_closed_pipe_ends_tx_quietly() {
    let mut tx = std::process::Command::new(env!("CARGO_BIN_EXE_chipwright"));
    tx.args("tx --psdu 00 --psdu 00 --gap-us 1e6 --out -".split(' '));
    let mut running = tx.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    running.stdout.take().unwrap().read_exact(&mut [0; 8]).unwrap();
    let output = running.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty(), "{output:?}");
}

#[test]
#[ignore = "needs the recordings"]
fn shared_containers_give_their_frames() {
    for name in ["cases/a.wav", "cases/arch.sigmf"] {
        let frames = lines(&Bench::new().command("rx").arg(shared(name)).output().unwrap());
        assert_eq!(frames.iter().filter(|frame| frame["fcs_ok"] == true).count(), 3, "{name}");
    }
}
