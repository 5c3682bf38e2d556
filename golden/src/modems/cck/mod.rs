//! The frames of IEEE 802.11b, and the receiver that finds them. Their payload is in
//! [complementary code keying](crate::codes::cck).

mod clock;
pub mod estimate;
pub mod plcp;
pub mod pulse;
pub mod sync;
