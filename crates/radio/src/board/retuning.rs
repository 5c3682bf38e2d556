//! From what the user asks of a board to its driver and its tuning.

use super::{BoardSettings, Status, driver::Driver};
use crate::phy::{self, Phy};
use chipwright_base::{Error, Result};
use chipwright_golden::board::protocol::{Tuning, ability};

/// The name of the board's PHY, and its driver.
pub fn open_driver(
    status: &Status,
    settings: &BoardSettings,
) -> Result<(&'static str, Box<dyn Driver>)> {
    let (name, open) = phy::driver(status.phy).ok_or_else(|| {
        Error::input(format!("the board has PHY number {}, which is not known", status.phy))
            .help("use the chipwright that built its design")
    })?;
    if let Some(wanted) = &settings.phy
        && Phy::named(wanted)?.name != name
    {
        return Err(Error::input(format!("the board's design was built for --phy {name}")));
    }
    Ok((name, open(status, settings)?))
}

/// The tuning for `settings`. What they leave out stays as `status` has it.
pub fn tuning(status: &Status, driver: &dyn Driver, settings: &BoardSettings) -> Result<Tuning> {
    let tunes =
        (settings.channel, settings.hz, settings.power, settings.skew) != (None, None, None, None);
    if tunes && !status.can(ability::TUNES) {
        return Err(Error::input("the board's design does not set up its front end")
            .help("leave out --channel, --frequency, --power and --skew"));
    }
    let Tuning { mut steps, power, skew, .. } = status.tuning;
    if let Some(hz) =
        settings.channel.map(|number| driver.channel(number)).transpose()?.or(settings.hz)
    {
        let (high_band, mhz) = (status.can(ability::HIGH_BAND), hz / 1e6);
        let bands = chipwright_golden::board::at86rf215::BANDS[usize::from(high_band)];
        if !bands.iter().any(|&(low, high)| (low..=high).contains(&mhz)) {
            let bands: Vec<String> = bands.iter().map(|(a, b)| format!("{a} to {b} MHz")).collect();
            return Err(Error::input(format!("the board's design cannot tune to {mhz} MHz"))
                .note(format!("it covers {}", bands.join(" and "))));
        }
        let exact = (hz - Tuning::origin_hz(high_band)) / Tuning::STEP_HZ;
        if (exact - exact.round()).abs() > 1e-3 {
            return Err(Error::input(format!("{mhz} MHz is no multiple of 25 kHz")));
        }
        steps = exact.round() as u16;
    }
    Ok(Tuning {
        steps,
        bandwidth: Tuning::bandwidth_for(driver.bandwidth_hz()),
        power: settings.power.unwrap_or(power),
        skew: settings.skew.unwrap_or(skew | Tuning::ANY_SKEW),
    })
}
