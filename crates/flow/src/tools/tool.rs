//! The programs of the flow, and what is known of one that has been found.

use chipwright_boards::FpgaFamily;
use serde::Serialize;
use std::{fmt, path::PathBuf};

/// A program of the flow.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tool {
    /// Synthesis.
    Yosys,
    /// Placement and routing.
    Nextpnr(FpgaFamily),
    /// Turns a routed design into a bitstream.
    Packer(FpgaFamily),
}

impl Tool {
    /// Every tool.
    pub const ALL: [Self; 5] = [
        Self::Yosys,
        Self::Nextpnr(FpgaFamily::Ice40),
        Self::Packer(FpgaFamily::Ice40),
        Self::Nextpnr(FpgaFamily::Ecp5),
        Self::Packer(FpgaFamily::Ecp5),
    ];

    /// The program's usual name.
    pub fn name(self) -> &'static str {
        match self {
            Self::Yosys => "yosys",
            Self::Nextpnr(FpgaFamily::Ice40) => "nextpnr-ice40",
            Self::Nextpnr(FpgaFamily::Ecp5) => "nextpnr-ecp5",
            Self::Packer(FpgaFamily::Ice40) => "icepack",
            Self::Packer(FpgaFamily::Ecp5) => "ecppack",
        }
    }

    pub(super) fn variable(self) -> String {
        format!("CHIPWRIGHT_{}", self.name().to_uppercase().replace('-', "_"))
    }

    pub(crate) fn writes_log(self) -> bool {
        !matches!(self, Self::Packer(_))
    }
}

impl fmt::Display for Tool {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// Where a tool comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Source {
    /// The user's own: on `PATH`, or named by a variable.
    System,
    /// The pinned WebAssembly build, in the user's cache.
    Yowasp,
}

/// A tool that can be run.
#[derive(Clone, Debug, Serialize)]
pub struct Installed {
    /// Where it comes from.
    pub source: Source,
    /// Its program.
    pub path: PathBuf,
    /// Its version, if it tells.
    pub version: Option<String>,
    /// What tells this build from any other, for cache keys.
    #[serde(skip)]
    pub(crate) identity: String,
    /// Where YoWASP keeps this tool's machine code.
    #[serde(skip)]
    pub(super) compiled: Option<PathBuf>,
}

/// A tool, or what it lacked.
pub(super) type Candidate = Result<Installed, String>;
