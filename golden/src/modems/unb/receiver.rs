//! From a stream of samples to frames.

use super::{
    Bins, Interleaving, Layout, SAMPLES_PER_SYMBOL as SYMBOL,
    frame::{HEADER_SYMBOLS, PREAMBLE, read_length},
    modem::{frequency, second_difference, strongest, turn},
    search::{Candidate, Search},
    soft_values, soft_values_under,
};
use crate::{Code, Result, bits, codes::crc, engine::Decoder, gain::GainControl};
use num_complex::Complex32;
use std::{
    f64::consts::{PI, TAU},
    sync::Arc,
};

/// Symbols before a frame's packet.
const HEAD: usize = PREAMBLE.len() + HEADER_SYMBOLS;
/// The time constants of the loops that follow frequency and timing, in symbols.
const FREQUENCY_LOOP: f64 = 32.0;
const TIMING_LOOP: f64 = 24.0;
/// The mean square of the second difference of random tones.
const TONE_SPREAD: f64 = 7.5;

/// A received frame.
#[derive(Clone, Debug, PartialEq)]
pub struct Reception {
    /// The PSDU, with its FCS.
    pub psdu: Vec<u8>,
    /// Whether the FCS is right.
    pub fcs_ok: bool,
    /// The frame's first sample.
    pub sample: u64,
    /// The carrier's offset in the preamble, in turns per symbol.
    pub offset: f64,
    /// The level in the preamble, in dB over an envelope of 1.
    pub rssi_db: f32,
}

/// A part of the stream. Outside it, samples read as zero.
#[derive(Default)]
struct Samples {
    held: Vec<Complex32>,
    first: u64,
}

impl Samples {
    fn end(&self) -> u64 {
        self.first + self.held.len() as u64
    }

    fn symbol(&self, start: i64) -> [Complex32; SYMBOL] {
        std::array::from_fn(|i| {
            let index = usize::try_from(start + i as i64 - self.first as i64).ok();
            index.and_then(|index| self.held.get(index)).copied().unwrap_or_default()
        })
    }
}

/// Where the next symbol is in time and frequency.
#[derive(Clone, Copy)]
struct Tuner {
    /// Its start, in samples.
    time: f64,
    /// The carrier's offset in turns per symbol, and its phase at `time` in turns.
    offset: f64,
    phase: f64,
}

impl Tuner {
    /// The correlations of the next symbol's two halves with each tone.
    fn halves(&mut self, samples: &Samples) -> [[Complex32; 2]; 4] {
        let start = self.time.ceil();
        let (window, late) = (samples.symbol(start as i64), (start - self.time) / SYMBOL as f64);
        let mut halves = [[Complex32::ZERO; 2]; 4];
        for (tone, sums) in halves.iter_mut().enumerate() {
            let rate = frequency(tone) + self.offset;
            let (mut factor, step) = (turn(-self.phase - rate * late), turn(-rate / SYMBOL as f64));
            for (index, sample) in window.iter().enumerate() {
                sums[2 * index / SYMBOL] += sample * factor / SYMBOL as f32;
                factor *= step;
            }
        }
        self.wait(1.0);
        halves
    }

    fn wait(&mut self, symbols: f64) {
        self.time += symbols * SYMBOL as f64;
        self.phase = (self.phase + symbols * self.offset).fract();
    }

    /// Refines a candidate by the preamble's phases, and gives its power too.
    ///
    /// An offset turns every symbol against the one before alike. A timing error turns it in
    /// proportion to the step in tone.
    fn acquire(candidate: Candidate, samples: &Samples) -> (Self, f32) {
        let mut tuner = Self { time: candidate.start as f64, offset: candidate.offset, phase: 0.0 };
        let mut power = 0.0;
        for _ in 0..2 {
            let mut reader = tuner;
            let known = PREAMBLE
                .map(|tone| reader.halves(samples)[usize::from(tone)].iter().sum::<Complex32>());
            let mut by_step = [Complex32::ZERO; 7];
            for (pair, tones) in known.windows(2).zip(PREAMBLE.windows(2)) {
                by_step[usize::from(3 + tones[1] - tones[0])] += pair[1] * pair[0].conj();
            }
            let aligned = |late: f64| -> Complex32 {
                (-3..).zip(by_step).map(|(step, sum)| sum * turn(-f64::from(step) * late)).sum()
            };
            let trials = (-300..=300).map(|step| f64::from(step) / 1024.0);
            let fits = trials.map(|late| (late, aligned(late)));
            let best = fits.max_by(|a, b| a.1.norm_sqr().total_cmp(&b.1.norm_sqr()));
            let (late, sum) = best.unwrap_or_default();
            tuner.time -= late * SYMBOL as f64;
            tuner.offset += f64::from(sum.arg()) / TAU;
            power = sum.norm() / (PREAMBLE.len() - 1) as f32;
        }
        (tuner, power)
    }

    /// The tones of the `count` symbols after the preamble, and of the two before them.
    fn demodulate(mut self, samples: &Samples, mut power: f32, count: usize) -> Vec<Bins> {
        self.wait(PREAMBLE.len() as f64 - 2.0);
        let mut symbols: Vec<Bins> = Vec::with_capacity(count + 2);
        for _ in 0..count + 2 {
            let halves = self.halves(samples);
            let bins: Bins = halves.map(|[early, late]| early + late);
            let tone = strongest(&bins);
            symbols.push(bins);
            // Errors are weighed by power, so that the loops coast through a fade.
            power += (bins[tone].norm_sqr() - power) / 64.0;
            let level = f64::from(power.max(bins[tone].norm_sqr()).max(f32::MIN_POSITIVE));
            let slip = f64::from((halves[tone][1] * halves[tone][0].conj()).im) * 4.0 / level;
            self.offset += slip / PI / FREQUENCY_LOOP;
            if let Some(three) = symbols.last_chunk::<3>() {
                let tones = three.each_ref().map(strongest);
                let z = second_difference([0, 1, 2].map(|i| three[i][tones[i]]));
                let sure = f64::from(z.norm()) * 6.0 / level;
                let error = sure.min(1.0) * f64::from(4.0 * z.arg()).sin() / 4.0 / TAU;
                let bend = (tones[0] + tones[2]) as f64 - 2.0 * tones[1] as f64;
                self.wait(-error * bend / TONE_SPREAD / TIMING_LOOP);
            }
        }
        symbols
    }
}

/// A frame whose header has been read.
struct Pending {
    tuner: Tuner,
    power: f32,
    length: usize,
    layout: Layout,
}

impl Pending {
    /// The sample at which symbol number `symbols` starts.
    fn after(&self, symbols: usize) -> u64 {
        (self.tuner.time + (symbols * SYMBOL) as f64) as u64
    }

    fn symbols(&self) -> usize {
        HEAD + self.layout.order.len() / 4
    }
}

/// Receives one frame at a time, within eight times the symbol rate of the centre.
pub struct Receiver {
    code: Arc<dyn Code>,
    decoder: Box<dyn Decoder>,
    control: GainControl,
    interleaving: Interleaving,
    samples: Samples,
    search: Search,
    candidate: Option<Candidate>,
    pending: Option<Pending>,
}

impl Receiver {
    /// A receiver of packets in `code`, which `decoder` decodes.
    pub fn new(code: Arc<dyn Code>, decoder: Box<dyn Decoder>, interleaving: Interleaving) -> Self {
        let (samples, search) = (Samples::default(), Search::new());
        let control = GainControl::Mean;
        Self {
            code,
            decoder,
            control,
            interleaving,
            samples,
            search,
            candidate: None,
            pending: None,
        }
    }

    /// The same receiver, with the gain control that its decoder needs in fading.
    #[must_use]
    pub fn under(self, control: GainControl) -> Self {
        Self { control, ..self }
    }

    /// Takes more of the stream, and returns the frames that it completes.
    pub fn push(&mut self, samples: &[Complex32]) -> Result<Vec<Reception>> {
        self.samples.held.extend_from_slice(samples);
        let frames = self.run(false)?;
        if self.candidate.is_none() && self.pending.is_none() {
            let keep = self.search.horizon().saturating_sub(SYMBOL as u64);
            let spent = keep.clamp(self.samples.first, self.samples.end()) - self.samples.first;
            self.samples.held.drain(..spent as usize);
            self.samples.first += spent;
        }
        Ok(frames)
    }

    /// Ends the stream, and returns its last frames. What is missing of one counts as erased.
    pub fn finish(&mut self) -> Result<Vec<Reception>> {
        let frames = self.run(true);
        (self.samples, self.candidate, self.pending) = Default::default();
        self.search.restart(0);
        frames
    }

    fn run(&mut self, ended: bool) -> Result<Vec<Reception>> {
        let mut frames = Vec::new();
        // The margin is for a transmitter whose clock is slow.
        let end = self.samples.end();
        let has = |sample: u64| ended || sample + 4 * SYMBOL as u64 <= end;
        loop {
            if let Some(pending) = self.pending.take_if(|it| has(it.after(it.symbols()))) {
                frames.push(self.read_packet(&pending)?);
            } else if let Some(candidate) =
                self.candidate.take_if(|it| has(it.start + (HEAD * SYMBOL) as u64))
            {
                self.pending = self.read_header(candidate);
            } else if self.pending.is_none()
                && self.candidate.is_none()
                && has(self.search.next)
                && self.search.next < end
            {
                self.candidate = self.search.step(&self.samples.symbol(self.search.next as i64));
            } else {
                return Ok(frames);
            }
        }
    }

    fn read_header(&mut self, candidate: Candidate) -> Option<Pending> {
        // If this is no frame, a weaker one may begin within it.
        self.search.restart(candidate.start + SYMBOL as u64);
        let (tuner, power) = Tuner::acquire(candidate, &self.samples);
        let length =
            read_length(&soft_values(&tuner.demodulate(&self.samples, power, HEADER_SYMBOLS)))?;
        let layout = Layout::new(self.code.as_ref(), 8 * length, self.interleaving).ok()?;
        Some(Pending { tuner, power, length, layout })
    }

    fn read_packet(&mut self, pending: &Pending) -> Result<Reception> {
        let Pending { tuner, power, length, layout } = pending;
        let symbols = tuner.demodulate(&self.samples, *power, pending.symbols() - PREAMBLE.len());
        let soft = soft_values_under(self.control, &symbols);
        let payload = layout.decode(&soft[4 * HEADER_SYMBOLS..], self.decoder.as_mut())?;
        let psdu = bits::to_bytes(&payload[..8 * length]);
        // Silence decodes as zeros, whose FCS is right.
        let heard = pending.after(pending.symbols() - 1) <= self.samples.end();
        let fcs_ok = crc::Spec::Fcs16.verify(&psdu) && (heard || psdu.iter().any(|&b| b != 0));
        // A bad FCS casts doubt on the length too.
        self.search.restart(pending.after(if fcs_ok { pending.symbols() - 1 } else { HEAD - 1 }));
        let (sample, rssi_db) = (tuner.time.round() as u64, 10.0 * power.log10());
        Ok(Reception { psdu, fcs_ok, sample, offset: tuner.offset, rssi_db })
    }
}
