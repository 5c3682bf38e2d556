//! Scramblers, which make any message look random.
//!
//! An additive one XORs each frame with the sequence of a shift register, which restarts with the
//! frame. Its decoder only changes signs, so values can stay soft. A self-synchronising one XORs each
//! bit with earlier bits on the line, so a receiver can join it anywhere.

mod config;
mod flags;
mod register;
mod spec;

pub use config::Config;
pub use flags::{FLAGS, PRESETS};
pub use spec::Spec;

pub(crate) use flags::LANES;
