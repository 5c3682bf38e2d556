//! `reproduce`: a paper's claims beside what is measured.

use super::{count, progress::Progress};
use crate::commands::{Console, tools::progress};
use chipwright_base::{Error, Result};
use chipwright_boards::Part;
use chipwright_catalog::Selection;
use chipwright_flow::Flow;
use chipwright_link::{
    experiment::{Experiment, Hardware, Simulator},
    papers::{PAPERS, Paper},
};
use std::{
    num::NonZero,
    path::{Path, PathBuf},
};

#[derive(clap::Args)]
pub struct Args {
    #[arg(value_name = "PAPER", help = format!("{}, or your own experiment file", names()))]
    paper: String,

    /// Where the report, the plots and the counts go
    #[arg(long, value_name = "DIR", required_unless_present = "print")]
    out: Option<PathBuf>,

    /// Draw far fewer frames, and run no EDA tool
    #[arg(long)]
    quick: bool,

    /// Simulate and synthesise the cores, also with --quick
    #[arg(long)]
    hardware: bool,

    /// Leave the cores out of a full run
    #[arg(long, conflicts_with = "hardware")]
    no_hardware: bool,

    /// The FPGA whose LUTs are counted
    #[arg(long, default_value = "ecp5-25f")]
    part: String,

    /// The most frames at a point of a curve [default: the experiment's]
    #[arg(long, value_name = "N", value_parser = count)]
    max_frames: Option<u64>,

    /// The results do not depend on it [default: one for each core]
    #[arg(long, value_name = "T")]
    threads: Option<NonZero<usize>>,

    /// Decides every random draw
    #[arg(long, value_name = "S", default_value_t = 1)]
    seed: u64,

    /// Print the paper's experiment file, as a start for your own
    #[arg(long, conflicts_with = "out")]
    print: bool,
}

fn names() -> String {
    PAPERS.iter().map(|paper| paper.name).collect::<Vec<_>>().join(", ")
}

pub fn run(args: Args, console: &mut Console) -> Result<()> {
    let (paper, file) = (Paper::find(&args.paper), Path::new(&args.paper));
    let unknown = |what: &str| {
        Error::input(format!("{:?} is no {what}", args.paper))
            .note(format!("the papers are {}", names()))
    };
    let Some(out) = &args.out else {
        let source = paper.ok_or_else(|| unknown("paper"))?.source;
        return console.report(&source, source.trim_end());
    };
    if paper.is_none() && !file.exists() {
        return Err(unknown("paper or experiment file"));
    }
    let part = Part::find(&args.part)?;
    let lut4 = |code: &Selection| {
        let flow = Flow::new(progress)?;
        Ok(flow.area(&flow.synthesise(&code.core("decoder")?.design()?, part)?)?.lut4)
    };
    let with_hardware = args.hardware || !(args.quick || args.no_hardware);
    let mut simulator = Simulator {
        quick: args.quick,
        max_frames: args.max_frames,
        seed: args.seed,
        threads: args.threads,
        hardware: with_hardware.then(|| Hardware { part: part.to_string(), lut4: &lut4 }),
        observer: &mut Progress::default(),
        announce: &progress,
    };
    let findings = match paper {
        Some(paper) => paper.reproduce(&mut simulator, out)?,
        None => simulator.run(&Experiment::read(file)?, out)?,
    };
    let report = findings.save()?;
    console.report(
        &findings.verdicts,
        format_args!("{findings}\nThe report and its plots: {}", report.display()),
    )
}
