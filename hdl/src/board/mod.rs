//! The top levels of boards, and what joins the cores to their pins.

pub mod front_end;
pub mod mac;
pub mod selftest;
pub mod station;
pub mod uart;
pub mod vendor;
