//! `explore`: the smallest core that meets a need.

use super::{CodeArgs, Console, flow_args::ToolArgs, tools::progress};
use chipwright_base::{Error, Result, output::PendingFile};
use chipwright_boards::Part;
use chipwright_link::plot::Plot;
use chipwright_survey::explore::{Explorer, Need, Point, Sweep, plot};
use serde::Serialize;
use std::{
    fmt,
    path::{Path, PathBuf},
};

#[derive(clap::Args)]
pub struct Args {
    /// encoder, decoder, or a core's own name; see `chipwright presets`
    #[arg(value_name = "CORE")]
    core: String,

    /// The FPGA, such as ice40-up5k, ice40-hx8k, ecp5-25f or ecp5-85f
    #[arg(long)]
    part: String,

    /// The least throughput of information, in Mb/s
    #[arg(long, value_name = "R", default_value_t = 0.0, value_parser = amount)]
    min_mbps: f64,

    /// The most that a decoder may lose to floating point
    #[arg(long, value_name = "DB", default_value_t = 0.25, value_parser = amount)]
    max_loss_db: f64,

    /// The frame error rate at which loss is measured
    #[arg(long, value_name = "RATE", default_value_t = 0.01)]
    target_fer: f64,

    /// Try these values of a flag, as in soft-bits=3,4; a flag given in the usual way stays fixed
    #[arg(long, value_name = "FLAG=A,B...")]
    sweep: Vec<Sweep>,

    /// Draw loss against area into this .pdf, .svg or .png file
    #[arg(long, value_name = "FILE", default_value = "explore.svg")]
    plot: PathBuf,

    #[command(flatten)]
    code: CodeArgs,

    #[command(flatten)]
    tools: ToolArgs,
}

pub fn amount(text: &str) -> std::result::Result<f64, &'static str> {
    let number = text.trim().parse().ok().filter(|it: &f64| it.is_finite() && *it >= 0.0);
    number.ok_or("it must be a number from 0 up")
}

#[derive(Serialize)]
struct Report<'a> {
    part: Part,
    #[serde(flatten)]
    need: Need,
    points: &'a [Point],
    best: Option<&'a Point>,
    plot: &'a Path,
}

impl fmt::Display for Report<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "   LUT4   RAM     MHz     Mb/s  dB lost  meets  flags")?;
        for Point { flags, placed, loss_db, meets, .. } in self.points {
            match placed {
                Some(it) => {
                    write!(f, "{:7}{:6}{:8.1}{:9.2}", it.lut4, it.bram, it.fmax_mhz, it.info_mbps)?
                }
                None => write!(f, "{:>30}", "does not fit")?,
            }
            let loss = loss_db.map_or(String::new(), |loss| format!("{loss:.2}"));
            write!(f, "{loss:>9}  {:5} ", if *meets { "yes" } else { "no" })?;
            flags.iter().try_for_each(|(flag, value)| write!(f, " --{flag} {value}"))?;
            writeln!(f)?;
        }
        write!(f, "\nThe plot is {}", self.plot.display())?;
        self.best.map_or(Ok(()), |best| {
            write!(f, "\nThe smallest that meets the need:\n  {}", best.command)
        })
    }
}

pub fn run(args: Args, console: &mut Console) -> Result<()> {
    let (part, code) = (Part::find(&args.part)?, args.code.request());
    let Args { min_mbps, max_loss_db, target_fer: fer, .. } = args;
    let need = Need { min_mbps, max_loss_db, fer };
    let title = format!("{} on {part}, for {min_mbps} Mb/s", code.core(&args.core)?.top());
    Plot::check_name(&args.plot)?;
    PendingFile::create(&args.plot)?;
    let (flow, seeds) = (&args.tools.flow()?, args.tools.seeds(1)?);
    let points =
        &Explorer { flow, part, seeds, need, progress }.run(&code, &args.core, &args.sweep)?;
    plot(&title, points, need).save(&args.plot)?;
    let best = points.iter().find(|point| point.meets);
    let report = Report { part, need, points, best, plot: &args.plot };
    console.report(&report, &report)?;
    best.map(drop).ok_or_else(|| {
        Error::check(format!(
            "no design on {part} gives {min_mbps} Mb/s and loses {max_loss_db} dB or less"
        ))
        .help("take a faster or larger part, allow more with --max-loss-db, or widen a --sweep")
    })
}
