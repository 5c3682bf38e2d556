//! Encoder and hard-decision decoder of binary BCH codes.
//!
//! Both count out their codewords, and fill one that `tlast` cuts short with zeros. The *wide* cores
//! take several bits per beat, and share their solver and corrector with Reed-Solomon codes.
//!
//! The decoder of a bit per beat is a *locator*, which says of each position whether it is wrong,
//! and a corrector, which holds the message until the verdict is known. `fast` and `small` differ in
//! the locator alone. Both run Berlekamp and Massey's algorithm without division, in t steps:
//!
//! ```text
//! miss    = coefficient 2r of locator · S(x)      where S(x) = S1 + S2 x + ...
//! locator = scale · locator + miss · helper       from 1 and x
//! helper  = x² · (the old locator if it grows, else helper)
//! ```
//!
//! The locator grows if `miss` is not zero and its length is at most r. Then `scale` takes `miss`.
//! As Sarwate and Shanbhag do, the cores apply the same update to the products with S(x), so `miss`
//! needs no sum of its own. They keep r less the length, which they call the slack.

mod corrector;
mod decoder;
mod encoder;
mod parallel;
mod serial;
mod solver;
mod wide;

pub use decoder::BchDecoder;
pub use encoder::BchEncoder;
pub use wide::{WideBchDecoder, WideBchEncoder};
