//! `doctor` and `setup`: which tools were found, and installing the pinned ones.

use super::Console;
use chipwright_base::{
    Error, Result, cache,
    program::{COMPILER, ICARUS, ICEBOX_VLOG, VERILATOR},
};
use chipwright_flow::tools::{Search, Source, Tool, Toolchain};
use serde::Serialize;
use std::path::PathBuf;

/// Only `cosim --four-state` needs the first, and only `build --verify` on iCE40 the second.
const OPTIONAL: [&str; 2] = [ICARUS.name, ICEBOX_VLOG.name];

#[derive(clap::Args)]
pub struct Args {}

#[derive(Serialize)]
struct Report {
    ready: bool,
    tools: Vec<Search>,
    cache: PathBuf,
    pinned_tools: PathBuf,
}

/// Tells the user of a slow step as it starts.
pub fn progress(step: &str) {
    eprintln!("{step}");
}

fn describe(search: &Search) -> String {
    let name = search.name;
    let Some(found) = &search.found else {
        let state = if OPTIONAL.contains(&name) { "absent (optional)" } else { "missing" };
        let reasons = search.rejected.iter().map(|why| format!("\n    {why}"));
        return format!("{name:14} {state}{}", reasons.collect::<String>());
    };
    let source = match found.source {
        Source::System => "system",
        Source::Yowasp => "pinned",
    };
    let version = found.version.as_deref().unwrap_or("");
    format!("{name:14} {version:18} {source}  {}", found.path.display())
}

/// Prints the state of every tool, and returns the names of the needed ones that are missing.
fn report(toolchain: &Toolchain, console: &mut Console) -> Result<Vec<&'static str>> {
    let flow = Tool::ALL.map(|tool| toolchain.search(tool));
    let tools: Vec<Search> = [VERILATOR, COMPILER, ICARUS, ICEBOX_VLOG]
        .map(Search::of_system)
        .into_iter()
        .chain(flow)
        .collect();
    let absent = tools.iter().filter(|search| search.found.is_none()).map(|search| search.name);
    let missing: Vec<_> = absent.filter(|name| !OPTIONAL.contains(name)).collect();
    let (cache, pinned_tools) = (cache::root()?, toolchain.directory().to_owned());
    let report = Report { ready: missing.is_empty(), tools, cache, pinned_tools };
    let lines: Vec<String> = report.tools.iter().map(describe).collect();
    let (cache, pinned) = (report.cache.display(), report.pinned_tools.display());
    let text =
        format!("{}\n\nThe cache is {cache}\nThe pinned tools go in {pinned}", lines.join("\n"));
    console.report(&report, text)?;
    Ok(missing)
}

fn advice(missing: &[&str]) -> String {
    let (pinned, system): (Vec<&str>, Vec<&str>) =
        missing.iter().partition(|&&name| Tool::ALL.iter().any(|tool| tool.name() == name));
    let mut steps = Vec::new();
    if !system.is_empty() {
        let system = system.join(", ");
        steps.push(format!("for co-simulation, install {system} from your system's packages"));
    }
    if !pinned.is_empty() {
        steps.push("for `synth` and `build`, run `chipwright setup`".to_owned());
    }
    steps.join("; ")
}

pub fn doctor(_: Args, console: &mut Console) -> Result<()> {
    let missing = report(&Toolchain::from_env(progress)?, console)?;
    if missing.is_empty() {
        return Ok(());
    }
    Err(Error::tool(format!("missing: {}", missing.join(", "))).help(advice(&missing)))
}

pub fn setup(_: Args, console: &mut Console) -> Result<()> {
    let toolchain = Toolchain::from_env(progress)?;
    for tool in Tool::ALL {
        toolchain.set_up(tool)?;
    }
    let missing = report(&toolchain, console)?;
    if !missing.is_empty() {
        eprintln!("note: {}", advice(&missing));
    }
    Ok(())
}
