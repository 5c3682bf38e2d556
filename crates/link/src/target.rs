//! The SNR at which a curve reaches an error rate.

use crate::{Curve, Estimate, Metric, Point};
use chipwright_base::{Error, Result};
use serde::Serialize;

/// The search's stride far from the target, and the width of the bracket at which it ends, in dB.
const STRIDE: f64 = 2.0;
const BRACKET: f64 = 0.5;
/// A bracket whose far end has too few errors is narrowed down to this.
const NARROWEST: f64 = 1.0 / 16.0;
const FEW_ERRORS: u64 = 10;
/// The search gives up beyond this Eb/N0, either way.
const FARTHEST_DB: f64 = 70.0;

/// An error rate to reach.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Target {
    /// Of frames or bits.
    pub metric: Metric,
    /// The rate.
    pub rate: f64,
}

/// Where a curve crosses a [`Target`].
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Crossing {
    /// Per payload bit.
    pub ebn0_db: f64,
    /// Per chip.
    pub esn0_db: f64,
    /// Half the width of the 95% interval of both.
    pub margin_db: f64,
}

impl Target {
    /// Checks that a curve can cross `rate`.
    pub fn new(metric: Metric, rate: f64) -> Result<Self> {
        let most = if metric == Metric::Fer { 0.99 } else { 0.4 };
        if !(1e-12..=most).contains(&rate) {
            return Err(Error::input(format!(
                "a target {metric} is from 1e-12 to {most}, not {rate}"
            ))
            .note("1% is 0.01"));
        }
        Ok(Self { metric, rate })
    }

    /// Frames that give about `errors` frame errors a little below the target.
    pub fn frames_for(&self, errors: u64, frame_bits: usize) -> u64 {
        // A wrong frame has a burst of a few wrong bits.
        let bursts =
            if self.metric == Metric::Fer { 1.0 } else { (frame_bits as f64 / 4.0).max(1.0) };
        (2.0 * errors as f64 / (self.rate * bursts).min(1.0)).ceil() as u64
    }

    /// The last point above the target, and the one after it. `points` ascend in SNR.
    pub(crate) fn bracket<'a>(
        &self,
        points: &[&'a Point],
    ) -> (Option<&'a Point>, Option<&'a Point>) {
        let above = points.iter().rposition(|point| point.estimate(self.metric).rate > self.rate);
        (above.map(|at| points[at]), points.get(above.map_or(0, |at| at + 1)).copied())
    }

    /// The Eb/N0 to measure next, or none if the search is over.
    pub(crate) fn next(&self, points: &[&Point]) -> Option<f64> {
        let near =
            |point: &Point| (0.5..2.0).contains(&(point.estimate(self.metric).rate / self.rate));
        let stride = |point: &Point| if near(point) { BRACKET } else { STRIDE };
        let next = match self.bracket(points) {
            (None, None) => 0.0,
            (Some(above), None) => above.ebn0_db + stride(above),
            (None, Some(below)) => below.ebn0_db - stride(below),
            (Some(above), Some(below)) => {
                let sure = below.counts.frame_errors >= FEW_ERRORS;
                let wide = below.ebn0_db - above.ebn0_db > if sure { BRACKET } else { NARROWEST };
                wide.then_some((above.ebn0_db + below.ebn0_db) / 2.0)?
            }
        };
        (next.abs() <= FARTHEST_DB).then_some(next)
    }

    /// Interpolates the rate's logarithm between the points on either side, if both have errors.
    pub fn crossing(&self, curve: &Curve, points: &[&Point]) -> Option<Crossing> {
        let (Some(above), Some(below)) = self.bracket(points) else { return None };
        let [from, to] = [above, below].map(|point| point.estimate(self.metric));
        let (width, fall) = (below.ebn0_db - above.ebn0_db, (from.rate / to.rate).ln());
        let share = (from.rate / self.rate).ln() / fall;
        // Both points see the same noise, so their errors add in full.
        let doubt = |estimate: Estimate| (estimate.high / estimate.low).ln() / 2.0;
        let margin_db = ((1.0 - share) * doubt(from) + share * doubt(to)) * width / fall;
        let ebn0_db = above.ebn0_db + share * width;
        (to.rate > 0.0).then(|| Crossing { ebn0_db, esn0_db: ebn0_db + curve.rate_db(), margin_db })
    }
}
