//! The paths of release 0.1, which stay valid. New code uses the modules that they lead to.

pub use crate::codes::cck;
pub use crate::modems::{oqpsk, sun};
