//! Chains from files and presets, through `encode`, `decode` and `ber`.

use crate::{recordings::capture, *};
use serde_json::Value;
use std::fs;

/// The manual's example.
fn link() -> &'static str {
    let page = include_str!("../../docs/chains.md");
    page.split_once("```toml").unwrap().1.split_once('\n').unwrap().1.split_once("```").unwrap().0
}

fn printed(folder: &Folder, words: &str) -> Vec<u8> {
    folder.chipwright(words).assert().success().get_output().stdout.clone()
}

fn rows(json: &[u8]) -> Vec<Value> {
    str::from_utf8(json).unwrap().lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

#[test]
fn a_stream_is_joined_anywhere_and_each_frame_is_placed() {
    let (folder, rng) = (Folder::new(), &mut Rng::seed_from_u64(1));
    let messages: Vec<u8> = (0..5 * 62).map(|_| rng.random()).collect();
    folder.write("link.toml", link().replace('\n', "\r\n"));
    folder.write("messages", &messages);
    let sent = printed(&folder, "encode --code link.toml messages --input bytes --output s8");
    let period = 2 * (32 + 8 * 80);
    assert_eq!(sent.len(), 5 * period);
    let heard = sent[301..].iter().map(|&it| (-(it as i8) / 4 + rng.random_range(-36..=36)) as u8);
    folder.write("heard", heard.collect::<Vec<u8>>());
    for engine in ["float", "model"] {
        let decode = format!("decode --code link.toml heard --input s8 --engine {engine}");
        assert_eq!(printed(&folder, &format!("{decode} --output bytes")), messages[62..]);
        for (frame, number) in rows(&printed(&folder, &format!("{decode} --json"))).iter().zip(1..)
        {
            assert_eq!((&frame["polarity"], &frame["failed"]), (&"inverted".into(), &false.into()));
            assert!(
                frame["position"].as_u64().unwrap().abs_diff(number * period as u64 - 301) <= 2
            );
        }
    }
}

#[test]
fn a_frame_that_fails_is_shown_by_json_alone() {
    let code = "--code ccsds-tm --frame-bytes 4 --inner none";
    let sent = run(&format!("encode {code} --input hex"), "01020304\n05060708\n");
    let mut bits = sent.text().replace('\n', "").into_bytes();
    bits[40..250].iter_mut().for_each(|digit| *digit ^= 1);
    assert_eq!(
        run(&format!("decode {code} --output hex"), bits.clone()).saying("1 that failed"),
        "05060708"
    );
    let all = rows(&run(&format!("decode {code} --output hex --json"), bits).out);
    assert_eq!(Vec::from_iter(all.iter().map(|it| it["failed"] == true)), [true, false]);
    assert_eq!(run(&format!("decode {code}"), "0".repeat(900)).saying("no frame was found"), "");
}

/// The marker, and the randomiser's first bytes over a frame of zeros, as CCSDS 131.0-B gives them.
#[test]
fn ccsds_sends_the_standards_first_bytes() {
    let sent = run("encode --code ccsds-tm --inner none --input bytes --output hex", [0; 223]);
    assert!(sent.text().starts_with("1acffc1dff480ec09a0d70bc"), "{}", sent.text());
}

/// The example of TI's design note DN504 has a length of 3, the bytes 1, 2 and 3, and the CRC 303A.
#[test]
fn a_chain_gives_the_packet_of_tis_design_note() {
    let folder = Folder::new();
    let stages = ["'length'", "'crc'\ncrc = 'CRC-16/CMS'", "'cc1101'\ninterleave = true"];
    let stages = stages.map(|stage| format!("[[stage]]\ncode = {stage}\n")).concat();
    folder.write("dn504.toml", format!("version = 1\ncode = 'chain'\nframe-bytes = 61\n{stages}"));
    folder.write("payload", "010203");
    let sent = printed(&folder, "encode --code dn504.toml payload --input hex --output hex");
    assert_eq!(sent, b"c83c002084cf3331a2fc404a443047ef\n");
}

#[test]
fn error_rates_charge_the_overhead_and_count_missed_frames() {
    let folder = Folder::new();
    folder.write("link.toml", link());
    let report = folder.json("ber --code link.toml --ebn0=-6,6 --max-frames 64 --min-errors 0", 0);
    let [lost, clear] = [0, 1].map(|index| &report["points"][index]);
    assert_eq!((&lost["frame_errors"], &clear["frame_errors"]), (&64.into(), &0.into()));
    let overhead = 10.0 * f64::log10(2.0 * (4.0 + 80.0) / 62.0);
    assert!((clear["esn0_db"].as_f64().unwrap() - (6.0 - overhead)).abs() < 1e-3);
}

#[test]
fn mistakes_in_a_chain_are_named() {
    let folder = Folder::new();
    for (from, to, cause) in [
        (
            "info = 64",
            "info = 60",
            "stage 1 (fcs-16) gives 512 bits, which stage 2 (rs) cannot take",
        ),
        ("termination = \"stream\"", "", "stage 4 (ccsds-k7) cannot follow stage 3 (marker)"),
        ("n = 80", "length = 80", "stage 2"),
        ("frame-bytes = 62", "", "no frame-bytes"),
        ("code = \"chain\"\nframe-bytes = 62", "code = \"rs\"", "has no stages"),
    ] {
        folder.write("link.toml", link().replace(from, to));
        folder.refuses("gen decoder --code link.toml --out rtl", cause);
    }
    folder.refuses("gen decoder --code chain --out rtl", "no stages");
    folder.refuses("gen decoder --code ccsds-tm --frame-bytes 1115 --out rtl", "--depth 1");
}

#[test]
#[ignore = "needs the recordings"]
fn shared_satellites_give_every_frame_and_no_false_one() {
    let files = [
        ("by701", "ccsds-tm --frame-bytes 114 --basis conventional --nrzm"),
        ("ks_1q", "ccsds-tm"),
        (
            "meteor_m22_80k",
            "ccsds-tm --frame-bytes 892 --depth 4 --basis conventional --nrzm --inner uninverted",
        ),
        ("astrocast_9k6", "ccsds-tm --frame-bytes 1115 --depth 5 --inner none"),
        ("dora", "cc1101-packet"),
    ];
    let mut total = 0;
    for (name, code) in files {
        let known = fs::read_to_string(capture(&format!("satellite/{name}.frames.hex"))).unwrap();
        // DORA's list keeps each packet's length and CRC.
        let known = known.lines().map(|it| if name == "dora" { &it[2..it.len() - 4] } else { it });
        let soft = fs::read(capture(&format!("satellite/{name}.s8"))).unwrap();
        let decode = |engine: &str, soft: &[u8]| {
            let words = format!("decode --code {code} --input s8 --output hex --engine {engine}");
            run(&words, soft).text().to_owned()
        };
        let [float, model, rtl] = ["float", "model", "rtl"].map(|engine| decode(engine, &soft));
        assert_eq!(model, rtl, "{name}");
        // The same at other levels, from the other phase and in the other polarity.
        let [weak, strong] = [(0.25, 1), (-3.0, 0)].map(|(factor, skipped)| {
            let scaled = |&value: &u8| (f32::from(value as i8) * factor).round() as i8 as u8;
            decode("model", &Vec::from_iter(soft[skipped..].iter().map(scaled)))
        });
        for found in [float, rtl, weak, strong] {
            let lacking = known.clone().filter(|&frame| found.lines().all(|it| it != frame));
            assert_eq!(lacking.count(), 0, "{name}");
            assert!(name != "meteor_m22_80k" || found.lines().all(|it| it.starts_with("40051a0b")));
        }
        total += known.count();
    }
    assert_eq!(total, 86);
}
