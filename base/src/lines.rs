//! Tables of any length, read a row at a time.

use crate::{Error, Result, text};
use std::io::{self, BufRead, Read};

/// The longest line, in bytes.
pub const MAX_LINE_BYTES: usize = 256 << 20;

/// Calls `row` with each row of `reader`, as [`text::rows`] finds them in [`text::decode`]'s result.
/// An error gains its line number.
pub fn for_each_row(reader: impl BufRead, mut row: impl FnMut(&str) -> Result<()>) -> Result<()> {
    let mut lines = Lines::new(reader).map_err(unreadable)?;
    let mut in_heading = true;
    for number in 1u64.. {
        let at_line = |error: Error| error.at(format_args!("line {number}"));
        let Some(line) = lines.next_line().map_err(at_line)? else { break };
        if text::fields(&line).next().is_none() || (in_heading && text::is_title(&line)) {
            continue;
        }
        in_heading = false;
        row(&line).map_err(at_line)?;
    }
    Ok(())
}

fn unreadable(cause: io::Error) -> Error {
    Error::input(format!("cannot read the input: {cause}"))
}

struct Lines<R> {
    bytes: io::Chain<io::Cursor<Vec<u8>>, R>,
    /// The byte-order mark of UTF-16, or nothing.
    mark: Vec<u8>,
    after_return: bool,
}

impl<R: BufRead> Lines<R> {
    fn new(mut reader: R) -> io::Result<Self> {
        let mut start = Vec::new();
        reader.by_ref().take(2).read_to_end(&mut start)?;
        let utf16 = matches!(start[..], [0xFF, 0xFE] | [0xFE, 0xFF]);
        let mark = if utf16 { std::mem::take(&mut start) } else { Vec::new() };
        Ok(Self { bytes: io::Cursor::new(start).chain(reader), mark, after_return: false })
    }

    fn next_byte(&mut self) -> io::Result<Option<u8>> {
        self.bytes.by_ref().bytes().next().transpose()
    }

    /// Moves UTF-8 that is at hand into `line`, up to any byte that could end it.
    fn skim(&mut self, line: &mut Vec<u8>) -> io::Result<()> {
        let held = self.bytes.fill_buf()?;
        let length = held.iter().position(|byte| [0, 10, 13].contains(byte)).unwrap_or(held.len());
        line.extend(&held[..length]);
        self.bytes.consume(length);
        Ok(())
    }

    fn next_unit(&mut self) -> io::Result<Option<u16>> {
        let Some(first) = self.next_byte()? else { return Ok(None) };
        let Some(&order) = self.mark.first() else { return Ok(Some(first.into())) };
        let pair = [first, self.next_byte()?.unwrap_or(0)];
        Ok(Some(if order == 0xFF { u16::from_le_bytes(pair) } else { u16::from_be_bytes(pair) }))
    }

    fn next_line(&mut self) -> Result<Option<String>> {
        let mut line = if self.mark.is_empty() { Vec::new() } else { vec![0xFF, 0xFE] };
        let empty = line.len();
        loop {
            let Some(unit) = self.next_unit().map_err(unreadable)? else {
                return (line.len() > empty).then(|| text::decode(&line)).transpose();
            };
            let after_return = std::mem::replace(&mut self.after_return, unit == 13);
            match unit {
                10 if after_return => continue,
                10 | 13 => break,
                _ => line.extend(&unit.to_le_bytes()[..empty.max(1)]),
            }
            if unit == 0 {
                break;
            }
            if self.mark.is_empty() {
                self.skim(&mut line).map_err(unreadable)?;
            }
            if line.len() > MAX_LINE_BYTES {
                let limit = MAX_LINE_BYTES >> 20;
                return Err(Error::input(format!("the line is over the limit of {limit} MiB")));
            }
        }
        text::decode(&line).map(Some)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn rows(bytes: &[u8]) -> Result<Vec<String>> {
        let mut rows = Vec::new();
        let collected = for_each_row(bytes, |row| {
            rows.push(row.to_owned());
            text::bits(row).map(drop)
        });
        collected.map(|()| rows)
    }

    #[test]
    fn every_encoding_and_line_ending_gives_the_same_rows() {
        let text = "\u{feff}frames\r\n01\r\r\n10\n11";
        let little: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
        let big: Vec<u8> = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
        for bytes in [text.as_bytes(), &little, &big] {
            assert_eq!(rows(bytes).unwrap(), ["01", "10", "11"]);
        }
    }

    #[test]
    fn errors_name_the_line() {
        assert!(rows(b"01\r\n\r\n0x").unwrap_err().to_string().starts_with("line 3: "));
        assert!(rows(b"1\0").unwrap_err().to_string().contains("binary"));
    }
}
