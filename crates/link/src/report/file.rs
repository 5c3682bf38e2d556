//! Reports as JSON and CSV. Both hold everything, so either can be resumed or merged.

use super::{Conditions, Point, Report, index::Index};
use crate::{Metric, Plan};
use chipwright_base::{Error, Result, output, text};
use serde::Deserialize;
use serde_json::{Map, Value, json};
use std::path::Path;

/// The version of the format, and of the random draws: counts of two versions must not be added.
const VERSION: u64 = 1;
/// The most shards in a file, counted at each of its points.
const MAX_SHARDS: usize = 20_000_000;
/// The columns that hold text, however it looks.
const TEXT: [&str; 5] = ["code", "engine", "channel", "id", "shard"];
/// What a spreadsheet would take for the start of a formula, or the reader for that of a comment.
const ESCAPED: [char; 8] = ['=', '+', '-', '@', '\t', '\r', '\'', '#'];

impl Point {
    /// The point's fields, and the rates that follow from them.
    fn record(&self, conditions: &Conditions) -> Map<String, Value> {
        let Value::Object(stored) = json!(self) else { unreachable!("a point is a struct") };
        let mut record = Map::new();
        for (key, value) in stored {
            if key == "bit_errors_squared" {
                for (name, metric) in [("fer", Metric::Fer), ("ber", Metric::Ber)] {
                    let estimate = self.estimate(metric);
                    record.insert(name.into(), json!(estimate.rate));
                    record.insert(format!("{name}_low"), json!(estimate.low));
                    record.insert(format!("{name}_high"), json!(estimate.high));
                }
                record.insert("upper_bound".into(), json!(self.counts.frame_errors == 0));
            }
            record.insert(key, value);
        }
        record.extend(conditions.record(self));
        record
    }

    fn check(&self) -> Result<()> {
        let (counts, bits) = (&self.counts, self.curve.frame_bits as u64);
        let possible = bits > 0
            && self.plan.max_frames <= Plan::MAX_FRAMES
            && counts.frames <= self.plan.own_frames()
            && counts.frame_errors <= counts.frames.min(counts.bit_errors)
            && counts.bit_errors <= counts.frame_errors.saturating_mul(bits);
        possible.then_some(()).ok_or_else(|| Error::input("its counts contradict each other"))
    }
}

impl Report {
    /// The report as `--json` prints it.
    pub fn to_json(&self) -> Value {
        self.to_json_with(&Conditions::default())
    }

    /// The same, with what its curves met on the air.
    pub fn to_json_with(&self, conditions: &Conditions) -> Value {
        let points = Vec::from_iter(self.points.iter().map(|point| point.record(conditions)));
        json!({ "version": VERSION, "points": points })
    }

    /// A row of column names, and a row for each point.
    pub fn to_csv(&self) -> String {
        self.to_csv_with(&Conditions::default())
    }

    /// The same, with what its curves met on the air.
    pub fn to_csv_with(&self, conditions: &Conditions) -> String {
        let cell = |value: &Value| match value {
            Value::String(text) if text.starts_with(ESCAPED) => format!("'{text}"),
            Value::String(text) => text.clone(),
            other => other.to_string(),
        };
        let mut writer = csv::Writer::from_writer(Vec::new());
        for (row, point) in self.points.iter().enumerate() {
            let mut record = point.record(conditions);
            record.insert("version".into(), VERSION.into());
            if row == 0 {
                writer.write_record(record.keys()).expect("memory takes any write");
            }
            writer.write_record(record.values().map(cell)).expect("rows are equally long");
        }
        String::from_utf8_lossy(&writer.into_inner().expect("memory takes any write")).into_owned()
    }

    /// Writes CSV if the name ends in `.csv`, or else JSON. The file is replaced whole or not at all.
    pub fn save(&self, path: &Path) -> Result<()> {
        self.save_with(path, &Conditions::default())
    }

    /// The same, with what its curves met on the air.
    pub fn save_with(&self, path: &Path, conditions: &Conditions) -> Result<()> {
        if path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("csv")) {
            return output::write(path, self.to_csv_with(conditions));
        }
        output::write(path, format!("{:#}\n", self.to_json_with(conditions)))
    }

    /// Reads either format, whatever the file's name.
    pub fn load(path: &Path) -> Result<Self> {
        Ok(Self::load_with_conditions(path)?.0)
    }

    /// The same, with what the file says that its curves met on the air.
    pub fn load_with_conditions(path: &Path) -> Result<(Self, Conditions)> {
        Self::read(&text::read(path)?).map_err(|error| error.at(path.display()))
    }

    /// Reads the text of either format.
    pub fn parse(source: &str) -> Result<Self> {
        Ok(Self::read(source)?.0)
    }

    fn read(source: &str) -> Result<(Self, Conditions)> {
        let is_json = source.trim_start().starts_with('{');
        let records = if is_json { json_records(source)? } else { csv_records(source)? };
        let (mut report, mut conditions, mut shards) = (Self::default(), Conditions::default(), 0);
        for (index, record) in records.into_iter().enumerate() {
            let place = |error: Error| error.at(format_args!("point {}", index + 1));
            let point =
                Point::deserialize(&record).map_err(|cause| place(misfit(&record, &cause)))?;
            shards += point.plan.shard.parts().len();
            if shards > MAX_SHARDS {
                return Err(Error::input(format!(
                    "its points hold over {MAX_SHARDS} shards in all"
                )));
            }
            point.check().and_then(|()| conditions.read(&point.curve, &record)).map_err(place)?;
            report.points.push(point);
        }
        let index = Index::new(&report.points);
        if let Some(at) = index.repeat() {
            return Err(Error::input("an earlier point has the same curve and SNR")
                .at(format_args!("point {}", at + 1))
                .help("give each shard's file to `merge` by itself"));
        }
        if index.curves() > Self::MAX_CURVES {
            return Err(Error::input(format!("it has over {} curves", Self::MAX_CURVES)));
        }
        if report.points.is_empty() {
            return Err(not_a_report("it has no points"));
        }
        Ok((report, conditions))
    }
}

/// Why a record is no point, with the column if serde quotes its text.
fn misfit(record: &Value, cause: &serde_json::Error) -> Error {
    let (cause, mut cells) = (cause.to_string(), record.as_object().into_iter().flatten());
    match cells.find(|(_, cell)| cell.is_string() && cause.contains(&format!("string {cell},"))) {
        Some((column, cell)) => Error::input(format!("{column} cannot be {cell}")),
        None => Error::input(cause),
    }
}

fn not_a_report(why: impl ToString) -> Error {
    Error::input("this is not a result of `chipwright ber`").note(why.to_string())
}

fn check_version(version: &Value) -> Result<()> {
    match version.as_u64() {
        Some(VERSION) => Ok(()),
        Some(other) => Err(Error::input(format!("its format is version {other}, not {VERSION}"))
            .help("use the release of chipwright that wrote it")),
        None => Err(not_a_report("it has no version")),
    }
}

fn json_records(source: &str) -> Result<Vec<Value>> {
    let file: Value = serde_json::from_str(source).map_err(not_a_report)?;
    check_version(&file["version"])?;
    Ok(file["points"].as_array().cloned().unwrap_or_default())
}

fn csv_records(source: &str) -> Result<Vec<Value>> {
    let is_header = |line: &str| line.to_lowercase().contains("frame_errors");
    let lines: Vec<&str> = source.lines().skip_while(|line| !is_header(line)).collect();
    let header = lines.first().ok_or_else(|| not_a_report("it has no column frame_errors"))?;
    let delimiter = b"\t;|".iter().copied().find(|&byte| header.contains(char::from(byte)));
    let table = lines.join("\n");
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(delimiter.unwrap_or(b','))
        .trim(csv::Trim::All)
        .comment(Some(b'#'))
        .flexible(true)
        .from_reader(table.as_bytes());
    let names: Vec<String> =
        reader.headers().map_err(not_a_report)?.iter().map(str::to_lowercase).collect();
    let mut records = Vec::new();
    for row in reader.records() {
        let row = row.map_err(not_a_report)?;
        let is_comment = ["#", "//"].iter().any(|mark| row.as_slice().starts_with(mark));
        if !is_comment && row.iter().any(|cell| text::fields(cell).next().is_some()) {
            let record: Value =
                names.iter().zip(&row).map(|(name, cell)| (name, value_of(name, cell))).collect();
            check_version(&record["version"])?;
            records.push(record);
        }
    }
    Ok(records)
}

/// A cell's value, also as a spreadsheet writes it back: `TRUE`, `1E+07`, or with a decimal comma.
fn value_of(column: &str, cell: &str) -> Value {
    if column == "code" {
        return cell.strip_prefix('\'').unwrap_or(cell).into();
    }
    if TEXT.contains(&column) {
        return cell.into();
    }
    let is_real = ["_db", "_hz", "_ns", "_ppm", "seconds"].iter().any(|end| column.ends_with(end));
    let plain = if is_real { cell.replace(',', ".") } else { cell.to_lowercase() };
    match serde_json::from_str::<Value>(&plain) {
        Ok(Value::Number(number)) if !is_real && number.is_f64() => number
            .as_f64()
            .filter(|n| n.fract() == 0.0 && *n >= 0.0)
            .map_or(cell.into(), |n| (n as u64).into()),
        Ok(value) => value,
        Err(_) => cell.into(),
    }
}
