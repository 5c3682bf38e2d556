//! A place to run the program in, as a user would.
#![allow(dead_code)] // Each test file uses a part.

use assert_cmd::Command;
use chipwright_flow::tools::Toolchain;
use serde_json::Value;
use std::{fs, path::PathBuf, process};
use tempfile::TempDir;

pub const PROGRAM: &str = env!("CARGO_BIN_EXE_chipwright");

/// A design for any board.
pub const BLINK: &str = "module blink(input clk, output led_pass);
    reg [7:0] n = 0; always @(posedge clk) n <= n + 1; assign led_pass = n[7]; endmodule";

/// A path among the recordings.
pub fn shared(name: &str) -> PathBuf {
    let shared = std::env::var_os("CHIPWRIGHT_SHARED");
    fs::canonicalize(shared.expect("CHIPWRIGHT_SHARED names the recordings")).unwrap().join(name)
}

/// A working folder with an awkward name.
pub struct Folder {
    root: TempDir,
    has_own_cache: bool,
}

impl Folder {
    pub fn new() -> Self {
        let root = tempfile::Builder::new().prefix("it's \"$my\" ").tempdir().unwrap();
        Self { root, has_own_cache: false }
    }

    /// One with an empty cache of results, in `cache`. The pinned tools are still the user's.
    pub fn uncached() -> Self {
        Self { has_own_cache: true, ..Self::new() }
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.root.path().join(name)
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::write(self.path(name), contents).unwrap();
    }

    /// Any program, with the folder as its place and its cache.
    pub fn run_here(&self, program: &str) -> process::Command {
        let mut command = process::Command::new(program);
        command.current_dir(self.root.path());
        if self.has_own_cache {
            command.env("CHIPWRIGHT_TOOLS", Toolchain::from_env(|_| ()).unwrap().directory());
            command.env("CHIPWRIGHT_CACHE", self.path("cache"));
        }
        command
    }

    pub fn command(&self, words: &str) -> process::Command {
        let mut command = self.run_here(PROGRAM);
        command.args(words.split_whitespace());
        command
    }

    pub fn chipwright(&self, words: &str) -> Command {
        Command::from_std(self.command(words))
    }

    #[track_caller]
    pub fn json(&self, words: &str, status: i32) -> Value {
        let run = self.chipwright(words).arg("--json").assert().code(status);
        serde_json::from_slice(&run.get_output().stdout).unwrap()
    }

    /// What a command says as it fails, with nothing on standard output.
    #[track_caller]
    pub fn error(&self, words: &str, status: i32) -> String {
        let run = self.chipwright(words).assert().code(status).stdout("");
        String::from_utf8_lossy(&run.get_output().stderr).into_owned()
    }

    #[track_caller]
    pub fn refuses(&self, words: &str, cause: &str) {
        let message = self.error(words, 2);
        assert!(message.contains(cause), "{words}: {message}");
    }
}

/// Whether the scrambled data field of an IEEE 802.11 frame holds `mpdu`, alone or in an aggregate.
pub fn wifi_field_holds(field: &[u8], mpdu: &[u8]) -> bool {
    // The field starts with seven zeros, which show the scrambler's own sequence.
    let mut mask = field[..7].to_vec();
    (7..field.len()).for_each(|at| mask.push(mask[at - 7] ^ mask[at - 4]));
    let plain: Vec<u8> = field.iter().zip(mask).map(|(bit, mask)| bit ^ mask).collect();
    let bytes = chipwright_golden::bits::to_bytes(&plain);
    [2, 6].iter().any(|&at| bytes[at..].starts_with(mpdu))
}
