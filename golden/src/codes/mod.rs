//! A module for each family of codes. [`bit_order`], [`bound`], [`gf`], [`lanes`] and [`spectrum`] are shared between them.

pub mod bch;
pub mod bit_order;
pub mod block;
pub mod bound;
pub mod cck;
pub mod chain;
pub mod conv;
pub mod crc;
pub mod forney;
pub mod gain;
pub mod gf;
pub mod interleaver;
pub mod iterative;
pub mod lanes;
pub mod ldpc;
pub mod length;
pub mod marker;
pub mod nrzm;
pub mod polar;
pub mod repeat;
pub mod rs;
pub mod scrambler;
pub mod spectrum;
mod uncoded;
