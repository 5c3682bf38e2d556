//! O-QPSK on a radio board.

use super::{Radio, mac, radio::core_names};
use crate::Request;
use crate::modems::{BoardSupport, PhyCores};
use chipwright_base::Result;
use chipwright_boards::FpgaFamily;
use chipwright_golden::{
    board::protocol,
    modems::oqpsk::{Band, frame},
    params::Arch,
};
use chipwright_hdl::board::front_end::at86rf215::Mode;

pub const SUPPORT: BoardSupport = BoardSupport {
    number: protocol::phy::OQPSK,
    cores: |code, family| cores(Band::Mhz2450, code, family),
};

pub fn cores(band: Band, code: &Request, family: FpgaFamily) -> Result<PhyCores> {
    let mut code = code.clone();
    // At 4 MS/s, `fast` needs a clock that iCE40 does not reach.
    let is_slow = family == FpgaFamily::Ice40 && !band.is_sub_ghz();
    if is_slow && code.flags.text(Arch::FLAG.name).is_none() {
        code = code.with(Arch::FLAG.name, "small");
    }
    let [receiver, transmitter] = core_names(band).map(|name| code.core(name));
    let receiver = receiver?;
    let radio = Radio::in_band(band, receiver.selection())?;
    // A converter's delay is not known, so it is taken for the chip's, which also has an amplifier to ramp.
    let leads =
        [0.0, mac::RAMP_MICROSECONDS as f64].map(|less| mac::chip_lead_microseconds(band) - less);
    Ok(PhyCores {
        macs: Some(leads.map(|lead| mac::design(&radio, lead))),
        clocks_per_sample: radio.bank()?.bins,
        code_name: receiver.selection().air_name_in(band),
        receiver,
        transmitter: transmitter?,
        mode: Mode {
            high_band: !band.is_sub_ghz(),
            divider: (4e6 / band.sample_rate()) as usize,
            bandwidth_hz: band.bandwidth_hz(),
            lead_microseconds: mac::RAMP_MICROSECONDS,
        },
        carrier_hz: band.channels().next().map_or(0.0, |(_, hz)| hz),
        receiver_user: 0,
        longest_frame: frame::MAX_PSDU_BYTES,
        queue_bytes: 1023,
    })
}
