//! `ber`: error rates against SNR.

use super::{
    count,
    link_args::LinkArgs,
    progress::Progress,
    results::{Results, Table},
};
use crate::commands::Console;
use chipwright_base::{Error, Result};
use chipwright_link::{
    Conditions, Observer, Plan, Report, Shard, Sweep,
    plot::Theory,
    snr::{Axis, Grid, Snr},
};
use std::{
    num::NonZero,
    path::Path,
    time::{Duration, Instant},
};

const USUAL_FRAMES: u64 = 1_000_000;
const USUAL_ERRORS: u64 = 100;
const SEARCH_ERRORS: u64 = 400;
/// The most work that an interruption loses.
const SAVE_EVERY: Duration = Duration::from_secs(1);

#[derive(clap::Args)]
pub struct Args {
    /// SNRs per payload bit in dB: FIRST:LAST:STEP, or numbers with commas between them
    #[arg(long, value_name = "A:B:STEP", allow_hyphen_values = true, group = "snr")]
    ebn0: Option<Grid>,

    /// SNRs per chip instead
    #[arg(long, value_name = "A:B:STEP", allow_hyphen_values = true, group = "snr")]
    esn0: Option<Grid>,

    /// With --channel bsc, crossover probabilities instead
    #[arg(long, value_name = "P,P...", group = "snr")]
    crossover: Option<Grid>,

    /// The most frames at each SNR, over all shards [default: 1e6, or what a target needs]
    #[arg(long, value_name = "N", value_parser = count)]
    max_frames: Option<u64>,

    /// Stop a point after this many wrong frames; 0 never does
    /// [default: 100, or 400 with a target, or else 0 with --max-frames]
    #[arg(long, value_name = "N", value_parser = count)]
    min_errors: Option<u64>,

    /// The counts do not depend on it [default: one for each core]
    #[arg(long, value_name = "T")]
    threads: Option<NonZero<usize>>,

    /// Decides every random draw
    #[arg(long, value_name = "S", default_value_t = 1)]
    seed: u64,

    /// Draw only share I of N of the frames, from 1; `merge` joins the shares
    #[arg(long, value_name = "I/N")]
    shard: Option<Shard>,

    /// Go on from the work in --out, if there is any
    #[arg(long, requires = "out")]
    resume: bool,

    /// Add each code's union bound to the plot
    #[arg(long, requires = "plot")]
    union_bound: bool,

    /// Add the least SNR at which any code of each rate could work
    #[arg(long, requires = "plot")]
    capacity: bool,

    #[command(flatten)]
    link: LinkArgs,

    #[command(flatten)]
    results: Results,
}

pub fn run(mut args: Args, console: &mut Console) -> Result<()> {
    let (links, target) = (args.link.links()?, args.results.target()?);
    let values = |grid: &Option<Grid>| grid.clone().into_iter().flat_map(|grid| grid.0);
    let mut grid: Vec<Snr> =
        values(&args.crossover).map(Snr::of_crossover).collect::<Result<_>>()?;
    if !grid.is_empty() && links[0].curve().channel != "bsc" {
        return Err(Error::input("--crossover needs --channel bsc"));
    }
    grid.extend(values(&args.ebn0).map(Snr::PerBit).chain(values(&args.esn0).map(Snr::PerChip)));
    if grid.is_empty() && target.is_none() {
        return Err(
            Error::input("no SNR is given").help("give --ebn0 0:6:1, --esn0, or --target-fer 0.01")
        );
    }
    let min_errors = args.min_errors.unwrap_or(match (target, args.max_frames) {
        (Some(_), _) => SEARCH_ERRORS,
        (None, Some(_)) => 0,
        (None, None) => USUAL_ERRORS,
    });
    let shortest = links.iter().map(|link| link.curve().frame_bits).min().unwrap_or(1);
    let needed = target.map(|target| target.frames_for(min_errors.max(USUAL_ERRORS), shortest));
    let max_frames = args.max_frames.or(needed).unwrap_or(USUAL_FRAMES);
    let shard = args.shard.unwrap_or_else(Shard::whole);
    let plan = Plan { seed: args.seed, max_frames, min_errors, shard };

    args.results.check(links.len(), console)?;
    if args.esn0.is_some() || args.crossover.is_some() {
        args.results.look.plot_axis.get_or_insert(Axis::PerChip);
    }
    let theory =
        Theory::of(&links, args.union_bound, args.capacity, |lack| eprintln!("warning: {lack}"));
    // A pipe or a device gets the report once, at the end.
    let file = args.results.out.as_deref().filter(|path| path.is_file() || !path.exists());
    let earlier = file.map_or(Ok(Report::default()), |path| earlier_work(path, args.resume))?;
    let conditions = &Conditions::of_flags(&links, args.link.flags());
    let table = args.results.table(conditions, console);
    let mut live =
        Live { progress: Progress::default(), table, conditions, console, file, saved: None };
    let sweep = Sweep { links: &links, grid, target, plan, threads: args.threads };
    let report = sweep.run(earlier, &mut live)?;
    args.results.deliver(&report, conditions, &theory, console)
}

/// What to go on from. Without `resume` that is nothing, but an interrupted run is not overwritten.
fn earlier_work(path: &Path, resume: bool) -> Result<Report> {
    if resume && path.metadata().is_ok_and(|file| file.len() > 0) {
        return Report::load(path);
    }
    if Report::load(path).is_ok_and(|report| report.points.iter().any(|point| !point.finished)) {
        return Err(Error::input(format!("{} holds an interrupted run", path.display()))
            .help("give --resume to go on from it, or delete it to start again"));
    }
    Ok(Report::default())
}

/// Shows and saves the work as it is done.
struct Live<'a> {
    progress: Progress,
    table: Option<Table<'a>>,
    conditions: &'a Conditions,
    console: &'a mut Console,
    file: Option<&'a Path>,
    saved: Option<Instant>,
}

impl Live<'_> {
    /// A file whose points are all finished passes as whole, so only the run's end may write one.
    /// Between two points of a search, that is how a report looks.
    fn save(&mut self, report: &Report) -> Result<()> {
        let due = self.saved.is_none_or(|when| when.elapsed() >= SAVE_EVERY);
        if !due || report.points.iter().all(|point| point.finished) {
            return Ok(());
        }
        self.file.map_or(Ok(()), |path| report.save_with(path, self.conditions))?;
        self.saved = Some(Instant::now());
        Ok(())
    }
}

impl Observer for Live<'_> {
    fn progress(&mut self, report: &Report, index: usize) -> Result<()> {
        self.save(report)?;
        self.progress.progress(report, index)
    }

    fn finished(&mut self, report: &Report, index: usize) -> Result<()> {
        self.save(report)?;
        self.progress.finished(report, index)?;
        self.table.as_mut().map_or(Ok(()), |table| table.print(&report.points[index], self.console))
    }
}
