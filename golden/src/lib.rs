//! Code specifications, and the software models that the cores are held to.
//!
//! This crate knows no HDL, files or tools. Each code family is a module with one validated spec
//! type that implements [`Code`].
//!
//! # Conventions
//! A bit is a `u8` that holds 0 or 1, and slices of bits are in time order. Soft values are positive
//! for 0 and negative for 1; zero is an erasure, and in floating point ±1.0 is a clean symbol.

pub mod at86rf215;
pub mod bch;
pub mod bits;
pub mod block;
pub mod cck;
mod code;
pub mod conv;
pub mod crc;
pub mod engine;
pub mod gain;
pub mod interleaver;
pub mod iterative;
pub mod lanes;
pub mod oqpsk;
pub mod params;
pub mod polar;
pub mod protocol;
pub mod repeat;
pub mod selftest;
mod soft;
pub mod spectrum;
pub mod sun;
pub mod timing;
pub mod unb;

pub use chipwright_base::{Error, Result};
pub use code::{Code, Decoded, MAX_FRAME_BITS};
pub use soft::Quantiser;

/// The generator behind every seeded draw. Its output is the same on every platform.
pub type Rng = rand_xoshiro::Xoshiro256PlusPlus;
