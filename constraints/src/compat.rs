//! The names of release 0.1, which stay valid.

pub use crate::FpgaFamily as Family;
