//! Layered offset min-sum, as the core does it.

use super::{Spec, totals::Totals};

/// Decodes `totals`, one for each column.
pub(super) fn decode(spec: &Spec, mut totals: Vec<i32>) -> Totals {
    let (top, offset) = (spec.largest_magnitude() as i32, spec.offset() as i32);
    let is_odd =
        |check: &[usize], totals: &[i32]| check.iter().fold(0, |odd, &bit| odd ^ totals[bit]) < 0;
    let mut messages = vec![0; spec.matrix().ones()];
    let (mut iterations, mut stopped) = (0, false);
    while iterations < spec.iterations() && !stopped {
        iterations += 1;
        let (mut rest, mut quiet) = (&mut messages[..], true);
        for check in spec.checks.iter() {
            let (messages, later) = rest.split_at_mut(check.len());
            rest = later;
            quiet &= !is_odd(check, &totals);
            let (mut least, mut second, mut signs) = (top, top, 0);
            for (&bit, message) in check.iter().zip(&*messages) {
                let own = totals[bit] - message;
                (least, second) = (least.min(own.abs()), second.min(least.max(own.abs())));
                signs ^= own;
            }
            for (&bit, message) in check.iter().zip(messages) {
                let own = totals[bit] - *message;
                let size = (if own.abs() == least { second } else { least } - offset).max(0);
                *message = if signs ^ own < 0 { -size } else { size };
                quiet &= (own + *message < 0) == (totals[bit] < 0);
                totals[bit] = own + *message;
            }
        }
        stopped = quiet && spec.early_stop();
    }
    let failed = spec.checks.iter().any(|check| is_odd(check, &totals));
    Totals { word: crate::codes::uncoded::signs(&totals), iterations, stopped, failed }
}
