//! The iterations, and when they stop. Both engines follow the same rule.

use super::{Spec, design::SYMBOL_CHIPS};
use crate::{bits, codes::lanes::Simd};

/// A decoded frame, and the work that it took.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Outcome {
    /// The message.
    pub bits: Vec<u8>,
    /// How many times both passes ran.
    pub iterations: usize,
    /// The decoder stopped with a chip still in doubt.
    pub failed: bool,
}

/// What an outer pass found in `L` frames.
pub(super) struct Progress<const L: usize> {
    /// Whether no chip is in doubt.
    pub sure: [bool; L],
    /// The sum of the extrinsic magnitudes, which stands in for their mutual information.
    pub total: [u32; L],
}

/// The two soft-in soft-out blocks, on `L` frames side by side.
pub(super) trait Passes<const L: usize> {
    type Soft: Copy;

    fn new(soft: &[[Self::Soft; L]]) -> Self;

    /// The accumulator's pass. Chip `n` on the air accumulates spread chip `order[n]`.
    fn inner(&mut self, order: &[u16]);

    /// The despreader's pass. It also decides each symbol.
    fn outer(&mut self, symbols: &mut [[u8; L]]) -> Progress<L>;
}

/// Iterates until every frame has stopped. A frame's outcome does not depend on the others.
pub(super) fn run<const L: usize, P: Passes<L>>(
    simd: Simd,
    soft: &[[P::Soft; L]],
    order: &[u16],
    spec: &Spec,
) -> [Outcome; L] {
    let (mut passes, mut symbols) = (P::new(soft), vec![[0; L]; soft.len() / SYMBOL_CHIPS]);
    let (mut outcomes, mut record, mut strikes) = ([const { None }; L], [0; L], [0; L]);
    for iterations in 1..=spec.iterations() {
        let Progress { sure, total } = simd.vectorise(
            #[inline(always)]
            || {
                passes.inner(order);
                passes.outer(&mut symbols)
            },
        );
        for (lane, outcome) in outcomes.iter_mut().enumerate().filter(|(_, it)| it.is_none()) {
            strikes[lane] += usize::from(total[lane] <= record[lane]);
            record[lane] = total[lane].max(record[lane]);
            if sure[lane] || strikes[lane] == spec.patience() || iterations == spec.iterations() {
                let bits = symbols.iter().flat_map(|it| bits::unpack(it[lane].into(), 4)).collect();
                *outcome = Some(Outcome { bits, iterations, failed: !sure[lane] });
            }
        }
        if outcomes.iter().all(Option::is_some) {
            break;
        }
    }
    outcomes.map(Option::unwrap_or_default)
}

/// A value for each lane, in a loop that the compiler vectorises.
#[inline(always)]
pub(super) fn each<const L: usize, T: Copy + Default>(value: impl Fn(usize) -> T) -> [T; L] {
    let mut row = [T::default(); L];
    for (lane, slot) in row.iter_mut().enumerate() {
        *slot = value(lane);
    }
    row
}

/// The likeliest symbol. Of equals, the first in the order 0, 8, 1, 9 and so on wins.
#[inline(always)]
pub(super) fn likeliest<const L: usize, T: Copy + Default + PartialOrd>(
    metrics: &[[T; L]; 16],
) -> [u8; L] {
    let (mut best, mut winner) = (metrics[0], [0; L]);
    for turn in 1..16u8 {
        let symbol = turn / 2 + turn % 2 * 8;
        let metric = metrics[usize::from(symbol)];
        winner = each(|l| if metric[l] > best[l] { symbol } else { winner[l] });
        best = each(|l| if metric[l] > best[l] { metric[l] } else { best[l] });
    }
    winner
}
