//! Finds the code that comes nearest to the bound within a budget.
//!
//! Each code's decoders are tried from the smallest up, until one is fast enough or too large. The flow
//! caches each synthesis, and this each error rate, so a search that was cut off goes on where it was.

use crate::{loss, placed};
use chipwright_base::{Error, ErrorKind, Result, cache};
use chipwright_boards::Part;
use chipwright_catalog::candidates::{Candidate, candidates};
use chipwright_flow::{Flow, Seeds};
use chipwright_golden::codes::bound::Bound;
use chipwright_link::{
    Metric, Plan, Setup, Shard,
    plot::{Panel, Plot, Series, Style},
    target::Target,
};
use rayon::prelude::*;
use serde::Serialize;
use std::{
    fs,
    sync::atomic::{AtomicUsize, Ordering},
};

/// The wrong frames at each point of the search, which puts a gap within about 0.05 dB.
const ERRORS: u64 = 200;

/// The job, and what its decoder may cost.
#[derive(Clone, Copy, Debug, Serialize)]
#[non_exhaustive]
pub struct Budget {
    /// The bits in a message.
    pub bits: usize,
    /// Message bits per channel bit.
    pub rate: f64,
    /// The frame error rate to reach.
    pub fer: f64,
    /// The most logic cells.
    pub max_lut4: Option<usize>,
    /// The most block RAMs.
    pub max_bram: Option<usize>,
    /// The least throughput of information.
    pub min_mbps: f64,
}

impl Budget {
    /// A job that may fill the part, at any speed.
    pub fn new(bits: usize, rate: f64, fer: f64) -> Result<Self> {
        Target::new(Metric::Fer, fer)?;
        if !(8..=4096).contains(&bits) {
            return Err(Error::input(format!("a message has 8 to 4096 bits, not {bits}")));
        }
        if !(0.02..=0.98).contains(&rate) {
            return Err(Error::input(format!("the rate is from 0.02 to 0.98, not {rate}")));
        }
        Ok(Self { bits, rate, fer, max_lut4: None, max_bram: None, min_mbps: 0.0 })
    }

    /// The Eb/N0 that the best code for this job would need.
    pub fn bound_ebn0_db(&self) -> f64 {
        Bound::new(self.bits, (self.bits as f64 / self.rate).round() as usize).ebn0_db(self.fer)
    }
}

/// One decoder that was tried.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Contender {
    /// Its family.
    pub family: &'static str,
    /// The flags that select its code.
    pub code: String,
    /// The command that generates it.
    pub command: String,
    /// The channel bits of a frame.
    pub coded_bits: usize,
    /// Its logic cells, if it fits the part.
    pub lut4: Option<usize>,
    /// Its block RAMs.
    pub bram: Option<usize>,
    /// Its throughput. One that is over the budget is not placed, and has none.
    pub info_mbps: Option<f64>,
    /// What it needs for each bit of the user's message. Padding counts against it.
    pub ebn0_db: f64,
    /// How much more that is than the bound.
    pub gap_db: f64,
    /// Whether it is within the budget.
    pub fits: bool,
}

/// A search.
#[non_exhaustive]
pub struct Chooser<'a> {
    flow: &'a Flow,
    part: Part,
    seeds: Seeds,
    budget: Budget,
}

impl<'a> Chooser<'a> {
    /// A search on `part`, where the worst of `seeds` counts.
    pub fn new(flow: &'a Flow, part: Part, seeds: Seeds, budget: Budget) -> Self {
        Self { flow, part, seeds, budget }
    }

    /// Where the model reaches the error rate. The core's Verilog names the result in the cache.
    fn ebn0_db(&self, candidate: &Candidate) -> Result<f64> {
        let Budget { bits, fer, .. } = self.budget;
        let links =
            [Setup { frame_bits: Some(bits), ..Setup::new(candidate.code.clone()) }.link()?];
        let (curve, quantiser) = (links[0].curve(), candidate.core.selection().code.quantiser());
        let key = cache::key([
            &curve.id,
            &candidate.core.digest()?,
            &format!("{bits} {fer} {ERRORS} {quantiser:?}"),
        ]);
        let directory = cache::root()?.join("choose").join(key);
        let file = directory.join("ebn0_db");
        cache::entry(&directory, |_| {
            let target = Target::new(Metric::Fer, fer)?;
            let max_frames = target.frames_for(ERRORS, bits);
            let plan = Plan { seed: 1, max_frames, min_errors: ERRORS, shard: Shard::whole() };
            let found = loss::crossing(&links, target, Vec::new(), plan)?;
            fs::write(&file, found.to_string()).map_err(|cause| Error::file("write", &file, &cause))
        })?;
        let text = fs::read_to_string(&file).map_err(|cause| Error::file("read", &file, &cause))?;
        text.parse().map_err(|_| {
            Error::tool(format!("{} is damaged", file.display())).help("delete its folder")
        })
    }

    /// The decoders of one code, as far as they are worth trying.
    fn ladder(&self, cores: &[Candidate], ebn0_db: f64) -> Result<Vec<Contender>> {
        let (budget, mut tried) = (&self.budget, Vec::new());
        for Candidate { core, coded_bits, info_bits, .. } in cores {
            let area = match self.flow.area(&self.flow.synthesise(&core.design()?, self.part)?) {
                Err(too_big) if too_big.kind() == ErrorKind::Check => None,
                area => Some(area?),
            };
            let is_small = area.as_ref().is_some_and(|area| {
                budget.max_lut4.is_none_or(|most| area.lut4 <= most)
                    && budget.max_bram.is_none_or(|most| area.bram <= most)
            });
            let placed = if is_small {
                placed::measure(self.flow, core, self.part, self.seeds)?
            } else {
                None
            };
            let clocks = core.timing_of(*info_bits)?.cycles_per_frame as f64;
            let info_mbps = placed.map(|it| it.fmax_mhz * budget.bits as f64 / clocks);
            let fits = info_mbps.is_some_and(|mbps| mbps >= budget.min_mbps);
            tried.push(Contender {
                family: core.selection().family.name,
                code: core.selection().command_line(),
                command: format!("chipwright gen {} --out rtl", core.command_line()),
                coded_bits: *coded_bits,
                lut4: area.as_ref().map(|it| it.lut4),
                bram: area.as_ref().map(|it| it.bram),
                info_mbps,
                ebn0_db,
                gap_db: ebn0_db - budget.bound_ebn0_db(),
                fits,
            });
            if fits || !is_small {
                break;
            }
        }
        Ok(tried)
    }

    /// Every decoder that was tried, nearest to the bound first. `progress` hears of each code.
    pub fn run(&self, progress: fn(&str)) -> Result<Vec<Contender>> {
        let (codes, done) = (candidates(self.budget.bits, self.budget.rate), AtomicUsize::new(0));
        let mut needs = Vec::new();
        for (number, cores) in (1..).zip(&codes) {
            let code = cores[0].core.selection().command_line();
            progress(&format!("Error rate {number} of {}: {code}", codes.len()));
            needs.push(self.ebn0_db(&cores[0])?);
        }
        let ladder = |(cores, ebn0_db): (&Vec<Candidate>, f64)| {
            let tried = self.ladder(cores, ebn0_db);
            let number = done.fetch_add(1, Ordering::Relaxed) + 1;
            progress(&format!("Area and speed: {number} of {} codes done", codes.len()));
            tried
        };
        let ladders: Vec<_> =
            codes.par_iter().zip(needs).with_max_len(1).map(ladder).collect::<Result<_>>()?;
        let mut all = ladders.concat();
        all.sort_by(|a, b| a.gap_db.total_cmp(&b.gap_db));
        Ok(all)
    }
}

/// The gap against area, with a line for each family.
pub fn plot(title: &str, contenders: &[Contender], budget: &Budget) -> Plot {
    let place = |it: &Contender| Some((it.lut4? as f64, it.gap_db));
    let mut series: Vec<Series> = Vec::new();
    for (contender, point) in contenders.iter().filter_map(|it| Some((it, place(it)?))) {
        let at = series.iter().position(|it| it.label == contender.family).unwrap_or(series.len());
        if at == series.len() {
            series.push(Series {
                label: contender.family.to_owned(),
                colour: at + 1,
                ..Series::default()
            });
        }
        series[at].points.push(point);
        let words = Vec::from_iter(contender.code.split(' '));
        let note = words.windows(2).find(|pair| ["--k", "--list"].contains(&pair[0]));
        series[at].notes.extend(note.map(|pair| (point, format!("{} {}", &pair[0][2..], pair[1]))));
    }
    let line = |label: &str, style, point| Series {
        label: label.to_owned(),
        style,
        points: vec![point],
        ..Series::default()
    };
    let best = contenders.iter().find(|it| it.fits).and_then(place);
    series.extend(
        budget
            .max_lut4
            .zip(best)
            .map(|(most, (_, gap))| line("the budget", Style::Limit, (most as f64, gap))),
    );
    series.extend(best.map(|point| line("the best that fits", Style::Halo, point)));
    let y_label = format!("dB from the bound at FER {:e}", budget.fer);
    let panel =
        Panel { x_label: "LUT4 of the decoder".to_owned(), y_label, logarithmic: false, series };
    Plot { title: title.to_owned(), panels: vec![panel] }
}
