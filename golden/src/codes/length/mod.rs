//! A header that gives the length of a frame of whole bytes.
//!
//! The decoder takes any number of bytes, and ends its frame where the header says. With a
//! [`trailer`](Config::trailer) it only cuts: the header and the bytes after the payload stay, for a
//! CRC to check. A message then has them all already, and the encoder passes it on.

mod flags;
mod spec;
mod timing;

pub use flags::FLAGS;
pub use spec::{Config, Spec};
pub use timing::FAILED;
