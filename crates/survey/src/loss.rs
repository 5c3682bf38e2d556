//! What a decoder loses by working in fixed point.

use chipwright_base::{Error, Result};
use chipwright_catalog::Request;
use chipwright_golden::engine::Engine;
use chipwright_link::{Link, Metric, Plan, Report, Setup, Shard, Sweep, snr::Snr, target::Target};

/// The spacing of the two points between which a crossing is interpolated, in dB.
const SPACING: f64 = 0.5;
/// The wrong frames at each point of the rough search that finds those two.
const ROUGH_ERRORS: u64 = 20;

/// The Eb/N0 in dB at which the link reaches `target`. With an empty `grid`, the points are searched for.
pub(crate) fn crossing(
    links: &[Box<dyn Link>; 1],
    target: Target,
    grid: Vec<Snr>,
    plan: Plan,
) -> Result<f64> {
    let curve = links[0].curve();
    let sweep = Sweep { links, grid, target: Some(target), plan, threads: None };
    let found = target.crossing(curve, &sweep.run(Report::default(), &mut ())?.along(curve));
    found.map(|at| at.ebn0_db).ok_or_else(|| {
        Error::check(format!(
            "{} never crosses a frame error rate of {}",
            curve.label(),
            target.rate
        ))
    })
}

/// Measures decoders of one code against its `float` engine, with BPSK in white noise. All see the
/// same frames and the same noise, so most of the sampling error cancels.
pub struct Losses {
    target: Target,
    seed: u64,
    reference_db: f64,
}

impl Losses {
    /// The wrong frames expected at the crossing.
    pub const ERRORS: u64 = 300;

    /// Finds where the `float` engine loses the share `fer` of its frames.
    pub fn new(code: &Request, fer: f64, seed: u64) -> Result<Self> {
        let losses = Self { target: Target::new(Metric::Fer, fer)?, seed, reference_db: 0.0 };
        Ok(Self { reference_db: losses.crossing(code, Engine::Float)?, ..losses })
    }

    /// How much more Eb/N0 the `model` engine of `code` needs, to the nearest 0.01 dB.
    pub fn of(&self, code: &Request) -> Result<f64> {
        let loss = self.crossing(code, Engine::Model)? - self.reference_db;
        Ok((loss * 100.0).round() / 100.0 + 0.0)
    }

    fn crossing(&self, code: &Request, engine: Engine) -> Result<f64> {
        let links = [Setup { engine, ..Setup::new(code.clone()) }.link()?];
        let search = |grid: Vec<Snr>, errors: u64, min_errors: u64| {
            let max_frames = (errors as f64 / self.target.rate).ceil() as u64;
            let plan = Plan { seed: self.seed, max_frames, min_errors, shard: Shard::whole() };
            crossing(&links, self.target, grid, plan)
        };
        let rough = search(Vec::new(), 2 * ROUGH_ERRORS, ROUGH_ERRORS)?;
        let below = (rough / SPACING).floor() * SPACING;
        search(vec![Snr::PerBit(below), Snr::PerBit(below + SPACING)], Self::ERRORS, 0)
    }
}
