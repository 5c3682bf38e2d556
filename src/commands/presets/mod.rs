//! `presets`: the named codes and the cores that go with them.

mod one;

use super::Console;
use chipwright_base::Result;
use chipwright_catalog::{FAMILIES, Request, modems, wrappers::WRAPPERS};
use serde::Serialize;

#[derive(clap::Args)]
pub struct Args {
    /// Describe this preset, family, code file or core, with its flags
    #[arg(value_name = "NAME")]
    name: Option<String>,
}

#[derive(Serialize)]
struct Row {
    name: &'static str,
    family: &'static str,
    cores: Vec<&'static str>,
    summary: &'static str,
    /// The radios' cores that take this code unless they are given another.
    radio_cores: Vec<&'static str>,
}

pub fn run(args: Args, console: &mut Console) -> Result<()> {
    if let Some(name) = &args.name {
        return one::describe(name, console);
    }
    let (mut rows, mut text, radios) = (Vec::new(), String::new(), modems::cores());
    let line = |name: &str, summary: &str| format!("  {name:22} {summary}\n");
    for family in FAMILIES {
        let names = Vec::from_iter(family.cores.iter().map(|kind| kind.name)).join(", ");
        text += &format!("Family {}, with the cores {names}\n", family.name);
        for preset in family.presets {
            let cores = Request::named(preset.name).select()?.cores();
            let cores = cores.iter().map(|core| core.kind().name).collect();
            let radio_cores =
                radios.iter().filter(|it| it.1 == preset.name).map(|it| it.0.name).collect();
            text += &line(preset.name, preset.summary);
            rows.push(Row {
                name: preset.name,
                family: family.name,
                cores,
                summary: preset.summary,
                radio_cores,
            });
        }
    }
    text += "\nRadio cores, and cores for other projects\n";
    for (kind, code) in radios {
        text += &line(kind.name, &Request::named(code).core(kind.name)?.core().sheet().title);
    }
    text.extend(WRAPPERS.iter().map(|wrapper| line(wrapper.name, wrapper.summary)));
    console
        .report(&rows, text + "\n`chipwright presets NAME` describes any of these, with its flags.")
}
