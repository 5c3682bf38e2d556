//! Input past each limit of `docs/limits.md` gets a short message, under a cap on memory and time.
#![cfg(target_os = "linux")]

mod common;

use assert_cmd::Command;
use common::{Folder, PROGRAM};
use serde_json::json;

/// `line` is for a shell, in which `cw` is the program.
#[track_caller]
fn refused(folder: &Folder, line: &str, cause: &str) {
    let script = format!("cw() (ulimit -v 2000000 -t 60; exec \"$0\" \"$@\"); {line}");
    let mut shell = Command::from_std(folder.run_here("bash"));
    let run = shell.args(["-c", &script, PROGRAM]).assert().code(2).stdout("");
    let message = String::from_utf8_lossy(&run.get_output().stderr);
    assert!(message.contains(cause) && message.len() < 4000, "{line}: {message}");
    assert!(!folder.path("out").exists(), "{line}");
}

#[test]
fn files() {
    let folder = Folder::new();
    let (gen_code, head) =
        ("cw gen decoder --out out --code given", "version = 1\ncode = 'conv'\n");
    let keys: String = (0..200_000).map(|key| format!("k{key} = 1\n")).collect();
    let mut report = folder.json("ber --code uncoded --ebn0 0 --max-frames 1", 0);
    let merged = |db: usize| {
        let mut point = report["points"][0].clone();
        (point["ebn0_db"], point["shard"]) = (json!(db), json!("1-100000 of 100000"));
        point
    };
    let another = |id: usize| {
        let mut point = report["points"][0].clone();
        point["id"] = json!(id.to_string());
        point
    };
    let curves = json!({ "version": 1, "points": (0..257).map(another).collect::<Vec<_>>() });
    report["points"] = (0..5000).map(merged).collect();
    let (reproduce, figure) =
        ("cw reproduce given --out out", "[[figure]]\nname = 'f'\nebn0 = 0\n");
    let experiment = |figures: String| format!("version = 1\ntitle = 'T'\n{figures}");
    let (values, list) = ("1,".repeat(10_000), "{ code = 'uncoded' },".repeat(10_000));
    for (contents, line, cause) in [
        ("#".repeat((16 << 20) + 1), gen_code, "16 MiB"),
        (format!("{head}{keys}"), gen_code, "--k0"),
        (format!("{head}poly = {}", "[".repeat(100_000)), gen_code, "not TOML"),
        (format!("{head}k = 7\npoly = '{}1'", "0o133,".repeat(100_000)), gen_code, "2 to 8"),
        ("01\n".repeat(257), "cw gen decoder --out out --codebook given", "256"),
        (
            format!("{}\n{0}", "1".repeat(65)),
            "cw gen decoder --out out --codebook given",
            "64 chips",
        ),
        (format!("{{\"a\": {}", "[".repeat(100_000)), "cw merge given --out out", "not a result"),
        (report.to_string(), "cw merge given --out out", "shards in all"),
        (curves.to_string(), "cw merge given --out out", "256 curves"),
        (experiment(figure.repeat(101)), reproduce, "100 figures"),
        (experiment(format!("{figure}sweep.k = [{values}]\ncurves = [{list}]")), reproduce, "256"),
    ] {
        folder.write("given", contents);
        refused(&folder, line, cause);
    }
    std::os::unix::fs::symlink("/dev/zero", folder.path("endless.sigmf-meta")).unwrap();
    for line in [
        "cw gen decoder --out out --code /dev/zero",
        "cw gen decoder --out out --code polar --n 32 --frozen /dev/zero",
        "cw boards /dev/zero",
        "cw merge /dev/zero",
        "cw reproduce /dev/zero --out out",
        "cw cosim decoder --code fcs-16 --verilog /dev/zero",
        "cw rx endless.sigmf-meta",
    ] {
        refused(&folder, line, "16 MiB");
    }
}

#[test]
fn lines() {
    let (folder, ones) = (Folder::new(), "tr '\\0' 1 </dev/zero");
    refused(&folder, &format!("{ones} | cw encode --code wifi-k7"), "256 MiB");
    refused(&folder, &format!("{ones} | head -c 16777217 | cw encode --code wifi-k7"), "16777216");
    refused(&folder, "cw decode --code wifi-k7 </dev/zero", "binary");
}

#[test]
fn flags() {
    let folder = Folder::new();
    for (words, cause) in [
        ("gen viterbi --out out --k 12 --poly 0o1,0o3", "3 to 11"),
        ("gen decoder --out out --code wifi-k7 --traceback 2049", "2048"),
        ("gen decoder --out out --code tbc-4 --max-frame-bits 65537", "65536"),
        ("gen decoder --out out --code polar --n 9000 --info 3", "8192"),
        ("gen decoder --out out --code bch --n 65536 --correct 1", "65535"),
        ("gen decoder --out out --code interleave --n 65536 --codewords 2", "65536"),
        ("gen decoder --out out --code fcs-16 --name $(printf 'a%.0s' {1..9999})", "module name"),
        ("ber --out out --code uncoded --ebn0 0:100:0.01", "1000"),
        (
            "ber --out out --code=cck{-11,-5.5,16-{5,7,9,11,13,15}} --engine float,model --ebn0 0:9:0.01",
            "10000 points",
        ),
        ("ber --out out --code uncoded --ebn0 0 --frame-bits 1048577", "1048576"),
        ("ber --out out --code uncoded --ebn0 0 --max-frames 1e16", "1e15"),
        ("ber --out out --code uncoded --ebn0 0 --threads 1025", "1024"),
        ("ber --out out --code uncoded --ebn0 0 --shard 1/100001", "100000"),
        ("tx --out out --psdu 02006a --rate 1.1e9", "1000000000"),
        ("tx --out out --phy unb --psdu 02006a --rate 1e9", "too long"),
        ("synth decoder --code fcs-16 --part ice40-up5k --seeds 1001", "1000"),
        ("mutate decoder --code fcs-16 --mutants 5001", "5000"),
        ("explore decoder --code wifi-k7 --part ecp5-25f --sweep traceback=$(seq -s, 7 99)", "256"),
    ] {
        refused(&folder, &format!("cw {words}"), cause);
    }
}
