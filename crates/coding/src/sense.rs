//! Whether text is hard bits or soft values, when `--input` does not say.
//!
//! A negative number shows soft values, and a group such as `0110` shows bits. A row that shows
//! neither is read as its neighbours are. If no row shows, the input is refused, unless it can only
//! be the soft values of zeros.

use crate::table::{self, at_line};
use chipwright_base::{Error, Result, notice, text};
use chipwright_golden::Code;

/// The most values that wait for a row that shows what they are.
const MAX_WAITING: usize = 1 << 20;
/// The most digits of a soft value that is a whole number: 16 bits need five.
const MAX_DIGITS: usize = 5;

/// The values of a frame.
pub enum Values {
    Hard(Vec<u8>),
    Soft(Vec<f32>),
}

/// A row, in each way that it can be read.
struct Row {
    number: usize,
    bits: Option<Vec<u8>>,
    soft: Vec<f32>,
}

#[derive(Clone, Copy, PartialEq)]
enum Shown {
    Hard,
    Soft,
}

pub struct Sense<'a> {
    code: &'a dyn Code,
    live: bool,
    shown: Option<Shown>,
    waiting: Vec<Row>,
    waiting_values: usize,
}

impl<'a> Sense<'a> {
    /// If it is `live`, no row waits for a later one.
    pub fn new(code: &'a dyn Code, live: bool) -> Self {
        Self { code, live, shown: None, waiting: Vec::new(), waiting_values: 0 }
    }

    /// Takes a row, and returns those that can now be read, with their lines' numbers.
    pub fn push(&mut self, number: usize, line: &str) -> Result<Vec<(usize, Values)>> {
        let bits = text::bits(line).ok();
        let (soft, shown) = if bits.as_ref().is_some_and(|bits| self.shows_bits(line, bits.len())) {
            (Vec::new(), Some(Shown::Hard))
        } else {
            let soft = text::numbers(line).map_err(|error| table::suggest(error, line));
            let signed = text::fields(line).any(|field| field.starts_with(['+', '-', '\u{2212}']));
            (soft.map_err(at_line(number))?, signed.then_some(Shown::Soft))
        };
        self.shown = shown.or(self.shown);
        self.waiting_values += soft.len();
        self.waiting.push(Row { number, bits, soft });
        let waits = self.shown.is_none() && !self.live && self.waiting_values < MAX_WAITING;
        if waits { Ok(Vec::new()) } else { self.settle() }
    }

    /// Reads the rows that wait, by what is known now.
    pub fn settle(&mut self) -> Result<Vec<(usize, Values)>> {
        self.waiting_values = 0;
        let read = |row: Row| match (self.shown, row.bits) {
            (Some(Shown::Hard), Some(bits)) => Ok((row.number, Values::Hard(bits))),
            (Some(Shown::Soft), _) => Ok((row.number, Values::Soft(row.soft))),
            (_, bits) => {
                refuse_doubtful(&row.soft, bits.is_some()).map_err(at_line(row.number))?;
                Ok((row.number, Values::Soft(row.soft)))
            }
        };
        self.waiting.drain(..).map(read).collect()
    }

    /// Whether a row of `count` 0/1 digits has groups that cannot be soft values.
    fn shows_bits(&self, line: &str, count: usize) -> bool {
        let groups = || text::fields(line).filter(|field| field.len() > 1 && !field.contains('.'));
        let no_number = |it: &str| it.starts_with('0') || it.contains('_') || it.len() > MAX_DIGITS;
        let (fields, fits) = (text::fields(line).count(), |n| self.code.info_bits(n).is_ok());
        groups().any(no_number) || (count > fields && (fields == 1 || !fits(fields)))
    }
}

/// Refuses values without a sign that may be something else than soft values.
fn refuse_doubtful(values: &[f32], are_digits: bool) -> Result<()> {
    let all = |test: fn(f32) -> bool| values.iter().all(|&value| test(value));
    let soft = "give --input soft if they are soft values that are positive for 0";
    let (what, remedy) = if values.len() > 1 && all(|value| value == 1.0) {
        return Ok(());
    } else if are_digits {
        ("hard bits", "give --input hard if they are bits")
    } else if all(|value| value.fract() == 0.0) {
        (
            "unsigned, with the middle of their range as an erasure",
            "give --input soft-u8 for 0 to 255",
        )
    } else if all(|value| value <= 1.0) && !all(|value| value < 0.5) && !all(|value| value > 0.5) {
        ("probabilities", "turn each probability p of a 1 into 1 - 2p")
    } else {
        if values.len() >= 32 && !all(|value| value <= 3.0) {
            notice::warn(
                "no value is negative, so every bit leans to 0; unsigned values from 0 to 255 need --input soft-u8",
            );
        }
        return Ok(());
    };
    Err(Error::input(format!("no value is negative, so these may be {what}"))
        .help(format!("{remedy}, or {soft}")))
}
