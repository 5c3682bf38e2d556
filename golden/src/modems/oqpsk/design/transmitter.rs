//! The transmitters' settings and pulses.

use crate::modems::iq::{ENVELOPE, quantise};
use crate::modems::oqpsk::Band;
use crate::stream::UserField;

/// The `s_axis_tuser` of a transmitter that has a payload code.
pub const CODED: UserField =
    UserField::new("coded", 1, "with the last byte: 1 for a coded frame, 0 for a standard one");

/// The `s_axis_tuser` of a transmitter for the bands below 1 GHz. See [`band_of`].
pub const BAND: UserField =
    UserField::new("band", 2, "with the last byte: 1 for 780 MHz, 2 for 868 MHz, or else 915 MHz");
/// What a payload code adds to that.
pub const SUB_GHZ_CODED: UserField = BAND.then(CODED.name, 1, CODED.meaning);
/// The clocks that such a transmitter takes for a sample.
pub const SHAPER_CLOCKS: usize = 9;

/// The envelope over the square root of two.
pub const DIAGONAL: i32 = 2534;

/// A transmitter's `s_axis_tuser` for a frame in `band`. Only one with a payload code can be `coded`.
pub fn transmitter_user(band: Band, coded: bool) -> u64 {
    match Band::SUB_GHZ.iter().position(|&it| it == band) {
        Some(number) => BAND.put(number as u64) | SUB_GHZ_CODED.put(coded.into()),
        None => CODED.put(coded.into()),
    }
}

/// The band that a transmitter's `s_axis_tuser` names.
pub fn band_of(user: u64) -> Band {
    Band::SUB_GHZ[BAND.get(user) as usize % Band::SUB_GHZ.len()]
}

/// The samples of a chip's pulse as the transmitter gives them.
pub fn pulse_taps(band: Band) -> Vec<i16> {
    let pulse = band.modulate(&[1], band.sample_rate());
    pulse.into_iter().map(|sample| quantise(sample * ENVELOPE as f32).re).collect()
}
