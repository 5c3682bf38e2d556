//! Results: a flat list of points, each of which says all that it was measured with.

mod conditions;
mod file;
mod index;
mod merge;
mod on_air;
mod overlay;
pub mod table;

pub use conditions::Conditions;
pub use merge::merge;
pub use on_air::OnAir;
pub use overlay::overlay;

use crate::{Counts, Curve, Estimate, Metric, Plan, snr::Snr};
use serde::{Deserialize, Serialize};

/// SNRs closer than this, in dB, are the same.
const SAME_DB: f64 = 1e-7;

/// One SNR of one curve.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Point {
    /// What was simulated.
    #[serde(flatten)]
    pub curve: Curve,
    /// Energy per payload bit over noise density.
    pub ebn0_db: f64,
    /// Energy per chip over noise density.
    pub esn0_db: f64,
    /// What was counted.
    #[serde(flatten)]
    pub counts: Counts,
    /// Elapsed time, summed over shards.
    pub seconds: f64,
    /// Whether it has met its plan.
    pub finished: bool,
    /// Which frames were drawn.
    #[serde(flatten)]
    pub plan: Plan,
}

impl Point {
    /// A point with no frames yet.
    pub fn new(curve: &Curve, snr: Snr, plan: &Plan) -> Self {
        let ((ebn0_db, esn0_db), counts) = (snr.on(curve), Counts::default());
        let (curve, finished) = (curve.clone(), plan.is_met(&counts));
        Self { curve, ebn0_db, esn0_db, counts, seconds: 0.0, finished, plan: plan.clone() }
    }

    /// The frame or bit error rate.
    pub fn estimate(&self, metric: Metric) -> Estimate {
        self.counts.estimate(metric, self.curve.frame_bits)
    }

    pub(crate) fn same_as(&self, other: &Self) -> bool {
        (self.ebn0_db - other.ebn0_db).abs() < SAME_DB && self.curve.same_as(&other.curve)
    }
}

/// The points of a run.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Report {
    /// By curve and SNR, once the run is over.
    pub points: Vec<Point>,
}

impl Report {
    /// The most curves in a run or a file.
    pub const MAX_CURVES: usize = 256;

    /// Each curve once, in the order of their first points.
    pub fn curves(&self) -> Vec<&Curve> {
        let mut curves: Vec<&Curve> = Vec::new();
        for point in &self.points {
            if !curves.iter().any(|known| known.same_as(&point.curve)) {
                curves.push(&point.curve);
            }
        }
        curves
    }

    /// The points of `curve` that have frames, by ascending SNR.
    pub fn along(&self, curve: &Curve) -> Vec<&Point> {
        let own = |point: &&Point| point.curve.same_as(curve) && point.counts.frames > 0;
        let mut points: Vec<&Point> = self.points.iter().filter(own).collect();
        points.sort_by(|a, b| a.ebn0_db.total_cmp(&b.ebn0_db));
        points
    }

    /// The index of `point`, which is added unless the report has its curve and SNR.
    pub(crate) fn add(&mut self, point: Point) -> usize {
        self.points.iter().position(|known| known.same_as(&point)).unwrap_or_else(|| {
            self.points.push(point);
            self.points.len() - 1
        })
    }

    /// Orders the points by curve and SNR.
    pub(crate) fn sort(&mut self) {
        let curves: Vec<Curve> = self.curves().into_iter().cloned().collect();
        self.points.sort_by(|a, b| a.ebn0_db.total_cmp(&b.ebn0_db));
        self.points.sort_by_cached_key(|point| {
            curves.iter().position(|curve| curve.same_as(&point.curve))
        });
    }
}
