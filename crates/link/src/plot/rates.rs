//! Error-rate curves as a plot.

use super::{Panel, Plot, Series, Style, Units, words};
use crate::{Curve, Link, Metric, Report, snr::Axis};
use chipwright_golden::{codes::spectrum::Term, engine::Engine};

/// Steps in which a union bound is drawn.
const BOUND_STEPS: u32 = 60;

/// What theory says of one link.
pub struct Theory<'a> {
    link: &'a dyn Link,
    spectrum: Option<Vec<Term>>,
    limit_esn0_db: Option<f64>,
}

impl<'a> Theory<'a> {
    /// The union bounds and capacity limits of `links`, as asked for. `lacks` hears of unknown ones.
    pub fn of(
        links: &'a [Box<dyn Link>],
        union_bound: bool,
        capacity: bool,
        lacks: impl Fn(String),
    ) -> Vec<Self> {
        let mut found: Vec<Self> = Vec::new();
        for link in links.iter().map(Box::as_ref) {
            let Curve { code, channel, id, .. } = link.curve();
            if found.iter().any(|known| known.link.curve().id == *id) {
                continue;
            }
            let spectrum = union_bound.then(|| link.spectrum()).flatten();
            let spectrum = spectrum.filter(|terms| link.union_bound(terms, 0.0).is_some());
            let limit_esn0_db = capacity.then(|| link.capacity_limit()).flatten();
            if union_bound && spectrum.is_none() {
                lacks(format!("no union bound is known for {code} in {channel}"));
            }
            if capacity && limit_esn0_db.is_none() {
                lacks(format!("no capacity limit is known for {code} in {channel}"));
            }
            found.push(Self { link, spectrum, limit_esn0_db });
        }
        found
    }

    fn series(&self, report: &Report, metric: Metric, axis: Axis, colour: usize) -> Vec<Series> {
        let curve = self.link.curve();
        let x = |esn0_db: f64| axis.pick(esn0_db - curve.rate_db(), esn0_db);
        let line = |what: &str, style, points| Series {
            label: format!("{} {what}", words::code(&curve.code)),
            colour,
            style,
            points,
            ..Series::default()
        };
        let points = report.along(curve);
        let bound = self.spectrum.as_ref().zip(points.first().zip(points.last()));
        let bound = bound.map(|(terms, (first, last))| {
            let (from, to) = (first.esn0_db - 1.0, last.esn0_db + 1.0);
            let each = (0..=BOUND_STEPS).filter_map(|step| {
                let db = from + (to - from) * f64::from(step) / f64::from(BOUND_STEPS);
                let (frames, bits) = self.link.union_bound(terms, db)?;
                Some((x(db), if metric == Metric::Fer { frames } else { bits }))
            });
            line("union bound", Style::Bound, each.collect())
        });
        let limit =
            self.limit_esn0_db.map(|db| line("capacity limit", Style::Limit, vec![(x(db), 1.0)]));
        bound.into_iter().chain(limit).collect()
    }
}

impl Panel {
    /// Adds the normal approximation for each length and rate in `report`, to a panel of frame errors.
    pub fn add_bounds(&mut self, report: &Report, axis: Axis) {
        let mut drawn = Vec::new();
        for (index, curve) in report.curves().into_iter().enumerate() {
            let Some(bound) = curve.bound().filter(|bound| !drawn.contains(bound)) else {
                continue;
            };
            drawn.push(bound);
            let rates = report.points.iter().map(|it| it.estimate(Metric::Fer).rate);
            let lowest = rates.filter(|&rate| rate > 0.0).fold(0.01, f64::min);
            let [from, to] = [0.5, lowest].map(|rate| bound.ebn0_db(rate));
            let point = |step: u32| {
                let db = from + (to - from) * f64::from(step) / f64::from(BOUND_STEPS);
                (axis.pick(db, db + curve.rate_db()), bound.frame_error_rate(db))
            };
            let own = self.series.get(index);
            self.series.push(Series {
                label: format!("({}, {}) normal approximation", curve.chips, curve.frame_bits),
                colour: own.map_or(0, |it| it.colour),
                style: Style::Line,
                points: (0..=BOUND_STEPS).map(point).collect(),
                ..Series::default()
            });
        }
    }
}

impl Plot {
    /// A panel for each of `views`, which starts with a series for each curve. Curves that differ only
    /// in their engine share a colour and a marker, and an engine keeps its style.
    pub fn of_rates(report: &Report, theory: &[Theory], views: &[(Metric, Axis)]) -> Self {
        Self::of_rates_in(report, theory, views, &|_| Units::default())
    }

    /// The same, with the `units` of each curve's channel.
    pub(crate) fn of_rates_in(
        report: &Report,
        theory: &[Theory],
        views: &[(Metric, Axis)],
        units: &dyn Fn(&Curve) -> Units,
    ) -> Self {
        let curves = report.curves();
        let is_twin = |a: &Curve, b: &Curve| Curve { engine: b.engine, ..a.clone() }.same_as(b);
        let mut firsts: Vec<&Curve> = Vec::new();
        for &curve in &curves {
            firsts.extend((!firsts.iter().any(|first| is_twin(first, curve))).then_some(curve));
        }
        let colour =
            |curve: &Curve| firsts.iter().position(|first| is_twin(first, curve)).unwrap_or(0);
        // What all the curves share stands in the title, and the rest in the legend.
        let facts = |curve: &Curve| {
            [units(curve).channel(&curve.channel), format!("{}-bit frames", curve.frame_bits)]
        };
        let is_shared = |fact: &String| curves.iter().all(|curve| facts(curve).contains(fact));
        let label = |curve: &Curve| {
            let own = facts(curve).into_iter().filter(|fact| !is_shared(fact));
            own.fold(words::code(&curve.label()), |label, fact| format!("{label}, {fact}"))
        };
        let panel = |&(metric, axis): &(Metric, Axis)| {
            let mut series = Vec::new();
            for &curve in &curves {
                let style = match curve.engine {
                    Engine::Rtl => Style::Crosses,
                    Engine::Model if curves.iter().any(|c| c.engine == Engine::Float) => {
                        Style::Rings
                    }
                    _ => Style::Dots,
                };
                let mut line = Series {
                    label: label(curve),
                    colour: colour(curve),
                    style,
                    ..Series::default()
                };
                for point in report.along(curve) {
                    let (x, estimate) =
                        (axis.pick(point.ebn0_db, point.esn0_db), point.estimate(metric));
                    if point.counts.frame_errors == 0 {
                        line.upper_bounds.push((x, estimate.high));
                    } else {
                        line.points.push((x, estimate.rate));
                        line.intervals.push((x, estimate.low, estimate.high));
                    }
                }
                series.push(line);
            }
            series.extend(
                theory.iter().flat_map(|t| t.series(report, metric, axis, colour(t.link.curve()))),
            );
            let per = if axis == Axis::PerBit { "payload bit" } else { "chip" };
            let unit = if metric == Metric::Fer { "Frame" } else { "Bit" };
            Panel {
                x_label: format!("{axis}, dB per {per}"),
                y_label: format!("{unit} error rate"),
                logarithmic: true,
                series,
            }
        };
        let shared = curves.iter().take(1).flat_map(|first| facts(first)).filter(is_shared);
        let mut title = Vec::from_iter(shared).join(", ");
        if let Some(initial) = title.get_mut(..1) {
            initial.make_ascii_uppercase();
        }
        Self { title, panels: views.iter().map(panel).collect() }
    }
}
