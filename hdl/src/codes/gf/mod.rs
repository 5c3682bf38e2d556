//! What the decoders of BCH and Reed-Solomon codes share: arithmetic in GF(2^m), the solver of the
//! key equation, and the corrector that holds a message until its errors are known.
//!
//! The solver runs Berlekamp and Massey's algorithm without division, a step for each syndrome:
//!
//! ```text
//! miss    = coefficient r of locator · S(x)
//! locator = scale · locator + miss · x · helper       both from 1
//! helper  = the old locator if it grows, else x · helper
//! ```
//!
//! As Sarwate and Shanbhag do, it applies the same update to the products with S(x), so `miss` needs
//! no sum of its own, and the error evaluator comes with the locator. An erasure at X is a step with
//! X for `miss`, after which the helper is a copy of the new locator.

mod corrector;
mod countdown;
mod linear;
mod multiplier;
mod pivot;
mod solver;
mod terms;

pub use corrector::{Corrector, Words, memory};
pub use countdown::Countdown;
pub use linear::Linear;
pub use multiplier::Multiplier;
pub use pivot::Pivot;
pub use solver::Solver;
pub use terms::{Terms, Total};
