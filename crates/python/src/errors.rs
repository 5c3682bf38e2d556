//! Errors as exceptions, and notices as lines for Python to warn with.

use chipwright_base::{ErrorKind, notice};
use chipwright_catalog::respell;
use pyo3::{create_exception, exceptions::PyValueError, prelude::*};
use std::sync::{Mutex, PoisonError};

create_exception!(
    chipwright,
    Error,
    PyValueError,
    "Anything that chipwright refuses or cannot do."
);
create_exception!(chipwright, InputError, Error, "A code, a flag or some data is at fault.");
create_exception!(chipwright, CheckError, Error, "A core did not do as its model says.");
create_exception!(chipwright, ToolError, Error, "A tool, such as Verilator, is missing or broke.");

/// An error of the library on its way to Python.
pub struct Failure(chipwright_base::Error);

pub type Result<T> = std::result::Result<T, Failure>;

impl From<chipwright_base::Error> for Failure {
    fn from(error: chipwright_base::Error) -> Self {
        Self(error)
    }
}

impl From<Failure> for PyErr {
    fn from(Failure(error): Failure) -> Self {
        let text = respell(&error.to_string());
        match error.kind() {
            ErrorKind::Input => InputError::new_err(text),
            ErrorKind::Check => CheckError::new_err(text),
            ErrorKind::Tool => ToolError::new_err(text),
        }
    }
}

static NOTICES: Mutex<Vec<String>> = Mutex::new(Vec::new());

pub fn listen() {
    notice::listen(|line| {
        NOTICES.lock().unwrap_or_else(PoisonError::into_inner).push(line.to_owned())
    });
}

/// The notices since the last call.
#[pyfunction]
pub fn notices() -> Vec<String> {
    std::mem::take(&mut NOTICES.lock().unwrap_or_else(PoisonError::into_inner))
}
