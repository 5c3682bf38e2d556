//! The registry of code families. It is the one place where a family's model meets its cores.
//!
//! A [`Request`] holds what the user named. It becomes a [`Selection`]: a validated code, from which
//! engines and cores are made.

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

pub use compat::*;
pub use cores::{CoreKind, Instance};
pub use family::Family;
pub use selection::{Request, Selection};

use codes::{bch, block, conv, crc, interleaver, iterative, polar, repeat};
use codes::{forney, length, nrzm, scrambler};

/// Every family.
pub static FAMILIES: &[&Family] = &[

    &bch::FAMILY,         // BCH codes
    &block::FAMILY,       // Codebooks
    &codes::cck::FAMILY,  // Complementary code keying
    &codes::chain::FAMILY, // Stages from a code file
    &codes::chain::CC1101, // A CC1101's packets
    &codes::chain::CCSDS,  // CCSDS telemetry
    &conv::FAMILY,        // Convolutional codes
    &crc::FAMILY,         // Frame check sequences
    &forney::FAMILY,       // Convolutional interleavers
    &gain::FAMILY,        // Gain control
    &interleaver::FAMILY, // Block interleavers
    &iterative::FAMILY,   // Spreading, an interleaver and an accumulator
    &length::FAMILY,       // Length headers
    &marker::FAMILY,      // Frame markers
    &nrzm::FAMILY,         // NRZ-M and NRZ-S
    &polar::FAMILY,       // Polar codes
    &repeat::FAMILY,      // Repetition codes
    &codes::rs::FAMILY,    // Reed-Solomon codes
    &scrambler::FAMILY,    // Scramblers
/// Every family.
pub static FAMILIES: &[&Family] = &[
use codes::{bch, block, conv, crc, gain, interleaver, iterative, marker, polar, repeat};
];

/// Each preset's cores under its name, and then each standalone core under its own.
pub fn preset_cores() -> chipwright_base::Result<Vec<(&'static str, Instance)>> {
    let mut cores = Vec::new();
    for preset in FAMILIES.iter().flat_map(|family| family.presets) {
        let selection = Request::named(preset.name).select()?;
        cores.extend(selection.cores().into_iter().map(|core| (preset.name, core)));
    }
    for (kind, code) in modems::cores() {
        cores.push((kind.name, Request::named(code).core(kind.name)?));
    }
    Ok(cores)
}
