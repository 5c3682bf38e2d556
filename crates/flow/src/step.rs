//! What every step shares: a cache entry, its input files, and a tool's log.

use crate::tools::{Installed, Tool, Toolchain};
use chipwright_base::{Error, Result, cache, process};
use chipwright_boards::FpgaFamily;
use serde::de::DeserializeOwned;
use std::{
    fs,
    path::{Path, PathBuf},
};

/// How many of a log's errors are quoted.
const QUOTED_ERRORS: usize = 5;

/// The largest input that stays beside its result.
const KEPT_INPUT_BYTES: usize = 1 << 20;

/// The tools, and the cache of what they have made.
pub struct Flow {
    pub(crate) tools: Toolchain,
    pub(crate) wide_luts: bool,
    pub(crate) cache: PathBuf,
    pub(crate) progress: fn(&str),
}

/// One run of one tool.
pub(crate) struct Step<'a> {
    pub tool: Tool,
    /// What to tell the user, if the result is not in the cache. It may be nothing.
    pub doing: String,
    pub arguments: Vec<String>,
    /// The files to lay out, by name.
    pub inputs: Vec<(&'a str, &'a [u8])>,
}

impl Flow {
    /// A flow set up from the environment. `progress` hears of each slow step as it starts.
    pub fn new(progress: fn(&str)) -> Result<Self> {
        let (tools, cache) = (Toolchain::from_env(progress)?, cache::root()?.join("flow"));
        Ok(Self { tools, wide_luts: true, cache, progress })
    }

    /// Keeps results in `directory`. The tools stay where they are.
    #[must_use]
    pub fn with_cache(self, directory: &Path) -> Self {
        Self { cache: directory.to_owned(), ..self }
    }

    /// Sets whether ECP5 synthesis may join LUT4s into wider functions, as yosys does by default.
    #[must_use]
    pub fn with_wide_luts(self, wide_luts: bool) -> Self {
        Self { wide_luts, ..self }
    }

    /// The name and version of each tool that takes a design through routing.
    pub fn versions(&self, family: FpgaFamily) -> Result<String> {
        let version = |tool: Tool| {
            let version = self.tools.get(tool)?.version;
            Ok(format!("{tool} {}", version.as_deref().unwrap_or("of unknown version")))
        };
        Ok(format!("{}, {}", version(Tool::Yosys)?, version(Tool::Nextpnr(family))?))
    }

    /// Runs `step` unless the cache has its result, and returns the directory that holds it.
    pub(crate) fn run(&self, step: &Step) -> Result<PathBuf> {
        let tool = self.tools.get(step.tool)?;
        let words = [&tool.identity].into_iter().chain(&step.arguments).map(String::as_bytes);
        let files = step.inputs.iter().flat_map(|&(name, contents)| [name.as_bytes(), contents]);
        let directory =
            self.cache.join(format!("{}-{}", step.tool, cache::key(words.chain(files))));
        cache::entry(&directory, |directory| {
            if !step.doing.is_empty() {
                (self.progress)(&step.doing);
            }
            for (name, contents) in &step.inputs {
                write(&directory.join(name), contents)?;
            }
            run_logged(&tool, step, directory)
        })?;
        // Each seed would otherwise keep its own copy of the netlist.
        for (name, _) in step.inputs.iter().filter(|(_, it)| it.len() > KEPT_INPUT_BYTES) {
            fs::remove_file(directory.join(name)).ok();
        }
        Ok(directory)
    }
}

/// Where `tool` has its log in a step's directory.
pub(crate) fn log_path(directory: &Path, tool: Tool) -> PathBuf {
    directory.join(format!("{tool}.log"))
}

fn run_logged(tool: &Installed, step: &Step, directory: &Path) -> Result<()> {
    let log = log_path(directory, step.tool);
    let mut command = tool.command();
    if step.tool.writes_log() {
        command.args(["-q", "-l"]).args(log.file_name());
    }
    let output = process::output(command.args(&step.arguments).current_dir(directory))?;
    if !log.exists() {
        write(&log, &[output.stdout.as_slice(), &output.stderr].concat())?;
    }
    if output.status.success() {
        return Ok(());
    }
    let text = String::from_utf8_lossy(&output.stderr);
    let errors: Vec<&str> =
        text.lines().filter(|line| line.contains("ERROR")).take(QUOTED_ERRORS).collect();
    let quoted = if errors.is_empty() { process::last_words(&output) } else { errors.join("\n") };
    Err(Error::tool(format!("{} failed ({})", step.tool, output.status))
        .note(quoted)
        .note(format!("its log is {}", log.display())))
}

pub(crate) fn write(path: &Path, contents: &[u8]) -> Result<()> {
    fs::write(path, contents).map_err(|cause| {
        Error::tool(format!("cannot write {}", path.display()))
            .because(cause)
            .help("free some space, or set CHIPWRIGHT_CACHE to another directory")
    })
}

fn damaged(path: &Path, cause: impl Into<Box<dyn std::error::Error + Send + Sync>>) -> Error {
    let directory = path.parent().unwrap_or(path).display();
    Error::tool(format!("cannot read the tool's result {}", path.display()))
        .because(cause)
        .help(format!("delete {directory}, and try again"))
}

/// Reads a file that a tool made.
pub(crate) fn read(path: &Path) -> Result<Vec<u8>> {
    fs::read(path).map_err(|cause| damaged(path, cause))
}

/// Reads a text file that a tool made.
pub(crate) fn read_text(path: &Path) -> Result<String> {
    Ok(String::from_utf8_lossy(&read(path)?).into_owned())
}

/// Reads a JSON file that a tool made.
pub(crate) fn read_json<T: DeserializeOwned>(path: &Path) -> Result<T> {
    serde_json::from_slice(&read(path)?).map_err(|cause| damaged(path, cause))
}

/// The lines in which a tool said why a step failed.
pub(crate) fn complaints(error: &Error) -> Vec<String> {
    let text = error.to_string();
    let lines = text.lines().map(|line| line.trim().trim_start_matches("note: "));
    lines.filter(|line| line.contains("ERROR: ")).map(str::to_owned).collect()
}

/// Makes `error` bad input at `place`, if the tool's complaint holds one of `marks`.
pub(crate) fn blame(error: Error, marks: &[&str], place: &str) -> Error {
    match complaints(&error).iter().find(|line| marks.iter().any(|mark| line.contains(mark))) {
        Some(line) => Error::input(line.replace("ERROR: ", "").replace('\\', "")).at(place),
        None => error,
    }
}
