//! A folder in which the commands run against emulated boards.

use chipwright_golden::codes::crc::Spec;
use chipwright_radio::hex;
use serde_json::Value;
use std::{
    io::{BufRead, BufReader, Lines},
    process::{Child, ChildStdout, Command, Stdio},
    thread,
};
use tempfile::TempDir;

pub const PROGRAM: &str = env!("CARGO_BIN_EXE_chipwright");
/// A Zigbee beacon request.
pub const REQUEST: &str = "030801ffffffff07";

pub struct Desk(pub TempDir);

/// A command that runs beside the test.
pub struct Running {
    child: Child,
    lines: Lines<BufReader<ChildStdout>>,
    /// The flags that reach its first board, and each. A busy machine simulates slowly.
    pub port: String,
    pub ports: Vec<String>,
}

impl Drop for Running {
    fn drop(&mut self) {
        _ = self.child.kill();
        _ = self.child.wait();
    }
}

impl Iterator for Running {
    type Item = Value;

    fn next(&mut self) -> Option<Value> {
        Some(serde_json::from_str(&self.lines.next()?.unwrap()).unwrap())
    }
}

impl Running {
    /// What it has still to report, and its exit status.
    pub fn outcome(mut self) -> (Vec<Value>, Option<i32>) {
        (self.by_ref().collect(), self.child.wait().unwrap().code())
    }

    /// What it reported, once it has ended well.
    pub fn finish(self) -> Vec<Value> {
        let (lines, status) = self.outcome();
        assert_eq!(status, Some(0));
        lines
    }

    /// The path of its first board's port.
    pub fn path(&self) -> &str {
        self.port.split(' ').nth(1).unwrap()
    }
}

impl Desk {
    pub fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    pub fn command(&self, program: &str, line: &str) -> Command {
        let mut command = Command::new(program);
        command.current_dir(self.0.path()).args(line.split_whitespace());
        command
    }

    pub fn output(&self, command: &mut Command) -> String {
        let output = command.output().unwrap();
        assert!(
            output.status.success(),
            "{command:?}: {}",
            String::from_utf8_lossy(&output.stderr)
        );
        String::from_utf8(output.stdout).unwrap()
    }

    pub fn run(&self, line: &str) -> Vec<Value> {
        let text = self.output(self.command(PROGRAM, line).arg("--json"));
        text.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }

    pub fn refuses(&self, line: &str, status: i32, cause: &str) {
        let output = self.command(PROGRAM, line).output().unwrap();
        let said = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.code() == Some(status) && said.contains(cause), "{line}: {said}");
        assert!(output.stdout.is_empty());
    }

    /// Starts a command that prints JSON as it goes.
    pub fn start(&self, line: &str) -> Running {
        let mut child =
            self.command(PROGRAM, line).arg("--json").stdout(Stdio::piped()).spawn().unwrap();
        let lines = BufReader::new(child.stdout.take().unwrap()).lines();
        Running { child, lines, port: String::new(), ports: Vec::new() }
    }

    pub fn emulate(&self, line: &str) -> Running {
        let mut running = self.start(&format!("emulate {line}"));
        let count = line.split("--boards ").nth(1).map_or(1, |rest| rest[..1].parse().unwrap());
        for _ in 0..count {
            let first = running.next().unwrap();
            let (port, baud) = (first["port"].as_str().unwrap(), &first["baud"]);
            running.ports.push(format!("--port {port} --baud {baud} --timeout 300"));
        }
        running.port = running.ports[0].clone();
        running
    }

    /// Starts `sniff`, and waits until it listens.
    pub fn sniff(&self, flags: &str) -> Running {
        let mut command = self.command(PROGRAM, &format!("sniff --json {flags}"));
        let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        let mut said = BufReader::new(child.stderr.take().unwrap()).lines().map(Result::unwrap);
        assert!(said.any(|line| line.starts_with("Listening")), "sniff {flags}");
        thread::spawn(move || said.for_each(|line| eprintln!("{line}")));
        let lines = BufReader::new(child.stdout.take().unwrap()).lines();
        Running { child, lines, port: String::new(), ports: Vec::new() }
    }

    /// How many frames of a pcap file pass a display filter.
    pub fn tshark(&self, file: &str, filter: &str) -> usize {
        self.output(self.command("tshark", &format!("-r {file} -Y")).arg(filter)).lines().count()
    }
}

/// The PSDUs, each of which must have a good FCS.
pub fn psdus(frames: &[Value]) -> Vec<&str> {
    assert!(frames.iter().all(|frame| frame["fcs_ok"] != false), "{frames:?}");
    frames.iter().map(|frame| frame["psdu"].as_str().unwrap()).collect()
}

pub fn with_fcs(payload: &str) -> String {
    hex::format(&Spec::Fcs16.append(&hex::parse(payload).unwrap()))
}

/// A data frame in PAN 0xabcd that asks for an acknowledgement, with `bytes` in its PSDU.
pub fn data(number: u8, [from, to]: [u16; 2], bytes: usize) -> String {
    let mut frame =
        [[0x61, 0x88], [number, 0xCD], [0xAB, to as u8], [(to >> 8) as u8, from as u8]].concat();
    frame.push((from >> 8) as u8);
    frame.extend((frame.len()..bytes - 2).map(|place| (place as u8).wrapping_mul(37) ^ number));
    hex::format(&frame)
}

pub fn flags_for(frames: impl IntoIterator<Item = String>) -> String {
    frames.into_iter().map(|frame| format!(" --psdu {frame}")).collect()
}
