//! The transmitters and receivers: a module for each PHY.

pub mod oqpsk;
pub mod sun;
