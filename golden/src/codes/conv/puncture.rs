//! Which coded bits are sent.

use crate::{Error, Result};
use chipwright_base::text;
use std::fmt;

/// The longest period of a pattern, in steps.
const MAX_PERIOD: usize = 64;

/// The patterns of IEEE 802.11, which belong to its generators.
const WIFI_GENERATORS: [usize; 2] = [0o133, 0o171];
const WIFI_RATES: [(&str, &str); 3] =
    [("2/3", "11,10"), ("3/4", "110,101"), ("5/6", "11010,10101")];

/// A puncturing pattern. It starts anew with each frame, and runs on through the tail.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Puncture {
    outputs: usize,
    columns: Vec<u8>,
}

impl Puncture {
    /// Reads a row of 0/1 for each generator, `none`, or a rate that has a standard pattern.
    pub(super) fn parse(pattern: &str, generators: &[usize]) -> Result<Self> {
        let (pattern, outputs) = (pattern.trim(), generators.len());
        if pattern.eq_ignore_ascii_case("none") || pattern == format!("1/{outputs}") {
            return Ok(Self::none(outputs));
        }
        if pattern.contains('/') {
            return match WIFI_RATES.iter().find(|(rate, _)| *rate == pattern) {
                Some((_, rows)) if generators == WIFI_GENERATORS => Self::parse(rows, generators),
                _ => Err(Error::input(format!("these generators have no standard rate {pattern}"))
                    .note("2/3, 3/4 and 5/6 name the patterns of Wi-Fi, for 0o133,0o171")
                    .help("give the pattern itself, a row for each generator, such as 110,101")),
            };
        }
        let rows = text::fields(pattern).map(text::bits).collect::<Result<Vec<_>>>()?;
        if rows.len() != outputs || rows.iter().any(|row| row.len() != rows[0].len()) {
            return Err(Error::input(format!("{pattern:?} is not {outputs} rows of one length"))
                .note("a row belongs to a generator, and a column to a step; 1 sends the bit")
                .help("MATLAB's vector [1 1 1 0 0 1] goes column by column: it is 110,101"));
        }
        Self::new(&rows)
    }

    /// The pattern that sends all of two to eight `outputs`.
    pub(super) fn none(outputs: usize) -> Self {
        Self { outputs, columns: vec![u8::MAX >> (8 - outputs)] }
    }

    /// The pattern with a row for each generator, and a column for each step. A 1 sends the bit.
    pub fn new(rows: &[impl AsRef<[u8]>]) -> Result<Self> {
        let rows: Vec<&[u8]> = rows.iter().map(AsRef::as_ref).collect();
        let (outputs, period) = (rows.len(), rows.first().map_or(0, |row| row.len()));
        let fits = |row: &&[u8]| row.len() == period && row.iter().all(|&bit| bit <= 1);
        if !(2..=8).contains(&outputs) || !rows.iter().all(fits) {
            return Err(Error::input("a pattern has 2 to 8 rows of 0 and 1, all of one length"));
        }
        if period > MAX_PERIOD {
            return Err(Error::input(format!("a pattern has at most {MAX_PERIOD} columns")));
        }
        let column = |step: usize| rows.iter().rev().fold(0, |mask, row| mask << 1 | row[step]);
        let mut columns: Vec<u8> = (0..period).map(column).collect();
        if let Some(step) = columns.iter().position(|&mask| mask == 0) {
            return Err(Error::input(format!("column {} sends nothing", step + 1))
                .note("the number of channel bits would not tell how long a frame is"));
        }
        let repeats = |&n: &usize| columns.chunks(n).all(|chunk| chunk == &columns[..n]);
        columns.truncate((1..period).find(repeats).unwrap_or(period));
        let puncture = Self { outputs, columns };
        if period == 0 || puncture.sent(period) <= period {
            return Err(Error::input("this pattern leaves rate 1, which corrects nothing"));
        }
        Ok(puncture)
    }

    /// How many generators it is for.
    pub(super) fn rows(&self) -> usize {
        self.outputs
    }

    /// For each step of a period, bit `j` is set if output `j` is sent.
    pub fn columns(&self) -> &[u8] {
        &self.columns
    }

    /// The outputs sent at `step`, in order.
    pub fn outputs_at(&self, step: usize) -> impl Iterator<Item = usize> + use<> {
        let mask = self.columns[step % self.columns.len()];
        (0..self.outputs).filter(move |output| mask >> output & 1 == 1)
    }

    /// Whether every bit is sent.
    pub fn is_none(&self) -> bool {
        self.sent(self.columns.len()) == self.outputs * self.columns.len()
    }

    /// Channel bits in the first `steps` steps.
    pub fn sent(&self, steps: usize) -> usize {
        let count = |columns: &[u8]| columns.iter().map(|c| c.count_ones() as usize).sum::<usize>();
        let period = self.columns.len();
        steps / period * count(&self.columns) + count(&self.columns[..steps % period])
    }

    /// How many whole steps there are in `values`.
    pub(super) fn whole_steps(&self, values: usize) -> usize {
        self.steps(values + 1) - 1
    }

    /// The fewest steps that send at least `channel_bits`.
    pub fn steps(&self, channel_bits: usize) -> usize {
        let period = self.columns.len();
        let mut steps = channel_bits / self.sent(period) * period;
        while self.sent(steps) < channel_bits {
            steps += 1;
        }
        steps
    }

    /// Message bits and channel bits in a period.
    pub fn rate(&self) -> (usize, usize) {
        (self.columns.len(), self.sent(self.columns.len()))
    }

    /// Spreads channel values over n to a step, with erasures between them.
    pub fn restore<T: Copy + Default>(&self, soft: &[T]) -> Vec<T> {
        if self.is_none() {
            return soft.to_vec();
        }
        let steps = self.steps(soft.len());
        let mut values = vec![T::default(); steps * self.outputs];
        let period = self.columns.len();
        let places = (0..period)
            .flat_map(|step| self.outputs_at(step).map(move |j| step * self.outputs + j));
        let places: Vec<usize> = places.collect();
        for (values, soft) in
            values.chunks_mut(period * self.outputs).zip(soft.chunks(places.len()))
        {
            places.iter().zip(soft).for_each(|(&place, &value)| values[place] = value);
        }
        values
    }
}

impl fmt::Display for Puncture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let row = |j| text::digits(&self.columns.iter().map(|c| c >> j & 1).collect::<Vec<_>>());
        f.write_str(&(0..self.outputs).map(row).collect::<Vec<_>>().join(","))
    }
}
