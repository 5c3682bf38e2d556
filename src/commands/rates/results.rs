//! Where a report goes: the terminal, a file and a plot.

use super::look_args::LookArgs;
use crate::commands::Console;
use chipwright_base::{
    Error, Result,
    output::{self, PendingFile},
};
use chipwright_link::{
    Conditions, Curve, Metric, Point, Report,
    gap::Gap,
    plot::{Plot, Theory},
    report::table,
    target::Target,
};
use serde_json::json;
use std::path::PathBuf;

#[derive(clap::Args)]
#[command(next_help_heading = "Results")]
pub struct Results {
    /// Find the SNR at which each curve reaches this frame error rate
    #[arg(long, value_name = "RATE")]
    target_fer: Option<f64>,

    /// The same for a bit error rate
    #[arg(long, value_name = "RATE", conflicts_with = "target_fer")]
    target_ber: Option<f64>,

    /// Report the gap to the best code of each length and rate, and draw that bound in the plot
    #[arg(long)]
    bound: bool,

    /// Print CSV instead of a table
    #[arg(long)]
    csv: bool,

    /// Keep the counts in this file: CSV if its name ends in .csv, or else JSON
    #[arg(long, value_name = "FILE")]
    pub out: Option<PathBuf>,

    /// Draw frame and bit error rates into this .pdf, .svg or .png file
    #[arg(long, value_name = "FILE")]
    plot: Option<PathBuf>,

    #[command(flatten)]
    pub look: LookArgs,
}

impl Results {
    pub fn target(&self) -> Result<Option<Target>> {
        let asked = self.target_fer.map(|rate| (Metric::Fer, rate));
        let asked = asked.or(self.target_ber.map(|rate| (Metric::Ber, rate)));
        asked.map(|(metric, rate)| Target::new(metric, rate)).transpose()
    }

    /// Fails now if the results of so many `curves` could not be delivered after the work.
    pub fn check(&self, curves: usize, console: &Console) -> Result<()> {
        self.look.check(curves)?;
        if self.csv && console.is_json() {
            return Err(
                Error::input("give either --csv or --json").help("--out writes a file in either")
            );
        }
        self.target()?;
        if let Some(path) = &self.plot {
            Plot::check_name(path)?;
            if output::collide(self.out.as_deref(), Some(path)) {
                return Err(Error::input("--out and --plot name the same file"));
            }
        }
        self.out
            .iter()
            .chain(&self.plot)
            .filter(|path| path.is_dir() || path.is_file() || !path.exists())
            .try_for_each(|path| PendingFile::create(path).map(drop))
    }

    /// The table, if that is what gets printed.
    pub fn table<'a>(&self, conditions: &'a Conditions, console: &Console) -> Option<Table<'a>> {
        (!self.csv && !console.is_json()).then_some(Table { curve: None, conditions })
    }

    /// Each curve's gap to the bound, as JSON and as one of `lines`.
    fn gaps(&self, report: &Report, lines: &mut Vec<String>) -> Result<Vec<serde_json::Value>> {
        let mut found = Vec::new();
        for curve in report.curves() {
            let (label, gap) =
                (curve.label(), Gap::of(curve, &report.along(curve), self.target()?));
            lines.push(match gap {
                Some(Gap { fer, bound_ebn0_db, gap_db, .. }) => format!(
                    "{label} is {gap_db:.2} dB from the normal approximation, which reaches FER {fer:.1e} at Eb/N0 {bound_ebn0_db:.2} dB"
                ),
                None if curve.bound().is_none() => format!("{label} has no gap: the bound is for white noise"),
                None => format!("{label} has no point that shows its gap to the bound"),
            });
            let mut entry = gap.map_or_else(|| json!({"gap_db": null}), |gap| json!(gap));
            (entry["code"], entry["engine"]) = (json!(curve.code), json!(curve.engine));
            found.push(entry);
        }
        Ok(found)
    }

    /// Writes the files, and prints all but the table's rows.
    pub fn deliver(
        &self,
        report: &Report,
        conditions: &Conditions,
        theory: &[Theory],
        console: &mut Console,
    ) -> Result<()> {
        if let Some(path) = &self.out {
            report.save_with(path, conditions)?;
        }
        if let Some(path) = &self.plot {
            self.look.plot(report, conditions, theory, self.bound)?.save(path)?;
        }
        let (mut value, mut lines) = (report.to_json_with(conditions), Vec::new());
        if let Some(target) = self.target()? {
            let mut found = Vec::new();
            for curve in report.curves() {
                let crossing = target.crossing(curve, &report.along(curve));
                let (label, Target { metric, rate }) = (curve.label(), target);
                lines.push(match crossing {
                    Some(at) => format!(
                        "{label} reaches {metric} {rate:e} at Eb/N0 {:.2} dB, Es/N0 {:.2} dB, ±{:.2}",
                        at.ebn0_db, at.esn0_db, at.margin_db
                    ),
                    None => format!("{label} has no points with errors on both sides of {metric} {rate:e}"),
                });
                let header_db = conditions.get(curve).map(|air| air.header_db(curve));
                found.push(json!({
                    "code": curve.code, "engine": curve.engine, "metric": metric, "rate": rate,
                    "ebn0_db": crossing.map(|at| at.ebn0_db),
                    "esn0_db": crossing.map(|at| at.esn0_db),
                    "ebn0_on_air_db": crossing.zip(header_db).map(|(at, db)| at.ebn0_db + db),
                    "margin_db": crossing.map(|at| at.margin_db),
                }));
            }
            value["targets"] = found.into();
        }
        if self.bound {
            value["gaps"] = self.gaps(report, &mut lines)?.into();
        }
        if self.csv {
            lines.iter().for_each(|line| eprintln!("{line}"));
            console.report(&value, report.to_csv_with(conditions).trim_end())
        } else if console.is_json() || !lines.is_empty() {
            console.report(&value, format_args!("\n{}", lines.join("\n")))
        } else {
            Ok(())
        }
    }
}

/// Prints rows, with a heading above each curve's.
pub struct Table<'a> {
    curve: Option<Curve>,
    conditions: &'a Conditions,
}

impl Table<'_> {
    pub fn print(&mut self, point: &Point, console: &mut Console) -> Result<()> {
        if !self.curve.as_ref().is_some_and(|curve| curve.same_as(&point.curve)) {
            let gap = if self.curve.replace(point.curve.clone()).is_some() { "\n" } else { "" };
            console.report(
                &(),
                format_args!("{gap}{}", table::heading_with(&point.curve, self.conditions)),
            )?;
        }
        console.report(&(), table::row(point))
    }
}
