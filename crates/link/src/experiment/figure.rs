//! A figure: curves on one range of SNRs.

use super::section::Section;
use crate::{
    Metric, Report, Setup,
    snr::{Axis, Grid, Snr},
    target::Target,
};
use chipwright_base::{Error, Result};
use chipwright_catalog::{FAMILIES, Request};
use chipwright_golden::{engine::Engine, params::FlagKind};
use std::path::Path;

const USUAL_FRAMES: u64 = 1_000_000;
const USUAL_ERRORS: u64 = 2000;

#[derive(Debug)]
pub(super) struct Figure {
    pub name: String,
    pub title: String,
    /// Ascending.
    pub grid: Vec<Snr>,
    /// The first is the one that tables use.
    pub axes: Vec<Axis>,
    pub metric: Metric,
    pub target: Option<Target>,
    /// The most frames at a point of a curve.
    pub max_frames: u64,
    /// The wrong frames at the points next to the target.
    pub min_errors: u64,
    /// One for each value of a swept key, or else one. Claims are judged on the first.
    pub variants: Vec<Variant>,
}

#[derive(Debug)]
pub(super) struct Variant {
    /// The swept key and its value.
    pub setting: Option<(String, String)>,
    pub traces: Vec<Trace>,
}

/// A curve of a figure.
#[derive(Debug)]
pub(super) struct Trace {
    pub name: String,
    pub setup: Setup,
    /// Whether it is measured on the model and the core too.
    pub hardware: bool,
}

impl Figure {
    pub fn parse(mut table: Section, directory: &Path) -> Result<Self> {
        let name = table.required("name")?;
        if name.is_empty() || name.len() > 64 || file_name(&name) != name.to_lowercase() {
            return Err(Error::input(format!(
                "a figure's name is up to 64 letters, digits and dashes, not {name:?}"
            )));
        }
        let (grid, axis) = match (table.text("ebn0"), table.text("esn0")) {
            (Some(grid), None) => (grid, Axis::PerBit),
            (None, Some(grid)) => (grid, Axis::PerChip),
            _ => return Err(Error::input("give either ebn0 or esn0, such as ebn0 = \"0:8:0.5\"")),
        };
        let Grid(mut grid) = grid.parse()?;
        grid.sort_by(f64::total_cmp);
        grid.dedup();
        let snr = if axis == Axis::PerBit { Snr::PerBit } else { Snr::PerChip };
        let axes: Vec<Axis> =
            table.list("axes").iter().map(|axis| axis.parse()).collect::<Result<_>>()?;
        if (1..axes.len()).any(|at| axes[..at].contains(&axes[at])) {
            return Err(Error::input("axes names an axis twice"));
        }
        let target = match (table.number("target-fer")?, table.number("target-ber")?) {
            (Some(_), Some(_)) => return Err(Error::input("give either target-fer or target-ber")),
            (Some(rate), None) => Some(Target::new(Metric::Fer, rate)?),
            (None, rate) => rate.map(|rate| Target::new(Metric::Ber, rate)).transpose()?,
        };
        Ok(Self {
            title: table.text("title").unwrap_or_else(|| name.clone()),
            name,
            grid: grid.into_iter().map(snr).collect(),
            axes: if axes.is_empty() { vec![axis] } else { axes },
            metric: target.map_or(Metric::Fer, |target| target.metric),
            target,
            max_frames: table.count("max-frames")?.unwrap_or(USUAL_FRAMES),
            min_errors: table.count("min-errors")?.unwrap_or(USUAL_ERRORS),
            variants: variants(table, directory)?,
        })
    }

    /// What the files of each variant are called.
    pub fn file_names(&self) -> impl Iterator<Item = String> {
        self.variants.iter().map(|variant| match &variant.setting {
            Some((key, value)) => file_name(&format!("{}-{key}-{value}", self.name)),
            None => file_name(&self.name),
        })
    }

    /// Which curve has this name.
    pub fn trace(&self, name: &str) -> Result<usize> {
        let names: Vec<&str> =
            self.variants[0].traces.iter().map(|trace| trace.name.as_str()).collect();
        names.iter().position(|known| known.eq_ignore_ascii_case(name)).ok_or_else(|| {
            Error::input(format!("figure {} has no curve {name:?}", self.name))
                .note(format!("its curves are {}", names.join(", ")))
        })
    }
}

fn file_name(text: &str) -> String {
    let safe =
        |c: char| if c.is_ascii_alphanumeric() || c == '-' { c.to_ascii_lowercase() } else { '_' };
    text.chars().map(safe).collect()
}

fn variants(mut table: Section, directory: &Path) -> Result<Vec<Variant>> {
    let swept: Vec<_> = table.tables("sweep").into_iter().flat_map(|sweep| sweep.values).collect();
    let settings = match &swept[..] {
        [] => vec![None],
        [(key, values)] => values.iter().map(|value| Some((key.clone(), value.clone()))).collect(),
        _ => return Err(Error::input("a figure sweeps one key")),
    };
    let curves = table.tables("curves");
    table.no_more_tables()?;
    if curves.is_empty() || table.values.contains_key("curves") {
        return Err(Error::input("a figure needs a list of curves")
            .help("write curves = [{ code = \"oqpsk-32-4\" }, { code = \"tbc-8\" }]"));
    }
    if settings.len() * curves.len() > Report::MAX_CURVES {
        let most = Report::MAX_CURVES;
        return Err(Error::input(format!("a figure has at most {most} curves in all its plots")));
    }
    let variant = |setting: Option<(String, String)>| {
        let mut outer = table.clone();
        outer.values.extend(setting.clone().map(|(key, value)| (key, vec![value])));
        let mut traces: Vec<Trace> = Vec::new();
        for (number, curve) in (1..).zip(&curves) {
            let trace = Trace::parse(curve.clone().inherit(&outer), directory);
            let trace = trace.map_err(|error| error.at(format_args!("curve {number}")))?;
            if traces.iter().any(|known| known.name.eq_ignore_ascii_case(&trace.name)) {
                return Err(Error::input(format!("two curves are called {}", trace.name))
                    .help("give each a name"));
            }
            traces.push(trace);
        }
        Ok(Variant { setting, traces })
    };
    settings.into_iter().map(variant).collect()
}

impl Trace {
    fn parse(mut table: Section, directory: &Path) -> Result<Self> {
        let beside = |file: &str| directory.join(file).display().to_string();
        let (name, hardware) = (table.text("name"), table.switch("hardware")?);
        let code = table.text("code").map(|code| Request::named_in(&code, directory));
        let mut setup = Setup::new(code.unwrap_or_default());
        setup.engine = table.text("engine").map_or(Ok(Engine::Float), |name| name.parse())?;
        setup.frame_bits = table.count("frame-bits")?.map(|bits| bits as usize);
        table.no_more_tables()?;
        for (key, items) in &table.values {
            let value = items.join(",");
            let mut own = FAMILIES.iter().filter_map(|family| family.flag(key));
            if Setup::flags().any(|flag| flag.name == key) {
                setup = setup.with(key, value);
            } else if own.any(|flag| flag.kind == FlagKind::File) {
                setup.code = setup.code.with(key, beside(&value));
            } else {
                setup.code = setup.code.with(key, value);
            }
        }
        let link = setup.link()?;
        let usual = || link.curve().code.split(' ').next().unwrap_or_default().to_owned();
        Ok(Self { name: name.unwrap_or_else(usual), setup, hardware })
    }
}
