//! Distance spectra, from which union bounds follow.

/// The ways in which a frame can go wrong at one Hamming distance from what was sent.
///
/// Both figures are means over the messages.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Term {
    /// Channel bits in which the two codewords differ.
    pub distance: usize,
    /// How many such error events a frame has.
    pub events: f64,
    /// The wrong message bits of all those events together.
    pub bit_errors: f64,
}

/// Drops the distances without events from a list of `(events, bit_errors)` by distance, and
/// multiplies the rest by `scale`.
pub(crate) fn terms(by_distance: &[(f64, f64)], scale: f64) -> Vec<Term> {
    let found = by_distance.iter().enumerate().filter(|(_, (events, _))| *events > 0.0);
    found
        .map(|(distance, (events, bit_errors))| Term {
            distance,
            events: events * scale,
            bit_errors: bit_errors * scale,
        })
        .collect()
}
