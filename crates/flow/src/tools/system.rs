//! The user's own tools: where they are, and whether they are new enough.

use super::tool::{Candidate, Installed, Source, Tool};
use chipwright_base::program::{self, locate, printed, version_in};
use chipwright_boards::FpgaFamily;
use std::{ffi::OsStr, fs, path::PathBuf, process::Command};

const OLDEST_YOSYS: &str = "0.44";
const OLDEST_NEXTPNR: &str = "0.7";

/// The tool that a variable names. It is taken at any version.
pub(super) fn named(tool: Tool, program: &OsStr) -> Candidate {
    probe(tool, program).map_err(|why| format!("{}: {why}", tool.variable()))
}

/// The tool on `PATH`, if it is new enough.
///
/// nextpnr and its packer share a chip database, so either serves only if the other does.
pub(super) fn on_path(tool: Tool) -> Candidate {
    let alone = |tool: Tool| {
        let found = probe(tool, tool.name().as_ref())?;
        match tool {
            Tool::Yosys => at_least(found, OLDEST_YOSYS),
            Tool::Nextpnr(_) => at_least(found, OLDEST_NEXTPNR),
            Tool::Packer(_) => Ok(found),
        }
    };
    let partner = match tool {
        Tool::Yosys => None,
        Tool::Nextpnr(family) => Some(Tool::Packer(family)),
        Tool::Packer(family) => Some(Tool::Nextpnr(family)),
    };
    let found = alone(tool).map_err(|why| format!("system: {why}"))?;
    match partner.map(alone) {
        Some(Err(why)) => Err(format!("system: {} is of no use, as {why}", found.path.display())),
        _ => Ok(found),
    }
}

fn probe(tool: Tool, program: &OsStr) -> Candidate {
    let path = locate(program)?;
    let banner = banner(tool, &mut Command::new(&path))?;
    Ok(describe(path, &banner))
}

/// Runs a tool, and returns what it says of its version.
pub(super) fn banner(tool: Tool, command: &mut Command) -> Result<String, String> {
    if tool != Tool::Packer(FpgaFamily::Ice40) {
        return printed(command.arg("--version"), |_| false);
    }
    // icepack has no version, and fails after printing its usage.
    printed(command.arg("-h"), |text| text.contains("Usage:")).map(|_| String::new())
}

/// A tool of the user's own, from its path and what it says of itself.
pub(super) fn describe(path: PathBuf, banner: &str) -> Installed {
    // Local builds often share a version.
    let built = fs::metadata(&path).ok().map(|file| (file.len(), file.modified().ok()));
    let identity = format!("{banner} {built:?}");
    let version = version_in(banner).map(str::to_owned);
    Installed { source: Source::System, path, version, identity, compiled: None }
}

fn at_least(found: Installed, oldest: &str) -> Candidate {
    program::at_least(&found.path, found.version.as_deref(), oldest).map(|()| found)
}
