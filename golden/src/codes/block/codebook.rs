//! A list of codewords, its distances, and the search for the likeliest word.

use crate::{Error, Result, bits};
use chipwright_base::text;
use std::{fmt, iter::Sum, ops::Sub};

/// Distinct words of equal length, in symbol order. Chip `i` is bit `i` of a word.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Codebook {
    words: Vec<u64>,
    chips: usize,
}

/// The result of correlating one symbol's chips.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Decision<T> {
    /// The word with the largest correlation; the lowest of those that tie.
    pub symbol: usize,
    /// Half the lead of that correlation over the runner-up's: the sum of the soft values, signed in
    /// the winner's favour, over the chips in which the two words differ.
    pub margin: T,
}

impl Codebook {
    /// The most words.
    pub const MAX_WORDS: usize = 256;
    /// The most chips in a word.
    pub const MAX_CHIPS: usize = 64;

    /// Checks the sizes, and that no word comes twice.
    pub fn new(words: Vec<u64>, chips: usize) -> Result<Self> {
        Self::check_chips(chips)?;
        if !(2..=Self::MAX_WORDS).contains(&words.len()) {
            let (count, most) = (words.len(), Self::MAX_WORDS);
            return Err(Error::input(format!("there must be 2 to {most} codewords, not {count}"))
                .note("each codeword has a line of its own"));
        }
        for (symbol, word) in words.iter().enumerate() {
            if chips < 64 && word >> chips != 0 {
                return Err(Error::input(format!("symbol {symbol} has more than {chips} chips")));
            }
            if let Some(twin) = words[..symbol].iter().position(|other| other == word) {
                return Err(Error::input(format!(
                    "symbols {twin} and {symbol} have the same word"
                ))
                .note("no decoder could tell them apart"));
            }
        }
        Ok(Self { words, chips })
    }

    fn check_chips(chips: usize) -> Result<()> {
        if (1..=Self::MAX_CHIPS).contains(&chips) {
            return Ok(());
        }
        Err(Error::input(format!("a codeword has 1 to {} chips, not {chips}", Self::MAX_CHIPS)))
    }

    /// Reads one word of 0/1 digits from each line, first chip on the left.
    pub fn parse(source: &str) -> Result<Self> {
        let rows: Vec<(usize, &str)> = text::rows(source).collect();
        if has_symbol_column(&rows) {
            return Err(Error::input("the first column counts the rows, so it may not be chips")
                .help("delete that column; if it does hold chips, write each word without gaps"));
        }
        let (mut words, mut length) = (Vec::new(), None);
        for (number, row) in rows {
            let at_line = |error: Error| error.at(format_args!("line {number}"));
            let chips = text::bits(row).map_err(at_line)?;
            Self::check_chips(chips.len()).map_err(at_line)?;
            let expected = *length.get_or_insert(chips.len());
            if chips.len() != expected {
                let message = format!("{} chips, but the first word has {expected}", chips.len());
                let note = "a spreadsheet drops leading zeros unless the column is text";
                return Err(at_line(Error::input(message).note(note)));
            }
            words.push(bits::pack(&chips));
        }
        Self::new(words, length.unwrap_or(1))
    }

    /// The same code with `mask` XORed into every word, which keeps every distance.
    pub fn whitened(&self, mask: &[u8]) -> Result<Self> {
        if mask.len() != self.chips {
            let message = format!("{} chips, but a codeword has {}", mask.len(), self.chips);
            return Err(Error::input(message));
        }
        Self::new(self.words.iter().map(|word| word ^ bits::pack(mask)).collect(), self.chips)
    }

    /// The words, by symbol.
    pub fn words(&self) -> &[u64] {
        &self.words
    }

    /// Chips in a word.
    pub fn chips(&self) -> usize {
        self.chips
    }

    /// Bits in a symbol.
    pub fn symbol_bits(&self) -> usize {
        bits::width_of(self.words.len() - 1)
    }

    /// The symbol whose word is the complement of `symbol`'s.
    pub fn complement_of(&self, symbol: usize) -> Option<usize> {
        let complement = self.words[symbol] ^ (u64::MAX >> (64 - self.chips));
        self.words.iter().position(|&word| word == complement)
    }

    /// The symbols that need a correlation of their own, each with its complement if that is a
    /// word too. Those that have one come first.
    pub fn representatives(&self) -> Vec<(usize, Option<usize>)> {
        let all = (0..self.words.len()).map(|symbol| (symbol, self.complement_of(symbol)));
        let mut kept: Vec<_> =
            all.filter(|&(own, other)| other.is_none_or(|it| own < it)).collect();
        kept.sort_by_key(|(_, other)| other.is_none());
        kept
    }

    /// For each word, the Hamming distance to the nearest other.
    fn nearest_distances(&self) -> impl Iterator<Item = usize> {
        self.words.iter().filter_map(|word| {
            let others = self.words.iter().filter(|&other| other != word);
            others.map(|other| (word ^ other).count_ones() as usize).min()
        })
    }

    /// The least Hamming distance between two words.
    pub fn min_distance(&self) -> usize {
        self.nearest_distances().min().unwrap_or(0)
    }

    /// How far any word is from its nearest neighbour at most. This bounds the margin.
    pub fn largest_nearest_distance(&self) -> usize {
        self.nearest_distances().max().unwrap_or(0)
    }

    /// Finds the likeliest word, summing in `S`. Chips missing from the end of `soft` are erasures.
    pub fn decide<T, S>(&self, soft: &[T]) -> Decision<S>
    where
        T: Copy,
        S: Copy + PartialOrd + From<T> + Sum + Sub<Output = S>,
    {
        // A word's correlation is the sum of all soft values less twice this cost.
        let cost = |word: u64| -> S {
            let ones = soft.iter().enumerate().filter(|(chip, _)| word >> chip & 1 == 1);
            ones.map(|(_, &value)| S::from(value)).sum()
        };
        let (first, second) = (cost(self.words[0]), cost(self.words[1]));
        let (mut symbol, mut best, mut runner_up) =
            if second < first { (1, second, first) } else { (0, first, second) };
        for (candidate, &word) in self.words.iter().enumerate().skip(2) {
            let cost = cost(word);
            if cost < best {
                (symbol, best, runner_up) = (candidate, cost, best);
            } else if cost < runner_up {
                runner_up = cost;
            }
        }
        Decision { symbol, margin: runner_up - best }
    }
}

/// Whether each row starts with its own number, set apart from longer groups of chips, as in the
/// standard's table.
fn has_symbol_column(rows: &[(usize, &str)]) -> bool {
    let labelled = |(symbol, (_, row)): (usize, &(usize, &str))| {
        let fields: Vec<&str> = text::fields(row).take(2).collect();
        let [label, chips] = fields[..] else { return false };
        let reversed: String = label.chars().rev().collect();
        let readings = [(label, 10), (label, 2), (&reversed, 2), (label, 16)];
        let counts = |&(digits, radix)| usize::from_str_radix(digits, radix) == Ok(symbol);
        label.len() < chips.len() && readings.iter().any(counts)
    };
    rows.len() > 1 && rows.iter().enumerate().all(labelled)
}

impl fmt::Display for Codebook {
    /// Writes what [`parse`](Self::parse) reads.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.words.iter().try_for_each(|&word| {
            writeln!(f, "{}", text::digits(&bits::unpack(word, self.chips).collect::<Vec<_>>()))
        })
    }
}
