//! Finds the PHY of a radio design.

use super::Order;
use crate::modems::{PHYS, PhyCores, oqpsk_subghz};
use chipwright_base::{Error, Result, text::squeezed};
use chipwright_boards::FpgaFamily;

/// The protocol's number for the PHY of `order`, and its cores for an FPGA of `family`.
pub fn find(order: &Order, family: FpgaFamily) -> Result<(u8, PhyCores)> {
    let name = order.phy.as_deref().unwrap_or(PHYS[0].name);
    let (band, banded) = (oqpsk_subghz::BAND.name, oqpsk_subghz::PHY.name);
    if order.code.flags.text(band).is_some() && squeezed(name) != squeezed(banded) {
        return Err(Error::input(format!("--{band} needs --phy {banded}")));
    }
    let supported = || PHYS.iter().filter_map(|phy| Some((phy.name, phy.board?)));
    let (_, board) =
        supported().find(|(known, _)| squeezed(known) == squeezed(name)).ok_or_else(|| {
            let names: Vec<&str> = supported().map(|(name, _)| name).collect();
            Error::input(format!("no radio design has the PHY {name:?}"))
                .note(format!("those with cores are {}", names.join(", ")))
        })?;
    Ok((board.number, (board.cores)(&order.code, family)?))
}
