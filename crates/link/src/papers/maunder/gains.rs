//! Packet errors at five lengths, and what follows from them: the header's boost, and energy.

use super::{
    cases::{CODE, LENGTHS, pairwise},
    convergence,
};
use crate::{
    Metric, Point, Report, Setup,
    experiment::{Findings, Simulator, Table, Verdict},
    plot::Plot,
    snr::{self, Axis, Snr},
    target::{Crossing, Target},
    theory,
};
use chipwright_base::Result;
use chipwright_catalog::{Request, modems::oqpsk::STANDARD};
use chipwright_golden::{engine::Engine, modems::oqpsk::frame};

const RATE: f64 = 1e-3;
const HEADER_BYTES: usize = 6;
/// The paper's Tables I and II, and the boosts that its text gives.
const PAYLOAD_GAINS: [f64; 5] = [3.22, 4.50, 5.42, 6.16, 6.75];
const FRAME_GAINS: [f64; 5] = [1.81, 2.48, 3.09, 3.57, 3.99];
const BOOSTS: [Option<f64>; 5] = [Some(2.78), None, None, None, Some(3.89)];
const SAVINGS: [f64; 5] = [5.4, 11.7, 24.0, 47.1, 91.9];
const TOLERANCE: f64 = 0.3;
/// For each length, steps in dB over which the error rate falls about threefold.
const STEPS: [f64; 5] = [0.4, 0.25, 0.2, 0.125, 0.1];

/// A curve, down to its first point below [`RATE`].
struct Waterfall(Vec<Point>);

impl Waterfall {
    fn walk(simulator: &mut Simulator, setup: &Setup, from: f64, step: f64) -> Result<Self> {
        let (frames, errors) = if simulator.quick { (12_000, 20) } else { (200_000, 200) };
        let (frames, mut points) = (simulator.max_frames.unwrap_or(frames), Vec::<Point>::new());
        while points.last().is_none_or(|last| last.estimate(Metric::Fer).rate > RATE) {
            let grid = [Snr::PerChip(from + step * points.len() as f64)];
            let mut found = simulator.sweep(setup, &grid, None, frames, errors)?.points;
            if found[0].counts.frame_errors == 0 && simulator.max_frames.is_none() {
                found = simulator.sweep(setup, &grid, None, 4 * frames, 2)?.points;
            }
            points.append(&mut found);
        }
        Ok(Self(points))
    }

    fn at(&self, rate: f64) -> Option<Crossing> {
        let points: Vec<&Point> = self.0.iter().collect();
        Target { metric: Metric::Fer, rate }.crossing(&points[0].curve, &points)
    }

    /// The dB by which it reaches [`RATE`] before `other`, and the margin of that.
    fn gain(&self, other: &Self) -> Option<(f64, f64)> {
        let (own, other) = self.at(RATE).zip(other.at(RATE))?;
        Some((other.esn0_db - own.esn0_db, own.margin_db.hypot(other.margin_db)))
    }

    /// The gain over a standard frame, and the header's boost, for the best split of the errors.
    fn whole_frame(&self, bytes: usize) -> Option<[(f64, f64); 2]> {
        let (knee, end) = self.at(50.0 * RATE).zip(self.at(RATE))?;
        let split = |percent: u8| {
            let share = f64::from(percent) / 100.0;
            let payload = end.esn0_db - (end.esn0_db - knee.esn0_db) * share.log(50.0);
            let header = standard_snr(HEADER_BYTES, RATE * (1.0 - share));
            let energy =
                bytes as f64 * snr::ratio(payload) + HEADER_BYTES as f64 * snr::ratio(header);
            (10.0 * (energy / (bytes + HEADER_BYTES) as f64).log10(), header - payload)
        };
        let (mean, boost) = (1..100).map(split).min_by(|a, b| a.0.total_cmp(&b.0))?;
        Some([standard_snr(bytes + HEADER_BYTES, RATE) - mean, boost].map(|db| (db, end.margin_db)))
    }
}

/// The SNR at which the union bound on errors in `bytes` of the standard code is `rate`.
fn standard_snr(bytes: usize, rate: f64) -> f64 {
    let words = frame::STANDARD.words();
    let pairs =
        || words.iter().flat_map(|a| words.iter().map(move |b| (a ^ b).count_ones() as usize));
    theory::solve(|esn0_db| {
        let symbol = pairs().filter(|&d| d > 0).map(|d| pairwise(d, esn0_db)).sum::<f64>() / 16.0;
        2.0 * bytes as f64 * symbol <= rate
    })
}

/// A CC2430's µJ for a payload: sending it at full power, sending it `gain_db` lower, and encoding it.
fn energy(chips: usize, gain_db: f64) -> [f64; 3] {
    let along =
        ((gain_db - PAYLOAD_GAINS[0]) / (PAYLOAD_GAINS[4] - PAYLOAD_GAINS[0])).clamp(0.0, 1.0);
    [(32.4, 2e6), (23.7 - 2.0 * along, 2e6), (12.3, 32e6 / 4.0)]
        .map(|(milliamps, chip_rate)| 3.0 * milliamps * 1e3 * chips as f64 / chip_rate)
}

fn text(found: Option<(f64, f64)>) -> String {
    found.map_or("not found".into(), |(db, margin)| format!("{db:.2} ± {margin:.2}"))
}

pub(super) fn measure(simulator: &mut Simulator, findings: &mut Findings) -> Result<()> {
    let columns = ["Chips", "Standard's SNR", "Paper", "Paper's rule", "Preset", "Preset's model"];
    let mut payloads = Table::new("Payload gains in dB", columns);
    let columns =
        ["Chips", "Paper", "Paper's rule", "Its header's boost", "Preset", "Its header's boost"];
    let mut frames = Table::new("Whole-frame gains in dB", columns);
    let columns = ["Chips", "Standard", "Sending", "Encoding", "Saved", "Paper"];
    let mut energies = Table::new("A CC2430's energy in µJ", columns);
    let (mut shown, mut counted) = (Report::default(), Report::default());
    for (index, bytes) in LENGTHS.into_iter().enumerate() {
        let chips = 64 * bytes;
        (simulator.announce)(&format!("Packets of {chips} chips"));
        let mut walk = |request, engine, from, step| {
            let setup = Setup { engine, frame_bits: Some(8 * bytes), ..Setup::new(request) };
            Waterfall::walk(simulator, &setup, from, step)
        };
        let standard = walk(Request::named(STANDARD), Engine::Float, -5.0, 0.5)?;
        let paper =
            walk(Request::named(CODE).with("patience", 1), Engine::Float, -8.2, STEPS[index])?;
        let preset = walk(Request::named(CODE), Engine::Float, -8.2, STEPS[index])?;
        let model = walk(Request::named(CODE), Engine::Model, -8.2, STEPS[index])?;
        for (curve, name) in [
            (&standard, "standard"),
            (&paper, "paper's rule"),
            (&preset, "preset"),
            (&model, "model"),
        ] {
            for mut point in curve.0.iter().cloned() {
                point.curve.code = format!("{name}, {chips} chips");
                if matches!(name, "standard" | "preset") {
                    shown.add(point.clone());
                }
                counted.add(point);
            }
        }

        let (gain, whole) = (paper.gain(&standard), paper.whole_frame(bytes));
        let [frame_gain, boost] = [0, 1].map(|part| whole.map(|it| it[part]));
        for (what, claimed, found) in [
            ("Payload gain", Some(PAYLOAD_GAINS[index]), gain),
            ("Whole-frame gain", Some(FRAME_GAINS[index]), frame_gain),
            ("Header's boost", BOOSTS[index], boost),
        ] {
            let claim = format!("{what} at {chips} chips");
            findings
                .verdicts
                .extend(claimed.map(|db| Verdict::new(&claim, db, "dB", TOLERANCE, found)));
        }
        let base = text(standard.at(RATE).map(|at| (at.esn0_db, at.margin_db)));
        let gains = [&paper, &preset, &model].map(|curve| text(curve.gain(&standard)));
        payloads.rows.push(
            [&[chips.to_string(), base, PAYLOAD_GAINS[index].to_string()], &gains[..]].concat(),
        );
        let cells = [whole, preset.whole_frame(bytes)]
            .map(|it| [0, 1].map(|part| text(it.map(|it| it[part]))));
        frames.rows.push(
            [vec![chips.to_string(), FRAME_GAINS[index].to_string()], cells.concat()].concat(),
        );
        if let Some([full, lower, encoding]) = gain.map(|(db, _)| energy(chips, db)) {
            let cells = [full, lower, encoding, full - lower - encoding, SAVINGS[index]];
            energies.rows.push(
                [chips.to_string()].into_iter().chain(cells.map(|it| format!("{it:.1}"))).collect(),
            );
        }
        if let Some(at) = model.at(0.01).filter(|_| index + 1 == LENGTHS.len()) {
            findings.tables.push(convergence::throughput(simulator, bytes, at.esn0_db)?);
        }
    }
    findings.tables.extend([payloads, frames, energies]);
    let plot = Plot::of_rates(&shown, &[], &[(Metric::Fer, Axis::PerChip)]);
    findings.plot("packets", &Plot { title: "Packet errors at five lengths".into(), ..plot })?;
    findings.counts("packets", &counted)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_papers_gains_give_its_table_of_energy() {
        // The last row of Table II prints 91.9, but its own three columns give 92.9.
        let mut savings = SAVINGS;
        savings[4] = 395.0 - 264.6 - 37.5;
        for ((bytes, gain), saving) in LENGTHS.into_iter().zip(PAYLOAD_GAINS).zip(savings) {
            let [full, lower, encoding] = energy(64 * bytes, gain);
            assert!((full - lower - encoding - saving).abs() < 0.3, "{bytes} bytes");
        }
    }
}
