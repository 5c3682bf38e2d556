//! The O-QPSK PHY of 780, 868 and 915 MHz: that of [`oqpsk`](super::oqpsk) in another band.

use super::{Phy, oqpsk};
use crate::board::{
    BoardSettings, Status,
    driver::{Driver, Open},
};
use chipwright_base::{Error, Result};
use chipwright_catalog::modems::oqpsk_subghz::{self, BAND, band};
use chipwright_golden::modems::oqpsk::Band;

pub static PHY: Phy = Phy {
    name: oqpsk_subghz::PHY.name,
    flags: &[BAND],
    modem: |settings| oqpsk::modem(band(&settings.flags)?.unwrap_or(Band::SUB_GHZ[0]), settings),
};

pub const DRIVER: Option<Open> = Some(open);

/// A design has one sample rate, so it serves 868 MHz or the other two. Unless the user names the
/// band, it is the one of those that is nearest to the carrier.
fn open(status: &Status, wanted: &BoardSettings) -> Result<Box<dyn Driver>> {
    let served = || Band::SUB_GHZ.into_iter().filter(|it| it.sample_rate() == status.sample_rate());
    let distance = |band: &Band| {
        let carrier = wanted.hz.or(status.hz()).unwrap_or(f64::MAX);
        band.channels().map(|(_, hz)| (hz - carrier).abs() as u64).min()
    };
    let named = band(&wanted.flags)?;
    let found = served().filter(|&it| named.is_none_or(|named| named == it)).min_by_key(distance);
    let band = found.ok_or_else(|| {
        let names: Vec<&str> = served().map(Band::name).collect();
        Error::input(format!("the board's design serves only --band {}", names.join(" and ")))
            .help("build it with that --band")
    })?;
    // A pulse on another band's carrier would be no standard's signal.
    let nearest = Band::SUB_GHZ.into_iter().min_by_key(distance).filter(|_| status.hz().is_some());
    if let Some(other) = nearest.filter(|&it| named.is_some() && it != band)
        && wanted.channel.is_none()
        && wanted.hz.is_none()
    {
        return Err(Error::input(format!(
            "the board is tuned to the band of {} MHz",
            other.name()
        ))
        .help("give --channel or --frequency too"));
    }
    let flags = wanted.flags.iter().filter(|(flag, _)| *flag != BAND.name).collect();
    oqpsk::board::open(band, status, &BoardSettings { flags, ..wanted.clone() })
}
