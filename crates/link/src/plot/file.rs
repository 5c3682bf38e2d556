//! A plot's file, whose name gives its format.

use super::{Plot, draw};
use chipwright_base::{Error, Result, output};
use std::path::Path;

impl Plot {
    /// Checks that a file's name says which format to write.
    pub fn check_name(path: &Path) -> Result<()> {
        is_png(path).map(drop)
    }

    /// Writes SVG or PNG, as the name says.
    pub fn save(&self, path: &Path) -> Result<()> {
        output::write(path, if is_png(path)? { draw::png(self)? } else { draw::svg(self)?.into() })
    }
}

fn is_png(path: &Path) -> Result<bool> {
    match path.extension().unwrap_or_default().to_ascii_lowercase().to_str() {
        Some("png") => Ok(true),
        Some("svg") => Ok(false),
        _ => Err(Error::input(format!(
            "a plot's name ends in .svg or .png, unlike {}",
            path.display()
        ))),
    }
}
