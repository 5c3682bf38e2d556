//! The inner widths, tables, gains and thresholds of `sun-fsk-rx`, which its circuit and its model
//! share. They are no part of the public API.
//!
//! A pair of values is for a wide and for a narrow deviation, in that order. Levels and sizes are in
//! eighths of an octave.

use super::{Modulation, OVERSAMPLING};
use std::f64::consts::{PI, TAU};

/// What happens at each tick of a *span*, which runs from the middle of one symbol to that of the
/// next. The trellis takes the even ticks.
pub mod place {
    /// The latest decision goes to the framer, and the loops are steered.
    pub const PASS: u8 = 1;
    /// The span's second half is muted if a frame has ended.
    pub const MUTE: u8 = 2;
    /// The loops take the preamble's estimates.
    pub const LOAD: u8 = 3;
    /// The tick after this one is left out if the span is late.
    pub const HURRY: u8 = 4;
    /// This tick is repeated if the span is early.
    pub const WAIT: u8 = 5;
    /// The time is noted for the report.
    pub const STAMP: u8 = 6;
    /// The trellis chooses its paths.
    pub const DECIDE: u8 = 7;
}

/// The bits of a sample's time within its tick.
pub const FRACTION_BITS: usize = 8;
/// The width of a tick's weighted sum of samples.
pub const TICK_BITS: usize = 19;

/// The channel filter's length. It is symmetric.
pub const TAPS: usize = 18;
/// The bits that are dropped from its sum.
pub const FILTER_SHIFT: usize = 6;
/// The width of what is left.
pub const FILTERED_BITS: usize = 23;

/// The first half of the channel filter: a sinc under a raised cosine, whose taps sum to about 504.
pub fn taps(narrow: bool) -> [i32; TAPS / 2] {
    let edge = if narrow { 1.3 } else { 1.7 } / OVERSAMPLING as f64;
    let half: [f64; TAPS / 2] = std::array::from_fn(|n| {
        let time = (TAPS - 1) as f64 / 2.0 - n as f64;
        (TAU * edge * time).sin() / time * (1.0 + (TAU * time / (TAPS + 2) as f64).cos())
    });
    half.map(|tap| (252.0 * tap / half.iter().sum::<f64>()).round() as i32)
}

/// The DC offset is measured in blocks of 2^7 ticks.
pub const BLOCK_BITS: usize = 7;
/// A block is *lopsided* if I or Q has one sign in this many of its ticks.
pub const LOPSIDED: i32 = 88;

/// The level's quick mean is over 2^4 ticks.
pub const QUICK_BITS: usize = 4;
/// Its slow mean is over 2^6.
pub const SLOW_BITS: usize = 6;
/// The width of a tick's weight.
pub const WEIGHT_BITS: usize = 4;
/// The level over the slow mean that has the first of the [`weights`].
pub const FAINTEST: i32 = -20;

/// A tick's weight for each level: its size, where the mean's is 6. Beyond the ends it stays the same.
pub fn weights() -> [i32; 32] {
    let size = |n: usize| 6.0 * 2f64.powf(f64::from(n as i32 + FAINTEST) / 8.0);
    std::array::from_fn(|n| (size(n).round() as i32).min((1 << WEIGHT_BITS) - 1))
}

/// The top bits of an angle, which choose among the [`sectors`].
pub const SECTOR_BITS: usize = 6;
/// The bits that are dropped from a cosine or a sine times a weight.
pub const PHASOR_SHIFT: usize = 2;
/// The width of what is left.
pub const PHASOR_BITS: usize = 8;

/// The cosine and sine at the middle of each sector of the circle.
pub fn sectors() -> [[i32; 2]; 1 << SECTOR_BITS] {
    let angle = |n: usize| TAU * (n as f64 + 0.5) / f64::from(1 << SECTOR_BITS);
    std::array::from_fn(|n| [angle(n).cos(), angle(n).sin()].map(|x| (31.0 * x).round() as i32))
}

/// Ticks in the preamble's period.
pub const PERIOD: usize = 2 * OVERSAMPLING;
/// The ticks over which the phase's turn gives the carrier roughly.
pub const COARSE_LAGS: [usize; 2] = [2, 4];
/// The ticks over which it swings well with the preamble.
pub const SWING_LAGS: [usize; 2] = [4, 8];
/// The most that two weights count together. A rise in the level then does not pass for a preamble.
pub const MOST_JOINT_WEIGHT: i32 = 7;
/// The preamble's correlations fade over 2^7 ticks.
pub const MEMORY_BITS: usize = 7;
/// Their width.
pub const CORRELATION_BITS: usize = 14;
/// The sum of the swing's two sizes from which there may be a preamble. Noise has about 147.
pub const POSSIBLE: i32 = 166;
/// The *score* adds the size of the repetition. From this one there is a preamble; noise has about 222.
pub const PRESENT: i32 = 265;
/// The size of the repetition from which the signal is *clear* enough to learn its index quickly.
pub const CLEAR: [i32; 2] = [100, 102];
/// The best score so far falls by one in 2^2 symbols.
pub const PEAK_BITS: usize = 2;

/// The width of the modulation index, whose unit is 2^-11.
pub const INDEX_BITS: usize = 13;
/// The index that is expected.
pub const USUAL_INDICES: [i32; 2] = [2048, 1024];
/// The least and the greatest that are followed.
pub const INDEX_RANGE: [i32; 2] = [512, 4607];
/// After so many equal symbols the index is left alone. An error in it then looks like one in the
/// carrier, and the two loops would wander apart.
pub const LONG_RUN: i32 = 15;
/// The timing's error, in units of which a tick has 2^10.
pub const DRIFT_UNIT: usize = 10;
/// It fades over 2^6 symbols.
pub const DRIFT_MEMORY_BITS: usize = 6;

/// The phase at a span's even ticks, in 64ths of what a whole symbol turns it by. The span starts in
/// a 1, and the symbol `changes` or not.
///
/// It lies a third of the way from GFSK to plain FSK. With GFSK's own, the sharper corners of a plain
/// preamble would pass for an index that is a third too high.
pub fn shape(changes: bool) -> [i32; OVERSAMPLING / 2] {
    let next = u8::from(!changes);
    let phase = |gaussian: bool, time: f64| {
        let modulation = Modulation { index: 1.0 / PI, gaussian };
        match time < 1.0 {
            true => modulation.phase([1, 1, next], time) - 0.5,
            false => modulation.phase([1, next, next], time - 1.0) + 0.5,
        }
    };
    std::array::from_fn(|n| {
        let time = 0.5 + (2 * n + 1) as f64 / OVERSAMPLING as f64;
        (64.0 * (2.0 * phase(true, time) + phase(false, time)) / 3.0).round() as i32
    })
}

/// The width of a span's sum of phasors.
pub const SPAN_BITS: usize = 10;
/// Symbols that the trellis has had, in whole or in part, beyond its latest decision.
pub const DECISION_LAG: usize = 2;
/// Four times the mean of all the branches' matches, under which the paths are half a turn out.
pub const INVERTED: i32 = -768;
/// Eight times the mean excess of the phase's swing, under which the paths are a symbol out.
pub const CROSSED: i32 = -640;

/// The margin from which a decision is *sure*. A wrong symbol costs 1, or 2 if it is sure.
pub const SURE: i32 = 3;
/// The symbols of the preamble that must come before an SFD.
pub const LEAD_SYMBOLS: usize = 16;
/// The most that they may cost.
pub const LEAD_COST: u32 = 5;
/// The most that an uncoded and a coded SFD may cost. If both fit, the frame is uncoded.
pub const SFD_COSTS: [u32; 2] = [2, 4];
/// Symbols after a preamble within which an SFD must end.
pub const ARMED_SYMBOLS: i32 = 31;
/// Symbols for which there must have been a signal by then, so that noise supplies no part of it.
pub const STEADY_SYMBOLS: i32 = 15;
/// Symbols after a step in the level, or a poor merit, within which a preamble ends a frame.
pub const WARY_SYMBOLS: i32 = 63;
/// How many symbols in a row must be like that of two before, for a preamble to do so.
pub const REPEATS: usize = 20;
/// The weight that silence is charged as.
pub const SILENT_WEIGHT: i32 = 8;
/// The best path's merit is a mean over 2^4 symbols.
pub const MERIT_BITS: usize = 4;
/// A merit under this is poor. A clean signal has 78.
pub const POOR_MERIT: i32 = 32;
/// The report's time is noted so many symbols before the header's verdict.
pub const STAMP_LEAD: usize = 2;
