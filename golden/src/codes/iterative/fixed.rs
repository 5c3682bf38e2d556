//! Log-MAP decoding in fixed point, bit for bit as the core does it.
//!
//! The backward recursion runs over a byte's chips at a time. It starts from what the next window
//! found in the iteration before, so the core can run it beside the forward one.

use super::{
    design::*,
    schedule::{Passes, Progress, each, likeliest},
};
use std::sync::LazyLock;

/// [`box_plus`] with signs, by the low six bits of both ratios.
static XOR: LazyLock<[i8; 4096]> = LazyLock::new(|| {
    std::array::from_fn(|index| {
        let [a, b] = [index >> 6, index].map(|bits| (bits as i16) << 10 >> 10);
        (a.signum() * b.signum() * box_plus(a.abs(), b.abs())) as i8
    })
});

pub(super) struct Fixed<const L: usize> {
    channel: Vec<[i16; L]>,
    /// The latest pass's extrinsic ratios, in the spreader's order.
    exchange: Vec<[i16; L]>,
    /// What each window tells the one before it.
    borders: Vec<[i16; L]>,
}

#[inline(always)]
fn xor<const L: usize>(table: &[i8; 4096], a: [i16; L], b: [i16; L]) -> [i16; L] {
    let index: [i16; L] = each(|l| a[l] << 6 | b[l] & 63);
    each(|l| table[index[l] as usize & 4095].into())
}

#[inline(always)]
fn add<const L: usize>(a: [i16; L], b: [i16; L]) -> [i16; L] {
    each(|l| a[l].wrapping_add(b[l]).clamp(-TOP, TOP))
}

/// The logarithm of a sum, from those of its terms.
#[inline(always)]
fn max_star<const L: usize>(a: [i16; L], b: [i16; L]) -> [i16; L] {
    let apart: [i16; L] = each(|l| a[l].wrapping_sub(b[l]).wrapping_abs());
    let mut sum: [i16; L] = each(|l| a[l].max(b[l]));
    // Comparisons vectorise, and a look-up does not. The table ends in zero.
    for entry in 1..JACOBIAN.len() {
        let (edge, drop) = (4 * entry as i16, JACOBIAN[entry - 1] - JACOBIAN[entry]);
        sum = each(|l| sum[l].wrapping_add(if apart[l] < edge { drop } else { 0 }));
    }
    sum
}

#[inline(always)]
fn tree<const L: usize>(metrics: &[[i16; L]; 16], leaves: &[usize]) -> [i16; L] {
    let leaf = |index: usize| metrics[leaves[index] & 15];
    let left = max_star(max_star(leaf(0), leaf(1)), max_star(leaf(2), leaf(3)));
    max_star(left, max_star(max_star(leaf(4), leaf(5)), max_star(leaf(6), leaf(7))))
}

impl<const L: usize> Passes<L> for Fixed<L> {
    type Soft = i8;

    fn new(soft: &[[i8; L]]) -> Self {
        let bytes = soft.len() / BYTE_CHIPS;
        Self {
            channel: soft.iter().map(|row| row.map(|chip| GAIN * i16::from(chip))).collect(),
            exchange: vec![[0; L]; soft.len()],
            borders: vec![[0; L]; bytes + 1],
        }
    }

    #[inline(always)]
    fn inner(&mut self, order: &[u16]) {
        let (table, mut state, mut forward) = (&*XOR, [TOP; L], [[[0; L]; 2]; BYTE_CHIPS]);
        let windows = order.chunks_exact(BYTE_CHIPS).zip(self.channel.chunks_exact(BYTE_CHIPS));
        for (window, (order, channel)) in windows.enumerate() {
            for ((&from, &seen), kept) in order.iter().zip(channel).zip(&mut forward) {
                let prior = self.exchange[usize::from(from)];
                *kept = [state, prior];
                state = add(seen, xor(table, state, prior));
            }
            let mut later = self.borders[window + 1];
            for ((&from, &seen), &[before, prior]) in order.iter().zip(channel).zip(&forward).rev()
            {
                let after = add(seen, later);
                self.exchange[usize::from(from)] = xor(table, before, after);
                later = xor(table, after, prior);
            }
            self.borders[window] = later;
        }
    }

    #[inline(always)]
    fn outer(&mut self, symbols: &mut [[u8; L]]) -> Progress<L> {
        let (mut weakest, mut total) = ([i16::MAX; L], [0u32; L]);
        for (chips, decided) in self.exchange.chunks_exact_mut(SYMBOL_CHIPS).zip(symbols) {
            let mut metrics = [[0i16; L]; 16];
            for (ratio, sides) in chips.iter().zip(&SIDES) {
                for &symbol in &sides[..8] {
                    let sum = metrics[symbol & 15];
                    metrics[symbol & 15] = each(|l| sum[l].wrapping_add(ratio[l]));
                }
            }
            *decided = likeliest(&metrics);
            for (ratio, sides) in chips.iter_mut().zip(&SIDES) {
                let (zero, one) = (tree(&metrics, &sides[..8]), tree(&metrics, &sides[8..]));
                let posterior: [i16; L] = each(|l| zero[l].wrapping_sub(one[l]));
                weakest = each(|l| weakest[l].min(posterior[l].wrapping_abs()));
                let extrinsic = add(posterior, each(|l| ratio[l].wrapping_neg()));
                total = each(|l| total[l].wrapping_add(extrinsic[l].unsigned_abs().into()));
                *ratio = extrinsic;
            }
        }
        Progress { sure: weakest.map(|it| it >= SURE), total }
    }
}
