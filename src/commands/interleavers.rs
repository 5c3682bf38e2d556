//! `interleavers`: the search behind the table of `oqpsk-iterative`.

use super::Console;
use chipwright_base::Result;
use chipwright_golden::codes::iterative::{interleaver, search};

#[derive(clap::Args)]
pub struct Args {
    /// Decides every random draw. The default gives the table in use
    #[arg(long, value_name = "S", default_value_t = search::SEED)]
    seed: u64,
}

pub fn run(args: Args, console: &mut Console) -> Result<()> {
    let table = search::table(args.seed);
    let in_use = table == interleaver::TABLE;
    let report = serde_json::json!({ "seed": args.seed, "in_use": in_use, "table": table });
    console.report(&report, table.trim_end())
}
