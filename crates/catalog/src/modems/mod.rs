//! A module for each PHY that has cores, with their data sheets and test frames.

pub mod oqpsk;
pub mod sun;
