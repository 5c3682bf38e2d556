//! A module for each family of codes. [`gf`], [`lanes`] and [`spectrum`] are shared between them.

pub mod bch;
pub mod block;
pub mod cck;
pub mod conv;
pub mod crc;
pub mod gf;
pub mod interleaver;
pub mod iterative;
pub mod lanes;
pub mod polar;
pub mod repeat;
pub mod rs;
pub mod spectrum;
