//! The encoders and decoders: a module for each family of codes.

pub mod bch;
pub mod block;
pub mod cck;
pub mod conv;
pub mod crc;
mod gf;
pub mod interleaver;
pub mod iterative;
pub mod polar;
pub mod repeat;
pub mod rs;
