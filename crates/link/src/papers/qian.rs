//! Qian et al., "Efficient coding schemes for low-rate wireless personal area networks".

use super::paper::{Paper, distance};
use crate::{
    experiment::{Findings, Simulator, Table, Verdict},
    plot::{Panel, Plot, Series},
    theory::{griesmer, heller},
};
use chipwright_base::Result;

pub(super) const PAPER: Paper =
    Paper { name: "qian", source: include_str!("qian.toml"), more: bounds };

/// Each block code's chips and bits, and the minimum distance that the paper gives it.
const BLOCK_CODES: [(&str, usize, usize, Option<usize>); 6] = [
    ("oqpsk-32-4", 32, 4, Some(12)),
    ("ebch-32-4", 32, 4, Some(16)),
    ("ebch-32-6", 32, 6, Some(16)),
    ("oqpsk-16-4", 16, 4, Some(6)),
    ("ebch-16-4", 16, 4, Some(8)),
    ("ebch-16-5", 16, 5, None),
];
/// Each tail-biting code's chips per bit. Both have K=7.
const TAIL_BITING: [(&str, usize); 2] = [("tbc-8", 8), ("tbc-4", 4)];

fn bounds(_: &mut Simulator, findings: &mut Findings) -> Result<()> {
    let mut table = Table::new("Distances and their bounds", ["Code", "Distance", "Bound", "By"]);
    let mut row = |code: &str, found: usize, bound: usize, by: &str| {
        table.rows.push(vec![code.into(), found.to_string(), bound.to_string(), by.into()]);
    };
    let mut claim = |claim: String, paper, found| {
        findings.verdicts.push(Verdict::exact(&claim, paper, "chips", found))
    };
    for (chips, paper) in [(32, 16), (16, 8)] {
        claim(format!("Griesmer bound of a ({chips},4) code"), paper, griesmer(chips, 4));
    }
    for (code, chips, bits, paper) in BLOCK_CODES {
        let found = distance(code)?;
        row(code, found, griesmer(chips, bits), "Griesmer");
        if let Some(paper) = paper {
            claim(format!("Minimum distance of {code}"), paper, found);
        }
    }
    let mut series = Vec::new();
    for (colour, (code, n)) in TAIL_BITING.into_iter().enumerate() {
        let (found, bound) = (distance(code)?, heller(7, n));
        row(code, found, bound, "Heller");
        claim(format!("Free distance of {code} is the Heller bound"), bound, found);
        let points = (3..=11).map(|k| (k as f64, heller(k, n) as f64)).collect();
        series.push(Series { label: format!("rate 1/{n}"), colour, points, ..Series::default() });
    }
    findings.tables.push(table);
    let (x_label, y_label) = ("Constraint length K".into(), "Largest free distance".into());
    let panels = vec![Panel { x_label, y_label, logarithmic: false, series }];
    findings.plot("heller", &Plot { title: "The improved Heller bound".into(), panels })
}
