//! `gen`, `cosim`, `presets`, `encode` and `decode`, as a user runs them.

mod common;

use assert_cmd::Command;
use chipwright_cosim::{Build, PowerUp};
use common::Folder;
use serde_json::Value;
use std::{fs, thread};

const CORE: &str = "decoder --code oqpsk-32-4";

impl Folder {
    /// Generates the core, and writes `-mine.v`, a copy with one change.
    fn edited(&self, from: &str, to: &str) -> Value {
        let made = self.json(&format!("gen {CORE} --out ."), 0);
        let text = fs::read_to_string(self.path(made["verilog"].as_str().unwrap())).unwrap();
        assert!(text.contains(from));
        fs::write(self.path("-mine.v"), text.replacen(from, to, 1)).unwrap();
        made
    }

    fn mismatch(&self) -> Value {
        let report = self.json(&format!("cosim {CORE} --verilog=-mine.v"), 1);
        assert_eq!(report["pass"], false);
        report["mismatch"].clone()
    }
}

#[test]
fn gen_needs_no_tool_and_reports_ports_and_timing() {
    let folder = Folder::new();
    let run = folder
        .chipwright("gen correlator --code oqpsk-32-4 --name mine --out a/b --json")
        .env("PATH", "")
        .ok();
    let made: Value = serde_json::from_slice(&run.unwrap().stdout).unwrap();
    assert_eq!((&made["top"], &made["verilog"]), (&"mine".into(), &"a/b/mine.v".into()));
    assert_eq!(
        (&made["cycles_per_frame"], &made["info_bits_per_frame"]),
        (&1280.into(), &160.into())
    );
    assert_eq!(
        made["ports"][2],
        serde_json::json!({"name": "s_axis_tdata", "dir": "in", "bits": 4})
    );
    assert_eq!(fs::read_dir(folder.path("a/b")).unwrap().count(), 4);
}

#[test]
fn bad_requests_name_their_cause_and_write_nothing() {
    let folder = Folder::new();
    for (words, cause) in [
        ("decoder --code oqpsk-32-4 --name 2fast", "2fast"),
        ("decoder --code oqpsk-32-4 --name module", "module"),
        ("decoder --code oqpsk-32-4 --name ../up", "../up"),
        ("decoder --code oqpsk-32-4 --soft-bits 9", "soft-bits"),
        ("oqpsk-32-4", "no core"),
        ("correlator", "codebook"),
        ("correlator --code wifi-k7", "no correlator"),
    ] {
        let message = folder.error(&format!("gen {words} --out made"), 2);
        assert!(message.contains(cause), "{message}");
    }
    assert!(!folder.path("made").exists());
}

#[test]
fn a_flipped_constant_fails_at_its_first_clock_and_replays_with_a_wave() {
    let folder = Folder::new();
    let made = folder.edited("16'hac53", "16'hac52");
    let mismatch = folder.mismatch();
    assert!(mismatch["port"].as_str().unwrap().starts_with("m_axis_t"));
    assert_ne!(mismatch["expected"], mismatch["actual"]);

    let replay = mismatch["replay"].as_str().unwrap().strip_prefix("chipwright ").unwrap();
    assert_eq!(folder.json(replay, 1)["mismatch"], mismatch);
    let wave = fs::read_to_string(folder.path("mismatch.vcd")).unwrap();
    assert!(wave.contains(&format!("\n#{}\n", 10 * mismatch["clock"].as_u64().unwrap())));

    let bench = made["testbench"].as_str().unwrap();
    Command::new("iverilog")
        .args(["-o", "tb", "./-mine.v", bench])
        .current_dir(folder.path(""))
        .unwrap();
    let printed =
        Command::new("vvp").arg(folder.path("tb")).assert().code(1).get_output().stdout.clone();
    assert!(printed.starts_with(b"FAIL at clock"));
}

#[test]
fn faults_in_the_handshake_and_the_reset_are_found() {
    for (from, to, port) in [
        (".m_axis_tready(m_axis_tready)", ".m_axis_tready(1'b1)", "m_axis_tvalid"),
        (
            "assign s_axis_tready = advance & !padding",
            "assign s_axis_tready = 1'b0",
            "s_axis_tready",
        ),
        ("      scanning <= 1'b0;\n", "", "m_axis_tvalid"),
    ] {
        let folder = Folder::new();
        folder.edited(from, to);
        assert_eq!(folder.mismatch()["port"], port, "{to}");
    }
}

#[test]
fn whatever_simulated_code_does_ends_in_a_message_and_status_3() {
    let deeds = [
        ("$finish;", "stopped ($finish"),
        ("$stop;", "stopped ($stop"),
        ("$fatal;", "stopped ($stop"),
        ("while (!rst) if (!clk) $display;", "stuck in one clock"),
        (r#"$c("*(volatile int*)8 = 1;");"#, "crashed with a segmentation fault"),
        (r#"$c("((volatile char*)__builtin_alloca(1 << 30))[0] = 1;");"#, "stack overflow"),
        (r#"$c("std::abort();");"#, "crashed with an abort"),
        (r#"$c("std::exit(0);");"#, "crashed with an abort"),
        (r#"$c("throw 1;");"#, "crashed with an abort"),
        (r#"$c("__builtin_trap();");"#, "crashed with"),
    ];
    // One build serves them all: a variable of the environment picks the deed.
    let arms: String = (0..).zip(deeds).map(|(at, (deed, _))| format!("{at}: {deed}\n")).collect();
    let (folder, deed) = (Folder::new(), r#"$c32("std::atoi(std::getenv(\"DEED\"))")"#);
    let misdeed = format!("load <= finishes; if (!rst && chip == 9) case ({deed})\n{arms}endcase");
    folder.edited("      load <= finishes;", &misdeed);
    for (at, (deed, cause)) in deeds.into_iter().enumerate() {
        let mut cosim = folder.chipwright(&format!("cosim {CORE} --verilog=-mine.v"));
        let run = cosim.env("DEED", at.to_string()).output().unwrap();
        let said = String::from_utf8_lossy(&run.stderr);
        let is_reported = said.contains("error: the simulation") && said.contains(cause);
        assert!(run.status.code() == Some(3) && is_reported, "{deed} {}: {said}", run.status);
    }
}

/// The contents of a block RAM that is partly filled are such a constant.
#[test]
fn a_wide_constant_that_starts_with_zeros_has_its_value() {
    let verilog = format!(
        "module wide(input clk, input [13:0] at, output [31:0] word);
           reg [16383:0] contents;
           always @(posedge clk) contents = 16384'h{};
           assign word = contents[at +: 32];
         endmodule",
        "12345678".repeat(144)
    );
    let library = Build { verilog: &verilog, ..Build::default() }.load(|| ()).unwrap();
    let mut wide = library.start(PowerUp::Ones).unwrap();
    let [clk, at, word] = ["clk", "at", "word"].map(|name| wide.pin(name).unwrap());
    for index in 0..512 {
        wide.set(at, 32 * index);
        wide.tick(clk).unwrap();
        assert_eq!(wide.get(word), if index < 144 { 0x1234_5678 } else { 0 }, "word {index}");
    }
}

#[test]
fn a_users_file_may_have_any_name_but_not_other_ports() {
    let folder = Folder::new();
    fs::write(folder.path("name.vh"), "`define TOP theirs\n").unwrap();
    folder.edited("module correlator_oqpsk_32_4 (", "`include \"name.vh\"\r\nmodule `TOP (");
    assert_eq!(folder.json(&format!("cosim {CORE} --verilog=-mine.v"), 0)["pass"], true);
    let message = folder.error(&format!("cosim {CORE} --soft-bits 3 --verilog=-mine.v"), 2);
    assert!(message.contains("missing: s_axis_tdata (in, 3 bits)"), "{message}");

    fs::write(folder.path("bad.v"), "\nmodule broken(;\n").unwrap();
    assert!(folder.error(&format!("cosim {CORE} --verilog bad.v"), 2).contains("bad.v:2"));
    folder
        .chipwright(&format!("cosim {CORE}"))
        .env("CHIPWRIGHT_VERILATOR", "absent")
        .assert()
        .code(3);
}

#[test]
fn two_runs_at_once_share_one_build_and_a_third_builds_nothing() {
    let folder = Folder::new();
    let compiles = || {
        let run = folder
            .chipwright("cosim encoder --code fcs-16")
            .env("CHIPWRIGHT_CACHE", folder.path("a cache"))
            .unwrap();
        assert!(run.stdout.starts_with(b"PASS"));
        usize::from(String::from_utf8_lossy(&run.stderr).contains("Compiling"))
    };
    let builds = thread::scope(|scope| {
        [scope.spawn(compiles), scope.spawn(compiles)].map(|it| it.join().unwrap())
    });
    assert_eq!((builds.iter().sum::<usize>(), compiles()), (1, 0));
}

#[test]
fn frames_go_through_every_engine_and_a_bad_line_prints_nothing() {
    let folder = Folder::new();
    // Symbol 1 in the table of IEEE 802.15.4.
    let chips = "11101101100111000011010100100010\n";
    let soft = chips.replace('0', "0.9, ").replace("1", "-1.1, ").replacen('-', "", 2);
    for engine in ["float", "model", "rtl"] {
        let run = |command: &str| {
            folder.chipwright(&format!("{command} --code oqpsk-32-4 --engine {engine}"))
        };
        run("encode").write_stdin("1000\n").assert().stdout(chips);
        run("decode --json")
            .write_stdin(soft.clone())
            .assert()
            .stdout("{\"bits\":\"1000\",\"corrected\":2,\"failed\":false}\n");
        run("encode").write_stdin("1000\n10\n").assert().code(2).stdout("");
    }
}

#[test]
fn four_states_show_a_register_that_reset_forgets() {
    let folder = Folder::new();
    let run = format!("cosim {CORE} --four-state --frames 4");
    assert_eq!(folder.json(&run, 0)["pass"], true);
    // No beat is wrong, but the port is unknown until the first.
    folder.edited("      shown <= 12'd0;\n", "");
    let mismatch = &folder.json(&format!("{run} --verilog -mine.v"), 1)["mismatch"];
    assert_eq!((&mismatch["clock"], &mismatch["port"]), (&1.into(), &"m_axis_tdata".into()));
    assert_eq!(folder.json(&format!("cosim {CORE} --verilog -mine.v"), 0)["pass"], true);
}

#[test]
fn the_rtl_engine_counts_corrected_bits_past_the_cores_own_count() {
    // Every 16th value is wrong, which the code corrects.
    let (folder, wrong) = (Folder::new(), 70_000);
    let frame = "1 1 1 1 1 1 1 -1 1 1 1 1 1 1 1 1 ".repeat(wrong);
    let run = folder.chipwright("decode --code cc1101 --engine rtl --json").write_stdin(frame).ok();
    assert_eq!(serde_json::from_slice::<Value>(&run.unwrap().stdout).unwrap()["corrected"], wrong);
}

#[test]
fn the_mapped_netlist_passes_on_both_families() {
    for part in ["ice40-up5k", "ecp5-25f"] {
        assert_eq!(Folder::new().json(&format!("cosim {CORE} --netlist {part}"), 0)["pass"], true);
    }
}

#[test]
fn a_netlist_with_a_table_in_ecp5s_block_ram_passes() {
    let run = "cosim decoder --code polar-256-64 --arch small --netlist ecp5-25f --frames 4";
    assert_eq!(Folder::new().json(run, 0)["pass"], true);
}

#[test]
fn completions_and_manual_pages_know_the_families_flags() {
    let folder = Folder::new();
    assert!(folder.json("completions bash", 0).as_str().unwrap().contains("--soft-bits"));
    folder.json("man --out pages", 0);
    assert!(
        fs::read_to_string(folder.path("pages/chipwright-gen.1")).unwrap().contains("codebook")
    );
}

#[test]
fn presets_list_their_cores() {
    let presets = Folder::new().json("presets", 0);
    let preset = presets.as_array().unwrap().iter().find(|it| it["name"] == "oqpsk-32-4").unwrap();
    assert_eq!(preset["family"], "block");
    assert_eq!(preset["cores"], serde_json::json!(["spreader", "correlator"]));
}
