//! Finding yosys, nextpnr and the packers.
//!
//! A variable such as `CHIPWRIGHT_YOSYS` names one tool outright. Otherwise the sources in
//! `CHIPWRIGHT_TOOLCHAIN` are tried in order: by default the system's, then the pinned YoWASP.

mod system;
mod tool;
mod yowasp;

pub use tool::{Installed, Source, Tool};

use chipwright_base::{
    Error, Result, cache,
    program::{Wanted, setting},
};
use serde::Serialize;
use std::{
    path::{Path, PathBuf},
    process::Command,
};
use tool::Candidate;
use yowasp::Yowasp;

impl Installed {
    /// A command that runs it.
    pub fn command(&self) -> Command {
        match &self.compiled {
            Some(compiled) => yowasp::command(&self.path, compiled),
            None => Command::new(&self.path),
        }
    }
}

/// The outcome of looking for one tool.
#[derive(Clone, Debug, Serialize)]
pub struct Search {
    /// The tool's name.
    pub name: &'static str,
    /// The first candidate that serves.
    pub found: Option<Installed>,
    /// What each candidate before it lacked.
    pub rejected: Vec<String>,
}

impl Search {
    /// Looks for a program that only the system's packages provide.
    pub fn of_system(wanted: Wanted) -> Self {
        Self::through(
            wanted.name,
            [wanted.search().map(|it| system::describe(it.path, &it.banner))],
        )
    }

    /// Takes candidates, each a tool or what it lacked, until one serves.
    fn through(name: &'static str, candidates: impl IntoIterator<Item = Candidate>) -> Self {
        let mut rejected = Vec::new();
        let found = candidates.into_iter().find_map(|it| it.map_err(|why| rejected.push(why)).ok());
        Self { name, found, rejected }
    }
}

/// The places where tools are looked for.
pub struct Toolchain {
    order: Vec<Source>,
    root: PathBuf,
    yowasp: Yowasp,
}

fn parse_order(text: &str) -> Result<Vec<Source>> {
    let source = |word: &str| match word.to_ascii_lowercase().as_str() {
        "system" => Some(Source::System),
        "yowasp" => Some(Source::Yowasp),
        _ => None,
    };
    let words = text.split([',', ':', ';', ' ']).filter(|word| !word.is_empty());
    words.map(source).collect::<Option<Vec<_>>>().filter(|order| !order.is_empty()).ok_or_else(
        || {
            Error::input(format!("CHIPWRIGHT_TOOLCHAIN is {text:?}, which is no list of sources"))
                .help(
                    "use `system`, `yowasp`, or both in the order to try, such as `yowasp,system`",
                )
        },
    )
}

impl Toolchain {
    /// Reads the order and the tools' directory from the environment.
    pub fn from_env(progress: fn(&str)) -> Result<Self> {
        let order = setting("CHIPWRIGHT_TOOLCHAIN").unwrap_or("system,yowasp".into());
        let root = match setting("CHIPWRIGHT_TOOLS") {
            Some(path) => std::path::absolute(&path)
                .map_err(|cause| Error::file("find", Path::new(&path), &cause))?,
            None => cache::root()?.join("tools"),
        };
        let order = parse_order(&order.to_string_lossy())?;
        Ok(Self { order, yowasp: Yowasp::new(&root, progress), root })
    }

    /// Where the pinned tools go, whether or not they are installed.
    pub fn directory(&self) -> &Path {
        &self.root
    }

    /// Looks for `tool` and checks that it runs. Installs nothing.
    pub fn search(&self, tool: Tool) -> Search {
        self.search_with(tool, || self.yowasp.checked(tool))
    }

    /// Finds `tool`, and installs the pinned one if no other serves.
    pub fn get(&self, tool: Tool) -> Result<Installed> {
        let search = self.search_with(tool, || self.yowasp.installed(tool));
        self.or_install(tool, search, Yowasp::install)
    }

    /// As [`get`](Self::get), but runs the pinned tool, and installs it afresh if it is broken.
    pub fn set_up(&self, tool: Tool) -> Result<Installed> {
        self.or_install(tool, self.search(tool), Yowasp::repair)
    }

    fn search_with(&self, tool: Tool, pinned: impl Fn() -> Candidate) -> Search {
        if let Some(program) = setting(&tool.variable()) {
            return Search::through(tool.name(), [system::named(tool, &program)]);
        }
        // Lazily: `yowasp,system` must not run the system's tools.
        let candidates = self.order.iter().map(|source| match source {
            Source::System => system::on_path(tool),
            Source::Yowasp => pinned(),
        });
        Search::through(tool.name(), candidates)
    }

    fn or_install(
        &self,
        tool: Tool,
        search: Search,
        install: fn(&Yowasp, Tool) -> Result<Installed>,
    ) -> Result<Installed> {
        let is_named = setting(&tool.variable()).is_some();
        let may_pin = !is_named && self.order.contains(&Source::Yowasp);
        let may_install = may_pin && setting("CHIPWRIGHT_NO_INSTALL").is_none();
        let explain = |error: Error| search.rejected.iter().fold(error, Error::note);
        match search.found {
            // Pinned tools that come first are wanted, installed or not: results must not depend
            // on what happens to be in the cache.
            Some(found) if found.source == Source::Yowasp => Ok(found),
            Some(found) if !(may_install && self.order[0] == Source::Yowasp) => Ok(found),
            _ if may_install => install(&self.yowasp, tool).map_err(explain),
            _ => {
                let unset = match (is_named, may_pin) {
                    (true, _) => tool.variable(),
                    (false, false) => "CHIPWRIGHT_TOOLCHAIN".to_owned(),
                    (false, true) => "CHIPWRIGHT_NO_INSTALL".to_owned(),
                };
                Err(explain(Error::tool(format!("no usable {tool} was found")))
                    .help(format!("install it, or unset {unset} to get the pinned build")))
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_order_is_a_list_of_known_sources() {
        assert_eq!(parse_order("YoWASP, system").unwrap(), [Source::Yowasp, Source::System]);
        assert!(parse_order("vivado").is_err() && parse_order(",").is_err());
    }
}
