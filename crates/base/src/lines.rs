//! Tables of any length, read a row at a time.

use crate::{Error, Result, text};
use std::io::{self, BufRead, BufReader, Read};

/// The longest line, in bytes.
pub const MAX_LINE_BYTES: usize = 256 << 20;

/// Calls `row` with each row of `reader`, as [`text::rows`] finds them in [`text::decode`]'s result.
/// An error gains its line number.
pub fn for_each_row(reader: impl BufRead, mut row: impl FnMut(&str) -> Result<()>) -> Result<()> {
    let mut in_heading = true;
    for line in numbered(reader) {
        let (number, line) = line?;
        if text::fields(&line).next().is_none() || (in_heading && text::is_title(&line)) {
            continue;
        }
        in_heading = false;
        row(&line).map_err(|error| error.at(format_args!("line {number}")))?;
    }
    Ok(())
}

/// Each line of `reader` with its number from 1, as [`text::decode`] would give them.
pub fn numbered(reader: impl Read) -> impl Iterator<Item = Result<(usize, String)>> {
    let mut lines = Lines { bytes: BufReader::new(text::as_utf8(reader)), after_return: false };
    (1..).map_while(move |number| match lines.next_line() {
        Ok(line) => Some(Ok((number, line?))),
        Err(error) => Some(Err(error.at(format_args!("line {number}")))),
    })
}

/// Describes a failed read.
pub fn unreadable(cause: io::Error) -> Error {
    Error::input("cannot read the input").because(cause)
}

struct Lines<R> {
    bytes: R,
    after_return: bool,
}

impl<R: BufRead> Lines<R> {
    fn next_line(&mut self) -> Result<Option<String>> {
        let mut line = Vec::new();
        loop {
            let held = self.bytes.fill_buf().map_err(unreadable)?;
            if std::mem::take(&mut self.after_return) && held.starts_with(b"\n") {
                self.bytes.consume(1);
                continue;
            }
            if held.is_empty() && line.is_empty() {
                return Ok(None);
            }
            // A zero byte stops the reading too, and stays in the line to be refused.
            let end = held.iter().position(|byte| b"\0\n\r".contains(byte));
            let (length, ended) = (end.map_or(held.len(), |end| end + 1), held.is_empty());
            line.extend(&held[..length]);
            self.bytes.consume(length);
            self.after_return = line.pop_if(|byte| b"\n\r".contains(byte)) == Some(b'\r');
            if line.len() > MAX_LINE_BYTES {
                let limit = MAX_LINE_BYTES >> 20;
                return Err(Error::input(format!("the line is over the limit of {limit} MiB")));
            }
            if ended || end.is_some() {
                return Ok(Some(text::checked(&line)?.into_owned()));
            }
        }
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
