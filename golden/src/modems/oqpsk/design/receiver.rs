//! What differs among the receivers, by band and by architecture.

use super::numbers::*;
use crate::modems::oqpsk::{
    Band,
    frame::{self, MAX_PSDU_BYTES},
};
use crate::params::Arch;

/// Samples by which the tracker trails the detector. It restarts on every new peak, so its last
/// restart leaves it this much of the preamble.
pub const DELAY: usize = AT_2450.delay();
/// Samples from a symbol's last chip to the framer's verdict on it.
pub const VERDICT_LAG: usize = AT_2450.verdict_lag();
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
    /// A score leaks by this much less, but by at least half as much. A weak preamble's then goes on
    /// rising to its end, while a high one is still soon forgotten.
    pub relief: u16,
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
            relief: 0,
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
            relief: 0,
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
    /// its detector has some [`relief`](Self::relief), and its scores are higher.
    #[must_use]
    pub fn for_payload(mut self, has_code: bool) -> Self {
        if has_code && self.bank.bins == OFFSETS {
            // Until a preamble is found, the filter costs it much of its score at the bank's edges.
            self.bank.threshold += self.bank.threshold / if self.tilts() { 5 } else { 3 };
            self.bank.strong += self.bank.strong / 3;
            self.bank.intruder += self.bank.intruder / 2;
            self.relief = if self.band.is_sub_ghz() { 32 } else { 16 };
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
        if self.relief > 0 { 2 << LEAK_SHIFT } else { 1 << LEAK_SHIFT }
    }

    /// Samples from a frame's first to the one whose number its report holds. The frame starts
    /// where its first half sine would.
    pub const fn stamp_lag(&self) -> usize {
        let header = frame::HEADER_SYMBOLS;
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
