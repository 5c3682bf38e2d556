//! What a radio's frames met on the air, beside the counts of a report.

use super::{OnAir, Point, Report};
use crate::{Curve, Link, plot::Plot};
use chipwright_base::{Error, Result};
use serde::Deserialize;
use serde_json::{Map, Value, json};
use std::collections::BTreeMap;

/// The [`OnAir`] of each curve that has one. Files of the first release hold none.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Conditions(BTreeMap<(String, usize), OnAir>);

fn key(curve: &Curve) -> (String, usize) {
    (curve.id.clone(), curve.chips)
}

impl Conditions {
    /// Those of `links`.
    pub fn of(links: &[Box<dyn Link>]) -> Self {
        Self(links.iter().filter_map(|it| Some((key(it.curve()), it.on_air()?))).collect())
    }

    /// Adds those of `other`.
    pub fn join(&mut self, other: Self) {
        self.0.extend(other.0);
    }

    /// What the frames of `curve` met, if it is known.
    pub fn get(&self, curve: &Curve) -> Option<&OnAir> {
        self.0.get(&key(curve))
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
            [first, rest @ ..] if rest.iter().all(|it| it == first) => plot.title += first,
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
        if self.0.is_empty() { Map::new() } else { record }
    }

    /// Takes in what a file's `record` says of `curve`.
    pub(super) fn read(&mut self, curve: &Curve, record: &Value) -> Result<()> {
        if !record["cfo_hz"].is_null() {
            let air = OnAir::deserialize(record).map_err(|it| Error::input(it.to_string()))?;
            self.0.insert(key(curve), air);
        }
        Ok(())
    }
}
