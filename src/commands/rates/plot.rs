//! `plot`: separate runs of `ber` in one picture.

use super::look_args::LookArgs;
use crate::commands::Console;
use chipwright_base::Result;
use chipwright_link::{Report, report};
use serde_json::json;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Args {
    /// Results of `ber` or `merge`, as JSON or CSV
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,

    /// The .pdf, .svg or .png file to draw
    #[arg(long = "out", alias = "plot", value_name = "FILE")]
    plot: PathBuf,

    /// Add the normal approximation to the best code of each length and rate
    #[arg(long)]
    bound: bool,

    #[command(flatten)]
    look: LookArgs,
}

pub fn run(args: Args, console: &mut Console) -> Result<()> {
    let mut runs = Vec::new();
    for path in &args.files {
        let (run, conditions) = Report::load_with_conditions(path)?;
        if run.points.iter().any(|point| !point.finished) {
            eprintln!("warning: {} is unfinished; `ber --resume` goes on from it", path.display());
        }
        runs.push((path.display().to_string(), run, conditions));
    }
    let (all, conditions) = report::overlay(&runs)?;
    args.look.plot(&all, &conditions, &[], args.bound)?.save(&args.plot)?;
    let (file, curves) = (args.plot.display().to_string(), all.curves().len());
    console.report(
        &json!({ "plot": file, "curves": curves }),
        format_args!("Drew {curves} curve(s) into {file}"),
    )
}
