//! What a file, or its name, says of the samples in it.

mod description;
mod names;
pub mod sigmf;
pub mod wav;

pub use description::Description;

use chipwright_base::{Error, Result};
use std::{
    fs::{self, File},
    io::Read,
    path::{Path, PathBuf},
};

/// Whether `start` has `mark` at the byte `at`.
pub fn has_mark(start: &[u8], at: usize, mark: &[u8]) -> bool {
    start.get(at..).is_some_and(|rest| rest.starts_with(mark))
}

/// Describes the recording that `path` names. If its format is `told`, a SigMF data file needs no
/// metadata.
pub fn describe(path: &Path, told: bool) -> Result<Description> {
    let described = |(meta, _): &(PathBuf, PathBuf)| meta == path || meta.exists() || !told;
    if let Some((meta, data)) = sigmf::pair(path).filter(described) {
        return sigmf::read(&meta, data);
    }
    let named = names::describe(path);
    if !fs::metadata(path).is_ok_and(|found| found.is_file()) {
        return Ok(named);
    }
    let unreadable = |cause| Error::file("read", path, &cause);
    let (file, mut start) = (File::open(path).map_err(unreadable)?, Vec::new());
    (&file).take(512).read_to_end(&mut start).map_err(unreadable)?;
    if has_mark(&start, 8, b"WAVE") {
        wav::describe(file, named).map_err(|error| error.at(path.display()))
    } else if has_mark(&start, 257, b"ustar") {
        sigmf::read_archive(file, path).map_err(|error| error.at(path.display()))
    } else {
        Ok(named)
    }
}
