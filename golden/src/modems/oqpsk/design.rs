//! The numbers and tables that the cores and their models share.
//!
//! The receiver works in log-polar form. A sample becomes a phase and a logarithm, so gain control
//! and derotation are subtractions, and nothing needs a multiplier. Where a constant differs by band,
//! it is that of 2.4 GHz, and [`Design`] has it for each.

use super::{
    Band,
    frame::{self, MAX_PSDU_BYTES, PayloadCode},
};
use crate::{modems::iq::quantise, params::Arch, stream::UserField};
use std::f64::consts::FRAC_PI_2;

pub use crate::compat::oqpsk_design::AGILE_GEAR;
pub use crate::modems::iq::{BAD_FCS, ENVELOPE, REPORT_BYTES, SAMPLE_BITS};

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

/// The chips of the preamble's symbol, first in bit 0.
pub const PREAMBLE_WORD: u32 = Band::Mhz2450.preamble_word();

/// The envelope over the square root of two.
pub const DIAGONAL: i32 = 2534;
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
/// The row of [`projections`] for a sample at the average level.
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
/// Samples by which the tracker trails the detector. It restarts on every new peak, so its last
/// restart leaves it this much of the preamble.
pub const DELAY: usize = AT_2450.delay();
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
/// Samples from a symbol's last chip to the framer's verdict on it.
pub const VERDICT_LAG: usize = AT_2450.verdict_lag();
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
/// The most chips in a coded payload: as many as in the longest standard one.
pub const MAX_CHIPS: usize = AT_2450.most_chips();
/// Samples that must follow a frame for the receiver to have queued it.
pub const FLUSH: usize = AT_2450.flush();

const AT_2450: Design = Design::of(Band::Mhz2450, Arch::Fast);

/// The preamble detector's size, which is all that the architectures differ in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bank {
    /// Carrier offsets that it tries for a sample, one on each clock. With half of [`OFFSETS`], even
    /// and odd samples take turns.
    pub bins: usize,
    /// Half their spacing, in 2^-[`BIN_PHASE_BITS`] turns per sample.
    pub step: i32,
    /// The width of a sample's I and Q in the correlator.
    pub bits: usize,
    /// A higher score starts the tracker.
    pub threshold: u16,
    /// A higher score ends a coded payload, or a frame that has been shaken.
    pub intruder: u16,
    /// A higher score marks a strong signal.
    pub strong: u16,
}

impl Bank {
    /// The detector of `arch` at 2.4 GHz.
    pub const fn of(arch: Arch) -> Self {
        match arch {
            Arch::Fast => {
                Self { bins: 16, step: 7, bits: 2, threshold: 52, intruder: 224, strong: 176 }
            }
            Arch::Small => {
                Self { bins: 8, step: 14, bits: 1, threshold: 40, intruder: 152, strong: 112 }
            }
        }
    }

    /// Nibbles in the queue of frames: room for three of the longest, or one or two coded ones.
    pub const fn queue(&self, coded: bool) -> usize {
        if coded { 1024 * self.bins } else { 1024 }
    }

    /// The frequency of `bin`, in the units of `step`, midway between that of even and odd samples.
    pub const fn frequency(&self, bin: usize) -> i32 {
        (2 * bin as i32 + 1 - self.bins as i32) * self.step
    }
}

/// The numbers of one receiver core. 780 and 915 MHz have the same core.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Design {
    /// The band.
    pub band: Band,
    /// The detector.
    pub bank: Bank,
    /// As [`DC_SHIFT`].
    pub dc_shift: usize,
    /// As [`LEAK_SHIFT`].
    pub leak_shift: usize,
    /// The bits that the detector drops from a squared correlation.
    pub square_shift: usize,
    /// As [`GEARS`].
    pub gears: [usize; 8],
    /// As [`GAINS`].
    pub gains: &'static [(usize, usize)],
    /// The gains in the coded payload of a signal that is not strong, where noise matters more than
    /// the carrier's wander.
    pub calm_gains: (usize, usize),
    /// As [`SYMBOL_GAINS`].
    pub symbol_gains: (usize, usize),
    /// As [`TRUST`].
    pub trust: [i32; 2],
    /// As [`TIMING_LIMITS`].
    pub timing_limits: [i32; 2],
    /// As [`LEAST_PREAMBLE`], and then the same for a strong signal.
    pub least_preamble: [i32; 2],
    /// As [`LEAST_SFD`].
    pub least_sfd: i32,
    /// As [`LEAST_HEADER`].
    pub least_header: i32,
    /// Symbols after a restart in which a weak one makes the tracker of a strong signal try again,
    /// and a clean one does not yet end the preamble's aid.
    pub fresh_symbols: usize,
    /// The clean symbols after which one can be [`MARRED`].
    pub clean_run: usize,
    /// As [`SAFE_CHIPS`].
    pub safe_chips: usize,
}

impl From<Bank> for Design {
    fn from(bank: Bank) -> Self {
        Self::at_2450(bank)
    }
}

impl Design {
    /// The receiver of `arch` for `band`.
    pub const fn of(band: Band, arch: Arch) -> Self {
        let bank = Bank::of(arch);
        if !band.is_sub_ghz() {
            return Self::at_2450(bank);
        }
        // The bank spans 80 ppm, which at 868 MHz is a sixth of the chip rate.
        let step = if matches!(band, Band::Mhz868) { 12 } else { 5 };
        let bank = match arch {
            Arch::Fast => Bank { step, threshold: 112, intruder: 240, strong: 240, ..bank },
            Arch::Small => {
                Bank { step: 2 * step, threshold: 88, intruder: 208, strong: 160, ..bank }
            }
        };
        Self {
            band,
            bank,
            // A shorter symbol has stronger spectral lines, one of which may fall in the notch.
            dc_shift: DC_SHIFT + 2,
            leak_shift: LEAK_SHIFT,
            square_shift: 2 * bank.bits - 2,
            gears: [0, 1, 2, 3, 4, 4, 4, 5],
            gains: &[(13, 6), (13, 7), (12, 7), (12, 6), (11, 5), (11, 3)],
            calm_gains: (10, 2),
            symbol_gains: (11, 3),
            trust: [6, 16],
            timing_limits: [224, 384],
            least_preamble: [80, 112],
            least_sfd: 144,
            least_header: 576,
            fresh_symbols: 2,
            clean_run: 7,
            safe_chips: SAFE_CHIPS / 2,
        }
    }

    const fn at_2450(bank: Bank) -> Self {
        Self {
            band: Band::Mhz2450,
            bank,
            dc_shift: DC_SHIFT,
            leak_shift: LEAK_SHIFT,
            square_shift: 2 * bank.bits,
            gears: GEARS,
            gains: &GAINS,
            calm_gains: (9, 0),
            symbol_gains: SYMBOL_GAINS,
            trust: TRUST,
            timing_limits: TIMING_LIMITS,
            least_preamble: [LEAST_PREAMBLE, 224],
            least_sfd: LEAST_SFD,
            least_header: LEAST_HEADER,
            fresh_symbols: 1,
            clean_run: 3,
            safe_chips: SAFE_CHIPS,
        }
    }

    /// This design as a receiver builds it. With a payload code, `fast` must find weaker preambles, so
    /// its detector remembers twice as long. Its scores are then higher.
    #[must_use]
    pub fn for_payload(mut self, has_code: bool) -> Self {
        if has_code && self.bank.bins == OFFSETS {
            // Until a preamble is found, the filter costs it much of its score at the bank's edges.
            self.bank.threshold += self.bank.threshold / if self.tilts() { 5 } else { 3 };
            self.bank.strong += self.bank.strong / 3;
            self.bank.intruder += self.bank.intruder / 2;
            self.leak_shift += 1;
        }
        self
    }

    /// Chips in a symbol.
    pub const fn chips(&self) -> usize {
        self.band.symbol_chips()
    }

    /// As [`DELAY`].
    pub const fn delay(&self) -> usize {
        7 * self.band.symbol_samples() + DETECTOR_LAG
    }

    /// As [`VERDICT_LAG`].
    pub const fn verdict_lag(&self) -> usize {
        self.chips() + 2
    }

    /// As [`FLUSH`].
    pub const fn flush(&self) -> usize {
        self.delay() + 2 * self.band.symbol_samples()
    }

    /// As [`MAX_CHIPS`].
    pub const fn most_chips(&self) -> usize {
        2 * MAX_PSDU_BYTES * self.chips()
    }

    /// Symbols of a coded payload in which no preamble ends it. The detector still remembers the frame's
    /// own preamble then, and the zeros of its header.
    pub const fn settling_symbols(&self) -> usize {
        1 << self.leak_shift
    }

    /// Samples from a frame's first to the one whose number its report holds. The frame starts
    /// where its first half sine would.
    pub const fn stamp_lag(&self) -> usize {
        let header = frame::SHR_SYMBOLS + 2 + frame::EXTENSION_SYMBOLS;
        header * self.band.symbol_samples() + self.delay() + self.verdict_lag() + 3
    }

    /// The right shift from the header's margin to the link quality.
    pub const fn quality_shift(&self) -> usize {
        self.chips() / 16
    }

    /// Whether the matched filter leans towards a frame's carrier. At 868 MHz, the largest offset would
    /// otherwise cost 0.7 dB.
    pub const fn tilts(&self) -> bool {
        matches!(self.band, Band::Mhz868)
    }

    /// The imaginary part of the filter's outer taps, 3 4 3, for a frame that was found at `offset`.
    pub const fn tilt(&self, offset: usize) -> i32 {
        match offset / (OFFSETS / 4) {
            0 if self.tilts() => -1,
            3 if self.tilts() => 1,
            _ => 0,
        }
    }

    /// Which of the [`OFFSETS`] `bin` tries, on a sample whose number has `parity`.
    pub const fn offset(&self, bin: usize, parity: usize) -> usize {
        let turns = OFFSETS / self.bank.bins;
        bin * turns + parity % turns
    }

    /// The frequency of `offset`, in 2^-[`BIN_PHASE_BITS`] turns per sample.
    pub const fn frequency(&self, offset: usize) -> i32 {
        (2 * offset as i32 + 1 - OFFSETS as i32) * self.bank.step
            / (OFFSETS / self.bank.bins) as i32
    }
}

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
    /// The lengths of `payload` at 2.4 GHz.
    pub fn of(payload: &PayloadCode) -> Self {
        Self::in_band(Band::Mhz2450, payload)
    }

    /// The lengths of `payload`.
    pub fn in_band(band: Band, payload: &PayloadCode) -> Self {
        let most = Design::of(band, Arch::Fast).most_chips();
        let chips = |bytes: usize| {
            let chips = frame::check_length(bytes).and_then(|()| payload.chips(bytes));
            chips.ok().filter(|&chips| chips <= most).unwrap_or(0)
        };
        Self { number: payload.number, chips: (0..=MAX_PSDU_BYTES).map(chips).collect() }
    }
}
