//! A module for each family of codes: its entry in the registry, its cores and their data sheets.

pub(crate) mod bch;
pub(crate) mod block;
pub mod cck;
pub(crate) mod conv;
pub mod crc;
pub mod interleaver;
pub(crate) mod iterative;
pub(crate) mod polar;
pub(crate) mod repeat;
