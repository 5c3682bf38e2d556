//! Finds 802.11b frames in a stream of two samples a chip, in floating point.
//!
//! Barker correlations that peak once a symbol show a preamble. A differential RAKE on the peaks
//! reads it and the header. Those chips are then known, and give the carrier, the timing and the
//! channel for the payload. The chip clock is followed through the whole frame.

use super::{
    clock::{self, MOST_ERROR},
    estimate::{self, TAPS},
    plcp::{self, BARKER, HEADER_BITS, Header, Preamble, Scrambler},
    pulse,
};
use crate::{
    bits,
    codes::cck::{
        CHIP_RATE,
        words::{DIBITS, turned},
    },
};
use num_complex::Complex32;
use std::f64::consts::TAU;

/// Samples per second.
pub const SAMPLE_RATE: f64 = 2.0 * CHIP_RATE;
const SYMBOL: usize = 2 * BARKER.len();
/// Symbols whose correlations are summed to detect a preamble.
const BLOCK: usize = 16;
/// The ratio of the peak correlation power to the mean that is worth reading.
const THRESHOLD: f32 = 1.7;
/// Symbols within which a start delimiter must end.
const SEARCH: usize = BLOCK + 146;
/// Bits at the end of a preamble that must be right.
const MATCHED: usize = 24;
/// Barker symbols between two looks at their timing.
const STRETCH: usize = 64;
/// Taps of a channel estimate before the strongest path.
const LEAD: usize = 10;

/// A frame whose header is sound.
pub struct Capture {
    /// Its rate and length.
    pub header: Header,
    /// The stream's sample at which it began.
    pub sample: u64,
    /// The carrier's offset.
    pub cfo_hz: f64,
    /// The scrambler as the header left it.
    pub scrambler: Scrambler,
    /// What follows the header.
    pub payload: Payload,
}

/// A frame's PSDU, still scrambled.
pub enum Payload {
    /// The bits of a Barker rate.
    Bits(Vec<u8>),
    /// CCK, for an equaliser.
    Chips {
        /// The channel's taps.
        channel: Vec<Complex32>,
        /// A sample for each chip, and the echoes of the last.
        received: Vec<Complex32>,
    },
}

/// Searches a stream, and keeps no more of it than a frame.
#[derive(Default)]
pub struct Synchroniser {
    samples: Vec<Complex32>,
    /// Samples dropped from the front.
    passed: u64,
    /// How many samples it takes to go on.
    needed: usize,
}

enum Outcome {
    Nothing,
    Needs(usize),
    /// A frame, its length and its level.
    Frame(Capture, usize, f32),
}

impl Synchroniser {
    /// Takes more of the stream, and returns the frames that it completes.
    pub fn push(&mut self, samples: &[Complex32]) -> Vec<Capture> {
        self.push_measured(samples, false).into_iter().map(|found| found.0).collect()
    }

    /// Ends the stream, and returns its last frames. One that is cut short is filled with silence.
    pub fn finish(&mut self) -> Vec<Capture> {
        self.push_measured(&[], true).into_iter().map(|found| found.0).collect()
    }

    /// Either of those, with the mean power of each frame's header in dB.
    pub fn push_measured(&mut self, samples: &[Complex32], end: bool) -> Vec<(Capture, f32)> {
        self.samples.extend_from_slice(samples);
        if end { std::mem::take(self).scan(true) } else { self.scan(false) }
    }

    fn scan(&mut self, ended: bool) -> Vec<(Capture, f32)> {
        let (mut at, mut captures) = (0, Vec::new());
        while at < self.samples.len() && (ended || self.samples.len() - at >= self.needed) {
            self.needed = 0;
            match acquire(&self.samples[at..], ended) {
                Outcome::Nothing => at += BLOCK * SYMBOL,
                Outcome::Needs(count) => self.needed = count,
                Outcome::Frame(mut capture, end, level_db) => {
                    capture.sample =
                        (self.passed + (at + end) as u64).saturating_sub(capture.sample);
                    captures.push((capture, level_db));
                    at += end;
                }
            }
        }
        self.samples.drain(..at.min(self.samples.len()));
        self.passed += at as u64;
        captures
    }
}

/// The Barker correlation at `start`, with each chip's two samples added.
fn correlate(samples: &[Complex32], start: usize) -> Complex32 {
    let symbol = samples.get(start..start + SYMBOL).unwrap_or_default();
    symbol
        .as_chunks::<2>()
        .0
        .iter()
        .zip(BARKER)
        .map(|(pair, sign)| (pair[0] + pair[1]) * sign)
        .sum()
}

/// The first sample of `symbol` on the path of `finger`.
fn start_of(finger: isize, symbol: usize) -> usize {
    (symbol * SYMBOL).saturating_add_signed(finger)
}

/// The differential RAKE of the Barker rates.
struct Barker<'a> {
    samples: &'a [Complex32],
    /// The sample of symbol 0 on the strongest path, and on every strong one.
    peak: usize,
    fingers: Vec<isize>,
    scale: f32,
    /// Undoes the carrier's turn in one symbol.
    back: Complex32,
}

impl<'a> Barker<'a> {
    fn detect(samples: &'a [Complex32]) -> Option<Self> {
        let profile = |symbols: usize| {
            let power =
                |at| (0..symbols).map(|s| correlate(samples, s * SYMBOL + at).norm_sqr()).sum();
            let powers: [f32; SYMBOL] = std::array::from_fn(power);
            let offset = (0..SYMBOL).max_by(|&a, &b| powers[a].total_cmp(&powers[b]))?;
            let peaks = powers[offset] * SYMBOL as f32 > THRESHOLD * powers.iter().sum::<f32>();
            peaks.then_some((powers, offset))
        };
        // The first block may hold only the edge of a preamble, so the paths come from three.
        let (powers, offset) = profile(BLOCK).and_then(|_| profile(3 * BLOCK))?;
        let (peak, most) = (offset + SYMBOL, powers[offset]);
        let near = peak - SYMBOL / 2..peak + SYMBOL / 2;
        let fingers =
            near.filter(|at| powers[at % SYMBOL] > 0.4 * most).map(|at| at as isize).collect();
        let mut this = Self { samples, peak, fingers, scale: most.recip(), back: Complex32::ONE };
        // Squaring removes DBPSK, and leaves a range of 250 kHz either way.
        let squares: Complex32 = (1..3 * BLOCK).map(|symbol| this.step(symbol).powi(2)).sum();
        this.back = Complex32::cis(-squares.arg() / 2.0);
        Some(this)
    }

    /// The turn from the symbol before.
    fn step(&self, symbol: usize) -> Complex32 {
        let at = |finger: isize, symbol: usize| correlate(self.samples, start_of(finger, symbol));
        let turns =
            self.fingers.iter().map(|&finger| at(finger, symbol) * at(finger, symbol - 1).conj());
        turns.sum::<Complex32>() * self.scale * self.back
    }

    /// `count` bits from symbols of `width`, from symbol `first` on.
    fn read(&self, first: usize, count: usize, width: usize) -> Vec<u8> {
        let decide = |symbol| {
            let step = self.step(symbol);
            let quarters = match width == 1 || step.re.abs() > step.im.abs() {
                true => 2 * usize::from(step.re < 0.0),
                false => 1 + 2 * usize::from(step.im < 0.0),
            };
            bits::unpack(DIBITS[quarters].into(), width)
        };
        (first..first + count / width).flat_map(decide).collect()
    }

    /// The same for so many symbols that the clocks drift apart. The fingers follow, a sample at a time.
    fn follow(&mut self, first: usize, count: usize, width: usize) -> Vec<u8> {
        let mut bits = Vec::with_capacity(count);
        while bits.len() < count {
            let (first, left) = (first + bits.len() / width, (count - bits.len()) / width);
            let power = |shift: &isize| {
                let starts = (first..first + STRETCH).flat_map(|symbol| {
                    self.fingers.iter().map(move |it| start_of(it + shift, symbol))
                });
                starts.map(|start| correlate(self.samples, start).norm_sqr()).sum::<f32>()
            };
            if left >= STRETCH {
                let powers = [-1, 1, 0].map(|shift| (shift, power(&shift)));
                let best =
                    powers.into_iter().max_by(|a, b| a.1.total_cmp(&b.1)).map_or(0, |it| it.0);
                self.fingers.iter_mut().for_each(|finger| *finger += best);
            }
            bits.extend(self.read(first, left.min(STRETCH) * width, width));
        }
        bits
    }
}

/// Looks for a frame whose preamble is under way in the first block. A capture's `sample` is the
/// frame's length.
fn acquire(samples: &[Complex32], ended: bool) -> Outcome {
    let lacks = |count: usize| !ended && samples.len() < count;
    let opening = (SEARCH + HEADER_BITS + 8) * SYMBOL;
    if lacks(opening) {
        return Outcome::Needs(opening);
    }
    let Some(mut barker) = Barker::detect(samples) else { return Outcome::Nothing };
    // Bit i is the step into symbol i + 1.
    let heard = barker.read(1, SEARCH, 1);
    let plain = Scrambler::default().descramble(&heard);
    let found = [Preamble::Long, Preamble::Short].into_iter().find_map(|preamble| {
        let pattern = preamble.bits();
        let end = MATCHED + plain.windows(MATCHED).position(|bits| pattern.ends_with(bits))?;
        let mut scrambler = Scrambler::default();
        scrambler.descramble(&heard[..end]);
        let width = preamble.header_width();
        let header_bits = barker.read(end + 1, HEADER_BITS, width);
        let header = Header::parse(&scrambler.descramble(&header_bits))?;
        let right = plain[..end].iter().rev().zip(pattern.iter().rev()).take_while(|(a, b)| a == b);
        let first = end - right.count();
        let steps = plcp::steps(&heard[first..end], 1).chain(plcp::steps(&header_bits, width));
        let symbols = pattern.len() + HEADER_BITS / width;
        Some((header, scrambler, first + 1, steps.collect::<Vec<u8>>(), symbols))
    });
    let Some((header, scrambler, first, steps, symbols)) = found else { return Outcome::Nothing };
    let (after, chips) = (first + steps.len(), header.rate.chips(header.bytes));
    let end = barker.peak + after * SYMBOL + 2 * chips;
    let needed = end + 2 * TAPS + (end as f64 * MOST_ERROR) as usize;
    if lacks(needed) {
        return Outcome::Needs(needed);
    }
    let heard = |from: usize, to: usize| &samples[from.min(samples.len())..to.min(samples.len())];
    let known = heard(barker.peak + first * SYMBOL, barker.peak + after * SYMBOL);
    let power = known.iter().map(Complex32::norm_sqr).sum::<f32>() / known.len().max(1) as f32;

    let slip = |(symbol, &step): (usize, &u8)| turned(barker.step(symbol), 4 - step);
    let slip: Complex32 = (first..).zip(&steps).map(slip).sum();
    // Radians a chip.
    let mut carrier = f64::from(slip.arg() - barker.back.arg()) / BARKER.len() as f64;
    let payload = match header.rate.barker_bits() {
        Some(width) => Payload::Bits(barker.follow(after, 8 * header.bytes, width)),
        None => {
            let known = plcp::spread(&steps);
            let start = (barker.peak + first * SYMBOL) as f64 - 2.0 * LEAD as f64;
            let period = 2.0 * (1.0 + clock::error(heard(barker.peak + first * SYMBOL, end)));
            align(samples, [start, period], &known, chips, &mut carrier)
        }
    };
    let (sample, cfo_hz) = ((symbols * SYMBOL + 2 * chips) as u64, carrier * CHIP_RATE / TAU);
    Outcome::Frame(
        Capture { header, sample, cfo_hz, scrambler, payload },
        end,
        10.0 * power.log10(),
    )
}

/// Refines the timing and the carrier on the `known` chips, and samples the `chips` after them. They
/// are `period` samples apart, from about `start`.
fn align(
    samples: &[Complex32],
    [start, period]: [f64; 2],
    known: &[Complex32],
    chips: usize,
    carrier: &mut f64,
) -> Payload {
    let sampled = |start: f64, count: usize, carrier: f64| -> Vec<Complex32> {
        let chip = |index: usize| {
            let back = Complex32::cis((-carrier * index as f64 % TAU) as f32);
            pulse::weigh(samples, start + period * index as f64, 2.0) * back
        };
        (0..count).map(chip).collect()
    };
    // The best timing puts the channel's power in fewest taps.
    let trials = [-0.5, 0.0, 0.5, 1.0, 1.5].map(|offset| {
        let received = sampled(start + offset, known.len(), *carrier);
        let taps = estimate::channel(known, &received);
        let sharpness: f64 = taps.iter().map(|tap| f64::from(tap.norm_sqr()).powi(2)).sum();
        (sharpness, start + offset, received)
    });
    let (_, start, received) =
        trials.into_iter().max_by(|a, b| a.0.total_cmp(&b.0)).expect("trials");
    let half = known.len() / 2;
    let [early, late] =
        [0, half].map(|at| estimate::channel(&known[at..at + half], &received[at..]));
    let turn: Complex32 = late.iter().zip(early).map(|(late, early)| late * early.conj()).sum();
    *carrier += f64::from(turn.arg()) / half as f64;
    let mut received = sampled(start, known.len() + chips + TAPS, *carrier);
    let channel = estimate::channel(known, &received).to_vec();
    Payload::Chips { channel, received: received.split_off(known.len()) }
}
