//! The three ways to choose the frozen positions.

use super::sequence::RELIABILITY;
use crate::{Error, Result};
use std::f64::consts::PI;

/// The positions in 5G's order, least reliable first. Beyond its 1,024 they follow their polarisation
/// weights, of He et al., "β-expansion: A Theoretical Framework for Fast and Recursive Construction of
/// Polar Codes".
pub(super) fn standard(n: usize) -> Vec<usize> {
    if n <= RELIABILITY.len() {
        return RELIABILITY.iter().map(|&position| position.into()).filter(|&at| at < n).collect();
    }
    let weight = |at: usize| {
        (0..n.ilog2())
            .filter(|bit| at >> bit & 1 == 1)
            .map(|bit| libm::exp2(f64::from(bit) / 4.0))
            .sum()
    };
    rising(&Vec::from_iter((0..n).map(weight)))
}

/// The same order for BPSK in Gaussian noise at Es/N0 `esn0`, a ratio.
pub(super) fn gaussian(n: usize, esn0: f64) -> Vec<usize> {
    rising(&mean_likelihoods(n, esn0))
}

fn rising(scores: &[f64]) -> Vec<usize> {
    let mut order: Vec<usize> = (0..scores.len()).collect();
    order.sort_by(|&a, &b| scores[a].total_cmp(&scores[b]));
    order
}

/// Freezes all but the last `free` positions of `order`.
pub(super) fn freeze_first(order: impl Iterator<Item = usize>, n: usize, free: usize) -> Vec<bool> {
    let mut frozen = vec![false; n];
    order.take(n - free).for_each(|position| frozen[position] = true);
    frozen
}

/// Each position's mean log-likelihood ratio, if all are Gaussian with twice that as variance.
pub(super) fn mean_likelihoods(n: usize, esn0: f64) -> Vec<f64> {
    let mut means = vec![4.0 * esn0];
    while means.len() < n {
        means = means.iter().flat_map(|&mean| [mean_of_parity(mean), 2.0 * mean]).collect();
    }
    means
}

/// The mean for the XOR of two bits of mean `mean`: 1 - phi is squared.
fn mean_of_parity(mean: f64) -> f64 {
    if mean < 1e-3 {
        return mean * mean * (1.0 - mean) / 2.0;
    }
    let ln = ln_phi(mean);
    let wanted = ln + (2.0 - ln.exp()).ln();
    let (mut low, mut high) = (1e-8, mean);
    for _ in 0..40 {
        let middle = f64::sqrt(low * high);
        *(if ln_phi(middle) > wanted { &mut low } else { &mut high }) = middle;
    }
    high
}

/// The logarithm of phi = 1 - E[tanh(L / 2)], by the trapezoid rule.
///
/// Completing the square takes out a factor exp(-mean / 4), so that nothing underflows. The usual
/// curve fits exceed 1 for small means, which misorders the positions of long codes.
fn ln_phi(mean: f64) -> f64 {
    let step = (mean / 2.0).sqrt().min(0.8);
    let term = |l: f64| (-l * l / (4.0 * mean)).exp() / (l / 2.0).cosh();
    let sum = 1.0 + 2.0 * (1..56).map(|i| term(f64::from(i) * step)).sum::<f64>();
    (sum * step / (4.0 * PI * mean).sqrt()).ln() - mean / 4.0
}

/// What a list of frozen positions holds.
pub(super) const LISTING: &str = "lists the frozen positions, counted from 0, in any order";

/// Freezes `positions`, or gives the index of the first that is at fault, and its fault.
pub(super) fn marked(
    positions: &[usize],
    n: usize,
) -> std::result::Result<Vec<bool>, (usize, String)> {
    let mut frozen = vec![false; n];
    for (index, &position) in positions.iter().enumerate() {
        match frozen.get(position) {
            None => return Err((index, format!("is beyond {}, the last of `n` {n}", n - 1))),
            Some(true) => return Err((index, "is listed twice".to_owned())),
            Some(false) => frozen[position] = true,
        }
    }
    Ok(frozen)
}

/// Freezes `positions`. `free` is how many must be left, if the user has said.
pub(super) fn listed(positions: &[usize], n: usize, free: Option<usize>) -> Result<Vec<bool>> {
    let frozen = marked(positions, n)
        .map_err(|(index, fault)| Error::input(format!("position {} {fault}", positions[index])))?;
    let (count, format) = (positions.len(), format!("`frozen` {LISTING}"));
    match free {
        _ if count == n => Err(Error::input(format!("all {n} positions are frozen"))
            .help("if this is a reliability order, keep only its least reliable positions")),
        None if count == 0 => Err(Error::input("no position is listed")
            .help("give `info` too, if you mean a code with nothing frozen")),
        Some(free) if count + free != n => {
            let error = Error::input(format!(
                "{count} positions are listed, but `n` {n} with {free} message and CRC bits freezes {}",
                n - free
            ));
            let swapped = "these may be the free positions: list the others";
            Err(if count == free { error.help(swapped) } else { error.note(format) })
        }
        _ => Ok(frozen),
    }
}
