//! A plot's file, whose name gives its format.

use super::{Plot, draw};
use chipwright_base::{Error, Result, output};
use std::path::Path;

impl Plot {
    /// Checks that a file's name says which format to write.
    pub fn check_name(path: &Path) -> Result<()> {
        painter(path).map(drop)
    }

    /// Writes SVG, PNG or PDF, as the name says.
    pub fn save(&self, path: &Path) -> Result<()> {
        output::write(path, painter(path)?(self)?)
    }
}

type Painter = fn(&Plot) -> Result<Vec<u8>>;

fn painter(path: &Path) -> Result<Painter> {
    match path.extension().unwrap_or_default().to_ascii_lowercase().to_str() {
        Some("pdf") => Ok(draw::pdf),
        Some("png") => Ok(draw::png),
        Some("svg") => Ok(draw::svg),
        _ => Err(Error::input(format!(
            "a plot's name ends in .pdf, .svg or .png, unlike {}",
            path.display()
        ))),
    }
}
