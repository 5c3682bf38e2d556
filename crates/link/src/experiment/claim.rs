//! A claim about a figure's curves, and its measurement.

use super::{
    Figure, Verdict,
    section::{Section, missing},
};
use crate::{Point, snr::Axis, target::Crossing};
use chipwright_base::{Error, Result};

/// One curve on one engine.
pub(super) struct Measured {
    /// By ascending SNR.
    pub points: Vec<Point>,
    pub crossing: Option<Crossing>,
}

#[derive(Debug)]
pub(super) struct Claim {
    text: String,
    pub figure: usize,
    curve: usize,
    kind: Kind,
    axis: Axis,
    paper: f64,
    tolerance: f64,
}

#[derive(Clone, Copy, Debug)]
enum Kind {
    /// The SNR at which the curve reaches the figure's target.
    Reaches,
    /// How much less that is than another curve's.
    GainOver(usize),
    /// The SNR above which the curve has fewer errors than another.
    Overtakes(usize),
}

impl Claim {
    pub fn parse(mut table: Section, figures: &[Figure]) -> Result<Self> {
        let name = table.required("figure")?;
        let index = figures.iter().position(|figure| figure.name.eq_ignore_ascii_case(&name));
        let index = index.ok_or_else(|| Error::input(format!("no figure is called {name:?}")))?;
        let figure = &figures[index];
        let kind = match (table.text("gain-over"), table.text("overtakes")) {
            (None, None) => Kind::Reaches,
            (Some(other), None) => Kind::GainOver(figure.trace(&other)?),
            (None, Some(other)) => Kind::Overtakes(figure.trace(&other)?),
            _ => return Err(Error::input("give either gain-over or overtakes")),
        };
        if figure.target.is_none() && !matches!(kind, Kind::Overtakes(_)) {
            return Err(Error::input(format!("figure {name} has no target"))
                .help("give it target-fer or target-ber"));
        }
        let claim = Self {
            text: table.required("claim")?,
            figure: index,
            curve: figure.trace(&table.required("curve")?)?,
            kind,
            axis: table.text("axis").map_or(Ok(figure.axes[0]), |axis| axis.parse())?,
            paper: table.number("paper")?.ok_or_else(|| missing("paper"))?,
            tolerance: table.number("tolerance")?.ok_or_else(|| missing("tolerance"))?.abs(),
        };
        table.finish().map(|()| claim)
    }

    /// The verdict, given the measured curves of one variant of its figure.
    pub fn judge(&self, figure: &Figure, curves: &[Measured]) -> Verdict {
        let own = &curves[self.curve];
        let found = match self.kind {
            Kind::Reaches => {
                own.crossing.map(|at| (self.axis.pick(at.ebn0_db, at.esn0_db), at.margin_db))
            }
            Kind::GainOver(other) => gain(self.axis, own.crossing, curves[other].crossing),
            Kind::Overtakes(other) => self.overtakes(figure, &own.points, &curves[other].points),
        };
        Verdict::new(&self.text, self.paper, "dB", self.tolerance, found)
    }

    /// The middle and half the width of the span between the last SNR at which `own` is surely the
    /// worse curve, and the next at which it is surely the better.
    fn overtakes(&self, figure: &Figure, own: &[Point], other: &[Point]) -> Option<(f64, f64)> {
        let x = |point: &Point| self.axis.pick(point.ebn0_db, point.esn0_db);
        let (mut behind, mut ahead) = (None, None);
        for point in own {
            let Some(twin) = other.iter().find(|twin| (x(twin) - x(point)).abs() < 1e-6) else {
                continue;
            };
            let [ours, theirs] = [point, twin].map(|point| point.estimate(figure.metric));
            if ours.low > theirs.high {
                (behind, ahead) = (Some(x(point)), None);
            } else if ours.high < theirs.low {
                ahead.get_or_insert(x(point));
            }
        }
        behind.zip(ahead).map(|(from, to)| ((from + to) / 2.0, (to - from) / 2.0))
    }
}

/// How much sooner `own` reaches a target than `other`, and the 95% margin of that.
pub(super) fn gain(
    axis: Axis,
    own: Option<Crossing>,
    other: Option<Crossing>,
) -> Option<(f64, f64)> {
    let db = |at: Crossing| axis.pick(at.ebn0_db, at.esn0_db);
    own.zip(other).map(|(own, other)| (db(other) - db(own), own.margin_db.hypot(other.margin_db)))
}
