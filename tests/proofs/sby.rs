//! Runs SymbiYosys, which comes with yosys. ABC and Z3 come from the system's packages.

use chipwright_base::{process, program::locate};
use chipwright_flow::tools::{Tool, Toolchain};
use chipwright_hdl::{emit, prelude::Block};
use std::{env, fs, process::Command};

/// A part, what must hold of it, and the changes to its Verilog that must break that.
#[derive(Default)]
pub struct Proof<'a> {
    pub verilog: String,
    pub properties: &'a str,
    pub defines: &'a str,
    /// What `probes.sv` holds.
    pub probes: String,
    pub two_clocks: bool,
    pub breakages: &'a [(&'a str, &'a str)],
}

pub fn verilog(part: &dyn Block) -> String {
    emit(part, "part").unwrap().verilog
}

fn command() -> Command {
    let yosys = Toolchain::from_env(|_| ()).unwrap().get(Tool::Yosys).unwrap();
    let name = yosys.path.file_name().unwrap().to_str().unwrap();
    let sby = yosys.path.with_file_name(name.replace("yosys", "sby"));
    assert!(sby.exists(), "{} is missing; set CHIPWRIGHT_TOOLCHAIN=yowasp", sby.display());
    let abc =
        ["yosys-abc", "berkeley-abc", "abc"].into_iter().find(|it| locate(it.as_ref()).is_ok());
    let mut command = Command::new(&sby);
    for (name, value) in yosys.command().get_envs() {
        match value {
            Some(value) => command.env(name, value),
            None => command.env_remove(name),
        };
    }
    let path = env::var_os("PATH").unwrap_or_default();
    let here = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/proofs");
    let folders =
        [sby.parent().unwrap().into(), here.into()].into_iter().chain(env::split_paths(&path));
    command.env("PATH", env::join_paths(folders).unwrap());
    // sby gives these to a shell unquoted, so they are names and not paths.
    command.env("ABC", "any-abc");
    command.env("REAL_ABC", abc.expect("ABC is not installed; scripts/test installs it"));
    command.env("YOSYS", name).env("SMTBMC", format!("{name}-smtbmc"));
    command.env("WITNESS", format!("{name}-witness"));
    command
}

impl Proof<'_> {
    fn run(&self, task: &str, broken: &str, verdict: &str) {
        // The pinned yosys cannot see the system's temporary directory.
        let folder = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
        let config = include_str!("proof.sby")
            .replace("@MULTICLOCK@", if self.two_clocks { "on" } else { "off" })
            .replace("@DEFINES@", self.defines);
        let files = [
            ("proof.sby", &*config),
            ("part.v", &self.verilog),
            ("broken.v", broken),
            ("stream.sv", include_str!("stream.sv")),
            ("properties.sv", self.properties),
            ("probes.sv", &self.probes),
        ];
        files.iter().for_each(|(name, text)| fs::write(folder.path().join(name), text).unwrap());
        let run =
            process::output(command().args(["proof.sby", task]).current_dir(&folder)).unwrap();
        let log = String::from_utf8_lossy(&[run.stdout, run.stderr].concat()).into_owned();
        if !log.contains(&format!("DONE ({verdict}, rc=0)")) {
            panic!("{task} did not {verdict}; its files are in {}\n{log}", folder.keep().display());
        }
    }

    /// The properties hold for ever, their cover is reached, and each broken variant fails them.
    pub fn holds(&self) {
        self.run("prove", "", "PASS");
        self.run("cover", "", "PASS");
        assert!(!self.breakages.is_empty());
        for (from, to) in self.breakages {
            assert!(self.verilog.contains(from), "the Verilog has no `{from}`:\n{}", self.verilog);
            self.run("broken", &self.verilog.replace(from, to), "FAIL");
        }
    }
}
