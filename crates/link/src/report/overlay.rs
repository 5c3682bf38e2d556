//! Setting separate runs side by side.

use super::{Conditions, Report};
use crate::Curve;
use chipwright_base::{Error, Result};

/// Every curve of `runs`, in their order, for one plot. Each run comes with a name, which a curve takes
/// if an earlier run has one just like it.
pub fn overlay(runs: &[(String, Report, Conditions)]) -> Result<(Report, Conditions)> {
    let (mut all, mut conditions) = (Report::default(), Conditions::default());
    for (number, (name, run, met)) in runs.iter().enumerate() {
        for curve in run.curves() {
            let mut own = curve.clone();
            let looks_alike =
                |it: &&Curve| Curve { id: curve.id.clone(), ..(*it).clone() } == *curve;
            if all.curves().iter().any(|known| known.same_as(curve) || looks_alike(known)) {
                (own.code, own.id) =
                    (format!("{}, {name}", curve.code), format!("{}-{number}", curve.id));
            }
            conditions.adopt(met, curve, &own);
            let points = run.points.iter().filter(|point| point.curve.same_as(curve)).cloned();
            all.points.extend(points.map(|point| super::Point { curve: own.clone(), ..point }));
            if all.curves().len() > Report::MAX_CURVES {
                return Err(Error::input(format!(
                    "a plot has at most {} curves",
                    Report::MAX_CURVES
                )));
            }
        }
    }
    Ok((all, conditions))
}
