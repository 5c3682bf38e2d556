//! The SUN FSK transmitter and receiver. Each holds both codes.

mod board;
mod code;
mod receiver;
mod reception;
mod sheet;
mod stimulus;
mod transmitter;

pub use code::{BOTH_CODES, coding};
pub use receiver::Receiver;
pub use transmitter::Transmitter;

use super::PhyKind;
use crate::cores::{CoreKind, Make};
use std::sync::Arc;

/// The SUN FSK of IEEE 802.15.4g.
pub static PHY: PhyKind = PhyKind {
    name: "sun-fsk",
    usual_code: BOTH_CODES,
    cores: &[&RECEIVER, &TRANSMITTER],
    board: Some(board::SUPPORT),
};

pub(crate) static RECEIVER: CoreKind = CoreKind {
    name: "sun-fsk-rx",
    make: Make::Custom(|code| coding(code).map(|_| Arc::new(Receiver) as _)),
};

pub(crate) static TRANSMITTER: CoreKind = CoreKind {
    name: "sun-fsk-tx",
    make: Make::Custom(|code| coding(code).map(|_| Arc::new(Transmitter) as _)),
};
