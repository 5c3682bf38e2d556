//! Exact MAP decoding in floating point.
//!
//! A belief is P(0) - P(1), which is tanh of half the log-likelihood ratio. The belief in an XOR is
//! then a product, and no pass needs a logarithm.

use super::{
    design::{SIDES, SYMBOL_CHIPS, chip},
    schedule::{Passes, Progress, each, likeliest},
};

/// The strongest belief that the despreader takes. With [`UNIT`], it keeps a product of 32 chances
/// within the normal range of `f32`.
const STRONGEST: f32 = 0.99;
const UNIT: f32 = 1e27;
/// The strongest belief in a received chip. Below 1, it keeps the recursions from dividing by zero.
const CLEAREST: f32 = 0.9999;
/// e^8: the odds that the model's `SURE` stands for.
const SURE_ODDS: f32 = 2981.0;
/// The noise is taken to have at least this variance. Frames in less decode anyway.
const LEAST_VARIANCE: f32 = 0.5;

pub(super) struct Float<const L: usize> {
    pub channel: Vec<[f32; L]>,
    /// The latest pass's extrinsic beliefs, in the spreader's order.
    pub exchange: Vec<[f32; L]>,
    /// For each chip, the belief in the state before it, and its own prior.
    forward: Vec<[[f32; L]; 2]>,
}

impl<const L: usize> Float<L> {
    pub fn of_beliefs(channel: Vec<[f32; L]>) -> Self {
        let chips = channel.len();
        Self { channel, exchange: vec![[0.0; L]; chips], forward: vec![[[0.0; L]; 2]; chips] }
    }
}

/// Two independent beliefs in one bit, as one.
#[inline(always)]
fn both(a: f32, b: f32) -> f32 {
    (a + b) / (1.0 + a * b)
}

#[inline(always)]
fn limited(value: f32, most: f32) -> f32 {
    let value = if value < most { value } else { most };
    if value > -most { value } else { -most }
}

/// Lambert's continued fraction: within 1e-4 of tanh, and several times quicker.
#[inline(always)]
fn tanh(x: f32) -> f32 {
    let x = limited(x, 4.9);
    let s = x * x;
    x * (135_135.0 + s * (17_325.0 + s * (378.0 + s)))
        / (135_135.0 + s * (62_370.0 + s * (3150.0 + s * 28.0)))
}

impl<const L: usize> Passes<L> for Float<L> {
    type Soft = f32;

    /// The noise's variance is the frame's power, less that of clean chips.
    fn new(soft: &[[f32; L]]) -> Self {
        let add = |sum: [f32; L], row: &[f32; L]| each(|l| sum[l] + limited(row[l], 8.0).powi(2));
        let energy = soft.iter().fold([0.0; L], add);
        let gain = energy.map(|sum| 1.0 / (sum / soft.len() as f32 - 1.0).max(LEAST_VARIANCE));
        let belief = |row: &[f32; L]| each(|l| limited(tanh(row[l] * gain[l]), CLEAREST));
        Self::of_beliefs(soft.iter().map(belief).collect())
    }

    #[inline(always)]
    fn inner(&mut self, order: &[u16]) {
        let mut state = [1.0; L];
        for ((&from, seen), kept) in order.iter().zip(&self.channel).zip(&mut self.forward) {
            let (prior, seen) = (self.exchange[usize::from(from)], *seen);
            *kept = [state, prior];
            state = each(|l| both(seen[l], state[l] * prior[l]));
        }
        let mut later = [0.0; L];
        for ((&from, seen), kept) in order.iter().zip(&self.channel).zip(&self.forward).rev() {
            let ([before, prior], seen) = (*kept, *seen);
            let after: [f32; L] = each(|l| both(seen[l], later[l]));
            self.exchange[usize::from(from)] = each(|l| before[l] * after[l]);
            later = each(|l| after[l] * prior[l]);
        }
    }

    #[inline(always)]
    fn outer(&mut self, symbols: &mut [[u8; L]]) -> Progress<L> {
        let (mut doubt, mut total) = ([0u32; L], [0.0; L]);
        let mut chances = [[[0.0; L]; 2]; SYMBOL_CHIPS];
        for (chips, decided) in self.exchange.chunks_exact_mut(SYMBOL_CHIPS).zip(symbols) {
            for (chance, belief) in chances.iter_mut().zip(&*chips) {
                let belief: [f32; L] = each(|l| limited(belief[l], STRONGEST));
                *chance = [each(|l| 1.0 + belief[l]), each(|l| 1.0 - belief[l])];
            }
            // Symbols 8 apart share their even chips.
            let mut metrics = [[0.0; L]; 16];
            for symbol in 0..8 {
                let (mut even, mut odd, mut inverted) = ([UNIT; L], [1.0; L], [1.0; L]);
                for (pair, [first, second]) in chances.as_chunks().0.iter().enumerate() {
                    let (a, b) = (chip(symbol, 2 * pair) & 1, chip(symbol, 2 * pair + 1) & 1);
                    even = each(|l| even[l] * first[a][l]);
                    odd = each(|l| odd[l] * second[b][l]);
                    inverted = each(|l| inverted[l] * second[b ^ 1][l]);
                }
                metrics[symbol] = each(|l| even[l] * odd[l]);
                metrics[symbol + 8] = each(|l| even[l] * inverted[l]);
            }
            *decided = likeliest(&metrics);
            for ((belief, chance), sides) in chips.iter_mut().zip(&chances).zip(&SIDES) {
                let (mut zero, mut one) = ([0.0; L], [0.0; L]);
                for index in 0..8 {
                    zero = each(|l| zero[l] + metrics[sides[index] & 15][l]);
                    one = each(|l| one[l] + metrics[sides[index + 8] & 15][l]);
                }
                let open =
                    |l: usize| (zero[l] < one[l] * SURE_ODDS) & (one[l] < zero[l] * SURE_ODDS);
                doubt = each(|l| doubt[l] | u32::from(open(l)));
                // Weighing each side by the other's chance takes the chip's own prior out.
                let zero: [f32; L] = each(|l| zero[l] * chance[1][l]);
                let one: [f32; L] = each(|l| one[l] * chance[0][l]);
                let extrinsic: [f32; L] = each(|l| (zero[l] - one[l]) / (zero[l] + one[l]));
                total = each(|l| total[l] + extrinsic[l].abs());
                *belief = extrinsic;
            }
        }
        Progress { sure: doubt.map(|it| it == 0), total: total.map(|sum: f32| (16.0 * sum) as u32) }
    }
}
