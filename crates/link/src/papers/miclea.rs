//! Miclea, "Comparison of Short Block and Low Rate Channel Codes for UNB communication".

use super::Paper;
use crate::{
    Estimate, Metric, Setup,
    experiment::{Findings, Simulator, Table, Verdict},
    snr::Snr,
};
use chipwright_base::Result;
use chipwright_catalog::Request;
use chipwright_golden::{codes::bch, engine::Engine};

pub(super) const PAPER: Paper =
    Paper { name: "miclea", source: include_str!("miclea.toml"), more: ranking };

const BCH: &str = "bch-255-63";
const CODES: [&str; 3] = [BCH, "repeat-4", "polar-256-64"];
/// Eb/N0 on both sides of the crossings that the thesis names.
const GRID: [f64; 5] = [8.0, 10.0, 12.0, 14.0, 16.0];

/// Checks that BCH has the most bit errors of the three codes.
fn ranking(simulator: &mut Simulator, findings: &mut Findings) -> Result<()> {
    let (frames, errors) = if simulator.quick { (1000, 100) } else { (20_000, 1000) };
    let frames = simulator.max_frames.unwrap_or(frames);
    let columns = ["Channel", "Eb/N0"].into_iter().chain(CODES);
    let mut table = Table::new("Bit error rates with the block interleaver", columns);
    for (channel, name) in [("rayleigh", "Rayleigh"), ("rician", "Rician")] {
        let mut curves: Vec<Vec<Estimate>> = Vec::new();
        for code in CODES {
            let setup = Setup { engine: Engine::Float, ..Setup::new(Request::named(code)) };
            let setup = setup.with("phy", "unb").with("interleaver", "block");
            let setup = setup.with("channel", channel).with("doppler-hz", 2);
            let setup = if channel == "rician" { setup.with("k-factor-db", 0) } else { setup };
            let report = simulator.sweep(&setup, &GRID.map(Snr::PerBit), None, frames, errors)?;
            curves.push(report.points.iter().map(|point| point.estimate(Metric::Ber)).collect());
        }
        let mut worst = 0;
        for (index, db) in GRID.iter().enumerate() {
            let rates = || curves.iter().map(|curve| curve[index].rate);
            worst += usize::from(rates().skip(1).all(|rate| rate < curves[0][index].rate));
            let cells = rates().map(|rate| format!("{rate:.2e}"));
            table.rows.push([name.into(), db.to_string()].into_iter().chain(cells).collect());
        }
        let claim = format!("{BCH} is the worst code from 8 to 16 dB in {name} fading");
        findings.verdicts.push(Verdict::exact(&claim, GRID.len(), "points", worst));
    }
    findings.tables.push(table);
    let found = Request::named(BCH).select()?.spec::<bch::Spec>().correctable();
    findings.verdicts.push(Verdict::exact(&format!("{BCH} corrects"), 30, "errors", found));
    Ok(())
}
