//! The encoders and decoders: a module for each family of codes.

pub mod bch;
pub mod block;
pub mod cck;
pub mod chain;
pub mod conv;
pub mod crc;
pub mod forney;
pub mod gain;
mod gf;
pub mod interleaver;
pub mod iterative;
pub mod ldpc;
pub mod length;
pub mod marker;
mod padder;
mod parts;
pub mod polar;
pub mod repeat;
pub mod rs;
pub mod scrambler;
