//! Ordered-statistics decoding: Fossorier and Lin's search around the most reliable bits.

use super::Spec;

/// A word of up to 1,024 bits.
type Word = [u64; 16];

fn bit(word: &Word, index: usize) -> bool {
    word[index / 64] >> (index % 64) & 1 == 1
}

fn pack(ones: impl Iterator<Item = usize>) -> Word {
    let mut word = Word::default();
    ones.for_each(|index| word[index / 64] |= 1 << (index % 64));
    word
}

fn sum(a: &Word, b: &Word) -> Word {
    std::array::from_fn(|i| a[i] ^ b[i])
}

/// The likeliest codeword that differs from the received bits in at most `order` of the most
/// reliable independent positions. Returns the indices in which it differs.
pub(super) fn errors(spec: &Spec, soft: &[f32], order: usize) -> Vec<usize> {
    let (n, info) = (spec.n(), spec.info());
    // From here on, position 0 is the most reliable.
    let mut index_at: Vec<usize> = (0..n).collect();
    index_at.sort_by(|&a, &b| soft[b].abs().total_cmp(&soft[a].abs()));
    let mut position_of = vec![0; n];
    index_at.iter().enumerate().for_each(|(position, &index)| position_of[index] = position);

    let taps = || (0..=n - info).filter(|&tap| spec.generator()[tap] == 1);
    let shifted = |shift: usize| pack(taps().map(|tap| position_of[shift + tap]));
    let mut rows: Vec<Word> = (0..info).map(shifted).collect();
    let pivots = reduce(&mut rows, n);

    let mut difference = pack((0..n).filter(|&position| soft[index_at[position]] < 0.0));
    for (row, &pivot) in rows.iter().zip(&pivots) {
        if bit(&difference, pivot) {
            difference = sum(&difference, row);
        }
    }
    let weights: Vec<f32> = index_at.iter().map(|&index| soft[index].abs()).collect();
    let mut search = Search {
        flips: rows.into_iter().zip(pivots).rev().map(|(row, at)| (row, weights[at])).collect(),
        costs: weights.chunks(8).map(byte_costs).collect(),
        best: difference,
        least: f32::INFINITY,
    };
    search.visit(&difference, 0.0, 0, order);
    (0..n).filter(|&position| bit(&search.best, position)).map(|at| index_at[at]).collect()
}

/// Gauss-Jordan elimination. Returns the position that each row alone has.
fn reduce(rows: &mut [Word], n: usize) -> Vec<usize> {
    let mut pivots = Vec::with_capacity(rows.len());
    for position in 0..n {
        let done = pivots.len();
        let Some(found) = (done..rows.len()).find(|&row| bit(&rows[row], position)) else {
            continue;
        };
        rows.swap(done, found);
        let pivot = rows[done];
        rows.iter_mut().filter(|row| bit(row, position)).for_each(|row| *row = sum(row, &pivot));
        rows[done] = pivot;
        pivots.push(position);
    }
    pivots
}

/// The total weight of each subset of up to eight positions.
fn byte_costs(weights: &[f32]) -> [f32; 256] {
    let mut costs = [0.0; 256];
    for set in 1..1_usize << weights.len() {
        costs[set] = costs[set & (set - 1)] + weights[set.trailing_zeros() as usize];
    }
    costs
}

struct Search {
    /// Each row with the weight of its pivot, lightest first.
    flips: Vec<(Word, f32)>,
    costs: Vec<[f32; 256]>,
    best: Word,
    least: f32,
}

impl Search {
    /// Tries `difference`, whose pivots weigh `spent`, and up to `more` flips from `first` on.
    fn visit(&mut self, difference: &Word, spent: f32, first: usize, more: usize) {
        let mut cost = 0.0;
        for (limb, tables) in difference.iter().zip(self.costs.chunks(8)) {
            let bytes = tables.iter().zip(limb.to_le_bytes());
            cost += bytes.map(|(table, byte)| table[usize::from(byte)]).sum::<f32>();
            if cost >= self.least {
                break;
            }
        }
        if cost < self.least {
            (self.best, self.least) = (*difference, cost);
        }
        for next in (first..self.flips.len()).take_while(|_| more > 0) {
            let (row, weight) = &self.flips[next];
            if spent + weight >= self.least {
                break;
            }
            self.visit(&sum(difference, row), spent + weight, next + 1, more - 1);
        }
    }
}
