//! A matrix as text: a base matrix, or MacKay's alist.

use super::{
    Matrix,
    matrix::{Circulant, expanded, size},
};
use crate::{Error, Result};
use chipwright_base::text;

const BASE: &str = "a cell is a shift from 0, shifts joined by +, or -1 or - for no circulant";
const ALIST: &str = "an alist has the numbers of columns and rows, their largest weights, each \
                     column's weight, each row's, and then the lists of both, counted from 1";

fn at_line(line: usize, fault: impl std::fmt::Display) -> Error {
    Error::input(format!("line {line}: {fault}"))
}

/// A whole number, which NumPy and spreadsheets may write as 3.0 or 3.000e+00.
fn whole(field: &str) -> Option<i64> {
    field.parse().ok().filter(|value: &f64| value.fract() == 0.0).map(|value| value as i64)
}

/// For each value of a row, the blank cells before it. A spreadsheet may leave a cell blank for no
/// circulant, and the values after it must not slip into its place.
fn filled(row: &str) -> Vec<usize> {
    let (mut blanks, mut before) = (0, Vec::new());
    for cell in text::uncommented(row).split([',', ';', '\t']) {
        let values = text::fields(cell).count();
        blanks += usize::from(values == 0);
        before.extend(std::iter::repeat_n(blanks, values));
    }
    before
}

/// The shifts in a cell of a base matrix.
fn shifts(cell: &str, z: usize) -> std::result::Result<Vec<usize>, String> {
    let shown = text::excerpt(cell);
    let mut numbers: Vec<i64> = match whole(cell) {
        Some(-1) => Vec::new(),
        None if ["-", "–", "−1"].contains(&cell) => Vec::new(),
        Some(shift) => vec![shift],
        None => {
            Option::from_iter(cell.split('+').map(whole)).ok_or(format!("{shown:?} is no shift"))?
        }
    };
    numbers.sort_unstable();
    if numbers.iter().any(|&shift| !(0..z as i64).contains(&shift)) {
        return Err(format!(
            "{shown:?} is not from 0 to {}, as a shift of this circulant must be",
            z - 1
        ));
    }
    if numbers.windows(2).any(|pair| pair[0] == pair[1]) {
        return Err(format!("{shown:?} has a shift twice"));
    }
    Ok(numbers.into_iter().map(|shift| shift as usize).collect())
}

impl Matrix {
    /// Reads a base matrix. A cell `s` stands for the identity of size `circulant` with its ones moved
    /// `s` places to the right, `-1` or `-` for zeros, and `0+7` for a sum.
    pub fn from_base_matrix(file: &str, circulant: usize) -> Result<Self> {
        crate::config::within("circulant", circulant, 1..=super::MAX_COLUMNS / 2)?;
        let (mut base, mut width, mut ones) = (Vec::new(), None, 0);
        let mut layout = None;
        for (line, row) in text::rows(file) {
            let cells = text::fields(row).count();
            let first = *width.get_or_insert(cells);
            if cells != first {
                let fault = format!("the row has {cells} cells, but the first has {first}");
                return Err(at_line(line, fault).note(BASE));
            }
            if *layout.get_or_insert_with(|| filled(row)) != filled(row) {
                let fault = "the row's blank cells are not where the first row's are";
                return Err(at_line(line, fault).note(BASE));
            }
            let mut circulants = Vec::new();
            for (column, cell) in text::fields(row).enumerate() {
                let shifts =
                    shifts(cell, circulant).map_err(|fault| at_line(line, fault).note(BASE))?;
                circulants.extend(shifts.into_iter().map(|shift| Circulant { column, shift }));
            }
            if circulants.len() == 1 {
                return Err(at_line(
                    line,
                    "the row checks single bits, which could then carry nothing",
                ));
            }
            ones += circulants.len() * circulant;
            base.push(circulants);
            size(cells * circulant, base.len() * circulant, ones)
                .map_err(|error| error.at(format!("line {line}")))?;
        }
        let width = width.ok_or_else(|| Error::input("the file has no rows").note(BASE))?;
        Self::from_checks(width * circulant, &expanded(&base, circulant))
    }

    /// Reads an alist, whose lists may be padded with zeros or not.
    pub fn from_alist(file: &str) -> Result<Self> {
        let fields =
            text::rows(file).flat_map(|(line, row)| text::fields(row).map(move |it| (line, it)));
        let mut numbers = Numbers { fields, line: 1 };
        let (columns, rows) =
            (numbers.next("size", usize::MAX)?, numbers.next("size", usize::MAX)?);
        size(columns, rows, 0).map_err(|error| error.at(format!("line {}", numbers.line)))?;
        let most = [numbers.next("column's weight", rows)?, numbers.next("row's weight", columns)?];
        let mut weights = |count: usize, what: &str, most: usize| -> Result<Vec<usize>> {
            let weights: Vec<usize> =
                Result::from_iter((0..count).map(|_| numbers.next(what, most)))?;
            size(columns, rows, weights.iter().sum())
                .map_err(|error| error.at(format!("line {}", numbers.line)))?;
            Ok(weights)
        };
        let column_weights = weights(columns, "column's weight", most[0])?;
        let row_weights = weights(rows, "row's weight", most[1])?;
        let mut checks = vec![Vec::new(); rows];
        for (column, &weight) in column_weights.iter().enumerate() {
            numbers.list(weight, "row", rows)?.into_iter().for_each(|row| checks[row].push(column));
        }
        for (row, &weight) in row_weights.iter().enumerate() {
            if numbers.list(weight, "column", columns)? != checks[row] {
                let fault = format!("row {}'s list disagrees with the columns' lists", row + 1);
                return Err(at_line(numbers.line, fault).note(ALIST));
            }
        }
        if let Some((line, _)) = numbers.fields.find(|(_, field)| whole(field) != Some(0)) {
            return Err(at_line(line, "the file goes on after the last row's list").note(ALIST));
        }
        Self::from_checks(columns, &checks)
    }

    /// The matrix as an alist, padded with zeros.
    pub fn to_alist(&self) -> String {
        let (mut rows, mut columns) = (self.checks(), vec![Vec::new(); self.columns()]);
        for (row, check) in rows.iter_mut().enumerate() {
            check.sort_unstable();
            check.iter().for_each(|&column| columns[column].push(row));
        }
        let sides = [columns, rows];
        let most = sides.each_ref().map(|lists| lists.iter().map(Vec::len).max().unwrap_or(0));
        let mut lines = vec![sides.iter().map(Vec::len).collect(), most.to_vec()];
        lines.extend(sides.iter().map(|lists| Vec::from_iter(lists.iter().map(Vec::len))));
        for (lists, most) in sides.iter().zip(most) {
            let padded =
                |list: &Vec<usize>| (0..most).map(|i| list.get(i).map_or(0, |at| at + 1)).collect();
            lines.extend(lists.iter().map(padded));
        }
        let line =
            |numbers: &Vec<usize>| Vec::from_iter(numbers.iter().map(usize::to_string)).join(" ");
        lines.iter().map(|numbers| line(numbers) + "\n").collect()
    }
}

/// The numbers of an alist, and the line of the last.
struct Numbers<I> {
    fields: I,
    line: usize,
}

impl<'a, I: Iterator<Item = (usize, &'a str)>> Numbers<I> {
    fn next(&mut self, what: &str, most: usize) -> Result<usize> {
        let ended =
            || at_line(self.line, format!("the file ends where a {what} is due")).note(ALIST);
        let (line, field) = self.fields.next().ok_or_else(ended)?;
        self.line = line;
        let fault = match whole(field).and_then(|number| usize::try_from(number).ok()) {
            Some(number) if number <= most => return Ok(number),
            Some(number) => format!("a {what} is at most {most}, not {number}"),
            None => format!("{:?} is no {what}", text::excerpt(field)),
        };
        Err(at_line(line, fault).note(ALIST))
    }

    /// The next `weight` numbers but zeros, sorted and counted from 0.
    fn list(&mut self, weight: usize, what: &str, most: usize) -> Result<Vec<usize>> {
        let mut list = Vec::new();
        while list.len() < weight {
            list.extend(self.next(what, most)?.checked_sub(1));
        }
        list.sort_unstable();
        match list.windows(2).find(|pair| pair[0] == pair[1]) {
            Some(pair) => {
                Err(at_line(self.line, format!("{what} {} is listed twice", pair[0] + 1))
                    .note(ALIST))
            }
            None => Ok(list),
        }
    }
}
