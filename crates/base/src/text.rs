//! Text as people save it: byte-order marks, UTF-16, any line ending, comments and separators.

use crate::{Error, Result};
use encoding_rs_io::DecodeReaderBytes;
use std::{borrow::Cow, fs::File, io::Read, path::Path};

/// The largest code, board or other description file that [`read`] takes.
pub const MAX_FILE_BYTES: u64 = 16 << 20;

/// Reads a small text file whole, as [`decode`] does.
pub fn read(path: &Path) -> Result<String> {
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(MAX_FILE_BYTES + 1).read_to_end(&mut bytes))
        .map_err(|cause| Error::file("read", path, &cause))?;
    if bytes.len() as u64 > MAX_FILE_BYTES {
        let limit = MAX_FILE_BYTES >> 20;
        return Err(Error::input(format!("{} is over the limit of {limit} MiB", path.display())));
    }
    decode(&bytes).map_err(|error| error.at(path.display()))
}

/// Turns UTF-8, or UTF-16 with a byte-order mark, into text whose lines end in `\n`.
///
/// Bytes of older encodings become U+FFFD: harmless in a comment, and an error anywhere else.
pub fn decode(bytes: &[u8]) -> Result<String> {
    let mut utf8 = Vec::new();
    as_utf8(bytes).read_to_end(&mut utf8).expect("a slice can be read");
    Ok(checked(&utf8)?.replace("\r\n", "\n").replace('\r', "\n"))
}

/// What `reader` holds, in UTF-8 if a byte-order mark names another encoding.
pub(crate) fn as_utf8(reader: impl Read) -> impl Read {
    DecodeReaderBytes::new(reader)
}

/// The text in `utf8`, which must have no zero byte.
pub(crate) fn checked(utf8: &[u8]) -> Result<Cow<'_, str>> {
    if utf8.contains(&0) {
        return Err(Error::input("this is binary data, not text").help("save it as UTF-8"));
    }
    Ok(String::from_utf8_lossy(utf8))
}

/// Where a `#` comment begins. A spreadsheet's error value, such as `#DIV/0!`, is no comment.
fn comment(line: &str) -> Option<usize> {
    const ERRORS: [&str; 7] = ["#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!"];
    let mut marks = line.match_indices('#').map(|(at, _)| at);
    marks.find(|&at| !ERRORS.iter().any(|error| line[at..].starts_with(error)))
}

/// A line without its comment, which starts at `#` or `//`.
pub fn uncommented(line: &str) -> &str {
    &line[..[comment(line), line.find("//")].into_iter().flatten().min().unwrap_or(line.len())]
}

/// The values on one line of a table, without separators, quotes, brackets or a trailing comment.
pub fn fields(line: &str) -> impl Iterator<Item = &str> {
    let separates = |c: char| c.is_whitespace() || ",;|\"'[]\u{feff}\u{200b}\u{1a}".contains(c);
    uncommented(line).split(separates).filter(|field| !field.is_empty())
}

/// Whether a line above a table's first row is a title or a row of column names.
///
/// It must start with a word and be mostly words, so that a mistyped row of numbers is never skipped as a title.
pub fn is_title(line: &str) -> bool {
    fields(line).next().is_some_and(|first| {
        let letters = first.chars().filter(|c| c.is_alphabetic()).count();
        let mistyped_bits = first.chars().all(|c| "01oOlI".contains(c));
        first.starts_with(char::is_alphabetic)
            && 2 * letters >= first.chars().count()
            && !mistyped_bits
            && first.parse::<f32>().is_err()
            && !mostly_numbers(line)
    })
}

fn mostly_numbers(line: &str) -> bool {
    let numbers = fields(line).filter(|field| field.parse::<f32>().is_ok()).count();
    numbers >= 3 && 2 * numbers > fields(line).count()
}

/// The rows of a table with their line numbers from 1: no titles, comments or empty rows.
pub fn rows(text: &str) -> impl Iterator<Item = (usize, &str)> {
    (1..)
        .zip(text.lines())
        .filter(|(_, line)| fields(line).next().is_some())
        .skip_while(|(_, line)| is_title(line))
}

/// What to tell the user of a line that is passed over as a title.
pub fn title_note(number: usize, line: &str) -> String {
    format!("line {number} was skipped as a title: {:?}", excerpt(line.trim()))
}

/// The start of `text`, short enough to quote.
pub fn excerpt(text: &str) -> String {
    let mut characters = text.chars();
    let start: String = characters.by_ref().take(40).collect();
    if characters.next().is_some() { start + "..." } else { start }
}

/// Refuses `[1 0; 0 1]` and `[[1, 0], [0, 1]]`, whose rows would run together.
fn refuse_matrix(line: &str) -> Result<()> {
    let Some((_, inside)) = uncommented(line).split_once('[') else { return Ok(()) };
    let has_rows = |text: &str, end: char| {
        let sizes = || text.split(end).map(|row| fields(row).count());
        sizes().filter(|&size| size > 0).count() > 1 && sizes().any(|size| size > 1)
    };
    if has_rows(inside, ';') || has_rows(inside, ']') {
        return Err(Error::input("the line holds several rows of a matrix")
            .help("give each row a line of its own"));
    }
    Ok(())
}

/// Refuses an empty cell between two values, after which each would stand in the wrong place.
fn refuse_holes(line: &str, separator: char) -> Result<()> {
    let cells = uncommented(line).split(separator);
    let mut filled =
        cells.map(|cell| fields(cell).next().is_some()).enumerate().skip_while(|it| !it.1);
    match filled.find(|it| !it.1) {
        Some((hole, _)) if filled.any(|it| it.1) => {
            Err(Error::input(format!("cell {} is empty", hole + 1)))
        }
        _ => Ok(()),
    }
}

/// Parses a row of 0/1 digits, which may be grouped by separators or underscores. A cell may also
/// hold one as a real number, as NumPy saves them.
pub fn bits(line: &str) -> Result<Vec<u8>> {
    refuse_matrix(line)?;
    [',', ';'].into_iter().try_for_each(|separator| refuse_holes(line, separator))?;
    let plain = |field| match Some(field).filter(|it: &&str| it.contains('.')).map(str::parse) {
        Some(Ok(0.0)) => "0",
        Some(Ok(1.0_f64)) => "1",
        _ => field,
    };
    let digits = fields(line).map(plain).flat_map(str::chars).filter(|&c| c != '_');
    digits
        .map(|c| match c {
            '0' | '1' => Ok(c as u8 - b'0'),
            _ => Err(Error::input(format!("expected 0 or 1, found {c:?}"))),
        })
        .collect()
}

/// Parses a row of finite numbers. Between semicolons or tabs, a comma is a decimal point.
pub fn numbers(line: &str) -> Result<Vec<f32>> {
    refuse_matrix(line)?;
    let mut line = uncommented(line).trim().replace('\u{2212}', "-");
    if has_decimal_commas(&line)? {
        line = line.replace(',', ".");
    }
    [',', ';'].into_iter().try_for_each(|separator| refuse_holes(&line, separator))?;
    let number = |field: &str| match field.parse::<f32>() {
        Ok(value) if value.is_finite() => Ok(value),
        _ => Err(Error::input(format!("expected a finite number, found {:?}", excerpt(field)))),
    };
    fields(&line).map(number).collect()
}

/// Whether the commas are decimal points. That is certain where semicolons or tabs stand between
/// cells, each of which is then one number.
fn has_decimal_commas(line: &str) -> Result<bool> {
    let within = |w: &[u8]| w[1] == b',' && w[0].is_ascii_digit() && w[2].is_ascii_digit();
    if !line.as_bytes().windows(3).any(within) {
        return Ok(false);
    }
    let cells = || line.split([';', '\t']).filter(|cell| fields(cell).next().is_some());
    let is_number = |cell: &str| {
        let cell = cell.replace(',', ".");
        fields(&cell).count() == 1 && cell.matches('.').count() <= 1
    };
    match cells().nth(1) {
        Some(_) if !line.contains(['[', '.']) && cells().all(is_number) => Ok(true),
        None if line.contains('.') || !has_other_separator(line) => Ok(false),
        _ => Err(Error::input("the commas may be decimal points or separators")
            .help("write decimal points as `.`, and use one kind of separator")),
    }
}

/// Whether quotes, or spaces with no comma beside them, set values apart.
fn has_other_separator(line: &str) -> bool {
    let words = line.split_whitespace();
    let bare = |(before, after): (&str, &str)| {
        !before.ends_with([',', '[']) && !after.starts_with([',', ']', ';'])
    };
    line.contains("\",\"") || words.clone().zip(words.skip(1)).any(bare)
}

/// A positive number, written as a fraction such as `1/3` or as a decimal.
pub fn ratio(text: &str) -> Option<f64> {
    let (top, bottom) = text.split_once('/').unwrap_or((text, "1"));
    let value = top.trim().parse::<f64>().ok()? / bottom.trim().parse::<f64>().ok()?;
    (value.is_finite() && value > 0.0).then_some(value)
}

/// A name as registries and flags spell it: `Soft_Bits` is `soft-bits`.
pub fn dashed(name: &str) -> String {
    name.trim().to_lowercase().replace('_', "-")
}

/// A name without its case and punctuation, so that `iCE40_UP5K` finds `ice40up5k`.
pub fn squeezed(name: &str) -> String {
    name.trim().to_lowercase().replace(['-', '_', ' '], "")
}

/// Writes bits as 0/1 digits.
pub fn digits(bits: &[u8]) -> String {
    bits.iter().map(|&bit| char::from(b'0' + bit)).collect()
}

/// Quotes `word` for a POSIX shell, where it needs quoting.
pub fn shell_quote(word: &str) -> String {
    let plain = |c: char| c.is_ascii_alphanumeric() || "-_./,:=+".contains(c);
    if !word.is_empty() && word.chars().all(plain) {
        word.to_owned()
    } else {
        format!("'{}'", word.replace('\'', r"'\''"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn encodings_and_line_endings_give_the_same_text() {
        let little: Vec<u8> =
            "\u{feff}01\r\n10".encode_utf16().flat_map(u16::to_le_bytes).collect();
        let big: Vec<u8> = "\u{feff}01\r10".encode_utf16().flat_map(u16::to_be_bytes).collect();
        for bytes in [b"\xEF\xBB\xBF01\r\n10".as_slice(), b"01\r10", &little, &big] {
            assert_eq!(decode(bytes).unwrap(), "01\n10");
        }
        assert!(decode(b"\x7fELF\0\0").is_err());
    }

    #[test]
    fn titles_are_skipped_but_mistyped_rows_are_not() {
        let found: Vec<_> = rows("My code 2\n,,\n# note\n0,1 # first\nend").collect();
        assert_eq!(found, [(4, "0,1 # first"), (5, "end")]);
        for row in ["O101", "l0", "01x1", "x0101", "nan 1", "inf", "n/a,1,-1,0.5", "about 1,1,-1"] {
            assert!(!is_title(row), "{row}");
        }
        let (_, row) = rows("#DIV/0!,1,-1 # note").next().unwrap();
        assert!(numbers(row).unwrap_err().to_string().contains("#DIV/0!"));
    }

    #[test]
    fn bits_may_be_grouped() {
        assert_eq!(bits("\"01\"; 1_0\t[1] // x").unwrap(), [0, 1, 1, 0, 1]);
        assert_eq!(bits(",1.000000e+00,0.00E+00,1.0,,").unwrap(), [1, 0, 1]);
        assert!(bits("1.1").is_err() && bits("10.0").is_err());
        assert!(bits("012").unwrap_err().to_string().contains("'2'"));
    }

    #[test]
    fn an_empty_cell_between_values_is_never_skipped() {
        assert_eq!(numbers(",,0.5,1,, # a,,b").unwrap(), [0.5, 1.0]);
        for (row, cell) in [("0.5,,1", 2), ("0,5;1; ;1", 3), (",1,\"\",1", 3)] {
            assert_eq!(numbers(row).unwrap_err().to_string(), format!("cell {cell} is empty"));
        }
        assert!(bits("0,1,,1").is_err());
    }

    #[test]
    fn quoting_keeps_text_as_text() {
        assert_eq!(shell_quote("0o133,0o171"), "0o133,0o171");
        assert_eq!(shell_quote("it's $x"), r"'it'\''s $x'");
    }

    #[test]
    fn decimal_commas_are_read_only_where_they_are_certain() {
        for row in ["0.5 -1.5", "0.5,-1.5", "[0.5, \u{2212}1.5]", "0,5;-1,5", "0,5\t-1,5 # a, b"] {
            assert_eq!(numbers(row).unwrap(), [0.5, -1.5], "{row}");
        }
        assert_eq!(numbers("1,1, -1").unwrap(), [1.0, 1.0, -1.0]);
        for row in ["[1,1];", "1,1;", "1,1 ;;", "\t1,1\t", "[1;1]", "1,1 // a; b"] {
            assert_eq!(numbers(row).unwrap(), [1.0, 1.0], "{row}");
        }
        for row in ["0,5 -1,5", "1,1,1;1,1,1", "1,1;1,-1.5", "0\t1,1,1"] {
            assert!(numbers(row).unwrap_err().to_string().contains("decimal points"), "{row}");
        }
        for row in ["[1,1;1,1]", "[1 0; 0 1];", "[[1, 0], [0, 1]]"] {
            assert!(numbers(row).is_err() && bits(row).is_err(), "{row}");
        }
        assert!(numbers("1 nan").unwrap_err().to_string().contains("finite"));
    }
}
