//! Encoder and decoder of Reed-Solomon codes, a symbol per beat.
//!
//! Both count out their frames, and fill one that `tlast` cuts short with zeros.
//!
//! ```text
//!                ┌─────────────────────────────────────┐
//! ─► interleaving┴► locator: fast or small ─► valuer ─► corrector ─► interleaving ─►
//! ```
//!
//! A *locator* gathers a codeword's syndromes, solves the key equation, and evaluates the solution
//! at every position. `fast` and `small` differ in that alone. The valuer turns those sums into
//! errors. The corrector holds the message until it is known that the errors make a codeword.
//! Only the locator and the valuer work in the conventional basis.

mod decoder;
mod encoder;
mod erasures;
mod interleaving;
mod parallel;
mod serial;
mod valuer;
mod word;

pub use decoder::RsDecoder;
pub use encoder::RsEncoder;
