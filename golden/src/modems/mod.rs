//! A module for each PHY: its frames, its waveform, and its receivers in floating and fixed point.

pub mod cck;
pub mod iq;
pub mod oqpsk;
mod pn9;
pub mod sun;
pub mod unb;
