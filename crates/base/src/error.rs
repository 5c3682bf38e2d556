//! The one error type: what is wrong, why, and what to do next.

use std::{fmt, io, panic::AssertUnwindSafe, path::Path, sync::Arc};

/// The result of anything that can fail in chipwright.
pub type Result<T> = std::result::Result<T, Error>;

/// Whose fault an error is. The discriminant is the command line's exit status.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ErrorKind {
    /// The work was done, and its result failed a check.
    Check = 1,
    /// The input or the usage is bad.
    Input = 2,
    /// A tool is missing or broke.
    Tool = 3,
}

/// An error in the user's terms.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    message: String,
    notes: Vec<String>,
    help: Option<String>,
    cause: Cause,
}

/// The error behind one. Errors that read the same are equal, whatever is behind them.
#[derive(Clone, Debug, Default)]
struct Cause(Option<Arc<AssertUnwindSafe<Box<dyn std::error::Error + Send + Sync>>>>);

impl PartialEq for Cause {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Eq for Cause {}

impl Error {
    fn new(kind: ErrorKind, message: String) -> Self {
        Self { kind, message, notes: Vec::new(), help: None, cause: Cause::default() }
    }

    /// A failed check.
    pub fn check(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Check, message.into())
    }

    /// Bad input or usage.
    pub fn input(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Input, message.into())
    }

    /// A missing or broken tool.
    pub fn tool(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Tool, message.into())
    }

    /// A file that could not be used. `verb` completes "cannot ...".
    pub fn file(verb: &str, path: &Path, cause: &io::Error) -> Self {
        Self::input(format!("cannot {verb} {}", path.display())).because_of_io(cause)
    }

    /// Ends the message with `cause`, and keeps that as the error's [source](std::error::Error::source).
    #[must_use]
    pub fn because(mut self, cause: impl Into<Box<dyn std::error::Error + Send + Sync>>) -> Self {
        let cause = cause.into();
        self.message = format!("{}: {cause}", self.message);
        Self { cause: Cause(Some(Arc::new(AssertUnwindSafe(cause)))), ..self }
    }

    /// [`because`](Self::because), for an error that is only borrowed.
    #[must_use]
    pub fn because_of_io(self, cause: &io::Error) -> Self {
        self.because(match cause.raw_os_error() {
            Some(code) => io::Error::from_raw_os_error(code),
            None => io::Error::new(cause.kind(), cause.to_string()),
        })
    }

    /// Adds a fact that explains the error.
    #[must_use]
    pub fn note(mut self, note: impl Into<String>) -> Self {
        self.notes.push(note.into());
        self
    }

    /// Sets the next step to take.
    #[must_use]
    pub fn help(mut self, help: impl Into<String>) -> Self {
        self.help = Some(help.into());
        self
    }

    /// Says where the error is, such as a file or a line.
    #[must_use]
    pub fn at(mut self, place: impl fmt::Display) -> Self {
        self.message = format!("{place}: {}", self.message);
        self
    }

    /// Whose fault it is.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The same error, with `reword` applied to its message, its notes and its help.
    #[must_use]
    pub fn reworded(mut self, reword: impl Fn(&str) -> String) -> Self {
        let texts = [&mut self.message].into_iter().chain(&mut self.notes).chain(&mut self.help);
        texts.for_each(|text| *text = reword(text));
        self
    }
}

/// `text` without the middle of any line that quotes far too much input.
fn abridged(text: &str) -> String {
    const KEPT: usize = 500;
    let line = |line: &str| {
        let mut starts = line.char_indices().map(|(at, _)| at);
        match starts.nth(KEPT).zip(starts.nth_back(KEPT)) {
            Some((head, tail)) => format!("{} ... {}", &line[..head], &line[tail..]),
            None => line.to_owned(),
        }
    };
    text.split('\n').map(line).collect::<Vec<_>>().join("\n")
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&abridged(&self.message))?;
        for note in &self.notes {
            write!(f, "\n  note: {}", abridged(note).replace('\n', "\n        "))?;
        }
        self.help.iter().try_for_each(|help| write!(f, "\n  help: {}", abridged(help)))
    }
}

impl std::error::Error for Error {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        Some(self.cause.0.as_ref()?.0.as_ref())
    }
}
