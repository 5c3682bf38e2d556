//! A parity-check matrix, kept as circulants.

use crate::{Error, Result};
use std::collections::BTreeSet;

/// The most columns of a matrix.
pub const MAX_COLUMNS: usize = 16_384;
/// The most ones in a matrix.
pub const MAX_ONES: usize = 1 << 18;
/// The most ones in a column.
pub const MAX_COLUMN_WEIGHT: usize = 128;

/// A square of the matrix whose row `r` has a one in its column `r + shift`, counted round.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Circulant {
    /// Its place in the base matrix.
    pub column: usize,
    pub shift: usize,
}

/// A parity-check matrix. One with no quasi-cyclic structure has circulants of size 1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Matrix {
    circulant: usize,
    columns: usize,
    pub(super) base: Vec<Vec<Circulant>>,
}

impl Matrix {
    /// The matrix of `columns` whose rows have ones where `checks` say, counted from 0. Rows may
    /// depend on each other. If it is made of circulants, it finds the largest.
    pub fn from_checks(columns: usize, checks: &[Vec<usize>]) -> Result<Self> {
        size(columns, checks.len(), checks.iter().map(Vec::len).sum())?;
        let sets: Vec<BTreeSet<usize>> =
            checks.iter().map(|check| check.iter().copied().collect()).collect();
        let mut weights = vec![0; columns];
        for (row, (set, check)) in (1..).zip(sets.iter().zip(checks)) {
            let fault = if set.len() < check.len() {
                "names a column twice"
            } else if set.last() >= Some(&columns) {
                "names a column that is not there"
            } else if set.len() == 1 {
                "checks a single bit, which could then carry nothing"
            } else {
                set.iter().for_each(|&column| weights[column] += 1);
                continue;
            };
            return Err(Error::input(format!("row {row} of the matrix {fault}")));
        }
        if let Some(heavy) = weights.iter().position(|&weight| weight > MAX_COLUMN_WEIGHT) {
            return Err(Error::input(format!(
                "column {} has {} ones, over the limit of {MAX_COLUMN_WEIGHT}",
                heavy + 1,
                weights[heavy]
            )));
        }
        let is_cyclic = |&z: &usize| {
            let turned = |column: &usize| column - column % z + (column + 1) % z;
            let follows = |pair: &[BTreeSet<usize>]| {
                pair[0].len() == pair[1].len()
                    && pair[0].iter().all(|column| pair[1].contains(&turned(column)))
            };
            columns.is_multiple_of(z)
                && sets.len().is_multiple_of(z)
                && sets.chunks(z).all(|rows| rows.windows(2).all(follows))
        };
        let z = (2..=sets.len()).rev().find(is_cyclic).unwrap_or(1);
        let circulants = |first: &BTreeSet<usize>| {
            first.iter().map(|at| Circulant { column: at / z, shift: at % z }).collect()
        };
        let base: Vec<_> =
            sets.iter().step_by(z).filter(|it| !it.is_empty()).map(circulants).collect();
        if base.is_empty() {
            return Err(Error::input("the matrix has no ones"));
        }
        Ok(Self { circulant: z, columns, base })
    }

    /// The size of its circulants.
    pub fn circulant(&self) -> usize {
        self.circulant
    }

    /// How many columns it has: the length of a codeword, with any bits that are not sent.
    pub fn columns(&self) -> usize {
        self.columns
    }

    /// For each row that has any ones, their columns.
    pub fn checks(&self) -> Vec<Vec<usize>> {
        expanded(&self.base, self.circulant)
    }

    /// How many ones it has.
    pub fn ones(&self) -> usize {
        self.circulant * self.base.iter().map(Vec::len).sum::<usize>()
    }

    /// The most ones in a column.
    pub(super) fn heaviest_column(&self) -> usize {
        let mut weights = vec![0; self.columns / self.circulant];
        self.base.iter().flatten().for_each(|it| weights[it.column] += 1);
        weights.into_iter().max().unwrap_or(0)
    }
}

/// The rows that circulants of size `z` stand for.
pub(super) fn expanded(base: &[Vec<Circulant>], z: usize) -> Vec<Vec<usize>> {
    let row = |circulants: &[Circulant], r: usize| {
        circulants.iter().map(|it| it.column * z + (r + it.shift) % z).collect()
    };
    base.iter().flat_map(|circulants| (0..z).map(move |r| row(circulants, r))).collect()
}

/// Refuses a matrix that is too large, or lies on its side.
pub(super) fn size(columns: usize, rows: usize, ones: usize) -> Result<()> {
    if columns > MAX_COLUMNS {
        Err(Error::input(format!(
            "the matrix has {columns} columns, over the limit of {MAX_COLUMNS}"
        )))
    } else if ones > MAX_ONES {
        Err(Error::input(format!("the matrix has over {MAX_ONES} ones, which is the limit")))
    } else if rows >= columns {
        Err(Error::input(format!("the matrix has {rows} rows and only {columns} columns"))
            .help("a row is a check and a column a bit: it may need transposing"))
    } else {
        Ok(())
    }
}
