//! Code specifications, and the software models that the cores are held to.
//!
//! This crate knows no HDL, files or tools. Each code family is a module with one validated spec
//! type that implements [`Code`]. `Spec::new` makes it from the family's `Config`, and names that
//! type's fields in its errors. `Spec::from_params` reads a `Config` from text first.
//!
//! ```
//! use chipwright_golden::{Code, codes::conv};
//!
//! let mut config = conv::Config::new([0o23, 0o35]);
//! config.soft_bits = 3;
//! assert_eq!(conv::Spec::new(config)?.encode(&[1])?, [1, 1, 0, 1, 0, 1, 1, 0, 1, 1]);
//! # Ok::<(), chipwright_golden::Error>(())
//! ```
//!
//! # Conventions
//! A bit is a `u8` that holds 0 or 1, and slices of bits are in time order. Soft values are positive
//! for 0 and negative for 1; zero is an erasure, and in floating point ±1.0 is a clean symbol.

pub mod bits;
pub mod board;
mod code;
mod coders;
pub mod codes;
mod compat;
mod config;
pub mod engine;
pub mod gain;
pub mod modems;
pub mod params;
mod soft;
pub mod stream;

pub use chipwright_base::{Error, Result};
pub use code::{Code, MAX_FRAME_BITS};
pub use coders::Decoded;
pub use compat::*;
pub use config::CodeConfig;
pub use soft::Quantiser;

/// The generator behind every seeded draw. Its output is the same on every platform.
pub type Rng = rand_xoshiro::Xoshiro256PlusPlus;
