//! What is known of a recording before it is read.

use crate::format::{Format, Integers};
use std::{path::PathBuf, time::SystemTime};

/// Where a recording's samples lie, and what is known of them.
#[derive(Clone, Debug, Default)]
pub struct Description {
    /// The file that holds them, the bytes before them, and their own size. Without that, they go on
    /// until `trailing_bytes` before the file's end.
    pub data: PathBuf,
    pub header_bytes: u64,
    pub bytes: Option<u64>,
    pub trailing_bytes: u64,
    pub format: Option<Format>,
    /// Their type, if it is no [`Format`].
    pub integers: Option<Integers>,
    pub big_endian: bool,
    pub rate: Option<f64>,
    pub centre_hz: Option<f64>,
    pub start: Option<SystemTime>,
}
