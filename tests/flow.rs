//! `doctor`, `setup`, `boards`, `synth` and `build`, with the real tools and with stand-ins.
#![cfg(unix)]

mod common;

use assert_cmd::{Command, assert::Assert};
use common::{BLINK, Folder};
use serde_json::Value;
use std::{fs, os::unix::fs::PermissionsExt};

impl Folder {
    fn with_blink() -> Self {
        let folder = Self::uncached();
        folder.write("-blink me.v", BLINK);
        folder
    }

    /// Writes a shell script that stands in for a program.
    fn script(&self, name: &str, body: &str) {
        fs::write(self.path(name), format!("#!/bin/sh\n{body}\n")).unwrap();
        fs::set_permissions(self.path(name), fs::Permissions::from_mode(0o755)).unwrap();
    }

    /// A command that finds no program but this folder's scripts, and no pinned tool.
    fn bare(&self, words: &str) -> Command {
        let mut command = self.chipwright(words);
        command.env_clear().env("PATH", self.path("")).env("CHIPWRIGHT_CACHE", self.path("cache"));
        command
    }

    fn build_blink(&self, words: &str) -> Command {
        let mut command = self.chipwright(words);
        command.args(["--verilog=-blink me.v", "--out=-o ut"]);
        command
    }
}

fn json(run: &Assert) -> Value {
    serde_json::from_slice(&run.get_output().stdout).unwrap()
}

#[track_caller]
fn fails(command: &mut Command, status: i32, cause: &str) {
    let run = command.assert().code(status);
    let stderr = String::from_utf8_lossy(&run.get_output().stderr);
    assert!(stderr.contains(cause), "{stderr}");
}

#[test]
fn doctor_says_what_each_candidate_lacked() {
    let folder = Folder::with_blink();
    folder.script("yosys", "echo 'Yosys 0.23 (git sha1 7ce5011c24b)'");
    folder.script("nextpnr-ecp5", "echo 'nextpnr-ecp5 (Version nextpnr-0.9)'");
    folder.script("my verilator", "echo 'Verilator 5.040 2025-08-30'");
    let mut doctor = folder.bare("doctor --json");
    let report = json(&doctor.env("CHIPWRIGHT_VERILATOR", "my verilator").assert().code(3));
    let tool = |name: &str| {
        report["tools"]
            .as_array()
            .unwrap()
            .iter()
            .find(|it| it["name"] == name)
            .unwrap()
            .to_string()
    };
    assert!(tool("verilator").contains(r#""version":"5.040""#));
    assert!(tool("yosys").contains("is version 0.23, and 0.44 or later is needed"));
    assert!(tool("nextpnr-ecp5").contains("ecppack is not on PATH"));
    assert!(tool("c++").contains(r#""found":null"#));
}

#[test]
fn a_missing_or_broken_tool_gives_status_3() {
    let folder = Folder::with_blink();
    fails(&mut folder.bare("setup"), 3, "need Python");
    fails(folder.bare("setup").env("CHIPWRIGHT_NO_INSTALL", "1"), 3, "unset CHIPWRIGHT_NO_INSTALL");
    fails(folder.bare("setup").env("CHIPWRIGHT_YOSYS", "gone"), 3, "gone is not on PATH");
    folder.script("yosys", "[ $1 = --version ] && echo Yosys 0.60 || kill -9 $$");
    let mut synth = folder.bare("synth --part up5k");
    fails(synth.arg("--verilog=-blink me.v"), 3, "yosys failed (signal: 9");
}

#[test]
fn each_boards_printed_file_is_a_board_file() {
    let folder = Folder::with_blink();
    let boards = json(&folder.chipwright("boards --json").assert().success());
    let files = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/constraints/boards")).unwrap();
    assert_eq!(boards.as_array().unwrap().len(), files.count());
    for board in boards.as_array().unwrap() {
        let printed = folder.chipwright("boards").arg(board["name"].as_str().unwrap()).unwrap();
        fs::write(folder.path("mine.toml"), printed.stdout).unwrap();
        assert_eq!(&json(&folder.chipwright("boards mine.toml --json").assert().success()), board);
    }
}

/// `board.json` is what the first release made of `board.toml`.
#[test]
fn a_board_file_of_version_1_reads_as_it_did() {
    let folder = Folder::new();
    folder.write("board.toml", include_str!("samples/version-1/board.toml"));
    let then: Value = serde_json::from_str(include_str!("samples/version-1/board.json")).unwrap();
    let now = folder.json("boards board.toml", 0);
    then.as_object().unwrap().iter().for_each(|(key, value)| assert_eq!(&now[key], value, "{key}"));
}

#[test]
fn a_build_reaches_the_programmer_only_if_it_meets_timing() {
    let folder = Folder::with_blink();
    folder.script("loader", "cp \"$1\" loaded");
    let board = |mhz| {
        let text = format!(
            "version = 1\nextends = 'icebreaker'\nprogram = [['./loader', '{{bitstream}}']]\n\
             pins.clk = {{ pin = 35, mhz = {mhz} }}"
        );
        fs::write(folder.path("mine.toml"), text).unwrap();
    };
    let build = || folder.build_blink("build --board mine.toml --program --seeds 1 --json");

    board(500);
    fails(&mut build(), 1, "clk runs at 500 MHz");
    assert!(!folder.path("-o ut").exists() && !folder.path("loaded").exists());

    board(16);
    let report = json(&build().assert().success());
    assert_eq!(report["clock_mhz"], 16.0);
    assert!(report["fmax_mhz"].as_f64().unwrap() > 16.0 && report["lut4"].as_u64().unwrap() >= 8);
    let bitstream = fs::read(folder.path(report["bitstream"].as_str().unwrap())).unwrap();
    assert_eq!(fs::read(folder.path("loaded")).unwrap(), bitstream);

    folder.script("loader", "exit 1");
    fails(&mut build(), 3, "the bitstream is built");
}

#[test]
fn verify_passes_a_real_bitstream_and_fails_a_corrupted_one() {
    let folder = Folder::new();
    let build = "build selftest --code repeat-4 --board icebreaker --verify --out";
    let verified = &folder.json(&format!("{build} good"), 0)["verified"];
    assert_eq!(verified["simulated"], "bitstream");
    assert!(verified["line"].as_str().unwrap().starts_with("PASS frames=0010"));

    // Two packers with a fault. One clears half of each logic tile's first LUT, under a good CRC.
    // The other spoils a byte of the finished file.
    let wipe = r"sed -Ei '/^.logic_tile/{n;s/^(.{36}).{8}/\100000000/}' $1; icepack $1 $2";
    let spoil = "icepack $1 $2; printf U | dd of=$2 bs=1 seek=5000 conv=notrunc";
    for (fault, status, cause) in [(wipe, 1, "its UART sends"), (spoil, 3, "does not unpack")] {
        folder.script("packer", &format!("case $1 in -*) exec icepack \"$@\";; esac\n{fault}"));
        let mut command = folder.chipwright(&format!("{build} bad"));
        fails(command.env("CHIPWRIGHT_ICEPACK", folder.path("packer")), status, cause);
        assert!(!folder.path("bad").exists());
    }
    let mut without_tool = folder.chipwright(&format!("{build} bad"));
    fails(without_tool.env("CHIPWRIGHT_ICEBOX_VLOG", "absent"), 3, "fpga-icestorm");
}

/// This decoder has block RAM, RAM in LUTs, carry chains and wide LUTs.
#[test]
fn verify_passes_the_routed_netlist_of_an_ecp5() {
    let build = "build selftest --code polar-256-64 --arch small --board ulx3s --verify --out o";
    assert_eq!(Folder::new().json(build, 0)["verified"]["simulated"], "routed netlist");
}

#[test]
fn bad_usage_fails_before_any_tool_runs() {
    let folder = Folder::with_blink();
    for (words, cause) in [
        ("synth --verilog x.v --part xc7a35t", "ice40-up5k"),
        ("synth --verilog x.v --part 25f --seeds 0", "from 1 to"),
        ("synth --verilog x.v --part 25f", "cannot read x.v"),
        ("build sniffer --board icebreaker --verify --out o", "only selftest"),
        ("build selftest --code repeat-4 --board pico-ice --verify --out o", "own oscillator"),
        ("build --verilog x.v --board arty --out o", "icebreaker"),
        ("build --verilog x.v --board icebreaker --part 85f --out o", "does not come with"),
        ("build --verilog x.v --board ulx3s --out /dev/null/o", "needs a directory"),
    ] {
        fails(&mut folder.bare(words), 2, cause);
    }
}

/// The decoder's program is 9 bits wide, so it fills only a part of its last block RAM.
#[test]
fn a_rom_that_is_narrower_than_its_block_ram_keeps_its_contents_on_ice40() {
    let check = "cosim decoder --code ccsds-ldpc-128-64 --netlist ice40-up5k --frames 4";
    Folder::new().json(check, 0);
}

#[test]
fn a_latch_counts_only_under_the_top_module() {
    let folder = Folder::new();
    let latch = "module latch(input open, d, output reg q); always @* if (open) q = d; endmodule";
    folder.write("both.v", format!("{BLINK}\n{latch}"));
    let synth = |top: &str| format!("synth --verilog both.v --top {top} --part ice40-hx1k --quick");
    folder.json(&synth("blink"), 0);
    assert!(folder.error(&synth("latch"), 1).contains("has latches"));
}
