//! `presets`: the named codes.

use super::Console;
use chipwright_base::Result;
use chipwright_catalog::{FAMILIES, Request};
use serde::Serialize;

#[derive(clap::Args)]
pub struct Args {}

#[derive(Serialize)]
struct Row {
    name: &'static str,
    family: &'static str,
    cores: Vec<&'static str>,
    summary: &'static str,
}

pub fn run(_: Args, console: &mut Console) -> Result<()> {
    let mut rows = Vec::new();
    for family in FAMILIES {
        for preset in family.presets {
            let cores = Request::named(preset.name).select()?.cores();
            let cores = cores.iter().map(|core| core.kind().name).collect();
            rows.push(Row {
                name: preset.name,
                family: family.name,
                cores,
                summary: preset.summary,
            });
        }
    }
    let width = rows.iter().map(|row| row.family.len()).max().unwrap_or(0);
    let line = |row: &Row| {
        let Row { name, family, cores, summary } = row;
        let cores = if cores.is_empty() { "none".to_owned() } else { cores.join(", ") };
        format!("{name:16} {family:width$} {summary}\n{:16} {:width$} cores: {cores}", "", "")
    };
    console.report(&rows, rows.iter().map(line).collect::<Vec<_>>().join("\n"))
}
