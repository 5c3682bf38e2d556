//! `figures`: the area, speed and loss of every preset's cores.

use super::{Console, tools::progress};
use chipwright_base::{Error, Result, output, text};
use chipwright_catalog::figures::Figures;
use chipwright_flow::Flow;
use chipwright_survey::figures::{measure, page, plot, subjects};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Args {
    /// Only these presets [default: all]
    #[arg(value_name = "PRESET")]
    presets: Vec<String>,

    /// Measure every core again, and not only those that differ from the built-in figures
    #[arg(long)]
    fresh: bool,

    /// Also write figures.md, figures.json and throughput.svg here
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
}

pub fn run(args: Args, console: &mut Console) -> Result<()> {
    let (mut subjects, wanted) =
        (subjects()?, Vec::from_iter(args.presets.iter().map(|it| text::dashed(it))));
    let unknown = |name: &&String| subjects.iter().all(|it| it.core.selection().name != **name);
    if let Some(name) = wanted.iter().find(unknown) {
        return Err(
            Error::input(format!("{name:?} is no preset")).help("`chipwright presets` lists them")
        );
    }
    subjects.retain(|it| wanted.is_empty() || wanted.contains(&it.core.selection().name));
    let nothing = Figures { version: Figures::VERSION, rows: Vec::new() };
    let known = if args.fresh { &nothing } else { Figures::built_in() };
    let figures = measure(&Flow::new(progress)?, &subjects, known, progress)?;
    let page = page(&figures);
    if let Some(out) = &args.out {
        let json = format!("{:#}\n", serde_json::json!(figures));
        output::write_all([(out.join("figures.md"), &page), (out.join("figures.json"), &json)])?;
        plot(&figures).save(&out.join("throughput.svg"))?;
    }
    console.report(&figures, page.trim_end())
}
