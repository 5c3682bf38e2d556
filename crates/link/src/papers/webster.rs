//! Webster et al., "Codeword Description for the Harris-Lucent Updated Compromise Proposal for TGb".

use super::Paper;
use crate::{
    Estimate, Metric, Setup,
    experiment::{Findings, Simulator, Table, Verdict},
    snr::Snr,
};
use chipwright_base::Result;
use chipwright_catalog::Request;
use chipwright_golden::engine::Engine;

pub(super) const PAPER: Paper =
    Paper { name: "webster", source: include_str!("webster.toml"), more: delay_spreads };

/// Each receiver, and the RMS delay spread in ns that it is said to tolerate.
const CLAIMS: [(&str, f64); 4] =
    [("rake", 90.0), ("rake-isi", 144.0), ("isi-ici", 186.0), ("rake-isi-ici", 333.0)];
const TARGET: f64 = 0.1;
/// An Eb/N0 at which noise plays no part.
const QUIET_DB: f64 = 60.0;

/// The delay spread at which a tenth of packets fail, and its 95% margin.
fn tolerated(
    simulator: &mut Simulator,
    code: &str,
    receiver: &str,
    table: &mut Table,
) -> Result<Option<(f64, f64)>> {
    let (frames, errors) = if simulator.quick { (400, 60) } else { (8000, 800) };
    let frames = simulator.max_frames.unwrap_or(frames);
    let setup = Setup { engine: Engine::Float, ..Setup::new(Request::named(code)) };
    let setup = setup.with("phy", "cck").with("sync", "known").with("channel", "multipath");
    let mut points: Vec<(f64, Estimate)> = Vec::new();
    for ns in (0..12).map(|step| (30.0 * 1.4f64.powi(step)).round()) {
        let setup = setup.clone().with("receiver", receiver).with("delay-spread-ns", ns);
        let report = simulator.sweep(&setup, &[Snr::PerBit(QUIET_DB)], None, frames, errors)?;
        let found = report.points[0].estimate(Metric::Fer);
        let [rate, low, high] = [found.rate, found.low, found.high].map(|it| format!("{it:.4}"));
        table.rows.push(vec![
            code.into(),
            receiver.into(),
            ns.to_string(),
            rate,
            format!("{low} to {high}"),
        ]);
        points.push((ns, found));
        if found.low > TARGET {
            break;
        }
    }
    let crossing = |rate: fn(&Estimate) -> f64| {
        let pair =
            points.windows(2).find(|it| rate(&it[0].1) <= TARGET && rate(&it[1].1) > TARGET)?;
        let (below, above) = (rate(&pair[0].1), rate(&pair[1].1));
        Some(pair[0].0 + (pair[1].0 - pair[0].0) * (TARGET - below) / (above - below))
    };
    let ends = crossing(|it| it.low).zip(crossing(|it| it.high));
    Ok(crossing(|it| it.rate).zip(ends.map(|(most, least)| (most - least) / 2.0)))
}

fn delay_spreads(simulator: &mut Simulator, findings: &mut Findings) -> Result<()> {
    let columns = ["Code", "Receiver", "Delay spread, ns", "Packet errors", "95% interval"];
    let mut table = Table::new("Multipath without noise, 64-byte packets", columns);
    let mut found = None;
    for (receiver, ns) in CLAIMS {
        found = tolerated(simulator, "cck-11", receiver, &mut table)?;
        let claim = format!("Delay spread for 10% packet errors, {receiver}");
        findings.verdicts.push(Verdict::new(&claim, ns, "ns", ns.round() / 10.0, found));
    }
    let (best, _) = CLAIMS[CLAIMS.len() - 1];
    let longer = tolerated(simulator, "cck16-15", best, &mut table)?;
    let gain = found.zip(longer).map(|((short, a), (long, b))| {
        (100.0 * (long / short - 1.0), 100.0 * long / short * (a / short).hypot(b / long))
    });
    let claim = format!("More delay spread from 16 chips than from 8, {best}");
    findings.verdicts.push(Verdict::new(&claim, 5.0, "%", 2.5, gain));
    findings.tables.push(table);
    Ok(())
}
