//! The settings that the cores take on `s_axis_tuser`.

use super::design::{DEVIATION_UNIT, STEP_BITS, TIMER_BITS};
use super::{
    Modulation,
    frame::{Coding, Format},
};
use crate::{codes::crc, stream::UserField};

/// The symbol rate.
pub const STEP: UserField = UserField::new(
    "step",
    STEP_BITS,
    "The step: 2^24 times the symbol rate over the sample rate. 209,715 is 50 kBd at 4 MS/s",
);
/// The choice of code.
pub const RECURSIVE: UserField =
    STEP.then("recursive", 1, "Coded frames have the recursive code (RSC), not NRNSC");
/// The choice of interleaving.
pub const PLAIN: UserField = RECURSIVE.then("plain", 1, "Coded frames are not interleaved");
/// The receiver's range of modulation index.
pub const NARROW: UserField = PLAIN.then("narrow", 1, "The modulation index is under 0.75");
/// Whether the transmitter codes the frame.
pub const CODED: UserField = PLAIN.then("coded", 1, "The frame is coded");
/// The choice of SFD.
pub const SECOND_SFD: UserField = CODED.then("second_sfd", 1, "The SFD is from set 1");
/// The choice of whitening.
pub const WHITENED: UserField = SECOND_SFD.then("whitened", 1, "The PSDU is whitened");
/// The choice of FCS.
pub const SHORT_FCS: UserField = WHITENED.then("short_fcs", 1, "The FCS has 16 bits, not 32");
/// The choice of pulse.
pub const GAUSSIAN: UserField = SHORT_FCS.then("gaussian", 1, "GFSK with BT = 0.5, not plain FSK");
/// The preamble's length.
pub const PREAMBLE: UserField = GAUSSIAN.then("preamble", 10, "The preamble's bytes");
/// The frequency deviation.
pub const DEVIATION: UserField = PREAMBLE.then(
    "deviation",
    15,
    "The deviation: 2^18 times its share of the sample rate. 1,638 is 25 kHz at 4 MS/s",
);

/// The receiver's fields, lowest first.
pub const RECEIVER: [UserField; 4] = [STEP, RECURSIVE, PLAIN, NARROW];
/// The transmitter's.
pub const TRANSMITTER: [UserField; 10] =
    [STEP, RECURSIVE, PLAIN, CODED, SECOND_SFD, WHITENED, SHORT_FCS, GAUSSIAN, PREAMBLE, DEVIATION];

pub(super) fn step_of(user: u64) -> u32 {
    STEP.get(user) as u32
}

pub(super) fn coding_of(user: u64) -> Coding {
    Coding { recursive: RECURSIVE.is_set(user), interleaved: !PLAIN.is_set(user) }
}

pub(super) fn fcs_of(short: bool) -> crc::Spec {
    if short { crc::Spec::Fcs16 } else { crc::Spec::Fcs32 }
}

pub(super) fn format_of(user: u64) -> Format {
    Format {
        preamble_bytes: PREAMBLE.get(user) as usize,
        second_sfd: SECOND_SFD.is_set(user),
        fcs: fcs_of(SHORT_FCS.is_set(user)),
        whitened: WHITENED.is_set(user),
        coding: CODED.is_set(user).then(|| coding_of(user)),
    }
}

fn common_user(oversampling: f64, coding: Coding) -> u64 {
    let step = (f64::from(1 << TIMER_BITS) / oversampling).round() as u64;
    STEP.put(step.min(STEP.largest()))
        | RECURSIVE.put(coding.recursive.into())
        | PLAIN.put((!coding.interleaved).into())
}

/// The receiver's `s_axis_tuser`, for so many samples in a symbol.
pub fn receiver_user(oversampling: f64, index: f64, coding: Coding) -> u64 {
    common_user(oversampling, coding) | NARROW.put((index < 0.75).into())
}

/// The transmitter's `s_axis_tuser`, for so many samples in a symbol.
pub fn transmitter_user(oversampling: f64, modulation: Modulation, format: &Format) -> u64 {
    let deviation = modulation.index / 2.0 / oversampling * f64::from(1 << DEVIATION_UNIT);
    common_user(oversampling, format.coding.unwrap_or(Coding::ALL[0]))
        | CODED.put(format.coding.is_some().into())
        | SECOND_SFD.put(format.second_sfd.into())
        | WHITENED.put(format.whitened.into())
        | SHORT_FCS.put((format.fcs == crc::Spec::Fcs16).into())
        | GAUSSIAN.put(modulation.gaussian.into())
        | PREAMBLE.put(format.preamble_bytes as u64)
        | DEVIATION.put((deviation.round() as u64).min(DEVIATION.largest()))
}
