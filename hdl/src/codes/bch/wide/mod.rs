//! The cores that take several bits per beat, the first in the lowest lane.
//!
//! Lanes to spare in a codeword's final beat count as zeros, so the decoder sees the codeword times a
//! power of x. That is a codeword too. For the same reason it may number the positions from anywhere,
//! and puts 0 in the middle of the final beat, so that the search needs only low powers of α.

mod decoder;
mod encoder;
mod layout;
mod search;
mod syndromes;

pub use decoder::WideBchDecoder;
pub use encoder::WideBchEncoder;
