//! What every chipwright crate needs, and that knows nothing of codes or hardware.

pub mod cache;
pub mod design;
mod error;
pub mod lines;
pub mod notice;
pub mod output;
pub mod process;
pub mod program;
pub mod text;

pub use error::{Error, ErrorKind, Result};
