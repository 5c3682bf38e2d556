//! Reports as text for a terminal.

use super::{Conditions, Point};
use crate::{Curve, Metric};

/// What stands above a curve's rows.
pub fn heading(curve: &Curve) -> String {
    heading_with(curve, &Conditions::default())
}

/// The same, with what the curve met on the air.
pub fn heading_with(curve: &Curve, conditions: &Conditions) -> String {
    let Curve { channel, frame_bits, chips, .. } = curve;
    let on_air = conditions.describe(curve).map(|words| format!("\n{words}")).unwrap_or_default();
    format!(
        "{}, {channel}, {frame_bits} bits in {chips} chips{on_air}\n{:>7} {:>7} {:>11} {:>9} {:>10} {:>9} {:19} {:>9} {:19} {:>7}",
        curve.label(),
        "Eb/N0",
        "Es/N0",
        "frames",
        "wrong",
        "wrong bits",
        "FER",
        " 95% interval",
        "BER",
        " 95% interval",
        "seconds"
    )
}

/// One point. A rate with no errors is shown as its upper bound.
pub fn row(point: &Point) -> String {
    let Point { ebn0_db, esn0_db, counts, seconds, .. } = point;
    let [fer, ber] = [Metric::Fer, Metric::Ber].map(|metric| {
        let estimate = point.estimate(metric);
        if counts.frame_errors == 0 {
            return format!("{:>9} {:19}", format!("<{:.2e}", estimate.high), " upper bound");
        }
        format!(
            "{:9.2e} {:19}",
            estimate.rate,
            format!(" {:.2e}..{:.2e}", estimate.low, estimate.high)
        )
    });
    let (frames, wrong, bits) = (counts.frames, counts.frame_errors, counts.bit_errors);
    format!("{ebn0_db:7.2} {esn0_db:7.2} {frames:11} {wrong:9} {bits:10} {fer} {ber} {seconds:7.2}")
}
