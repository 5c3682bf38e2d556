//! Signal-to-noise ratios, and lists of them.

pub use crate::decibels::{LIMIT_DB, ratio};

use crate::{Curve, theory};
use chipwright_base::{Error, Result};
use std::{fmt, str::FromStr};

const MAX_POINTS: usize = 1000;

/// Drops the rounding error of sums such as 0.1 + 0.2.
fn tidy(value: f64) -> f64 {
    (value * 1e9).round() / 1e9 + 0.0
}

/// An SNR, counted either way.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Snr {
    /// Eb/N0 in dB: energy per payload bit.
    PerBit(f64),
    /// Es/N0 in dB: energy per chip.
    PerChip(f64),
}

impl Snr {
    /// The Es/N0 at which a hard decision is wrong with the chance `crossover`.
    pub fn of_crossover(crossover: f64) -> Result<Self> {
        if !(1e-9..=0.499).contains(&crossover) {
            return Err(Error::input("a crossover probability is from 1e-9 to 0.499"));
        }
        Ok(Self::PerChip(theory::solve(|db| theory::q((2.0 * ratio(db)).sqrt()) < crossover)))
    }

    /// Eb/N0 and Es/N0 on `curve`.
    pub fn on(self, curve: &Curve) -> (f64, f64) {
        match self {
            Self::PerBit(db) => (db, tidy(db + curve.rate_db())),
            Self::PerChip(db) => (tidy(db - curve.rate_db()), db),
        }
    }
}

/// Which way an SNR is counted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axis {
    /// Eb/N0.
    PerBit,
    /// Es/N0.
    PerChip,
}

impl Axis {
    /// Its own of the two.
    pub fn pick(self, ebn0_db: f64, esn0_db: f64) -> f64 {
        if self == Self::PerBit { ebn0_db } else { esn0_db }
    }
}

impl FromStr for Axis {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        match name.trim().to_lowercase().replace('/', "").as_str() {
            "ebn0" => Ok(Self::PerBit),
            "esn0" => Ok(Self::PerChip),
            _ => Err(Error::input(format!("an axis is ebn0 or esn0, not {name:?}"))),
        }
    }
}

impl fmt::Display for Axis {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(if *self == Self::PerBit { "Eb/N0" } else { "Es/N0" })
    }
}

/// Numbers and ranges `FIRST:LAST:STEP`, with commas between them. A range includes its end.
#[derive(Clone, Debug, PartialEq)]
pub struct Grid(pub Vec<f64>);

impl FromStr for Grid {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let number = |field: &str| match field.trim().replace('\u{2212}', "-").parse::<f64>() {
            Ok(value) if value.abs() <= LIMIT_DB => Ok(value),
            _ => {
                Err(Error::input(format!("{field:?} is no number from -{LIMIT_DB} to {LIMIT_DB}")))
            }
        };
        let mut values = Vec::new();
        for range in text.split(',') {
            let (first, last, step) =
                match range.split(':').map(number).collect::<Result<Vec<_>>>()?[..] {
                    [only] => (only, only, 1.0),
                    [first, last] => (first, last, 1.0),
                    [first, last, step] => (first, last, step),
                    _ => return Err(Error::input("a range is FIRST:LAST:STEP")),
                };
            let steps = if first == last { 0.0 } else { tidy((last - first) / step) };
            if steps < 0.0 || !steps.is_finite() {
                return Err(Error::input(format!(
                    "steps of {step} never lead from {first} to {last}"
                )));
            }
            if steps > 0.0 && steps < 1.0 {
                return Err(Error::input(format!(
                    "a step of {step} leaps from {first} past {last}"
                ))
                .note("a range is FIRST:LAST:STEP, not MATLAB's FIRST:STEP:LAST"));
            }
            if steps + values.len() as f64 >= MAX_POINTS as f64 {
                return Err(Error::input(format!("a curve has at most {MAX_POINTS} points")));
            }
            values.extend((0..=steps as u32).map(|index| tidy(first + f64::from(index) * step)));
        }
        Ok(Self(values))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ranges_include_their_ends_and_bad_ones_are_refused() {
        let grid = |text: &str| text.parse::<Grid>().map(|grid| grid.0);
        assert_eq!(grid("0:0.3:0.1"), Ok(vec![0.0, 0.1, 0.2, 0.3]));
        assert_eq!(grid("-2:-1, 5, 4:4:0, 9:8:-1"), Ok(vec![-2.0, -1.0, 5.0, 4.0, 9.0, 8.0]));
        for bad in ["", "nan", "0:1:0", "1:0:1", "0:0.5:6", "0:9:1e-9", "1:2:3:4", "1e9"] {
            assert!(grid(bad).is_err(), "{bad}");
        }
    }
}
