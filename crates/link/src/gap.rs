//! How far a curve is from the best that a code of its length and rate could do.

use crate::{Curve, Metric, Point, target::Target};
use chipwright_golden::codes::bound::Bound;
use serde::Serialize;

/// A point with fewer wrong frames says too little of its rate.
const FEWEST_ERRORS: u64 = 10;

/// A curve's distance to the normal approximation, at one frame error rate.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Gap {
    /// Where it is measured.
    pub fer: f64,
    /// What the curve needs there.
    pub ebn0_db: f64,
    /// What the bound needs.
    pub bound_ebn0_db: f64,
    /// The difference.
    pub gap_db: f64,
}

impl Curve {
    /// The normal approximation for its payload and its chips, if its channel is white noise.
    pub fn bound(&self) -> Option<Bound> {
        self.channel.starts_with("awgn").then(|| Bound::new(self.frame_bits, self.chips))
    }
}

impl Gap {
    /// The gap where the curve crosses a `target` of frames. Without one, it is that of the last point with
    /// enough errors.
    pub fn of(curve: &Curve, points: &[&Point], target: Option<Target>) -> Option<Self> {
        let (fer, ebn0_db) = match target.filter(|it| it.metric == Metric::Fer) {
            Some(target) => (target.rate, target.crossing(curve, points)?.ebn0_db),
            None => {
                let point = points.iter().rfind(|it| it.counts.frame_errors >= FEWEST_ERRORS)?;
                (Some(point.estimate(Metric::Fer).rate).filter(|&rate| rate < 1.0)?, point.ebn0_db)
            }
        };
        let bound_ebn0_db = curve.bound()?.ebn0_db(fer);
        Some(Self { fer, ebn0_db, bound_ebn0_db, gap_db: ebn0_db - bound_ebn0_db })
    }
}
