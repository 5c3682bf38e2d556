//! Boards that share the air.

use super::desk::{Desk, REQUEST, Running, data, flags_for, psdus};
use serde_json::Value;
use std::collections::BTreeSet;

/// Reads `sender`'s lines until it has told of `count` frames. Returns those, and the frames that it heard.
fn deliveries(sender: &mut Running, count: usize) -> (Vec<Value>, Vec<Value>) {
    let (mut told, mut heard) = (Vec::new(), Vec::new());
    while told.len() < count {
        let line = sender.next().unwrap();
        if line["outcome"].is_null() { heard.push(line) } else { told.push(line) }
    }
    (told, heard)
}

/// Two boards send `count` frames to each other at once, and a fifth of all bursts are lost.
fn talk_at_once(engine: &str, count: u8) {
    let desk = Desk::new();
    let air = desk.emulate(&format!(
        "transceiver --board icebreaker --boards 2 --frame-loss 0.2 --engine {engine}"
    ));
    let mut senders = [[1, 2], [2, 1]].map(|[from, to]| {
        let frames = flags_for(
            (0..count).map(|number| data(number, [from, to], 12 + usize::from(number % 20))),
        );
        let (port, ours) = (
            &air.ports[usize::from(from) - 1],
            format!("--pan 0xabcd --address {from:#x} --auto-ack"),
        );
        desk.start(&format!("send {port} {ours} --ack --csma --listen 3000 {frames}"))
    });
    let results = std::thread::scope(|scope| {
        let reading =
            senders.each_mut().map(|sender| scope.spawn(move || deliveries(sender, count.into())));
        reading.map(|thread| thread.join().unwrap())
    });
    // The last frames are still on their way to the hosts.
    std::thread::sleep(std::time::Duration::from_secs(if engine == "rtl" { 3 } else { 1 }));
    drop(air);
    let ends = senders.map(Running::outcome);
    for (sender, listener) in [(0, 1), (1, 0)] {
        let told = &results[sender].0;
        let arrived: BTreeSet<&str> =
            psdus(&results[listener].1).into_iter().chain(psdus(&ends[listener].0)).collect();
        let (acked, failed): (Vec<&Value>, Vec<&Value>) =
            told.iter().partition(|it| it["acknowledged"] == true);
        let attempts: u64 = told.iter().map(|it| it["attempts"].as_u64().unwrap()).sum();
        println!(
            "{engine}: {} acknowledged, {} failed, {} arrived, {attempts} attempts",
            acked.len(),
            failed.len(),
            arrived.len()
        );
        assert!(acked.iter().all(|it| arrived.contains(it["psdu"].as_str().unwrap())));
        assert!(
            failed.iter().all(|it| it["outcome"] == "no-ack" || it["outcome"] == "channel-busy")
        );
        assert!(acked.len() > 2 * failed.len() && attempts > u64::from(count));
        assert_eq!(ends[sender].1, Some(i32::from(!failed.is_empty())));
    }
}

#[test]
fn every_frame_that_is_acknowledged_over_a_lossy_air_has_arrived() {
    talk_at_once("model", 100);
    talk_at_once("rtl", 10);
}

/// One board may acknowledge a frame while its host is still opening it.
#[test]
fn a_frame_that_is_acknowledged_as_a_board_opens_is_shown() {
    let (desk, frame) = (Desk::new(), data(0, [1, 2], 12));
    for _ in 0..20 {
        let air = desk.emulate("transceiver --board icebreaker --boards 2 --engine model");
        let mut sender = desk.start(&format!("send {} --ack --retries 7 --psdu {frame}", air.port));
        let own = "--pan 0xabcd --address 0x2 --auto-ack --listen 0.1";
        let heard = desk.run(&format!("send {} {own} --psdu {REQUEST}", air.ports[1]));
        let is_shown = heard.iter().any(|line| line["ack_sent"] == true);
        assert!(is_shown || sender.next().unwrap()["acknowledged"] == false, "{heard:?}");
    }
}

#[test]
#[ignore = "simulates a second of two boards"]
fn sweep_two_boards_send_100_frames_each_at_once() {
    talk_at_once("rtl", 100);
}

#[test]
fn a_busy_channel_is_a_clear_failure() {
    let desk = Desk::new();
    let carrier = [0.5f32.to_le_bytes(), [0; 4]].concat().repeat(400_000);
    std::fs::write(desk.0.path().join("a.cf32"), carrier).unwrap();
    let board = desk.emulate("transceiver --board icebreaker --play a.cf32");
    let send = desk.start(&format!("send {} --csma --exponents 1,2 --psdu {REQUEST}", board.port));
    let (lines, status) = send.outcome();
    assert_eq!(
        (&lines[0]["outcome"], &lines[0]["attempts"], status),
        (&"channel-busy".into(), &0.into(), Some(1))
    );
    let sent = desk.run(&format!("send {} --csma --busy-dbm -55 --psdu {REQUEST}", board.port));
    assert_eq!(sent[0]["outcome"], "sent");
}

/// -75 is also the default of a radio chip, in whose place a converter gets -30.
#[test]
fn a_converter_takes_any_threshold_that_is_given() {
    let desk = Desk::new();
    std::fs::write(desk.0.path().join("b.toml"), super::PARALLEL).unwrap();
    let board = desk.emulate("transceiver --board b.toml --noise-dbm -115");
    for (flag, outcome) in [("", "sent"), ("--busy-dbm -75", "channel-busy")] {
        let mut send = desk.start(&format!("send {} --csma {flag} --psdu {REQUEST}", board.port));
        assert_eq!(send.next().unwrap()["outcome"], outcome, "{flag}");
    }
}

/// The shares of `count` frames that arrive and that are acknowledged, in the standard's code and in `tbc-8`.
fn reach(engine: &str, count: u8) -> [[f64; 2]; 2] {
    let desk = Desk::new();
    ["oqpsk-32-4", "tbc-8"].map(|code| {
        let design = format!("--board ulx3s --code tbc-8 --boards 2 --path-loss-db 110 --engine {engine}");
        let air = desk.emulate(&format!("transceiver {design}"));
        let listener = desk.sniff(&format!("{} --pan 0xabcd --address 0x1 --auto-ack", air.ports[1]));
        let frames = flags_for((0..count).map(|number| data(number, [2, 1], 60)));
        let (told, _) = desk.start(&format!("send {} --code {code} --ack {frames}", air.port)).outcome();
        drop(air);
        let (heard, acked) = (listener.finish(), told.iter().filter(|it| it["acknowledged"] == true).count());
        let attempts: u64 = told.iter().map(|it| it["attempts"].as_u64().unwrap()).sum();
        let arrived = BTreeSet::from_iter(psdus(&heard)).len();
        println!("{engine}, {code}: of {count}, {arrived} arrived and {acked} were acknowledged, in {attempts} attempts");
        [arrived, acked].map(|it| it as f64 / f64::from(count))
    })
}

#[test]
fn coded_frames_are_delivered_where_standard_ones_are_not() {
    let [standard, coded] = reach("model", 100);
    assert!(standard[0] < 0.2 && coded[1] > 0.9);
}

#[test]
#[ignore = "simulates a second of two boards"]
fn sweep_coded_frames_are_delivered_by_the_verilog_too() {
    let [standard, coded] = reach("rtl", 40);
    assert!(standard[0] < 0.2 && coded[1] > 0.9);
}

#[test]
fn a_board_hears_only_its_own_channel_and_a_scan_finds_the_other() {
    let desk = Desk::new();
    let air =
        desk.emulate("transceiver --board icebreaker --boards 2 --path-loss-db 70 --engine model");
    let frames = flags_for((0..4000).map(|number| data(number as u8, [2, 1], 40)));
    let mut talker = desk.start(&format!("send {} --channel 20 --power 17 {frames}", air.ports[1]));
    talker.next();
    std::thread::spawn(move || talker.count());
    let surveys = desk.run(&format!("scan {} --channel 19-21 --dwell 0.02", air.port));
    let energies: Vec<i64> = surveys.iter().map(|it| it["energy_dbm"].as_i64().unwrap()).collect();
    assert!(
        energies[0] < -95 && energies[2] < -95 && (-71..=-69).contains(&energies[1]),
        "{energies:?}"
    );
    assert_eq!([&surveys[0]["frames"], &surveys[2]["frames"]], [0, 0]);
    let network = &surveys[1]["networks"][0];
    assert_eq!([&network["pan"], &network["devices"][0]], ["0xabcd", "0x0002"]);

    let heard = desk
        .run(&format!("sniff {} --channel 11,20 --dwell 0.05 --count 5 --pcap a.pcap", air.port));
    assert!(heard.iter().all(|it| it["channel"] == 20), "{heard:?}");
    assert_eq!(
        desk.tshark("a.pcap", "wpan-tap.ch_num == 20 && wpan-tap.rss == -70 && wpan.fcs_ok == 1"),
        5
    );
}

#[test]
fn a_scan_reads_the_level_from_the_chip() {
    let desk = Desk::new();
    let frames = flags_for((0..40).map(|number| data(number, [7, 1], 20)));
    desk.run(&format!("tx {frames} --gap-us 200 --out a.cf32"));
    let board = desk.emulate(
        "transceiver --board icebreaker --play a.cf32 --play-hz 2410M --play-dbm -63 --count 1",
    );
    let chart = desk.output(&mut desk.command(
        super::desk::PROGRAM,
        &format!("scan {} --channel 12,13 --dwell 0.004", board.port),
    ));
    let rows: Vec<&str> = chart.lines().collect();
    assert!(
        rows[1].contains("2410  -63  ###############   ") && rows[1].contains("PAN 0xabcd"),
        "{chart}"
    );
    assert!(
        rows[2].contains("2415") && !rows[2].contains("#####") && !rows[2].contains("PAN"),
        "{chart}"
    );
}
