//! Raw input: bytes with no lines in them.

use crate::{BitOrder, Form, Scale, level};
use chipwright_base::{Error, Result, lines::unreadable, notice};
use chipwright_golden::bits;
use std::io::{BufRead, BufReader, Read};

/// Values in a piece of a stream. Each piece has its own level.
const PIECE: usize = 2048;
/// Bytes that are read at once, and those of the first that may show another form.
const BUFFER: usize = 1 << 16;
const SAMPLE: usize = 1 << 13;
/// The most values in a frame that has to be held whole.
const MAX_VALUES: usize = 1 << 26;

/// Gives raw input as soft values, at the level that they have. A bit is ±1.
pub struct Raw<R> {
    reader: BufReader<R>,
    form: Form,
    order: BitOrder,
    /// The rest of a byte whose first bits have been given.
    spare: Vec<f32>,
    /// Values given so far.
    count: usize,
}

impl<R: Read> Raw<R> {
    /// Unless it is `trusted`, input that looks like another form is refused.
    pub fn open(reader: R, form: Form, order: BitOrder, trusted: bool) -> Result<Self> {
        let mut reader = BufReader::with_capacity(BUFFER, reader);
        let start = reader.fill_buf().map_err(unreadable)?;
        let start = &start[..start.len().min(SAMPLE)];
        if start.is_empty() {
            return Err(Error::input("the input is empty"));
        }
        if let Some((what, remedy)) = other_form(start, form).filter(|_| !trusted) {
            let doubt = format!("--input {form} takes raw data, and this looks like {what}");
            // Any bytes at all may be a message.
            if form != Form::Bytes {
                return Err(Error::input(doubt)
                    .help(format!("{remedy}; if it is raw after all, give --scale")));
            }
            notice::warn(format!("{doubt}; {remedy}"));
        }
        Ok(Self { reader, form, order, spare: Vec::new(), count: 0 })
    }

    /// Makes `bytes` those that hold the next `count` values, or fewer at the end.
    fn read(&mut self, count: usize, bytes: &mut Vec<u8>) -> Result<()> {
        let length = match self.form {
            Form::Bytes => count.div_ceil(8),
            Form::F32 => 4 * count,
            _ => count,
        };
        bytes.clear();
        self.reader.by_ref().take(length as u64).read_to_end(bytes).map(drop).map_err(unreadable)
    }

    /// The values in the next `bytes`.
    fn values(&self, bytes: &[u8]) -> Result<Vec<f32>> {
        Ok(match self.form {
            Form::Bytes => self.order.unpack(bytes).into_iter().map(bits::antipodal).collect(),
            Form::F32 => self.floats(bytes)?,
            Form::U8 => bytes.iter().map(|&byte| level::from_unsigned(byte.into())).collect(),
            _ => bytes.iter().map(|&byte| f32::from(byte as i8)).collect(),
        })
    }

    /// The next `count` values, or fewer at the end.
    fn take(&mut self, count: usize) -> Result<Vec<f32>> {
        let mut bytes = Vec::new();
        self.read(count.saturating_sub(self.spare.len()), &mut bytes)?;
        let mut values = self.values(&bytes)?;
        values.splice(..0, self.spare.drain(..));
        self.spare = values.split_off(count.min(values.len()));
        self.count += values.len();
        Ok(values)
    }

    fn floats(&self, bytes: &[u8]) -> Result<Vec<f32>> {
        let (words, rest) = bytes.as_chunks();
        let values: Vec<f32> = words.iter().copied().map(f32::from_le_bytes).collect();
        let fault = match values.iter().position(|value| !value.is_finite()) {
            Some(at) => format!("value {} is {}", self.count + at + 1, values[at]),
            None if rest.is_empty() => return Ok(values),
            None => "the input ends within a value".to_owned(),
        };
        Err(Error::input(fault).note("--input f32 takes finite, little-endian floats of 4 bytes"))
    }

    /// Calls `piece` with each piece of the input, divided by its level; how many values there are up
    /// to its end; and whether it is the last. Only a short input has a short piece.
    pub fn for_each_piece(
        mut self,
        scale: Scale,
        mut piece: impl FnMut(&[f32], usize, bool) -> Result<()>,
    ) -> Result<()> {
        let (mut present, mut next, mut values) = (Vec::new(), Vec::new(), Vec::new());
        self.read(PIECE, &mut present)?;
        loop {
            self.read(PIECE, &mut next)?;
            let last = next.len() < present.len() || next.is_empty();
            if last {
                present.extend(&next);
            }
            if let (Scale::Auto, Form::S8 | Form::U8) = (scale, self.form) {
                level::found_in_bytes(&present, self.form == Form::S8, &mut values);
            } else {
                values = self.values(&present)?;
                level::normalise(&mut values, scale);
            }
            self.count += values.len();
            piece(&values, self.count, last)?;
            if last {
                return Ok(());
            }
            std::mem::swap(&mut present, &mut next);
        }
    }

    /// Calls `frame` with every `length` values. Up to `filling` may be left over.
    pub fn for_each_frame(
        mut self,
        length: usize,
        filling: usize,
        mut frame: impl FnMut(Vec<f32>) -> Result<()>,
    ) -> Result<()> {
        loop {
            let values = self.take(length)?;
            let (left, whole) = (values.len(), self.count / length);
            if left == length {
                frame(values).map_err(|error| error.at(format_args!("frame {whole}")))?;
            } else if left <= filling && whole > 0 {
                return Ok(());
            } else {
                let unit = if self.form == Form::Bytes { "bits" } else { "values" };
                return Err(Error::input(format!(
                    "{left} {unit} are left over after {whole} frame(s) of {length}"
                )));
            }
        }
    }

    /// Calls `frame` with all the values.
    pub fn whole(mut self, frame: impl FnOnce(Vec<f32>) -> Result<()>) -> Result<()> {
        let values = self.take(MAX_VALUES + 1)?;
        let outcome = match values.len() {
            ..=MAX_VALUES => frame(values),
            _ => Err(Error::input(format!("a frame is over the limit of {MAX_VALUES} values"))),
        };
        outcome.map_err(|error| error.note(ONE_FRAME))
    }
}

/// How to get frames out of raw input.
pub const ONE_FRAME: &str =
    "raw input is one frame, unless --frame-bits gives each message's length";

/// What input that starts with `start` seems to be instead, and what to do about it.
fn other_form(start: &[u8], form: Form) -> Option<(&'static str, &'static str)> {
    let has = |set: &[u8]| start.iter().filter(|byte| set.contains(byte)).count();
    let text = start.strip_prefix("\u{feff}".as_bytes()).unwrap_or(start);
    let printable = text.iter().all(|byte| byte.is_ascii_graphic() || byte.is_ascii_whitespace());
    let (digits, gaps) = (has(b"0123456789"), has(b" \t\r\n,;"));
    let numbers = match form {
        Form::Bytes => has(b"01") >= 8 && has(b"01") + gaps == text.len(),
        _ => digits > 0 && gaps > 0 && 4 * (digits + gaps + has(b".+-e")) >= 3 * text.len(),
    };
    if printable && numbers {
        Some(("text", "for text, give --input bits, soft, soft-u8 or wire"))
    } else if start.starts_with(b"\x93NUMPY") {
        Some(("a NumPy file, with a header", "save the array with tofile()"))
    } else if start.starts_with(b"RIFF") && form != Form::Bytes {
        Some(("a WAV file, with a header", "save the values alone"))
    } else if start.len() >= 8 && has(&[0, 1]) == start.len() && has(&[1]) > 0 {
        Some(("a bit in each byte", "`od -An -v -tu1 | tr -d '\\n'` turns that into --input bits"))
    } else {
        None
    }
}
