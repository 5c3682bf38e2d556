//! `choose`: the best code within a budget.

use super::{Console, explore::amount, flow_args::ToolArgs, tools::progress};
use chipwright_base::{Error, Result, output::PendingFile, text};
use chipwright_boards::Part;
use chipwright_link::plot::Plot;
use chipwright_survey::choose::{Budget, Chooser, Contender, plot};
use serde::Serialize;
use std::{
    fmt,
    path::{Path, PathBuf},
};

#[derive(clap::Args)]
pub struct Args {
    /// Bits in a message
    #[arg(long, value_name = "K")]
    bits: usize,

    /// Message bits per channel bit, as 1/2 or 0.5
    #[arg(long, value_name = "R", value_parser = |rate: &str| text::ratio(rate).ok_or("write it as 1/2 or 0.5"))]
    rate: f64,

    /// The frame error rate to reach, from 1e-5
    #[arg(long, value_name = "RATE", default_value_t = 1e-3)]
    fer: f64,

    /// The FPGA, such as ice40-up5k, ice40-hx8k, ecp5-25f or ecp5-85f
    #[arg(long)]
    part: String,

    /// The most logic cells of the decoder [default: the whole part]
    #[arg(long, value_name = "N")]
    max_lut4: Option<usize>,

    /// The most block RAMs [default: the whole part]
    #[arg(long, value_name = "N")]
    max_bram: Option<usize>,

    /// The least throughput of information, in Mb/s
    #[arg(long, value_name = "R", default_value_t = 0.0, value_parser = amount)]
    min_mbps: f64,

    /// Draw the gap to the bound against area into this .pdf, .svg or .png file
    #[arg(long, value_name = "FILE", default_value = "choose.svg")]
    plot: PathBuf,

    #[command(flatten)]
    tools: ToolArgs,
}

#[derive(Serialize)]
struct Report<'a> {
    part: Part,
    #[serde(flatten)]
    budget: Budget,
    bound_ebn0_db: f64,
    points: &'a [Contender],
    best: Option<&'a Contender>,
    plot: &'a Path,
}

impl fmt::Display for Report<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "The bound is at Eb/N0 {:.2} dB.\n", self.bound_ebn0_db)?;
        writeln!(f, "gap, dB   sent    LUT4   RAM     Mb/s  fits  code")?;
        for it in self.points {
            write!(f, "{:7.2}{:7}", it.gap_db, it.coded_bits)?;
            match it.lut4.zip(it.bram) {
                Some((lut4, bram)) => write!(f, "{lut4:8}{bram:6}")?,
                None => write!(f, "{:>14}", "over the part")?,
            }
            let mbps = it.info_mbps.map_or(String::new(), |mbps| format!("{mbps:.3}"));
            writeln!(f, "{mbps:>9}  {:4}  {}", if it.fits { "yes" } else { "no" }, it.code)?;
        }
        write!(f, "\nThe plot is {}", self.plot.display())?;
        self.best.map_or(Ok(()), |best| write!(f, "\nThe best that fits:\n  {}", best.command))
    }
}

pub fn run(args: Args, console: &mut Console) -> Result<()> {
    let (part, mut budget) =
        (Part::find(&args.part)?, Budget::new(args.bits, args.rate, args.fer)?);
    (budget.max_lut4, budget.max_bram, budget.min_mbps) =
        (args.max_lut4, args.max_bram, args.min_mbps);
    if args.fer < 1e-5 {
        return Err(Error::input(format!(
            "--fer {:e} would take days to measure for every code",
            args.fer
        ))
        .help("choose at 1e-5 or more, and check the winner with `ber --target-fer`"));
    }
    Plot::check_name(&args.plot)?;
    PendingFile::create(&args.plot)?;
    let (flow, seeds) = (&args.tools.flow()?, args.tools.seeds(1)?);
    let points = &Chooser::new(flow, part, seeds, budget).run(progress)?;
    let title = format!("{} bits at rate {:.3} on {part}", args.bits, args.rate);
    plot(&title, points, &budget).save(&args.plot)?;
    let best = points.iter().find(|point| point.fits);
    let report = Report {
        part,
        budget,
        bound_ebn0_db: budget.bound_ebn0_db(),
        points,
        best,
        plot: &args.plot,
    };
    console.report(&report, &report)?;
    best.map(drop).ok_or_else(|| {
        Error::check(format!("no decoder on {part} is within the budget")).help(
            "allow more with --max-lut4 or --max-bram, lower --min-mbps, or take a larger part",
        )
    })
}
