//! The floating-point receiver. It takes [`OVERSAMPLING`] samples in a symbol, at any level.
//!
//! A window slides over the filtered stream. Where it holds a preamble, the receiver demodulates
//! under each likely modulation until a frame has a good FCS. It looks for more frames within one
//! that has not, so a cut-off frame or a collision hides nothing.

mod attempt;
mod demodulator;
mod preamble;

use super::{OVERSAMPLING, Reception, frame::Coding};
use attempt::{Found, HUNT, Starved, attempt};
use num_complex::Complex32;
use preamble::{Templates, WINDOW, correlate};
use std::f32::consts::PI;

/// Samples in a byte of the preamble, and from one window to the next.
const BYTE: usize = 8 * OVERSAMPLING;
/// Samples kept behind the window: the longest preamble.
const HISTORY: usize = 1000 * BYTE;
/// The channel filter: its reach in samples, and its edge in cycles per symbol.
const REACH: usize = 10;
const CUTOFF: f32 = 1.75;
/// Zeros before the stream, so that a window can start before a frame at its very beginning.
const LEAD: usize = BYTE;

/// A streaming receiver. Its frames do not depend on how the stream is cut up.
pub struct Receiver {
    templates: Templates,
    codings: Vec<Coding>,
    taps: [f32; 2 * REACH + 1],
    stream: Stream,
}

#[derive(Default)]
struct Stream {
    unfiltered: Vec<Complex32>,
    samples: Vec<Complex32>,
    /// Samples that came before `samples`. The other places count from there.
    spent: u64,
    window: usize,
    /// How many samples it takes to go on.
    wanted: usize,
    /// The end of the last good frame.
    free_from: usize,
    /// A frame with a bad FCS, held while later windows may do better.
    doubtful: Option<Found>,
}

impl Stream {
    fn new() -> Self {
        Self { unfiltered: vec![Complex32::ZERO; LEAD + REACH], ..Self::default() }
    }

    /// Counts the preamble's bytes back from the SFD.
    fn locate(&self, Found { mut reception, sfd, .. }: Found) -> Reception {
        let byte = |back: usize| &self.samples[sfd - back * BYTE..][..BYTE];
        let room = (sfd + BYTE / 2).saturating_sub(self.free_from).min(sfd) / BYTE;
        let repeats = |back: usize| correlate(byte(back), byte(back - 1)).norm();
        let more = (3..=room).take_while(|&back| repeats(back) > 0.4 * repeats(2)).count();
        reception.format.preamble_bytes = 2 + more;
        let first = (self.spent + sfd as u64).saturating_sub(((2 + more) * BYTE + LEAD) as u64);
        Reception { sample: first, ..reception }
    }
}

impl Receiver {
    /// A receiver that expects about this modulation index, and tries these codings on coded frames.
    pub fn new(index: f64, codings: &[Coding]) -> Self {
        let taps: [f32; 2 * REACH + 1] = std::array::from_fn(|n| {
            let time = n as f32 - REACH as f32;
            let angle = 2.0 * PI * CUTOFF / OVERSAMPLING as f32 * time;
            let window = 0.54 + 0.46 * (PI * time / REACH as f32).cos();
            if n == REACH { 1.0 } else { window * angle.sin() / angle }
        });
        let taps = taps.map(|tap| tap / taps.iter().sum::<f32>());
        Self {
            templates: Templates::new(index),
            codings: codings.to_vec(),
            taps,
            stream: Stream::new(),
        }
    }

    /// Takes more of the stream, and returns the frames that it completes.
    pub fn push(&mut self, samples: &[Complex32]) -> Vec<Reception> {
        self.filter(samples);
        self.search(false)
    }

    /// Ends the stream, and returns its last frames. The next push starts a new one.
    pub fn finish(&mut self) -> Vec<Reception> {
        self.filter(&[Complex32::ZERO; WINDOW]);
        let mut frames = self.search(true);
        let mut stream = std::mem::replace(&mut self.stream, Stream::new());
        frames.extend(stream.doubtful.take().map(|found| stream.locate(found)));
        frames
    }

    fn filter(&mut self, samples: &[Complex32]) {
        let Stream { unfiltered, samples: filtered, .. } = &mut self.stream;
        unfiltered.extend_from_slice(samples);
        let (from, count) = (filtered.len(), unfiltered.len().saturating_sub(2 * REACH));
        filtered.resize(from + count, Complex32::ZERO);
        for (n, tap) in self.taps.iter().enumerate() {
            filtered[from..].iter_mut().zip(&unfiltered[n..]).for_each(|(sum, x)| *sum += x * tap);
        }
        unfiltered.drain(..count);
    }

    /// The frame behind the window: a good one if any estimate gives it.
    fn examine(&self, last: bool) -> Result<Option<Found>, Starved> {
        let (window, mut bad) = (self.stream.window, None);
        let samples = &self.stream.samples[window..];
        for estimate in self.templates.estimates(&samples[..WINDOW]) {
            let found = attempt(samples, estimate, &self.codings, last)?;
            match found.map(|it| Found { sfd: window + it.sfd, end: window + it.end, ..it }) {
                Some(found) if found.reception.fcs_ok => return Ok(Some(found)),
                found => bad = bad.or(found),
            }
        }
        Ok(bad)
    }

    fn search(&mut self, last: bool) -> Vec<Reception> {
        let mut frames = Vec::new();
        while self.stream.samples.len() >= self.stream.window + WINDOW
            && (last || self.stream.samples.len() >= self.stream.wanted)
        {
            let outcome = self.examine(last);
            let stream = &mut self.stream;
            let found = match outcome {
                Ok(found) => found,
                Err(Starved(count)) => {
                    stream.wanted = stream.window + count;
                    break;
                }
            };
            stream.window += BYTE;
            match found {
                Some(found) if found.reception.fcs_ok => {
                    let end = found.end;
                    stream.doubtful = None;
                    frames.push(stream.locate(found));
                    (stream.window, stream.free_from) = (end - BYTE, end);
                }
                Some(found) => _ = stream.doubtful.get_or_insert(found),
                None => {}
            }
            let passed = stream.doubtful.take_if(|found| found.sfd < stream.window);
            frames.extend(passed.map(|found| stream.locate(found)));
        }
        let stream = &mut self.stream;
        if stream.window > 2 * HISTORY && stream.doubtful.is_none() {
            let spent = stream.window - HISTORY - HUNT * OVERSAMPLING;
            stream.samples.drain(..spent);
            stream.spent += spent as u64;
            for place in [&mut stream.window, &mut stream.wanted, &mut stream.free_from] {
                *place = place.saturating_sub(spent);
            }
        }
        frames
    }
}
