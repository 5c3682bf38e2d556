//! The ultra-narrowband link of Miclea, "Comparison of Short Block and Low Rate Channel Codes for
//! UNB communication".
//!
//! A symbol carries two bits in the choice of one of four tones, and two in its phase. The receiver
//! finds the tone by its energy, and the phase bits from the second difference of three symbols'
//! phases, in which a carrier offset cancels. `docs/unb.md` lists what the thesis leaves open.

mod frame;
mod layout;
mod modem;
mod receiver;
mod search;
#[cfg(test)]
mod tests;

pub use frame::{MAX_PSDU, frame};
pub use layout::{Interleaving, Layout};
pub use modem::{Bins, Symbol, extend, soft_values, soft_values_under, waveform};
pub use receiver::{Receiver, Reception};

/// Symbols per second, unless the user chooses another rate.
pub const SYMBOL_RATE: f64 = 100.0;

/// Samples in a symbol at the [`Receiver`]'s input.
pub const SAMPLES_PER_SYMBOL: usize = 32;
