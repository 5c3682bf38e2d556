//! Maunder et al., "Iterative decoding for redistributing energy consumption in wireless sensor
//! networks".

mod cases;
mod convergence;
mod gains;

use super::Paper;
use crate::experiment::{Findings, Table, Verdict};
use cases::{LENGTHS, pairwise};
use chipwright_golden::codes::iterative::{interleaver, search};

pub(super) const PAPER: Paper = Paper {
    name: "maunder",
    source: include_str!("maunder.toml"),
    more: |simulator, findings| {
        gains::measure(simulator, findings)?;
        convergence::exit_chart(simulator, findings)?;
        convergence::complexity(simulator, findings)?;
        floors(simulator.seed, findings);
        Ok(())
    },
};

/// Sets the table's interleavers beside random ones.
fn floors(seed: u64, findings: &mut Findings) {
    let columns = ["Chips", "Nearest event", "Floor", "Random: nearest event", "Random: floor"];
    let (mut table, mut lower) = (Table::new("Error floors at -7 dB", columns), 0);
    let lengths = [LENGTHS[0], LENGTHS[2], LENGTHS[4]];
    for bytes in lengths {
        let [ours, random] =
            [interleaver::order(bytes), search::random(bytes, seed)].map(|order| {
                let counts = search::spectrum(&order);
                let floor: f64 = counts.iter().zip(0..).map(|(n, d)| n * pairwise(d, -7.0)).sum();
                (counts.iter().take_while(|&&count| count == 0.0).count(), floor)
            });
        lower += usize::from(ours.1 <= random.1);
        let cells =
            [ours, random].map(|(nearest, floor)| [nearest.to_string(), format!("{floor:.0e}")]);
        table.rows.push([vec![(64 * bytes).to_string()], cells.concat()].concat());
    }
    findings.tables.push(table);
    let claim = "The interleavers' floor is no higher than a random one's";
    findings.verdicts.push(Verdict::exact(claim, lengths.len(), "lengths", lower));
}
