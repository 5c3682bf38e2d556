//! `--phy oqpsk-subghz`.

use crate::*;

const PHY: &str = "--phy oqpsk-subghz";

/// Symbols 0, 7 and A of the standard's table for the (16,4) code.
const WORDS: [&str; 3] = ["0011111000100101", "1111100010010100", "0000011010110111"];

#[test]
fn the_header_has_the_standards_chips_at_each_bands_rate() {
    let bench = Bench::new();
    let expected = [WORDS[0].repeat(8), WORDS[1..].concat()].concat();
    // Each band's samples in a chip at 4 MS/s, and the chips before its first pulse's peak.
    for (band, oversampling, peak) in [(780, 4, 3), (868, 10, 6), (915, 4, 1)] {
        let samples = bench.sent(&format!("{PHY} --band {band} --psdu {ACK} --rate 4M"));
        assert_eq!(samples.len(), oversampling * (22 * 16 + 2 * peak - 1), "{band}");
        let peaks = samples.iter().step_by(oversampling).skip(peak).zip(0..expected.len());
        let chip = |(sample, n): (&Complex32, usize)| {
            if [sample.re, sample.im][n % 2] > 0.0 { '1' } else { '0' }
        };
        assert_eq!(peaks.map(chip).collect::<String>(), expected, "{band}");
    }
}

#[test]
fn every_engine_hears_every_engine_in_each_band_and_code() {
    let bench = Bench::new();
    for (band, code, engines) in [
        (915, "oqpsk-16-4", &["float", "model", "rtl"][..]),
        (780, "ebch-16-4", &["float", "model"]),
        (868, "ebch-16-5", &["float", "model"]),
        (868, "tbc-4", &["float", "model", "rtl"]),
    ] {
        let link = format!("{PHY} --band {band} --code {code} --rate 3M --offset-hz 200k");
        for sender in engines {
            let sent = bench
                .run(&format!("tx {link} --engine {sender} --psdu {ACK} --psdu 0102 --out a.cs16"));
            for engine in engines {
                let got = bench.run(&format!("rx a.cs16 {link} --engine {engine}"));
                assert_eq!(got.len(), 2, "{link}: {sender} to {engine}");
                for (sent, got) in sent.iter().zip(&got) {
                    assert_eq!(
                        (&sent["psdu"], &got["fcs_ok"], &got["code"]),
                        (&got["psdu"], &true.into(), &code.into())
                    );
                    let late = got["sample"].as_f64().unwrap() - sent["sample"].as_f64().unwrap();
                    assert!(late.abs() <= 5.0, "{link}: {sender} to {engine}: {late}");
                    assert!(got["cfo_hz"].as_f64().unwrap().abs() < 4e3, "{got}");
                }
            }
        }
    }
}

#[test]
fn the_core_sends_the_floating_point_waveform() {
    let bench = Bench::new();
    for band in [780, 868, 915] {
        let line = format!("{PHY} --band {band} --psdu {}", "5a00ff13".repeat(30));
        let [exact, core] =
            ["float", "model"].map(|it| bench.sent(&format!("{line} --engine {it}")));
        assert_eq!(exact.len(), core.len());
        assert!(exact.iter().zip(core).all(|(exact, core)| (exact - core).norm() < 1e-3), "{band}");
    }
}

#[test]
fn channels_have_their_bands_numbers_and_pages() {
    let bench = Bench::new();
    for (band, centre, offset, listed) in
        [(915, "910M", "2M", "4 2"), (780, "781M", "-1M", "0 5"), (868, "868M", "300k", "0 2")]
    {
        bench.run(&format!(
            "tx {PHY} --band {band} --psdu {ACK} --rate 8M --offset-hz {offset} --out a.cf32"
        ));
        bench.run(&format!(
            "rx a.cf32 {PHY} --band {band} --rate 8M --centre-hz {centre} --channel all --pcap out"
        ));
        let found = dissected(
            fs::read(bench.path("out")).unwrap(),
            "wpan-tap.ch_num wpan-tap.ch_page wpan.fcs_ok",
        );
        assert!(found.len() == 1 && found[0].starts_with(listed), "{band}: {found:?}");
    }
    for (flags, cause) in
        [("--phy oqpsk-subghz --band 433", "--band"), ("--band 868", "does not apply")]
    {
        let (status, message) = bench.complaint(&format!("rx a.cf32 {flags}"));
        assert!(status == 2 && message.contains(cause), "{message}");
    }
}
