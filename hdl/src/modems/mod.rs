//! The transmitters and receivers: a module for each PHY.

pub mod oqpsk;
mod queue;
pub mod sun;
