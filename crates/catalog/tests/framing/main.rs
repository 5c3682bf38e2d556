//! CRCs, scramblers, NRZ-M, interleavers and length headers.

#[path = "../common/mod.rs"]
mod common;
mod cores;
mod flags;
mod vectors;

use chipwright_base::Result;
use chipwright_catalog::Selection;

fn select(words: &str) -> Result<Selection> {
    common::request(words).select()
}

fn code(words: &str) -> Selection {
    select(words).unwrap_or_else(|error| panic!("{words}: {error}"))
}
