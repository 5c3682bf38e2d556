//! The numbers, tables and port layouts that the cores and their models share.

use super::{Modulation, settings::DEVIATION_UNIT};
use std::f64::consts::{PI, TAU};

pub use super::compat::*;
pub use super::settings::{STEP_BITS, TIMER_BITS, receiver_user, transmitter_user};
pub use crate::modems::iq::{BAD_FCS, ENVELOPE, REPORT_BYTES, SAMPLE_BITS};

/// The front end's usual rate, in samples per second. The cores know only ratios to it.
pub const SAMPLE_RATE: f64 = 4e6;
/// The least step: 256 samples in a symbol.
pub const LEAST_STEP: u32 = 1 << 16;

/// Where the [settings](super::settings) begin in `s_axis_tuser`. Both cores have the step in the low bits.
pub mod user {
    use crate::modems::sun::settings;

    /// Both: coded frames have the recursive code.
    pub const RECURSIVE: usize = settings::RECURSIVE.low;
    /// Both: coded frames are not interleaved.
    pub const PLAIN: usize = settings::PLAIN.low;
    /// Receiver: the modulation index is under 0.75.
    pub const NARROW: usize = settings::NARROW.low;
    /// The receiver's width.
    pub const RECEIVER_BITS: usize = NARROW + settings::NARROW.bits;
    /// Transmitter: the frame is coded.
    pub const CODED: usize = settings::CODED.low;
    /// Transmitter: the SFD is from set 1.
    pub const SECOND_SFD: usize = settings::SECOND_SFD.low;
    /// Transmitter: the PSDU is whitened.
    pub const WHITENED: usize = settings::WHITENED.low;
    /// Transmitter: the FCS has 16 bits.
    pub const SHORT_FCS: usize = settings::SHORT_FCS.low;
    /// Transmitter: GFSK.
    pub const GAUSSIAN: usize = settings::GAUSSIAN.low;
    /// Transmitter: the preamble's bytes.
    pub const PREAMBLE: usize = settings::PREAMBLE.low;
    /// Transmitter: the deviation, in 2^-18 of the sample rate.
    pub const DEVIATION: usize = settings::DEVIATION.low;
    /// The transmitter's width.
    pub const TRANSMITTER_BITS: usize = DEVIATION + settings::DEVIATION.bits;
}

/// The frequency pulse's full height is 2^7.
pub const PULSE_SHIFT: usize = 7;
/// The width of the transmitter's phase.
pub const PHASE_BITS: usize = DEVIATION_UNIT + PULSE_SHIFT;
/// The bits of it that address the transmitter's sine table.
pub const SINE_BITS: usize = 10;
/// Clocks from the one that takes a frame's last byte to the one that gives its first sample.
pub const TRANSMITTER_LEAD: usize = 6;

/// The Gaussian frequency pulse. From the top, its address is the symbol before, the symbol itself,
/// the one after, and the sixteenth of the symbol.
pub fn pulses() -> impl Iterator<Item = i32> {
    let modulation = Modulation { index: 1.0 / PI, gaussian: true };
    (0..128).map(move |address: i32| {
        let symbols = [6, 5, 4].map(|bit| (address >> bit & 1) as u8);
        let phase = |part: i32| modulation.phase(symbols, f64::from(part) / 16.0);
        let slope = 16.0 * (phase(address % 16 + 1) - phase(address % 16));
        (slope * f64::from(1 << PULSE_SHIFT)).round() as i32
    })
}

/// The cosine and sine of each of 2^`bits` angles.
pub fn circle(bits: usize, radius: f64) -> impl Iterator<Item = [i32; 2]> {
    let angle = move |n: i32| TAU * f64::from(n) / f64::from(1 << bits);
    (0..1 << bits)
        .map(move |n| [angle(n).cos(), angle(n).sin()].map(|x| (x * radius).round() as i32))
}

/// Clocks from a sample that ends a *tick*, an eighth of a symbol, to the next sample.
pub const ROUND: usize = 12;
/// The width of an angle: a whole turn.
pub const ANGLE_BITS: usize = 10;
/// The angles of the CORDIC's steps.
pub const ARCTANGENTS: [i32; 7] = [128, 76, 40, 20, 10, 5, 3];
/// The gain from a tick's sum of samples to the CORDIC's size.
pub const GAIN: f32 = 63.0 / 64.0 * 16.0 * 1.647;
/// The width of the carrier's frequency, which spans a cycle per symbol on either side.
pub const FREQUENCY_BITS: usize = 14;
/// The width of its phase.
pub const CARRIER_BITS: usize = 16;
/// The gap between the quick and the slow mean of the level that shows a signal come or go.
pub const LEVEL_STEP: i32 = 9;

/// The symbol after the SFD on which the header is judged, if uncoded and if coded.
pub const VERDICTS: [usize; 2] = [17, 69];
/// Symbols after a frame's last in which its decoding ends.
pub const SETTLING: usize = 8;
/// Symbols after a frame's end within which it is whole.
pub const FLUSH: usize = 16;
/// Bytes in the receiver's queue.
pub const QUEUE_BYTES: usize = 4096;
