//! The systematic encoder of a matrix.

use super::Matrix;
use std::ops::BitXorAssign;

/// The matrix, reduced from its last column backwards. So the parity bits stand as late in the codeword
/// as they can, and each is a sum of message bits that come before it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Generator {
    /// The message's positions, rising.
    pub message: Vec<usize>,
    /// The positions of the parity bits, rising.
    pub parity: Vec<usize>,
    /// For each parity bit, its check, 64 columns to a word.
    sums: Vec<Vec<u64>>,
}

fn has(row: &[u64], column: usize) -> bool {
    row[column / 64] >> (column % 64) & 1 == 1
}

impl Generator {
    pub fn new(matrix: &Matrix) -> Self {
        let dense = |check: Vec<usize>| {
            let mut row = vec![0_u64; matrix.columns().div_ceil(64)];
            check.into_iter().for_each(|column| row[column / 64] |= 1 << (column % 64));
            row
        };
        let mut open: Vec<Vec<u64>> = matrix.checks().into_iter().map(dense).collect();
        let (mut message, mut parity, mut sums) = (Vec::new(), Vec::new(), Vec::<Vec<u64>>::new());
        for column in (0..matrix.columns()).rev() {
            let Some(found) = open.iter().rposition(|row| has(row, column)) else {
                message.push(column);
                continue;
            };
            let pivot = open.swap_remove(found);
            for row in open.iter_mut().chain(&mut sums).filter(|row| has(row, column)) {
                row.iter_mut().zip(&pivot[..=column / 64]).for_each(|(word, other)| *word ^= other);
            }
            parity.push(column);
            sums.push(pivot);
        }
        message.reverse();
        parity.reverse();
        sums.reverse();
        Self { message, parity, sums }
    }

    /// Which parity bits the message bit at `position` goes into.
    pub fn column(&self, position: usize) -> Vec<bool> {
        self.sums.iter().map(|sum| has(sum, position)).collect()
    }

    /// The whole codeword of `message`, which is bits or planes.
    pub fn encode<T: Copy + Default + BitXorAssign>(&self, message: &[T]) -> Vec<T> {
        let mut word = vec![T::default(); self.message.len() + self.parity.len()];
        self.message.iter().zip(message).for_each(|(&position, &bit)| word[position] = bit);
        for (&position, sum) in self.parity.iter().zip(&self.sums) {
            let mut total = T::default();
            for (bits, mut ones) in word.chunks(64).zip(sum.iter().copied()) {
                while ones != 0 {
                    total ^= bits[ones.trailing_zeros() as usize];
                    ones &= ones - 1;
                }
            }
            word[position] = total;
        }
        word
    }
}
