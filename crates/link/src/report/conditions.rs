//! What a radio's frames met on the air, beside the counts of a report.

use super::{OnAir, Point, Report};
use crate::plot::{Plot, Theory, Units};
use crate::{Curve, Link, Metric, snr::Axis};
use chipwright_base::{Error, Result};
use chipwright_golden::params::Params;
use serde::Deserialize;
use serde_json::{Map, Value, json};
use std::collections::BTreeMap;

/// The [`OnAir`] of each curve that has one, and its channel in the user's units. Files of the first
/// release hold neither.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Conditions {
    air: BTreeMap<(String, usize), OnAir>,
    /// By the curve's `id` and channel.
    units: BTreeMap<[String; 2], Units>,
}

fn key(curve: &Curve) -> (String, usize) {
    (curve.id.clone(), curve.chips)
}

impl Conditions {
    /// Those of `links`.
    pub fn of(links: &[Box<dyn Link>]) -> Self {
        let air = links.iter().filter_map(|it| Some((key(it.curve()), it.on_air()?))).collect();
        Self { air, units: BTreeMap::new() }
    }

    /// The same, for links whose channel was made from the flags `params`.
    pub fn of_flags(links: &[Box<dyn Link>], params: &Params) -> Self {
        let mut conditions = Self::of(links);
        links.iter().for_each(|link| conditions.note(link.curve(), Units::of(params)));
        conditions
    }

    fn note(&mut self, curve: &Curve, units: Units) {
        if units != Units::default() {
            self.units.insert([curve.id.clone(), curve.channel.clone()], units);
        }
    }

    fn units(&self, curve: &Curve) -> Units {
        self.units.get(&[curve.id.clone(), curve.channel.clone()]).copied().unwrap_or_default()
    }

    /// Takes what `other` knows of `curve` as true of `renamed`.
    pub(super) fn adopt(&mut self, other: &Self, curve: &Curve, renamed: &Curve) {
        self.air.extend(other.get(curve).map(|air| (key(renamed), *air)));
        self.note(renamed, other.units(curve));
    }

    /// [`Plot::of_rates`], with all that these say in its title or its legend.
    pub fn plot(&self, report: &Report, theory: &[Theory], views: &[(Metric, Axis)]) -> Plot {
        let mut plot = Plot::of_rates_in(report, theory, views, &|curve| self.units(curve));
        self.label(&mut plot, report);
        plot
    }

    /// Adds those of `other`.
    pub fn join(&mut self, other: Self) {
        self.air.extend(other.air);
        self.units.extend(other.units);
    }

    /// What the frames of `curve` met, if it is known.
    pub fn get(&self, curve: &Curve) -> Option<&OnAir> {
        self.air.get(&key(curve))
    }

    /// The same in words, for a heading.
    pub fn describe(&self, curve: &Curve) -> Option<String> {
        let air = self.get(curve)?;
        let boost = match air.header_boost_db {
            0.0 => String::new(),
            db => format!(", {db:.0} dB stronger,"),
        };
        Some(match air.header_chips {
            0 => air.to_string(),
            chips => format!(
                "{air}; a header of {chips} chips{boost} adds {:.2} dB to Eb/N0 on the air",
                air.header_db(curve)
            ),
        })
    }

    /// Writes them into a plot of `report`: in its title if all curves agree, or else in its legend.
    pub fn label(&self, plot: &mut Plot, report: &Report) {
        let words = |curve: &Curve| {
            self.get(curve).map_or_else(String::new, |air| match air.header_chips {
                0 => format!(", {air}"),
                _ => format!(", {air}, header adds {:.2} dB", air.header_db(curve)),
            })
        };
        let all: Vec<String> = report.curves().into_iter().map(words).collect();
        match &all[..] {
            [first, rest @ ..] if rest.iter().all(|it| it == first) => {
                plot.title +=
                    if plot.title.is_empty() { first.trim_start_matches(", ") } else { first };
            }
            // Each panel starts with a series for each curve, in order.
            _ => (plot.panels.iter_mut().flat_map(|panel| panel.series.iter_mut().zip(&all)))
                .for_each(|(series, words)| series.label += words),
        }
    }

    /// The keys that they add to a point in a file. Every row of a table needs the same columns,
    /// so a point that has none gets nulls, unless no point has any.
    pub(super) fn record(&self, point: &Point) -> Map<String, Value> {
        let known = self.get(&point.curve);
        let air = known.copied().unwrap_or_default();
        let Value::Object(mut record) = json!(air) else { unreachable!("it is a struct") };
        let on_air_db = point.ebn0_db + air.header_db(&point.curve);
        record.insert("ebn0_on_air_db".into(), json!(on_air_db));
        if known.is_none() {
            record.values_mut().for_each(|value| *value = Value::Null);
        }
        if self.air.is_empty() {
            record.clear();
        }
        if let (Value::Object(units), false) =
            (json!(self.units(&point.curve)), self.units.is_empty())
        {
            record.extend(units);
        }
        record
    }

    /// Takes in what a file's `record` says of `curve`.
    pub(super) fn read(&mut self, curve: &Curve, record: &Value) -> Result<()> {
        if !record["cfo_hz"].is_null() {
            let air = OnAir::deserialize(record).map_err(|it| Error::input(it.to_string()))?;
            self.air.insert(key(curve), air);
        }
        self.note(curve, Units::deserialize(record).map_err(|it| Error::input(it.to_string()))?);
        Ok(())
    }
}
