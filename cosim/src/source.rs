//! The lines of the back end's Verilog.

use std::ops::Range;

/// The number and place of each line that is neither a comment nor for simulators alone.
pub(crate) fn hardware_lines(verilog: &str) -> impl Iterator<Item = (usize, Range<usize>)> {
    let (mut end, mut simulation_only) = (0, false);
    (1..).zip(verilog.split_inclusive('\n')).filter_map(move |(line, row)| {
        end += row.len();
        simulation_only =
            row.starts_with("`ifndef") || (simulation_only && !row.starts_with("`endif"));
        let skipped = simulation_only || row.trim_start().starts_with("//");
        (!skipped).then_some((line, end - row.len()..end))
    })
}
