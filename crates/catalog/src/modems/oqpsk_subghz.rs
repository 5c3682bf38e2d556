//! The O-QPSK PHY of 780, 868 and 915 MHz: the cores of [`oqpsk`](super::oqpsk) with the (16,4) code.

use super::oqpsk::{Radio, Receiver, Transmitter, board, core_names, mac::Mac, standard_code};
use super::{BoardSupport, PhyKind};
use crate::cores::{CoreKind, Custom, Make};
use crate::{Request, Selection};
use chipwright_base::Result;
use chipwright_golden::{
    board::protocol,
    modems::oqpsk::Band,
    params::{Flag, Params},
};
use std::sync::Arc;

/// Chooses among the PHY's bands.
pub const BAND: Flag =
    Flag::value("band", "780|868|915", "oqpsk-subghz: the band, in MHz [default: 915]");

/// The band that `flags` name, if they do.
pub fn band(flags: &Params) -> Result<Option<Band>> {
    flags.choice(BAND.name, &Band::SUB_GHZ.map(|band| (band.name(), band)))
}

/// IEEE 802.15.4 O-QPSK below 1 GHz.
pub static PHY: PhyKind = PhyKind {
    name: "oqpsk-subghz",
    usual_code: standard_code(Band::SUB_GHZ[0]),
    cores: &[&RECEIVER, &RECEIVER_868, &TRANSMITTER, &MAC],
    board: Some(BoardSupport {
        number: protocol::phy::OQPSK_SUB_GHZ,
        // An order has no flags of its PHY's, so the band comes among those of its code.
        cores: |code, family| {
            let flags = code.flags.iter().filter(|(flag, _)| *flag != BAND.name).collect();
            let band = band(&code.flags)?.unwrap_or(Band::SUB_GHZ[0]);
            board::cores(band, &Request { flags, ..code.clone() }, family)
        },
    }),
};

fn receiver(band: Band, code: &Selection) -> Result<Arc<dyn Custom>> {
    Ok(Arc::new(Receiver::new(Radio::in_band(band, code)?)?))
}

static RECEIVER: CoreKind = CoreKind {
    name: core_names(Band::Mhz915)[0],
    make: Make::Custom(|code| receiver(Band::Mhz915, code)),
};

/// Its detector spans more, since the same offsets are a larger share of its chip rate.
static RECEIVER_868: CoreKind = CoreKind {
    name: core_names(Band::Mhz868)[0],
    make: Make::Custom(|code| receiver(Band::Mhz868, code)),
};

static TRANSMITTER: CoreKind = CoreKind {
    name: core_names(Band::Mhz915)[1],
    make: Make::Custom(|code| {
        Ok(Arc::new(Transmitter::new(Radio::in_band(Band::SUB_GHZ[0], code)?)?))
    }),
};

static MAC: CoreKind = CoreKind {
    name: "oqpsk-subghz-mac",
    make: Make::Custom(|code| Ok(Arc::new(Mac::new(&Radio::in_band(Band::SUB_GHZ[0], code)?)))),
};
