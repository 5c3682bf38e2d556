//! The pinned YoWASP tools, in a Python virtual environment of their own.

use super::{
    system,
    tool::{Candidate, Installed, Source, Tool},
};
use chipwright_base::{
    Error, Result, cache, process,
    program::{locate, setting},
};
use std::{
    fs,
    path::{Path, PathBuf},
    process::Command,
};

const REQUIREMENTS: &str = include_str!("requirements.txt");

pub(super) struct Yowasp {
    directory: PathBuf,
    progress: fn(&str),
}

/// The pinned release of the package that holds `tool`.
fn release(tool: Tool) -> &'static str {
    let package = match tool {
        Tool::Packer(family) => Tool::Nextpnr(family),
        other => other,
    };
    let prefix = format!("yowasp-{package}==");
    REQUIREMENTS.lines().find_map(|line| line.strip_prefix(&prefix)).expect("every tool is pinned")
}

/// A command for a program of the environment, out of reach of the user's Python settings.
fn isolated(program: &Path) -> Command {
    let mut command = Command::new(program);
    for variable in ["PYTHONHOME", "PYTHONPATH", "PIP_TARGET", "PIP_PREFIX", "YOWASP_MOUNT"] {
        command.env_remove(variable);
    }
    command
}

/// A command that runs a YoWASP tool, whose machine code is kept in `compiled`.
pub(super) fn command(program: &Path, compiled: &Path) -> Command {
    let mut command = isolated(program);
    command.env("YOWASP_CACHE_DIR", compiled);
    command
}

impl Yowasp {
    pub fn new(root: &Path, progress: fn(&str)) -> Self {
        let directory = root.join(format!("yowasp-{}", &cache::key([REQUIREMENTS])[..8]));
        Self { directory, progress }
    }

    fn program(&self, name: &str) -> PathBuf {
        self.directory.join("bin").join(name)
    }

    fn compiled(&self, tool: Tool) -> PathBuf {
        self.directory.join("compiled").join(tool.name())
    }

    fn describe(&self, tool: Tool) -> Installed {
        Installed {
            source: Source::Yowasp,
            path: self.program(&format!("yowasp-{tool}")),
            version: Some(release(tool).to_owned()),
            identity: format!("yowasp-{tool} {}", release(tool)),
            compiled: Some(self.compiled(tool)),
        }
    }

    /// The tool, if it has been installed.
    pub fn installed(&self, tool: Tool) -> Candidate {
        if cache::is_whole(&self.directory) && cache::is_whole(&self.compiled(tool)) {
            Ok(self.describe(tool))
        } else {
            Err(format!("yowasp: {} is not installed", release(tool)))
        }
    }

    /// The tool, if it has been installed and still runs. Upgrading Python can break it.
    pub fn checked(&self, tool: Tool) -> Candidate {
        let found = self.installed(tool)?;
        system::banner(tool, &mut found.command()).map_err(|why| format!("yowasp: {why}"))?;
        Ok(found)
    }

    /// Installs the tool, from nothing if it is there but does not run.
    pub fn repair(&self, tool: Tool) -> Result<Installed> {
        if cache::is_whole(&self.directory) {
            if self.install(tool).is_ok()
                && let Ok(found) = self.checked(tool)
            {
                return Ok(found);
            }
            (self.progress)(&format!("The pinned {tool} is broken, and will be installed again"));
            fs::remove_dir_all(&self.directory).map_err(|cause| {
                Error::tool(format!("cannot remove {}", self.directory.display())).because(cause)
            })?;
        }
        self.install(tool)
    }

    /// Installs the packages and compiles the tool, unless that has been done.
    pub fn install(&self, tool: Tool) -> Result<Installed> {
        cache::entry(&self.directory, |_| self.make_environment())?;
        let found = self.describe(tool);
        // YoWASP would do this on first use, but without a lock, and two at once can crash.
        cache::entry(&self.compiled(tool), |_| {
            (self.progress)(&format!("Compiling {tool} for this machine, once"));
            system::banner(tool, &mut found.command()).map(drop).map_err(|why| {
                Error::tool(format!("the pinned {tool} does not run"))
                    .note(why)
                    .help("run `chipwright setup` to install it again")
            })
        })?;
        Ok(found)
    }

    fn make_environment(&self) -> Result<()> {
        let no_python = |error: Error| {
            error.help(
                "install Python 3.9 or later with its venv module (Debian: python3-venv), \
                 or name one in CHIPWRIGHT_PYTHON",
            )
        };
        let python = locate(&setting("CHIPWRIGHT_PYTHON").unwrap_or("python3".into()))
            .map_err(|why| no_python(Error::tool("the pinned tools need Python").note(why)))?;
        let packages: Vec<&str> =
            REQUIREMENTS.lines().filter(|line| !line.starts_with('#')).collect();
        let tools = packages.iter().filter(|line| line.starts_with("yowasp"));
        (self.progress)(&format!(
            "Installing with pip into {} (130 MB to download, 800 MB on disk): {}",
            self.directory.display(),
            tools.copied().collect::<Vec<_>>().join(" "),
        ));
        process::run(isolated(&python).args(["-I", "-m", "venv"]).arg(&self.directory))
            .map_err(no_python)?;
        let mut pip = isolated(&self.program("python"));
        pip.args(["-I", "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]);
        pip.args(["--no-user", "--no-input", "--only-binary=:all:"]).args(packages);
        process::run(&mut pip).map(drop).map_err(|error| {
            error.at("cannot install the pinned tools").help(
                "check that pip reaches its index and that Python is 3.9 or later, \
                 or put yosys and nextpnr on PATH",
            )
        })
    }
}
