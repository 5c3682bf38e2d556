//! The simulators and the compiler, which come from the system's packages.

use crate::{Error, Result, process};
use std::{
    env,
    ffi::OsString,
    path::{Path, PathBuf},
    process::Command,
};

/// How to find one program.
#[derive(Clone, Copy, Debug)]
pub struct Wanted {
    /// Its usual name.
    pub name: &'static str,
    /// The variable that may name another, or a command such as `ccache g++`.
    variable: &'static str,
    version_flag: &'static str,
    oldest: Option<&'static str>,
    /// Its package in Debian.
    package: &'static str,
}

/// Verilator.
pub const VERILATOR: Wanted = Wanted {
    name: "verilator",
    variable: "CHIPWRIGHT_VERILATOR",
    version_flag: "--version",
    oldest: Some("5.006"),
    package: "verilator",
};
/// The C++ compiler.
pub const COMPILER: Wanted =
    Wanted { name: "c++", variable: "CXX", oldest: None, package: "g++", ..VERILATOR };
/// The compiler of Icarus Verilog.
pub const ICARUS: Wanted = Wanted {
    name: "iverilog",
    variable: "CHIPWRIGHT_IVERILOG",
    version_flag: "-V",
    oldest: None,
    package: "iverilog",
};
/// The simulator of Icarus Verilog.
pub const VVP: Wanted = Wanted { name: "vvp", variable: "CHIPWRIGHT_VVP", ..ICARUS };
/// IceStorm's translator from an iCE40's configuration to Verilog.
pub const ICEBOX_VLOG: Wanted = Wanted {
    name: "icebox_vlog",
    variable: "CHIPWRIGHT_ICEBOX_VLOG",
    version_flag: "-h",
    oldest: None,
    package: "fpga-icestorm",
};

/// A program that runs.
#[derive(Clone, Debug)]
pub struct Program {
    /// Its absolute path, since tools run in directories of their own.
    pub path: PathBuf,
    /// What it says of itself.
    pub banner: String,
    arguments: Vec<OsString>,
}

impl Program {
    /// A command that runs it.
    pub fn command(&self) -> Command {
        let mut command = Command::new(&self.path);
        command.args(&self.arguments);
        command
    }
}

impl Wanted {
    /// The program, or what it lacks.
    pub fn search(&self) -> std::result::Result<Program, String> {
        let value = setting(self.variable).unwrap_or(self.name.into());
        let mut words: Vec<OsString> = match value.to_str().map(str::trim) {
            Some(text) if !text.is_empty() && locate(&value).is_err() => {
                text.split_whitespace().map(OsString::from).collect()
            }
            _ => vec![value],
        };
        let path = locate(&words.remove(0))?;
        let mut program = Program { path, banner: String::new(), arguments: words };
        program.banner = printed(program.command().arg(self.version_flag), |_| false)?;
        let version = version_in(&program.banner);
        self.oldest.map_or(Ok(()), |oldest| at_least(&program.path, version, oldest))?;
        Ok(program)
    }

    /// The program, or an error that says how to get it.
    pub fn find(&self) -> Result<Program> {
        let Self { name, variable, package, .. } = self;
        self.search().map_err(|why| {
            Error::tool(format!("no usable {name} was found")).note(why).help(format!(
                "install it, as with `apt install {package}`, or name another in {variable}"
            ))
        })
    }
}

/// A variable's value, unless it is unset or empty.
pub fn setting(name: &str) -> Option<OsString> {
    env::var_os(name).filter(|value| !value.is_empty())
}

/// The absolute path of a program.
pub fn locate(program: &std::ffi::OsStr) -> std::result::Result<PathBuf, String> {
    let path = which::which(program).ok().and_then(|path| std::path::absolute(path).ok());
    let is_path = Path::new(program).iter().count() > 1;
    let lack = if is_path { "is not a program" } else { "is not on PATH" };
    path.ok_or_else(|| format!("{} {lack}", program.display()))
}

/// What a command prints, if it succeeds or `excuses` that text.
pub fn printed(
    command: &mut Command,
    excuses: fn(&str) -> bool,
) -> std::result::Result<String, String> {
    let program = command.get_program().display().to_string();
    let output = command.output().map_err(|cause| format!("{program} does not run: {cause}"))?;
    let text = String::from_utf8_lossy(&[&output.stdout[..], &output.stderr].concat()).into_owned();
    if output.status.success() || excuses(&text) {
        return Ok(text);
    }
    let words = process::last_words(&output);
    Err(format!("{program} fails ({}): {}", output.status, words.lines().last().unwrap_or("")))
}

/// Says why the program at `path` is too old, if it is.
pub fn at_least(
    path: &Path,
    version: Option<&str>,
    oldest: &str,
) -> std::result::Result<(), String> {
    let (path, needed) = (path.display(), format!("{oldest} or later is needed"));
    match version {
        Some(version) if release(version) >= release(oldest) => Ok(()),
        Some(version) => Err(format!("{path} is version {version}, and {needed}")),
        None => Err(format!("{path} gives no version number, and {needed}")),
    }
}

/// The first dotted number, such as `0.11.1`.
pub fn version_in(banner: &str) -> Option<&str> {
    let after_name = banner.split_once("Version").map_or(banner, |(_, rest)| rest);
    let mut numbers = after_name.split(|c: char| !c.is_ascii_digit() && c != '.');
    numbers.find(|number| release(number).is_some())
}

/// The major and minor numbers.
fn release(version: &str) -> Option<(u32, u32)> {
    let mut fields = version.split('.').map(str::parse);
    Some((fields.next()?.ok()?, fields.next()?.ok()?))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn versions_are_read_from_real_banners() {
        let nextpnr = "nextpnr-ice40 -- Next Generation Place and Route";
        for (banner, version) in [
            ("Yosys 0.23 (git sha1 7ce5011c24b)".to_owned(), Some("0.23")),
            ("Yosys 0.45+139 (git sha1 4d581a97d, clang++ 14.0.0)".to_owned(), Some("0.45")),
            (format!("\"{nextpnr} (Version nextpnr-0.11.1)"), Some("0.11.1")),
            (format!("/opt/cad-1.2/{nextpnr} (Version 0.4-1+b1)"), Some("0.4")),
            (format!("{nextpnr} (Version 3e5f2a1)"), None),
            ("Verilator 5.006 2023-01-22 rev (Debian 5.006-3)".to_owned(), Some("5.006")),
        ] {
            assert_eq!(version_in(&banner), version, "{banner}");
        }
        assert!(release("0.11.1") > release("0.7"));
    }
}
