//! A data sheet's help with wiring a core: an instance to copy, and a frame to try.

use chipwright_base::design::{Design, Port};
use chipwright_golden::stream::Beat;

const COLUMNS: usize = 100;

/// An instance of `design`, with each port on a net of its own name.
pub(super) fn template(design: &Design) -> String {
    let longest = design.ports.iter().map(|port| port.name.len()).max().unwrap_or(0);
    let line = |(index, Port { name, dir, bits }): (usize, &Port)| {
        let comma = if index + 1 < design.ports.len() { "," } else { "" };
        let (net, range) = (format!("({name}){comma}"), format!(" [{}:0]", bits - 1));
        let range = if *bits > 1 { &*range } else { "" };
        format!("  .{name:longest$} {net:room$} // {dir}{range}\n", room = longest + 3)
    };
    let lines: String = design.ports.iter().enumerate().map(line).collect();
    format!("{0} u_{0} (\n{lines});\n", design.top)
}

/// What `beat` puts on `port`, in hexadecimal. The port is the `tdata`, `tkeep` or `tuser` of a stream.
pub(super) fn value(design: &Design, port: &str, beat: &Beat) -> String {
    match port.rsplit_once('_') {
        Some((_, "tuser")) => format!("{:x}", beat.user),
        Some((_, "tkeep")) => format!("{:x}", beat.data.lane(design.bits(port), 8)),
        _ => format!("{:x}", beat.data.truncated(design.bits(port))),
    }
}

/// Every value of `beats` on the ports of `stream`.
pub(super) fn listing(design: &Design, stream: &str, beats: &[Beat]) -> String {
    let mut text = String::new();
    for port in ["tdata", "tkeep", "tuser"].map(|signal| format!("{stream}_{signal}")) {
        if design.bits(&port) == 0 {
            continue;
        }
        let values = Vec::from_iter(beats.iter().map(|beat| value(design, &port, beat)));
        if let [first, others @ .., last] = &values[..]
            && others.len() > 16
            && others.iter().all(|other| other == first)
        {
            let ending = if last == first {
                String::new()
            } else {
                format!(" but the last, which has {last}")
            };
            text += &format!("{port}  {first} on every beat{ending}\n");
            continue;
        }
        let width = values.iter().map(String::len).max().unwrap_or(1);
        let in_row = 1 << ((COLUMNS - port.len()) / (width + 1)).max(1).ilog2();
        for (number, row) in values.chunks(in_row).enumerate() {
            let row = Vec::from_iter(row.iter().map(|value| format!("{value:0>width$}"))).join(" ");
            let label = if number == 0 { &*port } else { "" };
            text += &format!("{label:0$}  {row}\n", port.len());
        }
    }
    text
}
