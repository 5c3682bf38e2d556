//! From a rough candidate to soft chips: fine synchronisation, then tracking.

use super::detect::{Candidate, spacing};
use crate::modems::oqpsk::{Band, frame};
use num_complex::Complex32;
use std::f32::consts::{FRAC_1_SQRT_2, FRAC_PI_2, TAU};

/// How many symbols before and after a candidate its preamble may end.
pub const SEARCH_SYMBOLS: i64 = 3;
/// Parts of the header, over each of which a bin's error in frequency turns the phase by little.
const SEGMENTS: usize = 40;
/// The least match of the header, as a multiple of what noise gives.
const LEAST_MATCH: f32 = 19.2;

/// Part of a stream, with zeros on both sides.
#[derive(Clone, Copy)]
pub struct Window<'a> {
    pub samples: &'a [Complex32],
    /// The number of the first sample.
    pub first: i64,
}

impl Window<'_> {
    /// The matched filter's output for a chip that peaks at `time`.
    fn filtered(&self, time: f64, taps: &[Complex32; 4]) -> Complex32 {
        let sample = |at: i64| self.samples.get(usize::try_from(at - self.first).ok()?);
        (time.floor() as i64 - 1..).zip(taps).filter_map(|(at, tap)| Some(sample(at)? * tap)).sum()
    }

    /// The header's chips with their modulation removed, if its first peaks at `time`.
    fn stripped(&self, shr: &[u8], time: f64, omega: f32) -> Vec<Complex32> {
        let (taps, mut back) = (taps(time, 0.0, omega), Complex32::ONE);
        // From one chip to the next, the carrier turns and the axis changes.
        let turns = [FRAC_PI_2, -FRAC_PI_2].map(|axis| Complex32::cis(-omega - axis));
        let chip = |(n, &chip): (usize, &u8)| {
            let value = self.filtered(time + 2.0 * n as f64, &taps) * back;
            back *= turns[n % 2];
            value * (2.0 * f32::from(chip) - 1.0)
        };
        shr.iter().enumerate().map(chip).collect()
    }
}

/// The weights of the four samples round a chip that peaks at `time`, on a carrier that has `phase` there
/// and turns by `omega` radians a chip.
fn taps(time: f64, phase: f32, omega: f32) -> [Complex32; 4] {
    let chips = (time.floor() - 1.0 - time) as f32 / 2.0;
    // The half sine and the carrier each turn by a fixed step from tap to tap.
    let (mut pulse, mut back) =
        (Complex32::cis(FRAC_PI_2 * chips), Complex32::cis(-phase - omega * chips));
    let turn = Complex32::cis(-omega / 2.0);
    std::array::from_fn(|_| {
        let tap = back * pulse.re / 2.0;
        (pulse, back) = (pulse * Complex32::new(FRAC_1_SQRT_2, FRAC_1_SQRT_2), back * turn);
        tap
    })
}

/// The angle of the axis that carries a chip.
fn axis(chip: usize) -> f32 {
    (chip % 2) as f32 * FRAC_PI_2
}

/// The strongest tone among `offsets`, in radians a chip: its offset and its sum.
fn strongest(chips: &[Complex32], offsets: impl Iterator<Item = f32>) -> (f32, Complex32) {
    let segment = chips.len() / SEGMENTS;
    let segments: Vec<Complex32> = chips.chunks(segment).map(|part| part.iter().sum()).collect();
    let tone = |offset: f32| {
        let step = Complex32::cis(-offset * segment as f32);
        let sum = segments.iter().rev().fold(Complex32::ZERO, |sum, part| sum * step + part);
        (offset, sum * Complex32::cis(-offset * (segment - 1) as f32 / 2.0))
    };
    offsets.map(tone).max_by(|a, b| a.1.norm_sqr().total_cmp(&b.1.norm_sqr())).unwrap_or_default()
}

/// What the preamble and SFD say of a frame.
#[derive(Clone, Copy, Debug)]
pub struct Lock {
    band: Band,
    /// When the first chip peaks, in samples.
    pub time: f64,
    /// The carrier's turn per chip.
    pub omega: f32,
    /// The envelope.
    pub amplitude: f32,
    /// The carrier's phase at the SFD's first chip.
    phase: f32,
    /// The variance of a soft chip.
    noise: f32,
}

/// The first chip that the tracker takes: that of the SFD.
fn first_tracked(band: Band) -> usize {
    frame::PREAMBLE_SYMBOLS * band.symbol_chips()
}

impl Lock {
    /// Whether it is a later header than `other`, and about as clear. Payloads give dim ones.
    pub fn supersedes(&self, other: &Self) -> bool {
        self.time > other.time + 4.0 * self.band.symbol_samples() as f64
            && self.noise < 2.0 * other.noise
    }

    /// Searches near `candidate` for the place, carrier and timing that fit the header best.
    pub fn find(band: Band, window: Window, candidate: Candidate) -> Option<Self> {
        let (shr, coarse) = (band.shr(), candidate.omega);
        let grid = |step: f32, reach: i32| (-reach..=reach).map(move |n| n as f32 * step);
        let place = |symbols: i64| {
            let last = candidate.sample + symbols * band.symbol_samples() as i64;
            let time = (last - 2 * (first_tracked(band) as i64 - 1)) as f64;
            let chips = window.stripped(&shr, time, coarse);
            let (offset, sum) = strongest(&chips, grid(spacing(band) / 16.0, 24));
            let energy: f32 = chips.iter().map(Complex32::norm_sqr).sum();
            (time, coarse + offset, sum.norm_sqr(), energy)
        };
        let places = (-SEARCH_SYMBOLS..=SEARCH_SYMBOLS).map(place);
        let (time, omega, power, energy) = places.max_by(|a, b| a.2.total_cmp(&b.2))?;
        if power <= LEAST_MATCH * energy {
            return None;
        }
        let timed = |shift: f32| {
            let time = time + f64::from(shift);
            let chips = window.stripped(&shr, time, omega);
            (time, strongest(&chips, grid(spacing(band) / 300.0, 15)), chips)
        };
        let by_power = |a: &Complex32, b: &Complex32| a.norm_sqr().total_cmp(&b.norm_sqr());
        let (time, (offset, sum), chips) =
            grid(0.2, 5).map(timed).max_by(|a, b| by_power(&a.1.1, &b.1.1))?;
        // The level comes from the header's second half, since the first may be cut off or ramping.
        let tail = chips.iter().enumerate().skip(shr.len() / 2);
        let along: Vec<f32> = tail
            .map(|(n, chip)| (chip * Complex32::cis(-sum.arg() - offset * n as f32)).re)
            .collect();
        let mean = |values: &[f32]| values.iter().sum::<f32>() / values.len() as f32;
        let amplitude = mean(&along);
        let errors: Vec<f32> = along.iter().map(|chip| (chip / amplitude - 1.0).powi(2)).collect();
        let omega = omega + offset;
        let phase = sum.arg() + omega * first_tracked(band) as f32;
        let lock = Self { band, time, omega, amplitude, phase, noise: mean(&errors).max(0.02) };
        // A run of zeros in a payload matches the preamble, but not the SFD.
        let has_sfd = mean(&along[along.len() - 2 * band.symbol_chips()..]) > 0.45 * amplitude;
        (amplitude > 0.0 && has_sfd).then_some(lock)
    }
}

/// How quickly a tracker follows the transmitter.
#[derive(Clone, Copy)]
pub struct Agility {
    /// The gain of the phase loop, per chip of a 32-chip symbol.
    phase: f32,
    /// The gain of the timing loop, in samples per such chip.
    timing: f32,
}

/// From the most sensitive to the most tolerant of phase noise, drift and a wrong modulation index.
pub const AGILITIES: [Agility; 3] = [
    Agility { phase: 0.008, timing: 0.003 },
    Agility { phase: 0.04, timing: 0.01 },
    Agility { phase: 0.25, timing: 0.03 },
];

/// Follows phase and timing by soft decisions on single chips, so that it works under any code.
#[derive(Clone)]
pub struct Tracker<'a> {
    window: Window<'a>,
    lock: Lock,
    agility: Agility,
    /// The number of the next chip. `lock` holds its time and phase.
    chip: usize,
}

impl<'a> Tracker<'a> {
    /// A tracker whose next chip is the PHR's first.
    pub fn new(window: Window<'a>, mut lock: Lock, agility: Agility) -> Self {
        let (chip, pace) = (first_tracked(lock.band), 32.0 / lock.band.symbol_chips() as f32);
        let agility = Agility { phase: pace * agility.phase, timing: pace * agility.timing };
        lock.time += 2.0 * chip as f64;
        let mut tracker = Self { window, lock, agility, chip };
        for chip in lock.band.spread(frame::nibbles(&[frame::SFD])) {
            tracker.step(Some(2.0 * f32::from(chip) - 1.0));
        }
        tracker
    }

    /// When the next chip peaks.
    pub fn time(&self) -> f64 {
        self.lock.time
    }

    /// The next `count` soft chips.
    pub fn take(&mut self, count: usize) -> Vec<f32> {
        (0..count).map(|_| -self.step(None)).collect()
    }

    fn step(&mut self, known: Option<f32>) -> f32 {
        let Lock { time, omega, amplitude, phase, noise, .. } = self.lock;
        let (taps, turn) =
            (taps(time, phase + axis(self.chip), omega), Complex32::cis(omega / 2.0));
        let at = |shift: f64| self.window.filtered(time + shift, &taps) / amplitude;
        let (value, slope) = (at(0.0), (at(1.0) * turn.conj() - at(-1.0) * turn).re);
        let decision = known.unwrap_or_else(|| (value.re / noise).tanh());
        // A burst of interference must not throw the loops.
        let limit = 1.0 + 3.0 * noise.sqrt();
        let turn = (decision * value.im).clamp(-limit, limit);
        let late = (decision * slope).clamp(-limit, limit);
        let gain = self.agility.phase;
        self.lock.omega += (gain * gain / 4.0).min(1e-3) * turn;
        self.lock.phase = (phase + self.lock.omega + gain * turn) % TAU;
        self.lock.time += 2.0 + f64::from(self.agility.timing * late);
        self.chip += 1;
        value.re
    }
}
