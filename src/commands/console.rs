//! Standard output, as text or JSON.

use chipwright_base::{Error, Result, notice};
use serde::Serialize;
use std::{
    collections::BTreeSet,
    fmt::Display,
    io::{self, BufWriter, Seek, Write},
    sync::Mutex,
};
use tempfile::SpooledTempFile;

/// How much held output stays in memory before it moves to a temporary file.
const HELD_IN_MEMORY: usize = 1 << 20;

/// Where results go. Progress and logs go to standard error instead.
pub struct Console {
    json: bool,
    is_endless: bool,
    held: Option<BufWriter<SpooledTempFile>>,
}

impl Console {
    pub fn new(json: bool) -> Self {
        notice::listen(show_once);
        Self { json, is_endless: false, held: None }
    }

    /// Whether results are printed as JSON.
    pub fn is_json(&self) -> bool {
        self.json
    }

    /// For a stream that may never end. The program then ends when its reader does, as with `| head`.
    /// Any other command finishes its work, so that its files and its exit status still hold.
    pub fn endless(&mut self) -> &mut Self {
        self.is_endless = true;
        self
    }

    /// Takes a closed pipe as the reader's wish, and gives `done` for it.
    fn unless_unwanted<T>(&self, outcome: io::Result<T>, done: T) -> io::Result<T> {
        match outcome {
            Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => Err(cause),
            Err(_) if self.is_endless => std::process::exit(0),
            other => Ok(other.unwrap_or(done)),
        }
    }

    /// Prints one result: `value` on one line with `--json`, or else `text`.
    pub fn report(&mut self, value: &impl Serialize, text: impl Display) -> Result<()> {
        let written = if self.json {
            serde_json::to_writer(&mut *self, value).map_err(io::Error::from)
        } else {
            write!(self, "{text}")
        };
        printed(written.and_then(|()| writeln!(self)))
    }

    /// Prints what `work` reports only once it has succeeded.
    pub fn all_or_nothing<T>(&self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let held = Some(BufWriter::new(SpooledTempFile::new(HELD_IN_MEMORY)));
        let mut console = Self { json: self.json, is_endless: false, held };
        let result = work(&mut console)?;
        printed(console.held.map_or(Ok(()), |mut held| {
            held.rewind()?;
            self.unless_unwanted(io::copy(held.get_mut(), &mut io::stdout().lock()), 0)?;
            self.unless_unwanted(io::stdout().flush(), ())
        }))?;
        Ok(result)
    }
}

/// For results that are not lines, or that are too long to be held.
impl Write for Console {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match &mut self.held {
            Some(held) => held.write(bytes),
            None => self.unless_unwanted(io::stdout().write(bytes), bytes.len()),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        self.unless_unwanted(io::stdout().flush(), ())
    }
}

fn printed(outcome: io::Result<()>) -> Result<()> {
    outcome.map_err(|cause| Error::input("cannot print results").because(cause))
}

/// A command may select one code many times, and so meet the same doubt again.
fn show_once(notice: &str) {
    static SHOWN: Mutex<BTreeSet<String>> = Mutex::new(BTreeSet::new());
    if SHOWN.lock().is_ok_and(|mut shown| shown.insert(notice.to_owned())) {
        eprintln!("{notice}");
    }
}
