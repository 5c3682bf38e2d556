//! SUN FSK on a radio board.

use super::{BOTH_CODES, coding};
use crate::Request;
use crate::modems::{BoardSupport, PhyCores};
use chipwright_base::Result;
use chipwright_boards::FpgaFamily;
use chipwright_golden::{board::protocol, modems::sun};
use chipwright_hdl::board::front_end::at86rf215::Mode;

pub const SUPPORT: BoardSupport = BoardSupport { number: protocol::phy::SUN_FSK, cores };

/// The cores take their symbol rate and code from the host, so one design serves every mode.
fn cores(code: &Request, _: FpgaFamily) -> Result<PhyCores> {
    // 2 MS/s takes the Wi-SUN modes up to 200 kBd, and lets the chip's filter be narrower.
    let mode = Mode { high_band: false, divider: 2, bandwidth_hz: 750e3, lead_microseconds: 4 };
    if *code != Request::default() {
        coding(&code.select()?)?;
    }
    let code = Request::named(BOTH_CODES);
    Ok(PhyCores {
        code_name: BOTH_CODES.to_owned(),
        receiver: code.core("sun-fsk-rx")?,
        transmitter: code.core("sun-fsk-tx")?,
        clocks_per_sample: sun::design::ROUND,
        mode,
        carrier_hz: 902.2e6,
        receiver_user: sun::design::receiver_user(2e6 / 50e3, 1.0, sun::frame::Coding::ALL[0]),
        longest_frame: sun::frame::MAX_PSDU_BYTES,
        queue_bytes: 4095,
        macs: None,
    })
}
