//! The floating-point reference receiver.
//!
//! It keeps a frame's worth of samples, so it can look both ways: it fits the whole preamble and SFD
//! before it takes a chip, and tries quicker tracking loops on a frame whose FCS fails.

mod detect;
mod sync;

use super::{
    Band, Reception,
    frame::{self, Extension, PayloadCode},
};
use crate::{Result, bits, engine::Decoder};
use detect::{Candidate, Detector};
use num_complex::Complex32;
use std::{collections::VecDeque, f32::consts};
use sync::{AGILITIES, Lock, SEARCH_SYMBOLS, Tracker, Window};

/// The symbols that a candidate needs before itself, and after itself to read the longest header.
const BEFORE: i64 = frame::PREAMBLE_SYMBOLS as i64 + SEARCH_SYMBOLS + 1;
const AFTER: i64 = SEARCH_SYMBOLS + 5 + frame::EXTENSION_SYMBOLS as i64;
/// The weight of a sample in the estimate of the DC offset.
const DC_GAIN: f32 = 1.0 / 128.0;
/// Samples taken between looks at the candidates. It bounds the memory.
const BLOCK: usize = 4096;

/// The chips that may be tracked for each sample, and the most that may be saved up. Beyond that, a
/// frame gets one try, and none if another header lies within it.
const CHIPS_PER_SAMPLE: usize = 2;
const MOST_CREDIT: usize = 1 << 17;

/// What turns soft chips into checked bytes, each on any engine.
pub struct Decoders {
    /// The standard spreading code.
    pub standard: Box<dyn Decoder>,
    /// FCS-16.
    pub fcs: Box<dyn Decoder>,
    /// The code of coded frames.
    pub payload: Option<(PayloadCode, Box<dyn Decoder>)>,
}

/// What one try at a frame came to.
enum Attempt {
    /// A frame, and the sample after it.
    Frame(Reception, i64),
    /// The stream must first reach this sample.
    Needs(i64),
    /// The header names a code that this receiver lacks. The PHR says when the frame ends.
    OtherCode(u8, i64),
    /// The frame would last until this sample, and there is no credit for it.
    Costly(i64),
    Nothing,
}

/// Turns a stream at its band's sample rate into frames, in constant memory.
pub struct Receiver {
    band: Band,
    /// Samples in a symbol.
    symbol: i64,
    decoders: Decoders,
    detector: Detector,
    dc: Complex32,
    /// Recent samples without their DC offset, and the same through the matched filter.
    samples: Vec<Complex32>,
    filtered: Vec<Complex32>,
    /// The number of the first of both.
    first: i64,
    /// Each with the sample that it waits for.
    candidates: VecDeque<(Candidate, i64)>,
    /// No frame starts before this.
    free_from: i64,
    /// The end of the last frame. Payloads imitate headers, so only a good FCS counts before it.
    doubtful_until: i64,
    other_code: Option<u8>,
    /// The chips that may still be tracked.
    credit: usize,
}

impl Receiver {
    /// [`in_band`](Self::in_band) at 2.4 GHz.
    pub fn new(decoders: Decoders) -> Self {
        Self::in_band(Band::Mhz2450, decoders)
    }

    /// A receiver at the start of a stream.
    pub fn in_band(band: Band, decoders: Decoders) -> Self {
        let symbol = band.symbol_samples();
        Self {
            band,
            symbol: symbol as i64,
            decoders,
            detector: Detector::new(band),
            dc: Complex32::ZERO,
            samples: vec![Complex32::ZERO; symbol],
            filtered: vec![Complex32::ZERO; symbol - 1],
            first: -(symbol as i64),
            candidates: VecDeque::new(),
            free_from: i64::MIN,
            doubtful_until: i64::MIN,
            other_code: None,
            credit: MOST_CREDIT,
        }
    }

    /// Takes more of the stream, and returns the frames that it completes.
    pub fn push(&mut self, samples: &[Complex32]) -> Result<Vec<Reception>> {
        let mut frames = Vec::new();
        for block in samples.chunks(BLOCK) {
            block.iter().for_each(|&sample| self.take(sample));
            self.credit = MOST_CREDIT.min(self.credit + CHIPS_PER_SAMPLE * block.len());
            self.resolve(self.end(), &mut frames)?;
            let oldest =
                self.candidates.front().map_or(self.end() - 2 * self.symbol, |c| c.0.sample);
            let spent = (oldest - BEFORE * self.symbol - self.first).max(0);
            self.samples.drain(..spent as usize);
            self.filtered.drain(..spent as usize);
            self.first += spent;
        }
        Ok(frames)
    }

    /// Ends the stream, and returns its last frames. One that is cut off has a bad FCS.
    pub fn finish(&mut self) -> Result<Vec<Reception>> {
        let mut frames = self.push(&vec![self.dc; 2 * self.symbol as usize])?;
        self.resolve(i64::MAX, &mut frames)?;
        Ok(frames)
    }

    /// Forgets the stream, and starts another.
    pub fn restart(&mut self) {
        self.detector = Detector::new(self.band);
        self.dc = Complex32::ZERO;
        self.samples = vec![Complex32::ZERO; self.symbol as usize];
        self.filtered = vec![Complex32::ZERO; self.symbol as usize - 1];
        self.first = -self.symbol;
        self.candidates.clear();
        (self.free_from, self.doubtful_until) = (i64::MIN, i64::MIN);
        (self.other_code, self.credit) = (None, MOST_CREDIT);
    }

    /// The code of the latest frame that was passed over for lack of its decoder.
    pub fn other_code(&self) -> Option<u8> {
        self.other_code
    }

    fn end(&self) -> i64 {
        self.first + self.samples.len() as i64
    }

    fn take(&mut self, sample: Complex32) {
        // Until there are enough samples, the estimate is their mean.
        let gain = DC_GAIN.max(((self.end() + 1) as f32).recip());
        let centred = (sample - self.dc) * (1.0 - gain) / (1.0 - DC_GAIN);
        self.dc += (sample - self.dc) * gain;
        if self.dc.l1_norm() < 1e-25 {
            self.dc = Complex32::ZERO;
        }
        let [.., before, peak] = self.samples[..] else { unreachable!("a symbol is kept") };
        self.samples.push(centred);
        self.filtered.push(peak + (before + centred) * consts::FRAC_1_SQRT_2);
        let window = &self.filtered[self.filtered.len() - self.symbol as usize..];
        if let Some(candidate) = self.detector.step(window, self.end() - 2) {
            self.candidates.push_back((candidate, candidate.sample + AFTER * self.symbol));
        }
    }

    /// Settles the candidates that need no sample from `end` on.
    fn resolve(&mut self, end: i64, frames: &mut Vec<Reception>) -> Result<()> {
        while let Some(&(candidate, needs)) = self.candidates.front()
            && needs <= end
        {
            match self.receive(candidate, end)? {
                Attempt::Needs(sample) => {
                    self.candidates[0].1 = sample;
                    continue;
                }
                Attempt::Frame(frame, after) => {
                    // A bad frame may be false, cut off, or of a wrong length: keep looking in it.
                    if frame.fcs_ok {
                        self.free_from = after - 4 * self.symbol;
                    }
                    if frame.fcs_ok || frame.sample as i64 >= self.doubtful_until {
                        self.doubtful_until = after - 4 * self.symbol;
                        frames.push(frame);
                    }
                }
                Attempt::OtherCode(number, after) if self.band.code_name(number).is_some() => {
                    (self.other_code, self.doubtful_until) =
                        (Some(number), after - 4 * self.symbol);
                }
                Attempt::OtherCode(..) | Attempt::Costly(_) | Attempt::Nothing => {}
            }
            self.candidates.pop_front();
        }
        Ok(())
    }

    fn receive(&mut self, candidate: Candidate, end: i64) -> Result<Attempt> {
        let window = Window { samples: &self.samples, first: self.first };
        let found =
            (candidate.sample >= self.free_from).then(|| Lock::find(self.band, window, candidate));
        let Some(lock) = found.flatten().filter(|lock| lock.time >= self.free_from as f64) else {
            return Ok(Attempt::Nothing);
        };
        let mut best = Attempt::Nothing;
        for agility in AGILITIES {
            let tracker = || Tracker::new(window, lock, agility);
            let attempt = self.decoders.read(self.band, tracker(), &lock, end, &mut self.credit)?;
            match (&attempt, &best) {
                (&Attempt::Costly(until), Attempt::Nothing) => {
                    let within =
                        self.candidates.iter().skip(1).filter(|later| later.0.sample < until);
                    let mut locks =
                        within.filter_map(|later| Lock::find(self.band, window, later.0));
                    if locks.any(|later| later.supersedes(&lock)) {
                        return Ok(Attempt::Nothing);
                    }
                    return self
                        .decoders
                        .read(self.band, tracker(), &lock, end, &mut { usize::MAX });
                }
                (Attempt::Needs(_) | Attempt::Frame(Reception { fcs_ok: true, .. }, _), _) => {
                    return Ok(attempt);
                }
                (_, Attempt::Nothing) => best = attempt,
                _ => {}
            }
        }
        Ok(best)
    }
}

impl Decoders {
    fn read(
        &mut self,
        band: Band,
        mut tracker: Tracker,
        lock: &Lock,
        end: i64,
        credit: &mut usize,
    ) -> Result<Attempt> {
        let symbol = band.symbol_samples() as i64;
        let phr =
            bits::pack(&self.standard.decode(&tracker.take(2 * band.symbol_chips()))?.bits) as u8;
        let phr = phr & frame::MAX_PSDU_BYTES as u8;
        let announced_end = tracker.time() as i64 + 2 * symbol * i64::from(phr);
        let mut ahead = tracker.clone();
        let extension =
            extension(band, &ahead.take(frame::EXTENSION_SYMBOLS * band.symbol_chips()));
        let coded = extension.is_some();
        let (bytes, chips, decoder) = if let Some(Extension { bytes, code }) = extension {
            tracker = ahead;
            match &mut self.payload {
                Some((payload, decoder)) if payload.number == code => {
                    (bytes.into(), payload.chips(bytes.into()).ok(), decoder)
                }
                _ => return Ok(Attempt::OtherCode(code, announced_end)),
            }
        } else {
            (phr.into(), Some(usize::from(phr) * 2 * band.symbol_chips()), &mut self.standard)
        };
        let Some(chips) = chips.filter(|_| frame::check_length(bytes).is_ok()) else {
            return Ok(Attempt::Nothing);
        };
        let needs = tracker.time() as i64 + (2 * chips + chips / 256) as i64 + symbol;
        if needs > end {
            return Ok(Attempt::Needs(needs));
        }
        let Some(left) = credit.checked_sub(chips) else {
            return Ok(Attempt::Costly(needs - 2 * symbol));
        };
        *credit = left;
        let mut soft = tracker.take(chips);
        if coded {
            let boosted = extension.is_some_and(|it| frame::is_boosted(it.code));
            let gain = if boosted { frame::BOOST } else { 1.0 };
            let masks = frame::whitening().map(|mask| gain * bits::antipodal(mask));
            soft.iter_mut().zip(masks).for_each(|(chip, mask)| *chip *= mask);
        }
        let decoded = decoder.decode(&soft)?;
        let psdu = &decoded.bits[..8 * bytes];
        let hard: Vec<f32> = psdu.iter().copied().map(bits::antipodal).collect();
        let reception = Reception {
            sample: (lock.time - 2.0 * (1 + band.lead_chips()) as f64).round().max(0.0) as u64,
            psdu: bits::to_bytes(psdu),
            // Silence decodes to zeros, whose FCS is zero.
            fcs_ok: !self.fcs.decode(&hard)?.failed && !fades(band, &soft),
            coded,
            cfo_hz: lock.omega / consts::TAU * band.chip_rate() as f32,
            rssi_db: 20.0 * lock.amplitude.log10(),
            lqi: frame::link_quality(decoded.corrected, chips),
        };
        // Noise has as many wrong chips as that.
        if !reception.fcs_ok && reception.lqi == 0 {
            return Ok(Attempt::Nothing);
        }
        Ok(Attempt::Frame(reception, tracker.time() as i64))
    }
}

/// The extension in the symbols after the PHR, if they fit one better than any standard symbols.
fn extension(band: Band, soft: &[f32]) -> Option<Extension> {
    let best = |chips: &[f32]| {
        let fit = |symbol: u8| {
            let word = band.spread([symbol]).into_iter().map(bits::antipodal).cycle();
            (symbol, chips.iter().zip(word).map(|(chip, sign)| chip * sign).sum::<f32>())
        };
        (0..16).map(fit).max_by(|a, b| a.1.total_cmp(&b.1)).unwrap_or_default()
    };
    let standard: f32 = soft.chunks(band.symbol_chips()).map(|chips| best(chips).1).sum();
    let inverted: Vec<f32> = soft.iter().map(|chip| -chip).collect();
    let pair = 2 * band.symbol_chips();
    let pairs: [_; 3] = std::array::from_fn(|n| best(&inverted[pair * n..][..pair]));
    let coded: f32 = pairs.iter().map(|pair| pair.1).sum();
    (coded > standard).then(|| Extension::from_symbols(pairs.map(|pair| pair.0)))
}

/// Whether the signal is gone for the whole of the FCS.
fn fades(band: Band, soft: &[f32]) -> bool {
    soft.iter().rev().take(4 * band.symbol_chips()).all(|chip| chip.abs() < 0.05)
}
