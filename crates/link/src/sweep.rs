//! Runs of many points, which can be interrupted and resumed.

use crate::{Counts, Link, Plan, Point, Report, Trial, runner, snr::Snr, target::Target};
use chipwright_base::{Error, Result};
use std::{num::NonZero, thread, time::Instant};

/// Watches a [`Sweep`]. An error ends the run.
pub trait Observer {
    /// The point at `index` has more counts. It is called a few times a second.
    fn progress(&mut self, _report: &Report, _index: usize) -> Result<()> {
        Ok(())
    }

    /// The point at `index` is finished, now or by an earlier run.
    fn finished(&mut self, _report: &Report, _index: usize) -> Result<()> {
        Ok(())
    }
}

impl Observer for () {}

/// The points of some links.
pub struct Sweep<'a> {
    /// A curve for each.
    pub links: &'a [Box<dyn Link>],
    /// The SNRs of every curve.
    pub grid: Vec<Snr>,
    /// A rate whose SNR to find, by adding points.
    pub target: Option<Target>,
    /// The frames of each point.
    pub plan: Plan,
    /// How many threads to use, if not one for each core.
    pub threads: Option<NonZero<usize>>,
}

impl Sweep<'_> {
    /// The most threads.
    pub const MAX_THREADS: usize = 1024;
    /// The most points that a grid may give in all curves, so that the result can be read back.
    pub const MAX_POINTS: usize = 10_000;

    /// Measures every point, going on from those of `earlier`.
    pub fn run(&self, earlier: Report, observer: &mut dyn Observer) -> Result<Report> {
        let mut report = self.adopt(earlier)?;
        for link in self.links {
            for &snr in &self.grid {
                report.add(Point::new(link.curve(), snr, &self.plan));
            }
        }
        // A missing tool must show before the first curve has taken hours.
        let first_trials: Vec<_> =
            self.links.iter().map(|link| link.trial()).collect::<Result<_>>()?;
        for (link, first) in self.links.iter().zip(first_trials) {
            let (curve, mut trials) = (link.curve(), vec![first]);
            for _ in 1..self.thread_count() {
                trials.push(link.trial()?);
            }
            for index in 0..report.points.len() {
                if report.points[index].curve.same_as(curve) {
                    self.finish(&mut report, index, &mut trials, observer)?;
                }
            }
            while let Some(db) = self.target.and_then(|target| target.next(&report.along(curve))) {
                let index = report.add(Point::new(curve, Snr::PerBit(db), &self.plan));
                self.finish(&mut report, index, &mut trials, observer)?;
            }
        }
        report.sort();
        Ok(report)
    }

    fn thread_count(&self) -> usize {
        self.threads.or_else(|| thread::available_parallelism().ok()).map_or(1, NonZero::get)
    }

    /// Checks this run, and that `earlier` is a part of it. Its limits may have been lower.
    fn adopt(&self, mut earlier: Report) -> Result<Report> {
        let plan = &self.plan;
        if !(1..=Plan::MAX_FRAMES).contains(&plan.max_frames) {
            return Err(Error::input(format!(
                "--max-frames must be from 1 to {:e}",
                Plan::MAX_FRAMES
            )));
        }
        if self.thread_count() > Self::MAX_THREADS {
            return Err(Error::input(format!("--threads is at most {}", Self::MAX_THREADS)));
        }
        let (curves, points) = (Report::MAX_CURVES, Self::MAX_POINTS);
        if self.links.len() > curves || self.links.len() * self.grid.len() > points {
            return Err(Error::input(format!(
                "a run has at most {curves} curves and {points} points"
            ))
            .help("give some of the codes to another run"));
        }
        if plan.shard.parts().len() > 1 {
            return Err(Error::input("a run draws one shard, such as --shard 2/4"));
        }
        if self.target.is_some() && plan.shard.count() > 1 {
            return Err(Error::input(
                "shards cannot search for a target: each would choose its own points",
            )
            .help("give each shard a range of SNRs, and give the target to `merge`"));
        }
        for (at, link) in self.links.iter().enumerate() {
            if self.links[..at].iter().any(|other| other.curve().same_as(link.curve())) {
                return Err(Error::input(format!("{} is named twice", link.curve().label())));
            }
        }
        let refuse = |why: String| {
            Err(Error::input(format!("cannot resume: {why}"))
                .help("repeat the first command; only limits, SNRs and curves may be added to"))
        };
        for point in &mut earlier.points {
            let (was, curve) = (&point.plan, &point.curve);
            let errors = |plan: &Plan| plan.min_errors.wrapping_sub(1);
            if !self.links.iter().any(|link| link.curve().same_as(curve)) {
                let (label, channel, bits) = (curve.label(), &curve.channel, curve.frame_bits);
                return refuse(format!(
                    "the file has another curve: {label}, {channel}, {bits} bits"
                ));
            } else if (was.seed, &was.shard) != (plan.seed, &plan.shard) {
                return refuse(format!("the file is shard {} with seed {}", was.shard, was.seed));
            } else if was.max_frames > plan.max_frames || errors(was) > errors(plan) {
                let (frames, errors) = (was.max_frames, was.min_errors);
                return refuse(format!("the file has --max-frames {frames} --min-errors {errors}"));
            }
            (point.plan, point.finished) = (plan.clone(), plan.is_met(&point.counts));
        }
        Ok(earlier)
    }

    fn finish(
        &self,
        report: &mut Report,
        index: usize,
        trials: &mut [Box<dyn Trial>],
        observer: &mut dyn Observer,
    ) -> Result<()> {
        let Point { esn0_db, counts, seconds, finished, .. } = report.points[index];
        if !finished {
            let began = Instant::now();
            let record = |report: &mut Report, counts: Counts| {
                let point = &mut report.points[index];
                (point.counts, point.finished) = (counts, self.plan.is_met(&counts));
                point.seconds = seconds + began.elapsed().as_secs_f64();
            };
            let counts = runner::run(trials, &self.plan, esn0_db, counts, |counts| {
                record(report, counts);
                observer.progress(report, index)
            })?;
            record(report, counts);
        }
        observer.finished(report, index)
    }
}
