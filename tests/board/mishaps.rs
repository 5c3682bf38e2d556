//! What goes wrong on a serial port.

use super::desk::{Desk, REQUEST, data, flags_for};
use chipwright_golden::board::protocol;
use serialport::{SerialPort, TTYPort};
use std::{fs, io::Write, thread, time::Duration};

#[test]
fn garbage_and_a_host_that_dies_leave_the_board_ready() {
    let desk = Desk::new();
    let mut command =
        desk.command(super::desk::PROGRAM, "emulate transceiver --board icebreaker --count 3");
    let [out, log] = ["out", "log"].map(|name| desk.0.path().join(name));
    let mut board = command
        .stdout(fs::File::create(&out).unwrap())
        .stderr(fs::File::create(&log).unwrap())
        .spawn()
        .unwrap();
    while !fs::read_to_string(&out).unwrap().contains('\n') {
        assert!(board.try_wait().unwrap().is_none());
        thread::sleep(Duration::from_millis(50));
    }
    let port = fs::read_to_string(&out).unwrap().lines().next().unwrap().to_owned();
    let send = format!("send --port {port} --timeout 300 --psdu {REQUEST}");
    let garbage: Vec<u8> =
        (0..700u32).map(|n| (n.wrapping_mul(2_654_435_761) >> 13) as u8).collect();
    let half = protocol::wrap(&[0x15, 1, 8, 0x83, 28, 0x61, 0x88, 1, 2, 3, 4, 5, 6])[..9].to_vec();
    for bytes in [garbage, half] {
        fs::OpenOptions::new().write(true).open(&port).unwrap().write_all(&bytes).unwrap();
        assert_eq!(desk.run(&send)[0]["outcome"], "sent");
    }
    let killed =
        desk.sniff(&format!("--port {port} --timeout 300 --pan 0x1 --address 0x1 --auto-ack"));
    desk.refuses(&send, 2, "send --listen");
    drop(killed);
    assert_eq!(desk.run(&send)[0]["outcome"], "sent");
    assert!(board.wait().unwrap().success());
    assert!(fs::read_to_string(log).unwrap().matches("damaged or cut short").count() >= 2);
}

#[test]
fn garbage_in_place_of_a_board_is_named() {
    let (mut ours, theirs) = TTYPort::pair().unwrap();
    let port = theirs.name().unwrap();
    thread::spawn(move || {
        while ours.write_all(b"login: ").is_ok() {
            thread::sleep(Duration::from_millis(10));
        }
    });
    for command in ["sniff", "scan", "rcp", "send --psdu 00"] {
        Desk::new().refuses(
            &format!("{command} --port {port} --timeout 0.5"),
            3,
            "bytes came that make no message",
        );
    }
}

#[test]
fn a_board_that_is_unplugged_ends_each_command_with_an_error() {
    let desk = Desk::new();
    let frames = flags_for((0..3000).map(|number| data(number as u8, [2, 1], 20)));
    for command in
        [format!("send --ack --retries 15 {frames}"), "scan --dwell 1".into(), "rcp".into()]
    {
        let board = desk.emulate("transceiver --board icebreaker --engine model");
        let mut running = desk.start(&format!("{command} {}", board.port));
        running.next().unwrap();
        drop(board);
        assert_eq!(running.outcome().1, Some(3), "{}", &command[..3]);
    }
}

#[test]
fn a_board_whose_host_has_ended_acknowledges_nothing() {
    let desk = Desk::new();
    let air = desk.emulate("transceiver --board icebreaker --boards 2 --engine model");
    let (listen, send) = (
        format!("{} --pan 0xabcd --address 0x1 --auto-ack", air.ports[1]),
        format!("send {} --ack --retries 0 --psdu {}", air.port, data(1, [2, 1], 20)),
    );
    let listener = desk.sniff(&format!("{listen} --count 1"));
    assert_eq!(desk.run(&send)[0]["outcome"], "acknowledged");
    listener.finish();
    assert_eq!(desk.start(&send).outcome().0[0]["outcome"], "no-ack");
    // One that is killed cannot say so. The board's time runs during the scan.
    drop(desk.sniff(&listen));
    desk.run(&format!("scan {} --channel 11 --dwell {}", air.port, protocol::HOST_SECONDS + 0.1));
    assert_eq!(desk.start(&send).outcome().0[0]["outcome"], "no-ack");
}

#[test]
#[ignore = "simulates several seconds of a board"]
fn sweep_the_verilog_stops_acknowledging_when_its_host_is_killed() {
    let desk = Desk::new();
    let board = super::PARALLEL.replace("mhz = 10", "mhz = 4").replace("iq_strobe = 4", "");
    fs::write(desk.0.path().join("b.toml"), board).unwrap();
    let frames = flags_for((0..3).map(|number| data(number, [2, 1], 20)));
    desk.run(&format!("tx {frames} --gap-us 2200000 --out a.cs8"));
    let board = desk.emulate("transceiver --board b.toml --play a.cs8 --out acks.cf32");
    drop(desk.sniff(&format!("{} --pan 0xabcd --address 0x1 --auto-ack", board.port)));
    board.finish();
    let acks = desk.run("rx acks.cf32");
    assert!(
        !acks.is_empty() && acks.iter().all(|ack| &ack["psdu"].as_str().unwrap()[..6] != "020002"),
        "{acks:?}"
    );
}
