//! Two proofs of equivalence that neither yosys nor ABC has: walks of a core's control states, and of one glitch.
//!
//! It serves `chipwright-flow` alone. It is a crate so that a release build can optimise it, and not the flow.
#![allow(missing_docs)] // None of it is for users.

mod cones;
mod copies;
mod frontier;
mod gates;
mod glitch;
mod walk;

#[doc(hidden)]
pub use gates::{Bit, Driver, Gates, Memory, Source};
#[doc(hidden)]
pub use glitch::dies_out;
#[doc(hidden)]
pub use walk::{Scope, proves};
