//! What a decoder loses by working in fixed point.

use chipwright_base::{Error, Result};
use chipwright_catalog::Request;
use chipwright_golden::engine::Engine;
use chipwright_link::{Metric, Plan, Report, Setup, Shard, Sweep, snr::Snr, target::Target};

/// The spacing of the two points between which a crossing is interpolated, in dB.
const SPACING: f64 = 0.5;
/// The wrong frames at each point of the rough search that finds those two.
const ROUGH_ERRORS: u64 = 20;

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
        let curve = links[0].curve();
        let search = |grid: Vec<Snr>, errors: u64, min_errors: u64| {
            let max_frames = (errors as f64 / self.target.rate).ceil() as u64;
            let plan = Plan { seed: self.seed, max_frames, min_errors, shard: Shard::whole() };
            let sweep =
                Sweep { links: &links, grid, target: Some(self.target), plan, threads: None };
            let report = sweep.run(Report::default(), &mut ())?;
            let found = self.target.crossing(curve, &report.along(curve));
            found.map(|at| at.ebn0_db).ok_or_else(|| {
                let (label, rate) = (curve.label(), self.target.rate);
                Error::check(format!("{label} never crosses a frame error rate of {rate}"))
            })
        };
        let rough = search(Vec::new(), 2 * ROUGH_ERRORS, ROUGH_ERRORS)?;
        let below = (rough / SPACING).floor() * SPACING;
        search(vec![Snr::PerBit(below), Snr::PerBit(below + SPACING)], Self::ERRORS, 0)
    }
}
