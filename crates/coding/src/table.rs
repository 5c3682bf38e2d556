//! Text input: a frame on each line, perhaps under a heading.

use crate::Form;
use chipwright_base::{Error, Result, lines, notice, text};
use chipwright_radio::hex;
use std::io::Read;

const RAW_HELP: &str = "raw data needs --input bytes, or for soft values s8, u8 or f32";
const HEX_HELP: &str = "if it is hexadecimal, give --input hex";
/// The most skipped lines that get a note each.
const NOTED_LINES: usize = 5;

/// Calls `frame` with each row of values and its line's number, and returns how many there were.
pub fn for_each_row(
    reader: impl Read,
    form: Option<Form>,
    mut frame: impl FnMut(usize, &str) -> Result<()>,
) -> Result<usize> {
    let lines = lines::numbered(reader).map(|line| line.map_err(|error| error.help(RAW_HELP)));
    let is_empty = |(_, line): &(usize, String)| text::fields(line).next().is_none();
    let mut rows = lines.filter(|line| !line.as_ref().is_ok_and(is_empty)).peekable();
    let (mut heading, mut shape) = (Heading::default(), Shape::default());
    while let Some(row) = rows.next() {
        let (number, line) = row?;
        refuse_broken(&line).map_err(at_line(number))?;
        if shape.rows == 0 {
            let is_names = numbers_columns(&line, form)
                && matches!(rows.peek(), Some(Ok((_, next))) if stands_over(&line, next));
            if is_names || is_title(&line, form).map_err(at_line(number))? {
                heading.skip(number, line);
                continue;
            }
            heading.find_labels(&line);
        }
        let values = heading.without_label(&line);
        shape.add(values);
        frame(number, values)?;
    }
    if shape.rows == 0 {
        let error = Error::input("the input holds no frame");
        return Err(if heading.lines > 0 { suggest(error, &heading.last) } else { error });
    }
    if form != Some(Form::Hex) {
        shape.warn();
    }
    Ok(shape.rows)
}

/// Says in which line an error is.
pub fn at_line(number: usize) -> impl Fn(Error) -> Error {
    move |error| error.at(format_args!("line {number}"))
}

/// The bytes of a row of hexadecimal digits.
pub fn bytes(row: &str) -> Result<Vec<u8>> {
    hex::parse(&text::fields(row).collect::<Vec<_>>().join(" "))
}

/// Names the flag that would read `row`, which gave `error`.
pub fn suggest(error: Error, row: &str) -> Error {
    if text::uncommented(row).contains(char::REPLACEMENT_CHARACTER) {
        error.help(RAW_HELP)
    } else if bytes(row).is_ok() {
        error.help(HEX_HELP)
    } else {
        error
    }
}

fn refuse_broken(line: &str) -> Result<()> {
    let line = text::uncommented(line).trim();
    if line.contains(|c: char| c.is_ascii_control() && !"\t\u{c}\u{1a}".contains(c)) {
        return Err(Error::input("this is binary data, not text").help(RAW_HELP));
    }
    let open = line.rsplit_once('[').map_or("", |(_, rest)| rest);
    if text::fields(open).next().is_some() && !open.contains([']', ';']) {
        return Err(Error::input(
            "a bracket is left open, so the frame may go on in the next line",
        )
        .help("write each frame on one line, as numpy.savetxt does"));
    }
    Ok(())
}

/// Whether `line` is a title, and no frame in hexadecimal, which can look like a word too.
fn is_title(line: &str, form: Option<Form>) -> Result<bool> {
    if !text::is_title(line) {
        return Ok(false);
    }
    let symbols = || text::fields(line).flat_map(str::chars).filter(|c| c.is_alphanumeric());
    let digits = symbols().filter(char::is_ascii_hexdigit).count();
    let mistyped = digits >= 5 && symbols().count() <= digits + 1;
    let is_names = text::fields(line).nth(1).is_some() && counts(line);
    match form {
        Some(Form::Hex) => Ok(bytes(line).is_err() && (!mistyped || is_names)),
        None if bytes(line).is_ok() && !is_names => {
            let shown = text::excerpt(line.trim());
            Err(Error::input(format!("{shown:?} may be a frame or a title"))
                .help(format!("{HEX_HELP}; if it is a title, give --input bits or soft")))
        }
        _ => Ok(true),
    }
}

/// Whether the fields count up from 0 or 1, after the same letters: `0,1,2` or `b1 b2 b3`.
fn counts(line: &str) -> bool {
    let first = text::fields(line).next().unwrap_or_default();
    let stem = &first[..first.find(|c: char| c.is_ascii_digit() || c == '-').unwrap_or(0)];
    let number = |field: &str| field.strip_prefix(stem)?.parse::<f64>().ok();
    let from =
        |start: u32| text::fields(line).zip(start..).all(|(it, n)| number(it) == Some(n.into()));
    from(0) || from(1)
}

/// The separator after an empty first cell.
fn empty_corner(line: &str) -> Option<char> {
    line.trim_start_matches([' ', '"']).chars().next().filter(|c| ",;\t".contains(*c))
}

/// Whether `line` may be the numbers that pandas gives to columns without names.
fn numbers_columns(line: &str, form: Option<Form>) -> bool {
    let least = match (empty_corner(line), line.contains([',', ';', '\t'])) {
        (Some(_), _) => 1,
        (None, true) => 3,
        (None, false) => 8,
    };
    form != Some(Form::Hex) && counts(line) && text::fields(line).count() >= least
}

/// Whether the column numbers `names` belong to `row`. One or two may be bits in an indented table.
fn stands_over(names: &str, row: &str) -> bool {
    text::fields(names).count() >= 3 || label_separator(names, row).is_some()
}

/// The separator after the label of `row`, if `names` has a name for every cell of it but the first.
fn label_separator(names: &str, row: &str) -> Option<char> {
    let (separator, count) = (empty_corner(names)?, text::fields(names).count());
    let cells =
        text::uncommented(row).split(separator).filter(|it| text::fields(it).next().is_some());
    (empty_corner(row).is_none() && cells.count() == count + 1).then_some(separator)
}

/// The lines above the first frame.
#[derive(Default)]
struct Heading {
    lines: usize,
    last: String,
    /// What ends the label with which each row starts.
    label_end: Option<char>,
}

impl Heading {
    fn skip(&mut self, number: usize, line: String) {
        self.lines += 1;
        if self.lines <= NOTED_LINES {
            let more = if self.lines == NOTED_LINES { "; any more get no note" } else { "" };
            notice::note(text::title_note(number, &line) + more);
        }
        self.last = line;
    }

    fn find_labels(&mut self, first_row: &str) {
        self.label_end = label_separator(&self.last, first_row);
        if self.label_end.is_some() {
            notice::note("the first column has no name, so it was skipped as the rows' labels");
        }
    }

    fn without_label<'a>(&self, row: &'a str) -> &'a str {
        self.label_end.and_then(|end| row.split_once(end)).map_or(row, |(_, values)| values)
    }
}

/// Signs that the rows are not just frames.
#[derive(Default)]
struct Shape {
    rows: usize,
    /// Rows that start with their own number, counted from 0 and from 1.
    numbered: [usize; 2],
    /// Rows that hold one digit, or one real number.
    single: usize,
}

impl Shape {
    fn add(&mut self, row: &str) {
        let mut fields = text::fields(row);
        let (first, alone) = (fields.next().unwrap_or_default(), fields.next().is_none());
        for (start, count) in self.numbered.iter_mut().enumerate() {
            *count += usize::from(!alone && first.parse() == Ok((self.rows + start) as f64));
        }
        self.single += usize::from(alone && (first.len() == 1 || first.contains(['.', '-'])));
        self.rows += 1;
    }

    fn warn(&self) {
        if self.rows >= 3 && self.numbered.contains(&self.rows) {
            notice::warn("the first column counts the rows, but was read as part of each frame");
        }
        if self.rows >= 3 && self.single == self.rows {
            notice::warn("each line was read as a frame of one value; write a frame as a row");
        }
    }
}
