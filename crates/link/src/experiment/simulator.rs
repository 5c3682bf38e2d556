//! Running an experiment.

use super::{
    Experiment, Findings, Table,
    claim::{Measured, gain},
    figure::{Figure, Trace, Variant},
    findings::with_margin,
};
use crate::{
    Conditions, Observer, Plan, Point, Report, Setup, Shard, Sweep, plot::Plot, snr::Snr,
    target::Target,
};
use chipwright_base::{Error, Result};
use chipwright_catalog::Selection;
use chipwright_golden::engine::Engine;
use std::{num::NonZero, path::Path};

/// Wrong frames at a point of a curve, in a full run and in a quick or RTL one.
const CURVE_ERRORS: [u64; 2] = [200, 50];
/// A quick run divides a figure's frames and errors by these.
const QUICK_FRAMES: u64 = 100;
const QUICK_ERRORS: u64 = 10;
/// The most payload bits at a point of an RTL curve.
const RTL_BITS: u64 = 2_000_000;
/// A curve ends at its first point with fewer wrong frames.
const LAST_ERRORS: u64 = 10;

/// What an experiment needs to know of the cores.
pub struct Hardware<'a> {
    /// The FPGA that `lut4` counts for.
    pub part: String,
    /// The area of a code's decoder.
    pub lut4: &'a dyn Fn(&Selection) -> Result<usize>,
}

/// Where experiments run, and with how much effort.
pub struct Simulator<'a> {
    /// Whether to draw far fewer frames.
    pub quick: bool,
    /// The most frames at a point of a curve, if not the figure's own number.
    pub max_frames: Option<u64>,
    /// Decides every random draw.
    pub seed: u64,
    /// How many threads to use, if not one for each core.
    pub threads: Option<NonZero<usize>>,
    /// With it, cores are simulated and synthesised.
    pub hardware: Option<Hardware<'a>>,
    /// Watches every point.
    pub observer: &'a mut dyn Observer,
    /// Hears of each figure as it starts.
    pub announce: &'a dyn Fn(&str),
}

impl Simulator<'_> {
    /// Measures every figure and judges every claim. Plots and counts go to `directory`.
    pub fn run(&mut self, experiment: &Experiment, directory: &Path) -> Result<Findings> {
        // A missing tool must show before the curves have taken their time.
        let areas = experiment.figures.iter().map(|figure| self.areas(figure));
        let areas: Vec<_> = areas.collect::<Result<_>>()?;
        let mut findings = Findings::new(&experiment.title, directory)?;
        findings.notes = vec![experiment.notes.clone(), self.method()];
        let mut verdicts = vec![None; experiment.claims.len()];
        for ((index, figure), areas) in experiment.figures.iter().enumerate().zip(areas) {
            let mut variants = Vec::new();
            for (variant, name) in figure.variants.iter().zip(figure.file_names()) {
                let areas = variants.is_empty().then_some(&areas[..]);
                variants.push(self.variant(figure, variant, &name, areas, &mut findings)?);
            }
            let settings = figure.variants.iter().filter_map(|variant| variant.setting.as_ref());
            let columns = ["Claim".into(), "Paper".into()].into_iter();
            let columns = columns.chain(settings.map(|(key, value)| format!("{key} {value}")));
            let mut swept =
                Table::new(format!("{}: the claims at each setting", figure.title), columns);
            for (claim, verdict) in
                experiment.claims.iter().zip(&mut verdicts).filter(|(c, _)| c.figure == index)
            {
                let each: Vec<_> =
                    variants.iter().map(|curves| claim.judge(figure, curves)).collect();
                let mut first = each[0].clone();
                if let Some((key, value)) = &figure.variants[0].setting {
                    let cells = each
                        .iter()
                        .map(|v| format!("{} {}", with_margin(v.measured.zip(v.margin)), v.word()));
                    swept.rows.push(
                        [first.claim.clone(), first.paper.to_string()]
                            .into_iter()
                            .chain(cells)
                            .collect(),
                    );
                    first.claim += &format!(" ({key} {value})");
                }
                *verdict = Some(first);
            }
            findings.tables.push(swept);
        }
        findings.verdicts = verdicts.into_iter().flatten().collect();
        Ok(findings)
    }

    /// Measures `grid`, then closes in on `target`. A point stops at either limit.
    pub fn sweep(
        &mut self,
        setup: &Setup,
        grid: &[Snr],
        target: Option<Target>,
        max_frames: u64,
        min_errors: u64,
    ) -> Result<Report> {
        let plan = Plan { seed: self.seed, max_frames, min_errors, shard: Shard::whole() };
        let sweep = Sweep {
            links: &[setup.link()?],
            grid: grid.to_vec(),
            target,
            plan,
            threads: self.threads,
        };
        sweep.run(Report::default(), self.observer)
    }

    fn method(&self) -> String {
        let (effort, seed) = (if self.quick { "quick" } else { "full" }, self.seed);
        let hardware = match &self.hardware {
            Some(_) => {
                "`rtl` is the emitted Verilog under Verilator, and LUT4 counts the decoder after synthesis and packing. Nothing here ran on a board."
            }
            None => {
                "No Verilog was simulated or synthesised: `--hardware` adds the RTL's curves and the LUT counts. `model` computes the same bits as the core."
            }
        };
        format!(
            "This is a {effort} run with seed {seed}. A ± gives the 95% interval. A claim differs if it lies outside that \
             interval, widened by the claim's tolerance. It is only not ruled out if it is reached through an interval \
             wider than the tolerance. Each plot's raw counts are in the CSV file of its name.\n\n{hardware}"
        )
    }

    /// The LUT4 of each curve whose core is to be measured.
    fn areas(&self, figure: &Figure) -> Result<Vec<Option<usize>>> {
        let area = |trace: &Trace| {
            let Some(hardware) = self.hardware.as_ref().filter(|_| trace.hardware) else {
                return Ok(None);
            };
            on(trace, Engine::Rtl).link()?.trial()?;
            (hardware.lut4)(&trace.setup.select()?).map(Some)
        };
        figure.variants[0].traces.iter().map(area).collect()
    }

    /// Draws one plot. With `areas`, it adds the curves and the table of the hardware.
    fn variant(
        &mut self,
        figure: &Figure,
        variant: &Variant,
        name: &str,
        areas: Option<&[Option<usize>]>,
        findings: &mut Findings,
    ) -> Result<Vec<Measured>> {
        let setting = variant.setting.as_ref().map(|(key, value)| format!(", {key} {value}"));
        let title = figure.title.clone() + &setting.unwrap_or_default();
        (self.announce)(&title);
        let curves = variant.traces.iter().map(|trace| self.measure(figure, &trace.setup));
        let curves: Vec<Measured> = curves.collect::<Result<_>>()?;
        let mut report = Report::default();
        let mut show = |trace: &Trace, points: &[Point]| {
            for mut point in points.iter().cloned() {
                point.curve.code.clone_from(&trace.name);
                report.add(point);
            }
        };
        variant.traces.iter().zip(&curves).for_each(|(trace, curve)| show(trace, &curve.points));
        if let Some(areas) = areas {
            let (axis, base) = (figure.axes[0], curves[0].crossing);
            let at = figure.target.map(|target| format!(" at {} {:e}", target.metric, target.rate));
            let part = self.hardware.as_ref().map(|hardware| format!(" on {}", hardware.part));
            let columns = [
                "Code".into(),
                format!("{axis}{}", at.unwrap_or_default()),
                "Gain".into(),
                "Gain in fixed point".into(),
                format!("Decoder LUT4{}", part.unwrap_or_default()),
                "Frames through the RTL".into(),
            ];
            let mut table = Table::new(format!("{title}: gain in dB, and its cost"), columns);
            for ((trace, curve), area) in variant.traces.iter().zip(&curves).zip(areas) {
                let snr =
                    curve.crossing.map(|at| (axis.pick(at.ebn0_db, at.esn0_db), at.margin_db));
                let gained = |crossing| gain(axis, crossing, base).map(|(db, _)| (db, 0.0));
                let mut row =
                    vec![trace.name.clone(), with_margin(snr), with_margin(gained(curve.crossing))];
                if trace.hardware {
                    let model = self.measure(figure, &on(trace, Engine::Model))?;
                    let rtl = area.map(|_| self.rtl(figure, trace)).transpose()?;
                    show(trace, rtl.as_ref().unwrap_or(&model.points));
                    let frames = rtl
                        .map(|points| points.iter().map(|point| point.counts.frames).sum::<u64>());
                    row.push(with_margin(gained(model.crossing)));
                    row.extend(
                        [area.map(|n| n as u64), frames]
                            .map(|n| n.map_or("not run".into(), |n| n.to_string())),
                    );
                }
                row.resize(table.rows[0].len(), String::new());
                table.rows.push(row);
            }
            if !variant.traces.iter().any(|trace| trace.hardware) {
                table.title = format!("{title}: gain in dB");
                table.rows.iter_mut().for_each(|row| row.truncate(3));
            }
            findings.tables.extend(figure.target.map(|_| table));
        }
        let views: Vec<_> = figure.axes.iter().map(|&axis| (figure.metric, axis)).collect();
        let links = variant.traces.iter().map(|trace| trace.setup.link());
        let conditions = Conditions::of(&links.collect::<Result<Vec<_>>>()?);
        let mut plot = Plot { title, ..Plot::of_rates(&report, &[], &views) };
        conditions.label(&mut plot, &report);
        findings.plot(name, &plot)?;
        findings.counts_with(name, &report, &conditions)?;
        Ok(curves)
    }

    /// Follows a figure's SNRs up, until errors grow too rare to count.
    fn walk(
        &mut self,
        figure: &Figure,
        setup: &Setup,
        frames: u64,
        errors: u64,
    ) -> Result<Vec<Point>> {
        let mut points: Vec<Point> = Vec::new();
        for &snr in &figure.grid {
            if points.last().is_none_or(|last| last.counts.frame_errors >= LAST_ERRORS) {
                points.extend(self.sweep(setup, &[snr], None, frames, errors)?.points);
            }
        }
        Ok(points)
    }

    /// A whole curve, and with more care where it crosses the figure's target.
    fn measure(&mut self, figure: &Figure, setup: &Setup) -> Result<Measured> {
        let fewer = |count: u64, by: u64| if self.quick { count.div_ceil(by) } else { count };
        let frames = self.max_frames.unwrap_or(fewer(figure.max_frames, QUICK_FRAMES));
        let errors = fewer(figure.min_errors, QUICK_ERRORS).max(2 * LAST_ERRORS);
        let mut points = self.walk(figure, setup, frames, CURVE_ERRORS[usize::from(self.quick)])?;
        let Some(target) = figure.target else { return Ok(Measured { points, crossing: None }) };

        let curve = points[0].curve.clone();
        let (above, below) = target.bracket(&points.iter().collect::<Vec<_>>());
        let start: Vec<Snr> =
            above.iter().chain(&below).map(|point| Snr::PerBit(point.ebn0_db)).collect();
        let close = self.sweep(
            setup,
            &start,
            Some(target),
            target.frames_for(errors, curve.frame_bits),
            errors,
        )?;
        let crossing = target.crossing(&curve, &close.along(&curve));
        for point in close.points {
            match points.iter_mut().find(|known| known.same_as(&point)) {
                Some(known) if known.counts.frames < point.counts.frames => *known = point,
                Some(_) => {}
                None => points.push(point),
            }
        }
        points.sort_by(|a, b| a.ebn0_db.total_cmp(&b.ebn0_db));
        Ok(Measured { points, crossing })
    }

    /// A core's curve. It sees the same frames as its model, so it must count the same errors.
    fn rtl(&mut self, figure: &Figure, trace: &Trace) -> Result<Vec<Point>> {
        let (rtl, model) = (on(trace, Engine::Rtl), on(trace, Engine::Model));
        let bits = if self.quick { RTL_BITS / QUICK_ERRORS } else { RTL_BITS };
        let frames = bits.div_ceil(rtl.link()?.curve().frame_bits as u64);
        let points = self.walk(figure, &rtl, frames, CURVE_ERRORS[1])?;
        let expected = self.walk(figure, &model, frames, CURVE_ERRORS[1])?;
        match points.iter().zip(expected).find(|(core, model)| core.counts != model.counts) {
            Some((point, _)) => Err(Error::check(format!(
                "the core and the model of {} count different errors at Eb/N0 = {} dB",
                trace.name, point.ebn0_db
            ))
            .help("`chipwright cosim` finds the clock at which they part")),
            None => Ok(points),
        }
    }
}

fn on(trace: &Trace, engine: Engine) -> Setup {
    Setup { engine, ..trace.setup.clone() }
}
