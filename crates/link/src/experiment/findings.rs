//! What an experiment found, and the report that says so.

use crate::{Conditions, Report, plot::Plot};
use chipwright_base::{Result, output};
use serde::{Serialize, Serializer};
use std::{
    fmt::{self, Write},
    path::{Path, PathBuf},
};

/// A claim beside its measurement.
#[derive(Clone, Debug, PartialEq)]
pub struct Verdict {
    /// What is claimed.
    pub claim: String,
    /// The paper's figure.
    pub paper: f64,
    /// Ours, unless the run could not find it.
    pub measured: Option<f64>,
    /// The unit of both.
    pub unit: &'static str,
    /// Whether they differ by no more than the tolerance and the margin together. That is also so
    /// of a claim that is only not ruled out: [`word`](Self::word) tells the two apart.
    pub agrees: bool,
    /// Half the width of the measurement's 95% interval.
    pub margin: Option<f64>,
    /// How exactly the paper's figure is meant.
    pub tolerance: f64,
}

impl Serialize for Verdict {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        let Self { claim, paper, measured, unit, agrees, margin, tolerance } = self;
        let record = serde_json::json!({
            "claim": claim, "paper": paper, "measured": measured, "unit": unit,
            "verdict": self.word(), "agrees": agrees, "margin": margin, "tolerance": tolerance,
        });
        record.serialize(serializer)
    }
}

impl Verdict {
    /// Judges `found`, which is a value and its margin.
    pub fn new(
        claim: &str,
        paper: f64,
        unit: &'static str,
        tolerance: f64,
        found: Option<(f64, f64)>,
    ) -> Self {
        let agrees =
            found.is_some_and(|(value, margin)| (value - paper).abs() <= tolerance + margin);
        let (measured, margin) = found.unzip();
        Self { claim: claim.into(), paper, measured, unit, agrees, margin, tolerance }
    }

    /// The verdict in words. An interval so wide that it alone reaches the claim confirms nothing.
    pub fn word(&self) -> &'static str {
        let Some((value, margin)) = self.measured.zip(self.margin) else { return "undecided" };
        match self.agrees {
            false => "differs",
            true if margin.min((value - self.paper).abs()) > self.tolerance => "not ruled out",
            true => "agrees",
        }
    }

    /// Judges a count, which must be the paper's.
    pub fn exact(claim: &str, paper: usize, unit: &'static str, found: usize) -> Self {
        Self::new(claim, paper as f64, unit, 0.0, Some((found as f64, 0.0)))
    }
}

/// A value and its margin as text.
pub(super) fn with_margin(found: Option<(f64, f64)>) -> String {
    match found {
        Some((value, 0.0)) if value.fract() == 0.0 => value.to_string(),
        Some((value, 0.0)) => format!("{value:.2}"),
        Some((value, margin)) => format!("{value:.2} ± {margin:.2}"),
        None => "not found".into(),
    }
}

/// Rows of text, which show as Markdown that reads well in a terminal too.
#[derive(Clone, Debug, Default)]
pub struct Table {
    /// What it shows.
    pub title: String,
    /// The names of the columns, then the other rows.
    pub rows: Vec<Vec<String>>,
}

impl Table {
    /// A table with no rows yet.
    pub fn new(
        title: impl Into<String>,
        columns: impl IntoIterator<Item = impl Into<String>>,
    ) -> Self {
        Self { title: title.into(), rows: vec![columns.into_iter().map(Into::into).collect()] }
    }
}

/// The user's text as Markdown that shows it, on one line.
fn literal(text: &str) -> String {
    let mut escaped = String::new();
    for c in text.chars() {
        escaped.extend("\\|<[*`".contains(c).then_some('\\'));
        escaped.push(if c.is_control() { ' ' } else { c });
    }
    escaped
}

impl fmt::Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut rows: Vec<Vec<String>> =
            self.rows.iter().map(|row| row.iter().map(|cell| literal(cell)).collect()).collect();
        let width = |column| {
            rows.iter()
                .filter_map(|row: &Vec<String>| row.get(column))
                .map(|cell: &String| cell.chars().count())
                .max()
        };
        let widths: Vec<usize> = (0..).map_while(width).map(|width| width.min(200)).collect();
        rows.insert(1.min(rows.len()), widths.iter().map(|&width| "-".repeat(width)).collect());
        writeln!(f, "## {}\n", literal(&self.title))?;
        for row in &rows {
            row.iter().zip(&widths).try_for_each(|(cell, width)| write!(f, "| {cell:width$} "))?;
            writeln!(f, "|")?;
        }
        Ok(())
    }
}

/// The results of an experiment. Plots and counts are written as they come, and the report last.
#[derive(Debug)]
pub struct Findings {
    /// Each claim.
    pub verdicts: Vec<Verdict>,
    /// What the report shows below the claims.
    pub tables: Vec<Table>,
    /// Paragraphs of Markdown on the method.
    pub notes: Vec<String>,
    title: String,
    directory: PathBuf,
    /// Titles and names.
    plots: Vec<(String, String)>,
}

impl Findings {
    /// Fails now if `directory` cannot be written to.
    pub(super) fn new(title: &str, directory: &Path) -> Result<Self> {
        output::PendingFile::create(&directory.join("report.md"))?;
        let (title, directory) = (title.into(), directory.into());
        Ok(Self {
            verdicts: Vec::new(),
            tables: Vec::new(),
            notes: Vec::new(),
            title,
            directory,
            plots: Vec::new(),
        })
    }

    /// Writes `NAME.svg`, and shows it in the report.
    pub fn plot(&mut self, name: &str, plot: &Plot) -> Result<()> {
        self.plots.push((plot.title.clone(), name.into()));
        plot.save(&self.directory.join(format!("{name}.svg")))
    }

    /// Writes the counts behind a plot to `NAME.csv`.
    pub fn counts(&self, name: &str, report: &Report) -> Result<()> {
        self.counts_with(name, report, &Conditions::default())
    }

    pub(super) fn counts_with(
        &self,
        name: &str,
        report: &Report,
        conditions: &Conditions,
    ) -> Result<()> {
        report.save_with(&self.directory.join(format!("{name}.csv")), conditions)
    }

    /// Writes `report.md` and `claims.json`, and returns the former's path.
    pub fn save(&self) -> Result<PathBuf> {
        let mut text = format!("# {}\n\n{self}\n## Method\n\n", literal(&self.title));
        for note in self.notes.iter().map(|note| note.trim()).filter(|note| !note.is_empty()) {
            let _ = writeln!(text, "{note}\n");
        }
        text += "## Plots\n";
        for (title, name) in &self.plots {
            let _ = writeln!(text, "\n![{}]({name}.svg)", literal(title).replace(']', "\\]"));
        }
        let (report, claims) =
            (self.directory.join("report.md"), self.directory.join("claims.json"));
        output::write_all([
            (&report, text),
            (&claims, format!("{:#}\n", serde_json::json!(self.verdicts))),
        ])?;
        Ok(report)
    }
}

impl fmt::Display for Findings {
    /// The claims and the other tables.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut claims = Table::new("Claims", ["Claim", "Paper", "Measured", "Unit", "Verdict"]);
        for verdict @ Verdict { claim, paper, measured, unit, margin, .. } in &self.verdicts {
            let measured = with_margin(measured.zip(*margin));
            claims.rows.push(vec![
                claim.clone(),
                paper.to_string(),
                measured,
                (*unit).into(),
                verdict.word().into(),
            ]);
        }
        let tables = [&claims].into_iter().chain(&self.tables).filter(|table| table.rows.len() > 1);
        f.write_str(&tables.map(Table::to_string).collect::<Vec<_>>().join("\n"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_wide_interval_confirms_nothing() {
        let found = [Some((1.2, 2.0)), Some((1.6, 0.2)), Some((0.0, 2.0)), Some((0.0, 0.2)), None];
        let words = found.map(|found| {
            serde_json::json!(Verdict::new("", 1.0, "dB", 0.5, found))["verdict"].clone()
        });
        assert_eq!(words, ["agrees", "agrees", "not ruled out", "differs", "undecided"]);
    }
}
