//! When a board acknowledges, measured on the air that `emulate` records.

use super::desk::{Desk, data, flags_for, psdus, with_fcs};
use chipwright_radio::hex;
use serde_json::Value;
use std::fs;

const OURS: &str = "--pan 0xabcd --address 0x0001,00:11:22:33:44:55:66:77 --auto-ack";

/// A frame for us with `bytes` in its PSDU, and the longest header that fits, which takes the longest to judge.
fn for_us(bytes: usize) -> String {
    let number = format!("{bytes:02x}");
    let header = match bytes {
        ..11 => format!("2100{number}"),
        11..25 => return data(bytes as u8, [2, 1], bytes),
        _ => format!("21cc{number}cdab7766554433221100cdab0102030405060708"),
    };
    format!("{header:0<width$}", width = 2 * (bytes - 2))
}

/// The first and the last sample of each burst on the air that reaches a third of full scale.
fn bursts(desk: &Desk) -> Vec<[usize; 2]> {
    let bytes = fs::read(desk.0.path().join("air.cf32")).unwrap();
    let part = |bytes: &[u8]| f32::from_le_bytes(bytes.try_into().unwrap());
    let mut bursts: Vec<[usize; 2]> = Vec::new();
    for (at, sample) in bytes.chunks_exact(8).enumerate() {
        match bursts.last_mut() {
            _ if part(&sample[..4]).hypot(part(&sample[4..])) < 0.33 => {}
            Some([_, last]) if at < *last + 20 => *last = at,
            _ => bursts.push([at, at]),
        }
    }
    bursts
}

/// Plays `tx`'s frames to a board that acknowledges. Returns what its host and a bystander hear.
fn exchange(desk: &Desk, [design, phy, host]: [&str; 3], frames: &str) -> [Vec<Value>; 2] {
    desk.run(&format!("tx {phy} {frames} --out a.cf32"));
    let board = desk.emulate(&format!("transceiver {design} {phy} --play a.cf32 --air air.cf32"));
    let heard = desk.run(&format!("sniff {} {OURS} {host}", board.port));
    board.finish();
    [heard, desk.run(&format!("rx air.cf32 {phy}"))]
}

/// The least and the most microseconds from the last chip of a frame to the first of its acknowledgement.
fn turnarounds(design: &str, phy: &str, rate: f64, lengths: &[usize]) -> [f64; 2] {
    let desk = Desk::new();
    fs::write(desk.0.path().join("b.toml"), super::PARALLEL).unwrap();
    let frames = flags_for(lengths.iter().map(|&bytes| for_us(bytes)));
    let gap_us = if rate < 1e6 { 2003 } else { 803 };
    let [heard, all] =
        exchange(&desk, [design, phy, "--coordinator"], &format!("{frames} --gap-us {gap_us}"));
    assert!(
        heard.len() == lengths.len() && heard.iter().all(|frame| frame["ack_sent"] == true),
        "{heard:?}"
    );
    let expected = lengths.iter().flat_map(|&it| [for_us(it), format!("0200{it:02x}")]);
    assert_eq!(psdus(&all), expected.map(|it| with_fcs(&it)).collect::<Vec<_>>());
    // A pulse is under the threshold for its first and its last sample.
    let gap = |pair: &[[usize; 2]]| (pair[1][0] - pair[0][1] - 2) as f64 * 1e6 / rate;
    let gaps: Vec<f64> = bursts(&desk).chunks(2).map(gap).collect();
    assert_eq!(gaps.len(), lengths.len());
    let range = [f64::min, f64::max].map(|pick| gaps.iter().copied().reduce(pick).unwrap());
    println!("{design} {phy}: {range:?} µs");
    range
}

fn is_within(range: [f64; 2], nominal: f64) -> bool {
    range.iter().all(|gap| (gap - nominal).abs() <= 8.0)
}

#[test]
fn an_acknowledgement_starts_12_symbols_after_the_frame() {
    for design in ["--board icebreaker", "--board b.toml", "--board icebreaker --engine model"] {
        assert!(is_within(turnarounds(design, "", 4e6, &[5, 6, 18, 19, 127]), 192.0), "{design}");
    }
    for (band, rate, nominal) in [(915, 2e6, 192.0), (868, 0.8e6, 480.0)] {
        let phy = format!("--phy oqpsk-subghz --band {band}");
        assert!(
            is_within(turnarounds("--board icebreaker", &phy, rate, &[5, 127]), nominal),
            "{band}"
        );
    }
}

#[test]
#[ignore = "plays every length to several designs"]
fn sweep_an_acknowledgement_is_on_time_for_every_length() {
    let lengths = Vec::from_iter(5..=127);
    for design in ["--board icebreaker", "--board ulx3s --code tbc-8"] {
        assert!(is_within(turnarounds(design, "", 4e6, &lengths), 192.0), "{design}");
    }
    let slowest = "--board icebreaker --arch small";
    assert!(is_within(turnarounds(slowest, "--phy oqpsk-subghz", 2e6, &[5, 25, 64, 127]), 192.0));
}

#[test]
fn there_is_none_for_a_broadcast_a_stranger_or_a_wrong_fcs() {
    let desk = Desk::new();
    let mut damaged = hex::parse(&with_fcs(&data(1, [2, 1], 20))).unwrap();
    damaged[12] ^= 1;
    let chips = chipwright_golden::modems::oqpsk::frame::standard(&damaged).unwrap();
    let samples = chipwright_golden::modems::oqpsk::modulate(&chips, 4e6);
    fs::write(
        desk.0.path().join("bad.cf32"),
        chipwright_radio::format::Format::Cf32.encode(&samples),
    )
    .unwrap();
    let frames = [
        data(2, [2, 0xFFFF], 20),
        data(3, [2, 0x0101], 20),
        data(4, [2, 1], 20).replace("cdab", "cdaa"),
        "618c05cdab77665544332211010200".into(),
        data(6, [2, 1], 20).replacen("61", "41", 1),
        // Only these get one, and only the last says that a frame is pending.
        data(7, [2, 1], 20),
        data(8, [3, 1], 20),
    ];
    desk.run(&format!("tx {} --gap-us 800 --out a.cf32", flags_for(frames.clone())));
    let board =
        desk.emulate("transceiver --board icebreaker --play bad.cf32 a.cf32 --out acks.cf32");
    let heard = desk.run(&format!("sniff {} {OURS} --pending 0x0003", board.port));
    board.finish();
    assert_eq!(psdus(&heard), [0, 4, 5, 6].map(|at| with_fcs(&frames[at])));
    assert_eq!(psdus(&desk.run("rx acks.cf32")), ["020007", "120008"].map(with_fcs));
}

#[test]
fn an_acknowledgement_goes_back_in_the_code_that_the_frame_came_in() {
    let desk = Desk::new();
    let air =
        desk.emulate("transceiver --board ulx3s --code tbc-8 --boards 2 --air air.cf32 --count 6");
    let listener = desk.sniff(&format!("{} {OURS}", air.ports[1]));
    let frames = [("tbc-8", 1, 20), ("oqpsk-32-4", 2, 20), ("tbc-8", 3, 127)];
    let flags = flags_for(
        frames.map(|(code, number, bytes)| format!("{code}={}", data(number, [2, 1], bytes))),
    );
    let sent = desk.run(&format!("send {} --ack --retries 0 {flags}", air.port));
    assert_eq!(psdus(&listener.finish()), psdus(&sent));
    air.finish();
    let all = desk.run("rx air.cf32 --code tbc-8");
    let codes: Vec<&Value> = all.iter().map(|frame| &frame["code"]).collect();
    assert_eq!(codes, ["tbc-8", "tbc-8", "oqpsk-32-4", "oqpsk-32-4", "tbc-8", "tbc-8"]);
    let gaps: Vec<usize> =
        bursts(&desk).chunks(2).map(|pair| (pair[1][0] - pair[0][1]) / 4).collect();
    // In microseconds. A coded frame is acknowledged once it has been decoded.
    let is_near = |(&gap, stated): (&usize, usize)| gap.abs_diff(stated) <= 5;
    assert!(gaps.len() == 3 && gaps.iter().zip([305, 192, 883]).all(is_near), "{gaps:?}");
}

#[test]
fn a_frame_that_the_hosts_queue_may_drop_is_not_acknowledged() {
    let desk = Desk::new();
    let board = super::PARALLEL.replace("mhz = 10", "mhz = 4").replace("iq_strobe = 4", "");
    fs::write(desk.0.path().join("b.toml"), board).unwrap();
    let frames = flags_for((0..16).map(|number| data(number, [2, 1], 127)));
    let [heard, all] =
        exchange(&desk, ["--board b.toml --baud 57600", "", ""], &format!("{frames} --gap-us 800"));
    let number = |frame: &Value| frame["psdu"].as_str().unwrap()[4..6].to_owned();
    let acked: Vec<String> =
        all.iter().filter(|it| it["psdu"].as_str().unwrap().len() == 10).map(number).collect();
    let told: Vec<String> =
        heard.iter().filter(|frame| frame["ack_sent"] == true).map(number).collect();
    assert!(heard.len() < 16 && acked.len() >= 4 && acked == told, "{acked:?}, {told:?}");
}
