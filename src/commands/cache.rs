//! `cache`: what the cache holds, and clearing it out.

use super::Console;
use chipwright_base::{
    Result,
    cache::{self, Entry},
};
use indicatif::DecimalBytes;
use serde::Serialize;
use std::{path::PathBuf, time::Duration};

/// Each folder of the cache, with what it holds.
const KINDS: [(&str, &str); 5] = [
    ("verilator", "cores compiled for simulation"),
    ("verilator-runtime", "what those share"),
    ("flow", "results of yosys and nextpnr"),
    ("choose", "error rates that `choose` has measured"),
    (TOOLS, "the pinned yosys and nextpnr"),
];
const TOOLS: &str = "tools";

#[derive(clap::Args)]
pub struct Args {
    /// Remove its entries. They are made again when they are needed
    #[arg(long)]
    prune: bool,

    /// Remove only those that have not been used for this long
    #[arg(long, value_name = "DAYS", requires = "prune")]
    older_than: Option<u16>,

    /// Remove the pinned tools too; `chipwright setup` installs them again
    #[arg(long, requires = "prune")]
    tools: bool,
}

#[derive(Serialize)]
struct Kind {
    name: &'static str,
    holds: &'static str,
    entries: usize,
    bytes: u64,
}

#[derive(Serialize)]
struct Report {
    cache: PathBuf,
    kinds: Vec<Kind>,
    bytes: u64,
    freed_bytes: u64,
}

pub fn run(args: Args, console: &mut Console) -> Result<()> {
    let mut report = Report { cache: cache::root()?, kinds: Vec::new(), bytes: 0, freed_bytes: 0 };
    let age = Duration::from_secs(86_400 * u64::from(args.older_than.unwrap_or(0)));
    for (name, holds) in KINDS {
        let (mut kind, prunes) = (
            Kind { name, holds, entries: 0, bytes: 0 },
            args.prune && (args.tools || name != TOOLS),
        );
        for entry in Entry::all_in(&report.cache.join(name)) {
            if prunes && entry.used.elapsed().unwrap_or_default() >= age && entry.remove()? {
                report.freed_bytes += entry.bytes;
            } else {
                (kind.entries, kind.bytes) = (kind.entries + 1, kind.bytes + entry.bytes);
            }
        }
        report.bytes += kind.bytes;
        report.kinds.push(kind);
    }
    let mut text =
        format!("The cache at {} holds {}.\n", report.cache.display(), DecimalBytes(report.bytes));
    for Kind { name, holds, entries, bytes } in &report.kinds {
        text +=
            &format!("\n  {name:18} {entries:6} {:>10}  {holds}", DecimalBytes(*bytes).to_string());
    }
    if args.prune {
        text += &format!("\n\nPruning freed {}.", DecimalBytes(report.freed_bytes));
    }
    console.report(&report, text)
}
