//! Loss against area.

use super::{Need, Point};
use chipwright_golden::Quantiser;
use chipwright_link::plot::{Panel, Plot, Series, Style};

/// A line through the soft widths of each architecture and depth. Cores that are no decoders have
/// no loss, and show their speed instead. Designs over twice the size of the chosen one are left out,
/// since they would squeeze the rest.
pub fn plot(title: &str, points: &[Point], need: Need) -> Plot {
    let soft_bits = Quantiser::FLAG.name;
    let decodes = points.iter().any(|point| point.loss_db.is_some());
    let mut series: Vec<Series> = Vec::new();
    let mut chosen: Option<(f64, f64)> = None;
    for (point, placed) in points.iter().filter_map(|it| Some((it, it.placed.as_ref()?))) {
        if chosen.is_some_and(|(lut4, _)| placed.lut4 as f64 > 2.0 * lut4) {
            break;
        }
        let others = point.flags.iter().filter(|(flag, _)| *flag != soft_bits);
        let mut words: Vec<String> =
            others.map(|(flag, value)| format!("{flag} {value}")).collect();
        let slow = placed.info_mbps < need.min_mbps;
        words.extend(slow.then(|| "too slow".to_owned()));
        let label = if words.is_empty() { "fast enough".to_owned() } else { words.join(", ") };
        let at = series.iter().position(|it| it.label == label).unwrap_or(series.len());
        if at == series.len() {
            let style = if slow { Style::Crosses } else { Style::Dots };
            series.push(Series { label, colour: at + 1, style, ..Series::default() });
        }
        let place = (placed.lut4 as f64, point.loss_db.unwrap_or(placed.info_mbps));
        series[at].points.push(place);
        series[at].notes.extend(point.flags.get(soft_bits).map(|bits| (place, bits.clone())));
        chosen = chosen.or(point.meets.then_some(place));
    }
    series.extend(chosen.map(|place| Series {
        label: "the smallest that meets the need".to_owned(),
        style: Style::Halo,
        points: vec![place],
        ..Series::default()
    }));
    let (x_label, y_label) = match decodes {
        true => {
            ("LUT4 (a point's number is its soft bits)", format!("dB lost at FER {}", need.fer))
        }
        false => ("LUT4", "Mb/s".to_owned()),
    };
    let panel = Panel { x_label: x_label.to_owned(), y_label, logarithmic: false, series };
    Plot { title: title.to_owned(), panels: vec![panel] }
}
