//! `mutate`: how good the shared suite is at finding faults in one core.

use super::{Console, core_args::CoreArgs, tools::progress};
use chipwright_base::{Error, Result};
use chipwright_cosim::{Mutants, Script};
use chipwright_flow::Flow;
use chipwright_survey::mutation::{Score, Trial};

#[derive(clap::Args)]
pub struct Args {
    /// How many faulty copies to try
    #[arg(long, value_name = "N", default_value_t = 200,
          value_parser = clap::value_parser!(u16).range(1..=Mutants::MOST as i64))]
    mutants: u16,

    /// How many frames each copy gets, as in `cosim`
    #[arg(long, value_name = "N", default_value_t = super::cosim::FRAMES,
          value_parser = clap::value_parser!(u32).range(1..=100_000))]
    frames: u32,

    /// The seed of the faults and of the suite
    #[arg(long, value_name = "S", default_value_t = 1)]
    seed: u64,

    /// About how long each method may search for a proof that a survivor changes nothing
    #[arg(long, value_name = "S", default_value_t = 2,
          value_parser = clap::value_parser!(u32).range(1..=86_400))]
    proof_seconds: u32,

    /// Try no proofs, so that every survivor counts and yosys is not needed
    #[arg(long, conflicts_with = "proof_seconds")]
    no_proofs: bool,

    /// Fail unless the suite catches this share of the faults that are not equivalent
    #[arg(long, value_name = "PERCENT", value_parser = clap::value_parser!(u8).range(..=100))]
    min_caught: Option<u8>,

    /// Fail unless line coverage reaches this
    #[arg(long, value_name = "PERCENT", value_parser = clap::value_parser!(u8).range(..=100))]
    min_lines: Option<u8>,

    #[command(flatten)]
    core: CoreArgs,
}

fn describe(score: &Score) -> String {
    let Score { top, mutants, caught, percent, coverage, .. } = score;
    let (equivalent, counted) = (score.equivalent.len(), caught + score.survivors.len());
    let mut lines = vec![format!(
        "{top}: the suite catches {caught} of {counted} faults ({percent:.1}%); \
         {equivalent} more of the {mutants} are proved to change nothing"
    )];
    for survivor in &score.survivors {
        let known = if survivor.observable { ", though some input shows it" } else { "" };
        lines.push(format!("  survives  {}{known}", survivor.fault));
    }
    lines.extend(
        coverage.missed_lines.iter().map(|at| format!("  a branch at line {at} never runs")),
    );
    let (line, toggle) = (coverage.line.percent(), coverage.toggle.percent());
    lines.push(format!("Line coverage is {line:.1}%, and toggle coverage {toggle:.1}%"));
    lines.join("\n")
}

pub fn run(args: Args, console: &mut Console) -> Result<()> {
    let core = args.core.instance()?;
    let flow = (!args.no_proofs).then(|| Flow::new(progress)).transpose()?;
    let trial = Trial {
        mutants: args.mutants.into(),
        script: Script { frames: args.frames as usize, seed: args.seed },
        proofs: flow.as_ref().map(|flow| (flow, args.proof_seconds)),
        progress,
    };
    let score = trial.score(&core)?;
    console.report(&score, describe(&score))?;
    let demands = [
        ("--min-caught", args.min_caught, score.percent),
        ("--min-lines", args.min_lines, score.coverage.line.percent()),
    ];
    match demands.into_iter().find(|&(_, least, got)| least.is_some_and(|it| got < it.into())) {
        Some((flag, _, got)) => Err(Error::check(format!("{got:.1}% is under {flag}"))),
        None => Ok(()),
    }
}
