//! The receiver's widths and limits.

use crate::modems::oqpsk::Band;

/// The chips of the preamble's symbol, first in bit 0.
pub const PREAMBLE_WORD: u32 = Band::Mhz2450.preamble_word();

/// The DC offset is averaged over 2^this samples.
pub const DC_SHIFT: usize = 7;
/// The level is averaged over 2^this samples.
pub const LEVEL_SHIFT: usize = 5;
/// Samples after reset that the level ignores, while the filters fill.
pub const LEVEL_START: usize = 32;
/// A turn of a sample's phase.
pub const PHASE_BITS: usize = 6;
/// The width of a sample's logarithm, which has four steps to the octave.
pub const LOG_BITS: usize = 7;
/// The row of [`projections`](super::projections) for a sample at the average level.
pub const USUAL_ROW: i32 = 9;
/// The detector ignores samples in lower rows. Where a tone cancels the signal, their phases would
/// mix the two into false preambles.
pub const FAINT_ROW: u8 = 7;
/// The carrier offsets that the detector tries.
pub const OFFSETS: usize = 16;
/// A turn of the detector's oscillators.
pub const BIN_PHASE_BITS: usize = 11;
/// A turn of the tracker's oscillator.
pub const CARRIER_BITS: usize = 22;
/// The width of the tracker's frequency, in those units per sample.
pub const FREQUENCY_BITS: usize = 20;
/// A detector cell loses 1/2^this of its score in a symbol.
pub const LEAK_SHIFT: usize = 3;
/// An offset's floor is its average score over 2^this timings. A tone raises it, and a preamble
/// stands above it.
pub const FLOOR_SHIFT: usize = 4;
/// Samples after reset in which the receiver flushes its memories, and hears nothing.
pub const WARM_UP: usize = 512;
/// Samples from the one that completes a peak of the detector to the tracker's restart.
pub const DETECTOR_LAG: usize = 2;
/// Symbols after a restart that the tracker takes to be preamble, unless one is clean.
pub const AIDED_SYMBOLS: usize = 6;
/// Symbols after a restart from which an SFD counts, and a higher peak restarts the tracker only
/// if it is in doubt.
pub const OPEN_SYMBOLS: usize = 4;
/// The loop's gear in each symbol after a restart. The last entry stays.
pub const GEARS: [usize; 8] = [0, 1, 1, 2, 2, 3, 3, 4];
/// In each gear, the left shifts that take a phase error to the phase and to the frequency.
pub const GAINS: [(usize, usize); 5] = [(13, 6), (12, 6), (11, 4), (10, 3), (10, 1)];
/// The same for the phase error of a whole decided symbol. A receiver with a payload code uses
/// that too, since its headers arrive so weak that single chips do not settle the frequency.
pub const SYMBOL_GAINS: (usize, usize) = (10, 1);
/// The sizes of a soft chip from which its decision counts once, and twice.
pub const TRUST: [i32; 2] = [4, 12];
/// The sum of timing errors that moves the timing by half a sample: in the first [`AIDED_SYMBOLS`],
/// and after.
pub const TIMING_LIMITS: [i32; 2] = [256, 512];
/// A preamble or SFD symbol that correlates less is weak.
pub const LEAST_PREAMBLE: i32 = 128;
/// The least correlation of the SFD's two symbols.
pub const LEAST_SFD: i32 = 256;
/// The least correlation of the six symbols after the PHR. Link quality counts from here.
pub const LEAST_HEADER: i32 = 1024;
/// Weak symbols, less strong ones, at which the signal counts as lost.
pub const MOST_DOUBT: usize = 3;
/// The same before the SFD, where the tracker may start several symbols before a short preamble.
pub const MOST_PREAMBLE_DOUBT: usize = 6;
/// After symbols with no doubtful chip, one whose wrong chips cost this much is no noise's work.
pub const MARRED: i32 = 16;
/// Symbols for which a frame gives way to a new preamble, after one that was weak or marred.
pub const SHAKEN_SYMBOLS: usize = 4;
/// Samples by which the soft chips of a coded payload wait for the report to be written.
pub const REPLAY_LAG: usize = 2;
/// A coded payload with fewer chips left is not given up for a new preamble, which may follow it.
pub const SAFE_CHIPS: usize = 256;
/// The width of a soft chip for the payload's decoder.
pub const SOFT_BITS: usize = 4;
