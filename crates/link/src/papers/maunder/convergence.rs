//! How the iterations go: the EXIT chart, and how many a frame takes.

use super::cases::{CODE, LENGTHS};
use crate::{
    experiment::{Findings, Simulator, Table, Verdict},
    plot::{Panel, Plot, Series, Style},
    snr,
};
use chipwright_base::Result;
use chipwright_catalog::Request;
use chipwright_golden::{
    Code, Rng, bits,
    codes::iterative::{Outcome, Spec, exit::Probe, timing},
};
use rand::{Rng as _, SeedableRng};
use rand_distr::StandardNormal;

const TRAJECTORY_DB: f64 = -7.5;

/// Information out against information in.
fn transfer(probe: &mut Probe, pass: fn(&mut Probe) -> f64) -> Vec<(f64, f64)> {
    let deviations =
        (0..=24u8).map(|step| f32::from(step) / 10.0 + f32::from(step).powi(3) / 3000.0);
    deviations.map(|deviation| (probe.assume(deviation), pass(probe))).collect()
}

/// Whether an iteration gains information, from any start up to 0.99.
fn is_open(inner: &[(f64, f64)], outer: &[(f64, f64)]) -> bool {
    let through = |given: f64| {
        let end = outer.partition_point(|point| point.0 < given).clamp(1, outer.len() - 1);
        let ((x0, y0), (x1, y1)) = (outer[end - 1], outer[end]);
        y0 + (y1 - y0) * (given - x0) / (x1 - x0)
    };
    inner.iter().all(|&(start, middle)| start > 0.99 || through(middle) > start)
}

fn line(label: impl Into<String>, colour: usize, style: Style, points: Vec<(f64, f64)>) -> Series {
    Series { label: label.into(), colour, style, points, ..Series::default() }
}

fn plot(title: &str, [x, y]: [&str; 2], series: Vec<Series>) -> Plot {
    let panel = Panel { x_label: x.into(), y_label: y.into(), logarithmic: false, series };
    Plot { title: title.into(), panels: vec![panel] }
}

pub(super) fn exit_chart(simulator: &mut Simulator, findings: &mut Findings) -> Result<()> {
    (simulator.announce)("EXIT chart");
    let inner = |db| transfer(&mut Probe::new(db, simulator.seed), Probe::inner);
    let outer = transfer(&mut Probe::new(0.0, simulator.seed), Probe::outer);
    let (mut shut, mut open) = (-10.0, -6.0);
    while open - shut > 0.04 {
        let middle = (shut + open) / 2.0;
        if is_open(&inner(middle), &outer) { open = middle } else { shut = middle }
    }
    let found = Some(((shut + open) / 2.0, (open - shut) / 2.0));
    findings.verdicts.push(Verdict::new("The tunnel opens", -8.0, "dB", 0.5, found));

    let mut series =
        vec![line("Despreader", 0, Style::Line, outer.iter().map(|&(x, y)| (y, x)).collect())];
    for (colour, db) in (1..).zip([-9.0, -8.0, TRAJECTORY_DB]) {
        series.push(line(format!("Accumulator at {db} dB"), colour, Style::Line, inner(db)));
    }
    let (mut probe, mut steps, mut prior) =
        (Probe::new(TRAJECTORY_DB, simulator.seed), vec![(0.0, 0.0)], 0.0);
    for _ in 0..12 {
        let extrinsic = probe.inner();
        steps.push((prior, extrinsic));
        prior = probe.outer();
        steps.push((prior, extrinsic));
    }
    series.push(line(
        format!("16 frames of 8128 chips at {TRAJECTORY_DB} dB"),
        4,
        Style::Dots,
        steps,
    ));
    let axes = ["Information from the despreader", "Information from the accumulator"];
    findings.plot("exit", &plot("EXIT chart", axes, series))
}

/// The mean iterations of `decode` on noisy frames.
fn iterations(
    simulator: &Simulator,
    spec: &Spec,
    bytes: usize,
    esn0_db: f64,
    decode: impl Fn(&[Vec<f32>]) -> Result<Vec<Outcome>>,
) -> Result<f64> {
    let frames = if simulator.quick { 8192 / bytes } else { 65_536 / bytes } as u64;
    let frames = simulator.max_frames.map_or(frames, |most| most.min(frames));
    let (mut rng, sigma) =
        (Rng::seed_from_u64(simulator.seed), (0.5 * snr::ratio(-esn0_db)).sqrt() as f32);
    let receive = |_| {
        let chips = spec.encode(&bits::random(8 * bytes, &mut rng))?.into_iter();
        Ok(chips
            .map(|chip| bits::antipodal(chip) + sigma * rng.sample::<f32, _>(StandardNormal))
            .collect())
    };
    let outcomes = decode(&(0..frames).map(receive).collect::<Result<Vec<_>>>()?)?;
    Ok(outcomes.iter().map(|outcome| outcome.iterations as f64).sum::<f64>() / frames as f64)
}

/// The paper counts operations, and does not say how. They are in proportion to the iterations.
pub(super) fn complexity(simulator: &mut Simulator, findings: &mut Findings) -> Result<()> {
    (simulator.announce)("Complexity");
    let selection = Request::named(CODE).with("patience", 1).select()?;
    let (spec, mut series) = (selection.spec::<Spec>(), Vec::new());
    for (colour, bytes) in LENGTHS.into_iter().enumerate() {
        let point =
            |db| Ok((db, iterations(simulator, spec, bytes, db, |soft| spec.iterate_float(soft))?));
        let points =
            (0..=20).map(|step| f64::from(step - 50) / 5.0).map(point).collect::<Result<_>>()?;
        series.push(line(format!("{} chips", 64 * bytes), colour, Style::Dots, points));
    }
    let longest = series[LENGTHS.len() - 1].points.iter();
    let peak = longest.max_by(|a, b| a.1.total_cmp(&b.1)).map(|&(db, _)| (db, 0.1));
    findings.verdicts.push(Verdict::new("Complexity peaks", -8.0, "dB", 0.5, peak));
    let axes = ["Es/N0 (dB)", "Mean iterations"];
    findings.plot("complexity", &plot("Iterations under the paper's rule", axes, series))
}

/// The clock at which the core keeps up with 250 kb/s.
pub(super) fn throughput(simulator: &Simulator, bytes: usize, esn0_db: f64) -> Result<Table> {
    let selection = Request::named(CODE).select()?;
    let spec = selection.spec::<Spec>();
    let mean = iterations(simulator, spec, bytes, esn0_db, |soft| {
        spec.iterate_model(
            &soft.iter().map(|it| spec.quantiser().quantise_all(it)).collect::<Vec<_>>(),
        )
    })?;
    let clocks = timing::frame_clocks(bytes, 0) as f64 + mean * timing::iterating(bytes, 1) as f64;
    let columns = ["Es/N0", "Mean iterations", "Clocks for a frame", "MHz for 250 kb/s"];
    let mut table = Table::new(format!("The core at 1% errors in {bytes}-byte packets"), columns);
    let mhz = clocks * 0.25 / (8 * bytes) as f64;
    table.rows.push(vec![
        format!("{esn0_db:.2}"),
        format!("{mean:.1}"),
        format!("{clocks:.0}"),
        format!("{mhz:.1}"),
    ]);
    Ok(table)
}
