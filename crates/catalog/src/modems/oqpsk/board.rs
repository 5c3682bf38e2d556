//! O-QPSK on a radio board.

use super::Radio;
use crate::Request;
use crate::modems::{BoardSupport, PhyCores};
use chipwright_base::Result;
use chipwright_boards::FpgaFamily;
use chipwright_golden::{board::protocol, modems::oqpsk::frame, params::Arch};
use chipwright_hdl::board::front_end::at86rf215::Mode;

pub const SUPPORT: BoardSupport = BoardSupport { number: protocol::phy::OQPSK, cores };

fn cores(code: &Request, family: FpgaFamily) -> Result<PhyCores> {
    let mut code = code.clone();
    if family == FpgaFamily::Ice40 && code.flags.text(Arch::FLAG.name).is_none() {
        code = code.with(Arch::FLAG.name, "small");
    }
    let receiver = code.core("oqpsk-rx")?;
    Ok(PhyCores {
        clocks_per_sample: Radio::new(receiver.selection())?.bank()?.bins,
        receiver,
        transmitter: code.core("oqpsk-tx")?,
        mode: Mode { high_band: true, divider: 1, bandwidth_hz: 2e6, lead_microseconds: 8 },
        carrier_hz: 2405e6,
        receiver_user: 0,
        longest_frame: frame::MAX_PSDU_BYTES,
        queue_bytes: 1023,
    })
}
