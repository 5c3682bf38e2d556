//! O-QPSK on a radio board.

use super::{Radio, radio::core_names};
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
    Ok(PhyCores {
        clocks_per_sample: Radio::in_band(band, receiver.selection())?.bank()?.bins,
        code_name: receiver.selection().air_name_in(band),
        receiver,
        transmitter: transmitter?,
        mode: Mode {
            high_band: !band.is_sub_ghz(),
            divider: (4e6 / band.sample_rate()) as usize,
            bandwidth_hz: band.bandwidth_hz(),
            lead_microseconds: 8,
        },
        carrier_hz: band.channels().next().map_or(0.0, |(_, hz)| hz),
        receiver_user: 0,
        longest_frame: frame::MAX_PSDU_BYTES,
        queue_bytes: 1023,
    })
}
