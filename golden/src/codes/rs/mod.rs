//! Reed-Solomon codes, whole or shortened, and perhaps interleaved.
//!
//! # Conventions
//! A codeword is its message and then its parity. Its first symbol is the coefficient of the highest
//! power of x, and a symbol's top bit goes first. Shortening leaves out leading message symbols,
//! which are zero. A frame is `depth` codewords, and its symbol `j` belongs to codeword `j % depth`.
//!
//! The decoders take a negative value for 1, and anything else for 0. With `erasures`, a symbol that
//! has a value of zero is erased. They return the codeword for which 2 × errors + erasures ≤ n − k,
//! if there is one. Otherwise they flag the frame, and return that codeword's message as received.

mod basis;
mod code;
mod flags;
mod spec;
#[cfg(test)]
mod tests;
pub mod timing;
mod word;

pub use basis::Basis;
pub use flags::{FLAGS, PRESETS};
pub use spec::{Config, Spec};
