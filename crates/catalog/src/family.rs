//! What the registry knows of a family of codes. A family makes cores from a selected code, and that
//! code knows its family, so these types stand together.

use crate::cores::{Codec, Custom};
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

/// A generator of cores.
pub struct CoreKind {
    /// What the commands call it.
    pub name: &'static str,
    /// Makes the core for a code, or says why it cannot. It should be quick, and build no circuit.
    pub make: Make,
}

/// The role of a core, and how to make it.
#[derive(Clone, Copy)]
pub enum Make {
    /// Message bits in, channel bits out.
    Encoder(fn(&Selection) -> Result<Arc<dyn Codec>>),
    /// Soft values in, message bits out.
    Decoder(fn(&Selection) -> Result<Arc<dyn Codec>>),
    /// Anything else.
    Custom(fn(&Selection) -> Result<Arc<dyn Custom>>),
}

/// A code as the user named it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Request {
    /// A preset, a family or the path of a code file. Without one, the flags must settle the family.
    pub code: Option<String>,
    /// Flags by name. One that names a file holds its path.
    pub flags: Params,
}

/// A validated code.
#[derive(Clone)]
pub struct Selection {
    /// Its family.
    pub family: &'static Family,
    /// A short name: the preset's, the family's or the file's.
    pub name: String,
    /// Every parameter, with files read in. With the family, this identifies the code.
    pub params: Params,
    /// The models.
    pub code: Arc<dyn Code>,
    pub(crate) request: Request,
}
