//! Throughput against area, beside other people's cores.

use super::subjects::FAST;
use chipwright_catalog::figures::{Figures, Row};
use chipwright_link::plot::{Panel, Plot, Series, Style};

/// An open core as the same tools measured it on the same part: its note, LUT4 and Mb/s.
type Peer = (&'static str, f64, f64);

/// A panel's title, its presets, and its peers. `method.md` describes those.
const PANELS: [(&str, &[&str], &[Peer]); 3] = [
    ("Viterbi, K=7", &["wifi-k7"], &[("Creonic", 5159.0, 69.0)]),
    ("polar", &["polar-256-64"], &[("dshekhalev", 3604.0, 9.8)]),
    (
        "Reed-Solomon and BCH",
        &["rs-255-223", "bch-4200-4096"],
        &[("dshekhalev RS", 3981.0, 723.0), ("russdill BCH", 3605.0, 985.0)],
    ),
];

/// What tells `row` from the others in its panel.
fn note(row: &Row) -> String {
    let value = |flag: &str| row.flags.split_once(flag)?.1.split_whitespace().next();
    match (value("--bits-per-clock"), value("--clocks-per-frame"), value("--list")) {
        (Some(bits), ..) if row.placed.part == FAST => format!("{bits} bits"),
        (Some(bits), ..) => format!("{bits} bits, 85F"),
        (_, Some(_), _) => "unrolled".to_owned(),
        (.., Some(paths)) if value("--arch").is_some() => format!("list {paths}"),
        _ if row.core == "rs-decoder" => "RS".to_owned(),
        _ if row.core == "bch-decoder" => "BCH".to_owned(),
        _ => "fast".to_owned(),
    }
}

/// The fast decoders among `figures`, on ECP5.
pub fn plot(figures: &Figures) -> Plot {
    let panel = |(title, codes, peers): (&str, &[&str], &[Peer])| {
        let is_fast = |row: &&Row| ["fast", "-per-"].iter().any(|word| row.flags.contains(word));
        let rows = figures.rows.iter().filter(|row| codes.contains(&&*row.code)).filter(is_fast);
        let ours = rows.map(|row| (note(row), row.placed.lut4 as f64, row.placed.info_mbps));
        let theirs = peers.iter().map(|&(note, lut4, mbps)| (note.to_owned(), lut4, mbps));
        let point = |label: &str, colour, style, (note, lut4, mbps): (String, f64, f64)| {
            let place = (lut4 / 1000.0, mbps);
            Series {
                label: label.to_owned(),
                colour,
                style,
                points: vec![place],
                notes: vec![(place, note)],
                ..Series::default()
            }
        };
        let mut series: Vec<Series> =
            ours.map(|it| point("chipwright", 1, Style::Dots, it)).collect();
        series.extend(theirs.map(|it| point("other open cores", 3, Style::Rings, it)));
        // Points that are not drawn set the axes, and leave room for the notes.
        let widest = series.iter().map(|it| it.points[0].0).fold(0.0, f64::max);
        let logarithmic = series.iter().any(|it| it.points[0].1 < 100.0);
        let (bottom, top) = if logarithmic { (1.0, 1e4) } else { (0.0, 1200.0) };
        for corner in [(0.0, bottom), (1.6 * widest, top)] {
            series.push(Series {
                label: "chipwright".to_owned(),
                style: Style::Line,
                points: vec![corner],
                ..Series::default()
            });
        }
        let x_label = format!("{title}: 1,000 LUT4");
        Panel { x_label, y_label: "Mb/s of information".to_owned(), logarithmic, series }
    };
    Plot {
        title: "Decoders on ECP5, placed and routed".to_owned(),
        panels: PANELS.map(panel).into(),
    }
}
