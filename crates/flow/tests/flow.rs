//! The flow on small Verilog, with the real tools and an empty cache.

use chipwright_base::{ErrorKind, design::Design, process};
use chipwright_boards::{Board, Part};
use chipwright_flow::{Flow, Seeds};
use std::{cell::Cell, fs, path::Path, process::Command};
use tempfile::TempDir;

const ACCUMULATOR: &str = "tests/verilog/accumulator.v";
const BLINK: &str = "tests/verilog/blink.v";

thread_local! {
    /// The steps that this test's thread has run, and not found in the cache.
    static STEPS: Cell<usize> = const { Cell::new(0) };
}

fn flow() -> (Flow, TempDir) {
    let cache = tempfile::Builder::new().prefix("-it's a \"cache\" ").tempdir().unwrap();
    (Flow::new(|_| STEPS.set(STEPS.get() + 1)).unwrap().with_cache(cache.path()), cache)
}

fn part(name: &str) -> Part {
    Part::find(name).unwrap()
}

fn design(verilog: &str) -> Design {
    Design { top: "t".to_owned(), verilog: verilog.to_owned(), ports: Vec::new() }
}

#[test]
fn a_core_wider_than_its_package_is_measured_with_its_ports_on_the_paths() {
    let (flow, _cache) = flow();
    let design = flow.import(&[ACCUMULATOR], None).unwrap();
    assert_eq!((design.ports[0].name.as_str(), design.bits("wide_out")), ("aclk", 200));
    for part in ["ice40-up5k", "ecp5-25f"].map(part) {
        let netlist = flow.synthesise(&design, part).unwrap();
        let area = flow.area(&netlist).unwrap();
        assert_eq!((area.ff, area.bram, area.dsp), (16, 1, 0));
        assert!((16..60).contains(&area.lut4), "{area:?}");
        let runs = flow.speed(&netlist, Seeds::new(7, 2).unwrap()).unwrap();
        assert_eq!(runs.iter().map(|run| run.seed).collect::<Vec<_>>(), [7, 8]);
        let clock = &runs[0].clocks[0];
        let path = clock.critical_path.as_ref().unwrap();
        assert_eq!(clock.clock, "aclk");
        assert!((1e3 / (path.logic_ns + path.routing_ns) / clock.fmax_mhz - 1.0).abs() < 0.05);

        let steps = STEPS.get();
        assert_eq!(flow.area(&flow.synthesise(&design, part).unwrap()).unwrap(), area);
        assert_eq!(STEPS.get(), steps, "the cache was missed");
    }
}

#[test]
fn logic_without_a_clock_is_timed_from_port_to_port() {
    let (flow, _cache) = flow();
    let adder = design("module t(input [31:0] a, b, output [31:0] y); assign y = a + b; endmodule");
    for part in ["ice40-hx1k", "ecp5-25f"].map(part) {
        let runs = flow.speed(&flow.synthesise(&adder, part).unwrap(), Seeds::default()).unwrap();
        let path = runs[0].clocks[0].critical_path.clone().unwrap();
        assert!(path.from.starts_with(['a', 'b']) && path.to.starts_with("y[") && path.carries > 8);
    }
}

#[test]
fn latches_and_designs_too_big_fail_the_check() {
    let (flow, _cache) = flow();
    let latch = "module t(input e, d, output reg q); always @* if (e) q = d; endmodule";
    let found = flow.latches(&[&fs::read_to_string(BLINK).unwrap(), latch]).unwrap();
    assert_eq!(found.iter().map(|it| (it.file, &*it.signal)).collect::<Vec<_>>(), [(1, "t/q")]);
    assert_eq!(flow.synthesise(&design(latch), part("hx1k")).unwrap_err().kind(), ErrorKind::Check);

    let big = "module t(input clk, d, output q); reg [1299:0] r; assign q = r[1299];
               always @(posedge clk) r <= {r[1298:0], d}; endmodule";
    let error = flow.area(&flow.synthesise(&design(big), part("hx1k")).unwrap()).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Check);
    assert!(error.to_string().contains("ICESTORM_LC of 1280"), "{error}");
}

#[test]
fn mistakes_in_verilog_are_bad_input() {
    let (flow, cache) = flow();
    let path = cache.path().join("mine.v");
    for (verilog, cause) in [
        ("module t;\nwire a\nendmodule", "mine.v:3: syntax error"),
        ("module t(input a, output y); lost l(a, y); endmodule", "lost"),
        ("module t(inout a); assign a = 0; endmodule", "inout"),
        ("", "no module"),
    ] {
        fs::write(&path, verilog).unwrap();
        let netlist = flow.import(&[&path], None).and_then(|it| flow.synthesise(&it, part("hx1k")));
        let error = netlist.unwrap_err();
        assert!(error.kind() == ErrorKind::Input && error.to_string().contains(cause), "{error}");
    }
    let both = [ACCUMULATOR, BLINK];
    assert!(flow.import(&both, None).unwrap_err().to_string().contains("accumulator, blink"));
    assert_eq!(flow.import(&both, Some("blink")).unwrap().ports.len(), 5);
}

#[test]
fn every_development_boards_pins_exist_and_give_a_bitstream() {
    let (flow, cache) = flow();
    let blink = flow.import(&[BLINK], None).unwrap();
    // Boards with a radio of their own are built with their radio designs.
    for board in Board::built_in().into_iter().take(4) {
        let built = flow.build(&blink, &board, None, Seeds::default()).unwrap();
        assert!((built.timing.clocks[0].target_mhz - board.clock_mhz).abs() < 0.01);
        let path = built.write(&cache.path().join(&board.name)).unwrap();
        // Each family's synchronisation word.
        let is_ice40 = path.ends_with("blink.bin");
        let word = if is_ice40 { [0x7E, 0xAA, 0x99, 0x7E] } else { [0xFF, 0xFF, 0xBD, 0xB3] };
        assert!(fs::read(path).unwrap().windows(4).take(200).any(|bytes| bytes == word));
    }
}

#[test]
fn a_build_is_held_to_the_boards_clock_and_package() {
    let (flow, _cache) = flow();
    let blink = flow.import(&[BLINK], None).unwrap();
    for (base, line, kind, cause) in [
        ("icebreaker", "clk = { pin = 35, mhz = 300 }", ErrorKind::Check, "runs at 300 MHz"),
        ("ulx3s", "clk = { pin = 'G2', mhz = 900 }", ErrorKind::Check, "runs at 900 MHz"),
        ("icebreaker", "uart_tx = 'Z99'", ErrorKind::Input, "Z99"),
        ("ulx3s", "uart_tx = 'Z99'", ErrorKind::Input, "Z99"),
    ] {
        let board = Board::parse(&format!("version = 1\nextends = '{base}'\n[pins]\n{line}"), "b");
        let error = flow.build(&blink, &board.unwrap(), None, Seeds::default()).unwrap_err();
        assert!(error.kind() == kind && error.to_string().contains(cause), "{error}");
    }
}

#[test]
fn a_second_clock_is_held_to_its_own_frequency() {
    let (flow, cache) = flow();
    let verilog = "module t(input clk, adc_clk, input [1:0] adc, output led_pass, led_fail);
        reg [15:0] a = 0, b = 0; assign {led_pass, led_fail} = {a[15], b[15]};
        always @(posedge clk) a <= a + 1; always @(posedge adc_clk) b <= b + adc; endmodule";
    fs::write(cache.path().join("t.v"), verilog).unwrap();
    let design = flow.import(&[cache.path().join("t.v")], None).unwrap();
    for (base, clock, bus) in [("icebreaker", "4", "2, 47"), ("ulx3s", "B11", "'A10', 'A9'")] {
        let build = |mhz| {
            let pins = format!("adc_clk = {{ pin = '{clock}', mhz = {mhz} }}\nadc = [{bus}]");
            let board =
                Board::parse(&format!("version = 1\nextends = '{base}'\n[pins]\n{pins}"), "b");
            flow.build(&design, &board.unwrap(), None, Seeds::default())
        };
        let clocks = build(32).unwrap().timing.clocks;
        assert_eq!(clocks.iter().map(|it| &*it.clock).collect::<Vec<_>>(), ["clk", "adc_clk"]);
        assert!((clocks[1].target_mhz - 32.0).abs() < 0.01);
        assert!(build(900).unwrap_err().to_string().contains("adc_clk runs at 900 MHz"));
    }
}

/// What the accumulator's test bench prints under Icarus.
fn simulate(verilog: &str, directory: &Path) -> String {
    fs::write(directory.join("dut.v"), verilog).unwrap();
    fs::copy("tests/verilog/accumulator_tb.v", directory.join("tb.v")).unwrap();
    let run = |program, arguments: &[&str]| {
        process::run(Command::new(program).args(arguments).current_dir(directory)).unwrap()
    };
    run("iverilog", &["-g2005", "-o", "sim", "dut.v", "tb.v"]);
    run("vvp", &["-n", "sim"])
}

#[test]
fn a_mapped_netlist_stands_alone_and_behaves_as_its_source() {
    let (flow, cache) = flow();
    let design = flow.import(&[ACCUMULATOR], None).unwrap();
    let expected = simulate(&design.verilog, cache.path());
    assert!(expected.lines().count() == 16 && !expected.contains('x'), "{expected}");
    for part in ["ice40-up5k", "ecp5-25f"].map(part) {
        let netlist = flow.simulation_netlist(&design, part).unwrap();
        assert_eq!(simulate(&netlist.verilog, cache.path()), expected);
    }
}

#[test]
fn the_models_of_ecp5s_hard_blocks_agree_with_what_yosys_maps_to_them() {
    let (flow, cache) = flow();
    let design = flow.import(&["tests/verilog/hard_blocks.v"], Some("accumulator")).unwrap();
    let mapped = flow.synthesise(&design, part("ecp5-25f")).unwrap();
    assert_eq!((mapped.count("DP16KD"), mapped.count("MULT18X18D")), (6, 2));
    let netlist = flow.simulation_netlist(&design, part("ecp5-25f")).unwrap();
    let [source, mapped] = [design, netlist].map(|it| simulate(&it.verilog, cache.path()));
    assert!(source == mapped && !source.contains('x'), "{source}{mapped}");
}
