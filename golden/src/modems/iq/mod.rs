//! The I/Q samples that the cores of every PHY take and give.

use crate::stream::{Beat, Payload, UserField};
use num_complex::Complex32;

/// The width of I and of Q: that of the AT86RF215.
pub const SAMPLE_BITS: usize = 13;
/// The transmitter's envelope. It leaves an interpolating filter room to overshoot.
pub const ENVELOPE: i32 = 3584;
/// Bytes before each PSDU on a receiver's output.
pub const REPORT_BYTES: usize = 8;

/// A receiver's `m_axis_tuser`.
pub const BAD_FCS: UserField =
    UserField::new("bad_fcs", 1, "with the last byte: 1 if the FCS is wrong");

/// I and Q, of [`SAMPLE_BITS`] each.
pub type Sample = num_complex::Complex<i16>;

/// A sample as a beat: I in the low bits.
pub fn to_beat(sample: Sample, last: bool) -> Beat {
    Beat::new(Payload::from_lanes(SAMPLE_BITS, [sample.re as u64, sample.im as u64]), last)
}

/// The inverse of [`to_beat`].
pub fn from_beat(beat: &Beat) -> Sample {
    let spare = 16 - SAMPLE_BITS;
    let lane = |index| (beat.data.lane(SAMPLE_BITS, index) as i16) << spare >> spare;
    Sample::new(lane(0), lane(1))
}

/// The nearest sample, clipped.
#[inline]
pub fn quantise(sample: Complex32) -> Sample {
    const TOP: f32 = (1 << (SAMPLE_BITS - 1)) as f32;
    // Adding 1.5 * 2^23 rounds, and leaves the integer in the low bits.
    let part = |x: f32| (x.clamp(-TOP, TOP - 1.0) + 12_582_912.0).to_bits() as i16;
    Sample::new(part(sample.re), part(sample.im))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_clipped_sample_survives_a_beat() {
        let sample = quantise(Complex32::new(1e6, -1e6));
        assert_eq!(sample, Sample::new(4095, -4096));
        assert_eq!(from_beat(&to_beat(sample, false)), sample);
    }
}
