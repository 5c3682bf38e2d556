//! Error rates.

use crate::code::{Flags, request};
use crate::errors::{Failure, Result};
use chipwright_base::Error;
use chipwright_link::{Conditions, Observer, Plan, Report, Setup, Shard, Sweep, snr::Snr};
use pyo3::prelude::*;
use std::num::NonZero;

/// Ends a run when Python has a signal to raise, and keeps that.
struct Interruptible(Option<PyErr>);

impl Observer for Interruptible {
    fn progress(&mut self, _: &Report, _: usize) -> chipwright_base::Result<()> {
        self.0 = Python::attach(|py| py.check_signals()).err();
        self.0.as_ref().map_or(Ok(()), |_| Err(Error::input("interrupted")))
    }
}

/// The report of `ber --json`. `link` is a code, the flags of it and of its channel, and an engine. `limits` are the
/// seed, the most frames and the errors at which a point stops.
#[pyfunction]
pub fn error_rates(
    py: Python<'_>,
    link: (Option<String>, Flags, String),
    frame_bits: Option<usize>,
    grid: (Vec<f64>, bool),
    limits: (u64, u64, u64),
    threads: Option<NonZero<usize>>,
) -> PyResult<String> {
    let ((code, flags, engine), (grid, per_chip), (seed, max_frames, min_errors)) =
        (link, grid, limits);
    let mut signals = Interruptible(None);
    let report = py.detach(|| -> Result<String> {
        let (of_link, of_code): (Flags, Flags) =
            flags.into_iter().partition(|(name, _)| Setup::flags().any(|flag| flag.name == name));
        let (engine, params) = (engine.parse()?, of_link.into_iter().collect());
        let setup = Setup { engine, frame_bits, params, ..Setup::new(request(code, of_code)) };
        let grid =
            grid.into_iter().map(if per_chip { Snr::PerChip } else { Snr::PerBit }).collect();
        let (links, plan) =
            ([setup.link()?], Plan { seed, max_frames, min_errors, shard: Shard::whole() });
        let report = Sweep { links: &links, grid, target: None, plan, threads }
            .run(Report::default(), &mut signals)?;
        Ok(report.to_json_with(&Conditions::of_flags(&links, &setup.params)).to_string())
    });
    report.map_err(|failure: Failure| signals.0.unwrap_or_else(|| failure.into()))
}
