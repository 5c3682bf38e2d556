//! The names of presets and families.

use crate::Family;
use chipwright_base::{Error, Result, text};
use chipwright_golden::params::Params;

/// The family and parameters of a preset or a bare family, among `all`.
pub(crate) fn lookup(all: &[&'static Family], name: &str) -> Result<(&'static Family, Params)> {
    let wanted = text::dashed(name);
    for &family in all {
        if let Some(preset) = family.presets.iter().find(|preset| preset.name == wanted) {
            return Ok((family, (preset.params)()));
        }
        if family.name == wanted {
            return Ok((family, Params::default()));
        }
    }
    let families: Vec<&str> = all.iter().map(|family| family.name).collect();
    Err(Error::input(format!("{name:?} is no preset, family or code file"))
        .note(format!("the families are {}", families.join(", ")))
        .help("run `chipwright presets` to see the named codes"))
}
