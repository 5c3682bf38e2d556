//! The one proof of equivalence that neither yosys nor ABC has: a walk of a core's control states.
//!
//! It serves `chipwright-flow` alone. It is a crate so that a release build can optimise it, and not the flow.
#![allow(missing_docs)] // None of it is for users.

mod cones;
mod gates;
mod walk;

#[doc(hidden)]
pub use gates::{Bit, Driver, Gates, Memory, Source};
#[doc(hidden)]
pub use walk::{Scope, proves};
