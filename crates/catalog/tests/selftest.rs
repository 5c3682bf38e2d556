//! The self-test's top level under Verilator, seen only through its pins.

use chipwright_boards::Board;
use chipwright_catalog::{Request, designs};
use chipwright_cosim::{Build, PowerUp};

/// A clock so slow that a rest between rounds is quick to simulate.
const SLOW_BOARD: &str =
    "version = 1\nextends = 'ulx3s'\n[pins]\nclk = { pin = 'G2', mhz = 1.8432 }";

struct Seen {
    lines: Vec<String>,
    /// Whether the pass and the fail LED are lit.
    leds: [bool; 2],
    promised: String,
}

/// Runs until `count` lines have come out of the UART, which is sampled at exactly 115200 baud.
fn watch(code: &Request, board: &Board, count: usize, edit: impl Fn(&str) -> String) -> Seen {
    let top = designs::make("selftest", code, board).unwrap();
    let library =
        Build { verilog: &edit(&top.design.verilog), ..Build::default() }.load(|| ()).unwrap();
    let mut chip = library.start(PowerUp::Random(5)).unwrap();
    let [clk, line] = ["clk", "uart_tx"].map(|name| chip.pin(name).unwrap());
    let bit_clocks = f64::from(board.clock_hz()) / 115_200.0;
    let (mut text, mut start, mut bits) = (String::new(), None, Vec::new());
    for clock in 0.. {
        assert!(clock < 20_000_000, "the UART has only said {text:?}");
        chip.tick(clk).unwrap();
        let level = chip.get(line) as u8;
        start = start.or((level == 0).then_some(clock));
        if start
            .is_some_and(|start| f64::from(clock - start) >= (bits.len() as f64 + 0.5) * bit_clocks)
        {
            bits.push(level);
        }
        if let [first, data @ .., stop] = &bits[..]
            && data.len() == 8
        {
            assert_eq!((*first, *stop), (0, 1), "framing, after {text:?}");
            text.push(char::from(chipwright_golden::bits::pack(data) as u8));
            (start, bits) = (None, Vec::new());
            if text.matches("\r\n").count() == count {
                break;
            }
        }
    }
    let lit =
        |name| (chip.get(chip.pin(name).unwrap()) == 1) != board.signal(name).unwrap().active_low;
    let promised = top.notes[0].lines().nth(1).unwrap().trim().to_owned();
    Seen {
        lines: text.lines().map(String::from).collect(),
        leds: ["led_pass", "led_fail"].map(lit),
        promised,
    }
}

#[test]
fn it_passes_with_each_family_and_the_noise_is_real() {
    let board = Board::find("icebreaker".as_ref()).unwrap();
    for code in ["oqpsk-32-4", "wifi-k7", "polar-256-64", "bch-255-63"] {
        let seen = watch(&Request::named(code), &board, 1, str::to_owned);
        assert_eq!((&seen.lines[0], seen.leds), (&seen.promised, [true, false]), "{code}");
        assert!(
            seen.promised.starts_with("PASS frames=0010") && !seen.promised.contains("flipped=000")
        );
    }
}

#[test]
fn it_passes_with_the_decoders_of_several_bits_per_clock() {
    let board = Board::parse(SLOW_BOARD, "slow").unwrap();
    let wide = Request::named("conv").with("poly", "0o23,0o35").with("bits-per-clock", 3);
    let unrolled =
        Request::named("polar").with("n", 64).with("info", 16).with("clocks-per-frame", 4);
    for code in [wide, unrolled] {
        let seen = watch(&code, &board, 1, str::to_owned);
        assert_eq!((&seen.lines[0], seen.leds), (&seen.promised, [true, false]), "{code:?}");
    }
}

#[test]
fn rounds_repeat_and_a_codebook_may_lack_some_symbols() {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, "00000\n01011\n10101\n").unwrap();
    let code = Request::named("block").with("codebook", file.path().display()).with("arch", "fast");
    let seen = watch(&code, &Board::parse(SLOW_BOARD, "slow").unwrap(), 2, str::to_owned);
    assert_eq!((seen.lines, seen.leds), (vec![seen.promised; 2], [true, false]));
}

#[test]
fn a_wrong_decoder_and_a_hung_one_fail() {
    let board = Board::parse(SLOW_BOARD, "slow").unwrap();
    for (from, to, report) in [
        (
            ".s_axis_tdata(scanner_0_symbol)",
            ".s_axis_tdata(scanner_0_symbol ^ 4'd1)",
            "errors=0280",
        ),
        (".s_axis_tvalid(result_valid)", ".s_axis_tvalid(1'b0)", "frames=0000"),
    ] {
        let seen = watch(&Request::named("oqpsk-32-4"), &board, 1, |text| text.replace(from, to));
        assert!(
            seen.lines[0].starts_with("FAIL") && seen.lines[0].contains(report),
            "{:?}",
            seen.lines
        );
        assert_eq!(seen.leds, [false, true]);
    }
}

#[test]
fn a_single_led_stays_lit_for_a_pass_and_blinks_for_a_failure() {
    let file = "version = 1\npart = 'up5k'\npackage = 'sg48'\n[pins]\nclk = { pin = 35, mhz = 0.48 }\n\
                uart_tx = 9\nled = { pin = 11, active_low = true }";
    let board = Board::parse(file, "one").unwrap();
    let good =
        designs::make("selftest", &Request::named("oqpsk-32-4"), &board).unwrap().design.verilog;
    let bad =
        good.replace(".s_axis_tdata(scanner_0_symbol)", ".s_axis_tdata(scanner_0_symbol ^ 4'd1)");
    // Whether it is lit, at each change in two seconds.
    let changes = |verilog: &str| {
        let mut chip = Build { verilog, ..Build::default() }
            .load(|| ())
            .unwrap()
            .start(PowerUp::Zeros)
            .unwrap();
        let [clock, led] = ["clk", "led"].map(|port| chip.pin(port).unwrap());
        let mut lit = Vec::from_iter(
            (0..960_000).map(|_| chip.tick(clock).map(|()| chip.get(led) == 0).unwrap()),
        );
        lit.dedup();
        lit
    };
    assert_eq!(changes(&good), [false, true]);
    assert!((8..=18).contains(&changes(&bad).len()));
}
