//! The paths of release 0.1, which stay valid. New code uses the modules that they lead to.

pub use crate::board::{at86rf215, protocol, selftest};
pub use crate::codes::{block, conv, crc, interleaver, iterative, lanes, polar, repeat, spectrum};
pub use crate::modems::{oqpsk, sun, unb};

pub mod timing {
    //! Now [`stream`](crate::stream).

    pub use crate::stream::{Timetable as Plan, *};
}

pub(crate) mod oqpsk_design {
    /// The last gear of release 0.1's loops for a strong signal. The cores no longer use it.
    pub const AGILE_GEAR: usize = 3;
}

pub mod bch {
    //! Now [`codes::bch`](crate::codes::bch) and [`codes::gf`](crate::codes::gf).

    pub use crate::codes::{bch::*, gf::Field};
}

pub mod cck {
    //! Now [`codes::cck`](crate::codes::cck) and [`modems::cck`](crate::modems::cck).

    pub use crate::codes::cck::*;
    pub use crate::modems::cck::*;
}
