//! The paths of release 0.1, which stay valid. New code uses the modules that they lead to.

pub use crate::board::{front_end, selftest, uart, vendor};
pub use crate::codes::{bch, block, cck, conv, crc, interleaver, iterative, polar, repeat};
pub use crate::kernel::memory;
pub use crate::modems::{oqpsk, sun};

pub mod station {
    //! Now [`board::station`](crate::board::station).

    pub use crate::board::station::{RadioTop as Station, RadioTopConfig as Plan, *};
}
