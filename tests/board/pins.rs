//! The top level with the model of the chip, and a host that writes the protocol's bytes itself.

use chipwright_boards::Board;
use chipwright_catalog::{
    Request,
    designs::{self, Order, radio::Radio},
};
use chipwright_golden::{
    board::mac,
    board::protocol::{self, Unwrapper, health, outcome},
    codes::crc::Spec,
    modems::oqpsk::{fixed, frame},
};
use chipwright_radio::board::{Bench, Findings, Message, Pair, Status};

/// Long enough for the chip to start, and for the test of the link.
const START_UP: f64 = 4500.0;

struct Host {
    bench: Bench,
    unwrapper: Unwrapper,
    /// The PSDUs that have come, each with a good FCS.
    heard: Vec<Vec<u8>>,
}

impl Host {
    fn new(design: &str, board: &str) -> Self {
        let board = Board::parse(&format!("version = 1\n{board}"), "test").unwrap();
        let radio = Radio::new(design, &Order::default(), &board).unwrap();
        let bench = Bench::new(&radio, &board, || ()).unwrap();
        Self { bench, unwrapper: Unwrapper::default(), heard: Vec::new() }
    }

    /// An iCEBreaker that has only just left reset.
    fn fresh() -> Self {
        let mut host = Self::new("transceiver", "extends = 'icebreaker'");
        host.run(100.0);
        host
    }

    fn icebreaker() -> Self {
        let mut host = Self::fresh();
        host.run(START_UP);
        host
    }

    /// The last status to come in `time` µs.
    fn run(&mut self, time: f64) -> Option<Status> {
        self.bench.run(time).unwrap();
        let mut last = None;
        for bytes in self.bench.from_board.drain(..).filter_map(|byte| self.unwrapper.push(byte)) {
            let (message, dropped) = Message::parse(&bytes).unwrap().unwrap();
            assert_eq!(dropped, 0);
            match message {
                Message::Status(status) => last = Some(status),
                Message::Record(record, user) => {
                    assert!(user == 0 && Spec::Fcs16.verify(&record[8..]));
                    self.heard.push(record[8..].to_vec());
                }
            }
        }
        assert_eq!(self.unwrapper.damaged, 0);
        last
    }

    fn ask(&mut self, message: &[u8]) -> Status {
        self.bench.to_board.extend(protocol::wrap(message));
        let status = (0..300).find_map(|_| self.run(100.0)).expect("an answer within 30 ms");
        assert_eq!(status.tag, message[1]);
        status
    }

    /// Restarts the front end with any skew, or with one.
    fn prove(&mut self, skew: Option<u8>) -> (Status, Findings) {
        let status = self.ask(&[0x14, 9, 0x68, 0x8D, 15, skew.unwrap_or(4)]);
        (status.clone(), status.findings.unwrap())
    }

    /// Whether a frame is reported as sent, which it must be if and only if it left the antenna whole.
    fn sends(&mut self) -> bool {
        let done = self.ask(&[0x13, 5, 0, 0xA5]).outcome == outcome::DONE;
        let wanted = fixed::modulate(&frame::standard(&Spec::Fcs16.append(&[0xA5])).unwrap());
        let whole = self.bench.chip.sent.pop().is_some_and(|burst| {
            let got = burst.samples[32..].iter().map(|&x| fixed::quantise(x * 4096.0));
            got.take(wanted.len()).eq(wanted)
        });
        assert!(done == whole && self.bench.chip.sent.is_empty());
        done
    }

    fn play(&mut self, psdu: &[u8]) {
        self.bench.chip.antenna.extend(fixed::modulate(&frame::standard(psdu).unwrap()));
    }

    fn hears(&mut self, payload: &[u8]) -> bool {
        let psdu = Spec::Fcs16.append(payload);
        self.run(200.0);
        self.play(&psdu);
        self.run(900.0 + 55.0 * psdu.len() as f64);
        std::mem::take(&mut self.heard) == [psdu]
    }
}

#[test]
fn it_sets_the_chip_up_sends_every_sample_and_listens_again() {
    let mut host = Host::icebreaker();
    assert_eq!(host.bench.chip.listening_hz(), Some(2405e6));
    assert_eq!(["led_pass", "led_fail"].map(|led| host.bench.level(led).unwrap()), [false, true]);
    assert!(host.hears(&[0xC0, 0xDB, 0xDC, 0xDD, 0]));

    // 2480 MHz is 39,200 steps above 1.5 GHz.
    let status = host.ask(&[0x12, 0xC0, 0x20, 0x99, 7, 1]);
    assert_eq!((status.outcome, status.hz(), status.trouble()), (0, Some(2480e6), None));
    assert_eq!((status.abilities, status.code.as_str()), (31, "oqpsk-32-4"));
    let registers =
        [0x0A, 0x0B, 0x209, 0x20A, 0x212, 0x213, 0x214].map(|it| host.bench.chip.read(it));
    assert_eq!(registers, [0x37, 0x11, 0x0B, 0x41, 0x0B, 0x81, 0x67]);

    for payload in [vec![0xDB], (130..255).collect()] {
        assert_eq!(host.ask(&[&[0x13, 5, 0], &payload[..]].concat()).outcome, outcome::DONE);
        let burst = host.bench.chip.sent.pop().unwrap();
        assert_eq!((burst.hz, burst.power), (2480e6, 7));
        let got: Vec<_> = burst.samples.iter().map(|&x| fixed::quantise(x * 4096.0)).collect();
        let wanted = fixed::modulate(&frame::standard(&Spec::Fcs16.append(&payload)).unwrap());
        // The amplifier has 8 µs to come up, and 4 to go down.
        assert!(got[32..][..wanted.len()] == wanted && got.len() == 32 + wanted.len() + 17);
    }
    assert!(host.hears(b"again"));
}

/// A host of the first release knows nothing of the MAC, which the last host may have left set up.
#[test]
fn a_new_tuning_makes_the_mac_forget_its_settings() {
    let mut host = Host::icebreaker();
    let mut settings = mac::Settings::default();
    (settings.pan, settings.short, settings.promiscuous) = (1, 1, false);
    let request = mac::Request::Configure(&settings, 0, 0).to_bytes().unwrap();
    let report = host.ask(&[&[0x15, 1], &request[..]].concat()).report.unwrap();
    assert_eq!(report.outcome, mac::Outcome::Done);
    assert!(!host.hears(b"for nobody"));
    host.ask(&[0x12, 2]);
    assert!(host.hears(b"for nobody"));
}

#[test]
fn bad_commands_are_refused_or_ignored_and_nothing_is_sent() {
    let mut host = Host::icebreaker();
    let mut damaged = protocol::wrap(&[0x13, 1, 0, 1, 2, 3]);
    damaged[5] ^= 4;
    let flood = protocol::wrap(&[&[0x13, 2, 0], &[9; 300][..]].concat());
    host.bench.to_board.extend([damaged, flood, vec![0x13, 0xDB]].concat());
    assert_eq!(host.run(4000.0), None);
    let too_long = [&[0x13, 6, 0], &[1; 126][..]].concat();
    for command in [&[0x17, 3, 1, 2][..], &[0x23, 4, 0, 1], &[0x13, 5, 0], &too_long] {
        assert_eq!(host.ask(command).outcome, outcome::REFUSED, "{command:?}");
    }
    assert!(host.bench.chip.sent.is_empty());
    assert_eq!(host.ask(&[0x13, 7, 0, 1]).outcome, outcome::DONE);
}

#[test]
fn a_chip_that_is_missing_or_comes_loose_is_reported_and_found_again() {
    let mut host = Host::fresh();
    host.bench.plugged = false;
    let status = host.ask(&[0x13, 1, 0, 1]);
    assert!(status.outcome == outcome::FAILED && status.trouble().unwrap().contains("SPI"));
    assert!(!host.bench.level("led_fail").unwrap());
    host.bench.plugged = true;
    host.run(START_UP);
    assert!(host.hears(b"found"));
    host.bench.plugged = false;
    assert!(host.ask(&[0x11, 2]).trouble().unwrap().contains("no clock"));
    host.bench.plugged = true;
    assert!(host.hears(b"found again"));
}

#[test]
fn each_swapped_pair_is_found_and_made_up_for() {
    let mut host = Host::fresh();
    let singles = Pair::ALL.map(|pair| vec![pair]);
    for swapped in singles.into_iter().chain([Pair::ALL.into(), vec![]]) {
        host.bench.faults.swapped = Some(swapped.clone());
        let (status, found) = host.prove(None);
        assert_eq!((status.health, &found.swapped), (7, &swapped));
        assert_eq!((found.synchronised, found.looped), (Some(true), Some(true)));
        assert!(host.sends() && host.hears(b"x"), "{swapped:?}");
    }
}

#[test]
fn the_skew_is_chosen_away_from_the_datas_edges_unless_the_host_names_one() {
    let mut host = Host::fresh();
    // The data changes 1.9 ns, the skew and the delay after an edge, and the next edge is 7.8 ns on.
    for (delay, good, skew) in
        [(0.0, vec![0, 1, 2, 3], 2), (-3.2, vec![0, 3], 3), (3.5, vec![0, 1], 0)]
    {
        host.bench.faults.rxd_delay_ns = delay;
        let (_, found) = host.prove(None);
        assert_eq!((found.good_skews.clone(), found.skew), (Some(good), Some(skew)));
        assert!(found.warnings().is_empty() && host.hears(b"x"), "{delay}: {found}");
    }
    // A host of the first release sends back the skew that it was told, and gets a plain status.
    let told = host.ask(&[0x11, 1]).tuning.to_bytes();
    let status = host.ask(&[&[0x12, 2], &told[..]].concat());
    assert_eq!((status.tuning.skew, status.health, status.findings), (0, 7, None));
    let (_, found) = host.prove(Some(2));
    assert!(found.warnings()[0].contains("this skew"), "{found}");
}

#[test]
fn a_frame_that_the_chip_does_not_take_is_a_failure() {
    let mut host = Host::icebreaker();
    assert!(host.sends());
    host.bench.faults.cut = vec![Pair::Txd];
    assert!(!host.sends());
    assert_eq!(host.ask(&[0x11, 1]).health, 7 | health::UNHEARD);
    assert!(!host.bench.level("led_fail").unwrap() && host.hears(b"x"));
    host.bench.faults.cut.clear();
    assert!(host.sends());

    host.bench.to_board.extend(protocol::wrap(&[0x13, 2, 0, 1, 2, 3]));
    host.run(400.0);
    assert_eq!(host.bench.chip.read(0x202), 4, "the frame has begun");
    host.bench.faults.cut = vec![Pair::Txclk];
    let status = (0..300).find_map(|_| host.run(100.0)).unwrap();
    assert_eq!(status.outcome, outcome::FAILED);
}

#[test]
fn without_spi_the_receive_pairs_are_still_found() {
    // CaribouLite's file says that the data pair is swapped, and the clock pair is not.
    let mut host = Host::new("sniffer", "extends = 'cariboulite'");
    host.bench.faults.swapped = Some(vec![Pair::Rxclk]);
    host.run(800.0);
    assert!(host.hears(b"swapped"));
    let (status, found) = host.prove(None);
    assert_eq!((found.good_skews, found.synchronised, status.hz()), (None, None, None));
    assert_eq!(found.swapped, [Pair::Rxclk, Pair::Rxd]);
    assert_eq!(host.ask(&[0x13, 1, 0, 1]).outcome, outcome::REFUSED);
}

#[test]
fn cariboulite_sends_through_its_swapped_pairs_on_a_divided_clock() {
    let mut host = Host::new("transmitter", "extends = 'cariboulite'");
    host.bench.faults.swapped = Some(vec![Pair::Rxd, Pair::Txclk, Pair::Txd]);
    host.run(800.0);
    assert!(host.sends());
}

#[test]
fn every_design_uses_only_what_its_board_has_and_ties_pins_high() {
    let order = Order::from(&Request::named("oqpsk-32-4"));
    let make = |design, board: &str| {
        designs::make(design, order.clone(), &Board::find(board.as_ref()).unwrap()).unwrap().design
    };
    assert!(!make("transmitter", "cariboulite").verilog.contains("SB_PLL"));
    assert!(make("sniffer", "ulx3s").verilog.contains("DELAYG"));
    for kind in designs::DESIGNS {
        let design = make(kind.name, "ulx3s");
        let high = design.verilog.contains("tie_high = 1'");
        assert!(design.bits("tie_high") == 1 && high, "{}", kind.name);
    }
}
