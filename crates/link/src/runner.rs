//! One point on many threads.
//!
//! Threads claim runs of batches, and results are counted in batch order. So the counts are always
//! those of a prefix of the frames, which is what stopping on errors and resuming both need.

use crate::{Counts, Plan, Trial, plan::BATCH};
use chipwright_base::{Error, Result};
use std::{
    collections::BTreeMap,
    sync::{
        Mutex,
        atomic::{AtomicBool, AtomicU64, Ordering::Relaxed},
        mpsc::{self, RecvTimeoutError},
    },
    thread,
    time::{Duration, Instant},
};

/// A thread claims more batches at once until they take this long.
const CLAIM_TIME: Duration = Duration::from_millis(1);
/// How often progress is reported.
const TICK: Duration = Duration::from_millis(200);

struct Job<'a> {
    plan: &'a Plan,
    esn0_db: f64,
    /// Frames that an earlier run has counted.
    resumed: u64,
    unclaimed: AtomicU64,
    stop: AtomicBool,
    tally: Mutex<Tally>,
}

struct Tally {
    counts: Counts,
    /// The first batch that is not counted.
    next: u64,
    /// Runs of batches that came early, by their first.
    early: BTreeMap<u64, Vec<Counts>>,
}

/// Goes on from `counts` until `plan` is met, with a thread for each trial.
pub(crate) fn run(
    trials: &mut [Box<dyn Trial>],
    plan: &Plan,
    esn0_db: f64,
    counts: Counts,
    mut progress: impl FnMut(Counts) -> Result<()>,
) -> Result<Counts> {
    let next = counts.frames / BATCH;
    let job = &Job {
        plan,
        esn0_db,
        resumed: counts.frames,
        unclaimed: next.into(),
        stop: false.into(),
        tally: Mutex::new(Tally { counts, next, early: BTreeMap::new() }),
    };
    let counted = || job.tally.lock().expect("no thread panics").counts;
    thread::scope(|scope| {
        let (sender, outcomes) = mpsc::channel();
        let started = trials.iter_mut().try_for_each(|trial| {
            let sender = sender.clone();
            let work = move || drop(sender.send(job.work(trial.as_mut())));
            thread::Builder::new().spawn_scoped(scope, work).map(drop).map_err(|cause| {
                Error::input(format!("cannot start a thread: {cause}")).help("lower --threads")
            })
        });
        drop(sender);
        let outcome = started.and_then(|()| {
            loop {
                match outcomes.recv_timeout(TICK) {
                    Ok(outcome) => outcome?,
                    Err(RecvTimeoutError::Timeout) => progress(counted())?,
                    Err(RecvTimeoutError::Disconnected) => return Ok(()),
                }
            }
        });
        job.stop.store(true, Relaxed);
        outcome
    })?;
    Ok(counted())
}

impl Job<'_> {
    fn work(&self, trial: &mut dyn Trial) -> Result<()> {
        let mut claim = 1;
        while !self.stop.load(Relaxed) {
            let (first, began) = (self.unclaimed.fetch_add(claim, Relaxed), Instant::now());
            let mut results = Vec::new();
            for index in first..first + claim {
                let Some((rng, frames)) = self.plan.batch(index) else { break };
                let counted = self.resumed.saturating_sub(index * BATCH) as usize;
                results.push(Counts::of(&trial.run(self.esn0_db, rng, frames)?[counted..]));
            }
            if results.is_empty() {
                break;
            }
            self.count(first, results);
            claim *= if began.elapsed() < CLAIM_TIME { 2 } else { 1 };
        }
        Ok(())
    }

    fn count(&self, first: u64, results: Vec<Counts>) {
        let tally = &mut *self.tally.lock().expect("no thread panics");
        tally.early.insert(first, results);
        while let Some(results) = tally.early.remove(&tally.next) {
            for batch in results {
                if !self.plan.is_met(&tally.counts) {
                    tally.counts += batch;
                }
                tally.next += 1;
            }
        }
        self.stop.fetch_or(self.plan.is_met(&tally.counts), Relaxed);
    }
}
