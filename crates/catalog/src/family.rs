//! What the registry knows of a family of codes.

use crate::CoreKind;
use chipwright_base::{Error, Result};
use chipwright_golden::{
    Code,
    params::{Flag, Params, Preset},
};
use std::sync::Arc;

/// Codes that share a spec type.
pub struct Family {
    /// What `--code` takes.
    pub name: &'static str,
    /// The parameters of its codes and cores.
    pub flags: &'static [Flag],
    /// Its named codes.
    pub presets: &'static [Preset],
    /// Validates parameters.
    pub parse: fn(&Params) -> Result<Arc<dyn Code>>,
    /// Its cores. Of those with one role, the first that suits a code is the usual one.
    pub cores: &'static [CoreKind],
}

impl Family {
    /// The flag called `name`.
    pub fn flag(&self, name: &str) -> Option<&'static Flag> {
        self.flags.iter().find(|flag| flag.name == name)
    }

    /// The flag called `name`, or an error that lists the family's flags.
    pub(crate) fn require(&self, name: &str) -> Result<&'static Flag> {
        self.flag(name).ok_or_else(|| {
            let names: Vec<String> = self.flags.iter().map(|f| format!("--{}", f.name)).collect();
            Error::input(format!("--{name} does not apply to a {} code", self.name))
                .note(format!("its flags are {}", names.join(", ")))
        })
    }
}
