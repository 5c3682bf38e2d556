//! The numbers and tables that the cores and their models share.
//!
//! The receiver works in log-polar form. A sample becomes a phase and a logarithm, so gain control
//! and derotation are subtractions, and nothing needs a multiplier.

use super::{
    SYMBOL_CHIPS, SYMBOL_SAMPLES,
    frame::{self, MAX_PSDU_BYTES, PayloadCode},
};
use crate::{params::Arch, stream::UserField};
use std::f64::consts::FRAC_PI_2;

pub use crate::modems::iq::{BAD_FCS, ENVELOPE, REPORT_BYTES, SAMPLE_BITS};

/// The `s_axis_tuser` of a transmitter that has a payload code.
pub const CODED: UserField =
    UserField::new("coded", 1, "with the last byte: 1 for a coded frame, 0 for a standard one");

/// The chips of the preamble's symbol, first in bit 0.
pub const PREAMBLE_WORD: u32 = 0x744A_C39B;

/// The envelope over the square root of two.
pub const DIAGONAL: i32 = 2534;
/// The DC offset is averaged over 2^this samples.
pub const DC_SHIFT: usize = 6;
/// The level is averaged over 2^this samples.
pub const LEVEL_SHIFT: usize = 5;
/// A turn of a sample's phase.
pub const PHASE_BITS: usize = 6;
/// The width of a sample's logarithm, which has four steps to the octave.
pub const LOG_BITS: usize = 7;
/// The row of [`projections`] for a sample at the average level.
pub const USUAL_ROW: i32 = 9;
/// A turn of the detector's oscillators.
pub const BIN_PHASE_BITS: usize = 11;
/// A turn of the tracker's oscillator.
pub const CARRIER_BITS: usize = 22;
/// The width of the tracker's frequency, in those units per sample.
pub const FREQUENCY_BITS: usize = 20;
/// A detector cell loses 1/2^this of its score in a symbol.
pub const LEAK_SHIFT: usize = 3;
/// Samples after reset in which the receiver flushes its memories, and hears nothing.
pub const WARM_UP: usize = 512;
/// Samples from the one that completes a peak of the detector to the tracker's restart.
pub const DETECTOR_LAG: usize = 2;
/// Samples by which the tracker trails the detector. It restarts on every new peak, so its last
/// restart leaves it this much of the preamble.
pub const DELAY: usize = 7 * SYMBOL_SAMPLES + DETECTOR_LAG;
/// Symbols after a restart that the tracker takes to be preamble.
pub const AIDED_SYMBOLS: usize = 6;
/// Symbols after a restart from which an SFD counts, and a higher peak restarts the tracker only
/// if it is in doubt.
pub const OPEN_SYMBOLS: usize = 4;
/// The loop's gear in each symbol after a restart. The last entry stays.
pub const GEARS: [usize; 8] = [0, 1, 1, 2, 2, 3, 3, 4];
/// The last gear for a strong signal, whose phase noise matters more than the receiver's.
pub const AGILE_GEAR: usize = 3;
/// In each gear, the left shifts that take a phase error to the phase and to the frequency.
pub const GAINS: [(usize, usize); 5] = [(13, 6), (12, 6), (11, 4), (10, 2), (9, 0)];
/// The same for the phase error of a whole decided symbol. A receiver with a payload code uses
/// that too, since its headers arrive so weak that single chips do not settle the frequency.
pub const SYMBOL_GAINS: (usize, usize) = (10, 1);
/// The sizes of a soft chip from which its decision counts once, and twice.
pub const TRUST: [i32; 2] = [4, 12];
/// The sum of timing errors that moves the timing by half a sample: while aided, and after.
pub const TIMING_LIMITS: [i32; 2] = [256, 512];
/// Samples from a symbol's last chip to the framer's verdict on it.
pub const VERDICT_LAG: usize = 34;
/// A preamble or SFD symbol that correlates less is weak.
pub const LEAST_PREAMBLE: i32 = 96;
/// The least correlation of the SFD's two symbols.
pub const LEAST_SFD: i32 = 256;
/// The least correlation of the six symbols after the PHR. Link quality counts from here.
pub const LEAST_HEADER: i32 = 1024;
/// Weak symbols, less strong ones, at which the signal counts as lost.
pub const MOST_DOUBT: usize = 3;
/// A coded payload with fewer chips left is not given up for a new preamble, which may follow it.
pub const SAFE_CHIPS: usize = 256;
/// The width of a soft chip for the payload's decoder.
pub const SOFT_BITS: usize = 4;
/// The most chips in a coded payload: as many as in the longest standard one.
pub const MAX_CHIPS: usize = 2 * MAX_PSDU_BYTES * SYMBOL_CHIPS;
/// Samples that must follow a frame for the receiver to have queued it.
pub const FLUSH: usize = DELAY + 2 * SYMBOL_SAMPLES;

/// The preamble detector's size, which is all that the architectures differ in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bank {
    /// Carrier offsets that it tries, one on each clock.
    pub bins: usize,
    /// Half their spacing, in 2^-[`BIN_PHASE_BITS`] turns per sample.
    pub step: i32,
    /// The width of a sample's I and Q in the correlator.
    pub bits: usize,
    /// A higher score starts the tracker.
    pub threshold: u16,
    /// A higher score ends a coded payload.
    pub intruder: u16,
    /// A higher score marks a strong signal.
    pub strong: u16,
}

impl Bank {
    /// The detector of `arch`.
    pub const fn of(arch: Arch) -> Self {
        match arch {
            Arch::Fast => {
                Self { bins: 16, step: 7, bits: 2, threshold: 236, intruder: 288, strong: 400 }
            }
            Arch::Small => {
                Self { bins: 8, step: 14, bits: 1, threshold: 104, intruder: 124, strong: 152 }
            }
        }
    }

    /// Nibbles in the queue of frames: room for three of the longest, or one or two coded ones.
    pub const fn queue(&self, coded: bool) -> usize {
        if coded { 1024 * self.bins } else { 1024 }
    }

    /// The frequency of `bin`, in the units of `step`.
    pub const fn frequency(&self, bin: usize) -> i32 {
        (2 * bin as i32 + 1 - self.bins as i32) * self.step
    }
}

/// For each `16 * q + i` in the first quadrant: the angle in 16ths of it, and `4 * log2(size / 8)`.
pub fn polars() -> [(u8, u8); 256] {
    std::array::from_fn(|index| {
        let (i, q) = ((index % 16) as f64 + 0.5, (index / 16) as f64 + 0.5);
        let log = (4.0 * (i.hypot(q) / 8.0).log2()).round().max(0.0);
        ((q.atan2(i) / FRAC_PI_2 * 16.0 + 1e-9) as u8, log as u8)
    })
}

/// For each `16 * row + angle`: the cosine and sine, scaled by the row's size. Each stands for
/// itself plus a half, so that inverting its bits negates it.
pub fn projections() -> [(u8, u8); 256] {
    std::array::from_fn(|index| {
        let size = 6.5 * (f64::from(index as i32 / 16 - USUAL_ROW) / 4.0).exp2();
        let (sin, cos) = (((index % 16) as f64 + 0.5) * FRAC_PI_2 / 16.0).sin_cos();
        ((size * cos).min(15.0) as u8, (size * sin).min(15.0) as u8)
    })
}

/// What the cores know of a payload code.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PayloadLengths {
    /// What the extension calls it.
    pub number: u8,
    /// The chips for each length of PSDU, or 0 if the cores take no such frame.
    pub chips: Vec<usize>,
}

impl PayloadLengths {
    /// The lengths of `payload`.
    pub fn of(payload: &PayloadCode) -> Self {
        let chips = |bytes: usize| {
            let chips = frame::check_length(bytes).and_then(|()| payload.chips(bytes));
            chips.ok().filter(|&chips| chips <= MAX_CHIPS).unwrap_or(0)
        };
        Self { number: payload.number, chips: (0..=MAX_PSDU_BYTES).map(chips).collect() }
    }
}
