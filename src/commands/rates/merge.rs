//! `merge`: the shards of a run as one.

use super::results::Results;
use crate::commands::Console;
use chipwright_base::Result;
use chipwright_link::{Conditions, Report, report};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Args {
    /// Results of `ber`, as JSON or CSV. A single file is shown, converted or plotted
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,

    #[command(flatten)]
    results: Results,
}

pub fn run(args: Args, console: &mut Console) -> Result<()> {
    let (mut shards, mut conditions) = (Vec::new(), Conditions::default());
    for path in &args.files {
        let (shard, met) = Report::load_with_conditions(path)?;
        shards.push((path.display().to_string(), shard));
        conditions.join(met);
    }
    let merged = report::merge(&shards)?;
    args.results.check(merged.curves().len(), console)?;
    for (name, _) in shards.iter().filter(|(_, shard)| shard.points.iter().any(|p| !p.finished)) {
        eprintln!("warning: {name} is unfinished; `ber --resume` goes on from it");
    }
    let shard = &merged.points[0].plan.shard;
    let missing: Vec<String> = shard.missing().iter().map(u64::to_string).collect();
    if !missing.is_empty() {
        eprintln!("warning: these of {} shards are missing: {}", shard.count(), missing.join(","));
    }
    if let Some(mut table) = args.results.table(&conditions, console) {
        merged.points.iter().try_for_each(|point| table.print(point, console))?;
    }
    args.results.deliver(&merged, &conditions, &[], console)
}
