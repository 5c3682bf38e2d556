//! A data sheet's diagrams, as text.

use super::wiring;
use chipwright_base::design::Design;
use chipwright_golden::stream::{Beat, CycleModel};
use std::collections::BTreeSet;

/// A value of more digits is shown as the number of its beat.
const MOST_DIGITS: usize = 4;

/// The core as a box that lists its `parts`, with the streams that it takes on the left and those that
/// it gives on the right.
pub(super) fn block(design: &Design, parts: &[(String, usize)]) -> String {
    let (mut left, mut right) = (Vec::new(), Vec::new());
    for port in &design.ports {
        let name = if port.bits > 1 {
            format!("{}[{}:0]", port.name, port.bits - 1)
        } else {
            port.name.clone()
        };
        let arrow = if port.name.ends_with("tready") { "◄──" } else { "──►" };
        match port.name.starts_with("m_axis") {
            true => right.push(format!(" {arrow} {name}")),
            false => left.push(format!("{name} {arrow} ")),
        }
    }
    let part = |(name, count): &(String, usize)| match count {
        1 => format!("[ {name} ]"),
        _ => format!("[ {name} ] × {count}"),
    };
    let inside = Vec::from_iter(
        [design.top.clone(), String::new()].into_iter().chain(parts.iter().map(part)),
    );
    let widest =
        |lines: &[String]| lines.iter().map(|line| line.chars().count()).max().unwrap_or(0);
    let (margin, width) = (widest(&left), widest(&inside) + 2);
    let row = |row: usize| {
        let [left, inside, right] =
            [&left, &inside, &right].map(|it| it.get(row).map_or("", |it| it));
        format!("{left:>margin$}│{inside:^width$}│{right}\n")
    };
    let rows: String = (0..left.len().max(right.len()).max(inside.len())).map(row).collect();
    let (space, edge) = (" ".repeat(margin), "─".repeat(width));
    format!("{space}┌{edge}┐\n{rows}{space}└{edge}┘\n")
}

/// One clock of a core whose source and sink never wait. Each beat comes with its number.
struct Clock {
    ready: bool,
    beats: [Option<(usize, Beat)>; 2],
}

/// The clocks from a reset until `frame` has gone in and `results` beats have come out, and one more.
fn trace(mut model: Box<dyn CycleModel>, frame: &[Beat], results: usize) -> Vec<Clock> {
    let (mut clocks, mut sent, mut received) = (Vec::new(), 0, 0);
    loop {
        let (offer, ready, result) = (frame.get(sent).copied(), model.ready(), model.output());
        clocks.push(Clock {
            ready,
            beats: [offer.map(|it| (sent, it)), result.map(|it| (received, it))],
        });
        if offer.is_none() && received >= results {
            return clocks;
        }
        model.clock(offer.filter(|_| ready), true);
        sent += usize::from(ready && offer.is_some());
        received += usize::from(result.is_some());
    }
}

/// The clocks around the first and the last beat of each stream, in runs.
fn telling(clocks: &[Clock]) -> Vec<Vec<usize>> {
    let mut shown = BTreeSet::new();
    for side in 0..2 {
        let is_busy = |clock: &Clock| clock.beats[side].is_some();
        if let Some((first, last)) =
            clocks.iter().position(is_busy).zip(clocks.iter().rposition(is_busy))
        {
            shown.extend(
                (first.saturating_sub(1)..first + 4).chain(last.saturating_sub(1)..last + 2),
            );
        }
    }
    let shown = Vec::from_iter(shown.into_iter().filter(|&clock| clock < clocks.len()));
    shown.chunk_by(|a, b| a + 1 == *b).map(<[usize]>::to_vec).collect()
}

/// The waveforms of `model` as it takes `frame` and gives its `results` beats.
pub(super) fn waves(
    design: &Design,
    model: Box<dyn CycleModel>,
    frame: &[Beat],
    results: usize,
) -> String {
    let clocks = trace(model, frame, results);
    let runs = telling(&clocks);
    let data = |side: usize, at: usize| {
        let port = ["s_axis_tdata", "m_axis_tdata"][side];
        clocks[at].beats[side].map_or_else(String::new, |(number, beat)| match design.bits(port) {
            bits if bits > 4 * MOST_DIGITS => format!("#{number}"),
            _ => wiring::value(design, port, &beat),
        })
    };
    let texts = runs.iter().flatten().flat_map(|&at| [at.to_string(), data(0, at), data(1, at)]);
    let width = texts.map(|text| text.len()).max().unwrap_or(0).max(2);
    let row = |name: &str, cell: &dyn Fn(usize) -> String| {
        let runs = runs.iter().map(|run| run.iter().map(|&at| cell(at)).collect::<String>());
        format!("{name:14}{}", Vec::from_iter(runs).join(" ~ ")).trim_end().to_owned() + "\n"
    };
    let text = |name: &str, text: &dyn Fn(usize) -> String| {
        row(name, &|at| format!(" {:width$}", text(at)))
    };
    let level = |name: &str, is_high: &dyn Fn(&Clock) -> bool| {
        row(name, &|at| match (is_high(&clocks[at.saturating_sub(1)]), is_high(&clocks[at])) {
            (true, true) => "‾".repeat(width + 1),
            (false, false) => "_".repeat(width + 1),
            (false, true) => format!("/{}", "‾".repeat(width)),
            (true, false) => format!("\\{}", "_".repeat(width)),
        })
    };
    let mut lines = text("clock", &|at| at.to_string());
    for (side, stream) in ["s_axis", "m_axis"].into_iter().enumerate() {
        lines += &level(&format!("{stream}_tvalid"), &|clock| clock.beats[side].is_some());
        lines += &level(&format!("{stream}_tready"), &|clock| side == 1 || clock.ready);
        lines += &text(&format!("{stream}_tdata"), &|at| data(side, at));
        lines +=
            &level(&format!("{stream}_tlast"), &|it| it.beats[side].is_some_and(|it| it.1.last));
    }
    lines
}
