//! Runs that are killed, or that find no room, must leave nothing that later passes as whole.
#![cfg(unix)]

mod common;

use common::{BLINK, Folder, PROGRAM};
use serde_json::Value;
use std::{
    collections::BTreeMap,
    fs,
    process::{Command, Stdio},
    thread,
    time::Instant,
};

const GEN: &str = "gen decoder --code wifi-k7 --name core --out out";
const BUILD: &str = "build --verilog blink.v --board icebreaker --out out";
const BER: &str = "ber --code uncoded --code repeat-4 --target-fer 0.05 --out out/run.json";

type Files = BTreeMap<String, Vec<u8>>;

fn folder() -> Folder {
    let folder = Folder::uncached();
    folder.write("blink.v", BLINK);
    folder
}

/// What a user sees in `out`, but for logs and times, which differ from run to run.
fn outputs(folder: &Folder) -> Files {
    let entries = fs::read_dir(folder.path("out")).into_iter().flatten().flatten();
    let names = entries.map(|entry| entry.file_name().into_string().unwrap());
    let read = |name: String| {
        let bytes = fs::read(folder.path("out").join(&name)).unwrap();
        let lines = bytes.split(|&byte| byte == b'\n');
        let kept = lines.filter(|line| !line.trim_ascii_start().starts_with(b"\"seconds\""));
        (name, kept.collect::<Vec<_>>().join(&b'\n'))
    };
    names.filter(|name| !name.starts_with('.') && !name.ends_with(".log")).map(read).collect()
}

/// Whether the outputs would be taken for the result of a finished run.
fn look_whole(files: &Files) -> bool {
    let finished = |report: &Vec<u8>| {
        let report: Value = serde_json::from_slice(report).unwrap();
        report["points"].as_array().unwrap().iter().all(|point| point["finished"] == true)
    };
    files.contains_key("core.v")
        || files.contains_key("blink.bin")
        || files.get("run.json").is_some_and(finished)
}

/// Upsets `words` in each of `tries` ways. Whatever is left is whole or plainly not, and a run on top
/// of it gives what an undisturbed one does. Returns how many were stopped short.
fn survives(words: &str, tries: u32, upset: impl Fn(&Folder, u32, std::time::Duration)) -> u32 {
    let (clean, began) = (folder(), Instant::now());
    clean.chipwright(words).assert().success();
    let (duration, expected, mut stopped) = (began.elapsed(), outputs(&clean), 0);
    for attempt in 0..tries {
        let folder = folder();
        upset(&folder, attempt, duration);
        let left = outputs(&folder);
        assert!(
            !look_whole(&left) || left == expected,
            "{words}, try {attempt}: {:?}",
            left.keys()
        );
        stopped += u32::from(!look_whole(&left));
        let resume = if words == BER { " --resume" } else { "" };
        folder.chipwright(&format!("{words}{resume}")).assert().success();
        assert!(outputs(&folder) == expected, "{words}, try {attempt}: the next run differs");
    }
    stopped
}

/// The tools that it had started live on, as they do when only the program is killed.
fn killed(words: &str, tries: u32) {
    let stopped = survives(words, tries, |folder, attempt, duration| {
        let mut child =
            folder.command(words).stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap();
        thread::sleep(duration * attempt / tries);
        child.kill().and_then(|()| child.wait()).unwrap();
    });
    assert!(stopped > 0);
}

/// Runs `words` after `setup`, in a shell that `shell` starts. It may fail, but only with a message.
fn cramped(mut shell: Command, setup: &str, words: &str, after: &str) {
    let script = format!("{setup} || exit 99; \"$0\" {words}; status=$?; {after}; exit $status");
    let run = shell.args(["-c", &script, PROGRAM]).output().unwrap();
    let said = String::from_utf8_lossy(&run.stderr);
    let explained = matches!(run.status.code(), Some(2 | 3)) && said.contains("error: ");
    assert!(run.status.success() || explained, "{setup}: {}: {said}", run.status);
}

/// A limit on the size of files makes writes fail as a full disk does, and needs no privilege.
fn limited(words: &str, kibibytes: &[u32]) {
    let stopped = survives(words, kibibytes.len() as u32, |folder, attempt, _| {
        let setup = format!("trap '' XFSZ; ulimit -f {}", kibibytes[attempt as usize]);
        cramped(folder.run_here("bash"), &setup, words, ":");
    });
    assert!(stopped > 0);
}

#[test]
fn gen_killed_or_short_of_room() {
    killed(GEN, 12);
    limited(GEN, &[0, 8, 64, 100]);
}

#[test]
fn build_killed_or_short_of_room() {
    killed(BUILD, 4);
    limited(BUILD, &[1, 100, 600]);
}

#[test]
fn ber_killed_or_short_of_room() {
    killed(BER, 8);
    limited(BER, &[0, 1, 4]);
}

#[test]
fn a_tool_that_succeeds_with_half_a_file_is_not_believed() {
    use std::os::unix::fs::PermissionsExt;
    let folder = folder();
    let packer = "#!/bin/sh\n[ \"$1\" = -h ] || head -c 9000000 /dev/zero >\"$2\"\nexit 0\n";
    folder.write("packer", packer);
    fs::set_permissions(folder.path("packer"), fs::Permissions::from_mode(0o755)).unwrap();
    let mut shell = folder.run_here("bash");
    shell.env("CHIPWRIGHT_ICEPACK", folder.path("packer"));
    cramped(shell, "trap '' XFSZ; ulimit -f 8000", BUILD, ":");
    let packed = fs::read_dir(folder.path("cache/flow")).unwrap().flatten().map(|it| it.path());
    let packed: Vec<_> = packed.filter(|entry| entry.join("bitstream").exists()).collect();
    assert!(packed.len() == 1 && !chipwright_base::cache::is_whole(&packed[0]));
    assert!(!folder.path("out").exists());
}

#[test]
#[ignore = "long, and mounts a small disk, which needs root or user namespaces"]
fn sweep_kills_and_full_disks() {
    for (words, tries, step) in [(GEN, 200, 24), (BUILD, 30, 160), (BER, 60, 1)] {
        killed(words, tries);
        let stopped = survives(words, 24, |folder, attempt, _| {
            let mut shell = folder.run_here("unshare");
            shell
                .args(["--map-root-user", "--mount", "bash"])
                .env("CHIPWRIGHT_CACHE", folder.path("disk/cache"));
            let size = 4 + attempt * step;
            let setup = format!(
                "mkdir disk && mount -t tmpfs -o size={size}k none disk && cp blink.v disk && cd disk"
            );
            cramped(shell, &setup, words, "cp -a . ..");
        });
        assert!(stopped > 0);
    }
}

#[test]
fn paths_may_have_spaces_quotes_and_a_leading_dash() {
    let folder = folder();
    let run = |words: &[&str]| folder.chipwright("").args(words).assert().success();
    let [code, rtl, report, plot, samples, pcap] =
        ["code.toml", "rtl", "run.csv", "plot.svg", "tx.cf32", "rx.pcap"]
            .map(|it| format!("-a \"b\" 'c' ${it}"));
    folder.write(&code, "version = 1\ncode = 'repeat-4'");
    run(&["gen", "encoder", "--code", &code, "--name", "mine", "--out", &rtl]);
    run(&["synth", "--verilog", &format!("{rtl}/mine.v"), "--part", "ice40-hx1k", "--quick"]);
    run(&[
        "ber",
        "--code",
        &code,
        "--ebn0",
        "-1",
        "--max-frames",
        "64",
        "--out",
        &report,
        "--plot",
        &plot,
    ]);
    run(&["merge", "--", &report]);
    run(&["tx", "--psdu", "02006a", "--rate", "4e6", "--out", &samples]);
    run(&["rx", "--rate", "4e6", "--pcap", &pcap, "--", &samples]);
    assert!([plot, pcap].iter().all(|name| folder.path(name).is_file()));
}
