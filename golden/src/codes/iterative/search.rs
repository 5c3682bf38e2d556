//! The search for interleavers, and the error floor by which they are judged.
//!
//! It uses integers alone, so a seed gives the same table everywhere.

use super::{
    design::{BYTE_CHIPS, MAX_BYTES, MIN_BYTES, SYMBOL_CHIPS, chip},
    interleaver::{Design, VERSION},
};
use crate::Rng;
use rand::{RngCore, SeedableRng};
use rayon::prelude::*;
use std::collections::BTreeMap;

/// The seed of the table in use.
pub const SEED: u64 = 1;
/// Designs that are tried for each length, and swaps that are tried on each one's dither.
const CANDIDATES: usize = 12;
const SWAPS: usize = 1500;
/// How strongly the accumulator ties chips that are 1, 2, 3 and 4 apart.
const TIES: [u32; 4] = [8, 4, 2, 1];

/// Searches every length, and writes the table.
pub fn table(seed: u64) -> String {
    let line = |bytes| format!("{}\n", best(bytes, seed));
    let lines: String = (MIN_BYTES..=MAX_BYTES).into_par_iter().map(line).collect();
    format!(
        "# The interleavers of oqpsk-iterative, from `chipwright interleavers --seed {seed}`.\n\
         # A line has the payload's bytes, the relative prime, and the dither.\n\
         version {VERSION}\n{lines}"
    )
}

/// Of several well-spread designs, the one whose nearest error event is farthest.
pub(super) fn best(bytes: usize, seed: u64) -> Design {
    let mut rng = Rng::seed_from_u64(seed.wrapping_mul(128).wrapping_add(bytes as u64));
    let nearest = |design: &Design| {
        // Other bytes have the first one's events, shifted. Those that wrap round are inverted.
        let (order, mut least) = (design.order(), usize::MAX);
        events(&order, 2, |distance, _| least = least.min(distance).min(order.len() - distance));
        least
    };
    (0..CANDIDATES).map(|_| climb(bytes, &mut rng)).max_by_key(nearest).expect("a candidate")
}

fn below(count: usize, rng: &mut Rng) -> usize {
    (rng.next_u64() % count as u64) as usize
}

/// A random design, improved by every swap that makes it no more crowded.
fn climb(bytes: usize, rng: &mut Rng) -> Design {
    let prime = loop {
        let odd = below(BYTE_CHIPS * bytes, rng) | 1;
        if (2..=bytes).all(|it| !odd.is_multiple_of(it) || !bytes.is_multiple_of(it)) {
            break odd;
        }
    };
    let mut design = Design { bytes, prime, dither: std::array::from_fn(|index| index) };
    (1..BYTE_CHIPS - 1).for_each(|index| design.dither.swap(index, below(index + 1, rng)));
    let mut least = crowding(&design);
    for _ in 0..SWAPS {
        let (a, b) = (below(BYTE_CHIPS - 1, rng), below(BYTE_CHIPS - 1, rng));
        design.dither.swap(a, b);
        match crowding(&design) {
            cost if cost <= least => least = cost,
            _ => design.dither.swap(a, b),
        }
    }
    design
}

/// Grows when two symbols are neighbours more than once, and most when one is its own. Such short
/// cycles hand a belief back to the symbol that it came from.
fn crowding(design: &Design) -> u32 {
    let from: [usize; BYTE_CHIPS + TIES.len()] = std::array::from_fn(|n| design.byte(n));
    let mut ties = [[0; MAX_BYTES]; 4];
    for n in 0..BYTE_CHIPS {
        for (m, tie) in (n + 1..).zip(TIES) {
            for (a, b) in [(n, m), (m, n)] {
                let wrap = if from[b] < from[a] { design.bytes } else { 0 };
                ties[a % 2 * 2 + b % 2][from[b] + wrap - from[a]] += tie;
            }
        }
    }
    ties.as_flattened().iter().map(|tie| tie * tie).sum::<u32>() + 1000 * (ties[0][0] + ties[3][0])
}

/// A random interleaver of `bytes`, to compare with.
pub fn random(bytes: usize, seed: u64) -> Vec<u16> {
    let mut rng = Rng::seed_from_u64(seed);
    let mut order: Vec<u16> = (0..(BYTE_CHIPS * bytes) as u16).collect();
    (1..order.len()).for_each(|index| order.swap(index, below(index + 1, &mut rng)));
    order
}

/// At each distance, how many codewords differ from the one sent in one or two symbols, on average.
/// The nearest of them make the error floor.
pub fn spectrum(order: &[u16]) -> Vec<f64> {
    let mut counts = vec![0u64; order.len() + 1];
    events(order, order.len() / SYMBOL_CHIPS, |distance, share| counts[distance] += share);
    counts.into_iter().map(|count| count as f64 / 256.0).collect()
}

/// Visits the events of one or two wrong symbols that begin among the first `symbols`. Each has its
/// distance, and the 256ths of all messages for which it exists.
fn events(order: &[u16], symbols: usize, mut visit: impl FnMut(usize, u64)) {
    let mut differences = BTreeMap::new();
    for (a, b) in (0..256).map(|pair| (pair / 16, pair % 16)).filter(|(a, b)| a != b) {
        let mask = (0..SYMBOL_CHIPS).map(|place| (chip(a, place) ^ chip(b, place)) << place);
        *differences.entry(mask.sum::<usize>()).or_insert(0) += 1;
    }
    let mut sent = vec![0; order.len()];
    order.iter().enumerate().for_each(|(n, &from)| sent[usize::from(from)] = n);
    for first in 0..symbols {
        for second in first + 1..=order.len() / SYMBOL_CHIPS {
            // One past the last symbol stands for none.
            let chips = |symbol: usize| symbol * SYMBOL_CHIPS..(symbol + 1) * SYMBOL_CHIPS;
            let mut chips: Vec<usize> =
                chips(first).chain(chips(second)).filter(|&it| it < order.len()).collect();
            chips.sort_by_key(|&it| sent[it]);
            // The chips cut the frame into stretches, each of which an event inverts or leaves alone.
            let start = |index: usize| chips.get(index).map_or(order.len(), |&it| sent[it]);
            let mut lengths = [[0; 256]; 8];
            for (group, sums) in lengths.iter_mut().enumerate() {
                for set in 1..256usize {
                    let index = 8 * group + set.trailing_zeros() as usize;
                    sums[set] = sums[set & (set - 1)] + start(index + 1) - start(index);
                }
            }
            let inverted = |symbol: usize| -> Vec<(u64, u64)> {
                let own =
                    || chips.iter().enumerate().filter(|(_, it)| **it / SYMBOL_CHIPS == symbol);
                let stretches = |mask: usize| {
                    let flips = own().filter(|(_, it)| mask >> (**it % SYMBOL_CHIPS) & 1 == 1);
                    flips.fold(0, |set, (index, _)| set ^ u64::MAX << index)
                };
                differences.iter().map(|(&mask, &share)| (stretches(mask), share)).collect()
            };
            let others = if chips.len() > SYMBOL_CHIPS { inverted(second) } else { vec![(0, 16)] };
            for (a, share) in inverted(first) {
                for &(b, other_share) in &others {
                    let sets = (a ^ b).to_le_bytes();
                    let length = |group: usize| lengths[group][usize::from(sets[group])];
                    visit((0..8).map(length).fold(0, usize::wrapping_add), share * other_share);
                }
            }
        }
    }
}
