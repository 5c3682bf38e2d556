//! How much of the Verilog the suite exercises, as Verilator counts it.

use crate::{Build, Ports, PowerUp, Script, Subject, compare, source::hardware_lines};
use chipwright_base::{Error, Result, design::Design};
use serde::Serialize;
use std::collections::{BTreeMap, BTreeSet};

/// How many points of one kind were reached.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
pub struct Share {
    /// Points reached.
    pub hit: usize,
    /// All points.
    pub total: usize,
}

impl Share {
    /// The share in percent, which is 100 if there are no points.
    pub fn percent(&self) -> f64 {
        if self.total == 0 { 100.0 } else { 100.0 * self.hit as f64 / self.total as f64 }
    }
}

/// The coverage of one run. A point of a module counts once, however many instances it has.
/// The lines that warn a simulator of a memory's misuse are no hardware, and do not count.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
pub struct Coverage {
    /// Blocks and branches that ran.
    pub line: Share,
    /// Bits that changed.
    pub toggle: Share,
    /// The lines of the blocks and branches that never ran.
    pub missed_lines: BTreeSet<usize>,
}

impl Coverage {
    /// Plays `script` to `design`, which must match its model.
    pub fn measure(design: &Design, subject: &dyn Subject, script: Script) -> Result<Self> {
        let (verilog, top) = (&design.verilog, Some(&*design.top));
        let library = Build { verilog, top, waves: false, coverage: true }.load(|| ())?;
        let mut ports = Ports::new(library.start(PowerUp::Zeros)?)?;
        if let Some(mismatch) = compare(&mut ports, subject, script)?.mismatch {
            return Err(Error::check(format!("the core fails with no fault in it: {mismatch}")));
        }
        let failed =
            |cause: std::io::Error| Error::tool("cannot read Verilator's coverage").because(cause);
        let file = tempfile::NamedTempFile::new().map_err(failed)?;
        ports.into_simulation().write_coverage(file.path())?;
        let lines = hardware_lines(verilog).map(|(line, _)| line).collect();
        Ok(Self::parse(&std::fs::read_to_string(file.path()).map_err(failed)?, &lines))
    }

    /// Reads rows of `C 'FIELDS' COUNT`, in which each field is `\x01KEY\x02VALUE`.
    fn parse(text: &str, lines: &BTreeSet<usize>) -> Self {
        let mut points: BTreeMap<[&str; 4], bool> = BTreeMap::new();
        for (fields, count) in
            text.lines().filter_map(|row| row.strip_prefix("C '")?.rsplit_once("' "))
        {
            let fields: BTreeMap<_, _> =
                fields.split('\x01').filter_map(|it| it.split_once('\x02')).collect();
            let point = ["page", "l", "n", "o"].map(|key| fields.get(key).copied().unwrap_or(""));
            *points.entry(point).or_default() |= count != "0";
        }
        let mut coverage = Self::default();
        for ([page, line, ..], hit) in points {
            let Some(line) = line.parse().ok().filter(|line| lines.contains(line)) else {
                continue;
            };
            let is_toggle = page.starts_with("v_toggle");
            let share = if is_toggle { &mut coverage.toggle } else { &mut coverage.line };
            share.hit += usize::from(hit);
            share.total += 1;
            coverage.missed_lines.extend((!hit && !is_toggle).then_some(line));
        }
        coverage
    }
}
