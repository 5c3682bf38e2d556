//! The registry of code families. It is the one place where a family's model meets its cores.
//!
//! A [`Request`] holds what the user named. It becomes a [`Selection`]: a validated code, from which
//! engines and cores are made.

pub mod candidates;
mod code_file;
pub mod codes;
mod compat;
pub mod cores;
pub mod designs;
mod family;
pub mod figures;
pub mod modems;
mod selection;
mod streams;
pub mod wrappers;

pub use compat::*;
pub use cores::{CoreKind, Instance};
pub use family::Family;
pub use selection::{Request, Selection};

use codes::{STAGES, chain::CHAINS};

/// Every family: those that may be a stage of a chain, and then the chains.
pub static FAMILIES: &[&Family] = &{
    let mut all = [STAGES[0]; STAGES.len() + CHAINS.len()];
    let (stages, chains) = all.split_at_mut(STAGES.len());
    stages.copy_from_slice(STAGES);
    chains.copy_from_slice(CHAINS);
    all
};

/// `text` with each setting of a code spelled as its flag.
#[doc(hidden)]
pub fn respell(text: &str) -> String {
    chipwright_golden::params::Flag::respell(FAMILIES.iter().flat_map(|it| it.flags), text)
}

/// The LDPC presets that stand for all twenty, which differ only in their matrices.
const TYPICAL_LDPC: [&str; 2] = ["ccsds-ldpc-128-64", "wimax-2304-1920"];

/// Each preset's cores under its name, and then each standalone core under its own. Of the LDPC
/// presets it has only a short one and a long one.
pub fn preset_cores() -> chipwright_base::Result<Vec<(&'static str, Instance)>> {
    let mut cores = Vec::new();
    for preset in FAMILIES.iter().flat_map(|family| {
        family.presets.iter().filter(|it| family.name != "ldpc" || TYPICAL_LDPC.contains(&it.name))
    }) {
        let selection = Request::named(preset.name).select()?;
        cores.extend(selection.cores().into_iter().map(|core| (preset.name, core)));
    }
    for (kind, code) in modems::cores() {
        cores.push((kind.name, Request::named(code).core(kind.name)?));
    }
    Ok(cores)
}
