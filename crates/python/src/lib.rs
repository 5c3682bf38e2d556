//! The compiled half of the Python package. `python/chipwright` checks types and shapes, and is what users call.
//!
//! PyO3 turns a panic into an exception. Long work runs without the interpreter's lock.

mod code;
mod cores;
mod errors;
mod radio;
mod rates;

use pyo3::prelude::*;

#[pymodule(name = "_native")]
mod native {
    #[pymodule_export]
    use super::{
        code::{Code, file_flags},
        cores::{Core, Model},
        errors::{CheckError, Error, InputError, ToolError, notices},
        radio::{receive, transmit},
        rates::error_rates,
    };
    use pyo3::prelude::*;

    #[pymodule_init]
    fn init(module: &Bound<'_, PyModule>) -> PyResult<()> {
        super::errors::listen();
        module.add("version", env!("CARGO_PKG_VERSION"))
    }
}
