//! The O-QPSK transmitter and receiver, which take a payload code of any family, and their MAC.

pub(super) mod board;
mod edges;
pub(super) mod mac;
mod radio;
mod receiver;
mod sheet;
mod transmitter;
mod troubles;

pub use radio::{Radio, STANDARD, core_names, standard_code};
pub use receiver::Receiver;
pub use transmitter::Transmitter;

use super::PhyKind;
use crate::cores::{CoreKind, Make};
use std::sync::Arc;

/// IEEE 802.15.4 at 2.4 GHz.
pub static PHY: PhyKind = PhyKind {
    name: "oqpsk",
    usual_code: STANDARD,
    cores: &[&RECEIVER, &TRANSMITTER, &MAC],
    board: Some(board::SUPPORT),
};

pub(crate) static RECEIVER: CoreKind = CoreKind {
    name: "oqpsk-rx",
    make: Make::Custom(|code| Ok(Arc::new(Receiver::new(Radio::new(code)?)?))),
};

pub(crate) static TRANSMITTER: CoreKind = CoreKind {
    name: "oqpsk-tx",
    make: Make::Custom(|code| Ok(Arc::new(Transmitter::new(Radio::new(code)?)?))),
};

static MAC: CoreKind = CoreKind {
    name: "oqpsk-mac",
    make: Make::Custom(|code| Ok(Arc::new(mac::Mac::new(&Radio::new(code)?)))),
};
