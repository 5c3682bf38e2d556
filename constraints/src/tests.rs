use crate::{Board, Part};
use std::{fs, path::Path};

const MINE: &str = r#"version = 1
part = "iCE40-HX1K"
package = "TQ144"
[pins]
clk = { pin = 21, mhz = 12.5 }
data = ["a1", 2]
"#;

fn find(name: &str) -> Board {
    Board::find(Path::new(name)).unwrap()
}

#[test]
fn every_development_board_has_a_clock_a_uart_and_leds() {
    let clocks: Vec<u32> = Board::built_in().iter().map(Board::clock_hz).collect();
    assert_eq!(clocks[..4], [12_000_000, 12_000_000, 25_000_000, 48_000_000]);
    for board in Board::built_in() {
        let leds: &[&str] =
            if board.name == "colorlight-i5" { &["led"] } else { &["led_pass", "led_fail"] };
        let ports =
            Vec::from_iter(["clk", "uart_tx", "uart_rx"].iter().chain(leds).map(|&port| (port, 1)));
        // No source gives these two a serial port, so that is the user's to set.
        let is_bare = ["tinysdr", "sdr-at86rf215"].contains(&board.name.as_str());
        assert_eq!(board.constraints(&ports).is_err(), is_bare, "{}", board.name);
        assert_eq!(find(&board.name), board);
    }
}

#[test]
fn only_an_ultraplus_has_an_internal_clock_and_only_at_its_own_frequencies() {
    let parse = |base: &str, pin: &str| {
        Board::parse(&format!("version = 1\nextends = '{base}'\n[pins]\n{pin}"), "mine")
    };
    assert!(parse("icebreaker", "clk = { pin = 'Internal', mhz = 24 }").unwrap().internal_clock);
    assert!(!parse("upduino", "clk = { pin = '20', mhz = 12 }").unwrap().internal_clock);
    for (base, pin, cause) in [
        ("icebreaker", "clk = { pin = 'internal', mhz = 25 }", "48, 24, 12 or 6"),
        ("icestick", "clk = { pin = 'internal', mhz = 12 }", "ice40-up5k"),
        ("icebreaker", "uart_tx = 'internal'", "only clk"),
    ] {
        assert!(parse(base, pin).unwrap_err().to_string().contains(cause), "{pin}");
    }
}

#[test]
fn names_are_found_however_they_are_typed() {
    assert_eq!(find("iCE40-HX8K breakout").name, "hx8k-breakout");
    assert_eq!(Part::find("85F").unwrap().name, "ecp5-85f");
    assert_eq!(Part::find("iCE40UP5K").unwrap().name, "ice40-up5k");
    assert!(Part::find("").is_err());
    assert!(Board::find(Path::new("arty")).unwrap_err().to_string().contains("icebreaker"));
}

#[test]
fn a_board_takes_only_the_parts_it_is_sold_with() {
    let board = find("orangecrab");
    let device = board.device(Part::find("85f").ok()).unwrap();
    assert_eq!((device.part.name, device.speed), ("ecp5-85f", Some(8)));
    assert!(board.device(Part::find("45f").ok()).is_err());
}

#[test]
fn a_users_file_gives_constraints() {
    let dir = tempfile::tempdir().unwrap();
    let path = dir.path().join("my stick.toml");
    fs::write(&path, format!("\u{feff}{}", MINE.replace('\n', "\r\n"))).unwrap();
    let board = Board::find(&path).unwrap();
    assert_eq!((board.name.as_str(), board.package.as_str()), ("my stick", "tq144"));
    assert_eq!(
        board.constraints(&[("clk", 1), ("data", 2)]).unwrap(),
        "set_io clk 21\nset_frequency clk 12.5\nset_io data[0] A1\nset_io data[1] 2\n"
    );
    for (ports, cause) in [([("data", 3)], "width of 3"), ([("led", 1)], "no pin for the port led")]
    {
        assert!(board.constraints(&ports).unwrap_err().to_string().contains(cause));
    }
}

#[test]
fn a_file_adds_a_second_clock_to_a_built_in_board() {
    let text =
        "version = 1\nextends = 'ulx3s'\n[pins]\nrx_clk = { pin = 'B11', mhz = 64 }\nx = 'G2'";
    let board = Board::parse(text, "radio").unwrap();
    let lpf = board.constraints(&[("clk", 1), ("rx_clk", 1)]).unwrap();
    assert!(lpf.contains("FREQUENCY PORT \"clk\" 25 MHZ;"), "{lpf}");
    assert!(lpf.contains("FREQUENCY PORT \"rx_clk\" 64 MHZ;"), "{lpf}");
    let clash = board.constraints(&[("clk", 1), ("x", 1)]).unwrap_err();
    assert!(clash.to_string().contains("pin G2 to both clk and x"));
}

#[test]
fn mistakes_in_a_file_are_named() {
    for (from, to, cause) in [
        ("version = 1", "", "no `version`"),
        ("version = 1", "version = 2\nnew = 1", "version 2"),
        ("package", "pakage", "line 3: unknown field `pakage`"),
        ("\"iCE40-HX1K\"", "[]", "expected a name"),
        ("\"iCE40-HX1K\"", "['hx1k', '25f']", "one family"),
        ("\"TQ144\"", "'--help'", "letters and digits"),
        ("\"TQ144\"", "'tq144'\nspeed = 6", "absent for iCE40"),
        ("\"TQ144\"", "'tq144'\nprogram = [[]]", "{bitstream}"),
        ("\"TQ144\"", "'tq144'\nconfig_volts = 3.3", "absent for iCE40"),
        ("12.5", "12.5, io_standard = 'LVDS', terminated = true", "100 ohms"),
        ("12.5", "12e6", "megahertz"),
        ("12.5", "nan", "megahertz"),
        (", mhz = 12.5", "", "no clock frequency"),
        ("mhz", "hz", "pins.clk: unknown field `hz`"),
        ("\"a1\"", "\"1\\nset_io x 2\"", "letters and digits"),
        ("data", "'data[0]'", "bit 0 first"),
    ] {
        let error = Board::parse(&MINE.replace(from, to), "x").unwrap_err().to_string();
        assert!(error.contains(cause), "{to}: {error}");
    }
}

#[test]
fn the_radio_boards_are_wired_as_their_makers_designs_are() {
    let swapped = |board: &str| {
        let pairs = find(board).pins.into_iter().filter(|it| it.0.starts_with("rf_"));
        pairs.filter(|it| it.1.active_low).map(|it| it.0).collect::<Vec<_>>()
    };
    assert_eq!(swapped("cariboulite"), ["rf_rxd24", "rf_txclk", "rf_txd"]);
    assert_eq!(swapped("sdr-at86rf215"), ["rf_txclk", "rf_txd"]);
    assert_eq!(swapped("tinysdr"), ["rf_txd"]);
    let without_pll = Board::built_in().into_iter().filter(|board| !board.has_pll());
    assert_eq!(without_pll.map(|board| board.name).collect::<Vec<_>>(), ["cariboulite"]);
}

#[test]
fn an_ecp5_takes_terminators_and_its_configuration_voltage() {
    let lpf = |pins: &str| {
        let board = Board::parse(&format!("version = 1\nextends = 'tinysdr'\n{pins}"), "x")?;
        board.constraints(&[("rf_rxd24", 1)])
    };
    assert_eq!(
        lpf("").unwrap(),
        "SYSCONFIG CONFIG_IOVOLTAGE=1.8;\nLOCATE COMP \"rf_rxd24\" SITE \"C1\";\n\
         IOBUF PORT \"rf_rxd24\" IO_TYPE=LVDS PULLMODE=NONE DIFFRESISTOR=100;\n"
    );
    // A pin that is given anew keeps nothing of the old.
    let own = lpf("pins.rf_rxd24 = { pin = 'F1', io_standard = 'LVDS' }").unwrap();
    assert!(!own.contains("DIFFRESISTOR"), "{own}");
    for (text, cause) in
        [("config_volts = 5", "one of"), ("pins.x = { pin = 'A2', terminated = true }", "LVDS")]
    {
        assert!(lpf(text).unwrap_err().to_string().contains(cause));
    }
}
