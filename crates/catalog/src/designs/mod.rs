//! The top levels that `build` puts on a board.

mod kind;
mod phys;
mod promise;
pub mod radio;
mod selftest;

pub use kind::{DesignKind, Order, TopLevel};
pub use promise::Promise;

use chipwright_base::{Error, Result};
use chipwright_boards::Board;

/// Every design.
pub static DESIGNS: &[&DesignKind] = &[
    &selftest::DESIGN, // Encoder, noise and decoder
    &radio::SNIFFER,
    &radio::TRANSCEIVER,
    &radio::TRANSMITTER,
];

/// The design called `name`.
pub fn make(name: &str, order: impl Into<Order>, board: &Board) -> Result<TopLevel> {
    let kind = DESIGNS.iter().find(|kind| kind.name.eq_ignore_ascii_case(name));
    (kind.ok_or_else(|| Error::input(format!("{name:?} is no design")))?.make)(&order.into(), board)
}

impl Promise {
    /// That of the design called `name`. Only `selftest` runs with nothing attached to its pins.
    pub fn of(name: &str, order: &Order, board: &Board) -> Result<Self> {
        if !name.eq_ignore_ascii_case(selftest::DESIGN.name) {
            return Err(Error::input(format!("only selftest can be verified, and not {name}"))
                .help(
                    "`chipwright emulate` runs a radio's Verilog with a model of its front end",
                ));
        }
        Ok(selftest::make(order, board)?.1)
    }
}
