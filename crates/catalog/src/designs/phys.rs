//! The PHYs that a radio design can hold. A new one is a function here and a line in [`PHYS`].

use super::Order;
use crate::{
    Instance, Request,
    modems::{oqpsk, sun::BOTH_CODES},
};
use chipwright_base::{Error, Result, text::squeezed};
use chipwright_boards::Family;
use chipwright_golden::{
    board::protocol,
    modems::{oqpsk::frame, sun},
    params::Arch,
};
use chipwright_hdl::board::front_end::at86rf215::Mode;

/// A PHY's cores, and what they need around them.
pub struct Phy {
    /// What the protocol calls it.
    pub number: u8,
    pub receiver: Instance,
    pub transmitter: Instance,
    /// Clocks that the receiver needs for each sample.
    pub clocks_per_sample: usize,
    pub mode: Mode,
    /// The carrier at power-up.
    pub carrier_hz: f64,
    /// The receiver's `tuser` at power-up.
    pub receiver_user: u64,
    /// The most bytes in a frame.
    pub longest_frame: usize,
    /// Room for several of the longest frames.
    pub queue_bytes: usize,
}

type Make = fn(&Order, Family) -> Result<Phy>;

/// The first is the default.
const PHYS: &[(&str, Make)] = &[("oqpsk", oqpsk), ("sun-fsk", sun_fsk)];

/// The PHY of `order`, for an FPGA of `family`.
pub fn find(order: &Order, family: Family) -> Result<Phy> {
    let name = order.phy.as_deref().unwrap_or(PHYS[0].0);
    let (_, make) =
        PHYS.iter().find(|(known, _)| squeezed(known) == squeezed(name)).ok_or_else(|| {
            let names: Vec<&str> = PHYS.iter().map(|(name, _)| *name).collect();
            Error::input(format!("no radio design has the PHY {name:?}"))
                .note(format!("those with cores are {}", names.join(", ")))
        })?;
    make(order, family)
}

fn oqpsk(order: &Order, family: Family) -> Result<Phy> {
    let mut code = order.code.clone();
    if family == Family::Ice40 && code.flags.text(Arch::FLAG.name).is_none() {
        code = code.with(Arch::FLAG.name, "small");
    }
    let receiver = code.core("oqpsk-rx")?;
    Ok(Phy {
        number: protocol::phy::OQPSK,
        clocks_per_sample: oqpsk::Radio::new(receiver.selection())?.bank()?.bins,
        receiver,
        transmitter: code.core("oqpsk-tx")?,
        mode: Mode { high_band: true, divider: 1, bandwidth_hz: 2e6, lead_microseconds: 8 },
        carrier_hz: 2405e6,
        receiver_user: 0,
        longest_frame: frame::MAX_PSDU_BYTES,
        queue_bytes: 1023,
    })
}

/// The cores take their symbol rate and code from the host, so one design serves every mode.
fn sun_fsk(order: &Order, _: Family) -> Result<Phy> {
    // 2 MS/s takes the Wi-SUN modes up to 200 kBd, and lets the chip's filter be narrower.
    let mode = Mode { high_band: false, divider: 2, bandwidth_hz: 750e3, lead_microseconds: 4 };
    if order.code != Request::default() {
        crate::modems::sun::coding(&order.code.select()?)?;
    }
    let code = Request::named(BOTH_CODES);
    Ok(Phy {
        number: protocol::phy::SUN_FSK,
        receiver: code.core("sun-fsk-rx")?,
        transmitter: code.core("sun-fsk-tx")?,
        clocks_per_sample: sun::design::ROUND,
        mode,
        carrier_hz: 902.2e6,
        receiver_user: sun::design::receiver_user(2e6 / 50e3, 1.0, sun::frame::Coding::ALL[0]),
        longest_frame: sun::frame::MAX_PSDU_BYTES,
        queue_bytes: 4095,
    })
}
