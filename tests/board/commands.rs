//! `sniff` and `send` against `emulate`.

use super::desk::{Desk, PROGRAM, REQUEST, psdus, with_fcs};
use chipwright_boards::Board;
use chipwright_flow::Programmer;
use chipwright_golden::board::protocol::{self, Unwrapper};
use serde_json::{Value, json};
use serialport::{SerialPort, TTYPort};
use std::{
    collections::BTreeMap,
    fs,
    io::{Read, Write},
    os::unix::fs::{PermissionsExt, symlink},
    thread,
    time::Duration,
};

#[test]
fn a_recording_goes_through_the_chip_and_the_board_into_tshark() {
    let desk = Desk::new();
    let longest = "c0db".repeat(62) + "01";
    let made = desk.run(&format!(
        "tx --psdu {REQUEST} --psdu {longest} --psdu 02006a --gap-us 192 --rate 10M --out a.cs8"
    ));
    let board = desk.emulate("transceiver --board icebreaker --play a.cs8 --rate 10M");
    let frames = desk.run(&format!("sniff {} --channel 25 --pcap a.pcap", board.port));
    assert_eq!(psdus(&frames), psdus(&made));
    let gap = |it: &[Value]| it[2]["sample"].as_f64().unwrap() - it[0]["sample"].as_f64().unwrap();
    // The host undoes the wrapping of the board's count by its own clock, which outruns a simulation.
    assert!((gap(&frames).rem_euclid(16_777_216.0) / 4.0 - gap(&made) / 10.0).abs() < 1.0);
    assert_eq!(board.finish().last().unwrap()["listening_hz"], 2475e6);
    assert_eq!(desk.tshark("a.pcap", "wpan.cmd == 7 && wpan.fcs_ok == 1"), 1);
    assert_eq!(desk.tshark("a.pcap", "frame.time_epoch > 1600000000"), 3);
    assert_eq!(
        desk.tshark("a.pcap", "wpan-tap.ch_num == 25 && wpan-tap.rss < -49 && wpan-tap.rss > -55"),
        3
    );
}

#[test]
fn wireshark_finds_the_extcap_and_captures_through_it() {
    let desk = Desk::new();
    desk.run(&format!("tx --psdu {REQUEST} --psdu {REQUEST} --out a.cf32"));
    let board = desk.emulate("transceiver --board icebreaker --play a.cf32");
    let ask = |line| desk.output(&mut desk.command(PROGRAM, line));
    assert!(
        ask("--extcap-interfaces --extcap-version=4.0").contains("interface {value=chipwright}")
    );
    assert!(ask("--extcap-dlts --extcap-interface chipwright").starts_with("dlt {number=283}"));
    assert!(ask("--extcap-config --extcap-interface chipwright").contains("{call=--port}"));

    let folder = desk.0.path().join("config/extcap");
    fs::create_dir_all(&folder).unwrap();
    symlink(PROGRAM, folder.join("chipwright")).unwrap();
    let port = board.path();
    let options = format!(
        "-o extcap.chipwright.port:{port} -o extcap.chipwright.channel:15 -o extcap.chipwright.timeout:300"
    );
    let mut tshark = desk.command("tshark", &format!("-i chipwright {options} -c 2 -w a.pcap"));
    tshark
        .env("WIRESHARK_CONFIG_DIR", folder.parent().unwrap())
        .env("WIRESHARK_EXTCAP_DIR", &folder);
    desk.output(&mut tshark);
    assert_eq!(desk.tshark("a.pcap", "wpan.cmd == 7 && wpan.fcs_ok == 1 && wpan-tap.lqi > 200"), 2);
    assert_eq!(board.finish().last().unwrap()["listening_hz"], 2425e6);
}

#[test]
fn what_send_transmits_is_received() {
    let desk = Desk::new();
    let board = desk.emulate(
        "transceiver --board icebreaker --out a.cf32 --count 2 --swap RXD,txd --rxd-delay-ns 3.5",
    );
    let send = format!("send {} --psdu {REQUEST}", board.port);
    desk.refuses(&format!("{send} --psdu {}", "00".repeat(126)), 2, "1 to 125 bytes");
    desk.refuses(&format!("{send} --channel 27"), 2, "11 to 26");
    desk.refuses(&format!("{send} --frequency 868M"), 2, "2400 to 2483.5 MHz");
    desk.refuses(&format!("{send} --frequency 2400.01M"), 2, "25 kHz");
    let sent = desk.run(&format!("{send} --psdu 02006a --frequency 2450.025M --power 3"));
    assert_eq!(psdus(&sent), [&with_fcs(REQUEST), "02006ae479"]);
    let link = json!({"skew": 0, "good_skews": [0, 1], "swapped": ["rxd", "txd"],
        "synchronised": true, "looped": true, "undriven": false});
    assert_eq!(sent[0]["link"], link);
    let last = board.finish().pop().unwrap();
    assert_eq!((&last["sent_hz"], &last["power"]), (&2450.025e6.into(), &3.into()));
    assert_eq!(psdus(&desk.run("rx a.cf32")), psdus(&sent));
}

#[test]
fn each_cut_wire_is_named() {
    let desk = Desk::new();
    for (wire, cause) in [
        ("spi", "does not answer on SPI"),
        ("rxclk", "no clock"),
        ("rxd", "no samples"),
        ("txclk", "no valid words"),
        ("txd", "nothing drives"),
    ] {
        let board = desk.emulate(&format!("transceiver --board icebreaker --cut {wire}"));
        desk.refuses(&format!("send {} --psdu {REQUEST}", board.port), 3, cause);
        if wire == "txd" {
            desk.run(&format!("sniff {} --count 0", board.port));
        }
    }
}

/// The board here answers as a bitstream of the first release does, which knows no proof.
#[test]
fn a_board_without_the_links_test_is_still_served() {
    let (mut ours, theirs) = TTYPort::pair().unwrap();
    ours.set_timeout(Duration::from_secs(300)).unwrap();
    let board = thread::spawn(move || {
        let (mut unwrapper, mut kinds) = (Unwrapper::default(), Vec::new());
        while kinds.last() != Some(&0x13) {
            let mut byte = [0];
            ours.read_exact(&mut byte).unwrap();
            let Some(command) = unwrapper.push(byte[0]) else { continue };
            let refused = u8::from(command[0] > 0x13);
            let status = [0x18, 0, 0, command[1], refused, 7, 0x68, 0x8D, 15, 2, 11, 15, 1, 1];
            ours.write_all(&protocol::wrap(&[&status[..], b"oqpsk-32-4"].concat())).unwrap();
            kinds.push(command[0]);
        }
        (kinds, ours)
    });
    let port = theirs.name().unwrap();
    let (desk, send) = (Desk::new(), format!("send --port {port} --timeout 300 --psdu {REQUEST}"));
    desk.refuses(&format!("{send} --csma"), 2, "has no MAC");
    let sent = desk.run(&send);
    assert!(sent[0]["link"].is_null());
    assert!(board.join().unwrap().0.ends_with(&[0x11, 0x14, 0x12, 0x13]));
}

#[test]
fn dfu_util_may_lose_the_board_once_the_download_is_done() {
    let desk = Desk::new();
    let path = desk.0.path().join("dfu-util");
    let text =
        format!("version = 1\nextends = 'orangecrab'\nprogram = [[{path:?}, '{{bitstream}}']]");
    fs::write(&path, "#!/bin/sh\necho \"dfu-util: $1\" >&2\nexit 74\n").unwrap();
    fs::set_permissions(&path, fs::Permissions::from_mode(0o755)).unwrap();
    let programmer = Programmer::find(&Board::parse(&text, "crab").unwrap()).unwrap();
    let succeeds = |complaint: &str| programmer.run(complaint.as_ref()).is_ok();
    assert!(succeeds("unable to read DFU status after completion (LIBUSB_ERROR_NO_DEVICE)"));
    assert!(!succeeds("No DFU capable USB device available"));
}

/// One emulated board sends, and another hears it.
fn exchange(desk: &Desk, design: &str, [flags, other]: [&str; 2]) -> Vec<Value> {
    let board = desk.emulate(&format!("transceiver {design} --out a.cf32 --count 2"));
    let mut sent = desk.run(&format!("send {} --psdu {REQUEST} {flags}", board.port));
    sent.extend(desk.run(&format!("send {} --psdu 02006a {other}", board.port)));
    board.finish();
    let board = desk.emulate(&format!("transceiver {design} --play a.cf32"));
    let frames = desk.run(&format!("sniff {}", board.port));
    assert_eq!(psdus(&frames), psdus(&sent));
    board.finish();
    frames
}

#[test]
fn an_ecp5_sends_and_hears_coded_frames_and_standard_ones() {
    let frames =
        exchange(&Desk::new(), "--board ulx3s --code tbc-8", ["--channel 20", "--code oqpsk-32-4"]);
    assert_eq!([&frames[0]["code"], &frames[1]["code"]], ["tbc-8", "oqpsk-32-4"]);
}

#[test]
fn sun_fsk_goes_both_ways_in_the_mode_that_the_host_chooses() {
    let desk = Desk::new();
    let (design, mode) =
        ("transceiver --board ulx3s --phy sun-fsk", "--symbol-rate 200k --mod-index 0.5");
    let board = desk.emulate(&format!("{design} --out a.cf32 --count 2"));
    let send = format!("send {} --psdu {REQUEST} --frequency 868.3M", board.port);
    desk.refuses(&format!("{send} --symbol-rate 300k"), 2, "to 250000");
    desk.refuses(&format!("{send} --phy oqpsk"), 2, "built for --phy sun-fsk");
    let mut sent = desk.run(&format!("{send} {mode} --code sun-rsc"));
    sent.extend(desk.run(&format!("{send} {mode} --fcs 16")));
    assert_eq!(board.finish().last().unwrap()["sent_hz"], 868.3e6);
    let received = desk.run(&format!("rx a.cf32 --rate 2M --phy sun-fsk {mode} --code sun-rsc"));
    assert_eq!(psdus(&received), psdus(&sent));

    let board = desk.emulate(&format!("{design} --play a.cf32"));
    let frames = desk.run(&format!("sniff {} {mode} --code sun-rsc --pcap a.pcap", board.port));
    assert_eq!(psdus(&frames), psdus(&sent));
    assert_eq!([&frames[0]["code"], &frames[1]["code"]], ["sun-rsc", "uncoded"]);
    assert_eq!(desk.tshark("a.pcap", "wpan.cmd == 7 && wpan.fcs_ok == 1"), 2);
    board.finish();
}

#[test]
fn sub_ghz_oqpsk_goes_both_ways_in_the_band_of_its_carrier() {
    let desk = Desk::new();
    for (built, tuning, band, hz) in
        [("", "--frequency 782M", 780, 782e6), ("--band 868", "--channel 0", 868, 868.3e6)]
    {
        let design = format!("transceiver --board icebreaker --phy oqpsk-subghz {built}");
        let board = desk.emulate(&format!("{design} --out a.cf32 --count 1"));
        let send = format!("send {} --psdu {REQUEST}", board.port);
        desk.refuses(&format!("{send} --channel 11"), 2, "--channel is 11");
        let (other, cause) =
            if band == 868 { (915, "only --band 868") } else { (780, "tuned to the band of 915") };
        desk.refuses(&format!("{send} --band {other}"), 2, cause);
        let sent = desk.run(&format!("{send} {tuning}"));
        assert_eq!(board.finish().last().unwrap()["sent_hz"], hz);
        let link = format!("--phy oqpsk-subghz --band {band}");
        assert_eq!(psdus(&desk.run(&format!("rx a.cf32 {link}"))), psdus(&sent));

        let board = desk.emulate(&format!("{design} --play a.cf32"));
        assert_eq!(psdus(&desk.run(&format!("sniff {} {tuning}", board.port))), psdus(&sent));
        board.finish();
    }
}

#[test]
fn the_parallel_port_carries_frames_both_ways() {
    let desk = Desk::new();
    fs::write(desk.0.path().join("b.toml"), super::PARALLEL).unwrap();
    let frames = exchange(&desk, "--board b.toml", [""; 2]);
    assert_eq!(psdus(&desk.run("rx a.cf32")), psdus(&frames));
}

#[test]
fn a_full_queue_drops_whole_frames_and_counts_them() {
    let desk = Desk::new();
    let board = super::PARALLEL.replace("mhz = 10", "mhz = 4").replace("iq_strobe = 4", "");
    fs::write(desk.0.path().join("b.toml"), board).unwrap();
    let flags: String =
        (0..16).map(|n| format!(" --psdu {}", format!("{n:02x}").repeat(125))).collect();
    let made = desk.run(&format!("tx {flags} --gap-us 0 --out a.cf32"));
    let board = desk.emulate("sniffer --board b.toml --baud 115200 --play a.cf32");
    desk.refuses(&format!("send {} --psdu 00", board.port), 2, "cannot transmit");
    desk.refuses(&format!("sniff {} --channel 11", board.port), 2, "does not set up");
    let frames = desk.run(&format!("sniff {}", board.port));
    let (heard, dropped) = (psdus(&frames), frames.last().unwrap()["dropped"].as_u64().unwrap());
    assert!(dropped > 0 && heard.len() + dropped as usize == 16, "{} and {dropped}", heard.len());
    assert!(heard.is_sorted() && heard.iter().all(|psdu| psdus(&made).contains(psdu)));
    board.finish();
}

#[test]
fn mistakes_are_named() {
    let desk = Desk::new();
    fs::write(desk.0.path().join("old.pcap"), "kept").unwrap();
    fs::write(desk.0.path().join("b.toml"), super::PARALLEL.replace("iq_strobe = 4", "")).unwrap();
    for (line, cause) in [
        ("sniff", "--port"),
        ("sniff --port nowhere --pcap old.pcap", "cannot open the serial port nowhere"),
        ("sniff --port old.pcap", "cannot open the serial port"),
        ("send --port nowhere --psdu 0g", "hexadecimal"),
        ("send --port nowhere --psdu 418801cdab01000200 --ack", "bit 5 of its first byte"),
        ("send --port nowhere --psdu 618801cdabffff0200 --ack", "it is a broadcast"),
        ("send --port nowhere --psdu 6188 --ack", "no whole header"),
        ("send --port nowhere --psdu 00 --channel 11,12", "one channel"),
        ("send --port nowhere --psdu 00 --csma --exponents 5,3", "in order"),
        ("sniff --port nowhere --auto-ack", "--address"),
        ("sniff --port nowhere --pan 1234 --address 0x1", "decimal or hexadecimal"),
        ("sniff --port nowhere --pan 0xabcd --address 0x1,0x2", "one short address"),
        ("rcp --port nowhere --eui64 0x1", "16 hexadecimal digits"),
        ("emulate sniffer --board ulx3s --boards 2 --frame-loss 20", "from 0 to 1"),
        ("emulate sniffer --board ulx3s --path-loss-db 90", "--boards 2"),
        ("emulate sniffer --board ulx3s --phy sun-fsk --engine model", "--engine rtl"),
        ("build sniffer --board orangecrab --out o", "no pin for the port rf_rxclk"),
        ("build sniffer --board ulx3s --phy unb --out o", "those with cores are oqpsk"),
        ("build sniffer --board ulx3s --baud 50 --out o", "from 9600"),
        ("build sniffer --board b.toml --out o", "iq_strobe"),
        ("build selftest --code wifi-k7 --board ulx3s --baud 9600 --out o", "do not apply"),
        ("emulate sniffer --board ulx3s --play nowhere.cf32", "nowhere.cf32"),
        ("emulate sniffer --board ulx3s --swap rx", "rxclk"),
        ("emulate sniffer --board ulx3s --rxd-delay-ns nan", "from -7 to 7"),
        ("emulate sniffer --board cariboulite --cut spi", "no SPI"),
    ] {
        desk.refuses(line, 2, cause);
    }
    assert_eq!(fs::read(desk.0.path().join("old.pcap")).unwrap(), b"kept");

    let (_silent, theirs) = TTYPort::pair().unwrap();
    let port = theirs.name().unwrap();
    desk.refuses(&format!("sniff --port {port} --timeout 0.2"), 3, "no answer");
}

/// The recordings are from "Data set of 802.15.4 data captures",
/// <https://github.com/jeroenyntema/802.15.4-data-captures>, under ODC-By 1.0.
#[test]
#[ignore = "needs the recordings"]
fn shared_recordings_go_through_the_chip_swapped_pairs_and_the_board_into_tshark() {
    let desk = Desk::new();
    let folder = crate::common::shared("captures/zigbee");
    let index = fs::read(folder.join("frames.json")).unwrap();
    let index: BTreeMap<String, Vec<String>> = serde_json::from_slice(&index).unwrap();
    symlink(folder, desk.0.path().join("zigbee")).unwrap();
    let files: String = index.keys().map(|name| format!(" zigbee/{name}")).collect();
    let board = desk.emulate(&format!(
        "transceiver --board icebreaker --swap rxclk,rxd,txclk,txd --play {files}"
    ));
    let frames = desk.run(&format!("sniff {} --pcap a.pcap", board.port));
    assert_eq!(frames.len(), 75);
    assert_eq!(psdus(&frames), index.into_values().flatten().collect::<Vec<_>>());
    assert_eq!(desk.tshark("a.pcap", "zbee_nwk && wpan.fcs_ok == 1"), frames.len());
    board.finish();
}

/// `scripts/bitstreams` builds the radios that need no file of their own.
#[test]
#[ignore = "places and routes whole radios"]
fn sweep_radios_on_users_boards_meet_timing_in_both_clock_domains() {
    let desk = Desk::new();
    let tinysdr = "version = 1\nextends = 'tinysdr'\n[pins]\n\
        uart_tx = { pin = 'G16', io_standard = 'LVCMOS18' }\n\
        uart_rx = { pin = 'T6', io_standard = 'LVCMOS18' }";
    for board in [super::PARALLEL, tinysdr] {
        fs::write(desk.0.path().join("b.toml"), board).unwrap();
        let built = desk.run("build transceiver --board b.toml --out o").remove(0);
        let clocks = built["timing"]["clocks"].as_array().unwrap();
        let mhz = |clock: &Value, key| clock[key].as_f64().unwrap();
        assert!(
            clocks.len() == 2
                && clocks.iter().all(|it| mhz(it, "fmax_mhz") >= mhz(it, "target_mhz"))
        );
        assert!(mhz(&clocks[0], "target_mhz") > 24.0, "{built}");
    }
}
