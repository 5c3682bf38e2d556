//! The encoders and decoders: a module for each family of codes.

pub mod bch;
pub mod block;
pub mod cck;
pub mod conv;
pub mod crc;
pub mod gain;
pub mod interleaver;
pub mod iterative;
pub mod marker;
pub mod polar;
pub mod repeat;
