//! What surrounds the cores on a board: the serial protocol, the MAC, the radio chip and the self-test.

pub mod at86rf215;
pub mod mac;
pub mod protocol;
pub mod selftest;
pub mod station;
