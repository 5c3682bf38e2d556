//! `rcp`, as a stack that writes Spinel's bytes itself. `scripts/openthread` has OpenThread do it.

use super::desk::{Desk, Running, data, psdus, with_fcs};
use chipwright_golden::Rng;
use chipwright_radio::hex;
use rand::{Rng as _, SeedableRng};
use serialport::SerialPort;
use std::time::Duration;

struct Stack {
    port: Box<dyn SerialPort>,
    _bridge: Running,
}

/// The FCS of RFC 1662, a bit at a time.
fn fcs(bytes: &[u8]) -> [u8; 2] {
    let step = |sum: u16, _| sum >> 1 ^ ((sum & 1) * 0x8408);
    (!bytes.iter().fold(0xFFFF, |sum, &byte| (0..8).fold(sum ^ u16::from(byte), step)))
        .to_le_bytes()
}

impl Stack {
    fn new(desk: &Desk, flags: &str) -> Self {
        let mut bridge = desk.start(&format!("rcp {flags}"));
        let path = bridge.next().unwrap()["port"].as_str().unwrap().to_owned();
        let port = serialport::new(path, 115_200).timeout(Duration::from_secs(300)).open().unwrap();
        let mut stack = Self { port, _bridge: bridge };
        assert_eq!(stack.ask("80 01 02"), "80060072");
        // It is enabled, in PAN 0xabcd at 0x0001 on channel 15, and listens.
        for setting in ["20 01", "36 cdab", "35 0100", "34 acde480000000001", "21 0f", "37 01"] {
            assert_eq!(
                stack.ask(&format!("81 03 {setting}")),
                format!("8106{setting}").replace(' ', "")
            );
        }
        stack
    }

    fn next(&mut self) -> String {
        let (mut frame, mut escaped) = (Vec::new(), false);
        loop {
            let mut byte = [0];
            self.port.read_exact(&mut byte).unwrap();
            match (byte[0], std::mem::replace(&mut escaped, byte == [0x7D])) {
                (0x7E, _) if frame.len() > 2 => break,
                (0x7D | 0x7E, _) => {}
                (byte, escaped) => frame.push(byte ^ (u8::from(escaped) << 5)),
            }
        }
        let (body, sum) = frame.split_at(frame.len() - 2);
        assert_eq!(fcs(body), sum);
        hex::format(body)
    }

    fn ask(&mut self, command: &str) -> String {
        let bytes = hex::parse(command).unwrap();
        // Any byte may be escaped but 0x5E, which would then read as a flag.
        let escape = |byte: u8| if byte == 0x5E { vec![byte] } else { vec![0x7D, byte ^ 0x20] };
        let escaped = [&bytes[..], &fcs(&bytes)].concat().into_iter().flat_map(escape);
        self.port.write_all(&[vec![0x7E], escaped.collect(), vec![0x7E]].concat()).unwrap();
        self.next()
    }

    /// Sends a frame on channel 15, with CSMA-CA and one retry.
    fn send(&mut self, frame: &str) -> String {
        self.ask(&format!("82 03 71 {:02x}00 {frame}0000 0f 04 01 01", frame.len() / 2 + 2))
    }
}

#[test]
fn frames_go_both_ways_with_their_acknowledgements() {
    let desk = Desk::new();
    let air = desk.emulate("transceiver --board icebreaker --boards 2");
    let mut stack = Stack::new(&desk, &air.port);
    assert_eq!(stack.send(&data(1, [1, 2], 12)), "820600110000", "no acknowledgement");
    let peer = format!("{} --channel 15 --pan 0xabcd --address 0x2 --auto-ack", air.ports[1]);
    let listener = desk.sniff(&format!("{peer} --pending 0x1 --count 1"));
    // Done, with a frame pending; then the acknowledgement, at -62 dBm on channel 15.
    let done = stack.send(&data(2, [1, 2], 12));
    assert!(
        done.starts_with(&format!("8206000001000500{}c28000000a000f", with_fcs("120002"))),
        "{done}"
    );
    assert_eq!(psdus(&listener.finish()), [with_fcs(&data(2, [1, 2], 12))]);

    assert_eq!(stack.ask("83 03 8326 01"), "8306832601");
    for (change, pending) in [("04", true), ("05", false)] {
        stack.ask(&format!("83 {change} 8426 0200"));
        let frame = data(3, [2, 1], 12);
        let sent = desk.run(&format!("send {peer} --ack --psdu {frame}"));
        assert_eq!(sent[0]["pending"], pending);
        let (heard, flags) = (stack.next(), if pending { "1000" } else { "0000" });
        assert!(
            heard.starts_with(&format!("8006710c00{}c280{flags}", with_fcs(&frame))),
            "{heard}"
        );
    }
}

#[test]
fn the_bridge_secures_frames_scans_and_refuses_what_is_wrong() {
    let desk = Desk::new();
    let air = desk.emulate("transceiver --board icebreaker --boards 2 --engine model");
    let mut stack = Stack::new(&desk, &air.port);
    let listener = desk.sniff(&format!("{} --channel 15 --count 1 --pcap a.pcap", air.ports[1]));
    let key = "c0c1c2c3c4c5c6c7c8c9cacbcccdcecf";
    let frame = "49d807cdabffff010000000048deac 0d0000000000 c0ffee 00000000".replace(' ', "");
    assert_eq!(stack.send(&frame), "82060004", "there is no key yet");
    let other = "00".repeat(16);
    stack.ask(&format!("84 03 8010 08 09 1000{other} 1000{key} 1000{other}"));
    stack.ask("84 03 8110 05000000");
    assert!(stack.send(&frame).ends_with("0905000000"));
    listener.finish();
    let mut tshark = desk.command(
        "tshark",
        "-r a.pcap --disable-heuristic 6lowpan_wlan -T fields -e data.data -e wpan.key_number -o",
    );
    assert_eq!(
        desk.output(tshark.arg(format!(r#"uat:ieee802154_keys:"{key}","9","No hash""#))).trim(),
        "c0ffee\t0"
    );

    stack.ask("85 03 31 14");
    assert_eq!(stack.ask("85 03 30 02"), "85063002");
    let [result, idle] = [stack.next(), stack.next()];
    assert!(result.starts_with("80063914") && idle == "80063000", "{result}");
    stack.port.write_all(b"\x7Egarbage\x7D").unwrap();
    for (command, status) in
        [("03 21 1b", "03"), ("03 21", "09"), ("02 7f", "0d"), ("33", "05"), ("05 8426 0700", "14")]
    {
        assert_eq!(stack.ask(&format!("86 {command}")), format!("860600{status}"), "{command}");
    }
    assert_eq!(stack.ask(&format!("87 03 8426 {}", "0100".repeat(17))), "8706000b");
}

#[test]
fn a_neighbour_that_sends_coded_frames_gets_them_back() {
    let desk = Desk::new();
    let air = desk.emulate("transceiver --board ulx3s --code tbc-8 --boards 2 --engine model");
    let mut stack = Stack::new(&desk, &air.port);
    let peer = format!("{} --channel 15 --pan 0xabcd --address 0x2 --auto-ack", air.ports[1]);
    for code in ["tbc-8", "oqpsk-32-4"] {
        desk.run(&format!("send {peer} --code {code} --ack --psdu {}", data(1, [2, 1], 12)));
        stack.next();
        let listener = desk.sniff(&format!("{peer} --count 2"));
        for to in [2, 0xFFFF] {
            assert!(stack.send(&data(2, [1, to], 12)).starts_with("82060000"));
        }
        let heard = listener.finish();
        assert_eq!([&heard[0]["code"], &heard[1]["code"]], [code, "oqpsk-32-4"]);
    }
}

#[test]
fn random_commands_each_get_an_answer() {
    let desk = Desk::new();
    let air = desk.emulate("transceiver --board icebreaker --engine model");
    let (mut stack, rng) = (Stack::new(&desk, &air.port), &mut Rng::seed_from_u64(1));
    let known = "20 21 24 25 26 31 34 35 36 37 38 71 71 71 8010 8110 8326 8426 8526".split(' ');
    for property in known.cycle().take(1500) {
        let mut value: Vec<u8> = (0..rng.random_range(0..40)).map(|_| rng.random()).collect();
        if property == "71" && value.len() > 12 {
            // A frame with a channel, and then too few bytes for a time to send it at.
            let length = value.len() - rng.random_range(3..9);
            (value[0], value[1], value[2 + length]) = (length as u8, 0, 15);
        }
        let command = [2, 3, 3, 3, 4, 5][rng.random_range(0..6)];
        let answer = stack.ask(&format!("89 {command:02x} {property} {}", hex::format(&value)));
        assert!(answer.starts_with("890"), "{answer}");
    }
}
