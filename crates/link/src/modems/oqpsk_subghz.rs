//! Whole O-QPSK frames at 780, 868 or 915 MHz, sent as [`oqpsk`](super::oqpsk) sends them.

use super::air::{CFO, CLOCK};
use crate::{Channel, LinkKind};
use chipwright_catalog::modems::oqpsk_subghz::{BAND, PHY, band};
use chipwright_golden::modems::oqpsk::Band;

pub(crate) static LINK: LinkKind = LinkKind {
    name: PHY.name,
    flags: &[BAND, CFO, CLOCK],
    chip_rate: 0.0,
    link: |setup, _| {
        let band = band(&setup.params)?.unwrap_or(Band::SUB_GHZ[0]);
        let channel = Channel::from_params(&setup.params, band.chip_rate())?;
        Ok(Box::new(super::oqpsk::link(&LINK, band, setup, channel)?))
    },
};
