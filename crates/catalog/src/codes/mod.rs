//! A module for each family of codes: its entry in the registry, its cores and their data sheets.

pub(crate) mod bch;
pub(crate) mod block;
pub mod cck;
pub(crate) mod chain;
mod codeword;
pub(crate) mod conv;
pub mod crc;
pub(crate) mod forney;
pub(crate) mod gain;
pub mod interleaver;
pub(crate) mod iterative;
pub(crate) mod ldpc;
pub(crate) mod length;
pub(crate) mod marker;
pub(crate) mod nrzm;
pub(crate) mod polar;
pub(crate) mod repeat;
pub(crate) mod rs;
pub(crate) mod scrambler;
mod uncoded;

mod registry;

pub(crate) use registry::STAGES;
